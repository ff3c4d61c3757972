// A glyph or a line made ready to draw: only its lit parts, four pixels to a 32-bit word.
import type { DrawTarget } from '../draw-target.js';
import { blendPixel, blendRun } from '../drawing/blitter.js';
import type { Box } from '../drawing/coordinates.js';
import type { GlyphMask } from './font.js';

/** The box is that of the lit pixels, from the pen. It is all zeros if there are none. */
export interface Stamp extends Box {
  /**
   * Pairs of a place and four coverages, the left pixel lowest. A place is `row << 16 | column`,
   * from the box's corner.
   */
  readonly words: Int32Array;
  /** The same words, once it has been drawn crisp, for a plane that is `stride` pixels wide. */
  trios: Trio | undefined;
  stride: number;
}

/**
 * Three words, each with its offset from the pen among a plane's pixels. A glyph has so few words
 * that a loop over an array spends as long on its bounds and its exit as on them.
 */
interface Trio {
  offset0: number;
  offset1: number;
  offset2: number;
  readonly coverages0: number;
  readonly coverages1: number;
  readonly coverages2: number;
  readonly next: Trio | undefined;
}

/** What has stamps, once it has been drawn. */
export interface Stamped {
  crisp: Stamp | undefined;
  smooth: Stamp | undefined;
}

export const PIXELS_A_WORD: number = 4;
export const NO_STAMP: Stamp = newStamp(
  { left: 0, top: 0, right: 0, bottom: 0 },
  new Int32Array(0),
);

export function stampOf(mask: GlyphMask): Stamp {
  const { width, height, pixels } = mask;
  let left = width;
  let top = height;
  let right = 0;
  let bottom = 0;
  for (let row = 0, index = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      if (pixels[index++] === 0) continue;
      if (column < left) left = column;
      if (column >= right) right = column + 1;
      if (row < top) top = row;
      bottom = row + 1;
    }
  }
  if (right === 0) return NO_STAMP;
  const words: number[] = [];
  for (let column = left; column < right; column += PIXELS_A_WORD) {
    for (let row = top; row < bottom; row++) {
      let coverages = 0;
      for (let lane = 0; lane < PIXELS_A_WORD && column + lane < right; lane++) {
        coverages |= pixels[row * width + column + lane] << (8 * lane);
      }
      if (coverages !== 0) words.push(placeOf(column - left, row - top), coverages);
    }
  }
  const box = {
    left: mask.left + left,
    top: mask.top + top,
    right: mask.left + right,
    bottom: mask.top + bottom,
  };
  return newStamp(box, new Int32Array(words));
}

function newStamp({ left, top, right, bottom }: Box, words: Int32Array): Stamp {
  return {
    left: left | 0,
    top: top | 0,
    right: right | 0,
    bottom: bottom | 0,
    words,
    trios: undefined,
    stride: 0,
  };
}

/** A stamp, and where its pen is. */
export type PlacedStamp = readonly [stamp: Stamp, x: number, y: number];

/** One stamp that draws just what these do in turn. `box` is that of them all. */
export function joinStamps(placed: readonly PlacedStamp[], box: Box): Stamp {
  const words = new Int32Array(placed.reduce((sum, [stamp]) => sum + stamp.words.length, 0));
  let end = 0;
  for (const [stamp, x, y] of placed) {
    const corner = placeOf(x + stamp.left - box.left, y + stamp.top - box.top);
    for (let at = 0; at < stamp.words.length; at += 2) {
      words[end++] = stamp.words[at] + corner;
      words[end++] = stamp.words[at + 1];
    }
  }
  return newStamp(box, words);
}

function placeOf(column: number, row: number): number {
  return (row << 16) | column;
}

function triosOf(words: Int32Array): Trio | undefined {
  let next: Trio | undefined;
  for (let at = 6 * Math.ceil(words.length / 6) - 6; at >= 0; at -= 6) {
    const [coverages0, coverages1, coverages2] = [
      words[at + 1],
      words[at + 3] ?? 0,
      words[at + 5] ?? 0,
    ];
    next = { offset0: 0, offset1: 0, offset2: 0, coverages0, coverages1, coverages2, next };
  }
  return next;
}

function setStride(stamp: Stamp, stride: number): void {
  const { words, left, top } = stamp;
  // The empty words that fill the last trio lie on the first.
  const offsetAt = (at: number): number => {
    const place = words[at < words.length ? at : 0];
    return (Math.imul(top + (place >> 16), stride) + left + (place & 0xffff)) | 0;
  };
  stamp.stride = stride;
  stamp.trios ??= triosOf(words);
  for (let trio = stamp.trios, at = 0; trio !== undefined; trio = trio.next, at += 6) {
    trio.offset0 = offsetAt(at);
    trio.offset1 = offsetAt(at + 2);
    trio.offset2 = offsetAt(at + 4);
  }
}

