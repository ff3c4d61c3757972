// Which way the parts of a paragraph read.
import type { Font } from './font.js';
import { splitGraphemes } from './graphemes.js';

/** The bidirectional levels of some text: its paragraph's, and one for each UTF-16 unit. */
export interface Directions {
  readonly base: number;
  readonly levels: readonly number[];
}

/** In UTF-16 units. A longer paragraph is taken piece by piece. */
export const PIECE: number = 1024;
/** How much text must lie between a place and a cut, for the cut to make no difference there. */
export const CONTEXT: number = 256;

/** The blocks that Unicode keeps for right-to-left scripts. */
const BLOCKS: string =
  '\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}';
/** Embeddings, overrides and isolates, which act at any distance. */
const CONTROLS: string = '\u202a-\u202e\u2066-\u2069';
/** By direction, the invisible letters that give a piece its paragraph's. */
export const MARKS: string = '\u200e\u200f';

const NEEDS_LEVELS: RegExp = new RegExp(`[${BLOCKS}${CONTROLS}${MARKS[1]}]`, 'u');
const CONTROL: RegExp = new RegExp(`[${CONTROLS}]`);

/** False if all of the text certainly reads from left to right. */
export function mayReverse(text: string, font: Font): boolean {
  return font.bidiLevels !== undefined && NEEDS_LEVELS.test(text);
}

export function hasControls(text: string): boolean {
  return CONTROL.test(text);
}

/** Matches a letter that reads from the left for 0, or from the right for 1. */
export function letterOf(direction: number): RegExp {
  return new RegExp(`(?${direction ? '=' : '!'}[${BLOCKS}])\\p{L}|${MARKS[direction]}`, 'gu');
}

/** The level of a paragraph with no controls: that of its first letter. */
export function baseOf(text: string): number {
  const first = text.search(letterOf(1));
  return first >= 0 && !letterOf(0).test(text.slice(0, first)) ? 1 : 0;
}

/** Undefined if all reads from left to right. */
export function directionsOf(graphemes: readonly string[], font: Font): Directions | undefined {
  const bidi = font.bidiLevels?.(graphemes);
  if (bidi === undefined || !(bidi.base || bidi.levels.some(Boolean))) return undefined;
  const levels: number[] = [];
  for (const [index, grapheme] of graphemes.entries()) {
    for (let units = grapheme.length; units > 0; units--) levels.push(bidi.levels[index]);
  }
  return { base: bidi.base, levels };
}

/** Gives the directions of the paragraph's text from `start` up to `end`. */
export type DirectionsWithin = (start: number, end: number) => Directions | undefined;

/** Resolves a long paragraph only round the parts that are asked for. */
export function directionsWithin(text: string, font: Font): DirectionsWithin {
  const isWhole = text.length <= PIECE || hasControls(text);
  const mark = isWhole ? '' : MARKS[baseOf(text)];
  let piece: Directions | undefined;
  let [first, last, offset] = [0, -1, 0];
  return (start: number, end: number): Directions | undefined => {
    if (start < first || end > last) {
      [first, last] = isWhole ? [0, text.length] : [start, Math.max(end, start + PIECE)];
      const from = Math.max(0, first - CONTEXT);
      offset = from - mark.length;
      piece = directionsOf(splitGraphemes(mark + text.slice(from, last + CONTEXT)), font);
    }
    return piece && { base: piece.base, levels: piece.levels.slice(start - offset, end - offset) };
  };
}
