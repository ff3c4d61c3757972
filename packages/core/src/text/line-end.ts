// Chooses where a full line ends. Unicode's rules say where it may, and they are made for prose. A
// small screen shows readings and addresses, so some of their breaks are taken only as a last resort.
import { cutWord } from './cut-word.js';
import { SPACE } from './graphemes.js';
import { canBreakAt } from './line-breaks.js';
import type { TextSettings } from './options.js';
import { guessedEdge, isInk, isSpace, type Row, startsGrapheme } from './row.js';
import { startsUnit } from './units.js';

/** In UTF-16 units. A longer word is cut at the edge, until no more than this is left of it. */
const LONGEST_WORD: number = 128;
/** It ends at a space, at a hint for a break, and at the scripts that have no spaces. */
const WORD: RegExp = /[^\s\u00ad\u200b\u2014\u0e00-\u109f\u1780-\u17ff\u2e80-\uffff]{0,129}/y;
/** After a hyphen, a slash or the like, with more of the same word to come. */
const INSIDE_WORD: RegExp = /(?<=[!-~\u2010\u2013])[^\u0e00-\u109f\u1780-\u17ff\u2e80-\uffff]/y;
/** Unicode ties a slash or a dot to the word before it, even across a space. */
const PATH: RegExp = /[./]+\w/y;
/** As in "well-known", but not "Wi-Fi" or "eth-0". */
const BETWEEN_SYLLABLES: RegExp =
  /(?<=[A-Za-z\u00c0-\u1fff]{3}[-\u2010\u2013])[A-Za-z\u00c0-\u1fff]{3}/y;
/** With enough on each side not to be a scrap. */
const BETWEEN_PARTS: RegExp = /(?<=\S{3})\S{3}/y;

/** Where the row's line ends, at `limit` or before it. `width` is that of the box. */
export function lineEnd(row: Row, limit: number, width: number, settings: TextSettings): number {
  const { text } = row;
  let inked = row.start;
  while (inked < limit && !isInk(row, inked)) inked++;
  /** The space between a number and its unit, or else the last break inside a word. */
  let lastResort: number | undefined;
  for (let index = limit; index > inked; index--) {
    const followsSpace = text.charCodeAt(index - 1) === SPACE;
    // A mark on a space is the one grapheme that Unicode lets a line break.
    const isBetween = followsSpace || startsGrapheme(row, index);
    if (!isBetween || isSpace(text, index)) continue;
    if (!canBreakAt(text, index) && !(followsSpace && matches(PATH, text, index))) continue;
    if (followsSpace ? startsUnit(text, index) : matches(INSIDE_WORD, text, index)) {
      if (followsSpace) lastResort = index;
      else if (matches(BETWEEN_PARTS, text, index)) lastResort ??= index;
    } else if (lastResort === undefined) {
      return index;
    } else {
      // What starts here goes to the next line whole, if it fits there.
      const end = wordEnd(text, lastResort);
      const fits = guessedEdge(text, index, width + settings.letterSpacing, settings) >= end;
      return fits && !matches(BETWEEN_SYLLABLES, text, lastResort) ? index : lastResort;
    }
  }
  if (lastResort !== undefined && isSpace(text, lastResort - 1)) return lastResort;
  const end = wordEnd(text, limit);
  if (end === limit) return lastResort ?? limit;
  return end - inked > LONGEST_WORD ? limit : cutWord(row, inked, limit, end, width, settings);
}

function wordEnd(text: string, index: number): number {
  matches(WORD, text, index);
  return WORD.lastIndex;
}

function matches(sticky: RegExp, text: string, index: number): boolean {
  sticky.lastIndex = index;
  return sticky.test(text);
}
