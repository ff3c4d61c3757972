import type { Font, GlyphMask, ShapedGlyph } from './font.js';

/** Pixels of ascent for each pixel of a dot's side. */
const ASCENT_PER_PIXEL: number = 12;
const glyphs: WeakMap<Font, ShapedGlyph> = new WeakMap();

/** Three dots for a font with neither "…" nor ".". After a number, a box would read as a zero. */
export function ellipsisGlyph(font: Font): ShapedGlyph {
  const glyph =
    glyphs.get(font) ?? makeDots(Math.max(1, Math.round(font.ascent / ASCENT_PER_PIXEL)));
  glyphs.set(font, glyph);
  return glyph;
}

function makeDots(side: number): ShapedGlyph {
  const width = 5 * side;
  const pixels = new Uint8Array(width * side).map((_, index): number =>
    (index % width) % (2 * side) < side ? 255 : 0,
  );
  const mask: GlyphMask = { width, height: side, left: 0, top: -side, pixels };
  const glyph = { mask: (): GlyphMask => mask };
  return { glyph, cluster: 0, advance: width + side, offsetX: 0, offsetY: 0 };
}
