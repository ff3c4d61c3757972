import { closeSync, openSync } from 'node:fs';
import { isMainThread, type ResourceLimits, Worker } from 'node:worker_threads';
import { OledError } from '@oledkit/core';
import { messageOf } from '@oledkit/core/internal';
import { O_CLOEXEC, type WordSize } from '../abi.js';
import { Bell } from './bell.js';
import { armExitGuard, guardThread } from './exit-guard.js';
import { Inbox } from './inbox.js';
import { findKoffi, type Libc, loadLibc } from './libc.js';
import type { ThreadData, ThreadMessage, ThreadRequest } from './programs/thread-messages.js';
import { KOFFI_THREAD } from './programs.generated.js';
import type { BatchEnd, System, Watcher } from './system.js';

/** In mebibytes. The thread holds next to nothing, and the defaults reserve hundreds. */
const THREAD_LIMITS: ResourceLimits = { maxYoungGenerationSizeMb: 1, codeRangeSizeMb: 16 };

const NO_BYTES: Uint8Array = new Uint8Array(0);

/** Makes the short calls on the spot. A worker thread runs the batches and waits for edges. */
export class KoffiSystem implements System {
  readonly route: 'koffi' = 'koffi';
  #libc!: Libc;
  #thread: Worker | undefined;
  readonly #flags: Int32Array = new Int32Array(new SharedArrayBuffer(8));
  #bell: Bell | undefined;
  readonly #inbox: Inbox<BatchEnd | null> = new Inbox((isExpecting: boolean): void => {
    if (isExpecting) this.#thread?.ref();
    else this.#thread?.unref();
  });
  /** How to close each open descriptor. */
  readonly #closers: Map<number, (fd: number) => void> = new Map();
  #lastRequest: Promise<unknown> = Promise.resolve();

  /** Without a thread it can neither `run` nor `watch`. */
  static async start(hasThread: boolean): Promise<KoffiSystem> {
    const system = new KoffiSystem();
    const data = { koffiPath: await findKoffi(), flags: system.#flags };
    try {
      // The thread starts up while koffi loads here.
      [, system.#libc] = await Promise.all([hasThread && system.#startThread(data), loadLibc()]);
    } catch (error) {
      await system.#thread?.terminate();
      throw error;
    }
    if (system.#thread) guardThread(system.#thread, data.flags, system.#libc);
    return system;
  }

  get wordSize(): WordSize {
    return this.#libc.wordSize;
  }

  get failure(): OledError | undefined {
    return this.#inbox.failure;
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
    // When a program's own worker is terminated, none of our code runs, and Node closes only the
    // files that were opened through `node:fs`. The GPIO lines would stay claimed until the process
    // ends. No plainer way prevents that, so the descriptor takes the number of such a file.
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
    if (this.#inbox.unwatch(fd)) void this.#ask({ unwatch: fd });
    // The kernel would give the number to the next file opened, and a waiting call would land there.
    await this.#lastRequest;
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

  run(packed: ArrayBuffer, wantsBlock: boolean): Promise<BatchEnd> {
    armExitGuard();
    return this.#ask(wantsBlock ? { readBack: packed } : packed, [packed]) as Promise<BatchEnd>;
  }

  watch(fd: number, watcher: Watcher): void {
    this.#inbox.watch(fd, watcher);
    // When a program's own worker is terminated, none of our code runs that could ring a bell.
    if (isMainThread) this.#bell ??= new Bell(this.#libc, this.#flags);
    this.#post({ watch: fd, bell: this.#bell?.fd ?? -1 });
  }

  async stop(reason: OledError): Promise<void> {
    this.#inbox.fail(reason);
    // A thread that is stuck in the kernel must not keep the process, nor lose its descriptors.
    const isStuck = this.#closers.size > 0;
    const ending = this.#thread?.terminate();
    this.#bell?.ring();
    if (isStuck) this.#thread?.unref();
    else await ending;
  }

  #post(request: ThreadRequest, transfer?: ArrayBuffer[]): void {
    this.#thread?.postMessage(request, transfer);
    this.#bell?.ring();
  }

  #ask(request: ThreadRequest, transfer?: ArrayBuffer[]): Promise<BatchEnd | null> {
    const reply = this.#inbox.ask((): void => this.#post(request, transfer));
    this.#lastRequest = reply.catch((): void => undefined);
    return reply;
  }

  #receive(message: ThreadMessage): void {
    if (typeof message === 'number') {
      this.#inbox.deliverReply({ done: message, result: 0, errno: 0, block: NO_BYTES });
    } else if (message === null || !('source' in message)) {
      this.#inbox.deliverReply(message);
    } else {
      this.#inbox.deliverReading(message.source, message.result, message.errno, message.block);
    }
  }

  #release(fd: number): void {
    this.#closers.get(fd)?.(fd);
    this.#closers.delete(fd);
  }

  async #startThread(workerData: ThreadData): Promise<void> {
    // It takes none of the program's flags and preloads, such as a TypeScript loader.
    const options = { eval: true, execArgv: [], env: {}, resourceLimits: THREAD_LIMITS };
    this.#thread = new Worker(KOFFI_THREAD, { ...options, workerData });
    const fail = (cause: unknown): void => {
      const message = `The thread that drives the bus stopped: ${messageOf(cause)}. Try again.`;
      this.#inbox.fail(new OledError('TRANSFER_FAILED', message, { cause }));
    };
    this.#thread
      .on('message', (message: ThreadMessage): void => this.#receive(message))
      .on('error', fail)
      .on('exit', (): void => {
        fail('it was ended');
        this.#bell?.close();
        this.#bell = undefined;
        for (const fd of this.#closers.keys()) this.#release(fd);
      });
    // Its first message says that it is ready.
    await this.#inbox.ask((): void => undefined);
  }
}