/** Draws a stamp whose coverages are all 0 or 255, unclipped. `pen` is an index of the pixels. */
export function stampCrisp(
  surface: DataView,
  stride: number,
  pen: number,
  stamp: Stamp,
  light: number,
): void {
  if (stamp.stride !== stride) setStride(stamp, stride);
  const lights = Math.imul(light, 0x01010101);
  for (let trio = stamp.trios; trio !== undefined; trio = trio.next) {
    const at0 = (pen + trio.offset0) | 0;
    const old0 = surface.getInt32(at0, true);
    surface.setInt32(at0, old0 ^ ((old0 ^ lights) & trio.coverages0), true);
    const at1 = (pen + trio.offset1) | 0;
    const old1 = surface.getInt32(at1, true);
    surface.setInt32(at1, old1 ^ ((old1 ^ lights) & trio.coverages1), true);
    const at2 = (pen + trio.offset2) | 0;
    const old2 = surface.getInt32(at2, true);
    surface.setInt32(at2, old2 ^ ((old2 ^ lights) & trio.coverages2), true);
  }
}

/** Likewise, but only the rows within the clip. */
export function stampRows(
  { words: surface, width, clipTop, clipBottom }: DrawTarget,
  pen: number,
  { words, left, top }: Stamp,
  light: number,
): void {
  const corner = (pen + Math.imul(top, width) + left) | 0;
  const first = Math.imul(clipTop, width);
  const end = Math.imul(clipBottom, width);
  const lights = Math.imul(light, 0x01010101);
  for (let at = 0; at < words.length; at = (at + 2) | 0) {
    const place = words[at];
    const offset = (corner + Math.imul(place >> 16, width) + (place & 0xffff)) | 0;
    if (offset < first || offset >= end) continue;
    const old = surface.getInt32(offset, true);
    surface.setInt32(offset, old ^ ((old ^ lights) & words[(at + 1) | 0]), true);
  }
}

/** As `stampCrisp`, for any coverages. */
export function stampSmooth(
  { pixels, words: surface, width }: DrawTarget,
  pen: number,
  { words, left, top }: Stamp,
  light: number,
): void {
  const corner = (pen + Math.imul(top, width) + left) | 0;
  for (let at = 0, end = words.length | 0; at < end; at = (at + 2) | 0) {
    const place = words[at];
    const offset = (corner + Math.imul(place >> 16, width) + (place & 0xffff)) | 0;
    let coverages = words[(at + 1) | 0];
    // Text nearly always has a dark ground, where four pixels can be written at once.
    if (surface.getInt32(offset, true) === 0) {
      surface.setInt32(offset, light === 255 ? coverages : dimmed(coverages, light), true);
      continue;
    }
    for (let index = offset; coverages !== 0; index++, coverages >>>= 8) {
      blendPixel(pixels, index, light, coverages & 255, 'over');
    }
  }
}

/** Draws what lies within the clip of a stamp, with its pen on `x`, `y`. */
export function stampClipped(
  plane: DrawTarget,
  x: number,
  y: number,
  stamp: Stamp,
  light: number,
): void {
  const { pixels, width, clipLeft, clipTop, clipRight, clipBottom } = plane;
  const { words } = stamp;
  const left = (x + stamp.left) | 0;
  const top = (y + stamp.top) | 0;
  for (let at = 0; at < words.length; at += 2) {
    const row = top + (words[at] >> 16);
    if (row < clipTop || row >= clipBottom) continue;
    let column = left + (words[at] & 0xffff);
    for (
      let coverages = words[at + 1];
      coverages !== 0;
      column++, coverages = (coverages >> 8) & 0xffffff
    ) {
      if ((coverages & 255) === 0 || column < clipLeft || column >= clipRight) continue;
      blendPixel(pixels, (Math.imul(row, width) + column) | 0, light, coverages & 255, 'over');
    }
  }
}

/** Likewise, with each pixel as a square. */
export function stampScaled(
  plane: DrawTarget,
  x: number,
  y: number,
  stamp: Stamp,
  scale: number,
  light: number,
): void {
  const { pixels, width, clipLeft, clipTop, clipRight, clipBottom } = plane;
  const left = x + stamp.left * scale;
  const top = y + stamp.top * scale;
  const { words } = stamp;
  for (let at = 0; at < words.length; at += 2) {
    const row = top + (words[at] >> 16) * scale;
    const first = Math.max(row, clipTop) * width;
    const last = Math.min(row + scale, clipBottom) * width;
    let column = left + (words[at] & 0xffff) * scale;
    for (let coverages = words[at + 1]; coverages !== 0 && first < last; ) {
      // Neighbours of one coverage make one run.
      const coverage = coverages & 255;
      const start = Math.max(column, clipLeft);
      for (; coverages !== 0 && (coverages & 255) === coverage; coverages >>>= 8) column += scale;
      const end = Math.min(column, clipRight);
      if (coverage === 0 || start >= end) continue;
      for (let index = first; index < last; index += width) {
        blendRun(pixels, (index + start) | 0, (index + end) | 0, light, coverage, 'over');
      }
    }
  }
}

/** Each of four coverages times `light / 255`, rounded, two at a time. */
function dimmed(coverages: number, light: number): number {
  const even = (Math.imul(coverages & 0xff00ff, light) + 0x800080) | 0;
  const odd = (Math.imul((coverages >>> 8) & 0xff00ff, light) + 0x800080) | 0;
  const evenLights = ((even + ((even >>> 8) & 0xff00ff)) >>> 8) & 0xff00ff;
  return evenLights | ((odd + ((odd >>> 8) & 0xff00ff)) & 0xff00ff00);
}
