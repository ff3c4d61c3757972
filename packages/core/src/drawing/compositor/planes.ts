import { lesserWhole } from '../scan/arithmetic.js';
import { mixPixel, quadOf } from './blends.js';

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
  const { words, width } = planes;
  const end = (start + Math.imul(rows | 0, width)) | 0;
  if (count === 1 && rows > 1) fillColumn(planes, start | 0, end, light & 255);
  else if (count === width) fillRun(planes, start, end, light);
  else if (count < 4 || count >= SHORTEST_NATIVE_FILL) {
    for (let at = start | 0; at < end; at += width) fillRun(planes, at, at + count, light);
  } else {
    // Strips one quad wide, from both sides, meet or overlap in the middle.
    const lights = quadOf(light);
    for (let left = start | 0, gap = (count - 4) | 0; gap > -4; left += 4, gap -= 8) {
      for (let at = left; at < end; at = (at + width) | 0) {
        words.setInt32(at, lights, true);
        words.setInt32((at + gap) | 0, lights, true);
      }
    }
  }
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

/** Likewise, mixing each pixel with the light by its coverage. */
export function mixPixels(
  pixels: Uint8Array,
  pen: number,
  offsets: readonly number[],
  coverages: Uint8Array,
  light: number,
): void {
  for (let at = 0; at < offsets.length; at = (at + 2) | 0) {
    const one = (pen + offsets[at]) | 0;
    const other = (pen + offsets[at | 1]) | 0;
    pixels[one] = mixPixel(pixels[one], light, coverages[at]);
    pixels[other] = mixPixel(pixels[other], light, coverages[at | 1]);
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
