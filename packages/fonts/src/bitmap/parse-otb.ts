// A TrueType file that has only bitmaps to draw, such as an OpenType bitmap font (OTB).
import { warnOnce } from '@oledkit/core/internal';
import { unlessCutOff, viewOf } from '../files/bytes.js';
import { readCharacterMap } from '../files/character-map.js';
import type { Tables } from '../files/sfnt.js';
import { type BitmapFile, blankBitmap, type StoredGlyph } from './bitmap-file.js';
import type { Bitmap } from './bitmap-font.js';
import { openStrike, type Strike } from './strikes.js';

/** The strike nearest to `size`, and of two the smaller, with a warning if the caller chose. */
export function nearestStrike(
  strikes: readonly Strike[],
  size: number,
  isChosen: boolean,
  name: string,
): Strike {
  const nearest = strikes.reduce(
    (best: Strike, next: Strike): Strike =>
      Math.abs(next.size - size) < Math.abs(best.size - size) ? next : best,
  );
  if (isChosen && nearest.size !== size) {
    const sizes = [...new Set(strikes.map((strike): number => strike.size))].join(', ');
    warnOnce(`Size ${nearest.size} stands in for ${size}, as ${name} has only these: ${sizes}.`);
  }
  return nearest;
}

export function parseOtb(tables: Tables, strike: Strike): BitmapFile {
  const bitmapOf = openStrike(tables, strike);
  const glyphs = new Map<number, StoredGlyph>();
  for (const [code, glyph] of readCharacterMap(tables)) {
    // Some tools store nothing for a space.
    const isSpace = /\s/.test(String.fromCodePoint(code));
    const blank = isSpace ? blankBitmap(advanceOf(tables, glyph, strike.size)) : undefined;
    glyphs.set(code, (): Bitmap | undefined => bitmapOf(glyph) ?? blank);
  }
  return { ascent: strike.ascent, descent: strike.descent, charset: undefined, glyphs };
}

/** In pixels, from the metrics that all sizes share. */
function advanceOf(tables: Tables, glyph: number, size: number): number {
  const ems = unlessCutOff((): number => {
    const last = viewOf(tables.get('hhea')).getUint16(34) - 1;
    const units = viewOf(tables.get('hmtx')).getUint16(4 * Math.min(glyph, last));
    return units / viewOf(tables.get('head')).getUint16(18);
  });
  return Math.round(size * (ems !== undefined && ems <= 2 ? ems : 0.5));
}
