import { getSystemErrorName } from 'node:util';
import type { OledError } from '@oledkit/core';
import type { WordSize } from '../abi.js';

/** How a batch ended. */
export interface BatchEnd {
  /** How many calls gave the expected result. The batch stops at the first that does not. */
  readonly done: number;
  /** What the call after those gave, and its errno if that is negative. */
  readonly result: number;
  readonly errno: number;
  /** The batch's memory as the kernel left it, if that was asked for. */
  readonly block: Uint8Array;
}

export interface Watcher {
  onData(bytes: Buffer): void;
  /** The file has failed or the system has stopped. Nothing follows. */
  onError(error: unknown): void;
}

/**
 * The system calls that Node lacks, and something that runs batches of them by itself: a worker
 * thread with koffi, or a perl child. Descriptors belong to the system that gave them. A failed call
 * rejects with an error whose `code` names the errno, as Node's own do. A system keeps the process
 * alive only while it has a call to answer or a file to watch.
 */
export interface System {
  readonly route: 'koffi' | 'perl';
  readonly wordSize: WordSize;
  /** Set once its thread or child has stopped, which closes its descriptors. */
  readonly failure: OledError | undefined;
  open(path: string, flags: number): Promise<number>;
  /** Takes charge of a descriptor that an ioctl gave, and returns the number to use for it. */
  adopt(fd: number): Promise<number>;
  /** Waits for the batches already given. It never fails. */
  close(fd: number): Promise<void>;
  /** For calls that do not wait on a bus. What the kernel writes is in `argument` afterwards. */
  call(
    name: 'ioctl' | 'fcntl',
    fd: number,
    request: number,
    argument: Buffer | number,
  ): Promise<void>;
  /** Runs what `CallBatch` has packed, after any earlier batch and with none in between. */
  run(packed: ArrayBuffer, wantsBlock: boolean): Promise<BatchEnd>;
  /** Reads the descriptor whenever it has something, until it is closed. */
  watch(fd: number, watcher: Watcher): void;
  /** Stops the thread or child, and fails whatever waits for it with `reason`. */
  stop(reason: OledError): Promise<void>;
}

/** Errors of I2C drivers for which Node has no name. */
const ERRNO_NAMES: Readonly<Record<number, string>> = { 62: 'ETIME', 70: 'ECOMM' };

export function systemError(syscall: string, errno: number): NodeJS.ErrnoException {
  const code = ERRNO_NAMES[errno] ?? getSystemErrorName(-errno);
  return Object.assign(new Error(`${syscall} failed with ${code}`), {
    code,
    errno: -errno,
    syscall,
  });
}

/** Zeroed memory for a struct. It is outside the JavaScript heap, where nothing moves. */
export function allocate(size: number): Buffer {
  return Buffer.from(new ArrayBuffer(size));
}
