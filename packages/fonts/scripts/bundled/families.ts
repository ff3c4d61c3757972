// How each family of bundled fonts is put together. A font's own glyphs come first, and mend.ts
// then replaces the few that mislead.
import type { Bitmap } from '../../src/bitmap/bitmap-font.js';
import { markedLetter, ownSymbol } from './own-glyphs.js';
import type { Glyphs } from './pack.js';
import { centered, glyphOf, heightened, pointsOf } from './pictures.js';
import { type GlyphSource, outlineFont, type SourceFont, x11Font } from './sources.js';

export interface BundledFont {
  readonly ascent: number;
  readonly descent: number;
  readonly glyphs: Glyphs;
  /** For a clear face, what its `narrow` form has in place of some glyphs. */
  readonly narrow?: Glyphs;
  readonly hasSoftCorners?: boolean;
}

function characters(...ranges: readonly (readonly [first: number, last: number])[]): string[] {
  return ranges.flatMap(([first, last]): string[] =>
    Array.from({ length: last - first + 1 }, (_, at): string => String.fromCharCode(first + at)),
  );
}

/** What is kept of a font's own glyphs. */
const KEPT: readonly string[] = characters(
  [0x0020, 0x007e], // ASCII
  [0x00a0, 0x052f], // Latin, combining marks, Greek, Cyrillic
  [0x1e00, 0x1eff], // more Latin, for Vietnamese and Welsh
  [0x2010, 0x20bf], // punctuation, superscripts, currencies
  [0x2100, 0x23ff], // units, fractions, arrows, mathematics, technical signs
  [0x2500, 0x28ff], // box drawing, blocks, shapes, symbols, dingbats, Braille
  [0xfffd, 0xfffd], // the replacement character
);

/** All that a bundled font has. */
export function charactersOf(font: SourceFont): string[] {
  return KEPT.filter((character): boolean => font.find(character) !== undefined);
}

const GREEK: readonly string[] = characters([0x0384, 0x03ce]);
const CYRILLIC: readonly string[] = [...characters([0x0400, 0x045f]), 'Ґ', 'ґ'];
const VIETNAMESE: readonly string[] = [...'ƠơƯư', ...characters([0x1ea0, 0x1ef9])];
const SYMBOLS: readonly string[] = [
  ...'←↑→↓↔↕↖↗↘↙↵↺↻⇐⇑⇒⇓■□▲△▶▷►▼▽◀◁◄◆◇○●⏩⏪⏭⏮⏯⏴⏵⏸⏹⏺',
  ...'★☆☀☁☂☎☐☑☒☹☺♠♡♣♥♦♪♫⚠⚡✓✔✕✗✘❄❤∞≈≠≤≥√′″№⁰⁴⁵⁶⁷⁸⁹⁻₀₁₂₃₄₅₆₇₈₉₦₩₪₫€₱₴₹₺₽',
];
/** Pairs of a character, and one that draws it as well. */
const LOOKALIKES: ReadonlyMap<string, string> = new Map(
  'ΑA ΒB ΕE ΖZ ΗH ΙI ΚK ΜM ΝN ΟO ΡP ΤT ΥY ΧX ΪÏ ΫŸ οo νv μµ Δ∆ Ω\u2126'
    .split(' ')
    .map((pair): [string, string] => [pair[0], pair[1]]),
);
const LAST_RESORTS: Readonly<Record<string, string>> = {
  '►': '▶',
  '◄': '◀',
  '✔': '✓',
  '✘': '✗',
  '✕': '✗',
  '❤': '♥',
};
/** From this height of capitals on, outlines give better symbols than small pictures do. */
const SMALLEST_OUTLINE_CAPITAL: number = 13;

/** A font's own glyphs, to which `add` gives what it lacks from the first source that has it. */
class Collection {
  readonly capHeight: number;
  readonly #font: SourceFont;
  readonly #glyphs: Map<number, Bitmap> = new Map();

  constructor(font: SourceFont) {
    this.#font = font;
    this.add(KEPT, font.find);
    this.capHeight = capHeightOf(font);
    this.add(VIETNAMESE, (character) => markedLetter(character, this.capHeight, this.find));
  }

  readonly find: GlyphSource = (character): Bitmap | undefined =>
    character.length === 1 ? this.#glyphs.get(character.charCodeAt(0)) : undefined;

  add(wanted: readonly string[], ...sources: readonly GlyphSource[]): void {
    for (const source of sources) {
      for (const character of wanted) {
        const glyph = this.find(character) ?? source(character);
        if (glyph) this.#glyphs.set(character.charCodeAt(0), glyph);
      }
    }
  }

  /** `fit` spaces a symbol for this font, or refuses it. `room` is as for `ownSymbol`. */
  addSymbols(
    donors: readonly SourceFont[],
    room: number,
    fit: (glyph: Bitmap) => Bitmap | undefined,
  ): void {
    const own: GlyphSource = (character) => ownSymbol(character, this.capHeight, room);
    const borrowed = donors.map(({ find }): GlyphSource => find);
    const small = this.capHeight < SMALLEST_OUTLINE_CAPITAL;
    for (const source of small ? [own, ...borrowed] : [...borrowed, own]) {
      this.add(SYMBOLS, (character): Bitmap | undefined => {
        const glyph = source(character);
        return glyph && fit(glyph);
      });
    }
    this.add(SYMBOLS, (character) => this.find(LAST_RESORTS[character] ?? ''));
  }

