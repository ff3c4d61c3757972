// The form in which bundled fonts ship. Every program pays about 10 µs at its start for each
// kilobyte of source, so glyphs are compressed, each on its own, and unpacked when first drawn.
//
// A glyph is a list of bits, range coded with the fixed odds of `GLYPH_ODDS`:
// - 8 bits name a model, an earlier glyph that it resembles, as "e" is for "é";
// - its advance and four edges follow, as steps from the model's;
// - then its pixels, whose odds depend on the pixels around them and on the model's;
// - last, in a smooth face, come its shades (see shading.ts).
import type { Font } from '@oledkit/core';
import { type Bitmap, BitmapFont, type BitmapSource } from './bitmap-font.js';

/** A glyph's advance, then its left, top, right and bottom edges from the pen. */
export type Measures = readonly number[];

export interface PackedFont {
  readonly ascent: number;
  readonly descent: number;
  /** Stands in for the measures of the model, when a glyph has none. */
  readonly usual: Measures;
  /** Pages of `PAGE_SIZE` code points: a `pageMark`, then the glyphs with a space between them. */
  readonly glyphs: string;
}

/** Gives a glyph's next bit. `context` is the index of its odds. */
export type BitSource = (context: number) => number;

/** Makes the smooth pixels of a glyph whose crisp ones have been read. It may read more bits. */
export type Shading = (bitmap: Bitmap, bit: BitSource, model: Bitmap | undefined) => Uint8Array;

export const PAGE_SIZE: number = 64;
/** Digits are the characters from "#" to "~" but the backslash, so none needs an escape. */
export const BASE: number = 91;
const FIRST_DIGIT: number = 0x23;
const BACKSLASH: number = 0x5c;
/** The range is kept above this, so that the longest odds still split it. */
export const SMALLEST_RANGE: number = 1 << 16;

/** A model number below this is an ASCII code, or 0 for none. From here on it counts backwards. */
export const FIRST_RELATIVE_MODEL: number = 128;
export const MODEL_BITS: number = 8;
const MEASURE_CONTEXTS: number = 1 << MODEL_BITS;
const CONTEXTS_A_MEASURE: number = 16;
const PIXEL_CONTEXTS: number = MEASURE_CONTEXTS + 10 * CONTEXTS_A_MEASURE;
const MODELLED_PIXEL_CONTEXTS: number = PIXEL_CONTEXTS + (1 << 10);
export const CONTEXT_COUNT: number = MODELLED_PIXEL_CONTEXTS + (1 << 9);
/** Taller glyphs have thicker strokes, and so odds of their own. */
const TALLEST_SMALL_GLYPH: number = 10;

export function packedFont(packed: PackedFont, odds: string, shading?: Shading): Font {
  return new BitmapFont(unpacking(packed, odds, shading));
}

export function unpacking(
  { ascent, descent, usual, glyphs }: PackedFont,
  odds: string,
  shading?: Shading,
): BitmapSource {
  const pages = new Map<number, string[]>();
  const bitmaps = new Map<number, Bitmap>();
  function bitmapFor(codePoint: number): Bitmap | undefined {
    const page = Math.floor(codePoint / PAGE_SIZE);
    if (!pages.has(page)) pages.set(page, readPage(glyphs, page));
    const digits = pages.get(page)?.[codePoint % PAGE_SIZE];
    if (digits && !bitmaps.has(codePoint)) {
      bitmaps.set(
        codePoint,
        readGlyph(rangeDecoder(digits, odds), codePoint, usual, bitmapFor, shading),
      );
    }
    return bitmaps.get(codePoint);
  }
  return { ascent, descent, bitmapFor, isSmooth: shading !== undefined };
}

export function pageMark(page: number): string {
  return `!${page}!`;
}

function readPage(glyphs: string, page: number): string[] {
  const mark = pageMark(page);
  const start = glyphs.indexOf(` ${mark}`) + 1;
  if (start === 0) return [];
  return glyphs.slice(start + mark.length, glyphs.indexOf(' !', start)).split(' ');
}

export function digitCharacter(digit: number): string {
  const code = FIRST_DIGIT + digit;
  return String.fromCharCode(code < BACKSLASH ? code : code + 1);
}

/** Past the end of the string, digits are 0. */
function digitAt(digits: string, index: number): number {
  if (index >= digits.length) return 0;
  const code = digits.charCodeAt(index);
  return code - FIRST_DIGIT - (code > BACKSLASH ? 1 : 0);
}

/** How much of a range goes to a 0 bit. Squares give fine steps at long odds. */
export function zeroPart(range: number, oddsDigit: number): number {
  const zero = (oddsDigit + 1) * (oddsDigit + 1);
  return Math.floor((range * zero) / (zero + (BASE - oddsDigit) * (BASE - oddsDigit)));
}

