// A glyph made ready to draw: only its lit parts, four pixels to a 32-bit word.
import type { DrawTarget } from '../draw-target.js';
import { blendPixel } from '../drawing/blitter.js';
import type { Box } from '../drawing/coordinates.js';
import type { GlyphMask } from './font.js';

/** The box is that of the lit pixels, from the pen. It is empty for a blank glyph. */
export interface Stamp extends Box {
  /**
   * Strips four pixels wide. Each is its top row and left column from the pen, its height, and then
   * a word of coverages for each row, the left pixel lowest.
   */
  readonly strips: Int32Array;
}

export const PIXELS_A_WORD: number = 4;
const HEADER_LENGTH: number = 3;

export function stampOf(mask: GlyphMask): Stamp {
  const { width, height, pixels } = mask;
  const strips: number[] = [];
  const left = firstLitColumn(mask);
  let [top, right, bottom] = [height, 0, 0];
  // Strips that start in step stay clear of a narrow glyph's neighbour. One that overlapped it
  // would make the neighbour's read wait for this write.
  for (let column = left; column < width; column += PIXELS_A_WORD) {
    const rows: number[] = [];
    let lanes = 0;
    for (let row = 0; row < height; row++) {
      let coverages = 0;
      for (let lane = 0; lane < PIXELS_A_WORD && column + lane < width; lane++) {
        coverages |= pixels[row * width + column + lane] << (8 * lane);
      }
      rows.push(coverages);
      lanes |= coverages;
    }
    if (lanes === 0) continue;
    const first = rows.findIndex(Boolean);
    const end = rows.findLastIndex(Boolean) + 1;
    strips.push(mask.top + first, mask.left + column, end - first, ...rows.slice(first, end));
    right = column + PIXELS_A_WORD - (Math.clz32(lanes) >> 3);
    top = Math.min(top, first);
    bottom = Math.max(bottom, end);
  }
  if (strips.length === 0)
    return { left: 0, top: 0, right: 0, bottom: 0, strips: new Int32Array(0) };
  return {
    left: (mask.left + left) | 0,
    top: (mask.top + top) | 0,
    right: (mask.left + right) | 0,
    bottom: (mask.top + bottom) | 0,
    strips: new Int32Array(strips),
  };
}

function firstLitColumn({ width, pixels }: GlyphMask): number {
  for (let column = 0; column < width; column++) {
    for (let at = column; at < pixels.length; at += width) if (pixels[at] !== 0) return column;
  }
  return width;
}

/** Draws strips whose coverages are all 0 or 255, unclipped. `pen` is an index of the pixels. */
export function stampCrisp(
  { words, width }: DrawTarget,
  pen: number,
  strips: Int32Array,
  light: number,
): void {
  const lights = Math.imul(light, 0x01010101);
  for (let at = 0, end = strips.length | 0; at < end; ) {
    let offset = (pen + Math.imul(strips[at], width) + strips[(at + 1) | 0]) | 0;
    const stripEnd = (at + HEADER_LENGTH + strips[(at + 2) | 0]) | 0;
    for (at = (at + HEADER_LENGTH) | 0; at < stripEnd; at++, offset = (offset + width) | 0) {
      const old = words.getInt32(offset, true);
      words.setInt32(offset, old ^ ((old ^ lights) & strips[at]), true);
    }
  }
}

/** Likewise, for any coverages. */
export function stampSmooth(
  { pixels, words, width }: DrawTarget,
  pen: number,
  strips: Int32Array,
  light: number,
): void {
  for (let at = 0, end = strips.length | 0; at < end; ) {
    let offset = (pen + Math.imul(strips[at], width) + strips[(at + 1) | 0]) | 0;
    const stripEnd = (at + HEADER_LENGTH + strips[(at + 2) | 0]) | 0;
    for (at = (at + HEADER_LENGTH) | 0; at < stripEnd; at++, offset = (offset + width) | 0) {
      let coverages = strips[at];
      // Text nearly always has a dark ground, where four pixels can be written at once.
      if (words.getInt32(offset, true) === 0) {
        words.setInt32(offset, light === 255 ? coverages : dimmed(coverages, light), true);
        continue;
      }
      for (let index = offset; coverages !== 0; index++, coverages >>>= 8) {
        blendPixel(pixels, index, light, coverages & 255, 'over');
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
