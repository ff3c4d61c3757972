// The small faces. Their letters are drawn pixel by pixel, since no outline survives at this size.
import type { Bitmap } from '../../src/bitmap/bitmap-font.js';
import { accented, dotless } from '../bundled/accents.js';
import { type BundledFont, charactersOf } from '../bundled/families.js';
import {
  glyphOf,
  heightened,
  keptApart,
  type Point,
  pointsOf,
  tight,
} from '../bundled/pictures.js';
import type { GlyphSource, SourceFont } from '../bundled/sources.js';

export type Drawings = ReadonlyMap<string, Bitmap>;

/** Pairs of a character, and one that is written in the same way. */
const TWINS: ReadonlyMap<string, string> = new Map(
  `ΑA ΒB ΕE ΖZ ΗH ΙI ΚK ΜM ΝN ΟO ΡP ΤT ΥY ΧX ΓГ ΠП ΦФ οo κк μµ ĸк ÐĐ ƉĐ ћħ
   АA ВB ЕE ЅS ІI ЈJ КK МM НH ОO РP СC ТT ХX аa еe ѕs іi јj оo рp сc уy хx
   ‐- ‑- ‒– −– ―— ∕/ ⁄/ ∶: ∙· ʼ’ ʻ‘ ‚,`
    .split(/\s+/)
    .map((pair): [string, string] => [pair[0], pair[1]]),
);
/** A column of a letter with more ink than this is a stem, or a slanted stroke. */
const MOST_CROSSINGS: number = 3;
/** Combining marks, box drawing and blocks, which are meant to touch their neighbours. */
const JOINING: RegExp = /[\p{M}\u2500-\u259f]/u;
const LIGATURES: Readonly<Record<string, string>> = { Ĳ: 'IJ', ĳ: 'ij', '℃': '°C', '℉': '°F' };

/** The character whose drawing this one shares, or else itself. */
export function twinOf(character: string): string {
  return TWINS.get(character) ?? character;
}

/** It has the lines and the characters of `model`, which also lends the rare ones and the symbols. */
export function drawnFace(drawings: Drawings, model: SourceFont, space: number): BundledFont {
  const { ascent, descent } = model;
  const own: GlyphSource = (character): Bitmap | undefined => {
    if (character === ' ' || character === '\u00a0') return glyphOf([], space);
    if (character === 'ı') return dotless(drawings.get('i') as Bitmap);
    if (drawings.has(character)) return drawings.get(character);
    const parts = [...(LIGATURES[character] ?? twinOf(character))];
    const glyphs = parts.map((part): Bitmap | undefined => drawings.get(part));
    return glyphs.includes(undefined) ? undefined : sideBySide(glyphs as Bitmap[]);
  };
  const missingRows = (own('H') as Bitmap).height - (model.find('H') as Bitmap).height;
  const lent = (character: string): Bitmap => {
    const glyph = model.find(character) as Bitmap;
    if (glyph.width === 0 || JOINING.test(character)) return glyph;
    return tight(/\p{Lu}/u.test(character) ? heightened(glyph, missingRows) : glyph);
  };
  const glyphs = charactersOf(model).map((character): [number, Bitmap] => {
    const glyph = own(character) ?? accented(character, own, ascent);
    return [character.charCodeAt(0), glyph ? keptApart(glyph) : lent(character)];
  });
  return { ascent, descent, glyphs: new Map(glyphs) };
}

/** The face with shaded corners, which are worked out when a glyph is unpacked. */
export function softened(face: BundledFont): BundledFont {
  return { ...face, hasSoftCorners: true };
}

function sideBySide(glyphs: readonly Bitmap[]): Bitmap {
  return glyphs.reduce(
    (left, right): Bitmap =>
      glyphOf([...pointsOf(left), ...pointsOf(right, left.advance)], left.advance + right.advance),
  );
}

/** Each of `drawings` after a change, unless `exceptions` has a better drawing of it. */
export function derived(
  drawings: Drawings,
  change: (glyph: Bitmap, character: string) => Bitmap,
  exceptions: Drawings,
): Drawings {
  const changed = [...drawings].map(([character, glyph]): [string, Bitmap] => [
    character,
    change(glyph, character),
  ]);
  return new Map([...changed, ...exceptions]);
}

/** Strokes grow to the right, except where that would close a gap. */
export function emboldened(glyph: Bitmap): Bitmap {
  const points = pointsOf(glyph);
  const isLit = (x: number, y: number): boolean =>
    points.some((point): boolean => point[0] === x && point[1] === y);
  const added = points
    .filter(([x, y]): boolean => !isLit(x + 2, y))
    .map(([x, y]): Point => [x + 1, y]);
  return glyphOf([...points, ...added], glyph.advance + 1);
}

/** One row taller and, if it has a counter to open, one column wider. Small signs only move up. */
export function enlarged(glyph: Bitmap, character: string): Bitmap {
  const points = pointsOf(glyph);
  if (!/\p{L}/u.test(character) && glyph.height < 8) {
    return glyph.top + glyph.height < -3 ? { ...glyph, top: glyph.top - 1 } : glyph;
  }
  // Between the baseline and the top of "x", every letter has a row that can be repeated.
  const row = plainest(points, 1, [-5, -4, -3, -2]);
  const taller = points.flatMap(([x, y]): Point[] =>
    [y - 1, y].filter((to): boolean => (to < y ? y <= row : y >= row)).map((to): Point => [x, to]),
  );
  const middle = (glyph.width - 1) >> 1;
  const column = plainest(taller, 0, [middle, middle + 1]);
  const isStem = taller.filter(([x]): boolean => x === column).length > MOST_CROSSINGS;
  if (isStem || glyph.width < 4 || glyph.width > 6 || !/\p{L}/u.test(character)) {
    return glyphOf(taller, glyph.advance);
  }
  const wider = taller.flatMap(([x, y]): Point[] =>
    [x, x + 1]
      .filter((to): boolean => (to > x ? x >= column : x <= column))
      .map((to): Point => [to, y]),
  );
  return glyphOf(wider, glyph.advance + 1);
}

/** Of these columns (axis 0) or rows (axis 1), the one with the least ink. */
function plainest(points: readonly Point[], axis: number, places: readonly number[]): number {
  const inks = places.map(
    (place): number => points.filter((point): boolean => point[axis] === place).length,
  );
  return places[inks.indexOf(Math.min(...inks))];
}
