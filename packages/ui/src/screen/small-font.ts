import type { Font, ShapedGlyph, ShapeOptions } from '@oledkit/core';
import { sans8 } from '@oledkit/fonts';

/** A glyph of `sans8` has its one dark column at its left. Some lack it, or light the next one's. */
function keptApart(shaped: ShapedGlyph): ShapedGlyph {
  const { left, width } = shaped.glyph.mask(false);
  if (width === 0 || shaped.advance === 0) return shaped;
  const shift = Math.max(0, 1 - left);
  const advance = Math.max(shaped.advance, shift + left + width);
  return { ...shaped, offsetX: shaped.offsetX + shift, advance };
}

/** `sans8`, in which no two letters touch. At this size, letters that do are read as one. */
export const smallSans: Font = {
  ascent: sans8.ascent,
  lineHeight: sans8.lineHeight,
  bitmap: true,
  has: (grapheme: string): boolean => sans8.has(grapheme),
  shape: (text: string, options: ShapeOptions): ShapedGlyph[] =>
    sans8.shape(text, options).map(keptApart),
};
