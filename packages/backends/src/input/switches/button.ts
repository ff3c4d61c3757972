import type { ButtonEvent } from './devices.js';

/** All in milliseconds. */
export interface ButtonTiming {
  readonly debounce: number;
  readonly longPress: number;
  /** 0 for no repeats. */
  readonly repeat: number;
}

/**
 * One bouncing contact, read as a button. It goes by the times of the edges and never by when they
 * arrive, so a program that was busy still tells a short press from a long one.
 */
export class Button {
  readonly #timing: ButtonTiming;
  readonly #emit: (type: ButtonEvent['type']) => void;
  /** `stuck` is down since before the start. That is no press, and is more likely a wiring fault. */
  #state: 'up' | 'down' | 'held' | 'stuck';
  #isClosed: boolean;
  #lastEdge: number = -Infinity;
  /** When the long press or the next repeat is due. */
  #holdDue: number = Infinity;

  constructor(isClosed: boolean, timing: ButtonTiming, emit: (type: ButtonEvent['type']) => void) {
    this.#isClosed = isClosed;
    this.#state = isClosed ? 'stuck' : 'up';
    this.#timing = timing;
    this.#emit = emit;
  }

  /** The time at which something happens if no edge comes first, or Infinity. */
  get due(): number {
    return this.#isUnsettled ? this.#lastEdge + this.#timing.debounce : this.#holdDue;
  }

  /** Call `step` until nothing is due by `time`, and only then this. */
  change(isClosed: boolean, time: number): void {
    this.#isClosed = isClosed;
    this.#lastEdge = time;
  }

  /** Does what is due. */
  step(): void {
    if (!this.#isUnsettled) this.#hold();
    else if (this.#isClosed) this.#goDown();
    else this.#goUp();
  }

  get #isUnsettled(): boolean {
    return this.#isClosed === (this.#state === 'up');
  }

  #goDown(): void {
    this.#state = 'down';
    this.#holdDue = this.#lastEdge + this.#timing.longPress;
    this.#emit('down');
  }

  #hold(): void {
    const type = this.#state === 'down' ? 'long-press' : 'repeat';
    this.#state = 'held';
    this.#holdDue += this.#timing.repeat || Infinity;
    this.#emit(type);
  }

  #goUp(): void {
    const before = this.#state;
    this.#state = 'up';
    this.#holdDue = Infinity;
    if (before !== 'stuck') this.#emit('up');
    if (before === 'down') this.#emit('press');
  }
}
