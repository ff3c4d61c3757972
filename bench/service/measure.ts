// Measures a process from outside, so that Node and Python are treated alike, and so that compiler
// threads, the garbage collector and a child process all count.
import { spawn } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';

export interface Cost {
  /** Milliseconds of processor time for each second, in the first half minute after opening. */
  readonly first: number;
  /** The same in the second minute. */
  readonly settled: number;
  /** The part of that which is not the main thread's: compiling, collecting garbage and driving a bus. */
  readonly otherThreads: number;
  /** Resident at the end, in mebibytes. */
  readonly memory: number;
  readonly framesASecond: number;
}

function threadsOf(pid: number): string[] {
  return readdirSync(`/proc/${pid}/task`).map((id: string): string => `/proc/${pid}/task/${id}`);
}

function familyOf(pid: number): number[] {
  const children = threadsOf(pid).flatMap(
    (thread: string): string[] => readFileSync(`${thread}/children`, 'utf8').match(/\d+/g) ?? [],
  );
  return [pid, ...children.map(Number).flatMap(familyOf)];
}

function sum(values: readonly number[]): number {
  return values.reduce((total: number, value: number): number => total + value, 0);
}

/** The first field of `schedstat` is a thread's time on a processor, in nanoseconds. */
function millisecondsOf(thread: string): number {
  return Number.parseFloat(readFileSync(`${thread}/schedstat`, 'utf8')) / 1e6;
}

export function processorMilliseconds(pid: number): number {
  return sum(familyOf(pid).flatMap(threadsOf).map(millisecondsOf));
}

export function residentMebibytes(pid: number): number {
  const kibibytesOf = (one: number): number =>
    Number(readFileSync(`/proc/${one}/status`, 'utf8').match(/VmRSS:\s*(\d+)/)?.[1]);
  return sum(familyOf(pid).map(kibibytesOf)) / 1024;
}

/** Runs a probe for two minutes of `minute` seconds each. */
export async function measureService(
  [command, ...args]: readonly string[],
  env: NodeJS.ProcessEnv,
  minute: number,
): Promise<Cost> {
  const child = spawn(command, args, { env, stdio: ['ignore', 'pipe', 'inherit'] });
  const pid = child.pid as number;
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  const costOver = async (seconds: number): Promise<number> => {
    const before = processorMilliseconds(pid);
    await sleep(1000 * seconds);
    return (processorMilliseconds(pid) - before) / seconds;
  };
  try {
    if ((await lines.next()).value !== 'ready') throw new Error(`${args.join(' ')} did not start.`);
    const first = await costOver(minute / 2);
    await costOver(minute / 2);
    const mainThread = `/proc/${pid}/task/${pid}`;
    const mainBefore = millisecondsOf(mainThread);
    const settled = await costOver(minute);
    const onMain = (millisecondsOf(mainThread) - mainBefore) / minute;
    const otherThreads = Math.max(0, Number((settled - onMain).toFixed(2)));
    const memory = residentMebibytes(pid);
    child.kill('SIGTERM');
    const frames = Number((await lines.next()).value);
    return { first, settled, otherThreads, memory, framesASecond: frames / (2 * minute) };
  } finally {
    child.kill('SIGKILL');
  }
}
