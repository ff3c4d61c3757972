// What the readers of all bitmap formats give, and how that becomes a font.
import type { Font } from '@oledkit/core';
import { quote, warnOnce } from '@oledkit/core/internal';
import { loadDirections, readsRightToLeft } from '../directions.js';
import { drawsNothing } from '../font-error.js';
import { type Bitmap, BitmapFont } from './bitmap-font.js';
import { asciiOnly, type Charset, findCharset, unicode } from './charsets.js';

/** Decodes a glyph. It never throws, and gives undefined for a damaged one. */
export type StoredGlyph = () => Bitmap | undefined;

export interface BitmapFile {
  readonly ascent: number;
  readonly descent: number;
  /** As the file has it, such as `ISO8859-2`. Undefined stands for Unicode. */
  readonly charset: string | undefined;
  /** By code in that charset. */
  readonly glyphs: ReadonlyMap<number, StoredGlyph>;
}

/** A glyph's place and size, as its file states them. */
export type GlyphBox = Omit<Bitmap, 'pixels'>;
/** Whether a pixel is lit, counted from the top left of the box. */
export type LitTest = (x: number, y: number) => boolean;

/** No size, offset or advance may pass this many pixels. */
export const LARGEST_LENGTH: number = 1024;

/** `chosen` overrides the charset that the file names. */
export async function bitmapFont(file: BitmapFile, name: string, chosen?: Charset): Promise<Font> {
  const { ascent, descent, charset, glyphs } = file;
  if (!hasInk(glyphs.values())) throw drawsNothing(name, 'all its glyphs are blank');
  const toUnicode = chosen ?? (charset ? (findCharset(charset) ?? asciiOnly) : unicode);
  const byCodePoint = new Map<number, StoredGlyph>();
  for (const [code, glyph] of glyphs) {
    const codePoint = toUnicode(code);
    if (codePoint !== undefined) byCodePoint.set(codePoint, glyph);
  }
  if (toUnicode === asciiOnly && byCodePoint.size < glyphs.size) {
    warnOnce(
      `Only ASCII is taken from ${name}, as its charset ${quote(charset)} is unknown. ` +
        `Pass the true one as charset, or 'unicode' to take its codes as they are.`,
    );
  }
  const twoWay = [...byCodePoint.keys()].some(readsRightToLeft);
  return new BitmapFont(
    { ascent, descent, bitmapFor: (codePoint) => byCodePoint.get(codePoint)?.() },
    twoWay ? await loadDirections() : undefined,
  );
}

function hasInk(glyphs: Iterable<StoredGlyph>): boolean {
  for (const glyph of glyphs) if (glyph()?.width) return true;
  return false;
}

/** Reads rows that start `rowBits` apart, first pixel in the high bit. */
export function packedRows(bytes: Uint8Array, offset: number, rowBits: number): LitTest {
  return (x: number, y: number): boolean => {
    const bit = y * rowBits + x;
    return (bytes[offset + (bit >> 3)] & (0x80 >> (bit & 7))) !== 0;
  };
}

/** Decodes a glyph, without the blank rows and columns round it. */
export function trimmedBitmap(box: GlyphBox, isLit: LitTest): Bitmap {
  const { advance } = box;
  let [left, top, right, bottom] = [box.width, box.height, 0, 0];
  for (let y = 0; y < box.height; y++) {
    for (let x = 0; x < box.width; x++) {
      if (!isLit(x, y)) continue;
      [left, right] = [Math.min(left, x), Math.max(right, x + 1)];
      [top, bottom] = [Math.min(top, y), y + 1];
    }
  }
  if (right === 0) return blankBitmap(advance);
  const width = right - left;
  const height = bottom - top;
  const pixels = new Uint8Array(width * height).map((_, index): number =>
    isLit(left + (index % width), top + Math.floor(index / width)) ? 255 : 0,
  );
  return { width, height, left: box.left + left, top: box.top + top, pixels, advance };
}

export function blankBitmap(advance: number): Bitmap {
  return { width: 0, height: 0, left: 0, top: 0, pixels: new Uint8Array(), advance };
}

/** The least line that holds all these glyphs, for a file that states none. */
export function lineAround(boxes: Iterable<GlyphBox>): { ascent: number; descent: number } {
  let [ascent, descent] = [0, 0];
  for (const { top, height } of boxes) {
    if (height > 0) [ascent, descent] = [Math.max(ascent, -top), Math.max(descent, top + height)];
  }
  return { ascent, descent };
}
