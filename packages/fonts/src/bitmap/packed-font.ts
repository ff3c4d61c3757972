// The form in which bundled fonts ship. A glyph is decoded only when it is first drawn.
import type { Font } from '@oledkit/core';
import { type Bitmap, BitmapFont } from './bitmap-font.js';

export interface PackedFont {
  readonly ascent: number;
  readonly descent: number;
  /** The characters that the font has, as pairs of a first code point and a count. */
  readonly ranges: readonly number[];
  /**
   * The glyphs in that order, with a space between them. Each character is a digit of six bits:
   * advance, width, height, left and top, then the rows, unpadded, first pixel in the high bit.
   */
  readonly glyphs: string;
}

/** The code of digit 0. The 64 characters from here hold no space and no quote. */
export const FIRST_DIGIT: number = 0x30;
export const BITS_A_DIGIT: number = 6;
/** Added to `left` and `top`, which may be negative. */
export const OFFSET_BIAS: number = 32;
const HEADER_DIGITS: number = 5;

export function packedFont({ ascent, descent, ranges, glyphs }: PackedFont): Font {
  let records: readonly string[] | undefined;
  const bitmapFor = (codePoint: number): Bitmap | undefined => {
    records ??= glyphs.split(' ');
    let before = 0;
    for (let index = 0; index < ranges.length && ranges[index] <= codePoint; index += 2) {
      const offset = codePoint - ranges[index];
      if (offset < ranges[index + 1]) return unpackGlyph(records[before + offset]);
      before += ranges[index + 1];
    }
    return undefined;
  };
  return new BitmapFont({ ascent, descent, bitmapFor });
}

function unpackGlyph(record: string): Bitmap {
  const digit = (index: number): number => record.charCodeAt(index) - FIRST_DIGIT;
  const width = digit(1);
  const height = digit(2);
  const pixels = new Uint8Array(width * height);
  for (let index = 0; index < pixels.length; index++) {
    const bits = digit(HEADER_DIGITS + Math.floor(index / BITS_A_DIGIT));
    if ((bits >> (BITS_A_DIGIT - 1 - (index % BITS_A_DIGIT))) & 1) pixels[index] = 255;
  }
  const left = digit(3) - OFFSET_BIAS;
  const top = digit(4) - OFFSET_BIAS;
  return { width, height, left, top, pixels, advance: digit(0) };
}
