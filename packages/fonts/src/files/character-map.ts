// Which glyph each character has (OpenType 1.9, "cmap"), for fonts that load without HarfBuzz.
import { unlessCutOff, viewOf } from './bytes.js';
import { countGlyphs, type Tables } from './sfnt.js';

/** Platform and encoding, best first: all of Unicode, its basic plane, symbols, the old Mac. */
const ENCODINGS: readonly RegExp[] = [/^(3 10|0 4)$/, /^(3 1|0 [0-3])$/, /^3 0$/, /^1 0$/];
/** A symbol font has its characters here, and is typed with their low bytes. */
const SYMBOL_PAGE: number = 0xf000;
const LAST_CODE_POINT: number = 0x10ffff;

/** The codes from `first` to `last`, with the way to their glyphs. */
type Range = readonly [first: number, last: number, glyphOf: (code: number) => number];

/** Glyph numbers by code point. Empty if the font has no map that can be read. */
export function readCharacterMap(tables: Tables): Map<number, number> {
  const table = viewOf(tables.get('cmap'));
  const count = countGlyphs(tables);
  const glyphs = new Map<number, number>();
  unlessCutOff((): void => {
    const subtables = Array.from({ length: table.getUint16(2) }, (_, index: number) => ({
      encoding: `${table.getUint16(4 + 8 * index)} ${table.getUint16(6 + 8 * index)}`,
      start: table.getUint32(8 + 8 * index),
    }));
    const [best] = ENCODINGS.flatMap((pattern: RegExp) =>
      subtables.filter(({ encoding }): boolean => pattern.test(encoding)),
    );
    // The old Mac's codes are Unicode only as far as ASCII goes.
    const end = best?.encoding === '1 0' ? 0x7f : LAST_CODE_POINT;
    // Ranges ascend, so damaged ones that overlap cost no more time.
    let code = 0;
    for (const [first, last, glyphOf] of best ? rangesOf(table, best.start) : []) {
      for (code = Math.max(code, first); code <= Math.min(last, end); code++) {
        const glyph = glyphOf(code);
        if (glyph === 0 || glyph >= count) continue;
        glyphs.set(code, glyph);
        if (best.encoding === '3 0' && code >= SYMBOL_PAGE) glyphs.set(code & 0xff, glyph);
      }
    }
  });
  return glyphs;
}

function* rangesOf(table: DataView, start: number): Generator<Range> {
  const word = (offset: number): number => table.getUint16(start + offset);
  const long = (offset: number): number => table.getUint32(start + offset);
  const format = word(0);
  if (format === 0) yield [0, 0xff, (code): number => table.getUint8(start + 6 + code)];
  if (format === 6)
    yield [word(6), word(6) + word(8) - 1, (code) => word(10 + 2 * (code - word(6)))];
  // Four arrays of words follow one another: last codes, first codes, deltas and offsets.
  for (let at = 0, bytes = format === 4 ? word(6) : 0; at < bytes; at += 2) {
    const [first, delta, offset] = [1, 2, 3].map((array): number => word(16 + array * bytes + at));
    const glyphOf = (code: number): number => {
      if (offset === 0) return (code + delta) & 0xffff;
      const listed = word(16 + 3 * bytes + at + offset + 2 * (code - first));
      return listed && (listed + delta) & 0xffff;
    };
    yield [first, word(14 + at), glyphOf];
  }
  for (let at = 16; format === 12 && at < 16 + 12 * long(12); at += 12) {
    const [first, last, glyph] = [long(at), long(at + 4), long(at + 8)];
    yield [first, last, (code): number => glyph + code - first];
  }
}
