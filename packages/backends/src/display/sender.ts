import { OledError } from '@oledkit/core';
import type { Transport, Write } from '../transports/transport.js';
import { type BatchBuilder, byteCount, type Step } from './batch.js';
import type { FlushResult } from './display.js';
import { buildFailure, failureOf } from './outcome.js';
import type { Reconciler, Wanted } from './reconciler.js';

/** How a batch ended. A failure is a value here, so that no promise of the sender ever rejects. */
export type Sent = FlushResult | OledError;

/** How a write ended: its failure, if any. */
type Written = OledError | undefined | Promise<OledError | undefined>;

/** Work that yields each of its writes, and is told how that ended. */
type Writing<Result> = Generator<Written, Result, OledError | undefined>;

const WRITE_FAILED: string = 'Writing to the panel failed, so the next flush will set it up again';

/** The failures that another try may not meet. */
const PASSING_FAULTS: readonly OledError['code'][] = ['NO_RESPONSE', 'TRANSFER_FAILED'];

/**
 * The most pixel bytes in a piece. With its address and filler that is some 55 bytes, which a bus
 * that loses one byte in 1,000 fails four times running once in 100,000 pieces.
 */
const PIECE_BYTES: number = 32;

// The time that a write gets under a deadline, in milliseconds. A byte takes 1.5 on I2C at 6 kHz.
const DEADLINE: number = 3000;
const DEADLINE_A_BYTE: number = 2;

/** As `await` would, except that over a transport which finishes at once, the work does too. */
function run(work: Writing<Sent>, error?: OledError): Sent | Promise<Sent> {
  let next = work.next(error);
  while (!next.done) {
    if (next.value instanceof Promise) return next.value.then((ended) => run(work, ended));
    next = work.next(next.value);
  }
  return next.value;
}

/** Puts one batch on the bus: whole while all is well, and in small pieces after a fault. */
export class Sender {
  /** Set once a write has missed its deadline. Nothing is written after that. */
  timeout: OledError | undefined;
  readonly #transport: Transport;
  readonly #reconciler: Reconciler;
  readonly #builder: BatchBuilder;
  readonly #retries: number;
  #hasFailed: boolean = false;
  #hasDeadline: boolean = false;
  /** Starts the clock on the write that is on the bus. */
  #startDeadline: (() => void) | undefined;
  // The batch's traffic so far.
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

  /** It reads the wanted pixels before it returns. A transport that finishes at once makes no promise. */
  send(wanted: Wanted): Sent | Promise<Sent> {
    this.#bytes = 0;
    this.#writes = 0;
    let steps: Step[];
    try {
      steps = this.#reconciler.steps(wanted);
    } catch (error) {
      return this.#finish(buildFailure(error));
    }
    if (this.#hasFailed) return run(this.#recover(wanted, steps, 0));
    const written = this.#write(steps);
    if (written instanceof Promise) return written.then((error) => this.#afterWhole(wanted, error));
    return this.#afterWhole(wanted, written);
  }

  /** From now on a write that hangs fails, and so does all that follows it. */
  setDeadline(): void {
    if (!this.#hasDeadline) this.#startDeadline?.();
    this.#hasDeadline = true;
  }

  #afterWhole(wanted: Wanted, error: OledError | undefined): Sent | Promise<Sent> {
    if (!error || !this.#mayRetry(error, 1)) return this.#finish(error);
    return run(this.#recover(wanted, undefined, 1));
  }

  /**
   * A fault in the middle may have been a loss of power, which undid the pieces before it. So then
   * all goes a second time, but no third, or a marginal bus would never be done.
   */
  *#recover(wanted: Wanted, firstSteps: Step[] | undefined, failures: number): Writing<Sent> {
    try {
      const isClean = yield* this.#sendPieces(firstSteps ?? this.#startAgain(wanted), failures);
      if (!isClean) yield* this.#sendPieces(this.#startAgain(wanted), 0);
      return this.#finish(undefined);
    } catch (error) {
      return this.#finish(buildFailure(error));
    }
  }

  #startAgain({ state, raw }: Wanted): Step[] {
    this.#reconciler.forget();
    return this.#reconciler.steps({ state, raw });
  }

  /** Says whether no piece failed after the first got through. `failures` count against the first. */
  *#sendPieces(steps: readonly Step[], failures: number): Writing<boolean> {
    let isClean = true;
    const pieces = steps.flatMap((step: Step): Step[] => this.#builder.cut(step, PIECE_BYTES));
    for (const [index, piece] of pieces.entries()) {
      let error = yield this.#write([piece]);
      for (let count = (index === 0 ? failures : 0) + 1; error; count++) {
        if (!this.#mayRetry(error, count)) throw error;
        isClean &&= index === 0;
        error = yield this.#write([this.#reconciler.resync(piece.chip), piece]);
      }
    }
    this.#reconciler.confirm();
    return isClean;
  }

  #mayRetry({ code }: OledError, failures: number): boolean {
    return failures <= this.#retries && !this.timeout && PASSING_FAULTS.includes(code);
  }

  #finish(error: OledError | undefined): Sent {
    this.#hasFailed = error !== undefined;
    if (error) this.#reconciler.forget();
    else this.#reconciler.confirm();
    return error ?? { bytes: this.#bytes, writes: this.#writes };
  }

  #write(steps: readonly Step[]): Written {
    if (this.timeout || steps.length === 0) return this.timeout;
    let writes: readonly Write[];
    try {
      writes = this.#builder.build(steps);
    } catch (error) {
      return buildFailure(error);
    }
    const bytes = byteCount(writes);
    this.#bytes += bytes;
    this.#writes += writes.length;
    try {
      const writing = writes.length > 0 ? this.#transport.write(writes) : undefined;
      return typeof writing?.then === 'function' ? this.#waitFor(writing, bytes) : undefined;
    } catch (cause) {
      return failureOf(WRITE_FAILED, cause);
    }
  }

  #waitFor(writing: Promise<void>, bytes: number): Promise<OledError | undefined> {
    return new Promise((resolve): void => {
      let timer: NodeJS.Timeout | undefined;
      const finish = (error?: OledError): void => {
        clearTimeout(timer);
        this.#startDeadline = undefined;
        resolve(error);
      };
      this.#startDeadline = (): void => {
        const limit = DEADLINE + DEADLINE_A_BYTE * bytes;
        timer = setTimeout((): void => {
          this.timeout = new OledError(
            'TRANSFER_FAILED',
            `A write to the panel still hung after ${limit} ms, so the chip was not put to sleep. ` +
              'Check the bus, and switch the panel off at its supply.',
          );
          finish(this.timeout);
        }, limit);
      };
      if (this.#hasDeadline) this.#startDeadline();
      Promise.resolve(writing).then(
        (): void => finish(),
        (cause: unknown): void => finish(failureOf(WRITE_FAILED, cause)),
      );
    });
  }
}
