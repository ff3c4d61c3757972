// The program of the worker thread that makes the slow system calls through koffi.
// After a change, run scripts/build-programs.ts.
import { createRequire } from 'node:module';
import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import type { BatchEnd } from '../system.js';
import {
  IS_EXITING,
  IS_IN_CALL,
  type ThreadData,
  type ThreadMessage,
  type ThreadRequest,
} from './thread-messages.js';

/**
 * How long to wait for an edge, in milliseconds. An edge ends the wait at once, but the thread can
 * take a request, or be ended, only between two waits. So the wait is short if there is no bell,
 * and after a ring, whose request may still be on its way.
 */
const LONG_WAIT: number = 10_000;
const SHORT_WAIT: number = 100;
const POLLIN: number = 1;

const { koffiPath, flags }: ThreadData = workerData;
const port = parentPort as MessagePort;
const koffi: typeof import('koffi').default = createRequire(koffiPath)(koffiPath);
const libc = koffi.load(null);
const ioctl = libc.func('int ioctl(int, unsigned long, uintptr_t)');
const poll = libc.func('int poll(void *, unsigned long, int)');
const read = libc.func('long read(int, void *, size_t)');
const hasWidePointers: boolean = koffi.sizeof('void *') === 8;

const watched: Set<number> = new Set();
/** Room for all the edges that the kernel queues, at 48 bytes each. */
const edges: Uint8Array = new Uint8Array(48 * 1024);
let bell: number = -1;
let isWaitDue: boolean = false;

function send(message: ThreadMessage): void {
  port.postMessage(message);
}

/** Runs a batch, which is laid out as call-batch.ts describes. */
function run(packed: ArrayBuffer, wantsBlock: boolean): BatchEnd | number {
  const block = new Uint8Array(packed);
  const words = new Uint32Array(packed);
  const base = Number(koffi.address(block));
  const [calls, pointers] = [words[0] / 4, words[1] / 4];
  for (let at = pointers; at < words.length; at += 2) {
    const address = base + words[at + 1];
    words[words[at] / 4] = address;
    if (hasWidePointers) words[words[at] / 4 + 1] = address / 2 ** 32;
  }
  let done = 0;
  for (let at = calls; at < pointers; at += 4, done++) {
    Atomics.store(flags, IS_IN_CALL, 1);
    const isExiting = Atomics.load(flags, IS_EXITING) === 1;
    const result = isExiting ? -1 : ioctl(words[at], words[at + 1], base + words[at + 2]);
    Atomics.store(flags, IS_IN_CALL, 0);
    if (result !== words[at + 3]) return { done, result, errno: koffi.errno(), block };
  }
  return wantsBlock ? { done, result: 0, errno: 0, block } : done;
}

function waitForEdges(hasRung: boolean): void {
  isWaitDue = watched.size > 0 && Atomics.load(flags, IS_EXITING) === 0;
  if (!isWaitDue) return;
  const sources = [...watched, bell];
  // A struct pollfd is the descriptor, then 16 bits of wanted events and 16 of those that came.
  const polled = Int32Array.from(sources.flatMap((fd) => [fd, POLLIN]));
  poll(polled, sources.length, bell < 0 || hasRung ? SHORT_WAIT : LONG_WAIT);
  for (const [index, source] of sources.entries()) {
    if (polled[2 * index + 1] >>> 16 === 0) continue;
    const result = Number(read(source, edges, edges.length));
    const errno = koffi.errno();
    if (source === bell) continue;
    if (result <= 0) watched.delete(source);
    if (result !== 0) send({ source, result, errno, block: edges.slice(0, Math.max(0, result)) });
  }
  setImmediate(waitForEdges, polled[polled.length - 1] >>> 16 !== 0);
}

port.on('message', (request: ThreadRequest): void => {
  if ('watch' in request) {
    watched.add(request.watch);
    bell = request.bell;
    if (!isWaitDue) waitForEdges(true);
  } else if ('unwatch' in request) {
    watched.delete(request.unwatch);
    send(null);
  } else if ('readBack' in request) {
    send(run(request.readBack, true));
  } else {
    send(run(request, false));
  }
});
send(null);
