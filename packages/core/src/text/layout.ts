import { invalid } from '../support/checks.js';
import { toParagraph } from './cells.js';
import { splitGraphemes } from './graphemes.js';
import type { Line } from './line.js';
import { type TextOptions, type TextSettings, textSettings } from './options.js';
import { shortLine } from './short-line.js';
import { ParagraphWrapper } from './wrap.js';

export const LINE_ENDING: RegExp = /\r\n|[\n\v\f\r\u0085\u2028\u2029]/;

/** The size of text in pixels. */
export interface TextSize {
  /** The widest line's advance. */
  readonly width: number;
  /** From the top of the first line to the bottom of the last. */
  readonly height: number;
}

export interface Layout extends TextSize {
  readonly lines: readonly Line[];
}

/** The size that `surface.text` gives the same text with the same options. */
export function measureText(text: string, options: TextOptions): TextSize {
  const { width, height } = layOut(text, textSettings(options));
  return { width, height };
}

/** The one layout behind both drawing and measuring. */
export function layOut(text: string, settings: TextSettings): Layout {
  if (typeof text !== 'string') throw invalid('text', 'a string', text);
  const short = shortLine(text, settings);
  const lines = short ? [short] : wrapText(text, settings);
  let width = 0;
  for (const line of lines) width = Math.max(width, line.width);
  const { font, scale, lineHeight } = settings;
  return { lines, width, height: (lines.length - 1) * lineHeight + font.lineHeight * scale };
}

function wrapText(text: string, settings: TextSettings): Line[] {
  const lines: Line[] = [];
  const paragraphs = text.split(LINE_ENDING);
  for (const [index, written] of paragraphs.entries()) {
    const paragraph = toParagraph(splitGraphemes(written), settings.font);
    const wrapper = new ParagraphWrapper(paragraph, settings);
    const rows = wrapper.rows(settings.maxLines - lines.length);
    for (const row of rows) lines.push(row.line);
    if (lines.length < settings.maxLines) continue;
    const last = rows[rows.length - 1];
    const cut = last.end < paragraph.cells.length || paragraphs.slice(index + 1).some(hasWords);
    if (cut) lines[lines.length - 1] = wrapper.withEllipsis(last);
    break;
  }
  return lines;
}

function hasWords(paragraph: string): boolean {
  return /\S/.test(paragraph);
}
