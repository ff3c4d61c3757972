// Breaks a paragraph into lines no wider than the box, each as full as it can be.
import { countBelow } from './count-below.js';
import { isIgnorable } from './graphemes.js';
import { canBreakAt, numberStart } from './line-breaks.js';
import type { TextSettings } from './options.js';
import type { Line, Paragraph, Wrapping } from './paragraph.js';
import { lineOf, paragraphOf, TAB, tabAdvance, wholeLine } from './typeset.js';

const SOFT_HYPHEN: number = 0xad;
const SPACE: number = 0x20;
const WIDE_SPACE: RegExp = /[\u1680\u2000-\u2006\u2008-\u200a\u205f\u3000]/;

/** A line, and where the next one starts. */
interface Row {
  readonly line: Line;
  readonly next: number;
}

/** At least one line, and at most `limit`. The paragraph keeps them for the next frame. */
export function wrap(paragraph: Paragraph, limit: number, settings: TextSettings): Wrapping {
  const { width = Infinity } = settings;
  const { wrapping, text } = paragraph;
  if (wrapping?.width === width && wrapping.limit === limit) return wrapping;
  const whole = wholeLine(paragraph, settings);
  let row: Row =
    whole.width <= width
      ? { line: whole, next: text.length }
      : rowFrom(paragraph, 0, width, settings);
  let lastStart = 0;
  const lines = [row.line];
  while (lines.length < limit && row.next < text.length) {
    lastStart = row.next;
    row = rowFrom(paragraph, lastStart, width, settings);
    lines.push(row.line);
  }
  paragraph.wrapping = { width, limit, lines, lastStart, next: row.next, cut: undefined };
  return paragraph.wrapping;
}

/** The last line of a wrapping, with as many graphemes as fit before the ellipsis. */
export function cutLine(paragraph: Paragraph, wrapping: Wrapping, settings: TextSettings): Line {
  const { ellipsis } = settings;
  const { width, lines, lastStart } = wrapping;
  if (wrapping.cut?.ellipsis !== ellipsis) {
    const line = withEllipsis(paragraph, lastStart, width, settings) ?? lines[lines.length - 1];
    wrapping.cut = { ellipsis, line };
  }
  return wrapping.cut.line;
}

/** The line that starts at `start`. It holds at least one grapheme, if there is any. */
function rowFrom(paragraph: Paragraph, start: number, width: number, settings: TextSettings): Row {
  const overflow = overflowFrom(paragraph, start, width, settings);
  let end = overflow === paragraph.text.length ? overflow : endBefore(paragraph, start, overflow);
  // Shaped alone, a line can be wider than it was in its paragraph: kerning and joins are lost.
  for (;;) {
    const line = lineUpTo(paragraph, start, end, width, settings);
    const earlier = line.width > width ? earlierEnd(paragraph, start, end) : undefined;
    if (earlier === undefined) return { line, next: end };
    end = earlier;
  }
}

/** Undefined if the ellipsis alone is too wide. */
function withEllipsis(
  paragraph: Paragraph,
  start: number,
  width: number,
  settings: TextSettings,
): Line | undefined {
  const ellipsis = paragraphOf(settings.ellipsis, settings);
  if (wholeLine(ellipsis, settings).width > width) return undefined;
  const room = width - ellipsis.pens[ellipsis.text.length];
  const level = paragraph.shaping?.directions?.base ?? 0;
  for (let end = overflowFrom(paragraph, start, room, settings); ; ) {
    end = trimmed(paragraph.text, start, end);
    const line = reshaped(paragraph, start, end, settings, settings.ellipsis, level);
    if (line.width <= width || end <= start) return line;
    end = graphemeBefore(paragraph, end);
  }
}

/** The first grapheme that crosses the edge, but never the first of the line. Spaces hang. */
function overflowFrom(
  paragraph: Paragraph,
  start: number,
  width: number,
  settings: TextSettings,
): number {
  const { text, pens, hasTabs } = paragraph;
  const room = width + settings.letterSpacing;
  let left = pens[start];
  for (let index = start; index < text.length; index++) {
    if (hasTabs && text.charCodeAt(index) === TAB) {
      const pen = pens[index] - left;
      left = pens[index + 1] - pen - tabAdvance(pen, settings);
    } else if (pens[index + 1] - left > room && pens[index] > left && isInk(paragraph, index)) {
      return index;
    }
  }
  return text.length;
}

