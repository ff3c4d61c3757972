// Builds accented letters for the small faces, from a letter and marks of the least size.
import type { Bitmap } from '../../src/bitmap/bitmap-font.js';
import { drawn, glyphOf, heightened, keptApart, pointsOf } from '../bundled/pictures.js';
import type { GlyphSource } from '../bundled/sources.js';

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
const RING: string = '\u030a';
const OGONEK: string = '\u0328';
const HORN: string = '\u031b';
/** Their caron is written as an apostrophe. */
const WITH_APOSTROPHE: string = 'ďľĽť';
const GREEK_CAPITAL_WITH_TONOS: RegExp = /[ΆΈΉΊΌΎΏ]/;

/** Undefined if the letter or a mark is not known. One mark always stays within `ascent`. */
export function accented(character: string, find: GlyphSource, ascent: number): Bitmap | undefined {
  const [name, ...marks] = character === 'ģ' ? 'g\u0312' : character.normalize('NFD');
  const letter = find(name);
  const isKnown = (mark: string): boolean => mark in ABOVE || mark in BELOW || mark === HORN;
  if (letter === undefined || !marks.every(isKnown)) return undefined;
  const { top, width } = letter;
  if (WITH_APOSTROPHE.includes(character)) {
    const x = name === 'd' ? width + 1 : Math.max(2, width - 1);
    return joined(letter, drawn('# #'), x + Number(name === 't'), top + 2);
  }
  if (GREEK_CAPITAL_WITH_TONOS.test(character)) return joined(letter, drawn('# #'), -2, top + 2);
  const above = marks.filter((mark): boolean => mark in ABOVE);
  let glyph = above.length > 0 && /[ijіј]/.test(name) ? dotless(letter) : letter;
  // A capital gives up a row to its accent, where the line has no room for both.
  if (above.length > 0 && 3 - glyph.top > ascent) glyph = heightened(glyph, -1);
  const shoulder = glyph.top;
  for (const mark of marks.filter((each): boolean => each !== HORN)) {
    const pictures = ABOVE[mark] ?? BELOW[mark];
    const shape = drawn(pictures[width % 2 === 0 ? pictures.length - 1 : 0]);
    const x = mark === OGONEK ? width - 2 : (width - shape.width + Number(mark === '\u0301')) >> 1;
    const gap = mark === RING && 4 - glyph.top > ascent ? 0 : 1;
    const y = mark in ABOVE ? glyph.top - gap : Math.max(0, glyph.top + glyph.height) + 2;
    glyph = glyphOf([...pointsOf(glyph), ...pointsOf(shape, x, y)], glyph.advance);
  }
  return marks.includes(HORN) ? joined(glyph, drawn('# #'), width, shoulder + 1) : keptApart(glyph);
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
  return keptApart(glyphOf([...pointsOf(letter), ...pointsOf(mark, x, y)], letter.advance));
}
