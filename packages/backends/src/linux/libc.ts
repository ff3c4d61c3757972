import { getSystemErrorName } from 'node:util';
import { OledError } from '@oledkit/core';
import { lazyLibrary } from '@oledkit/core/internal';
import type { WordSize } from './abi.js';

/**
 * The C calls that Node lacks. Each throws or rejects with an error whose `code` names the errno,
 * as Node's own do. The asynchronous ones run on Node's thread pool.
 */
export interface Libc {
  readonly wordSize: WordSize;
  /** Stores at `offset` a pointer to byte `target` of the same block. */
  link(block: Buffer, offset: number, target: number): void;
  ioctl(fd: number, request: number, argument: Buffer | number): number;
  ioctlAsync(fd: number, request: number, block: Buffer): Promise<number>;
  /** `timeout` is in milliseconds. */
  poll(entries: Buffer, count: number, timeout: number): Promise<number>;
  eventfd(): number;
  /** For a descriptor that did not come from `node:fs`, which tracks its own in worker threads. */
  close(fd: number): void;
}

type Koffi = typeof import('koffi').default;
type NativeFunction = ReturnType<ReturnType<Koffi['load']>['func']>;

const EFD_CLOEXEC: number = 0x80000;

/** koffi does not keep an argument alive while a pool thread uses it, so this does. */
const inFlight: Set<Buffer> = new Set();

function bind(koffi: Koffi): Libc {
  // The process's own symbols: right for glibc and musl alike, and open to LD_PRELOAD.
  const library = koffi.load(null);
  // ioctl is variadic in C, but koffi cannot call a variadic function asynchronously.
  const ioctlPointer = library.func('int ioctl(int, unsigned long, void *)');
  const ioctlNumber = library.func('int ioctl(int, unsigned long, unsigned long)');
  const poll = library.func('int poll(void *, unsigned long, int)');
  const eventfd = library.func('int eventfd(unsigned int, int)');
  const close = library.func('int close(int)');
  const wordSize = koffi.sizeof('void *') as WordSize;

  /** Call it first thing after a failure, before anything else can change errno. */
  function lastError(native: NativeFunction): NodeJS.ErrnoException {
    const errno = -koffi.errno();
    const code = getSystemErrorName(errno);
    const syscall = native.info.name;
    return Object.assign(new Error(`${syscall} failed with ${code}`), { code, errno, syscall });
  }

  function checked(native: NativeFunction, result: number): number {
    if (result < 0) throw lastError(native);
    return result;
  }

  function onPool(native: NativeFunction, block: Buffer, values: unknown[]): Promise<number> {
    inFlight.add(block);
    return new Promise<number>((resolve, reject) => {
      native.async(...values, (error: Error | null, result: number): void => {
        if (error || result < 0) reject(error ?? lastError(native));
        else resolve(result);
      });
    }).finally(() => inFlight.delete(block));
  }

  return {
    wordSize,
    link(block: Buffer, offset: number, target: number): void {
      const address = koffi.address(block) + BigInt(target);
      if (wordSize === 8) block.writeBigUInt64LE(address, offset);
      else block.writeUInt32LE(Number(address), offset);
    },
    ioctl(fd: number, request: number, argument: Buffer | number): number {
      const native = typeof argument === 'number' ? ioctlNumber : ioctlPointer;
      return checked(native, native(fd, request, argument));
    },
    ioctlAsync: (fd: number, request: number, block: Buffer): Promise<number> =>
      onPool(ioctlPointer, block, [fd, request, block]),
    poll: (entries: Buffer, count: number, timeout: number): Promise<number> =>
      onPool(poll, entries, [entries, count, timeout]),
    eventfd: (): number => checked(eventfd, eventfd(0, EFD_CLOEXEC)),
    close: (fd: number): void => void close(fd),
  };
}

const loadBinding: () => Promise<Libc> = lazyLibrary(
  'koffi',
  'Opening an I2C, SPI or GPIO device',
  async (): Promise<Libc> => bind((await import('koffi')).default),
);

export async function loadLibc(): Promise<Libc> {
  if (process.platform !== 'linux') {
    throw new OledError(
      'UNSUPPORTED',
      `I2C, SPI and GPIO need Linux, and this is ${process.platform}. ` +
        'Use the transport "preview" to see the picture in a browser.',
    );
  }
  return loadBinding();
}

/**
 * Zeroed memory for one call: the struct first, then all that it points to, so that one reference
 * keeps the whole alive. It is outside the JavaScript heap, where nothing moves.
 */
export function allocate(size: number): Buffer {
  return Buffer.from(new ArrayBuffer(size));
}
