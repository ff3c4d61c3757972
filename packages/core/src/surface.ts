import { checkInteger } from './support/checks.js';

/** A picture of light: one byte a pixel, linear, from 0 (dark) to 255 (full). */
export class Surface {
  readonly width: number;
  readonly height: number;
  readonly antialias: boolean;
  /** `width * height` bytes, row by row. */
  readonly pixels: Uint8Array;

  constructor(width: number, height: number, options?: { antialias?: boolean }) {
    this.width = checkInteger('width', width, 1, 32768);
    this.height = checkInteger('height', height, 1, 32768);
    this.antialias = options?.antialias ?? false;
    this.pixels = new Uint8Array(width * height);
  }

  clear(value = 0): void {
    this.pixels.fill(value);
  }
}
