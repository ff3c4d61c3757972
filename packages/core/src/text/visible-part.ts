// Leaves out the parts of a long text that cannot show, where that moves nothing that can.
import type { Box } from '../drawing/coordinates.js';
import { baseOf, CONTEXT, hasControls, letterOf, MARKS, mayReverse, PIECE } from './directions.js';
import type { TextSettings } from './options.js';
import { typesetLine } from './typeset.js';

/** In lines. No glyph, with all its marks, reaches further than this from its pen. */
const OVERHANG: number = 4;
// Values of an anchor or an alignment.
const START: number = 0;
const MIDDLE: number = 1;
const END: number = 2;

/** Which lines can show, counted from the first. `end` is excluded. */
export function linesInView(settings: TextSettings, view: Box): { start: number; end: number } {
  const { anchorY, height, verticalAlign, lineHeight, maxLines } = settings;
  const usesHeight = height === undefined ? anchorY : verticalAlign;
  if (usesHeight || usesWidest(settings)) return { start: 0, end: maxLines };
  return {
    start: Math.floor((view.top - overhang(settings)) / lineHeight) - 1,
    end: Math.min(maxLines, linesWithin(view.bottom + (height ?? 0), settings)),
  };
}

/** How many can show, counted from the last. Infinity unless the text stands on its last line. */
export function lastLinesInView(settings: TextSettings, view: Box, length: number): number {
  const { anchorY, height, maxLines } = settings;
  const standsOnLast = anchorY === END && height === undefined && maxLines > length;
  return standsOnLast && !usesWidest(settings) ? linesWithin(-view.top, settings) : Infinity;
}

/** What must be set of an unwrapped line. `isAlone` if the text has no other. */
export function partInView(
  text: string,
  isAlone: boolean,
  settings: TextSettings,
  view: Box,
): string {
  const { font, align, anchorX, letterSpacing } = settings;
  if (text.length <= PIECE || letterSpacing < 0 || anchorX === MIDDLE) return text;
  if (!(isAlone || align === anchorX)) return text;
  const distance = (anchorX === START ? view.right : -view.left) + overhang(settings);
  if (!mayReverse(text, font)) return endCovering(distance, text, anchorX === END, settings);
  if (hasControls(text)) return text;
  const base = baseOf(text);
  // A line that reads from the right has its end at the left.
  const fromEnd = (anchorX === END) !== (base === 1);
  const near = endCovering(distance, text, fromEnd, settings);
  // The cut may fall in a stretch that reads the other way, of which the far end shows first.
  const rest = fromEnd ? text.slice(0, text.length - near.length) : text.slice(near.length);
  const far = endCovering(distance, contraryStretch(rest, base, fromEnd), !fromEnd, settings);
  return MARKS[base] + (fromEnd ? far + near : near + far);
}

/** The start of the text, or its end, that is wider than `distance`. */
function endCovering(
  distance: number,
  text: string,
  fromEnd: boolean,
  settings: TextSettings,
): string {
  for (let length = PIECE; length < text.length; length *= 4) {
    const piece = fromEnd ? endOf(text, length) : text.slice(0, length);
    const { width, shaping } = typesetLine(piece, settings);
    const settled =
      shaping && (fromEnd ? width - shaping.pens[CONTEXT] : shaping.pens[length - CONTEXT]);
    if ((settled ?? width) > distance) return piece;
  }
  return text;
}

/** At least `length` units. With tabs it starts on a tab stop, so that the later stops hold. */
function endOf(text: string, length: number): string {
  const start = text.length - length;
  return text.slice(text.includes('\t', start) ? text.lastIndexOf('\t', start) + 1 : start);
}

/** From the start of the text, or from its end, as far as letters read against `base`. */
function contraryStretch(text: string, base: number, fromEnd: boolean): string {
  const contrary = new RegExp(`${letterOf(1 - base).source}|\\p{Nd}`, 'gu');
  const ending = new RegExp(`${letterOf(base).source}|\t`, 'gu');
  if (fromEnd) {
    const stretch = text.slice(afterLast(ending, text));
    const start = stretch.search(contrary);
    return start < 0 ? '' : stretch.slice(start);
  }
  const end = text.search(ending);
  const stretch = end < 0 ? text : text.slice(0, end);
  return stretch.slice(0, afterLast(contrary, stretch));
}

/** The index after the last match of a global pattern, or 0. It looks at the end first. */
function afterLast(pattern: RegExp, text: string): number {
  for (let length = CONTEXT; ; length *= 4) {
    let end = 0;
    pattern.lastIndex = Math.max(0, text.length - length);
    while (pattern.test(text)) end = pattern.lastIndex;
    if (end > 0 || length >= text.length) return end;
  }
}

function linesWithin(distance: number, settings: TextSettings): number {
  return Math.max(1, Math.ceil((distance + overhang(settings)) / settings.lineHeight) + 1);
}

/** In pixels. */
export function overhang({ font, scale }: TextSettings): number {
  return OVERHANG * font.lineHeight * scale;
}

/** Whether the widest line decides where others lie, or the size of the background. */
function usesWidest({ width, align, anchorX, background }: TextSettings): boolean {
  return width === undefined && (align !== anchorX || align === MIDDLE || background !== undefined);
}
