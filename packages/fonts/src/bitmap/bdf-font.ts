import type { Font } from '@oledkit/core';
import { decodeText } from '@oledkit/core/internal';
import { loadDirections, readsRightToLeft } from '../directions.js';
import { tooLarge } from '../font-error.js';
import { type Bitmap, BitmapFont } from './bitmap-font.js';
import { asciiOnly, type Charset, findCharset, unicode } from './charsets.js';
import { type BdfGlyph, bitmapOf, parseBdf } from './parse-bdf.js';

/** GNU Unifont, with every character of the basic plane, comes to about 10 MB. */
const LARGEST_BDF_BYTES: number = 32 * 1024 * 1024;
/** Enough to see past the comments that some fonts put first. */
const SNIFFED_BYTES: number = 16 * 1024;

export function isBdf(bytes: Uint8Array): boolean {
  return /^[ \t]*STARTFONT\b/m.test(decodeText(bytes.subarray(0, SNIFFED_BYTES)));
}

/** `chosen` overrides the charset that the file names. */
export async function bdfFont(bytes: Uint8Array, name: string, chosen?: Charset): Promise<Font> {
  if (bytes.length > LARGEST_BDF_BYTES) throw tooLarge(name, LARGEST_BDF_BYTES);
  const { ascent, descent, charset, glyphs } = parseBdf(decodeText(bytes), name);
  const toUnicode = chosen ?? (charset ? (findCharset(charset) ?? asciiOnly) : unicode);
  const byCodePoint = new Map<number, BdfGlyph>();
  for (const [code, glyph] of glyphs) {
    const codePoint = toUnicode(code);
    if (codePoint !== undefined) byCodePoint.set(codePoint, glyph);
  }
  const bitmapFor = (codePoint: number): Bitmap | undefined => {
    const glyph = byCodePoint.get(codePoint);
    return glyph && bitmapOf(glyph);
  };
  const twoWay = [...byCodePoint.keys()].some(readsRightToLeft);
  return new BitmapFont(
    { ascent, descent, bitmapFor },
    twoWay ? await loadDirections() : undefined,
  );
}
