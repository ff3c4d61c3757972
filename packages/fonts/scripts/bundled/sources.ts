// The fonts that glyphs are taken from, where Debian installs them.
import { spawnSync } from 'node:child_process';
import type { Font } from '@oledkit/core';
import type { Bitmap } from '../../src/bitmap/bitmap-font.js';
import { loadFont } from '../../src/load-font.js';
import { glyphOf, pointsOf } from './pictures.js';

export type GlyphSource = (character: string) => Bitmap | undefined;

export interface SourceFont {
  readonly ascent: number;
  readonly descent: number;
  readonly find: GlyphSource;
}

export const FONTS: string = '/usr/share/fonts';

export function x11Font(name: string): Promise<SourceFont> {
  return converted('pcf2bdf', [`${FONTS}/X11/${name}.pcf.gz`]);
}

/** FreeType draws it, crisp and hinted, at `size` pixels an em. */
export function outlineFont(file: string, size: number): Promise<SourceFont> {
  return converted('otf2bdf', ['-r', '72', '-p', String(size), `${FONTS}/${file}`]);
}

async function converted(command: string, args: readonly string[]): Promise<SourceFont> {
  // The exit status of otf2bdf is not 0 even when all is well.
  const { stdout, stderr, error } = spawnSync(command, args, { maxBuffer: 1 << 26 });
  if (error || stdout.length === 0) throw error ?? new Error(`${command}: ${stderr}`);
  return sourceOf(await loadFont(stdout));
}

export function sourceOf(font: Font): SourceFont {
  const find: GlyphSource = (character): Bitmap | undefined => {
    if (!font.has(character)) return undefined;
    const [shaped] = font.shape(character, { rightToLeft: false, ligatures: false });
    if (shaped === undefined) return glyphOf([], 0);
    const { advance, glyph } = shaped;
    return glyphOf(pointsOf({ ...glyph.mask(false), advance }), advance);
  };
  return { ascent: font.ascent, descent: font.lineHeight - font.ascent, find };
}
