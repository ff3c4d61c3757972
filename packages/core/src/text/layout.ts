// The one layout behind drawing and measuring: text to paragraphs, to lines, to a box.
import type { Box } from '../drawing/coordinates.js';
import { invalid } from '../support/checks.js';
import type { TextSettings } from './options.js';
import type { Line, Paragraph } from './paragraph.js';
import { paragraphOf, wholeLine } from './typeset.js';
import { cutLine, wrap } from './wrap.js';

export const LINE_ENDING: RegExp = /\r\n|[\n\v\f\r\u0085\u2028\u2029]/;

/** Lines in their box. Places are pixels from the anchor, before any turn. */
export interface Layout {
  readonly lines: readonly Line[];
  /** The widest line's advance. */
  readonly textWidth: number;
  /** From the top of the first line to the bottom of the last. */
  readonly textHeight: number;
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
  /** That of the first line. */
  readonly baseline: number;
}

/** A longer paragraph is shaped only as far as it shows. In UTF-16 units. */
const FIRST_PIECE: number = 1024;
/** How much text must follow a place, for what comes after that to make no difference there. */
const CONTEXT: number = 256;
/** In lines. No glyph, with all its marks, reaches further than this from its pen. */
const OVERHANG: number = 4;
// The codes of `LINE_ENDING`. A loop over them is faster than the pattern, on a short text.
const NEWLINE: number = 0x0a;
const RETURN: number = 0x0d;
const NEXT_LINE: number = 0x85;
/** The paragraph separator, and with its lowest bit clear the line separator. */
const SEPARATORS: number = 0x2029;
const WORD: RegExp = /[^\s\u0085]/g;

/** `view` is what can be seen. Text past it is left out, where that moves nothing within it. */
export function layOut(content: string | number, settings: TextSettings, view?: Box): Layout {
  if (typeof content !== 'string' && typeof content !== 'number') {
    throw invalid('text', 'a string or a number', content);
  }
  const lines = linesOf(typeof content === 'string' ? content : String(content), settings, view);
  const { font, scale, anchorY } = settings;
  let textWidth = 0;
  for (let index = 0; index < lines.length; index++) {
    textWidth = Math.max(textWidth, lines[index].width);
  }
  const textHeight = (lines.length - 1) * settings.lineHeight + font.lineHeight * scale;
  const width = settings.width ?? textWidth;
  const height = settings.height ?? textHeight;
  const rise = halves(height - textHeight, settings.verticalAlign) + font.ascent * scale;
  const left = 0 - halves(width, settings.anchorX);
  const top = 0 - (anchorY === undefined ? rise : halves(height, anchorY));
  return { lines, textWidth, textHeight, left, top, width, height, baseline: top + rise };
}

/** Where a line's paragraph has its left end. */
export function originOf(line: Line, layout: Layout, settings: TextSettings): number {
  return layout.left + halves(layout.width - line.width, settings.align) - line.left;
}

/** None, half or all of a length, in whole pixels. */
function halves(length: number, count: number): number {
  return count === 0 ? 0 : count === 1 ? Math.floor(length / 2) : length;
}

function linesOf(text: string, settings: TextSettings, view: Box | undefined): readonly Line[] {
  const { width, maxLines } = settings;
  const limit = view ? Math.min(maxLines, visibleLines(settings, view)) : maxLines;
  let end = paragraphEnd(text, 0);
  if (end === text.length && end <= FIRST_PIECE) {
    // Most text is one line, and need not gather any.
    const whole = wholeLine(paragraphOf(text, settings), settings);
    if (width === undefined || whole.width <= width) return [whole];
  }
  const lines: Line[] = [];
  for (let start = 0; ; end = paragraphEnd(text, start)) {
    const room = limit - lines.length;
    const paragraph = visibleStart(pieceOf(text, start, end), room, settings, view);
    const wrapping = wrap(paragraph, room, settings);
    for (const line of wrapping.lines) lines.push(line);
    if (
      lines.length === maxLines &&
      (wrapping.next < paragraph.text.length || hasWords(text, end))
    ) {
      lines[maxLines - 1] = cutLine(paragraph, wrapping, settings);
    }
    if (end === text.length || lines.length === limit) return lines;
    start =
      text.charCodeAt(end) === RETURN && text.charCodeAt(end + 1) === NEWLINE ? end + 2 : end + 1;
  }
}

/** A slice keeps its whole text alive, so a cached piece of a long text is a copy. */
function pieceOf(text: string, start: number, end: number): string {
  const piece = text.slice(start, end);
  return text.length > FIRST_PIECE && piece.length <= FIRST_PIECE ? ` ${piece}`.slice(1) : piece;
}

function hasWords(text: string, start: number): boolean {
  WORD.lastIndex = start;
  return start < text.length && WORD.test(text);
}

function paragraphEnd(text: string, start: number): number {
  for (let index = start; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code > RETURN && code < NEXT_LINE) continue;
    if (code >= NEWLINE && (code <= RETURN || code === NEXT_LINE || (code | 1) === SEPARATORS)) {
      return index;
    }
  }
  return text.length;
}

/** A paragraph, or the start of a long one: enough for `count` lines, or to leave the view. */
function visibleStart(
  text: string,
  count: number,
  settings: TextSettings,
  view: Box | undefined,
): Paragraph {
  const { font, scale, letterSpacing, width } = settings;
  const mayCut =
    width === undefined ? view && letterSpacing >= 0 && !usesWidth(settings) : count < text.length;
  for (let length = FIRST_PIECE; mayCut && length < text.length; length *= 4) {
    const paragraph = paragraphOf(text.slice(0, length), settings);
    if (width === undefined) {
      // A line that reads from the right has its end at the left.
      if (paragraph.shaping?.directions) break;
      const right = (view as Box).right + OVERHANG * font.lineHeight * scale;
      if (paragraph.pens[length - CONTEXT] > right) return paragraph;
    } else if (wrap(paragraph, count + 1, settings).next < length - CONTEXT) {
      return paragraph;
    }
  }
  return paragraphOf(text, settings);
}

function visibleLines(settings: TextSettings, { bottom }: Box): number {
  const { font, scale, anchorY, height, verticalAlign, lineHeight, maxLines } = settings;
  const usesHeight = height === undefined ? anchorY : verticalAlign;
  if (usesHeight || usesWidth(settings)) return maxLines;
  const overhang = OVERHANG * font.lineHeight * scale;
  const above = height === undefined ? 0 : height;
  return Math.max(1, Math.ceil((bottom + above + overhang) / lineHeight) + 1);
}

/** Whether the widest line decides where others lie, or the size of the background. */
function usesWidth({ width, align, anchorX, background }: TextSettings): boolean {
  return width === undefined && (align !== 0 || anchorX !== 0 || background !== undefined);
}
