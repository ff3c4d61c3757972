// The large faces, which are drawn from outlines, in cells no wider than those of a released font.
import type { Bitmap } from '../../src/bitmap/bitmap-font.js';
import { softCorners } from '../../src/bitmap/shading.js';
import { type BundledFont, charactersOf } from '../bundled/families.js';
import { keptApart, type Point } from '../bundled/pictures.js';
import type { SourceFont } from '../bundled/sources.js';
import { outlineSource } from './outline-source.js';

const DIGITS: string = '0123456789';
/** A glyph takes the first of these at which it fits its cell. */
const NARROWINGS: readonly number[] = [0.94, 0.91, 0.88, 0.85, 0.82, 0.79];
/** For one that never fits, such as "I" with its serifs. */
const USUAL_NARROWING: number = 0.85;
/** The thickness of a stem in the faces for text, in pixels. */
const STROKE: number = 2;
/** The model's are better: its buttons are all of one design, and its bars are even and stay in the line. */
const LENT: RegExp = /[⏩-⏺|¦`!]/u;

/** Inter leaves the Greek and the Cyrillic "I" as bare bars, so they take the Latin one. */
const SERIFED: Readonly<Record<string, string>> = { Ι: 'I', Ϊ: 'Ï', І: 'I', Ї: 'Ï' };

/** Inter's forms for telling characters apart: a serifed I, a tailed l, a slashed 0, a flat 3. */
function interFeatures(character: string): string[] {
  return ['ss02', 'cv02', 'cv03', 'cv04', 'cv09', ...(DIGITS.includes(character) ? ['tnum'] : [])];
}

/** It has the lines and the characters of `model`, which also lends what no outline font has. */
export function textFace(weight: string, model: SourceFont, space: number): BundledFont {
  const capital = (model.find('H') as Bitmap).height;
  const inter = outlineSource(`opentype/inter/Inter-${weight}.otf`, capital, interFeatures);
  const dejaVu = outlineSource('truetype/dejavu/DejaVuSans.ttf', capital);
  return faceLike(model, (wanted, old): Bitmap | undefined => {
    if (/[ \u00a0]/.test(wanted)) return { ...old, shades: old.pixels, advance: space };
    if (old.width === 0 || LENT.test(wanted)) return undefined;
    const character = SERIFED[wanted] ?? wanted;
    // An accented letter is as wide as its plain one, whatever its own cell.
    const plain = /\p{L}/u.test(character) ? character.normalize('NFD')[0] : character;
    const cell = (model.find(plain) ?? old).advance;
    const isDigit = DIGITS.includes(character);
    const fits = (narrowing: number): boolean => {
      const glyph = inter(plain, narrowing);
      return !glyph || (isDigit ? glyph.width + 2 : glyph.advance) <= cell;
    };
    // Narrowed, "l" would lose its whole tail, so only the tip is cut off.
    const narrowing = plain === 'l' ? undefined : NARROWINGS.find(fits);
    const glyph =
      inter(character, narrowing ?? (plain === 'l' ? 1 : USUAL_NARROWING)) ?? dejaVu(character, 1);
    if (glyph === undefined) return undefined;
    if (isDigit) return centeredIn(character === '1' ? withFoot(glyph) : glyph, cell);
    if (character === 'l') return centeredIn(cropped(glyph, cell - 1, glyph.height), cell);
    return narrowing ? glyph : centeredIn(glyph, Math.max(cell, glyph.width + 1));
  });
}

/** It keeps the cells of `model`, which hold a reading still. */
export function digitsFace(model: SourceFont): BundledFont {
  const bebas = outlineSource('opentype/bebas-neue/BebasNeue-Bold.otf', model.ascent);
  return faceLike(model, (character, old): Bitmap | undefined => {
    if (old.width === 0) return undefined;
    const designed = [1, ...NARROWINGS]
      .map((narrowing): Bitmap => bebas(character, narrowing) as Bitmap)
      .find(({ width }): boolean => width < old.advance) as Bitmap;
    // As designed, "O" is the zero, and "I" is a bare bar.
    const glyph =
      character === 'O' ? widened(designed) : character === 'I' ? withSerifs(designed) : designed;
    // The model centres a clock's colon on the digits, and cuts the tail of "Q" at the line's end.
    const top = character === ':' ? old.top : glyph.top;
    const cut = cropped(glyph, glyph.width, model.descent - top);
    return centeredIn({ ...cut, top }, old.advance + glyph.width - designed.width);
  });
}

function faceLike(
  model: SourceFont,
  draw: (character: string, old: Bitmap) => Bitmap | undefined,
): BundledFont {
  const glyphs = charactersOf(model).map((character): [number, Bitmap] => {
    const old = model.find(character) as Bitmap;
    const glyph = draw(character, old) ?? { ...old, shades: softCorners(old) };
    return [character.charCodeAt(0), keptApart(glyph)];
  });
  return { ascent: model.ascent, descent: model.descent, glyphs: new Map(glyphs) };
}

function centeredIn(glyph: Bitmap, advance: number): Bitmap {
  return { ...glyph, advance, left: (advance - glyph.width) >> 1 };
}

/** Leaves out the columns at the right and the rows at the bottom that exceed this size. */
function cropped(glyph: Bitmap, width: number, height: number): Bitmap {
  const [columns, rows] = [Math.min(width, glyph.width), Math.min(height, glyph.height)];
  return resampled(glyph, columns, rows, (x, y): Point => [x, y]);
}

/** Repeats the middle column, so that the strokes keep their weight. */
function widened(glyph: Bitmap): Bitmap {
  const [middle, extra] = [glyph.width >> 1, Math.round(glyph.width / 3)];
  const from = (x: number, y: number): Point => [Math.max(Math.min(x, middle), x - extra), y];
  return resampled(glyph, glyph.width + extra, glyph.height, from);
}

function withSerifs(bar: Bitmap): Bitmap {
  const { width, height } = bar;
  const reach = Math.ceil(width / 2);
  const isSerif = (y: number): boolean => y < width || y >= height - width;
  const from = (x: number, y: number): Point => [isSerif(y) ? width >> 1 : x - reach, y];
  return resampled(bar, width + 2 * reach, height, from);
}

/** Puts a foot under the stem of "1", which is its last columns. Without one it is too like "l". */
function withFoot(one: Bitmap): Bitmap {
  const { width, height } = one;
  const reach = Math.ceil(width / 2);
  const isFoot = (x: number, y: number): boolean =>
    y >= height - STROKE && x >= width - STROKE - reach;
  return resampled(one, width + reach, height, (x, y): Point => [isFoot(x, y) ? width - 1 : x, y]);
}

/** Each pixel of both masks is the one that `from` names in the glyph's box, or dark beside it. */
function resampled(
  glyph: Bitmap,
  width: number,
  height: number,
  from: (x: number, y: number) => Point,
): Bitmap {
  const pick = (pixels: Uint8Array): Uint8Array =>
    new Uint8Array(width * height).map((_, index): number => {
      const [x, y] = from(index % width, Math.floor(index / width));
      return x >= 0 && x < glyph.width ? pixels[y * glyph.width + x] : 0;
    });
  const [pixels, shades] = [glyph.pixels, glyph.shades as Uint8Array].map(pick);
  return { ...glyph, width, height, pixels, shades };
}
