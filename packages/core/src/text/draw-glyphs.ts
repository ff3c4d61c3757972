import type { DrawTarget } from '../draw-target.js';
import { blendRun, blitMask } from '../drawing/blitter.js';
import type { GlyphMask } from './font.js';
import { stampsOf, unionOf } from './ink.js';
import { type Layout, originOf } from './layout.js';
import type { TextSettings } from './options.js';
import type { Line } from './paragraph.js';
import { joinStamps, PIXELS_A_WORD, type Stamp, stampCrisp, stampSmooth } from './stamp.js';

/** Joining a line's stamps costs about what it saves in this many draws. */
const DRAWS_BEFORE_JOINING: number = 8;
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
  const { glyphs, xs, shaping } = line.paragraph;
  for (let index = line.firstGlyph; index < line.endGlyph; index++) {
    const stamp = cache.stampOf(glyphs[index], antialias);
    const penX = x + xs[index];
    const penY = shaping === undefined ? y : y + shaping.ys[index];
    if (scale === 1 && tryStamp(plane, stamp, penX, penY, light, antialias)) continue;
    if (
      penX + stamp.right * scale > plane.clipLeft &&
      penY + stamp.bottom * scale > plane.clipTop &&
      penX + stamp.left * scale < plane.clipRight &&
      penY + stamp.top * scale < plane.clipBottom
    ) {
      drawMask(plane, glyphs[index].glyph.mask(antialias), penX, penY, scale, light);
    }
  }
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
  const left = x + stamp.left;
  const top = y + stamp.top;
  const right = x + stamp.right;
  const bottom = y + stamp.bottom;
  if (left < plane.clipLeft || right > plane.clipRight) return false;
  if (top < plane.clipTop || bottom > plane.clipBottom) return false;
  // A word may reach past the lit pixels, changing nothing there, but not past the plane's end.
  if ((plane.height - bottom + 1) * plane.width - right < PIXELS_A_WORD - 1) return false;
  const corner = (Math.imul(top, plane.width) + left) | 0;
  if (antialias) stampSmooth(plane, corner, stamp, light);
  else stampCrisp(plane, corner, stamp, light);
  return true;
}

/** Clipped, and with each of the mask's pixels as a square. */
function drawMask(
  plane: DrawTarget,
  mask: GlyphMask,
  x: number,
  y: number,
  scale: number,
  light: number,
): void {
  const left = x + mask.left * scale;
  const top = y + mask.top * scale;
  if (scale === 1) {
    blitMask(plane, mask, left, top, light, 'over');
    return;
  }
  const { width, height, pixels } = mask;
  for (let row = 0; row < height; row++) {
    const firstRow = Math.max(top + row * scale, plane.clipTop);
    const endRow = Math.min(top + (row + 1) * scale, plane.clipBottom);
    for (let column = 0, next = 1; column < width; column = next++) {
      const coverage = pixels[row * width + column];
      while (next < width && pixels[row * width + next] === coverage) next++;
      const start = Math.max(left + column * scale, plane.clipLeft);
      const end = Math.min(left + next * scale, plane.clipRight);
      if (coverage === 0 || start >= end) continue;
      for (let at = firstRow * plane.width; at < endRow * plane.width; at += plane.width) {
        blendRun(plane.pixels, (at + start) | 0, (at + end) | 0, light, coverage, 'over');
      }
    }
  }
}
