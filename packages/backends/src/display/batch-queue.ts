import type { OledError } from '@oledkit/core';
import type { FlushResult } from './display.js';
import { Outcome } from './outcome.js';
import type { Wanted } from './panel-state.js';
import type { Sender } from './sender.js';

/** Milliseconds between two tries to heal the glass, while nothing else is sent. */
const HEALING_INTERVAL: number = 500;

/** The calls that wait for a batch. */
interface Callers {
  flushes?: Outcome<FlushResult>;
  controls?: Outcome<void>;
}

/** A batch that is yet to be sent. */
interface Pending extends Callers {
  readonly wanted: Wanted;
}

/**
 * Keeps one batch on the bus at a time. Everything that is asked for meanwhile merges into the next
 * batch, so a program is never more than two batches behind. Only raw commands end a batch and
 * start another. After a failure it also sends batches of its own, until the glass is right.
 */
export class BatchQueue {
  readonly #sender: Sender;
  readonly #onError: (error: OledError) => void;
  readonly #waiting: Pending[] = [];
  #isBusy: boolean = false;
  #healing: NodeJS.Timeout | undefined;
  #onEmpty: (() => void) | undefined;

  constructor(sender: Sender, onError: (error: OledError) => void) {
    this.#sender = sender;
    this.#onError = onError;
  }

  addFlush(wanted: Wanted): Promise<FlushResult> {
    if (this.#isBusy) {
      const pending = this.#merge(wanted);
      pending.flushes ??= new Outcome(this.#onError);
      return pending.flushes.promise;
    }
    this.#isBusy = true;
    const sending = this.#sender.send(wanted);
    if (sending instanceof Promise) {
      const flushes = new Outcome<FlushResult>(this.#onError);
      this.#follow(sending, { flushes });
      return flushes.promise;
    }
    // A transport that finishes at once costs no more than a plain promise.
    this.#proceed();
    return Promise.resolve(sending);
  }

  addControl(wanted: Wanted): Promise<void> {
    const pending = this.#merge(wanted);
    pending.controls ??= new Outcome(this.#onError);
    if (!this.#isBusy) this.#proceed();
    return pending.controls.promise;
  }

  /** Resolves when no batch waits or is on the bus, and ends the healing. It serves one caller. */
  async drain(): Promise<void> {
    if (this.#isBusy) {
      await new Promise<void>((resolve): void => {
        this.#onEmpty = resolve;
      });
    }
    clearTimeout(this.#healing);
  }

  /** Nobody hears if this fails, as the failure that called for it has been reported. */
  heal(): void {
    if (this.#isBusy || !this.#sender.needsHealing) return;
    this.#isBusy = true;
    this.#follow(this.#sender.heal(), {});
  }

  #merge({ state, pixels, isFlushed, refreshes, raw, sendsOnce }: Wanted): Pending {
    let pending = this.#waiting.at(-1);
    // What is sent only once gets no retry, so no other call shares its fate.
    if (!pending || pending.wanted.raw || sendsOnce) {
      pending = { wanted: { state, sendsOnce } };
      this.#waiting.push(pending);
    }
    const { wanted } = pending;
    wanted.state = state;
    // The program goes on drawing, so the batch needs a picture of its own.
    if (pixels && wanted.pixels) wanted.pixels.set(pixels);
    else if (pixels) wanted.pixels = pixels.slice();
    wanted.isFlushed ||= isFlushed;
    wanted.refreshes ||= refreshes;
    wanted.raw = raw;
    return pending;
  }

  /** Sends the waiting batches until one has to be waited for. */
  #proceed(): void {
    this.#isBusy = true;
    while (this.#waiting.length > 0) {
      const pending = this.#waiting.shift() as Pending;
      const sending = this.#sender.send(pending.wanted);
      if (sending instanceof Promise) {
        this.#follow(sending, pending);
        return;
      }
      resolveAll(pending, sending);
    }
    this.#isBusy = false;
    if (this.#sender.needsHealing) {
      clearTimeout(this.#healing);
      this.#healing = setTimeout((): void => this.heal(), HEALING_INTERVAL).unref();
    }
    this.#onEmpty?.();
  }

  #follow(sending: Promise<FlushResult>, callers: Callers): void {
    sending.then(
      (result: FlushResult): void => {
        resolveAll(callers, result);
        this.#proceed();
      },
      (error: OledError): void => {
        callers.flushes?.fail(error);
        callers.controls?.fail(error);
        this.#proceed();
      },
    );
  }
}

function resolveAll({ flushes, controls }: Callers, result: FlushResult): void {
  flushes?.resolve(result);
  controls?.resolve();
}
