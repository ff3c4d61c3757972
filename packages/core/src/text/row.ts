// Finds how much of a paragraph fits in a width, and shapes little more than that.
import { CONTEXT, type DirectionsWithin } from './directions.js';
import { isPlainFont } from './font.js';
import { SPACE, TAB } from './graphemes.js';
import type { Line, Shaping } from './line.js';
import type { TextSettings } from './options.js';
import { characterOf, penAfter, pieceOf, shapedLine } from './shape.js';
import { type PlainRun, plainRun } from './typeset.js';

const WIDE_SPACE: RegExp = /[\u1680\u2000-\u2006\u2008-\u200a\u205f\u3000]/;
/** In UTF-16 units. Ligatures and joins look no further past a grapheme than this. */
const JOINING_REACH: number = 3;
/** How far past a guessed overflow a long word is shaped, so that the guess may be a little out. */
const LOOKAHEAD: number = 8;

/** Text with no line endings. */
export interface Paragraph {
  readonly text: string;
  /** Undefined if all of it reads from left to right. */
  readonly directions: DirectionsWithin | undefined;
}

/** The part of a paragraph from which one line is taken. Indices are the paragraph's. */
export interface Row extends Paragraph {
  readonly start: number;
  /** The first grapheme that crosses the edge, but never the first of the row. Spaces hang. */
  readonly overflow: number;
  /** Its characters up to the edge, if they are plain. */
  readonly plain: PlainRun | undefined;
  /** If not, the text from `start` to a little past the edge. */
  readonly shaped: Line | undefined;
}

export function fitRow(
  paragraph: Paragraph,
  start: number,
  width: number,
  settings: TextSettings,
): Row {
  const { text, directions } = paragraph;
  const room = width + settings.letterSpacing;
  if (isPlainFont(settings.font) && directions === undefined) {
    const plain = plainRun(text, start, room, settings);
    const overflow = afterSpaces(text, plain.end);
    // A mark may follow, and a first character that is too wide must still be taken.
    const isSettled =
      isPlainAt(text, overflow, settings) && isPlainAt(text, overflow + 1, settings);
    if (
      isSettled &&
      isPlainAt(text, plain.end, settings) &&
      (plain.pen > 0 || plain.end === text.length)
    ) {
      return { text, directions, start, overflow, plain, shaped: undefined };
    }
  }
  const edge = guessedEdge(text, start, room, settings);
  let end = Math.min(edge + 2, text.length);
  while (end < Math.min(edge + LOOKAHEAD, text.length) && !endsWord(text, end)) end++;
  for (; ; end = Math.min(2 * end - start, text.length)) {
    const row = shapedRow(paragraph, start, end, room, settings);
    if (row !== undefined) return row;
  }
}

/** Where the characters pass `room`, if each is as wide as it is alone. */
export function guessedEdge(
  text: string,
  start: number,
  room: number,
  settings: TextSettings,
): number {
  const last = Math.min(start + CONTEXT, text.length);
  for (let index = start, pen = 0; index < last; index++) {
    const code = text.charCodeAt(index);
    pen = penAfter(pen, code, characterOf(code, settings).advance, settings);
    if (pen > room) return index;
  }
  return last;
}

/** Undefined if the text up to `end` is too little to tell where it overflows. */
function shapedRow(
  { text, directions }: Paragraph,
  start: number,
  end: number,
  room: number,
  settings: TextSettings,
): Row | undefined {
  const shaped = shapedLine(pieceOf(text, start, end), settings, directions?.(start, end));
  const { pens } = shaped.shaping as Shaping;
  const row = { text, directions, start, overflow: start, plain: undefined, shaped };
  for (; row.overflow < end; row.overflow++) {
    const index = row.overflow - start;
    if (pens[index + 1] > room && pens[index] > 0 && isInk(row, row.overflow)) break;
  }
  if (end === text.length) return row;
  if (row.overflow === end) {
    // However many spaces hang past the edge, they need no shaping.
    const hangs = shaped.advance > room && isSpace(text, end - 1);
    row.overflow = hangs ? afterSpaces(text, end) : end;
    return row.overflow > end + CONTEXT ? row : undefined;
  }
  let after = row.overflow + 1;
  while (!startsGrapheme(row, after)) after++;
  return endsWord(text, end) || after + JOINING_REACH <= end ? row : undefined;
}

function isPlainAt(text: string, index: number, settings: TextSettings): boolean {
  return index >= text.length || characterOf(text.charCodeAt(index), settings).glyph !== undefined;
}

function endsWord(text: string, index: number): boolean {
  return text.charCodeAt(index) === SPACE && !isSpace(text, index - 1);
}

function afterSpaces(text: string, start: number): number {
  let index = start;
  while (index < text.length && isSpace(text, index)) index++;
  return index;
}

/** `end`, less the spaces before it. */
export function trimmed(text: string, start: number, end: number): number {
  let index = end;
  while (index > start && isSpace(text, index - 1)) index--;
  return index;
}

export function isSpace(text: string, index: number): boolean {
  const code = text.charCodeAt(index);
  return code === SPACE || code === TAB || (code >= 0x1680 && WIDE_SPACE.test(text[index]));
}

/** A space that carries a mark shows. */
export function isInk(row: Row, index: number): boolean {
  const pens = row.shaped?.shaping?.pens;
  const at = index - row.start;
  if (pens !== undefined && at + 1 < pens.length && pens[at + 1] <= pens[at]) return false;
  return !isSpace(row.text, index) || !startsGrapheme(row, index + 1);
}

export function startsGrapheme({ shaped, start }: Row, index: number): boolean {
  return !shaped?.shaping?.continuations?.has(index - start);
}
