// Breaks a paragraph into lines no wider than the box. Each line is found and set by itself. So a
// line that has not changed comes from the cache, and text after the last line is never set.
import { countBelow } from './count-below.js';
import { directionsWithin, mayReverse } from './directions.js';
import { isIgnorable, SPACE } from './graphemes.js';
import type { Line, Wrapping } from './line.js';
import { lineEnd } from './line-end.js';
import type { TextSettings } from './options.js';
import { fitRow, isSpace, type Paragraph, type Row, startsGrapheme, trimmed } from './row.js';
import { keyOf, newLine, pieceOf } from './shape.js';
import { lineFrom, typesetLine } from './typeset.js';

const SOFT_HYPHEN: number = 0xad;

/** At least one line, and at most `limit`. They are kept for the next frame. */
export function wrap(text: string, width: number, limit: number, settings: TextSettings): Wrapping {
  const { wrappings } = settings.cache;
  const key = keyOf(text, settings);
  const known = wrappings.recall(key);
  if (known?.width === width && known.limit === limit) return known;
  const paragraph = paragraphOf(text, settings);
  const lines: Line[] = [];
  let lastStart: number;
  let next = 0;
  do {
    lastStart = next;
    next = addLine(lines, fitRow(paragraph, next, width, settings), width, settings);
  } while (lines.length < limit && next < text.length);
  return wrappings.remember(key, { width, limit, lines, lastStart, next, cut: undefined });
}

/** The last line of a wrapping, with as many graphemes as fit before the ellipsis. */
export function cutLine(text: string, wrapping: Wrapping, settings: TextSettings): Line {
  const { ellipsis } = settings;
  const { width, lines, lastStart } = wrapping;
  if (wrapping.cut?.ellipsis !== ellipsis) {
    const line = withEllipsis(paragraphOf(text, settings), lastStart, width, settings);
    wrapping.cut = { ellipsis, line: line ?? lines[lines.length - 1] };
  }
  return wrapping.cut.line;
}

function paragraphOf(text: string, { font }: TextSettings): Paragraph {
  return { text, directions: mayReverse(text, font) ? directionsWithin(text, font) : undefined };
}

/** Adds the row's line, of at least one grapheme if there is any. Gives where the next starts. */
function addLine(lines: Line[], row: Row, width: number, settings: TextSettings): number {
  let end =
    row.overflow === row.text.length ? row.overflow : lineEnd(row, row.overflow, width, settings);
  // Shaped alone, a line can be wider than it was in its row: kerning and joins are lost.
  for (;;) {
    const line = lineUpTo(row, end, width, settings);
    const earlier = line.width > width ? earlierEnd(row, end, width, settings) : undefined;
    if (earlier === undefined) {
      lines.push(line);
      return end;
    }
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
  const ellipsis = typesetLine(settings.ellipsis, settings);
  if (ellipsis.width > width) return undefined;
  const row = fitRow(paragraph, start, width - ellipsis.advance, settings);
  for (let end = row.overflow; ; end = graphemeBefore(row, end)) {
    end = trimmed(row.text, start, end);
    const line = setAlone(row, end, settings, settings.ellipsis);
    if (line.width <= width || end <= start) return line;
  }
}

/** An end that leaves out the last grapheme that shows. Undefined when only one is left. */
function earlierEnd(
  row: Row,
  end: number,
  width: number,
  settings: TextSettings,
): number | undefined {
  const { text, start } = row;
  let last = end;
  do last = graphemeBefore(row, last);
  while (last > start && (isSpace(text, last) || isIgnorable(text[last])));
  return last > start ? lineEnd(row, last, width, settings) : undefined;
}

function lineUpTo(row: Row, end: number, width: number, settings: TextSettings): Line {
  const { text, start, shaped } = row;
  if (end === text.length) {
    // Spaces that end a paragraph count, as long as they fit.
    const whole = shaped ?? part(row, end, settings);
    if (whole.width <= width) return whole;
  } else if (text.charCodeAt(end - 1) === SOFT_HYPHEN) {
    const hyphenated = setAlone(row, end, settings, '-', Math.max(start, end - 2));
    if (hyphenated.width <= width || earlierEnd(row, end, width, settings)) return hyphenated;
  }
  return part(row, trimmed(text, start, end), settings);
}

function part(row: Row, end: number, settings: TextSettings): Line {
  const { text, start, plain } = row;
  if (plain !== undefined && end <= plain.end) return lineFrom(plain, text, start, end, settings);
  return ownGlyphs(row, end - start, settings) ?? setAlone(row, end, settings, '');
}

/** The row's first `length` units in the glyphs that it has, if they would be the same alone. */
function ownGlyphs(row: Row, length: number, settings: TextSettings): Line | undefined {
  const { text, start, shaped, directions } = row;
  if (shaped?.shaping === undefined || directions !== undefined) return undefined;
  if (length === shaped.text.length) return shaped;
  const { shaping } = shaped;
  if (shaping.wrapped?.text.length === length) return shaping.wrapped;
  const { glyphs, clusters, pens } = shaping;
  // Nothing joins across a space, though a letter may be kerned against one.
  if (length === 0 || shaped.text.charCodeAt(length) !== SPACE) return undefined;
  const lastAlone = typesetLine(text[start + length - 1], settings);
  if (pens[length] - pens[length - 1] !== lastAlone.advance) return undefined;
  const own = { ...shaping, glyphs: glyphs.slice(0, countBelow(clusters, length)) };
  own.wrapped = undefined;
  shaping.wrapped = newLine(shaped.text.slice(0, length), pens[length], own, settings);
  return shaping.wrapped;
}

/** Sets the row up to `end`. An `ending` reads as the unit at `like` does, or as the paragraph. */
function setAlone(
  { text, start, directions }: Row,
  end: number,
  settings: TextSettings,
  ending: string,
  like: number = end,
): Line {
  const own = directions?.(start, end);
  const all = own && {
    base: own.base,
    levels: own.levels.concat(Array(ending.length).fill(own.levels[like - start] ?? own.base)),
  };
  return typesetLine(pieceOf(text, start, end) + ending, settings, all);
}

function graphemeBefore(row: Row, index: number): number {
  let start = index - 1;
  while (!startsGrapheme(row, start)) start--;
  return start;
}
