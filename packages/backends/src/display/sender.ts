import { OledError } from '@oledkit/core';
import type { Transport } from '../transports/transport.js';
import { type BatchBuilder, byteCount, type Step } from './batch.js';
import type { FlushResult } from './display.js';
import { buildFailure, failureOf } from './outcome.js';
import type { Reconciler, Wanted } from './reconciler.js';
import { recover, type Writing } from './recovery.js';

/** How a batch ended. */
export type Sent = FlushResult | OledError;

const WRITE_FAILED: string = 'Writing to the panel failed, so the next flush will set it up again';

/** The failures that another try may not meet. */
const PASSING_FAULTS: readonly OledError['code'][] = ['NO_RESPONSE', 'TRANSFER_FAILED'];

/**
 * The most pixel bytes in a piece of a recovery. With its address and filler that is some 55 bytes,
 * which a bus that loses one byte in 1,000 fails four times running once in 100,000 pieces.
 */
const PIECE_BYTES: number = 32;

// The time that a write gets under a deadline, in milliseconds. A byte takes 1.5 on I2C at 6 kHz.
const DEADLINE: number = 3000;
const DEADLINE_A_BYTE: number = 2;

/**
 * Puts one batch on the bus: whole while all is well, and in pieces after a fault. It makes no
 * promises of its own, so over a transport that finishes at once a batch does too.
 */
export class Sender {
  /** Set once a write has missed its deadline. Nothing is written after that. */
  timeout: OledError | undefined;
  readonly #transport: Transport;
  readonly #reconciler: Reconciler;
  readonly #builder: BatchBuilder;
  readonly #retries: number;
  #hasFailed: boolean = false;
  #hasDeadline: boolean = false;
  #timer: NodeJS.Timeout | undefined;
  /** The bytes of the write that is on the bus, while there is one. */
  #bytesOnBus: number = 0;
  // The batch that is being sent, and its traffic so far.
  #wanted!: Wanted;
  #onSent!: (sent: Sent) => void;
  #recovery: Writing<OledError | undefined> | undefined;
  #bytes: number = 0;
  #writes: number = 0;

  constructor(
    transport: Transport,
    reconciler: Reconciler,
    builder: BatchBuilder,
    retries: number,
  ) {
    this.#transport = transport;
    this.#reconciler = reconciler;
    this.#builder = builder;
    this.#retries = retries;
  }

  /**
   * Returns how the batch ended, or else undefined, and tells `onSent` later. It has read the wanted
   * pixels when it returns.
   */
  send(wanted: Wanted, onSent: (sent: Sent) => void): Sent | undefined {
    this.#wanted = wanted;
    this.#onSent = onSent;
    this.#bytes = 0;
    this.#writes = 0;
    try {
      const steps = this.#reconciler.steps(wanted);
      if (this.#hasFailed) this.#startRecovery(steps, 0);
      return this.#proceed(this.#hasFailed ? undefined : this.#write(steps));
    } catch (error) {
      return this.#finish(buildFailure(error));
    }
  }

  /** From now on a write that hangs fails, and so does all that follows it. */
  setDeadline(): void {
    this.#hasDeadline = true;
    if (this.#bytesOnBus > 0) this.#startTimer();
  }

  /** Goes on from a write, until the batch has ended or a write has to be waited for. */
  #proceed(lastError: OledError | undefined): Sent | undefined {
    for (let error = lastError; this.#bytesOnBus === 0; ) {
      if (!this.#recovery && error && this.#mayRetry(error, 1))
        this.#startRecovery(this.#everything(), 1);
      const next = this.#recovery?.next(error);
      if (!next || next.done) return this.#finish(next ? next.value : error);
      error = this.#write(next.value);
    }
    return undefined;
  }

  #startRecovery(steps: readonly Step[], failures: number): void {
    const again = (): readonly Step[] => {
      this.#reconciler.confirm();
      return this.#everything();
    };
    this.#recovery = recover(
      {
        cut: (step: Step): Step[] => this.#builder.cut(step, PIECE_BYTES),
        resync: (chip: number): Step => this.#reconciler.resync(chip),
        again,
        mayRetry: (error: OledError, count: number): boolean => this.#mayRetry(error, count),
      },
      steps,
      failures,
    );
  }

  #everything(): readonly Step[] {
    const { state, raw } = this.#wanted;
    this.#reconciler.forget();
    return this.#reconciler.steps({ state, raw });
  }

  #mayRetry({ code }: OledError, failures: number): boolean {
    return failures <= this.#retries && !this.timeout && PASSING_FAULTS.includes(code);
  }

  #finish(error: OledError | undefined): Sent {
    this.#recovery = undefined;
    this.#hasFailed = error !== undefined;
    if (error) this.#reconciler.forget();
    else this.#reconciler.confirm();
    return error ?? { bytes: this.#bytes, writes: this.#writes };
  }

  /** Gives the failure of a write that fails at once. It throws only what the controller throws. */
  #write(steps: readonly Step[]): OledError | undefined {
    if (this.timeout || steps.length === 0) return this.timeout;
    const writes = this.#builder.build(steps);
    const bytes = byteCount(writes);
    this.#bytes += bytes;
    this.#writes += writes.length;
    try {
      const writing = this.#transport.write(writes);
      if (typeof writing?.then !== 'function') return undefined;
      Promise.resolve(writing).then(this.#onWritten, this.#onWriteFailed);
    } catch (cause) {
      return failureOf(WRITE_FAILED, cause);
    }
    this.#bytesOnBus = bytes;
    if (this.#hasDeadline) this.#startTimer();
    return undefined;
  }

  readonly #onWritten = (): void => this.#endWrite(undefined);

  readonly #onWriteFailed = (cause: unknown): void =>
    this.#endWrite(failureOf(WRITE_FAILED, cause));

  #endWrite(error: OledError | undefined): void {
    // It has ended already if it missed its deadline.
    if (this.#bytesOnBus === 0) return;
    this.#bytesOnBus = 0;
    if (this.#hasDeadline) clearTimeout(this.#timer);
    let sent: Sent | undefined;
    try {
      sent = this.#proceed(error);
    } catch (thrown) {
      sent = this.#finish(buildFailure(thrown));
    }
    if (sent) this.#onSent(sent);
  }

  #startTimer(): void {
    const limit = DEADLINE + DEADLINE_A_BYTE * this.#bytesOnBus;
    this.#timer = setTimeout((): void => {
      this.timeout = new OledError(
        'TRANSFER_FAILED',
        `A write to the panel still hung after ${limit} ms, so the chip was not put to sleep. ` +
          'Check the bus, and switch the panel off at its supply.',
      );
      this.#endWrite(this.timeout);
    }, limit);
  }
}
