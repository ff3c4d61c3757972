export { chainFonts } from './chain-fonts.js';
export type { BidiLevels, Font, Glyph, GlyphMask, ShapedGlyph, ShapeOptions } from './font.js';
export { measureText, type TextSize } from './layout.js';
export type { TextOptions } from './options.js';
