import type { OledError } from '@oledkit/core';
import { isWorthRetrying, warnOnce } from '@oledkit/core/internal';
import { type BatchBuilder, byteCount, type Step } from './batch.js';
import type { Bus } from './bus.js';
import type { FlushResult } from './display.js';
import { asOledError } from './outcome.js';
import type { Wanted } from './panel-state.js';
import type { Reconciler } from './reconciler.js';
import { RetryPause } from './retry-pause.js';

/**
 * The most pixel bytes in one write on a marginal bus. With its address and filler that is about 55
 * bytes. A bus that loses one byte in 1,000 fails such a write four times running once in 100,000.
 */
const PIECE_BYTES: number = 32;

/** A batch that has met more faults than this stops repeating itself, and the bus counts as noisy. */
const MOST_FAULTS: number = 8;

const NOISY_BUS: string =
  'Writes to the panel fail so often that the picture is being sent again and again. ' +
  'Lower the bus speed, shorten the wires, or check the power supply.';

/**
 * - `sound`: the last batch arrived with no fault, so the next one sends only what has changed.
 * - `failed`: a write has failed. Once the panel answers again, everything is sent in one write.
 * - `marginal`: that write failed too, so everything is sent in small pieces.
 * - `noisy`: the pieces arrive, but no pass is free of faults. The glass is probably right, so a
 *   batch sends its changes, and writes the rest of the RAM only until it meets a fault.
 */
type BusHealth = 'sound' | 'failed' | 'marginal' | 'noisy';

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
  /** On a noisy bus, the piece of the pass at which the next batch goes on writing the RAM. */
  #nextPiece: number = 0;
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
    // A noisy bus has answered, so one more lost byte is no reason to give up.
    this.#retriesLeft = this.#health === 'noisy' ? this.#retries : 0;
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
    const { state, raw, sendsOnce, refreshes } = wanted;
    const withoutRaw = { ...wanted, raw: undefined };
    // No later batch follows a close. A pass stops a hardware scroll, which spoils all of the RAM.
    const needsAllRam = refreshes || this.#isClosing || state.scroll;
    const mayStopShort = this.#health === 'noisy' && !needsAllRam;
    let isTrusted: boolean;
    try {
      isTrusted = await (mayStopShort ? this.#patch(withoutRaw) : this.#repeatPasses(withoutRaw));
      if (sendsOnce) await this.#write(this.#reconciler.steps({ state, raw }));
    } catch (error) {
      throw this.#giveUp(error);
    }
    if (!isTrusted) warnOnce(NOISY_BUS);
    this.#failedBatches = 0;
    this.needsHealing = !isTrusted;
    this.#health = isTrusted ? 'sound' : 'noisy';
    return this.#finish();
  }

  /** Sends everything until a pass meets no fault, and resolves to whether one did. */
  async #repeatPasses(wanted: Wanted): Promise<boolean> {
    let faults = await this.#sendEverything(wanted);
    for (let total = faults; faults > 0 && total <= MOST_FAULTS; total += faults) {
      faults = await this.#sendEverything({ state: wanted.state });
    }
    return faults === 0;
  }

  /** Makes one pass over the set-up and the RAM, and resolves to the number of faults that it met. */
  async #sendEverything(wanted: Wanted): Promise<number> {
    this.#reconciler.forget();
    const steps = this.#reconciler.steps(wanted);
    // The first step is short, and tells whether the panel answers. A fault in it undoes nothing.
    await this.#sendPiece(steps.slice(0, 1));
    const rest = steps.slice(1);
    // A write of everything is worth the risk only where a retry can follow it.
    if (this.#health !== 'failed' || this.#retries === 0) return this.#sendInPieces(rest);
    try {
      await this.#write(rest);
    } catch (error) {
      this.#health = 'marginal';
      if (this.#mayRetry(error)) return 1;
      throw error;
    }
    this.#reconciler.confirm();
    return 0;
  }

  /**
   * Sends the changes, every command of a pass, and its RAM from where the last batch stopped up to
   * the next fault. Resolves to whether that ended in a whole pass with no fault.
   */
  async #patch(wanted: Wanted): Promise<boolean> {
    // A move would bring RAM into view that a pass has skipped.
    const state = { ...wanted.state, autoScroll: false };
    await this.#sendInPieces(this.#reconciler.steps({ ...wanted, state }));
    this.#reconciler.forget();
    const pieces = [...this.#builder.cut(this.#reconciler.steps({ state }), PIECE_BYTES)];
    for (;;) {
      const first = this.#nextPiece;
      let isClean = true;
      this.#nextPiece = 0;
      for (const [index, piece] of pieces.entries()) {
        if (piece.window && (index < first || this.#nextPiece > 0)) continue;
        if (await this.#sendPiece([piece])) continue;
        isClean = false;
        if (piece.window) this.#nextPiece = index + 1;
      }
      if (!isClean || first === 0) return isClean;
    }
  }

  /** Resolves to the number of pieces that needed another try. */
  async #sendInPieces(steps: readonly Step[]): Promise<number> {
    let faults = 0;
    for (const piece of this.#builder.cut(steps, PIECE_BYTES)) {
      if (!(await this.#sendPiece([piece]))) faults++;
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
    // Some changes may not have arrived, so the next batch must send everything.
    if (this.#health === 'noisy') this.#health = 'marginal';
    this.#pause.start(Math.max(this.#failedWrites, ++this.#failedBatches));
    this.needsHealing = this.#mayPass(error);
    return asOledError(error);
  }
}
