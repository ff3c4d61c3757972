import type { InputEvent } from '@oledkit/core';

/** A second tap this soon after another, and this near to it, is a double tap. */
const DOUBLE_TAP_MILLISECONDS: number = 500;
const DOUBLE_TAP_PIXELS: number = 8;

/**
 * What the user has had a chance to see. The program may change a screen while a finger is already
 * on its way, and that push or tap must not work what has come to lie under it.
 */
export class Sight {
  /** Counts the descriptions of the screen. */
  revision: number = 0;
  /** The latest one that has reached the glass. The first needs no warning, as none came before. */
  seen: number = 1;
  /** Whether the screen is being described straight after an input, so that changes are expected. */
  isAnswering: boolean = false;
  #selectsFrom: number = 0;
  #tapsFrom: number = 0;
  #lastTap: { x: number; y: number; time: number; hasReplaced: boolean } | undefined;

  /** Rows have changed places, though the selected one is the same. */
  noteMove(): void {
    if (!this.isAnswering) this.#tapsFrom = this.revision;
  }

  /** `select` has another meaning. */
  noteChange(): void {
    if (!this.isAnswering) this.noteLoss();
  }

  /** The selected row has gone. Even if the user removed it, they did not aim at its neighbour. */
  noteLoss(): void {
    this.#selectsFrom = this.revision;
    this.#tapsFrom = this.revision;
  }

  /** Another list or dialog takes the input. */
  noteReplacement(): void {
    this.noteChange();
    if (this.#lastTap) this.#lastTap.hasReplaced = true;
  }

  /** Whether an event was aimed at what is there now. */
  admits(event: InputEvent, time: number): boolean {
    if (event.type === 'select') return this.seen >= this.#selectsFrom;
    if (event.type !== 'tap') return true;
    const { x, y } = event;
    const last = this.#lastTap;
    const isDouble =
      last?.hasReplaced &&
      time - last.time < DOUBLE_TAP_MILLISECONDS &&
      Math.hypot(x - last.x, y - last.y) <= DOUBLE_TAP_PIXELS;
    // A third tap is part of the same burst.
    if (isDouble) last.time = time;
    if (isDouble || this.seen < this.#tapsFrom) return false;
    this.#lastTap = { x, y, time, hasReplaced: false };
    return true;
  }
}
