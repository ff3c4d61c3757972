import type { OledError } from '@oledkit/core';
import { type BatchBuilder, byteCount, type Step } from './batch.js';
import type { Bus } from './bus.js';
import type { FlushResult } from './display.js';
import { isWorthRetrying, RetryPause } from './faults.js';
import { asOledError } from './outcome.js';
import type { Wanted } from './panel-state.js';
import type { Reconciler } from './reconciler.js';

/**
 * The most pixel bytes in one write on a marginal bus. With its address and filler that is about 55
 * bytes. A bus that loses one byte in 1,000 fails such a write four times running once in 100,000.
 */
const PIECE_BYTES: number = 32;

/** A batch that has met more faults than this stops repeating itself, and leaves the rest to healing. */
const MOST_FAULTS: number = 8;

/**
 * - `sound`: the last batch arrived with no fault, so the next one sends only what has changed.
 * - `failed`: a write has failed. Once the panel answers again, everything is sent in one write.
 * - `marginal`: that write failed too, so everything is sent in small pieces.
 */
type BusHealth = 'sound' | 'failed' | 'marginal';

/** Puts one batch at a time on the bus, and recovers from faults. */
export class Sender {
  /** Whether the glass may be wrong, for a reason that may pass by itself. */
  needsHealing: boolean = false;
  readonly #bus: Bus;
  readonly #reconciler: Reconciler;
  readonly #builder: BatchBuilder;
  readonly #retries: number;
  readonly #pause: RetryPause = new RetryPause();
  #health: BusHealth = 'sound';
  #isClosing: boolean = false;
  #retriesLeft: number = 0;
  // Failures in a row. Both set the pause, as a bus may take some writes of every batch that fails.
  #failedWrites: number = 0;
  #failedBatches: number = 0;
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
   * It has read the wanted pixels by the time it returns. It makes no promise for a batch that the
   * transport takes at once, and it never throws.
   */
  send(wanted: Wanted): FlushResult | Promise<FlushResult> {
    this.#bytes = 0;
    this.#writes = 0;
    this.#retriesLeft = this.#retries;
    if (this.#health !== 'sound') return this.#recover(wanted);
    try {
      const writing = this.#write(this.#reconciler.steps(wanted));
      if (!writing) return this.#finish();
      return writing.then(this.#finish, (error: unknown) => this.#retry(wanted, error));
    } catch (error) {
      return this.#retry(wanted, error);
    }
  }

  /** Restores what the last batch wanted. If the panel still does not answer, that takes one try. */
  heal(): Promise<FlushResult> {
    this.#retriesLeft = 0;
    return this.#recover({ state: this.#reconciler.wanted });
  }

  /** From now on the last writes get at least one retry, but a dead bus gets none. */
  beginClosing(): void {
    this.#isClosing = true;
  }

  async #retry({ state, sendsOnce }: Wanted, error: unknown): Promise<FlushResult> {
    this.#health = 'failed';
    // The chip may have carried out raw commands before the write failed.
    if (!this.#mayRetry(error) || sendsOnce) throw this.#giveUp(error);
    return this.#recover({ state });
  }

  /**
   * A fault in the middle of a pass may have been a loss of power, which undid all that was sent
   * before it. So only a pass with no fault is trusted.
   */
  async #recover(wanted: Wanted): Promise<FlushResult> {
    const { state, raw, sendsOnce } = wanted;
    let faults: number;
    try {
      faults = await this.#sendEverything({ ...wanted, raw: undefined });
      for (let total = faults; faults > 0 && total <= MOST_FAULTS; total += faults) {
        faults = await this.#sendEverything({ state });
      }
      if (sendsOnce) await this.#write(this.#reconciler.steps({ state, raw }));
    } catch (error) {
      throw this.#giveUp(error);
    }
    this.#failedBatches = 0;
    this.needsHealing = faults > 0;
    this.#health = faults > 0 ? 'marginal' : 'sound';
    return this.#finish();
  }

  /** Makes one pass over the set-up and the RAM, and resolves to the number of faults that it met. */
  async #sendEverything(wanted: Wanted): Promise<number> {
    this.#reconciler.forget();
    const steps = this.#reconciler.steps(wanted);
    // The first step is short, and tells whether the panel answers. A fault in it undoes nothing.
    await this.#sendPiece(steps.slice(0, 1));
    const rest = steps.slice(1);
    let faults = 0;
    // A write of everything is worth the risk only where a retry can follow it.
    if (this.#health === 'failed' && this.#retries > 0) {
      try {
        await this.#write(rest);
      } catch (error) {
        this.#health = 'marginal';
        if (this.#mayRetry(error)) return 1;
        throw error;
      }
    } else {
      for (const piece of this.#builder.cut(rest, PIECE_BYTES)) {
        if (!(await this.#sendPiece([piece]))) faults++;
      }
    }
    this.#reconciler.confirm();
    return faults;
  }

  /** Tries until the piece arrives, and resolves to whether the first try did. */
  async #sendPiece(piece: readonly Step[]): Promise<boolean> {
    for (let resync: Step[] = []; ; ) {
      try {
        await this.#pause.wait();
        await this.#write([...resync, ...piece]);
        this.#failedWrites = 0;
        this.#retriesLeft = this.#retries;
        return resync.length === 0;
      } catch (error) {
        if (!this.#mayRetry(error)) throw error;
        resync = [this.#reconciler.resync(piece[0].chip)];
      }
    }
  }

  /** Counts a failed write, and starts the pause that follows it. */
  #mayRetry(error: unknown): boolean {
    this.#pause.start(++this.#failedWrites);
    if (!this.#mayPass(error)) return false;
    if (this.#isClosing) return this.#failedWrites <= Math.max(1, this.#retries);
    return this.#retriesLeft-- > 0;
  }

  #mayPass(error: unknown): boolean {
    return isWorthRetrying(asOledError(error)) && !this.#bus.timeout;
  }

  #write(steps: readonly Step[]): Promise<void> | undefined {
    if (steps.length === 0) return undefined;
    const writes = this.#builder.build(steps);
    const bytes = byteCount(writes);
    this.#bytes += bytes;
    this.#writes += writes.length;
    return this.#bus.write(writes, bytes);
  }

  readonly #finish = (): FlushResult => {
    this.#reconciler.confirm();
    return { bytes: this.#bytes, writes: this.#writes };
  };

  #giveUp(error: unknown): OledError {
    this.#pause.start(Math.max(this.#failedWrites, ++this.#failedBatches));
    this.needsHealing = this.#mayPass(error);
    return asOledError(error);
  }
}
