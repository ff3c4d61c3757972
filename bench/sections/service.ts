// What a status screen costs as a service: a process that mostly sleeps, so its code stays cold.
// The processes are nearly idle, so they all run side by side, and meet the same machine.

import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { rounded } from '../../packages/cli/src/bench/time.js';
import { PYTHON } from '../peers/python.js';
import { judge, type Row, type Section, type Settings } from '../section.js';
import { type Cost, measureService } from '../service/measure.js';
import { onShim } from '../shim.js';

interface Setup {
  readonly panel: string;
  readonly transport?: string;
  readonly kernels?: 'plain';
  readonly route?: 'koffi' | 'perl';
}

interface Case {
  readonly program: 'run' | 'hand' | 'luma' | 'timer';
  readonly fps: number;
  readonly setup: string;
}

const MONO: string = 'ssd1306-128x64';
const SETUPS: Readonly<Record<string, Setup>> = {
  mono: { panel: MONO },
  plain: { panel: MONO, kernels: 'plain' },
  gray: { panel: 'ssd1327-128x128' },
  colour: { panel: 'ssd1351-128x128' },
  'i2c-koffi': { panel: MONO, transport: 'i2c:1', route: 'koffi' },
  'i2c-perl': { panel: MONO, transport: 'i2c:1', route: 'perl' },
  'spi-koffi': { panel: MONO, transport: 'spi:0.0,dc=25', route: 'koffi' },
};

/** The most that the second minute may cost, as a share of luma.oled's. */
const TARGETS: Readonly<Record<string, number>> = {
  'run 1 mono': 0.75,
  'run 30 mono': 1 / 3,
  'hand 1 mono': 0.5,
  'hand 30 mono': 0.25,
};

/** So that one process does not start in the middle of another's start. */
const STAGGER_MILLISECONDS: number = 370;

const CASES: readonly Case[] = Object.keys(SETUPS).flatMap((setup: string): Case[] =>
  [1, 30].flatMap((fps: number): Case[] => [
    { program: 'run', fps, setup },
    { program: 'hand', fps, setup },
  ]),
);

const nameOf = ({ program, fps, setup }: Case): string => `${program} ${fps} ${setup}`;

/** luma.oled has neither kernels nor routes, so some of our cases share its figure. */
function lumaFor({ fps, setup }: Case): Case {
  const isAlike = ({ panel, transport }: Setup): boolean =>
    panel === SETUPS[setup].panel && transport === SETUPS[setup].transport;
  const first = Object.keys(SETUPS).find((name: string): boolean => isAlike(SETUPS[name]));
  return { program: 'luma', fps, setup: first as string };
}

/** Our cases that have all the words, then what they are compared with. */
function casesWith(words: readonly string[]): Case[] {
  const ours = CASES.filter((one: Case): boolean =>
    words.every((word: string): boolean => nameOf(one).split(' ').includes(word)),
  );
  if (ours.length === 0) throw new Error(`There are only: ${CASES.map(nameOf).join(', ')}.`);
  const timers = ours.map(({ fps }: Case): Case => ({ program: 'timer', fps, setup: 'mono' }));
  const all = [...ours, ...(PYTHON ? ours.map(lumaFor) : []), ...timers];
  return [...new Map(all.map((one: Case): [string, Case] => [nameOf(one), one])).values()];
}

function measure(
  { program, fps, setup }: Case,
  shim: NodeJS.ProcessEnv,
  minute: number,
): Promise<Cost> {
  const { panel, transport, kernels = 'simd', route } = SETUPS[setup];
  // From bench/dist, where this runs.
  const pathOf = (file: string): string => fileURLToPath(new URL(file, import.meta.url));
  const command =
    program === 'luma'
      ? [PYTHON as string, '-B', pathOf('../peers/luma_service.py')]
      : [process.execPath, pathOf(`service-${program}.js`)];
  const env = transport ? { ...shim, OLEDKIT_SYSTEM_CALLS: route } : { PATH: shim.PATH };
  return measureService([...command, `${fps}`, panel, transport ?? 'none', kernels], env, minute);
}

function rowOf(one: Case, costs: ReadonlyMap<string, Cost>): Row {
  const { first, settled, otherThreads, memory, framesASecond } = costs.get(nameOf(one)) as Cost;
  const row = {
    case: nameOf(one),
    'frames/s': rounded(framesASecond),
    MiB: rounded(memory),
    'first 30 s': rounded(first),
    'second minute': rounded(settled),
    'on other threads': rounded(otherThreads),
  };
  const luma = costs.get(nameOf(lumaFor(one)));
  if (!luma || one.program === 'luma' || one.program === 'timer') return row;
  // For each frame, so that a program which falls behind on a busy machine gains nothing by it.
  const share = settled / framesASecond / (luma.settled / luma.framesASecond);
  const target = TARGETS[nameOf(one)];
  const verdict = target ? judge(`at most ${rounded(target)}`, share <= target) : {};
  return { ...row, "of luma's": rounded(share), ...verdict };
}

export const service: Section = {
  name: 'service',
  title: 'A status screen as a service: ms of processor time for each second',
  run: ({ minute, caseWords }: Settings): Promise<Row[]> =>
    onShim(async (newMachine): Promise<Row[]> => {
      const cases = casesWith(caseWords);
      const measuring = cases.map(async (one: Case, index: number): Promise<[string, Cost]> => {
        await sleep(index * STAGGER_MILLISECONDS);
        return [nameOf(one), await measure(one, newMachine(), minute)];
      });
      // Each ends its own process, so none is left behind when another fails.
      await Promise.allSettled(measuring);
      const costs = new Map(await Promise.all(measuring));
      return cases.map((one: Case): Row => rowOf(one, costs));
    }),
};
