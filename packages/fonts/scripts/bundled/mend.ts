// Replaces the glyphs of the source fonts that are easily misread. Every advance stays as it is, as
// programs have been laid out with them.
import type { Bitmap } from '../../src/bitmap/bitmap-font.js';
import { accented } from './accents.js';
import type { BundledFont } from './families.js';
import { centered } from './pictures.js';
import { hasSheet, readSheet } from './sheets.js';
import type { GlyphSource } from './sources.js';

/** Helvetica gives the Hungarian vowels among these a tilde, and the others the stem of "I". */
const WRONGLY_ACCENTED: RegExp = /[ŐőŰűĩīĭ]/;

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
