import { lesserWhole } from '../scan/arithmetic.js';

/** The memory of a picture: one plane of bytes, row by row, or three for red, green and blue. */
export class Planes {
  // In drawing code, `declare` keeps a field from starting as undefined, which would slow its reads.
  declare readonly pixels: Uint8Array;
  /** The same memory by quads that start at a multiple of four. Only a target uses this. */
  declare readonly quads: Int32Array;
  /** And by quads from any index, which is slower. */
  declare readonly words: DataView;
  declare readonly width: number;
  declare readonly height: number;
  /** The pixels of one plane, and of all. */
  declare readonly size: number;
  declare readonly end: number;
  declare readonly color: boolean;

  constructor(width: number, height: number, pixels: Uint8Array) {
    this.pixels = pixels;
    this.quads = new Int32Array(pixels.buffer, 0, pixels.length >> 2);
    this.words = new DataView(pixels.buffer, pixels.byteOffset, pixels.length);
    this.width = width | 0;
    this.height = height | 0;
    this.size = Math.imul(width, height);
    this.end = pixels.length | 0;
    this.color = this.end > this.size;
  }
}

/** Below so many pixels, writing words beats the call into the engine's `fill`, and its `set`. */
const SHORTEST_NATIVE_FILL: number = 48;
const SHORTEST_NATIVE_COPY: number = 56;

/** Sets the pixels from `start` up to `end` to a quad of one light. There is at least one. */
export function fillRun(planes: Planes, start: number, end: number, lights: number): void {
  const count = (end - start) | 0;
  if (count >= SHORTEST_NATIVE_FILL) {
    planes.pixels.fill(lights & 255, start, end);
  } else if (count >= 4) {
    // Quads from both ends meet or overlap in the middle.
    const { words } = planes;
    for (let left = start, right = end; left < right; left = (left + 4) | 0) {
      right = (right - 4) | 0;
      words.setInt32(left, lights, true);
      words.setInt32(right, lights, true);
    }
  } else {
    const { pixels } = planes;
    pixels[start] = lights;
    pixels[(start + (count >> 1)) | 0] = lights;
    pixels[(end - 1) | 0] = lights;
  }
}

/** Likewise for `count` pixels in each of some rows. */
export function fillRows(
  planes: Planes,
  start: number,
  count: number,
  rows: number,
  lights: number,
): void {
  const { pixels, width } = planes;
  const end = (start + Math.imul(rows, width)) | 0;
  if (count === width) {
    fillRun(planes, start, end, lights);
  } else if (count === 1) {
    for (let top = start, bottom = end; top < bottom; top = (top + width) | 0) {
      bottom = (bottom - width) | 0;
      pixels[top] = lights;
      pixels[bottom] = lights;
    }
  } else {
    for (let at = start; at < end; at = (at + width) | 0)
      fillRun(planes, at, (at + count) | 0, lights);
  }
}

/** Sets the pixels at these offsets from `corner`. Their count is a multiple of four. */
export function setPixels(
  pixels: Uint8Array,
  corner: number,
  offsets: readonly number[],
  light: number,
): void {
  for (let at = 0; at < offsets.length; at += 4) {
    pixels[(corner + offsets[at]) | 0] = light;
    pixels[(corner + offsets[at + 1]) | 0] = light;
    pixels[(corner + offsets[at + 2]) | 0] = light;
    pixels[(corner + offsets[at + 3]) | 0] = light;
  }
}

/** The binary places of a slope. */
export const SLOPE_BITS: number = 21;

/** How far aside a line has drifted after some steps, to the nearest pixel. */
export function driftOf(step: number, slope: number): number {
  return (Math.imul(step, slope) + (1 << (SLOPE_BITS - 1))) >> SLOPE_BITS;
}

/** Copies rows of `count` pixels, four or more. In the source they lie `step` apart. */
export function copyRows(
  target: Planes,
  to: number,
  source: Planes,
  from: number,
  step: number,
  count: number,
  rows: number,
): void {
  const { width, words } = target;
  const end = (to + Math.imul(rows, width)) | 0;
  if (count === width && step === width) {
    target.pixels.set(source.pixels.subarray(from, from + end - to), to);
  } else if (count >= SHORTEST_NATIVE_COPY) {
    for (let at = to, read = from; at < end; at += width, read += step) {
      target.pixels.set(source.pixels.subarray(read, read + count), at);
    }
  } else {
    // A sprite has more rows than quads in a row, so the inner loop runs down, two quads wide.
    const { words: lights } = source;
    for (let next = 0; next < count; next += 8) {
      const column = lesserWhole(next, count - 4);
      const gap = lesserWhole(next + 4, count - 4) - column;
      let read = (from + column) | 0;
      for (let at = (to + column) | 0; at < end; at = (at + width) | 0, read = (read + step) | 0) {
        const second = lights.getInt32((read + gap) | 0, true);
        words.setInt32(at, lights.getInt32(read, true), true);
        words.setInt32((at + gap) | 0, second, true);
      }
    }
  }
}
