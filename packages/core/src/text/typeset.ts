// Sets text with no line endings as one line. Plain characters, which their font draws the same
// anywhere, only have their advances added up. That gives what shaping would, far faster.
import type { Directions } from './directions.js';
import { isPlainFont } from './font.js';
import type { Line } from './line.js';
import type { TextSettings } from './options.js';
import { characterOf, newLine, penAfter, pieceOf, shapedLine } from './shape.js';

/** `directions` is for a line of a longer paragraph, which has settled them. */
export function typesetLine(text: string, settings: TextSettings, directions?: Directions): Line {
  const plain = directions === undefined ? plainLine(text, settings) : undefined;
  return plain ?? shapedLine(text, settings, directions);
}

/** Undefined if a character is not plain, or the text is wider than `width`. */
export function plainLine(
  text: string,
  settings: TextSettings,
  width: number = Infinity,
): Line | undefined {
  if (!isPlainFont(settings.font)) return undefined;
  const { end, pen } = plainRun(text, 0, width + settings.letterSpacing, settings);
  return end === text.length ? newLine(text, pen, undefined, settings) : undefined;
}

/** Plain characters, added up. */
export interface PlainRun {
  readonly end: number;
  readonly pen: number;
}

/** From `start` up to a character that is not plain, or that would take the pen past `room`. */
export function plainRun(
  text: string,
  start: number,
  room: number,
  settings: TextSettings,
): PlainRun {
  const { length } = text;
  let end = start | 0;
  let pen = 0;
  for (; end < length; end++) {
    const code = text.charCodeAt(end);
    const { advance, glyph } = characterOf(code, settings);
    const next = penAfter(pen, code, advance, settings);
    if (glyph === undefined || next > room) break;
    pen = next;
  }
  return { end, pen };
}

/** The line for a run's text up to `end`. */
export function lineFrom(
  run: PlainRun,
  text: string,
  start: number,
  end: number,
  settings: TextSettings,
): Line {
  const piece = pieceOf(text, start, end);
  return end === run.end
    ? newLine(piece, run.pen, undefined, settings)
    : typesetLine(piece, settings);
}
