import { LONGEST_WAIT_MILLISECONDS } from './source.js';

/** Rings this close together are an animation. */
const LONGEST_BEAT_MILLISECONDS: number = 200;
/** A repeating timer that is further from its time than this share of a beat is set afresh. */
const MOST_DRIFT: number = 1 / 4;

/**
 * A clock with one timer. Times are whole milliseconds from its making, and never go back. While
 * the rings keep a steady beat, the timer is a repeating one. Making a timer for each frame would
 * add about 6% to the cost of a marquee.
 */
export class Alarm {
  readonly #onRing: (time: number) => void;
  readonly #start: number = performance.now();
  /** The time of the latest ring. */
  #rung: number = 0;
  /** The time that the timer is set for. */
  #next: number = Number.NaN;
  /** The time that the latest ring was set for, and its distance from the one before. */
  #last: number = 0;
  #beat: number = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #isRepeating: boolean = false;

  /** `onRing` must call `set` or `stop`. */
  constructor(onRing: (time: number) => void) {
    this.#onRing = onRing;
  }

  now(): number {
    return Math.max(this.#rung, this.#clock());
  }

  /** A time that is beyond a timer's reach, such as Infinity, rings sooner. */
  set(time: number): void {
    if (time === this.#next) return;
    const now = this.now();
    this.stop();
    this.#next = Math.min(time, now + LONGEST_WAIT_MILLISECONDS);
    this.#timer = setTimeout(this.#ring, Math.max(0, this.#next - now));
  }

  stop(): void {
    if (this.#isRepeating) clearInterval(this.#timer);
    else clearTimeout(this.#timer);
    this.#next = Number.NaN;
    this.#isRepeating = false;
  }

  #clock(): number {
    return Math.floor(performance.now() - this.#start);
  }

  readonly #ring = (): void => {
    const wanted = this.#next;
    const clock = this.#clock();
    const beat = wanted - this.#last;
    const isSteady =
      beat === this.#beat &&
      beat > 0 &&
      beat <= LONGEST_BEAT_MILLISECONDS &&
      Math.abs(clock - wanted) <= MOST_DRIFT * beat;
    this.#last = wanted;
    this.#beat = beat;
    this.#next = isSteady ? wanted + beat : Number.NaN;
    if (!this.#isRepeating) {
      this.#timer = isSteady ? setInterval(this.#ring, beat) : undefined;
      this.#isRepeating = isSteady;
    }
    // A timer that fires early still stands for the time that it was set for.
    this.#rung = Math.max(this.#rung, wanted, clock);
    this.#onRing(this.#rung);
  };
}
