import type { Color, Font } from '@oledkit/core';
import { quote } from '@oledkit/core/internal';
import * as fonts from '@oledkit/fonts';
import type { Command } from 'commander';
import { usageError } from '../support/messages.js';
import { parseColor, parseNumber } from './parsers.js';

export interface FontFlags {
  readonly font?: string;
  readonly fontSize?: number;
  readonly color?: Color;
}

/** The fonts among a module's exports, in an order that puts sans8 before sans10. */
function fontsOf(exports: object): [name: string, font: Font][] {
  const keyOf = (name: string): string =>
    name.replace(/\d+/g, (digits: string): string => digits.padStart(3, '0'));
  return Object.entries(exports)
    .filter(([, value]): boolean => typeof value === 'object')
    .sort(([one], [other]): number => (keyOf(one) < keyOf(other) ? -1 : 1));
}

function namesOf(named: readonly [name: string, font: Font][]): string {
  return named.map(([name]): string => name).join(', ');
}

/** Adds the flags for the font and colour of text. */
export function addFontOptions(command: Command, byDefault: string): void {
  command
    .option(
      '--font <name or file>',
      `a font file, a clear face such as clear8, or ${namesOf(fontsOf(fonts))} (default: ${byDefault})`,
    )
    .option('--font-size <pixels>', 'pixels an em, for a font file', parseNumber)
    .option(
      '--color <colour>',
      'of the text: 0 to 255, or a CSS colour such as orange',
      parseColor,
    );
}

/** The font that the flags name, if they name one. */
export async function fontOf({ font, fontSize }: FontFlags): Promise<Font | undefined> {
  // The clear faces are read only when a font is named, so that other commands start sooner.
  const all =
    font === undefined ? [] : fontsOf({ ...fonts, ...(await import('@oledkit/fonts/faces')) });
  const bundled = all.find(([name]): boolean => name.toLowerCase() === font?.toLowerCase())?.[1];
  if (font === undefined || bundled) {
    if (fontSize === undefined) return bundled;
    throw usageError('A bundled font has one size. Use --font-size with --font <a font file>.');
  }
  return fonts.loadFont(font, { size: fontSize }).catch((error: { code?: string }): never => {
    if (error.code !== 'FILE_UNREADABLE' || /[./\\]/.test(font)) throw error;
    throw usageError(`${quote(font)} is neither a file nor a bundled font: ${namesOf(all)}.`);
  });
}
