import type { Font } from '@oledkit/core';
import { quote } from '@oledkit/core/internal';
import {
  fixed4x6,
  fixed5x7,
  fixed6x10,
  fixed6x13,
  fixed10x20,
  loadFont,
  sans8,
  sans10,
  sans12,
} from '@oledkit/fonts';
import type { Command } from 'commander';
import { usageError } from '../support/messages.js';
import { parseNumber } from './parsers.js';

export interface FontFlags {
  readonly font?: string;
  readonly fontSize?: number;
}

const BUNDLED: ReadonlyMap<string, Font> = new Map(
  Object.entries({ fixed4x6, fixed5x7, fixed6x10, fixed6x13, fixed10x20, sans8, sans10, sans12 }),
);
const BUNDLED_NAMES: string = [...BUNDLED.keys()].join(', ');

export function addFontOptions(command: Command, byDefault: string): void {
  command
    .option('--font <name or file>', `a font file, or ${BUNDLED_NAMES} (default: ${byDefault})`)
    .option('--font-size <pixels>', 'pixels an em, for an outline font file', parseNumber);
}

/** The font that the flags name, if they name one. */
export async function fontOf({ font, fontSize }: FontFlags): Promise<Font | undefined> {
  const bundled = BUNDLED.get(font?.toLowerCase() ?? '');
  if (font === undefined || bundled) {
    if (fontSize === undefined) return bundled;
    throw usageError('A bundled font has one size. Use --font-size with --font <a font file>.');
  }
  return loadFont(font, { size: fontSize }).catch((error: { code?: string }): never => {
    if (error.code !== 'FILE_UNREADABLE' || /[./\\]/.test(font)) throw error;
    throw usageError(`${quote(font)} is neither a file nor a bundled font: ${BUNDLED_NAMES}.`);
  });
}