function rangeDecoder(digits: string, odds: string): BitSource {
  let next = 0;
  let range = 1;
  let value = 0;
  return (context): number => {
    for (; range < SMALLEST_RANGE; range *= BASE) value = value * BASE + digitAt(digits, next++);
    const split = zeroPart(range, digitAt(odds, context));
    if (value < split) {
      range = split;
      return 0;
    }
    value -= split;
    range -= split;
    return 1;
  };
}

export function modelCodePoint(model: number, codePoint: number): number {
  return model < FIRST_RELATIVE_MODEL ? model : codePoint - 1 - (model - FIRST_RELATIVE_MODEL);
}

export function measuresOf({ advance, left, top, width, height }: Bitmap): Measures {
  return [advance, left, top, left + width, top + height];
}

/** The one statement of a glyph's layout: the packer runs it too, to learn each bit's context. */
export function readGlyph(
  bit: BitSource,
  codePoint: number,
  usual: Measures,
  bitmapFor: (codePoint: number) => Bitmap | undefined,
  shading: Shading | undefined,
): Bitmap {
  let path = 1;
  while (path < 1 << MODEL_BITS) path = 2 * path + bit(path);
  const modelNumber = path - (1 << MODEL_BITS);
  const model = modelNumber === 0 ? undefined : bitmapFor(modelCodePoint(modelNumber, codePoint));
  const [advance, left, top, right, bottom] = (model ? measuresOf(model) : usual).map(
    (measure, index): number =>
      measure + readStep(bit, MEASURE_CONTEXTS + (model ? index + 5 : index) * CONTEXTS_A_MEASURE),
  );
  const width = right - left;
  const height = bottom - top;
  const bitmap = { width, height, left, top, pixels: new Uint8Array(width * height), advance };
  readPixels(bit, bitmap, model);
  if (shading === undefined) return bitmap;
  let shades: Uint8Array | undefined;
  return {
    ...bitmap,
    // They are read on first use, which on a 1-bit panel is never.
    get shades(): Uint8Array {
      shades ??= shading(bitmap, bit, model);
      return shades;
    },
  };
}

/** A 0 for no step. Else a 1, a bit that is 1 for minus, a 1 for each pixel past the first, a 0. */
function readStep(bit: BitSource, firstContext: number): number {
  if (!bit(firstContext)) return 0;
  const minus = bit(firstContext + 1);
  let size = 1;
  while (bit(firstContext + minus + 2 * Math.min(size, CONTEXTS_A_MEASURE / 2 - 1))) size++;
  return minus ? -size : size;
}

/** This runs before the engine has warmed up, when each call costs more than the sums round it. */
function readPixels(bit: BitSource, bitmap: Bitmap, model: Bitmap | undefined): void {
  const { width, height, left, top, pixels } = bitmap;
  const tall = height > TALLEST_SMALL_GLYPH ? 1 : 0;
  for (let y = 0, index = 0; y < height; y++) {
    // Each holds the latest pixels of a row as bits, the rightmost lowest.
    let row = 0;
    let above = 2 * litAt(bitmap, left, top + y - 1) + litAt(bitmap, left + 1, top + y - 1);
    let modelRow = model ? 2 * litAt(model, left - 1, top + y) + litAt(model, left, top + y) : 0;
    for (let x = 0; x < width; x++, index++) {
      above = 2 * (above & 7) + (y > 0 && x + 2 < width ? pixels[index - width + 2] & 1 : 0);
      let context = (above & 0b1110) | (row & 1);
      if (model) {
        modelRow = 2 * (modelRow & 3) + litAt(model, left + x + 1, top + y);
        context |= (modelRow << 4) | (litAt(model, left + x, top + y - 1) << 7);
        context = MODELLED_PIXEL_CONTEXTS + (context | (litAt(model, left + x, top + y + 1) << 8));
      } else {
        const twoAbove = y > 1 ? pixels[index - 2 * width] & 1 : 0;
        context |= ((row & 2) << 3) | ((above & 1) << 5) | (twoAbove << 6);
        context |= (x === width - 1 ? 1 << 7 : 0) | (y === 0 ? 1 << 8 : 0) | (tall << 9);
        context += PIXEL_CONTEXTS;
      }
      row = 2 * (row & 1) + bit(context);
      pixels[index] = 255 * (row & 1);
    }
  }
}

/** 1 if the pixel at `x`, `y` from the pen is lit, else 0. */
export function litAt({ width, height, left, top, pixels }: Bitmap, x: number, y: number): number {
  const inside = x >= left && x < left + width && y >= top && y < top + height;
  return inside ? pixels[(y - top) * width + x - left] & 1 : 0;
}
