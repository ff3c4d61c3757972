// The one place where light meets a surface. Coordinates here are whole surface pixels, with the
// translation already added. Light and coverage are whole numbers from 0 to 255.
import type { DrawTarget } from '../draw-target.js';
import { checkChoice } from '../support/checks.js';
import { greater, lesser } from './scan/arithmetic.js';

/**
 * How new light meets the old: `over` replaces it, `max` keeps the brighter, and `xor` flips its
 * bits, so that drawing the same thing again restores it.
 */
export type Blend = 'over' | 'max' | 'xor';

/** How much of each pixel a shape covers, row by row: 0 for none, 255 for all. */
export interface Mask {
  readonly width: number;
  readonly height: number;
  readonly pixels: Uint8Array;
}

const BLENDS: readonly Blend[] = ['over', 'max', 'xor'];

/** Below this many pixels a loop beats the call into the engine's `fill`. */
const SHORTEST_NATIVE_FILL: number = 24;
/** Up to this many, so does a loop that writes eight at a time. */
const LONGEST_WORD_FILL: number = 384;

/** Checks a user's blend, which defaults to `over`. */
export function checkBlend(blend: Blend | undefined): Blend {
  if (blend === 'over' || blend === 'max' || blend === 'xor') return blend;
  return blend === undefined ? 'over' : checkChoice('blend', blend, BLENDS);
}

/** `value / 255`, rounded. Exact for any product of two bytes. */
function divideBy255(value: number): number {
  return Math.imul(value + 128, 257) >> 16;
}

/** On a dark pixel all three blends give the same: the light, scaled by the coverage. */
export function blendPixel(
  pixels: Uint8Array,
  index: number,
  light: number,
  coverage: number,
  blend: Blend,
): void {
  const old = pixels[index];
  const added = Math.imul(light, coverage);
  if (blend === 'over') pixels[index] = divideBy255(added + Math.imul(old, 255 - coverage));
  else if (blend === 'xor') pixels[index] = old ^ divideBy255(added);
  else pixels[index] = Math.max(old, divideBy255(added));
}

/** Blends the indices from `start` up to `end`, which the caller has clipped. */
export function blendRun(
  pixels: Uint8Array,
  start: number,
  end: number,
  light: number,
  coverage: number,
  blend: Blend,
): void {
  if (blend !== 'over') {
    for (let index = start; index < end; index++) blendPixel(pixels, index, light, coverage, blend);
  } else if (coverage !== 255) {
    const added = Math.imul(light, coverage);
    for (let index = start; index < end; index++) {
      pixels[index] = divideBy255((added + Math.imul(pixels[index], 255 - coverage)) | 0);
    }
  } else if (end - start >= SHORTEST_NATIVE_FILL) {
    pixels.fill(light, start, end);
  } else {
    for (let index = start; index < end; index++) pixels[index] = light;
  }
}

export function isInClip(target: DrawTarget, x: number, y: number): boolean {
  return (
    x >= target.clipLeft && x < target.clipRight && y >= target.clipTop && y < target.clipBottom
  );
}

/** Blends one pixel, if the clip lets it through. */
export function plot(
  target: DrawTarget,
  x: number,
  y: number,
  light: number,
  coverage: number,
  blend: Blend,
): void {
  if (isInClip(target, x, y)) {
    blendPixel(target.pixels, (y * target.width + x) | 0, light, coverage, blend);
  }
}

/** Covers the columns from `left` up to `right`, clipped, of a row that lies in the clip. */
export function fillSpan(
  target: DrawTarget,
  y: number,
  left: number,
  right: number,
  light: number,
  blend: Blend,
): void {
  const first = greater(left, target.clipLeft);
  const end = lesser(right, target.clipRight);
  const row = Math.imul(y, target.width);
  if (first < end) coverRun(target, row + (first | 0), row + (end | 0), light, blend);
}

/** Each light eight times over, to be read as numbers. Dark until a light is first used. */
const wideBytes: Uint8Array = new Uint8Array(8 * 256);
const wideLights: Float64Array = new Float64Array(wideBytes.buffer);

