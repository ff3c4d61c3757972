import type { DrawTarget } from '../draw-target.js';
import { blendRun, blitMask } from '../drawing/blitter.js';
import type { GlyphMask } from './font.js';
import { type Layout, originOf } from './layout.js';
import type { TextSettings } from './options.js';
import { PIXELS_A_WORD, stampCrisp, stampSmooth } from './stamp.js';
import type { Line } from './wrap.js';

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
  { paragraph, firstGlyph, endGlyph }: Line,
  origin: number,
  baseline: number,
  light: number,
  { cache, scale, antialias }: TextSettings,
): void {
  const { glyphs, xs, shaping } = paragraph;
  const { width, clipLeft, clipTop, clipRight, clipBottom } = plane;
  const size = width * plane.height;
  for (let index = firstGlyph; index < endGlyph; index++) {
    const stamp = cache.stampOf(glyphs[index], antialias);
    const x = origin + xs[index];
    const y = shaping === undefined ? baseline : baseline + shaping.ys[index];
    const right = x + stamp.right;
    const bottom = y + stamp.bottom;
    if (
      scale === 1 &&
      x + stamp.left >= clipLeft &&
      y + stamp.top >= clipTop &&
      right <= clipRight &&
      bottom <= clipBottom &&
      // A word may reach past the lit pixels, changing nothing there, but not out of the plane.
      (bottom - 1) * width + right + PIXELS_A_WORD <= size
    ) {
      const pen = (Math.imul(y, width) + x) | 0;
      if (antialias) stampSmooth(plane, pen, stamp.strips, light);
      else stampCrisp(plane, pen, stamp.strips, light);
    } else if (
      x + stamp.right * scale > clipLeft &&
      y + stamp.bottom * scale > clipTop &&
      x + stamp.left * scale < clipRight &&
      y + stamp.top * scale < clipBottom
    ) {
      drawMask(plane, glyphs[index].glyph.mask(antialias), x, y, scale, light);
    }
  }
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