/** The last break up to `limit`. With none, a word is cut there, but a number is kept whole. */
function endBefore(paragraph: Paragraph, start: number, limit: number): number {
  const { text } = paragraph;
  let inked = start;
  while (inked < limit && !isInk(paragraph, inked)) inked++;
  for (let index = limit; index > inked; index--) {
    // A mark on a space is the one grapheme that Unicode lets a line break.
    const isBetween = startsGrapheme(paragraph, index) || text.charCodeAt(index - 1) === SPACE;
    if (isBetween && !isSpace(text, index) && canBreakAt(text, index)) return index;
  }
  const number = numberStart(text, limit, inked);
  return number > inked && startsGrapheme(paragraph, number) ? number : limit;
}

/** An end that leaves out the last grapheme that shows. Undefined when only one is left. */
function earlierEnd(paragraph: Paragraph, start: number, end: number): number | undefined {
  const { text } = paragraph;
  let last = end;
  do last = graphemeBefore(paragraph, last);
  while (last > start && (isSpace(text, last) || isIgnorable(text[last])));
  return last > start ? endBefore(paragraph, start, last) : undefined;
}

function lineUpTo(
  paragraph: Paragraph,
  start: number,
  end: number,
  width: number,
  settings: TextSettings,
): Line {
  const { text, shaping } = paragraph;
  if (end === text.length) {
    // Spaces that end a paragraph count, as long as they fit.
    const whole = part(paragraph, start, end, settings);
    if (whole.width <= width) return whole;
  } else if (text.charCodeAt(end - 1) === SOFT_HYPHEN) {
    const level = shaping?.directions?.levels[Math.max(start, end - 2)] ?? 0;
    const hyphenated = reshaped(paragraph, start, end, settings, '-', level);
    const lastResort = hyphenated.width > width && !earlierEnd(paragraph, start, end);
    if (!lastResort) return hyphenated;
  }
  return part(paragraph, start, trimmed(text, start, end), settings);
}

/** The text from `start` up to `end` as a line, in the paragraph's own glyphs if those are right. */
function part(paragraph: Paragraph, start: number, end: number, settings: TextSettings): Line {
  const { text, pens, shaping } = paragraph;
  if (start === 0 && end === text.length) return wholeLine(paragraph, settings);
  if (!keepsShape(paragraph, start, end, settings)) {
    return reshaped(paragraph, start, end, settings, '', 0);
  }
  const firstGlyph = shaping === undefined ? start : countBelow(shaping.clusters, start);
  const endGlyph = shaping === undefined ? end : countBelow(shaping.clusters, end);
  return lineOf(paragraph, firstGlyph, endGlyph, pens[start], pens[end], settings);
}

/** Nothing joins across a space, though a letter may be kerned against one. */
function keepsShape(
  { text, pens, hasTabs, shaping }: Paragraph,
  start: number,
  end: number,
  settings: TextSettings,
): boolean {
  if (hasTabs && start > 0) return false;
  if (shaping === undefined) return true;
  if (shaping.directions || (start > 0 && text.charCodeAt(start - 1) !== SPACE)) return false;
  if (shaping.continuations?.has(start)) return false;
  if (end === text.length) return true;
  if (end === start || text.charCodeAt(end) !== SPACE) return false;
  return pens[end] - pens[end - 1] === paragraphOf(text[end - 1], settings).pens[1];
}

/** Shapes a part anew, with an `ending` that layout adds at bidirectional level `level`. */
function reshaped(
  { text, shaping }: Paragraph,
  start: number,
  end: number,
  settings: TextSettings,
  ending: string,
  level: number,
): Line {
  const directions = shaping?.directions && {
    base: shaping.directions.base,
    levels: shaping.directions.levels.slice(start, end).concat(Array(ending.length).fill(level)),
  };
  const shorter = paragraphOf(text.slice(start, end) + ending, settings, directions);
  return wholeLine(shorter, settings);
}

function trimmed(text: string, start: number, end: number): number {
  let index = end;
  while (index > start && isSpace(text, index - 1)) index--;
  return index;
}

function isSpace(text: string, index: number): boolean {
  const code = text.charCodeAt(index);
  return code === SPACE || code === TAB || (code >= 0x1680 && WIDE_SPACE.test(text[index]));
}

/** A space that carries a mark shows. */
function isInk(paragraph: Paragraph, index: number): boolean {
  const { text, pens } = paragraph;
  if (pens[index + 1] <= pens[index]) return false;
  return !isSpace(text, index) || !startsGrapheme(paragraph, index + 1);
}

function startsGrapheme({ shaping }: Paragraph, index: number): boolean {
  return !shaping?.continuations?.has(index);
}

function graphemeBefore(paragraph: Paragraph, index: number): number {
  let start = index - 1;
  while (!startsGrapheme(paragraph, start)) start--;
  return start;
}