/** Sets the indices from `start` up to `end`, which the caller has clipped. */
export function fillRun(target: DrawTarget, start: number, end: number, light: number): void {
  const { words } = target;
  const count = (end - start) | 0;
  if (count >= 4) {
    if (count > 16) {
      fillLongRun(target, start, end, light);
      return;
    }
    // Words from both ends meet or overlap in the middle.
    const lights = Math.imul(light, 0x01010101);
    words.setInt32(start, lights, true);
    words.setInt32((end - 4) | 0, lights, true);
    if (count <= 8) return;
    words.setInt32((start + 4) | 0, lights, true);
    words.setInt32((end - 8) | 0, lights, true);
  } else if (count > 0) {
    const { pixels } = target;
    pixels[start] = light;
    pixels[(start + (count >> 1)) | 0] = light;
    pixels[(end - 1) | 0] = light;
  }
}

function fillLongRun(target: DrawTarget, start: number, end: number, light: number): void {
  const { pixels, words, wideWords, byteOffset } = target;
  if (end - start <= LONGEST_WORD_FILL) {
    if (wideBytes[8 * light] !== light) wideBytes.fill(light, 8 * light, 8 * light + 8);
    const lights = wideLights[light];
    const stop = (byteOffset + end) >> 3;
    for (let at = (byteOffset + start + 8) >> 3; at < stop - 1; at += 2) {
      wideWords[at] = lights;
      wideWords[(at + 1) | 0] = lights;
    }
    wideWords[stop - 1] = lights;
    words.setFloat64(start, lights, true);
    words.setFloat64((end - 8) | 0, lights, true);
    // Eight bytes of 255 are a NaN, whose bits an engine is free to change.
    if (light !== 255 || (pixels[start] & pixels[8 * stop - 8 - byteOffset]) === 255) return;
  }
  pixels.fill(light, start, end);
}

function coverRun(
  target: DrawTarget,
  start: number,
  end: number,
  light: number,
  blend: Blend,
): void {
  if (blend === 'over') fillRun(target, start, end, light);
  else blendRun(target.pixels, start, end, light, 255, blend);
}

/** Covers a box, clipped. Right and bottom are excluded. */
export function fillBox(
  target: DrawTarget,
  left: number,
  top: number,
  right: number,
  bottom: number,
  light: number,
  blend: Blend,
): void {
  const firstColumn = greater(left, target.clipLeft);
  const firstRow = greater(top, target.clipTop);
  const shownColumns = lesser(right, target.clipRight) - firstColumn;
  const rows = lesser(bottom, target.clipBottom) - firstRow;
  if (!(shownColumns > 0 && rows > 0)) return;
  const { pixels, width } = target;
  const columns = shownColumns | 0;
  let start = (Math.imul(firstRow, width) + (firstColumn | 0)) | 0;
  const end = (start + Math.imul(rows, width)) | 0;
  if (columns === width) {
    coverRun(target, start, end, light, blend);
  } else if (columns === 1 && blend === 'over') {
    for (; start < end; start = (start + width) | 0) pixels[start] = light;
  } else {
    for (; start < end; start = (start + width) | 0) {
      coverRun(target, start, (start + columns) | 0, light, blend);
    }
  }
}

/** Shines one light through a mask whose top left pixel lands on `left`, `top`. Clipped. */
export function blitMask(
  target: DrawTarget,
  mask: Mask,
  left: number,
  top: number,
  light: number,
  blend: Blend,
): void {
  const firstColumn = Math.max(left, target.clipLeft);
  const firstRow = Math.max(top, target.clipTop);
  const columns = Math.min(left + mask.width, target.clipRight) - firstColumn;
  const rows = Math.min(top + mask.height, target.clipBottom) - firstRow;
  if (!(columns > 0 && rows > 0)) return;
  const { pixels, width } = target;
  const coverages = mask.pixels;
  let from = ((firstRow - top) * mask.width + firstColumn - left) | 0;
  let to = (firstRow * width + firstColumn) | 0;
  for (let row = 0; row < rows; row++, from += mask.width, to += width) {
    for (let column = 0; column < columns; column++) {
      const coverage = coverages[from + column];
      if (coverage !== 0) blendPixel(pixels, to + column, light, coverage, blend);
    }
  }
}
