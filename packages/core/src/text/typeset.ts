// Sets text with no line endings as one line. Plain characters, which a bitmap font draws the same
// anywhere, only have their advances added up. That gives what shaping would, far faster.
import type { Directions } from './directions.js';
import { LONGEST_KEY } from './glyph-cache.js';
import { TAB } from './graphemes.js';
import type { Line } from './line.js';
import type { TextSettings } from './options.js';
import { characterOf, isUsual, newLine, penAfter, pieceOf, shapedLine } from './shape.js';

/** A hash grows by a factor of 33, and 33 times this is 1 in 32 bits. */
const HASH_INVERSE: number = 0x3e0f83e1;
/** The engine need not allocate it, and compares with it faster than with Infinity. */
const LARGEST_SMALL_INTEGER: number = 2 ** 30 - 1;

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
  if (!settings.font.bitmap) return undefined;
  const { end, pen, hash } = plainRun(text, 0, width + settings.letterSpacing, settings);
  return end === text.length ? measuredLine(text, pen, hash, settings) : undefined;
}

/** Plain characters, added up. */
export interface PlainRun {
  readonly end: number;
  readonly pen: number;
  readonly hash: number;
}

/** From `start` up to a character that is not plain, or that would take the pen past `room`. */
export function plainRun(
  text: string,
  start: number,
  room: number,
  settings: TextSettings,
): PlainRun {
  const { scale, letterSpacing, cache } = settings;
  const { characters } = cache;
  const { length } = text;
  const wholeRoom = Math.min(room, LARGEST_SMALL_INTEGER) | 0;
  let end = start;
  let pen = 0;
  let hash = 0;
  for (; end < length; end++) {
    // Characters that are known need no call, which keeps this loop in registers.
    for (; end < length; end++) {
      const code = text.charCodeAt(end);
      const character = characters[code];
      if (character === undefined || character.stamp === undefined) break;
      const next = pen + character.advance * scale + letterSpacing;
      if (next > wholeRoom) break;
      pen = next;
      hash = (Math.imul(hash, 33) + code) | 0;
    }
    if (end === length) break;
    const code = text.charCodeAt(end);
    const { advance, stamp } = characterOf(code, settings);
    const next = penAfter(pen, code, advance, settings);
    if (stamp === undefined || next > room) break;
    pen = next;
    hash = (Math.imul(hash, 33) + code) | 0;
  }
  return { end, pen, hash };
}

/** The line for a run's text up to `end`. */
export function lineFrom(
  run: PlainRun,
  text: string,
  start: number,
  end: number,
  settings: TextSettings,
): Line {
  let { pen, hash } = run;
  // Taking back the few characters after `end` is quicker than adding up the rest again.
  for (let index = run.end - 1; index >= end; index--) {
    const code = text.charCodeAt(index);
    if (code === TAB) return typesetLine(pieceOf(text, start, end), settings);
    pen -= penAfter(0, code, characterOf(code, settings).advance, settings);
    hash = Math.imul(hash - code, HASH_INVERSE);
  }
  return measuredLine(pieceOf(text, start, end), pen, hash, settings);
}

function measuredLine(text: string, advance: number, hash: number, settings: TextSettings): Line {
  const { plainLines } = settings.cache;
  const mayKeep = text.length <= LONGEST_KEY && isUsual(settings);
  const known = mayKeep ? plainLines.recall(text, hash) : undefined;
  if (known !== undefined) return known;
  const line = newLine(text, advance, undefined, settings);
  if (mayKeep) plainLines.offer(line, hash);
  return line;
}
