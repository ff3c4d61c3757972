/**
 * Counts the clicks of a rotary encoder from its two contacts. Clockwise they go: both open, a
 * closed, both closed, b closed. So each edge is a step forward or back, and the steps of a
 * bouncing contact cancel out with no debounce time, which would lose fast turns.
 */
export class Quadrature {
  readonly #edgesPerClick: number;
  readonly #isClosed: { a: boolean; b: boolean };
  /** Steps clockwise from the click that the knob was last known to be at. */
  #steps: number = 0;

  constructor(isClosed: { a: boolean; b: boolean }, edgesPerClick: 2 | 4) {
    this.#isClosed = { ...isClosed };
    this.#edgesPerClick = edgesPerClick;
  }

  /** Returns 1 if this edge completes a click clockwise, -1 for the other way, and else 0. */
  change(contact: 'a' | 'b', isClosed: boolean): number {
    // The kernel reads a line's level after its edge, so quick bounce gives the same level twice.
    if (this.#isClosed[contact] === isClosed) return 0;
    this.#isClosed[contact] = isClosed;
    const differ = this.#isClosed.a !== this.#isClosed.b;
    this.#steps += differ === (contact === 'a') ? 1 : -1;
    // A click counts once past half way: on many knobs the last edge lies in the detent itself, and
    // may not come. Undoing it then takes two steps or more, which one contact's bounce cannot make.
    if (Math.abs(this.#steps) <= this.#edgesPerClick / 2) return 0;
    const direction = Math.sign(this.#steps);
    this.#steps -= direction * this.#edgesPerClick;
    return direction;
  }
}
