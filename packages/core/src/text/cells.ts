import type { Font } from './font.js';
import { isIgnorable, splitGraphemes, standsAlone } from './graphemes.js';

/** One grapheme on its way through layout. */
export interface Cell {
  /** As it was written, normalised. */
  readonly grapheme: string;
  /** What the font is asked to shape: empty if nothing shows, undefined if the font lacks it. */
  readonly shown: string | undefined;
  /** The bidirectional level. Odd is right to left. */
  readonly level: number;
}

export interface Paragraph {
  readonly cells: readonly Cell[];
  readonly level: number;
}

/** Characters that many fonts lack, and what reads the same. */
const STAND_INS: Readonly<Record<string, string>> = {
  '\u00b5': '\u03bc', // micro sign and mu
  '\u03bc': '\u00b5',
  '\u03a9': '\u2126', // omega and ohm sign; normalising turns the second into the first
  '\u0394': '\u2206', // delta and increment
  '\u2206': '\u0394',
  '\u2010': '-', // hyphen
  '\u2011': '-', // non-breaking hyphen
  '\u2013': '-', // en dash
  '\u2212': '-', // minus sign
  '‘': "'",
  '’': "'",
  '“': '"',
  '”': '"',
  '…': '...',
  '℃': '°C',
  '℉': '°F',
};

/** Normalises one paragraph's graphemes, and settles what each shows and its direction. */
export function toParagraph(written: readonly string[], font: Font): Paragraph {
  const oneWay = written.every(isStandalone);
  const bidi = oneWay ? undefined : font.bidiLevels?.(written);
  const cells = written.map(
    (grapheme, index): Cell => toCell(grapheme, font, bidi?.levels[index] ?? 0),
  );
  return { cells, level: bidi?.base ?? 0 };
}

/** Cells for text that layout adds: a hyphen or an ellipsis. */
export function addedCells(text: string, font: Font, level: number): Cell[] {
  return splitGraphemes(text).map((grapheme): Cell => toCell(grapheme, font, level));
}

function isStandalone(grapheme: string): boolean {
  return grapheme.length === 1 && standsAlone(grapheme.charCodeAt(0));
}

function toCell(written: string, font: Font, level: number): Cell {
  const grapheme = written.length === 1 && written < '\u0300' ? written : written.normalize();
  return { grapheme, shown: shownFor(grapheme, font), level };
}

function shownFor(grapheme: string, font: Font): string | undefined {
  if (grapheme === '\t' || isIgnorable(grapheme)) return '';
  if (font.has(grapheme)) return grapheme;
  const standIn = /^\s$/.test(grapheme) ? ' ' : STAND_INS[grapheme];
  return standIn && [...standIn].every((part): boolean => font.has(part)) ? standIn : undefined;
}
