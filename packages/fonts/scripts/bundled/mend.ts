// Replaces the glyphs of the source fonts that are easily misread. Every advance stays as it is, as
// programs have been laid out with them.
import type { Bitmap } from '../../src/bitmap/bitmap-font.js';
import { accented } from './accents.js';
import type { BundledFont } from './families.js';
import { centered } from './pictures.js';
import { hasSheet, readSheet } from './sheets.js';
import type { GlyphSource } from './sources.js';
import { inCell } from './squeeze.js';

/** Helvetica gives the Hungarian vowels among these a tilde, and the others the stem of "I". */
const WRONGLY_ACCENTED: RegExp = /[ŐőŰűĩīĭ]/;
/** 2 would give an ellipse, whose ends are too pointed. */
const OVAL_POWER: number = 2.2;
const LETTER_OR_DIGIT: RegExp = /[\p{Lu}\p{Ll}\d]/u;
const UNACCENTED: RegExp = /[\dA-Za-zΑ-Ωα-ωА-я]/;

/** The font with the glyphs of its sheet, which are drawn from the pen. */
export function mended(name: string, font: BundledFont): BundledFont {
  const sheet = hasSheet(`mended-${name}`) ? readSheet(`mended-${name}`) : undefined;
  return withGlyphs(font, (character, old): Bitmap | undefined => {
    const glyph = sheet?.get(character);
    return glyph && { ...glyph, advance: old.advance };
  });
}

/**
 * Helvetica stacks a second accent above the line, where it is cut off, so that "Ấ" and "Ầ" look the
 * same. Such letters are taken from `donor`, or else built again from the font's own.
 */
export function withAccentsInLine(font: BundledFont, donor?: GlyphSource): BundledFont {
  const find: GlyphSource = (character) => font.glyphs.get(character.charCodeAt(0));
  return withGlyphs(font, (character, old): Bitmap | undefined => {
    const isCutOff = /^\p{L}\p{M}\p{M}/u.test(character.normalize('NFD')) && old.top < -font.ascent;
    if (!isCutOff && (donor || !WRONGLY_ACCENTED.test(character))) return undefined;
    const glyph = donor ? donor(character) : accented(character, find, font.ascent);
    return glyph && (donor ? centered(glyph, old.advance) : { ...glyph, advance: old.advance });
  });
}

/**
 * Moves or squeezes each letter and digit so that one column of its cell is dark, and no two touch.
 * That is the last column, or in `sans8` the first. An accented letter only moves, since squeezing
 * would ruin its accent.
 */
export function withLettersApart(font: BundledFont, darkColumn: 'first' | 'last'): BundledFont {
  const shift = Number(darkColumn === 'first');
  return withGlyphs(font, (character, old): Bitmap | undefined => {
    const mayChange = old.width < old.advance ? LETTER_OR_DIGIT : UNACCENTED;
    if (!mayChange.test(character)) return undefined;
    const glyph = inCell(old.advance, { ...old, left: old.left - shift });
    return { ...glyph, left: glyph.left + shift };
  });
}

/** Bebas Neue draws "O" as its zero, with straight sides. This one is oval, and fills its cell. */
export function withOvalO(font: BundledFont): BundledFont {
  const stem = (font.glyphs.get('I'.charCodeAt(0)) as Bitmap).width;
  return withGlyphs(font, (character, { advance, height }): Bitmap | undefined => {
    if (character !== 'O') return undefined;
    const width = advance - 1;
    const pixels = new Uint8Array(width * height).map((_, index): number => {
      const across = Math.abs(2 * (index % width) + 1 - width);
      const down = Math.abs(2 * Math.floor(index / width) + 1 - height);
      const isInside = (rim: number): boolean =>
        (across / (width - 2 * rim)) ** OVAL_POWER + (down / (height - 2 * rim)) ** OVAL_POWER <= 1;
      return isInside(0) && !isInside(stem) ? 255 : 0;
    });
    return { width, height, left: 0, top: -height, pixels, advance };
  });
}

function withGlyphs(
  font: BundledFont,
  replace: (character: string, old: Bitmap) => Bitmap | undefined,
): BundledFont {
  const glyphs = [...font.glyphs].map(([code, old]): [number, Bitmap] => [
    code,
    replace(String.fromCharCode(code), old) ?? old,
  ]);
  return { ...font, glyphs: new Map(glyphs) };
}
