import type { Cell } from './cells.js';

// A small part of the Unicode line breaking algorithm (UAX #14), enough for short messages.
export const SOFT_HYPHEN: string = '\u00ad';
const ZERO_WIDTH_SPACE: string = '\u200b';
const HYPHENS: string = '-\u2010\u2013\u2014';
/** No-break spaces and word joiners. */
const GLUE: string = '\u00a0\u2007\u202f\u2060\ufeff';
const NEVER_FIRST: string =
  ',.:;!?%)]}°℃…’”、。，．：；！？％）］｝」』】〕〉》・ー々ゝゞヽヾぁぃぅぇぉっゃゅょゎァィゥェォッャュョヮ';
const NEVER_LAST: string = '([{‘“（［｛「『【〔〈《';
/** Kana, ideographs, Hangul, their punctuation and full-width forms, and planes 2 and 3. */
const CJK: RegExp = /^[\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff9f\ud840-\ud8bf]/;
const SPACE: RegExp = /^[\t \u1680\u2000-\u2006\u2008-\u200a\u205f\u3000]$/;

/** Whether a line may end after the cell, which then hangs past the edge unseen. */
export function isSpace(cell: Cell): boolean {
  return SPACE.test(cell.grapheme);
}

/** Whether a new line may start at `cells[index]`, which is not the first. */
export function canBreakBefore(cells: readonly Cell[], index: number): boolean {
  const before = cells[index - 1].grapheme;
  const after = cells[index].grapheme;
  if (isSpace(cells[index])) return false;
  if (isSpace(cells[index - 1]) || before === ZERO_WIDTH_SPACE) return true;
  if (GLUE.includes(before) || GLUE.includes(after)) return false;
  if (before === SOFT_HYPHEN) return true;
  if (HYPHENS.includes(before)) {
    // A hyphen that starts a word is a sign, as in "-5" and "--help".
    const startsWord =
      index === 1 || isSpace(cells[index - 2]) || HYPHENS.includes(cells[index - 2].grapheme);
    return !startsWord && !HYPHENS.includes(after) && !NEVER_FIRST.includes(after);
  }
  if (!CJK.test(before) && !CJK.test(after)) return false;
  return !NEVER_FIRST.includes(after) && !NEVER_LAST.includes(before);
}
