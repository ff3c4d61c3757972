import type { DrawTarget } from '../draw-target.js';
import { checkLight } from '../drawing/style.js';
import { checkFinite } from '../support/checks.js';
import { layOut } from './layout.js';
import { isBare, type TextOptions, textSettings } from './options.js';
import { paint } from './paint.js';
import { drawPlainText } from './plain-text.js';

/** Draws text with the top left of its box at `x`, `y`, within the target's translation and clip. */
export function drawText(
  target: DrawTarget,
  text: string,
  x: number,
  y: number,
  options: TextOptions,
): void {
  const left = Math.round(checkFinite('x', x)) + target.originX;
  const top = Math.round(checkFinite('y', y)) + target.originY;
  if (options?.font?.bitmap && typeof text === 'string' && isBare(options)) {
    const light = options.fill === undefined ? 255 : checkLight('fill', options.fill);
    if (drawPlainText(target, text, left, top, options.font, light)) return;
  }
  const settings = textSettings(options);
  paint(target, layOut(text, settings), left, top, settings);
}
