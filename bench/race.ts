import Benchmark from 'benchmark';
import { rounded } from '../packages/cli/src/bench/time.js';
import { type Effort, judge, type Row } from './section.js';

/** One way to do a piece of work. */
export interface Contender {
  readonly name: string;
  /** Works for about that long, and gives the microseconds that one run took. */
  measure(seconds: number): Promise<number>;
}

/** A contender to compare with ours. It is missing where it is not installed. */
export interface Rival {
  readonly contender: Contender | undefined;
  /** How many times faster than it we mean to be. */
  readonly target?: number;
}

/** Awaited runs for each call from `benchmark`, so that its own scheduling is not measured. */
const AWAITED_RUNS: number = 200;
const SAMPLES_A_TURN: number = 8;

function meanOf(options: Benchmark.Options, seconds: number): Promise<number> {
  return new Promise((resolve, reject): void => {
    const benchmark: Benchmark = new Benchmark({
      ...options,
      minTime: seconds / SAMPLES_A_TURN,
      maxTime: seconds,
      onError: (): void => reject(benchmark.error),
      onComplete: (): void => resolve(benchmark.stats.mean * 1e6),
    });
    benchmark.run();
  });
}

/** `runs` is how many runs of the work one call does. */
export function contender(name: string, work: () => unknown, runs: number = 1): Contender {
  return {
    name,
    measure: async (seconds: number): Promise<number> =>
      (await meanOf({ fn: work }, seconds)) / runs,
  };
}

export function awaitedContender(name: string, work: () => Promise<unknown>): Contender {
  async function runAll(deferred: Benchmark.Deferred): Promise<void> {
    for (let run = 0; run < AWAITED_RUNS; run++) await work();
    deferred.resolve();
  }
  return {
    name,
    measure: async (seconds: number): Promise<number> =>
      (await meanOf({ defer: true, fn: runAll }, seconds)) / AWAITED_RUNS,
  };
}

/**
 * The mean time in each contender's best turn. They take turns, and the first only warms them up.
 * A busy machine can only add time, so the best turn is the one that it disturbed least.
 */
export async function race(contenders: readonly Contender[], effort: Effort): Promise<number[]> {
  const times = contenders.map((): number[] => []);
  for (let round = 0; round <= effort.rounds; round++) {
    for (const [index, { measure }] of contenders.entries()) {
      const time = await measure(effort.seconds);
      if (round > 0) times[index].push(time);
    }
  }
  return times.map((turns: number[]): number => Math.min(...turns));
}

/** Our time, then each rival's as a multiple of it. */
export async function compare(
  ours: Contender,
  rivals: readonly Rival[],
  effort: Effort,
): Promise<Row[]> {
  const present = rivals.flatMap(({ contender, target }: Rival) =>
    contender ? [{ ...contender, target }] : [],
  );
  const [ourTime, ...times] = await race([ours, ...present], effort);
  const rivalRows = present.map(({ name, target }, index: number): Row => {
    const ratio = times[index] / ourTime;
    const verdict = target === undefined ? {} : judge(`${target}x`, ratio >= target);
    return { library: name, µs: rounded(times[index]), ratio: rounded(ratio), ...verdict };
  });
  return [{ library: ours.name, µs: rounded(ourTime), ratio: 1 }, ...rivalRows];
}
