import { Surface } from '@oledkit/core';
import { decodeText, EscapeFilter, LINE_ENDING } from '@oledkit/core/internal';
import type { Host } from '../host.js';
import type { ContentFlags } from '../options/content.js';
import { fontOf } from '../options/font.js';
import { usageError, warn } from '../support/messages.js';
import type { Medium } from './medium.js';
import { readInput } from './standard-input.js';

/** For text that had bytes which could not be decoded. */
export const CODE_PAGE_WARNING: string =
  'Some of the text is not UTF-8 or UTF-16. Convert it: iconv -f CP1252 -t UTF-8';

const MOST_TEXT_MEBIBYTES: number = 1;
/** The smallest font takes 24 pixels a character, so this leaves room for marks that take none. */
const PIXELS_A_CHARACTER: number = 4;

/** Draws the argument of `--text`, as large as it fits. */
export async function drawText(
  host: Host,
  argument: string,
  flags: ContentFlags,
  { width, height, levels, color }: Medium,
): Promise<Surface> {
  if (width === undefined || height === undefined) {
    throw usageError('Text needs a size. Give it --width and --height, or name a --panel.');
  }
  const surface = new Surface(width, height, { antialias: levels > 2, color });
  const font = await fontOf(flags);
  const whole = argument === '-' ? await readText(host) : new EscapeFilter().filter(argument);
  // The rest could never show, and is not worth laying out.
  const text = whole.slice(0, Math.ceil((width * height) / PIXELS_A_CHARACTER));
  const { align = 'center', verticalAlign = 'middle', background = 0, color: fill = 255 } = flags;
  // Loaded here, so that a command without text does not read every font.
  const { fitText } = await import('./fit-text.js');
  const { options, top, fits } = fitText(text, { width, height, align, verticalAlign }, font);
  if (!fits || whole.trimEnd().length > text.length) {
    warn(host, 'The text does not fit the panel. Shorten it, or use a smaller --font.');
  }
  surface.clear(background);
  surface.text(text, 0, top, { ...options, fill });
  if (flags.invert) surface.invert();
  return surface;
}

async function readText(host: Host): Promise<string> {
  const text = decodeText(await readInput(host, MOST_TEXT_MEBIBYTES));
  if (text.includes('\uFFFD')) warn(host, CODE_PAGE_WARNING);
  return withoutTrailingSpaces(new EscapeFilter().filter(text));
}

/** Spaces that end a line cannot be seen in a file, and would push centred text aside. */
export function withoutTrailingSpaces(text: string): string {
  const lines = text.trimEnd().split(LINE_ENDING);
  return lines.map((line: string): string => line.trimEnd()).join('\n');
}
