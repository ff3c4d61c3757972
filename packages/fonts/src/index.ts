export * from './bundled/fonts.generated.js';
export { type LoadFontOptions, loadFont } from './load-font.js';
