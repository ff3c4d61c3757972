import { invalid } from '../support/checks.js';
import type { Font } from './font.js';

export function checkFont(name: string, font: Font): Font {
  if (typeof font?.shape === 'function') return font;
  throw invalid(name, 'a font, such as fixed6x10 or the result of loadFont', font);
}
