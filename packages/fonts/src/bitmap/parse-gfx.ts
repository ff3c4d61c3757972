// A font of Adafruit's GFX library for Arduino: a C header with a GFXfont and its two arrays.
import { decodeText, MEBIBYTE, quote } from '@oledkit/core/internal';
import { type Declaration, readDeclarations, type Value } from '../files/c-source.js';
import { damaged, fontError, noSuchFace, tooLarge } from '../font-error.js';
import {
  type BitmapFile,
  type GlyphBox,
  LARGEST_LENGTH,
  lineAround,
  packedRows,
  type StoredGlyph,
  trimmedBitmap,
} from './bitmap-file.js';
import type { Bitmap } from './bitmap-font.js';

/** A font of all CJK at 16 pixels comes to about 5 MB as source. */
const LARGEST_GFX_BYTES: number = 16 * MEBIBYTE;
/** Enough to see past a licence. */
const SNIFFED_BYTES: number = 16 * 1024;

export function isCSource(bytes: Uint8Array): boolean {
  const head = decodeText(bytes.subarray(0, SNIFFED_BYTES));
  return /\b(uint8_t|unsigned char|const char|PROGMEM|GFXglyph|GFXfont)\b/.test(head);
}

/** `face` picks one of several fonts in the file. */
export function parseGfx(bytes: Uint8Array, name: string, face: number): BitmapFile {
  if (bytes.length > LARGEST_GFX_BYTES) throw tooLarge(name, LARGEST_GFX_BYTES);
  const declarations = readDeclarations(decodeText(bytes));
  const [bitmapsName, glyphsName, first, last, lineHeight] = findFont(declarations, name, face);
  if (!isCode(first) || !isCode(last) || !isLength(lineHeight)) {
    throw damaged(name, 'its GFXfont lacks a first code, a last code or a line height');
  }
  const arrayNamed = (wanted: Value): readonly Value[] => {
    const found = declarations.find(({ words }): boolean => words.includes(wanted as string));
    if (found?.values) return found.values;
    const reason = `its GFXfont needs the array ${quote(wanted)}. Put that in the same file.`;
    throw fontError('INVALID_FONT', name, reason);
  };
  const bitmaps = arrayNamed(bitmapsName);
  if (!bitmaps.every(isLength)) throw damaged(name, `${quote(bitmapsName)} holds more than bytes`);
  const data = Uint8Array.from(bitmaps);
  const boxes: GlyphBox[] = [];
  const glyphs = new Map<number, StoredGlyph>();
  // Some converters list one glyph fewer than the range holds, and some fonts many more.
  const listed = arrayNamed(glyphsName).slice(0, Math.max(0, last - first + 1));
  for (const [index, entry] of listed.entries()) {
    const { start, ...box } = readGlyph(entry, data.length, `glyph ${first + index}`, name);
    // A gap in the range is filled with zeros.
    if (box.advance === 0 && box.width === 0) continue;
    boxes.push(box);
    glyphs.set(first + index, (): Bitmap => trimmedBitmap(box, packedRows(data, start, box.width)));
  }
  const { ascent, descent } = lineAround(boxes);
  const below = lineHeight > 0 ? Math.max(0, lineHeight - ascent) : descent;
  return { ascent, descent: below, charset: undefined, glyphs };
}

function findFont(
  declarations: readonly Declaration[],
  name: string,
  face: number,
): readonly Value[] {
  if (declarations.some(({ values }): boolean => !values)) throw damaged(name, 'it is cut off');
  const fonts = declarations.filter(({ words }): boolean => words.includes('GFXfont'));
  if (fonts.length === 0) {
    const reason =
      'it is C source with no GFXfont. Of Arduino fonts, only those for Adafruit GFX load; ' +
      'for a u8g2 font, use its BDF file.';
    throw fontError('INVALID_FONT', name, reason);
  }
  if (face >= fonts.length) throw noSuchFace(name, face, fonts.length);
  return fonts[face].values as readonly Value[];
}

function readGlyph(
  entry: Value,
  dataBytes: number,
  glyph: string,
  name: string,
): GlyphBox & { start: number } {
  const [start, ...lengths] = Array.isArray(entry) ? entry : [];
  const [width, height, advance, left, top] = lengths;
  const isWhole = lengths.length === 5 && lengths.every(isLength);
  if (!isWhole || !(Math.min(start, width, height, advance) >= 0)) {
    throw damaged(name, `${glyph} is not the six numbers of a GFXglyph`);
  }
  // Some converters drop the last glyph's last byte, if that is not full.
  if (width * height > 0 && start + Math.floor((width * height) / 8) > dataBytes) {
    throw damaged(name, `${glyph} lies past the end of the bitmaps`);
  }
  return { start, width, height, advance, left, top };
}

function isLength(value: Value | undefined): value is number {
  return typeof value === 'number' && Math.abs(value) <= LARGEST_LENGTH;
}

function isCode(value: Value | undefined): value is number {
  return typeof value === 'number' && value >= 0;
}
