import { closeSync, constants, openSync } from 'node:fs';
import { createRequire } from 'node:module';
import { isMainThread, type ResourceLimits, Worker } from 'node:worker_threads';
import { OledError } from '@oledkit/core';
import { lazyLibrary, messageOf } from '@oledkit/core/internal';
import { F_SETFL, O_CLOEXEC, type WordSize } from '../abi.js';
import { KOFFI_THREAD } from './koffi-thread.js';
import { Replies } from './replies.js';
import { type BatchEnd, type System, systemError, type Watcher } from './system.js';

type Koffi = typeof import('koffi').default;
type Socket = import('node:net').Socket;

/** Each throws if the call fails. */
type Libc = Record<'ioctl' | 'fcntl' | 'pipe2' | 'dup3', (...values: unknown[]) => void> & {
  readonly wordSize: WordSize;
  close(fd: number): void;
};

const FEATURE: string = 'Opening an I2C, SPI or GPIO device';

/** In mebibytes. The thread holds next to nothing, and the defaults reserve hundreds. */
const THREAD_LIMITS: ResourceLimits = { maxYoungGenerationSizeMb: 1, codeRangeSizeMb: 16 };

function bind(koffi: Koffi): Libc {
  // The process's own symbols: right for glibc and musl alike, and open to LD_PRELOAD.
  const library = koffi.load(null);
  const wordSize = koffi.sizeof('void *') as WordSize;
  const checked = (name: string, parameters: string): ((...values: unknown[]) => void) => {
    const native = library.func(`int ${name}(${parameters})`);
    return (...values: unknown[]): void => {
      const plain = values.map((value) =>
        ArrayBuffer.isView(value) ? koffi.address(value) : value,
      );
      if (native(...plain) < 0) throw systemError(name, koffi.errno());
    };
  };
  return {
    wordSize,
    ioctl: checked('ioctl', 'int, unsigned long, uintptr_t'),
    // With 32-bit glibc, the plain name takes a struct with 32-bit offsets.
    fcntl: checked(wordSize === 4 ? 'fcntl64' : 'fcntl', 'int, int, uintptr_t'),
    pipe2: checked('pipe2', 'uintptr_t, int'),
    dup3: checked('dup3', 'int, int, int'),
    close: library.func('int close(int)'),
  };
}

const findKoffi: () => Promise<string> = lazyLibrary(
  'koffi',
  FEATURE,
  async (): Promise<string> => createRequire(import.meta.url).resolve('koffi'),
);

const loadLibc: () => Promise<Libc> = lazyLibrary(
  'koffi',
  FEATURE,
  async (): Promise<Libc> => bind((await import('koffi')).default),
);

/** Makes the short calls on the spot, and has a worker thread run the batches. */
export class KoffiSystem implements System {
  readonly route: 'koffi' = 'koffi';
  #libc!: Libc;
  #worker: Worker | undefined;
  readonly #replies: Replies<BatchEnd> = new Replies((): void => {
    if (this.#replies.isWaiting) this.#worker?.ref();
    else this.#worker?.unref();
  });
  /** How to close each open descriptor. */
  readonly #closers: Map<number, (fd: number) => void> = new Map();
  readonly #sockets: Map<number, Socket> = new Map();
  #lastBatch: Promise<unknown> = Promise.resolve();

  /** Without `runsBatches` it starts no thread. */
  static async start(runsBatches: boolean): Promise<KoffiSystem> {
    const system = new KoffiSystem();
    const path = await findKoffi();
    try {
      // The thread starts up while koffi loads here.
      [, system.#libc] = await Promise.all([runsBatches && system.#startThread(path), loadLibc()]);
    } catch (error) {
      await system.#worker?.terminate();
      throw error;
    }
    return system;
  }

  get wordSize(): WordSize {
    return this.#libc.wordSize;
  }

  get failure(): OledError | undefined {
    return this.#replies.failure;
  }

  async open(path: string, flags: number): Promise<number> {
    const fd = openSync(path, flags);
    this.#closers.set(fd, closeSync);
    return fd;
  }

  async adopt(fd: number): Promise<number> {
    if (isMainThread) {
      this.#closers.set(fd, this.#libc.close);
      return fd;
    }
    // However a worker thread ends, Node closes the files that it opened through `node:fs`, and no
    // others. So this one takes the place of such a file.
    try {
      const tracked = openSync('/dev/null', 'r');
      this.#closers.set(tracked, closeSync);
      this.#libc.dup3(fd, tracked, O_CLOEXEC);
      return tracked;
    } finally {
      this.#libc.close(fd);
    }
  }

  async close(fd: number): Promise<void> {
    // The kernel would give the number to the next file opened, and a waiting call would land there.
    await this.#lastBatch;
    if (!this.failure) this.#release(fd);
  }

  async call(
    name: 'ioctl' | 'fcntl',
    fd: number,
    request: number,
    argument: Buffer | number,
  ): Promise<void> {
    if (this.failure) throw this.failure;
    this.#libc[name](fd, request, argument);
  }

  run(packed: ArrayBuffer): Promise<BatchEnd> {
    const batch = this.#replies.ask((): void => this.#worker?.postMessage(packed, [packed]));
    this.#lastBatch = batch.catch(() => undefined);
    return batch;
  }

  /**
   * The event loop can wait on any descriptor, but Node makes a socket only of a pipe. So it is
   * given a pipe, and before the loop next looks, a copy of `fd` takes that pipe's number.
   */
  watch(fd: number, watcher: Watcher): void {
    const { Socket }: typeof import('node:net') = createRequire(import.meta.url)('node:net');
    const ends = new Int32Array(new ArrayBuffer(8));
    this.#libc.fcntl(fd, F_SETFL, constants.O_NONBLOCK);
    this.#libc.pipe2(ends, O_CLOEXEC);
    const socket = new Socket({ fd: ends[0], readable: true, writable: false });
    this.#sockets.set(fd, socket);
    this.#libc.dup3(fd, ends[0], O_CLOEXEC);
    this.#libc.close(ends[1]);
    socket.on('data', watcher.onData).on('error', watcher.onError);
  }

  async stop(reason: OledError): Promise<void> {
    this.#replies.fail(reason);
    // A thread that is stuck in the kernel must not keep the process, nor lose its descriptors.
    const isStuck = this.#closers.size > 0;
    const ending = this.#worker?.terminate();
    if (isStuck) this.#worker?.unref();
    else await ending;
  }

  #release(fd: number): void {
    this.#sockets.get(fd)?.destroy();
    this.#sockets.delete(fd);
    this.#closers.get(fd)?.(fd);
    this.#closers.delete(fd);
  }

  async #startThread(koffiPath: string): Promise<void> {
    // It takes none of the program's flags and preloads, such as a TypeScript loader.
    const options = { eval: true, execArgv: [], env: {}, resourceLimits: THREAD_LIMITS };
    this.#worker = new Worker(KOFFI_THREAD, { ...options, workerData: koffiPath });
    const fail = (cause: unknown): void => {
      const message = `The thread that drives the bus stopped: ${messageOf(cause)}. Try again.`;
      this.#replies.fail(new OledError('TRANSFER_FAILED', message, { cause }));
    };
    this.#worker
      .on('message', (end: BatchEnd): void => this.#replies.deliver(end))
      .on('error', fail)
      .on('exit', (): void => {
        fail('it was ended');
        for (const fd of this.#closers.keys()) this.#release(fd);
      });
    // Its first message says that it is ready.
    await this.#replies.ask((): void => undefined);
  }
}
