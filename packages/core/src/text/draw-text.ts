import { type DrawTarget, type Plane, targetOf } from '../draw-target.js';
import { blitMask, fillBox, type Mask } from '../drawing/blitter.js';
import { type Color, lightOn } from '../drawing/color.js';
import type { Box } from '../drawing/coordinates.js';
import { checkFinite } from '../support/checks.js';
import { drawGlyphs } from './draw-glyphs.js';
import { inkOf, turned } from './ink.js';
import { type Layout, layOut } from './layout.js';
import { type TextOptions, type TextSettings, textSettings } from './options.js';

/** A shorter text is laid out whole, which is quicker than working out how much of it shows. */
const LONG_TEXT: number = 256;

/** Draws text with its anchor at `x`, `y`, within the target's translation and clip. */
export function drawText(
  target: DrawTarget,
  text: string | number,
  x: number,
  y: number,
  options: TextOptions<Color>,
): void {
  const column = Math.round(checkFinite('x', x)) + target.originX;
  const row = Math.round(checkFinite('y', y)) + target.originY;
  const settings = textSettings(options, target);
  const isLong = typeof text === 'string' && text.length > LONG_TEXT;
  const layout = layOut(text, settings, isLong ? viewOf(target, column, row, settings) : undefined);
  if (settings.background !== undefined) {
    drawBackground(target, layout, column, row, settings.background, settings);
  }
  // Glyphs may overlap. Only with `over` does drawing one after another equal drawing their union.
  if (settings.blend !== 'over' || settings.turns !== 0) {
    drawThroughMask(target, layout, column, row, settings);
    return;
  }
  for (let plane: Plane = target; plane !== undefined; plane = plane.next) {
    drawGlyphs(plane, layout, column, row, lightOn(plane, settings.fill), settings);
  }
}

/** The clip as the text sees it: from its anchor, and before its turn. */
function viewOf(target: DrawTarget, x: number, y: number, { turns }: TextSettings): Box {
  const { clipLeft, clipTop, clipRight, clipBottom } = target;
  const clip = {
    left: clipLeft - x,
    top: clipTop - y,
    right: clipRight - x,
    bottom: clipBottom - y,
  };
  return turned(clip, -turns & 3);
}

function drawBackground(
  target: DrawTarget,
  { left, top, width, height }: Layout,
  x: number,
  y: number,
  ink: number,
  { turns, blend }: TextSettings,
): void {
  const box = turned({ left, top, right: left + width, bottom: top + height }, turns);
  for (let plane: Plane = target; plane !== undefined; plane = plane.next) {
    const light = lightOn(plane, ink);
    fillBox(plane, x + box.left, y + box.top, x + box.right, y + box.bottom, light, blend);
  }
}

/** Gathers the glyphs into one mask of their visible part, so that no pixel is blended twice. */
function drawThroughMask(
  target: DrawTarget,
  layout: Layout,
  x: number,
  y: number,
  settings: TextSettings,
): void {
  const ink = inkOf(layout, settings);
  const view = viewOf(target, x, y, settings);
  const left = Math.max(ink.left, view.left);
  const top = Math.max(ink.top, view.top);
  const width = Math.min(ink.right, view.right) - left;
  const height = Math.min(ink.bottom, view.bottom) - top;
  if (!(width > 0 && height > 0)) return;
  const union = targetOf(new Uint8Array(width * height), width, height, false);
  drawGlyphs(union, layout, 0 - left, 0 - top, 255, settings);
  const mask = settings.turns === 0 ? union : turnedMask(union, settings.turns);
  const box = turned({ left, top, right: left + width, bottom: top + height }, settings.turns);
  for (let plane: Plane = target; plane !== undefined; plane = plane.next) {
    blitMask(plane, mask, x + box.left, y + box.top, lightOn(plane, settings.fill), settings.blend);
  }
}

/** After one, two or three quarter turns clockwise. */
function turnedMask({ width, height, pixels }: Mask, turns: number): Mask {
  if (turns === 2) return { width, height, pixels: pixels.reverse() };
  const result = new Uint8Array(pixels.length);
  for (let y = 0, index = 0; y < height; y++) {
    for (let x = 0; x < width; x++) result[x * height + height - 1 - y] = pixels[index++];
  }
  return { width: height, height: width, pixels: turns === 1 ? result : result.reverse() };
}