  finish(): BundledFont {
    const glyphs = [...this.#glyphs].sort(([first], [second]): number => first - second);
    // Helvetica's accented capitals rise above its stated ascent, and would be cut on the top line.
    const rises = glyphs.map(([code, { top }]): number => (code <= 0xff ? -top : 0));
    const { ascent, descent } = this.#font;
    return { ascent: Math.max(ascent, ...rises), descent, glyphs: new Map(glyphs) };
  }
}

function capHeightOf(font: SourceFont): number {
  return (font.find('H') as Bitmap).height;
}

/** The donor's letters, with its capitals made as tall as `capHeight`. */
function lettersOf(donor: SourceFont, capHeight: number): GlyphSource {
  const rows = capHeight - capHeightOf(donor);
  return (character): Bitmap | undefined => {
    const glyph = donor.find(character);
    return glyph && (/\p{Lu}/u.test(character) ? heightened(glyph, rows) : glyph);
  };
}

export async function fixedFont(name: string, donors: readonly SourceFont[]): Promise<BundledFont> {
  const font = new Collection(await x11Font(`misc/${name}`));
  const { advance } = font.find('0') as Bitmap;
  font.addSymbols(donors, advance - 1, (glyph): Bitmap | undefined =>
    glyph.width <= advance ? centered(glyph, advance) : undefined,
  );
  return font.finish();
}

export interface SansDonors {
  readonly greek: SourceFont;
  readonly cyrillic: SourceFont;
  readonly symbols: readonly SourceFont[];
}

export async function sansFont(name: string, donors: SansDonors): Promise<BundledFont> {
  const font = new Collection(await x11Font(`75dpi/${name}`));
  // Borrowed glyphs get the side bearings of the font's own "n".
  const n = font.find('n') as Bitmap;
  const spaced = (glyph: Bitmap): Bitmap => ({
    ...glyph,
    left: n.left,
    advance: glyph.width + n.advance - n.width,
  });
  const spacedLetters = (donor: SourceFont): GlyphSource => {
    const letters = lettersOf(donor, font.capHeight);
    return (character): Bitmap | undefined => {
      const glyph = letters(character);
      return glyph && spaced(glyph);
    };
  };
  font.add(GREEK, (character) => font.find(LOOKALIKES.get(character) ?? ''));
  font.add(GREEK, spacedLetters(donors.greek));
  font.add(CYRILLIC, spacedLetters(donors.cyrillic));
  font.addSymbols(donors.symbols, Infinity, spaced);
  return font.finish();
}

/** Helvetica's small bold lets letters touch, so that "rr" reads as "n". This leaves a gap after each. */
export function withLetterGaps(font: BundledFont): BundledFont {
  const glyphs = [...font.glyphs].map(([code, glyph]): [number, Bitmap] => {
    const least = /\p{L}/u.test(String.fromCharCode(code)) ? glyph.left + glyph.width + 1 : 0;
    return [code, { ...glyph, advance: Math.max(glyph.advance, least) }];
  });
  return { ...font, glyphs: new Map(glyphs) };
}

/** A line is exactly `height` pixels, and holds all the ink. */
export async function digitsFont(height: number, size: number): Promise<BundledFont> {
  const { find } = await outlineFont('opentype/bebas-neue/BebasNeue-Bold.otf', size);
  const glyphs = new Map<string, Bitmap>();
  for (const character of '%+,-./0123456789:ABCDEFGHIJKLMNOPQRSTUVWXYZ°') {
    glyphs.set(character, find(character) as Bitmap);
  }
  const zero = glyphs.get('0') as Bitmap;
  const ascent = (glyphs.get('H') as Bitmap).height;
  // Signs and the space are as wide as a digit too, so that a padded reading never shifts.
  glyphs.set(' ', glyphOf([], 0));
  for (const character of ' +-0123456789') {
    glyphs.set(character, centered(glyphs.get(character) as Bitmap, zero.advance + 1));
  }
  // A clock's colon is centred on the digits.
  const colon = glyphs.get(':') as Bitmap;
  glyphs.set(':', { ...colon, top: zero.top + ((zero.height - colon.height) >> 1) });
  const descent = height - ascent;
  // Round shapes overshoot the flat ones by part of a pixel, which in one bit shows as a pimple.
  const inLine = [...glyphs].map(([character, glyph]): [number, Bitmap] => {
    const bottom = ',Q'.includes(character) ? descent : 0;
    const points = pointsOf(glyph).filter(([, y]): boolean => y >= -ascent && y < bottom);
    return [character.charCodeAt(0), glyphOf(points, glyph.advance)];
  });
  return { ascent, descent, glyphs: new Map(inLine.sort(([a], [b]): number => a - b)) };
}
