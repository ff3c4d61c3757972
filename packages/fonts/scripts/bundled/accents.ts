// Builds accented letters for small fonts, from a letter and marks of the least size.
import type { Bitmap } from '../../src/bitmap/bitmap-font.js';
import { drawn, glyphOf, heightened, pointsOf } from './pictures.js';
import type { GlyphSource } from './sources.js';

/** A second picture is for letters of an even width, on which the first could not be centred. */
const ABOVE: Readonly<Record<string, readonly string[]>> = {
  '\u0300': ['#. .#'], // grave
  '\u0301': ['.# #.'], // acute
  '\u0302': ['.#. #.#', '.##. #..#'], // circumflex
  '\u0303': ['.#.# #.#.'], // tilde
  '\u0304': ['###', '####'], // macron
  '\u0306': ['#..# .##.'], // breve
  '\u0307': ['#'], // dot
  '\u0308': ['#.#', '#..#'], // diaeresis
  '\u0309': ['## .#'], // hook
  '\u030a': ['.#. #.# .#.', '.##. #..# .##.'], // ring
  '\u030b': ['#.# #.#', '.#.# .#.#'], // double acute
  '\u030c': ['#.# .#.'], // caron
  '\u030f': ['#.#. .#.#'], // double grave
  '\u0311': ['### #.#', '#### #..#'], // inverted breve
  '\u0312': ['#. ##'], // the cedilla of "ģ", which has no room below
};
/** These fill the two rows under the baseline. */
const BELOW: Readonly<Record<string, readonly string[]>> = {
  '\u0323': ['. #'], // dot
  '\u0324': ['... #.#', '.... #..#'], // diaeresis
  '\u0325': ['#.# ###'], // ring
  '\u0326': ['.# #.'], // comma
  '\u0327': ['.# ##'], // cedilla
  '\u0328': ['#. ##'], // ogonek
  '\u032d': ['.#. #.#'], // circumflex
  '\u032e': ['#.# .#.'], // breve
  '\u0330': ['.#.# #.#.'], // tilde
  '\u0331': ['... ###', '.... ####'], // macron
};
const ACUTE: string = '\u0301';
const RING: string = '\u030a';
const OGONEK: string = '\u0328';
const HORN: string = '\u031b';
/** Their caron is written as an apostrophe. */
const WITH_APOSTROPHE: string = 'ďľĽť';
const GREEK_CAPITAL_WITH_TONOS: RegExp = /[ΆΈΉΊΌΎΏ]/;

/** A letter gives up rows to its accents where the line is low, but keeps this many. */
const LEAST_HEIGHT: number = 5;

/** Undefined if the letter or a mark is not known. The accents may reach past the letter's cell. */
export function accented(character: string, find: GlyphSource, ascent: number): Bitmap | undefined {
  const [name, ...marks] = character === 'ģ' ? 'g\u0312' : character.normalize('NFD');
  const letter = find(name);
  const isKnown = (mark: string): boolean => mark in ABOVE || mark in BELOW || mark === HORN;
  if (letter === undefined || !marks.every(isKnown)) return undefined;
  const { left, top, width } = letter;
  if (WITH_APOSTROPHE.includes(character)) {
    const x = left + ('dt'.includes(name) ? width + 1 : Math.max(2, width - 1));
    return joined(letter, drawn('# #'), x, top + 2);
  }
  if (GREEK_CAPITAL_WITH_TONOS.test(character)) return joined(letter, drawn('# #'), -2, top + 2);
  const isAbove = marks.some((mark): boolean => mark in ABOVE);
  const base = isAbove && /[ijіј]/.test(name) ? dotless(letter) : letter;
  const isCapital = name !== name.toLowerCase();
  const excess = -withMarks(base, marks, isCapital).top - ascent;
  const rows = Math.max(0, Math.min(excess, -base.top - LEAST_HEIGHT));
  return withMarks(heightened(base, -rows), marks, isCapital);
}

function withMarks(letter: Bitmap, marks: readonly string[], isCapital: boolean): Bitmap {
  const { left, top, width } = letter;
  let glyph = letter;
  for (const mark of marks.filter((each): boolean => each !== HORN)) {
    const pictures = ABOVE[mark] ?? BELOW[mark];
    const shape = drawn(pictures[width % 2 === 0 ? pictures.length - 1 : 0]);
    const isTone = mark in ABOVE && top - glyph.top > 2;
    // An acute leans to the right, and as a tone stands clear of the place of a grave.
    const lean = mark === ACUTE ? 1 + 2 * Number(isTone && width % 2 === 1) : 0;
    const x = mark === OGONEK ? width - 2 : (width - shape.width + lean) >> 1;
    // To save a row, a ring stands on a capital, and a tone on a circumflex or a breve.
    const touches = isTone || (mark === RING && isCapital);
    const above = glyph.top - Number(!touches);
    const y = mark in ABOVE ? above : Math.max(0, glyph.top + glyph.height) + 2;
    glyph = joined(glyph, shape, left + x, y);
  }
  return marks.includes(HORN) ? joined(glyph, drawn('# #'), left + width, top + 1) : glyph;
}

/** Without the rows from the dot down to the first dark one. */
export function dotless(letter: Bitmap): Bitmap {
  const points = pointsOf(letter);
  let gap = letter.top;
  while (points.some(([, y]): boolean => y === gap)) gap++;
  return glyphOf(
    points.filter(([, y]): boolean => y > gap),
    letter.advance,
  );
}

/** `x` and `y` are the left and the bottom of the mark. */
function joined(letter: Bitmap, mark: Bitmap, x: number, y: number): Bitmap {
  return glyphOf([...pointsOf(letter), ...pointsOf(mark, x, y)], letter.advance);
}
