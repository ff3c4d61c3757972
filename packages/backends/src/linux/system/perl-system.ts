import { type ChildProcess, spawn } from 'node:child_process';
import type { Socket } from 'node:net';
import { OledError } from '@oledkit/core';
import { messageOf } from '@oledkit/core/internal';
import type { WordSize } from '../abi.js';
import { OPERATIONS, PERL_CHILD } from './perl-child.js';
import { Replies } from './replies.js';
import { type BatchEnd, type System, systemError, type Watcher } from './system.js';

const HEADER_BYTES: number = 20;
const NO_BYTES: Buffer = Buffer.alloc(0);

interface Request {
  readonly fd?: number;
  readonly request?: number;
  readonly number?: number;
  readonly bytes?: Uint8Array;
}

/** Has a perl child open the devices and make every call. It ends when its input closes. */
export class PerlSystem implements System {
  readonly route: 'perl' = 'perl';
  wordSize!: WordSize;
  readonly #child: ChildProcess;
  readonly #input: Socket;
  readonly #output: Socket;
  readonly #ended: Promise<unknown>;
  readonly #replies: Replies<BatchEnd> = new Replies((): void => this.#holdProcess());
  readonly #watchers: Map<number, Watcher> = new Map();
  #unread: Buffer = NO_BYTES;

  static async start(): Promise<PerlSystem> {
    const system = new PerlSystem();
    // Perl's own, which need not be Node's.
    system.wordSize = (await system.#ask('wordSize', {})).result as WordSize;
    return system;
  }

  private constructor() {
    // PERL5OPT and its kin could load modules or recode the pipes.
    const variables = Object.entries(process.env).filter(([name]) => !name.startsWith('PERL'));
    this.#child = spawn('perl', ['-e', PERL_CHILD], {
      env: Object.fromEntries(variables),
      stdio: ['pipe', 'pipe', 'ignore'],
      // In a session of its own, it gets none of the terminal's signals.
      detached: true,
    });
    this.#child.on('error', (cause: Error): void => {
      const message = `perl did not start: ${messageOf(cause)}.`;
      this.#fail(new OledError('MISSING_DEPENDENCY', message, { cause }));
    });
    this.#ended = new Promise((resolve) => this.#child.on('close', resolve));
    this.#input = this.#child.stdin as Socket;
    this.#output = this.#child.stdout as Socket;
    this.#child.unref();
    // A broken pipe means that the child has gone, which the closing of its output tells.
    this.#input.unref().on('error', (): void => undefined);
    this.#output
      .on('error', (): void => undefined)
      .on('data', (bytes: Buffer): void => this.#receive(bytes))
      .on('close', (): void => {
        const message =
          `The perl process that drives the bus (${this.#child.pid}) has ended, perhaps killed ` +
          'for want of memory. The next try starts another.';
        this.#fail(new OledError('TRANSFER_FAILED', message));
      });
  }

  get failure(): OledError | undefined {
    return this.#replies.failure;
  }

  async open(path: string, flags: number): Promise<number> {
    return (await this.#ask('open', { request: flags, bytes: Buffer.from(path) })).result;
  }

  async adopt(fd: number): Promise<number> {
    return (await this.#ask('adopt', { fd })).result;
  }

  async close(fd: number): Promise<void> {
    this.#watchers.delete(fd);
    await this.#ask('close', { fd }).catch((): void => undefined);
  }

  async call(
    name: 'ioctl' | 'fcntl',
    fd: number,
    request: number,
    argument: Buffer | number,
  ): Promise<void> {
    if (typeof argument === 'number') await this.#ask(name, { fd, request, number: argument });
    else argument.set((await this.#ask(name, { fd, request, bytes: argument })).block);
  }

  run(packed: ArrayBuffer, wantsBlock: boolean): Promise<BatchEnd> {
    const request = { number: Number(wantsBlock), bytes: new Uint8Array(packed) };
    return this.#replies.ask((): void => this.#send('run', request));
  }

  watch(fd: number, watcher: Watcher): void {
    if (this.failure) throw this.failure;
    this.#watchers.set(fd, watcher);
    this.#send('watch', { fd });
    this.#holdProcess();
  }

  async stop(reason: OledError): Promise<void> {
    // A child that is stuck in the kernel may not die at once, and must not keep the process.
    const isStuck = this.#replies.isWaiting;
    this.#fail(reason);
    this.#child.kill('SIGKILL');
    this.#output.unref();
    if (isStuck) return;
    this.#child.ref();
    this.#output.ref();
    await this.#ended;
  }

  async #ask(operation: string, request: Request): Promise<BatchEnd> {
    const reply = await this.#replies.ask((): void => this.#send(operation, request));
    if (reply.result < 0) throw systemError(operation, reply.errno);
    return reply;
  }

  #send(operation: string, { fd = 0, request = 0, number = 0, bytes = NO_BYTES }: Request): void {
    const header = Uint32Array.of(OPERATIONS.indexOf(operation), fd, request, number, bytes.length);
    this.#input.write(Buffer.concat([new Uint8Array(header.buffer), bytes]));
  }

  #receive(bytes: Buffer): void {
    this.#unread = this.#unread.length > 0 ? Buffer.concat([this.#unread, bytes]) : bytes;
    while (this.#unread.length >= HEADER_BYTES) {
      const reply = this.#unread;
      const [source, result, errno, done, length] = [0, 4, 8, 12, 16].map((at) =>
        reply.readInt32LE(at),
      );
      if (reply.length < HEADER_BYTES + length) return;
      const block = reply.subarray(HEADER_BYTES, HEADER_BYTES + length);
      this.#unread = reply.subarray(HEADER_BYTES + length);
      if (source === 0) this.#replies.deliver({ done, result, errno, block });
      else if (result < 0) this.#watchers.get(source)?.onError(systemError('read', errno));
      else this.#watchers.get(source)?.onData(block);
    }
  }

  #holdProcess(): void {
    if (this.#replies.isWaiting || this.#watchers.size > 0) this.#output.ref();
    else this.#output.unref();
  }

  #fail(error: OledError): void {
    this.#replies.fail(error);
    const watchers = [...this.#watchers.values()];
    this.#watchers.clear();
    for (const watcher of watchers) watcher.onError(error);
  }
}
