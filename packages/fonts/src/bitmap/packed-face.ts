import type { Font } from '@oledkit/core';
import { type Bitmap, BitmapFont } from './bitmap-font.js';
import { type PackedFont, type Shading, unpacking } from './packed-font.js';
import { softCorners } from './shading.js';

/** One of the clear faces. */
export interface Face extends Font {
  /**
   * The same face, in which no character is wider than in the older font of its size. The few
   * letters that differ are plainer, so use it only for text that would not fit otherwise.
   */
  readonly narrow: Font;
}

/** `narrowForms` holds only the glyphs that differ. They store no shades. */
export function packedFace(
  packed: PackedFont,
  narrowForms: PackedFont,
  odds: string,
  shading?: Shading,
): Face {
  const usual = unpacking(packed, odds, shading);
  const narrow = unpacking(narrowForms, odds, shading && softCorners);
  const bitmapFor = (codePoint: number): Bitmap | undefined =>
    narrow.bitmapFor(codePoint) ?? usual.bitmapFor(codePoint);
  return Object.assign(new BitmapFont(usual), { narrow: new BitmapFont({ ...usual, bitmapFor }) });
}
