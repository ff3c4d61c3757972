import { type ChildProcess, spawn } from 'node:child_process';
import type { Socket } from 'node:net';
import { OledError } from '@oledkit/core';
import { messageOf } from '@oledkit/core/internal';
import type { WordSize } from '../abi.js';
import { Inbox } from './inbox.js';
import { PERL_CHILD } from './programs.generated.js';
import { type BatchEnd, type System, systemError, type Watcher } from './system.js';

/** What the child can do, in the order of its table. programs/child.pl describes the messages. */
const OPERATIONS = [
  'wordSize',
  'open',
  'adopt',
  'close',
  'ioctl',
  'fcntl',
  'run',
  'watch',
] as const;
type Operation = (typeof OPERATIONS)[number];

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
  readonly #inbox: Inbox<BatchEnd> = new Inbox((isExpecting) => this.#holdProcess(isExpecting));
  #unread: Buffer = NO_BYTES;
  #holdsProcess: boolean = true;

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
      this.#inbox.fail(new OledError('MISSING_DEPENDENCY', message, { cause }));
    });
    this.#ended = new Promise((resolve) => this.#child.on('close', resolve));
    this.#input = this.#child.stdin as Socket;
    this.#output = this.#child.stdout as Socket;
    // A broken pipe means that the child has gone, which the closing of its output tells.
    this.#input.on('error', (): void => undefined);
    // Under Bun the input is a plain stream, which lacks `unref`.
    this.#input.unref?.();
    this.#output
      .on('error', (): void => undefined)
      .on('data', (bytes: Buffer): void => this.#receive(bytes))
      .on('close', (): void => {
        const message =
          `The perl process that drives the bus (${this.#child.pid}) has ended, perhaps killed ` +
          'for want of memory. The next try starts another.';
        this.#inbox.fail(new OledError('TRANSFER_FAILED', message));
      });
  }

  get failure(): OledError | undefined {
    return this.#inbox.failure;
  }

  async open(path: string, flags: number): Promise<number> {
    return (await this.#ask('open', { request: flags, bytes: Buffer.from(path) })).result;
  }

  async adopt(fd: number): Promise<number> {
    return (await this.#ask('adopt', { fd })).result;
  }

  async close(fd: number): Promise<void> {
    this.#inbox.unwatch(fd);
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
    return this.#inbox.ask((): void => this.#send('run', request));
  }

  watch(fd: number, watcher: Watcher): void {
    this.#inbox.watch(fd, watcher);
    this.#send('watch', { fd });
  }

  async stop(reason: OledError): Promise<void> {
    // A child that is stuck in the kernel may not die at once, and must not keep the process.
    const isStuck = this.#inbox.isReplyOwed;
    this.#inbox.fail(reason);
    this.#child.kill('SIGKILL');
    this.#holdProcess(!isStuck);
    if (!isStuck) await this.#ended;
  }

  async #ask(operation: Operation, request: Request): Promise<BatchEnd> {
    const reply = await this.#inbox.ask((): void => this.#send(operation, request));
    if (reply.result < 0) throw systemError(operation, reply.errno);
    return reply;
  }

  #send(
    operation: Operation,
    { fd = 0, request = 0, number = 0, bytes = NO_BYTES }: Request,
  ): void {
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
      if (source === 0) this.#inbox.deliverReply({ done, result, errno, block });
      else this.#inbox.deliverReading(source, result, errno, block);
    }
  }

  /** Bun counts the calls of `ref` and `unref`, so only a change is passed on. */
  #holdProcess(holds: boolean): void {
    if (holds === this.#holdsProcess) return;
    this.#holdsProcess = holds;
    for (const part of [this.#child, this.#output]) part[holds ? 'ref' : 'unref']();
  }
}
