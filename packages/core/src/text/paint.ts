import { type DrawTarget, targetOf } from '../draw-target.js';
import { blendRun, blitMask, fillBox } from '../drawing/blitter.js';
import type { GlyphMask } from './font.js';
import type { Layout } from './layout.js';
import type { TextSettings } from './options.js';
import { canStamp, hasStamp, stampCrisp, stampOf, stampSmooth } from './stamp.js';

/** Hears a glyph with its pen position and baseline, in surface pixels. */
type GlyphVisitor = (mask: GlyphMask, x: number, y: number) => void;
type GlyphWalk = (visit: GlyphVisitor) => void;

/** Draws laid-out text whose box has its top left on surface pixel `left`, `top`. */
export function paint(
  target: DrawTarget,
  layout: Layout,
  left: number,
  top: number,
  settings: TextSettings,
): void {
  const { font, fill, background, blend, scale } = settings;
  const width = settings.width ?? layout.width;
  const height = settings.height ?? layout.height;
  if (background !== undefined) {
    fillBox(target, left, top, left + width, top + height, background, blend);
  }
  const antialias = !font.bitmap && (settings.antialias ?? target.antialias);
  const walk: GlyphWalk = (visit): void => {
    let y = top + Math.floor((height - layout.height) * settings.topShare) + font.ascent * scale;
    for (const line of layout.lines) {
      const x = left + Math.floor((width - line.width) * settings.leftShare);
      for (const placed of line.glyphs) {
        visit(placed.glyph.mask(antialias), x + placed.x, y + placed.y);
      }
      y += settings.lineHeight;
    }
  };
  // Glyphs may overlap. Only here does painting one after another equal painting their union.
  if (blend === 'over' && (!antialias || fill === 255))
    walk(painter(target, scale, fill, antialias));
  else paintUnion(target, walk, settings);
}

/** Smooth glyphs come here only in full light. */
function painter(
  target: DrawTarget,
  scale: number,
  light: number,
  antialias: boolean,
): GlyphVisitor {
  return (mask, x, y): void => {
    const left = x + mask.left * scale;
    const top = y + mask.top * scale;
    const isSmall = scale === 1 && hasStamp(mask);
    if (!isSmall || !canStamp(target, left, top, left + mask.width, top + mask.height)) {
      paintScaled(target, mask, left, top, scale, light);
      return;
    }
    const parts = stampOf(mask);
    const pen = (y * target.width + x) | 0;
    if (antialias) stampSmooth(target, pen, parts);
    else stampCrisp(target, pen, parts, 0, parts.length, light);
  };
}

/** Gathers the glyphs into one mask of their visible part, so that no pixel is blended twice. */
function paintUnion(target: DrawTarget, walk: GlyphWalk, settings: TextSettings): void {
  const { scale } = settings;
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  walk((mask, x, y): void => {
    left = Math.min(left, x + mask.left * scale);
    top = Math.min(top, y + mask.top * scale);
    right = Math.max(right, x + (mask.left + mask.width) * scale);
    bottom = Math.max(bottom, y + (mask.top + mask.height) * scale);
  });
  left = Math.max(left, target.clipLeft);
  top = Math.max(top, target.clipTop);
  const width = Math.min(right, target.clipRight) - left;
  const height = Math.min(bottom, target.clipBottom) - top;
  if (!(width > 0 && height > 0)) return;
  const union = targetOf(new Uint8Array(width * height), width, height, false);
  walk((mask, x, y): void => {
    paintScaled(union, mask, x + mask.left * scale - left, y + mask.top * scale - top, scale, 255);
  });
  blitMask(target, union, left, top, settings.fill, settings.blend);
}

function paintScaled(
  target: DrawTarget,
  mask: GlyphMask,
  left: number,
  top: number,
  scale: number,
  light: number,
): void {
  if (scale === 1) {
    blitMask(target, mask, left, top, light, 'over');
    return;
  }
  const bottom = Math.min(top + mask.height * scale, target.clipBottom);
  for (let y = Math.max(top, target.clipTop); y < bottom; y++) {
    const maskRow = Math.floor((y - top) / scale) * mask.width;
    const row = y * target.width;
    for (let column = 0; column < mask.width; column++) {
      const coverage = mask.pixels[maskRow + column];
      if (coverage === 0) continue;
      const start = Math.max(left + column * scale, target.clipLeft);
      const end = Math.min(left + (column + 1) * scale, target.clipRight);
      if (start < end) blendRun(target.pixels, row + start, row + end, light, coverage, 'over');
    }
  }
}
