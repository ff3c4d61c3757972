import type { OledError } from '@oledkit/core';
import type { FlushResult } from './display.js';
import { Outcome } from './outcome.js';
import type { Wanted } from './reconciler.js';
import type { Sender } from './sender.js';

/** A batch that is yet to be sent, and those who wait for it. */
interface Pending {
  readonly wanted: Wanted;
  flushes?: Outcome<FlushResult>;
  controls?: Outcome<void>;
}

/**
 * Keeps one batch on the bus at a time. All that is asked for meanwhile merges into the next, so a
 * program is never more than two batches behind. Only raw commands end a batch, and start another.
 */
export class BatchQueue {
  readonly #sender: Sender;
  readonly #onError: (error: OledError) => void;
  readonly #waiting: Pending[] = [];
  #isBusy: boolean = false;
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
      this.#follow(sending, { wanted, flushes });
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

  /** Resolves when nothing waits or is on the bus. It serves one caller. */
  emptied(): Promise<void> {
    return new Promise((resolve): void => {
      if (this.#isBusy) this.#onEmpty = resolve;
      else resolve();
    });
  }

  #merge({ state, pixels, isFlushed, refreshes, raw }: Wanted): Pending {
    let pending = this.#waiting.at(-1);
    if (!pending || pending.wanted.raw) {
      pending = { wanted: { state } };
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
    this.#onEmpty?.();
  }

  #follow(sending: Promise<FlushResult>, pending: Pending): void {
    sending.then(
      (result: FlushResult): void => {
        resolveAll(pending, result);
        this.#proceed();
      },
      (error: OledError): void => {
        pending.flushes?.fail(error);
        pending.controls?.fail(error);
        this.#proceed();
      },
    );
  }
}

function resolveAll({ flushes, controls }: Pending, result: FlushResult): void {
  flushes?.resolve(result);
  controls?.resolve();
}
