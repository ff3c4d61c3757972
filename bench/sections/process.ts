import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { rounded } from '../../packages/cli/src/bench/time.js';
import { largeFrame } from '../large-frame.js';
import { type Contender, contender, race } from '../race.js';
import { type Effort, judge, type Row, type Section } from '../section.js';

const MOST_START_MILLISECONDS: number = 40;
const MOST_GROWTH: number = 12;
/** Less than a third of a byte a frame, so that no leak of even one value a frame can pass. */
const MOST_DRIFT_KIBIBYTES: number = 256;

/** Runs a file of ../probes in a process of its own, and gives what it prints. */
function probe(name: string, args: readonly number[] = [], flags: readonly string[] = []): string {
  const file = fileURLToPath(new URL(`${name}.js`, import.meta.url));
  return execFileSync(process.execPath, [...flags, file, ...args.map(String)]).toString();
}

function starting(name: string): Contender {
  async function measure(): Promise<number> {
    const start = performance.now();
    probe(name);
    return (performance.now() - start) * 1000;
  }
  return { name, measure };
}

export const start: Section = {
  name: 'start',
  title: 'Starting Node, importing oledkit and flushing a first frame, in ms',
  async run(effort: Effort): Promise<Row[]> {
    const contenders = [starting('bare'), starting('first-flush'), starting('first-screen')];
    const times = await race(contenders, { ...effort, rounds: effort.rounds * 5 });
    const [bare, ours, withViews] = times.map((time: number): number => time / 1000);
    const verdict = judge(
      `at most ${MOST_START_MILLISECONDS}`,
      ours - bare <= MOST_START_MILLISECONDS,
    );
    const rowOf = (program: string, time: number): Row => ({
      program,
      'bare Node': rounded(bare),
      oledkit: rounded(time),
      added: rounded(time - bare),
    });
    return [
      { ...rowOf('a line of text', ours), ...verdict },
      rowOf('a screen of views', withViews),
    ];
  },
};

type Size = readonly [number, number];

function growthRow(measure: string, sizes: readonly Size[], [small, large]: number[]): Row {
  return {
    measure,
    sizes: sizes.map((size: Size): string => size.join('x')).join(' to '),
    small: rounded(small),
    large: rounded(large),
    growth: rounded(large / small),
    ...judge(`at most ${MOST_GROWTH}`, large / small <= MOST_GROWTH),
  };
}

export const scaling: Section = {
  name: 'scaling',
  title: 'Ten times the pixels: draw, dither, pack and diff',
  async run(effort: Effort): Promise<Row[]> {
    const tenfold = (width: number, height: number): Size[] => [
      [width, height],
      [Math.round(width * Math.sqrt(10)), Math.round(height * Math.sqrt(10))],
    ];
    // A panel's frame is too small to show in the memory of a process.
    const large = tenfold(1283, 419);
    const rows: Row[] = [];
    for (const sizes of [tenfold(128, 64), tenfold(320, 132), large]) {
      const frames = sizes.map((size: Size): Contender => contender('', largeFrame(...size)));
      rows.push(growthRow('time, µs', sizes, await race(frames, effort)));
    }
    const memory = large.map((size: Size): number => Number(probe('frame-memory', size)) / 2 ** 20);
    return [...rows, growthRow('memory, MiB', large, memory)];
  },
};

/** Runs a probe that uses `printMemoryOver`, and judges how its memory drifts. */
export function driftRows(name: string): Row[] {
  type Sample = NodeJS.MemoryUsage & { frames: number };
  const samples: Sample[] = JSON.parse(probe(name, [], ['--expose-gc']));
  const liveOf = ({ heapUsed, external }: Sample): number => (heapUsed + external) >> 10;
  return samples.map((sample: Sample): Row => {
    const drift = liveOf(sample) - liveOf(samples[0]);
    const verdict = judge(`at most ${MOST_DRIFT_KIBIBYTES}`, drift <= MOST_DRIFT_KIBIBYTES);
    const memory = { live: liveOf(sample), resident: sample.rss >> 10, drift };
    return { frames: sample.frames, ...memory, ...(sample === samples[0] ? {} : verdict) };
  });
}

export const endurance: Section = {
  name: 'endurance',
  title: 'Memory over a million frames, in KiB',
  run: async (): Promise<Row[]> => driftRows('endurance'),
};
