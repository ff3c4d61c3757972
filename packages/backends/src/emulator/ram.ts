import type { Span } from './chip-state.js';

export const BRIGHTEST: number = 15;

/** A chip's memory, as one level from 0 to 15 a pixel. */
export class Ram {
  readonly width: number;
  readonly height: number;
  readonly levels: Uint8Array;
  #noise: number = 1306;

  constructor(width: number, height: number) {
    this.width = width;
    this.height = height;
    this.levels = new Uint8Array(width * height);
  }

  /** As at power-up. The noise is the same on every run, so that a failure can be repeated. */
  scramble(isGray: boolean): void {
    for (let index = 0; index < this.levels.length; index++) {
      this.#noise = (Math.imul(this.#noise, 1664525) + 1013904223) | 0;
      this.levels[index] = isGray ? this.#noise >>> 28 : (this.#noise >>> 31) * BRIGHTEST;
    }
  }

  /** Moves part of the RAM to higher columns. What leaves one side comes back at the other. */
  rotate([left, right]: Span, [top, bottom]: Span, distance: number): void {
    const length = Math.min(right, this.width - 1) - left + 1;
    if (length <= 0) return;
    const wrapped = ((distance % length) + length) % length;
    for (let y = top; y <= Math.min(bottom, this.height - 1); y++) {
      const start = y * this.width + left;
      const row = this.levels.slice(start, start + length);
      this.levels.set(row.subarray(length - wrapped), start);
      this.levels.set(row.subarray(0, length - wrapped), start + wrapped);
    }
  }
}
