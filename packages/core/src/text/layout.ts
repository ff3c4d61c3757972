// The one layout behind drawing and measuring: text to paragraphs, to lines, to a box.
import type { Box } from '../drawing/coordinates.js';
import { invalid } from '../support/checks.js';
import { PIECE } from './directions.js';
import { LINE_ENDING } from './graphemes.js';
import type { Line } from './line.js';
import type { TextSettings } from './options.js';
import { trimmed } from './row.js';
import { pieceOf } from './shape.js';
import { plainLine, typesetLine } from './typeset.js';
import { lastLinesInView, linesInView, partInView } from './visible-part.js';
import { cutLine, wrap } from './wrap.js';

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

const ENDING: RegExp = /[\n-\r\u0085\u2028\u2029]/g;
const WORD: RegExp = /[^\s\u0085]/g;

/** `view` is what can be seen. Text past it is left out, where that moves nothing within it. */
export function layOut(content: string | number, settings: TextSettings, view?: Box): Layout {
  if (typeof content !== 'string' && typeof content !== 'number') {
    throw invalid('text', 'a string or a number', content);
  }
  const text = typeof content === 'string' ? content : String(content);
  // Most text is one plain line, and need not be searched for line endings as well.
  const plain = text.length <= PIECE ? plainLine(text, settings, settings.width) : undefined;
  const lines = plain === undefined ? linesOf(text, settings, view) : [plain];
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

/** Where a line has its left end. */
export function originOf(line: Line, layout: Layout, settings: TextSettings): number {
  return layout.left + halves(layout.width - line.width, settings.align);
}

/** None, half or all of a length, in whole pixels. */
function halves(length: number, count: number): number {
  return count === 0 ? 0 : count === 1 ? Math.floor(length / 2) : length;
}

function linesOf(text: string, settings: TextSettings, view: Box | undefined): readonly Line[] {
  const { width, maxLines } = settings;
  const shown = view ? linesInView(settings, view) : { start: 0, end: maxLines };
  const lines: Line[] = [];
  let start = view ? lastParagraphs(text, lastLinesInView(settings, view, text.length)) : 0;
  for (;;) {
    const end = paragraphEnd(text, start);
    if (width === undefined) {
      // A line above the view only takes its place.
      let line = lines.length < shown.start ? '' : pieceOf(text, start, end);
      if (lines.length + 1 === maxLines && hasWords(text, end)) {
        line = line.slice(0, trimmed(line, 0, line.length)) + settings.ellipsis;
      }
      const isAlone = maxLines === 1 || end - start === text.length;
      lines.push(typesetLine(view ? partInView(line, isAlone, settings, view) : line, settings));
    } else {
      const paragraph = pieceOf(text, start, end);
      const wrapping = wrap(paragraph, width, shown.end - lines.length, settings);
      for (const line of wrapping.lines) lines.push(line);
      if (lines.length === maxLines && (wrapping.next < paragraph.length || hasWords(text, end))) {
        lines[maxLines - 1] = cutLine(paragraph, wrapping, settings);
      }
    }
    if (end === text.length || lines.length === shown.end) return lines;
    start = text.startsWith('\r\n', end) ? end + 2 : end + 1;
  }
}

function hasWords(text: string, start: number): boolean {
  WORD.lastIndex = start;
  return start < text.length && WORD.test(text);
}

function paragraphEnd(text: string, start: number): number {
  ENDING.lastIndex = start;
  return ENDING.test(text) ? ENDING.lastIndex - 1 : text.length;
}

/** Where the last `count` paragraphs start. */
function lastParagraphs(text: string, count: number): number {
  if (count > text.length) return 0;
  for (let index = text.length - 1, found = 0; index >= 0; index--) {
    const isEnding = LINE_ENDING.test(text[index]) && !text.startsWith('\r\n', index);
    if (isEnding && ++found === count) return index + 1;
  }
  return 0;
}
