import type { OledError } from '@oledkit/core';
import { type BatchBuilder, byteCount, type Step } from './batch.js';
import type { Bus } from './bus.js';
import type { FlushResult } from './display.js';
import { asOledError } from './outcome.js';
import type { Reconciler, Wanted } from './reconciler.js';

/** The failures that another try may not meet. */
const PASSING_FAULTS: readonly OledError['code'][] = ['NO_RESPONSE', 'TRANSFER_FAILED'];

/**
 * The most pixel bytes in a piece of a recovery. With its address and filler that is some 55 bytes,
 * which a bus that loses one byte in 1,000 fails four times running once in 100,000 pieces.
 */
const PIECE_BYTES: number = 32;

/** More faults than this in one recovery show a marginal bus, which may never get a clean pass. */
const MOST_POWER_CUTS: number = 8;

/**
 * Puts one batch on the bus: whole while all is well, and after a fault in small pieces, each of
 * which can be tried again. So it gets through where a kilobyte in one piece never would.
 */
export class Sender {
  readonly #bus: Bus;
  readonly #reconciler: Reconciler;
  readonly #builder: BatchBuilder;
  readonly #retries: number;
  #hasFailed: boolean = false;
  // The traffic of this batch so far.
  #bytes: number = 0;
  #writes: number = 0;

  constructor(bus: Bus, reconciler: Reconciler, builder: BatchBuilder, retries: number) {
    this.#bus = bus;
    this.#reconciler = reconciler;
    this.#builder = builder;
    this.#retries = retries;
  }

  /**
   * It has read the wanted pixels when it returns. It makes no promise for a batch that the
   * transport takes at once, and never throws.
   */
  send(wanted: Wanted): FlushResult | Promise<FlushResult> {
    this.#bytes = 0;
    this.#writes = 0;
    try {
      const steps = this.#reconciler.steps(wanted);
      if (this.#hasFailed) return this.#recover(wanted, steps);
      const writing = this.#write(steps);
      if (!writing) return this.#finish();
      return writing.then(
        (): FlushResult => this.#finish(),
        (error: unknown): Promise<FlushResult> => this.#retry(wanted, error),
      );
    } catch (error) {
      return this.#retry(wanted, error);
    }
  }

  /** The failed write counts as the first try of the first piece. */
  async #retry(wanted: Wanted, error: unknown): Promise<FlushResult> {
    if (!this.#mayRetry(error, 1)) throw this.#giveUp(error);
    return this.#recover(wanted, undefined, 1);
  }

  /**
   * A fault in the middle may have been a loss of power, which undid the pieces before it. So all
   * goes again until a pass meets none, though on a marginal bus only once.
   */
  async #recover(
    wanted: Wanted,
    first?: readonly Step[],
    failures: number = 0,
  ): Promise<FlushResult> {
    try {
      let faults = await this.#sendPieces(first ?? this.#everything(wanted), failures);
      for (let total = 0; faults > 0 && total <= MOST_POWER_CUTS; ) {
        total += faults;
        this.#reconciler.confirm();
        faults = await this.#sendPieces(this.#everything(wanted), 0);
      }
    } catch (error) {
      throw this.#giveUp(error);
    }
    return this.#finish();
  }

  /** Resolves to the number of pieces, past the first, that needed another try. */
  async #sendPieces(steps: readonly Step[], failuresOfFirst: number): Promise<number> {
    let [faults, isFirst] = [0, true];
    for (const piece of this.#builder.cut(steps, PIECE_BYTES)) {
      const isClean = await this.#sendPiece(piece, isFirst ? failuresOfFirst : 0);
      if (!isClean && !isFirst) faults++;
      isFirst = false;
    }
    return faults;
  }

  /** Resolves to whether it got through at once. */
  async #sendPiece(piece: Step, failures: number): Promise<boolean> {
    for (let tries = 1; ; tries++) {
      try {
        await this.#write(tries === 1 ? [piece] : [this.#reconciler.resync(piece.chip), piece]);
        return tries === 1;
      } catch (error) {
        if (!this.#mayRetry(error, failures + tries)) throw error;
      }
    }
  }

  #everything({ state, raw }: Wanted): readonly Step[] {
    this.#reconciler.forget();
    return this.#reconciler.steps({ state, raw });
  }

  #mayRetry(error: unknown, failures: number): boolean {
    return failures <= this.#retries && PASSING_FAULTS.includes(asOledError(error).code);
  }

  #write(steps: readonly Step[]): Promise<void> | undefined {
    if (steps.length === 0) return undefined;
    const writes = this.#builder.build(steps);
    const bytes = byteCount(writes);
    this.#bytes += bytes;
    this.#writes += writes.length;
    return this.#bus.write(writes, bytes);
  }

  #finish(): FlushResult {
    this.#hasFailed = false;
    this.#reconciler.confirm();
    return { bytes: this.#bytes, writes: this.#writes };
  }

  #giveUp(error: unknown): OledError {
    this.#hasFailed = true;
    this.#reconciler.forget();
    return asOledError(error);
  }
}
