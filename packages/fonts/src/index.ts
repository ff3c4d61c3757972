export * from './bundled/fonts.generated.js';
export { loadFont } from './load-font.js';
export type { LoadFontOptions } from './options.js';
