export { chainFonts } from './chain-fonts.js';
export { TextConsole, type TextConsoleOptions } from './console/text-console.js';
export type { BidiLevels, Font, Glyph, GlyphMask, ShapedGlyph, ShapeOptions } from './font.js';
export { measureInk, measureText, type TextSize } from './measure.js';
export type { TextOptions } from './options.js';
