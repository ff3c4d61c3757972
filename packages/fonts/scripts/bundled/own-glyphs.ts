// Glyphs that no source font has at a bundled size.
import type { Bitmap } from '../../src/bitmap/bitmap-font.js';
import { drawn, glyphOf, heightened, type Point, pointsOf } from './pictures.js';

/** For cells 4, 5, and 6 or more pixels wide. A wide cell takes the last that there is. */
const PICTURES: Readonly<Record<string, readonly string[]>> = {
  '₹': [
    '### .## ##. .#. ..#',
    '#### ..#. #### ##.. .#.. ..#.',
    '##### ...#. ##### ...#. ###.. .#... ..##.',
  ],
  '₽': [
    '.## .## .#. ### .#.',
    '.##. .#.# ###. .#.. ###. .#..',
    '.###. .#..# .#..# ####. .#... ###.. .#...',
  ],
  '₺': [
    '#.. ##. #.. #.# ##.',
    '.#.. .##. ##.. .#.# .#.# .##.',
    '.#... .#.#. .##.. ##.#. .##.# ##..# .###.',
  ],
  '₴': [
    '##. ..# ### #.. .##',
    '###. ...# #### #### #... .###',
    '.###. ....# ##### ..#.. ##### #.... .###.',
  ],
  '▶': ['#.. ##. ### ##. #..'],
  '◀': ['..# .## ### .## ..#'],
  '▲': ['.#. .#. ### ### ...'],
  '▼': ['### ### .#. .#. ...'],
  '●': ['.#. ### ### .#. ...'],
  '✓': ['..# ..# #.# .#. ...', '...# ...# #.#. .#.. ....'],
  '✗': ['#.# .#. #.# ...', '#..# .##. .##. #..# ....'],
  '★': ['.#. ### .#. #.# ...', '..#.. ##### .###. .#.#. .....'],
};
/** These are as tall as a capital letter. */
const CURRENCIES: string = '₹₽₺₴';

/** A player's buttons, from left to right: a bar, a gap, a triangle either way, a square, a disc. */
const BUTTONS: Readonly<Record<string, string>> = {
  '⏩': '>>',
  '⏪': '<<',
  '⏭': '>|',
  '⏮': '|<',
  '⏯': '> |',
  '⏴': '<',
  '⏵': '>',
  '⏸': '| |',
  '⏹': '#',
  '⏺': 'o',
};

/** Vietnamese marks, at their smallest. */
const MARKS: Readonly<Record<string, string>> = {
  '\u0300': '#. .#',
  '\u0301': '.# #.',
  '\u0303': '.#.# #.#.',
  '\u0309': '## .#',
};
const HOOK: string = '\u0309';
/** Helvetica has every mark but this one. For capitals from 8, and from 13, pixels high. */
const LARGER_HOOKS: readonly string[] = ['##. ..# .#. ...', '###. ..## ..## .##. ....'];
const DOT_BELOW: string = '\u0323';
const HORN: string = '\u031b';

/** `room` is the widest that the ink may be. */
export function ownSymbol(character: string, capHeight: number, room: number): Bitmap | undefined {
  if (character in BUTTONS) return button(BUTTONS[character], capHeight, room);
  const pictures = PICTURES[character];
  if (CURRENCIES.includes(character)) {
    const glyph = drawn(pictures[Math.min(capHeight - 5, pictures.length - 1)]);
    return heightened(glyph, capHeight - glyph.height);
  }
  const picture = pictures?.[room - 3];
  return picture === undefined ? undefined : drawn(picture);
}

function button(parts: string, capHeight: number, room: number): Bitmap {
  // An odd side gives a triangle its point.
  for (let side = (capHeight - 1) | 1; ; side -= 2) {
    const half = (side - 1) / 2;
    const bar = Math.max(1, Math.round(side / (parts === '| |' ? 3.5 : 6)));
    const top = -side - Math.floor((capHeight - side) / 2);
    const points: Point[] = [];
    let pen = 0;
    for (const part of parts) {
      const width = '| '.includes(part) ? bar : '<>'.includes(part) ? half + 1 : side;
      for (let index = 0; index < width * side; index++) {
        const [x, y] = [index % width, Math.floor(index / width)];
        if (covers(part, x, y - half, half)) points.push([pen + x, top + y]);
      }
      pen += width;
    }
    if (pen <= room || side === 3) return glyphOf(points, pen + 1);
  }
}

/** `y` counts from the middle row. */
function covers(part: string, x: number, y: number, half: number): boolean {
  if (part === '>') return x + Math.abs(y) <= half;
  if (part === '<') return Math.abs(y) <= x;
  if (part === 'o') return Math.hypot(x - half, y) <= half + 0.3;
  return part !== ' ';
}

/** Builds a Vietnamese letter from the letter that has one mark less. */
export function markedLetter(
  character: string,
  capHeight: number,
  find: (character: string) => Bitmap | undefined,
): Bitmap | undefined {
  const parts = [...character.normalize('NFD')];
  const mark = parts.includes(DOT_BELOW) ? DOT_BELOW : (parts.at(-1) as string);
  const rest = parts.filter((part): boolean => part !== mark);
  const base = rest.length > 0 ? find(rest.join('').normalize()) : undefined;
  if (base === undefined) return undefined;
  const { left, top, width, height, advance } = base;
  const withMark = (points: Point[]): Bitmap => glyphOf([...pointsOf(base), ...points], advance);
  if (mark === DOT_BELOW) {
    const descends = top + height > 0;
    return withMark([descends ? [advance - 1, top + height - 1] : [left + (width >> 1), 0]]);
  }
  if (mark === HORN) return withMark([[left + width, top - 1]]);
  if (!(mark in MARKS)) return undefined;
  const shape = drawn(
    mark === HOOK && capHeight >= 8 ? LARGER_HOOKS[capHeight >= 13 ? 1 : 0] : MARKS[mark],
  );
  // A tone stands beside a circumflex, since there is no room above it.
  if (rest.includes('\u0302') && mark !== '\u0303') {
    return withMark(pointsOf(shape, advance - shape.width, top + shape.height - 1));
  }
  const letter = rest[0] === 'i' ? (find('ı') as Bitmap) : base;
  const rise = rest.includes(HORN) ? top + 1 : letter.top;
  const above = pointsOf(shape, left + Math.max(0, (width - shape.width) >> 1), rise);
  return glyphOf([...pointsOf(letter), ...above], advance);
}
