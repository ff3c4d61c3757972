// A glyph made ready to draw: only its lit parts, four pixels to a 32-bit word.
import type { DrawTarget } from '../draw-target.js';
import { blendPixel } from '../drawing/blitter.js';
import type { GlyphMask } from './font.js';

const PIXELS_A_WORD: number = 4;
/**
 * A part is a strip four pixels wide: its top row and left column from the pen, and its height.
 * Then comes a word of coverages for each row, the left pixel lowest.
 */
const HEADER_LENGTH: number = 3;
/** A stamp is several times the size of its mask, which only pays for a small glyph. */
const MOST_PIXELS: number = 64 * 64;

const stamps: WeakMap<GlyphMask, Int32Array> = new WeakMap();

export function hasStamp({ width, height }: GlyphMask): boolean {
  return width * height <= MOST_PIXELS;
}

/** A mask's parts, which live as long as its font keeps the mask. */
export function stampOf(mask: GlyphMask): Int32Array {
  let stamp = stamps.get(mask);
  if (stamp === undefined) {
    stamp = partsOf(mask);
    stamps.set(mask, stamp);
  }
  return stamp;
}

function partsOf({ width, height, left, top, pixels }: GlyphMask): Int32Array {
  const parts: number[] = [];
  // Strips that start in step stay clear of a narrow glyph's neighbour. One that overlapped it
  // would make the neighbour's read wait for this write.
  for (let column = 0; column < width; column += PIXELS_A_WORD) {
    const rows: number[] = [];
    for (let row = 0; row < height; row++) {
      let coverages = 0;
      for (let lane = 0; lane < PIXELS_A_WORD && column + lane < width; lane++) {
        coverages |= pixels[row * width + column + lane] << (8 * lane);
      }
      rows.push(coverages);
    }
    while (rows.at(-1) === 0) rows.pop();
    const first = rows.findIndex(Boolean);
    if (first >= 0)
      parts.push(top + first, left + column, rows.length - first, ...rows.slice(first));
  }
  return new Int32Array(parts);
}

/** Whether stamps may be drawn anywhere in a box of surface pixels. Right and bottom are excluded. */
export function canStamp(
  target: DrawTarget,
  left: number,
  top: number,
  right: number,
  bottom: number,
): boolean {
  return (
    left >= target.clipLeft &&
    top >= target.clipTop &&
    right <= target.clipRight &&
    bottom <= target.clipBottom &&
    // A word may reach past its glyph, changing nothing there, but not past the surface's end.
    (bottom - 1) * target.width + right + PIXELS_A_WORD <= target.height * target.width
  );
}

/** Draws the parts from `first` up to `end`, whose coverages are all 0 or 255. `pen` is an index. */
export function stampCrisp(
  { words, width }: DrawTarget,
  pen: number,
  parts: Int32Array,
  first: number,
  end: number,
  light: number,
): void {
  const lights = Math.imul(light, 0x01010101);
  for (let at = first; at < end; ) {
    let offset = (pen + Math.imul(parts[at], width) + parts[(at + 1) | 0]) | 0;
    const partEnd = (at + HEADER_LENGTH + parts[(at + 2) | 0]) | 0;
    for (at = (at + HEADER_LENGTH) | 0; at < partEnd; at++, offset = (offset + width) | 0) {
      const old = words.getInt32(offset, true);
      words.setInt32(offset, old ^ ((old ^ lights) & parts[at]), true);
    }
  }
}

/** Draws a glyph of any coverages in full light. */
export function stampSmooth(
  { pixels, words, width }: DrawTarget,
  pen: number,
  parts: Int32Array,
): void {
  for (let at = 0; at < parts.length; ) {
    let offset = (pen + Math.imul(parts[at], width) + parts[(at + 1) | 0]) | 0;
    const partEnd = (at + HEADER_LENGTH + parts[(at + 2) | 0]) | 0;
    for (at = (at + HEADER_LENGTH) | 0; at < partEnd; at++, offset = (offset + width) | 0) {
      let coverages = parts[at];
      // On a dark ground, which text nearly always has, the light is the coverage.
      if (words.getInt32(offset, true) === 0) {
        words.setInt32(offset, coverages, true);
        continue;
      }
      for (let index = offset; coverages !== 0; index++, coverages >>>= 8) {
        blendPixel(pixels, index, 255, coverages & 255, 'over');
      }
    }
  }
}
