import type { Span } from './chip-state.js';

export const BRIGHTEST: number = 15;

/** What a RAM pixel holds: 0 or 15, a level from 0 to 15, or a colour from `colorOfSteps`. */
export type PixelKind = 'bit' | 'gray' | 'color';

/**
 * The lights of sub-pixels C, B and A in one number, A in its lowest byte. B's steps run to 63, and
 * the others' to `outerSteps`.
 */
export function colorOfSteps(c: number, b: number, a: number, outerSteps: number): number {
  const { round } = Math;
  return (
    (round((255 * c) / outerSteps) << 16) |
    (round((255 * b) / 63) << 8) |
    round((255 * a) / outerSteps)
  );
}

/** Of 16 bits: 5 of C at the top, 6 of B and 5 of A. */
export function colorOfWord(word: number): number {
  return colorOfSteps(word >> 11, (word >> 5) & 63, word & 31, 31);
}

/** A chip's memory, as one number a pixel. */
export class Ram {
  readonly width: number;
  readonly height: number;
  readonly pixels: Uint32Array;
  #noise: number = 1306;

  constructor(width: number, height: number) {
    this.width = width;
    this.height = height;
    this.pixels = new Uint32Array(width * height);
  }

  /** As at power-up. The noise is the same on every run, so that a failure can be repeated. */
  scramble(kind: PixelKind): void {
    for (let index = 0; index < this.pixels.length; index++) {
      this.#noise = (Math.imul(this.#noise, 1664525) + 1013904223) | 0;
      if (kind === 'color') this.pixels[index] = colorOfWord(this.#noise >>> 16);
      else if (kind === 'gray') this.pixels[index] = this.#noise >>> 28;
      else this.pixels[index] = (this.#noise >>> 31) * BRIGHTEST;
    }
  }

  /** Moves part of the RAM to higher columns. What leaves one side comes back at the other. */
  rotate([left, right]: Span, [top, bottom]: Span, distance: number): void {
    const length = Math.min(right, this.width - 1) - left + 1;
    if (length <= 0) return;
    const wrapped = ((distance % length) + length) % length;
    for (let y = top; y <= Math.min(bottom, this.height - 1); y++) {
      const start = y * this.width + left;
      const row = this.pixels.slice(start, start + length);
      this.pixels.set(row.subarray(length - wrapped), start);
      this.pixels.set(row.subarray(0, length - wrapped), start + wrapped);
    }
  }
}
