import { type Color, type Ink, WHITE } from '../drawing/color.js';
import { type Box, roundToPixel } from '../drawing/coordinates.js';
import { type DrawTarget, newLayer } from '../drawing/draw-target.js';
import { blendLayer } from '../drawing/layer.js';
import { checkFinite } from '../support/checks.js';
import { stampGlyphs } from './draw-glyphs.js';
import { inkOf } from './ink.js';
import { type Layout, layOut } from './layout.js';
import { type TextOptions, type TextSettings, textSettings } from './options.js';

/** A shorter text is laid out whole, which is quicker than working out how much of it shows. */
const LONG_TEXT: number = 256;

/** The inks of the parts of a text, from the lowest up. */
interface Inks {
  readonly background: Ink | undefined;
  readonly outline: Ink | undefined;
  /** Undefined for a background alone. */
  readonly fill: Ink | undefined;
}

/** Draws text with its anchor at `x`, `y`. */
export function drawText(
  given: DrawTarget,
  text: string | number,
  x: number,
  y: number,
  options: TextOptions<Color>,
): void {
  const anchorX = roundToPixel(checkFinite('x', x));
  const anchorY = roundToPixel(checkFinite('y', y));
  const settings = textSettings(options, given);
  const { turns, blend, opacity, background, outline, fill } = settings;
  const target = turns === 0 ? given : given.rotated(90 * turns, anchorX, anchorY);
  const column = anchorX + target.originX;
  const row = anchorY + target.originY;
  const isLong = typeof text === 'string' && text.length > LONG_TEXT;
  const layout = layOut(text, settings, isLong ? viewOf(target, column, row) : undefined);
  target.setBlend(blend, opacity);
  if (target.replaces && !target.turn) {
    paint(target, layout, column, row, settings, settings);
    return;
  }
  const isSmooth = Boolean(options.antialias ?? target.antialias);
  // With `over`, the text fades as one. Other blends meet the background first, then the letters.
  const layers: Inks[] =
    blend === 'over' || background === undefined
      ? [settings]
      : [
          { background, outline: undefined, fill: undefined },
          { background: undefined, outline, fill },
        ];
  for (const inks of layers) drawAsLayer(target, layout, column, row, inks, settings, isSmooth);
}

/** What can show, seen from the anchor. */
function viewOf(target: DrawTarget, x: number, y: number): Box {
  const { left, top, right, bottom } = target.reach();
  return { left: left - x, top: top - y, right: right - x, bottom: bottom - y };
}

/** Its parts overlap, so the target's blend must be one that replaces. */
function paint(
  target: DrawTarget,
  layout: Layout,
  x: number,
  y: number,
  { background, outline, fill }: Inks,
  settings: TextSettings,
): void {
  if (background !== undefined) {
    const { left, top, width, height } = layout;
    target.fillBox(x + left, y + top, x + left + width, y + top + height, background);
  }
  if (outline !== undefined) {
    for (let down = -1; down <= 1; down++) {
      for (let across = -1; across <= 1; across++) {
        stampGlyphs(target, layout, x + across, y + down, outline, settings);
      }
    }
  }
  if (fill !== undefined) stampGlyphs(target, layout, x, y, fill, settings);
}

/** Paints the part that can show on a layer, so that no pixel is blended twice. */
function drawAsLayer(
  target: DrawTarget,
  layout: Layout,
  x: number,
  y: number,
  inks: Inks,
  settings: TextSettings,
  isSmooth: boolean,
): void {
  const { background, outline, fill } = inks;
  let { left, top, right, bottom } = inkOf(layout, settings);
  if (background !== undefined) {
    left = Math.min(left, layout.left);
    top = Math.min(top, layout.top);
    right = Math.max(right, layout.left + layout.width);
    bottom = Math.max(bottom, layout.top + layout.height);
  }
  const view = viewOf(target, x, y);
  left = roundToPixel(Math.max(left, view.left));
  top = roundToPixel(Math.max(top, view.top));
  const width = Math.min(right, view.right) - left;
  const height = Math.min(bottom, view.bottom) - top;
  if (!(width > 0 && height > 0)) return;

  const mask = newLayer(width, height, false);
  const lit = (ink: Ink | undefined): Ink | undefined => (ink === undefined ? undefined : WHITE);
  const whites = { background: lit(background), outline: lit(outline), fill: lit(fill) };
  paint(mask, layout, 0 - left, 0 - top, whites, settings);
  const lights = newLayer(width, height, target.planes.color);
  // A pixel on the edge has the light of the outermost part, however little of it is covered.
  lights.fillBox(0, 0, width, height, outline ?? fill ?? WHITE);
  if (background !== undefined || outline !== undefined) {
    paint(lights, layout, 0 - left, 0 - top, inks, settings);
  }
  blendLayer(target, lights.planes, mask.planes, x + left, y + top, isSmooth);
}
