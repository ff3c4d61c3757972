import type { Color, Font } from '@oledkit/core';
import { quote } from '@oledkit/core/internal';
import * as fonts from '@oledkit/fonts';
import * as faces from '@oledkit/fonts/faces';
import type { Command } from 'commander';
import { usageError } from '../support/messages.js';
import { parseColor, parseNumber } from './parsers.js';

export interface FontFlags {
  readonly font?: string;
  readonly fontSize?: number;
  readonly color?: Color;
}

const BUNDLED: readonly [name: string, font: Font][] = Object.entries({ ...fonts, ...faces })
  .filter((entry): entry is [string, Font] => typeof entry[1] === 'object')
  .sort(
    ([one], [other]): number =>
      Number(one.replace(/\d+/g, padded) > other.replace(/\d+/g, padded)) - 0.5,
  );
const BUNDLED_NAMES: string = BUNDLED.map(([name]): string => name).join(', ');

/** So that sans8 sorts before sans10. */
function padded(digits: string): string {
  return digits.padStart(3, '0');
}

/** Adds the flags for the font and colour of text. */
export function addFontOptions(command: Command, byDefault: string): void {
  command
    .option('--font <name or file>', `a font file, or ${BUNDLED_NAMES} (default: ${byDefault})`)
    .option('--font-size <pixels>', 'pixels an em, for a font file', parseNumber)
    .option(
      '--color <colour>',
      'of the text: 0 to 255, or a CSS colour such as orange',
      parseColor,
    );
}

/** The font that the flags name, if they name one. */
export async function fontOf({ font, fontSize }: FontFlags): Promise<Font | undefined> {
  const bundled = BUNDLED.find(
    ([name]): boolean => name.toLowerCase() === font?.toLowerCase(),
  )?.[1];
  if (font === undefined || bundled) {
    if (fontSize === undefined) return bundled;
    throw usageError('A bundled font has one size. Use --font-size with --font <a font file>.');
  }
  return fonts.loadFont(font, { size: fontSize }).catch((error: { code?: string }): never => {
    if (error.code !== 'FILE_UNREADABLE' || /[./\\]/.test(font)) throw error;
    throw usageError(`${quote(font)} is neither a file nor a bundled font: ${BUNDLED_NAMES}.`);
  });
}
