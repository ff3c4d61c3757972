export { chainFonts } from './chain-fonts.js';
export type { BidiLevels, Font, Glyph, GlyphMask, ShapedGlyph, ShapeOptions } from './font.js';
export { measureInk, measureText, type TextSize } from './measure.js';
export type { TextOptions } from './options.js';
