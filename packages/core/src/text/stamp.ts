// A glyph or a line made ready to draw: only its lit parts, four pixels to a 32-bit word.
import type { DrawTarget } from '../draw-target.js';
import { blendPixel } from '../drawing/blitter.js';
import type { Box } from '../drawing/coordinates.js';
import type { GlyphMask } from './font.js';

/** The box is that of the lit pixels, from the pen. It is all zeros if there are none. */
export interface Stamp extends Box {
  /**
   * Pairs of a place and four coverages, the left pixel lowest. A place is `row << 16 | column`,
   * from the box's corner.
   */
  readonly words: Int32Array;
}

/** What has stamps, once it has been drawn. */
export interface Stamped {
  crisp: Stamp | undefined;
  smooth: Stamp | undefined;
}

export const PIXELS_A_WORD: number = 4;
const NO_STAMP: Stamp = { left: 0, top: 0, right: 0, bottom: 0, words: new Int32Array(0) };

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
  return {
    left: (mask.left + left) | 0,
    top: (mask.top + top) | 0,
    right: (mask.left + right) | 0,
    bottom: (mask.top + bottom) | 0,
    words: new Int32Array(words),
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
  return {
    left: box.left | 0,
    top: box.top | 0,
    right: box.right | 0,
    bottom: box.bottom | 0,
    words,
  };
}

function placeOf(column: number, row: number): number {
  return (row << 16) | column;
}

/** Draws a stamp whose coverages are all 0 or 255, unclipped. `corner` is an index of the pixels. */
export function stampCrisp(
  { words: surface, width }: DrawTarget,
  corner: number,
  { words }: Stamp,
  light: number,
): void {
  const lights = Math.imul(light, 0x01010101);
  for (let at = 0, end = words.length | 0; at < end; at = (at + 2) | 0) {
    const place = words[at];
    const offset = (corner + Math.imul(place >> 16, width) + (place & 0xffff)) | 0;
    const old = surface.getInt32(offset, true);
    surface.setInt32(offset, old ^ ((old ^ lights) & words[(at + 1) | 0]), true);
  }
}

/** Likewise, for any coverages. */
export function stampSmooth(
  { pixels, words: surface, width }: DrawTarget,
  corner: number,
  { words }: Stamp,
  light: number,
): void {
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

/** Each of four coverages times `light / 255`, rounded, two at a time. */
function dimmed(coverages: number, light: number): number {
  const even = (Math.imul(coverages & 0xff00ff, light) + 0x800080) | 0;
  const odd = (Math.imul((coverages >>> 8) & 0xff00ff, light) + 0x800080) | 0;
  const evenLights = ((even + ((even >>> 8) & 0xff00ff)) >>> 8) & 0xff00ff;
  return evenLights | ((odd + ((odd >>> 8) & 0xff00ff)) & 0xff00ff00);
}
