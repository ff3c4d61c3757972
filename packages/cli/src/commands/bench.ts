import { getKernels, setKernels } from '@oledkit/core';
import { checkNumber } from '@oledkit/core/internal';
import type { Command } from 'commander';
import { openDashboard } from '../bench/dashboard.js';
import { encoderCases } from '../bench/encoders.js';
import { rounded, timeOf } from '../bench/time.js';
import type { Host } from '../host.js';
import { parseNumber } from '../options/parsers.js';
import { addExamples } from '../support/examples.js';
import { Progress } from '../support/progress.js';
import { formatTable } from '../support/table.js';

interface BenchFlags {
  readonly json?: boolean;
  readonly time: number;
}

interface Work {
  readonly name: string;
  /** Called once for each kind of kernel, since a display keeps the kind that it was opened with. */
  prepare(): Promise<() => unknown>;
  readonly copy?: () => unknown;
  /** Whether it runs JavaScript that nothing before it has warmed up. */
  readonly isCold: boolean;
}

/** V8 optimises a frame's code only after thousands of runs, so cold work gets this much longer. */
const COLD_FACTOR: number = 15;

/** Times are in microseconds. `simd` is missing where the board lacks it. */
interface Result {
  readonly name: string;
  simd?: number;
  plain?: number;
  copy?: number;
}

function listWork(): Work[] {
  const frames = ['ssd1309-128x64', 'ssd1320-320x132'].map(
    (panel: string): Work => ({
      name: `frame on ${panel}`,
      prepare: () => openDashboard(panel),
      isCold: true,
    }),
  );
  const encoders = encoderCases().map(
    ({ format, dither, encode, copy }, index: number): Work => ({
      name: `encode ${format} ${dither}`,
      prepare: async (): Promise<() => unknown> => encode,
      copy,
      isCold: index === 0,
    }),
  );
  return [...frames, ...encoders];
}

async function measure(milliseconds: number, progress: Progress): Promise<Result[]> {
  const best = getKernels();
  const work = listWork();
  const results: Result[] = [];
  for (const { name, prepare, copy, isCold } of work) {
    const time = isCold ? COLD_FACTOR * milliseconds : milliseconds;
    progress.update(`Measuring ${results.length + 1} of ${work.length}`);
    const result: Result = { name };
    for (const kernels of new Set([best, 'plain'] as const)) {
      setKernels(kernels);
      result[kernels] = rounded(await timeOf(await prepare(), time));
    }
    if (copy) result.copy = rounded(await timeOf(copy, time));
    results.push(result);
  }
  setKernels(best);
  return results;
}

function rowOf({ name, simd, plain, copy }: Result): string[] {
  return [name, ...[simd, plain, copy].map((time?: number): string => String(time ?? ''))];
}

async function bench(host: Host, { json, time }: BenchFlags): Promise<void> {
  checkNumber('--time', time, 1, 10_000);
  const progress = new Progress(host.stderr, 'Measuring…');
  const results = await progress.until(measure(time, progress));
  const machine = `Node ${process.versions.node} on ${process.platform} ${process.arch}`;
  const heading = ['Microseconds for', 'SIMD', 'Plain', 'Copy'];
  host.stdout.write(
    json
      ? `${JSON.stringify({ machine, unit: 'microseconds', results }, null, 2)}\n`
      : `${machine}\n\n${formatTable([heading, ...results.map(rowOf)])}`,
  );
}

export function addBench(program: Command, host: Host): void {
  const command = program
    .command('bench')
    .summary('measure the encoders and a whole frame on this board')
    .description(
      'Measure a dashboard frame, drawn and flushed to no bus, and each encoder: with SIMD, in ' +
        'plain JavaScript, and beside a memory copy of the pixels. It needs no panel.',
    )
    .option('--json', 'print the results as JSON')
    .option('--time <milliseconds>', 'about how long to measure each figure', parseNumber, 60)
    .action((flags: BenchFlags) => bench(host, flags));
  addExamples(command, ['oledkit bench', 'oledkit bench --time 500 --json > my-board.json']);
}
