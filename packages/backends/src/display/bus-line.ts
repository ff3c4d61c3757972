import { OledError } from '@oledkit/core';
import { messageOf } from '@oledkit/core/internal';
import type { Transport, Write } from '../transports/transport.js';
import { byteCount } from './batch.js';
import type { FlushResult } from './display.js';
import { Outcome } from './outcome.js';

/** Builds one batch, when its turn has come. It may throw an `OledError`, having changed nothing. */
export type Job = () => readonly Write[];

/** The error for a failure of the transport or of a hook, with the original as its cause. */
export function failureOf(
  what: string,
  cause: unknown,
  code: OledError['code'] = 'TRANSFER_FAILED',
): OledError {
  if (cause instanceof OledError) return new OledError(cause.code, cause.message, { cause });
  return new OledError(code, `${what}: ${messageOf(cause)}`, { cause });
}

const WRITE_FAILED: string = 'Writing to the panel failed, so the next flush will set it up again';

interface Turn {
  readonly job: Job;
  readonly outcome: Pick<Outcome<FlushResult>, 'resolve' | 'fail'>;
  next?: Turn;
}

/** The line in which flushes and controls wait, so that one batch is on the bus at a time. */
export class BusLine {
  readonly #transport: Transport;
  readonly #onFailure: () => void;
  readonly #onError: (error: OledError) => void;
  #isBusy: boolean = false;
  #first: Turn | undefined;
  #last: Turn | undefined;
  #onIdle: (() => void) | undefined;

  /** `onFailure` hears that a write failed, before the next job is built. */
  constructor(transport: Transport, onFailure: () => void, onError: (error: OledError) => void) {
    this.#transport = transport;
    this.#onFailure = onFailure;
    this.#onError = onError;
  }

  /** When false, a job that is added is built before `add` returns. */
  get isBusy(): boolean {
    return this.#isBusy;
  }

  /** Whether a job is still waiting, with nothing behind it. */
  isLast(job: Job): boolean {
    return this.#last?.job === job;
  }

  addFlush(job: Job): Promise<FlushResult> {
    if (this.#isBusy) {
      const outcome = new Outcome<FlushResult>(this.#onError);
      this.#enqueue({ job, outcome });
      return outcome.promise;
    }
    this.#isBusy = true;
    const sent = this.#send(job);
    if (!(sent instanceof Promise)) {
      // A transport that finishes at once costs no more than a plain promise.
      this.#proceed();
      return Promise.resolve(sent);
    }
    const outcome = new Outcome<FlushResult>(this.#onError);
    this.#await(sent, outcome);
    return outcome.promise;
  }

  addControl(job: Job): Promise<void> {
    const outcome = new Outcome<void>(this.#onError);
    const fail = (error: OledError): void => outcome.fail(error);
    this.#enqueue({ job, outcome: { resolve: (): void => outcome.resolve(), fail } });
    if (!this.#isBusy) this.#proceed();
    return outcome.promise;
  }

  /** Resolves when nothing waits or is on the bus. It serves one caller. */
  idle(): Promise<void> {
    return new Promise((resolve): void => {
      if (this.#isBusy) this.#onIdle = resolve;
      else resolve();
    });
  }

  #enqueue(turn: Turn): void {
    if (this.#last) this.#last.next = turn;
    else this.#first = turn;
    this.#last = turn;
  }

  /** Runs the waiting jobs until one has to be waited for. */
  #proceed(): void {
    this.#isBusy = true;
    for (let turn = this.#first; turn !== undefined; turn = this.#first) {
      this.#first = turn.next;
      if (this.#first === undefined) this.#last = undefined;
      const sent = this.#send(turn.job);
      if (sent instanceof Promise) {
        this.#await(sent, turn.outcome);
        return;
      }
      turn.outcome.resolve(sent);
    }
    this.#isBusy = false;
    this.#onIdle?.();
  }

  #await(sending: Promise<FlushResult>, outcome: Turn['outcome']): void {
    const settle = (action: () => void): void => {
      action();
      this.#proceed();
    };
    sending.then(
      (result: FlushResult): void => settle((): void => outcome.resolve(result)),
      (error: OledError): void => settle((): void => outcome.fail(error)),
    );
  }

  /** It never throws: a failure is a rejected promise. */
  #send(job: Job): FlushResult | Promise<FlushResult> {
    let writes: readonly Write[];
    try {
      writes = job();
    } catch (error) {
      // Only a controller or a setting from outside throws anything else, and perhaps midway.
      if (error instanceof OledError) return Promise.reject(error);
      return this.#fail(failureOf('Building the commands failed', error, 'CALLBACK_FAILED'));
    }
    const result = { bytes: byteCount(writes), writes: writes.length };
    try {
      const sending = writes.length > 0 ? this.#transport.write(writes) : undefined;
      if (typeof sending?.then !== 'function') return result;
      return Promise.resolve(sending).then(
        (): FlushResult => result,
        (cause: unknown): Promise<never> => this.#fail(failureOf(WRITE_FAILED, cause)),
      );
    } catch (cause) {
      return this.#fail(failureOf(WRITE_FAILED, cause));
    }
  }

  #fail(error: OledError): Promise<never> {
    this.#onFailure();
    return Promise.reject(error);
  }
}
