// Bitmaps inside a TrueType file, with one set, or strike, for each size (OpenType 1.9, "EBLC" and
// "EBDT"). Apple's "bloc" and "bdat" are the same.
import { unlessCutOff, viewOf } from '../files/bytes.js';
import type { Tables } from '../files/sfnt.js';
import { type GlyphBox, type LitTest, packedRows, trimmedBitmap } from './bitmap-file.js';
import type { Bitmap } from './bitmap-font.js';

export interface Strike {
  /** Pixels an em. */
  readonly size: number;
  /** Bits a pixel. */
  readonly depth: number;
  readonly ascent: number;
  readonly descent: number;
  /** Where its record starts in the table of locations. */
  readonly record: number;
}

/** A strike's glyph by its number. Undefined if it is absent or damaged. */
export type StrikeGlyphs = (glyph: number) => Bitmap | undefined;

/** Where a glyph's data lies, and in which form. */
interface Location {
  readonly imageFormat: number;
  readonly start: number;
  readonly end: number;
  /** Given where all glyphs of a range share one. */
  readonly box?: GlyphBox;
}

interface Picture {
  readonly box: GlyphBox;
  readonly isLit: LitTest;
}

const RECORD_BYTES: number = 48;
const SMALL_METRICS_BYTES: number = 5;
const BIG_METRICS_BYTES: number = 8;
/** By image format: the bytes before the pixels or the components, and how those are laid out. */
const IMAGE_FORMATS: Readonly<Record<number, readonly [number, 'bytes' | 'bits' | 'parts']>> = {
  1: [SMALL_METRICS_BYTES, 'bytes'],
  2: [SMALL_METRICS_BYTES, 'bits'],
  5: [0, 'bits'],
  6: [BIG_METRICS_BYTES, 'bytes'],
  7: [BIG_METRICS_BYTES, 'bits'],
  8: [SMALL_METRICS_BYTES + 1, 'parts'],
  9: [BIG_METRICS_BYTES, 'parts'],
};
/** Glyphs may be built of glyphs, in a damaged font without end. */
const MOST_PARTS: number = 32;

/** Smallest first, and of one size those with fewer bits first. */
export function listStrikes(tables: Tables): Strike[] {
  const locations = viewOf(tables.get('EBLC') ?? tables.get('bloc'));
  const strikes: Strike[] = [];
  unlessCutOff((): void => {
    for (let index = 0; index < locations.getUint32(4); index++) {
      const record = 8 + index * RECORD_BYTES;
      const [size, depth] = [locations.getUint8(record + 45), locations.getUint8(record + 46)];
      const [ascent, descent, highest, lowest] = [16, 17, 24, 25].map((offset: number): number =>
        // Tools disagree about the sign of a descent.
        Math.abs(locations.getInt8(record + offset)),
      );
      const line = ascent > 0 ? { ascent, descent } : { ascent: highest || size, descent: lowest };
      if (size > 0 && [1, 2, 4, 8].includes(depth)) strikes.push({ size, depth, record, ...line });
    }
  });
  return strikes.sort((first, second) => first.size - second.size || first.depth - second.depth);
}

/** A gray strike's pixels are lit from half on. */
export function openStrike(tables: Tables, { record, depth }: Strike): StrikeGlyphs {
  const locations = viewOf((tables.get('EBLC') ?? tables.get('bloc'))?.slice());
  const data = (tables.get('EBDT') ?? tables.get('bdat'))?.slice() ?? new Uint8Array();
  const fields = viewOf(data);

  function read(glyph: number, budget: { parts: number }): Picture | undefined {
    const location = budget.parts-- > 0 ? locate(locations, record, glyph) : undefined;
    const format = location && IMAGE_FORMATS[location.imageFormat];
    if (!location || !format || location.end <= location.start) return undefined;
    const [headerBytes, layout] = format;
    const box = headerBytes > 0 ? readBox(fields, location.start) : location.box;
    if (box === undefined) return undefined;
    const start = location.start + headerBytes;
    if (layout === 'parts') return assemble(box, start, budget);
    const rowBits = layout === 'bits' ? box.width * depth : Math.ceil((box.width * depth) / 8) * 8;
    if (start + (rowBits * box.height) / 8 > data.length) return undefined;
    const bitAt = packedRows(data, start, rowBits);
    return { box, isLit: (x: number, y: number): boolean => bitAt(x * depth, y) };
  }

  /** Each part is a glyph, with the place of its top left corner in the whole. */
  function assemble(box: GlyphBox, start: number, budget: { parts: number }): Picture | undefined {
    const parts: LitTest[] = [];
    for (let at = start + 2; parts.length < fields.getUint16(start); at += 4) {
      const part = read(fields.getUint16(at), budget);
      if (part === undefined) return undefined;
      const [left, top] = [fields.getInt8(at + 2), fields.getInt8(at + 3)];
      const [right, bottom] = [left + part.box.width, top + part.box.height];
      parts.push(
        (x, y) => x >= left && x < right && y >= top && y < bottom && part.isLit(x - left, y - top),
      );
    }
    return { box, isLit: (x, y) => parts.some((isLit: LitTest): boolean => isLit(x, y)) };
  }

  return (glyph: number): Bitmap | undefined => {
    const picture = unlessCutOff(() => read(glyph, { parts: MOST_PARTS }));
    return picture && trimmedBitmap(picture.box, picture.isLit);
  };
}

/** Small and big metrics start alike. */
function readBox(fields: DataView, offset: number): GlyphBox {
  return {
    height: fields.getUint8(offset),
    width: fields.getUint8(offset + 1),
    left: fields.getInt8(offset + 2),
    top: -fields.getInt8(offset + 3),
    advance: fields.getUint8(offset + 4),
  };
}

function locate(locations: DataView, record: number, glyph: number): Location | undefined {
  const ranges = locations.getUint32(record);
  for (let index = 0, count = locations.getUint32(record + 8); index < count; index++) {
    const range = ranges + 8 * index;
    const first = locations.getUint16(range);
    if (glyph < first || glyph > locations.getUint16(range + 2)) continue;
    const found = locateInRange(locations, ranges + locations.getUint32(range + 4), glyph, first);
    if (found) return found;
  }
  return undefined;
}

/** Index formats 1 and 3 list offsets, 2 has equal glyphs, and 4 and 5 are those with gaps. */
function locateInRange(
  locations: DataView,
  header: number,
  glyph: number,
  first: number,
): Location | undefined {
  const word = (offset: number): number => locations.getUint16(header + offset);
  const long = (offset: number): number => locations.getUint32(header + offset);
  const [indexFormat, imageFormat, base] = [word(0), word(2), long(4)];
  const placeAmong = (count: number, glyphAt: (place: number) => number): number => {
    for (let place = 0; place < count; place++) if (glyphAt(place) === glyph) return place;
    return -1;
  };
  let place = glyph - first;
  if (indexFormat === 4) place = placeAmong(long(8), (each) => word(12 + 4 * each));
  if (indexFormat === 5) place = placeAmong(long(20), (each) => word(24 + 2 * each));
  if (place < 0 || indexFormat < 1 || indexFormat > 5) return undefined;
  const areEqual = indexFormat === 2 || indexFormat === 5;
  const offsetOf = (each: number): number => {
    if (areEqual) return each * long(8);
    if (indexFormat === 1) return long(8 + 4 * each);
    return word(indexFormat === 3 ? 8 + 2 * each : 14 + 4 * each);
  };
  const box = areEqual ? readBox(locations, header + 12) : undefined;
  return { imageFormat, start: base + offsetOf(place), end: base + offsetOf(place + 1), box };
}
