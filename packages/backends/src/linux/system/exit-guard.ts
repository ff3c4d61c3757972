// Node waits for every worker thread before it exits, and cannot interrupt one that is inside a
// system call. Without this guard, one write that hangs in a driver would keep the process for ever.
import { isMainThread, type Worker } from 'node:worker_threads';
import type { Libc } from './libc.js';
import { IS_EXITING, IS_IN_CALL } from './programs/thread-messages.js';

/** In milliseconds. The kernel gives a healthy transfer one second at the most. */
const PATIENCE: number = 2000;
const LOOK_INTERVAL: number = 5;

/** The flags of each running thread, and what can end the process without it. */
const threads: Map<Int32Array, Libc> = new Map();

function leaveStuckThreads(code: number): void {
  for (const flags of threads.keys()) Atomics.store(flags, IS_EXITING, 1);
  const deadline = performance.now() + PATIENCE;
  for (const [flags, libc] of threads) {
    while (Atomics.wait(flags, IS_IN_CALL, 1, LOOK_INTERVAL) === 'timed-out') {
      if (performance.now() > deadline) libc.exit(Number(process.exitCode ?? code));
    }
  }
}

export function guardThread(thread: Worker, flags: Int32Array, libc: Libc): void {
  threads.set(flags, libc);
  thread.once('exit', () => threads.delete(flags));
}

/** Call it before each batch. The guard may end the process, so it must be the last listener. */
export function armExitGuard(): void {
  if (!isMainThread || process.listeners('exit').at(-1) === leaveStuckThreads) return;
  process.off('exit', leaveStuckThreads).on('exit', leaveStuckThreads);
}
