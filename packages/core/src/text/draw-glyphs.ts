import type { DrawTarget } from '../draw-target.js';
import { stampsOf, unionOf } from './ink.js';
import { type Layout, originOf } from './layout.js';
import type { Line } from './line.js';
import type { TextSettings } from './options.js';
import { characterOf, penAfter } from './shape.js';
import {
  joinStamps,
  PIXELS_A_WORD,
  type Stamp,
  stampClipped,
  stampCrisp,
  stampRows,
  stampScaled,
  stampSmooth,
} from './stamp.js';

/** Joining a line's stamps costs about ten draws, which is little beside this many. */
const DRAWS_BEFORE_JOINING: number = 128;
/** A larger line gains little, and its columns might not fit a stamp. */
const MOST_JOINED_PIXELS: number = 1 << 15;

/** Draws the glyphs over one plane, with the layout's anchor on surface pixel `x`, `y`. */
export function drawGlyphs(
  plane: DrawTarget,
  layout: Layout,
  x: number,
  y: number,
  light: number,
  settings: TextSettings,
): void {
  const { lines } = layout;
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index];
    const baseline = y + layout.baseline + index * settings.lineHeight;
    drawLine(plane, line, x + originOf(line, layout, settings), baseline, light, settings);
  }
}

function drawLine(
  plane: DrawTarget,
  line: Line,
  x: number,
  y: number,
  light: number,
  settings: TextSettings,
): void {
  const { cache, scale, antialias } = settings;
  const whole = scale === 1 ? lineStamp(line, settings) : undefined;
  if (whole !== undefined && tryStamp(plane, whole, x, y, light, antialias)) return;
  if (line.shaping === undefined) {
    drawPlain(plane, line.text, x, y, light, settings);
    return;
  }
  const { glyphs, xs, ys } = line.shaping;
  for (let index = 0; index < glyphs.length; index++) {
    const stamp = cache.stampOf(glyphs[index], antialias);
    drawStamp(plane, stamp, x + xs[index], y + ys[index], light, settings);
  }
}

function drawPlain(
  plane: DrawTarget,
  text: string,
  x: number,
  y: number,
  light: number,
  settings: TextSettings,
): void {
  const { scale, letterSpacing } = settings;
  const { left, top, bottom } = settings.cache.reach;
  if (y + top * scale >= plane.clipBottom || y + bottom * scale <= plane.clipTop) return;
  const { characters } = settings.cache;
  const { words, width, clipLeft } = plane;
  const isUnspaced = scale === 1 && letterSpacing === 0;
  const isUncut = y + top >= plane.clipTop && y + bottom <= plane.clipBottom;
  const lastPen =
    (rightLimit(plane, Math.min(y + bottom, plane.clipBottom)) - settings.cache.reach.right) | 0;
  const rowStart = Math.imul(y, width);
  for (let index = 0, pen = x; index < text.length; index++) {
    if (isUnspaced && pen + left >= clipLeft && pen < lastPen) {
      // Between the sides of the clip, characters need no other check. Only a tab is not kept.
      for (pen |= 0; index < text.length; index++) {
        const character = characters[text.charCodeAt(index)];
        if (character === undefined) break;
        const next = (pen + character.advance) | 0;
        if (next > lastPen) break;
        const stamp = character.stamp as Stamp;
        if (isUncut) stampCrisp(words, width, (rowStart + pen) | 0, stamp, light);
        else stampRows(plane, (rowStart + pen) | 0, stamp, light);
        pen = next;
      }
      if (index === text.length) return;
    }
    if (letterSpacing >= 0 && pen + left * scale >= plane.clipRight) return;
    const code = text.charCodeAt(index);
    const character = characterOf(code, settings);
    const stamp = character.stamp as Stamp;
    if (pen + stamp.right * scale > clipLeft) drawStamp(plane, stamp, pen, y, light, settings);
    pen = x + penAfter(pen - x, code, character.advance, settings);
  }
}

function drawStamp(
  plane: DrawTarget,
  stamp: Stamp,
  x: number,
  y: number,
  light: number,
  { scale, antialias }: TextSettings,
): void {
  if (scale === 1 && tryStamp(plane, stamp, x, y, light, antialias)) return;
  if (x + stamp.left * scale >= plane.clipRight || x + stamp.right * scale <= plane.clipLeft)
    return;
  if (y + stamp.top * scale >= plane.clipBottom || y + stamp.bottom * scale <= plane.clipTop)
    return;
  if (scale === 1) stampClipped(plane, x, y, stamp, light);
  else stampScaled(plane, x, y, stamp, scale, light);
}

/** A line that keeps coming back gets a stamp of its own, which draws in half the time. */
function lineStamp(line: Line, settings: TextSettings): Stamp | undefined {
  const { cache, antialias } = settings;
  const kept = antialias ? line.smooth : line.crisp;
  if (kept !== undefined || line.draws > DRAWS_BEFORE_JOINING) return kept;
  if (line.draws++ < DRAWS_BEFORE_JOINING) return undefined;
  const placed = stampsOf(line, settings);
  const box = unionOf(placed, 1);
  if ((box.right - box.left) * (box.bottom - box.top) > MOST_JOINED_PIXELS) return undefined;
  return cache.keepStamp(line, antialias, joinStamps(placed, box));
}

/** Draws the stamp with its pen on `x`, `y`, if all of it lies within the clip. */
function tryStamp(
  plane: DrawTarget,
  stamp: Stamp,
  x: number,
  y: number,
  light: number,
  antialias: boolean,
): boolean {
  const bottom = y + stamp.bottom;
  if (y + stamp.top < plane.clipTop || bottom > plane.clipBottom) return false;
  if (x + stamp.left < plane.clipLeft || x + stamp.right > rightLimit(plane, bottom)) return false;
  const pen = (Math.imul(y, plane.width) + x) | 0;
  if (antialias) stampSmooth(plane, pen, stamp, light);
  else stampCrisp(plane.words, plane.width, pen, stamp, light);
  return true;
}

/**
 * How far right a stamp that ends above row `bottom` may reach. A word may pass the lit pixels,
 * changing nothing there, but not the plane's end.
 */
function rightLimit({ width, height, clipRight }: DrawTarget, bottom: number): number {
  return Math.min(clipRight, (height - bottom + 1) * width - (PIXELS_A_WORD - 1));
}
