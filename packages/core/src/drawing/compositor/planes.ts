import { lesserWhole } from '../scan/arithmetic.js';
import { type BlendRule, blendEvenly, quadOf } from './blends.js';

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

/** Sets the pixels from `start` up to `end` to the lowest byte of `light`. There is at least one. */
export function fillRun(planes: Planes, start: number, end: number, light: number): void {
  const count = (end - start) | 0;
  if (count >= SHORTEST_NATIVE_FILL) {
    planes.pixels.fill(light & 255, start, end);
  } else if (count >= 4) {
    // Quads from both ends meet or overlap in the middle.
    const { words } = planes;
    const lights = quadOf(light);
    for (let left = start | 0, right = end | 0; left < right; left = (left + 4) | 0) {
      right = (right - 4) | 0;
      words.setInt32(left, lights, true);
      words.setInt32(right, lights, true);
    }
  } else {
    const { pixels } = planes;
    pixels[start] = light & 255;
    pixels[(start + (count >> 1)) | 0] = light & 255;
    pixels[(end - 1) | 0] = light & 255;
  }
}

/** Likewise for `count` pixels in each of some rows. */
export function fillRows(
  planes: Planes,
  start: number,
  count: number,
  rows: number,
  light: number,
): void {
  const { width } = planes;
  const end = (start + Math.imul(rows | 0, width)) | 0;
  if (count === 1 && rows > 1) fillColumn(planes, start | 0, end, light & 255);
  else if (count === width) fillRun(planes, start, end, light);
  else
    for (let at = start | 0; at < end; at = (at + width) | 0)
      fillRun(planes, at, (at + count) | 0, light);
}

/** There are two rows or more. Pairs of pixels from both ends meet or overlap in the middle. */
function fillColumn({ pixels, width }: Planes, start: number, end: number, light: number): void {
  for (let top = start, bottom = end; top < bottom; top = (top + width + width) | 0) {
    bottom = (bottom - width - width) | 0;
    pixels[top] = light;
    pixels[(top + width) | 0] = light;
    pixels[bottom] = light;
    pixels[(bottom + width) | 0] = light;
  }
}

/** As `fillRows`, for any blend and coverage. */
export function blendRows(
  { pixels, quads, width }: Planes,
  start: number,
  count: number,
  rows: number,
  rule: BlendRule,
  lights: number,
  coverage: number,
): void {
  for (let row = 0, first = start | 0; row < rows; row++, first = (first + width) | 0) {
    const end = (first + count) | 0;
    let at = first;
    for (; (at & 3) !== 0 && at < end; at++) pixels[at] = blendEvenly(rule, pixels[at], lights, coverage);
    for (; at + 16 <= end; at = (at + 16) | 0) {
      const quad = at >> 2;
      quads[quad] = blendEvenly(rule, quads[quad], lights, coverage);
      quads[quad + 1] = blendEvenly(rule, quads[quad + 1], lights, coverage);
      quads[quad + 2] = blendEvenly(rule, quads[quad + 2], lights, coverage);
      quads[quad + 3] = blendEvenly(rule, quads[quad + 3], lights, coverage);
    }
    for (; at + 4 <= end; at = (at + 4) | 0) quads[at >> 2] = blendEvenly(rule, quads[at >> 2], lights, coverage);
    for (; at < end; at++) pixels[at] = blendEvenly(rule, pixels[at], lights, coverage);
  }
}

/** Sets the pixels at these offsets from `pen`. Their count is a multiple of four. */
export function setPixels(
  pixels: Uint8Array,
  pen: number,
  offsets: readonly number[],
  light: number,
): void {
  for (let at = 0; at < offsets.length; at = (at + 4) | 0) {
    pixels[(pen + offsets[at]) | 0] = light;
    pixels[(pen + offsets[at | 1]) | 0] = light;
    pixels[(pen + offsets[at | 2]) | 0] = light;
    pixels[(pen + offsets[at | 3]) | 0] = light;
  }
}

/** The binary places of a slope. */
export const SLOPE_BITS: number = 21;

/** How far aside a line has drifted after some steps, to the nearest pixel. */
export function driftOf(step: number, slope: number): number {
  return (Math.imul(step, slope) + (1 << (SLOPE_BITS - 1))) >> SLOPE_BITS;
}

/** Sets a pixel, and one for each step of `stride` that follows, drifting by `sideways`. */
export function setSteps(
  pixels: Uint8Array,
  start: number,
  steps: number,
  stride: number,
  sideways: number,
  slope: number,
  light: number,
): void {
  for (let first = 0, last = steps; first <= last; first = (first + 1) | 0, last = (last - 1) | 0) {
    pixels[(start + Math.imul(first, stride) + Math.imul(driftOf(first, slope), sideways)) | 0] =
      light;
    pixels[(start + Math.imul(last, stride) + Math.imul(driftOf(last, slope), sideways)) | 0] =
      light;
  }
}

/**
 * Copies rows of `count` pixels, four or more. In the source they lie `step` apart, and each runs
 * from `from` to the right if it `isForwards`, or else to the left.
 */
export function copyRows(
  target: Planes,
  to: number,
  source: Planes,
  from: number,
  step: number,
  count: number,
  rows: number,
  isForwards: boolean,
): void {
  const { width, words } = target;
  const end = (to + Math.imul(rows, width)) | 0;
  if (isForwards && count === width && step === width) {
    target.pixels.set(source.pixels.subarray(from, from + end - to), to);
  } else if (isForwards && count >= SHORTEST_NATIVE_COPY) {
    for (let at = to, read = from; at < end; at += width, read += step) {
      target.pixels.set(source.pixels.subarray(read, read + count), at);
    }
  } else {
    // A sprite has more rows than quads in a row, so the inner loop runs down, two quads wide.
    const { words: lights } = source;
    for (let next = 0; next < count; next += 8) {
      const column = lesserWhole(next, count - 4);
      const gap = lesserWhole(next + 4, count - 4) - column;
      const sourceGap = isForwards ? gap : 0 - gap;
      let read = (isForwards ? from + column : from - column - 3) | 0;
      for (let at = (to + column) | 0; at < end; at = (at + width) | 0, read = (read + step) | 0) {
        // Reading in the other byte order flips a quad.
        const second = lights.getInt32((read + sourceGap) | 0, isForwards);
        words.setInt32(at, lights.getInt32(read, isForwards), true);
        words.setInt32((at + gap) | 0, second, true);
      }
    }
  }
}
