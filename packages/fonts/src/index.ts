export {
  fixed4x6,
  fixed5x7,
  fixed6x10,
  fixed6x13,
  fixed10x20,
  sans8,
  sans10,
  sans12,
} from './bundled/fonts.generated.js';
export { type LoadFontOptions, loadFont } from './load-font.js';
