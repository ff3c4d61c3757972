import type { Ink } from '../drawing/color.js';
import type { Compositor } from '../drawing/compositor/compositor.js';
import { type Layout, originOf } from './layout.js';
import type { CachedGlyph, Line } from './line.js';
import type { TextSettings } from './options.js';
import { characterOf, penAfter } from './shape.js';
import { overhang } from './visible-part.js';

/** Takes each glyph's stamp, with its pen on `x`, `y`. The compositor is one such. */
export type StampSink = Pick<Compositor, 'blendStamp' | 'clipTop' | 'clipRight' | 'clipBottom'>;

/** Stamps the glyphs one after another, with the layout's anchor on `x`, `y`. */
export function stampGlyphs(
  sink: StampSink,
  layout: Layout,
  x: number,
  y: number,
  ink: Ink,
  settings: TextSettings,
): void {
  const { lines } = layout;
  const margin = overhang(settings);
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index];
    const baseline = y + layout.baseline + index * settings.lineHeight;
    if (baseline + margin < sink.clipTop || baseline - margin > sink.clipBottom) continue;
    stampLine(sink, line, x + originOf(line, layout, settings), baseline, ink, settings);
  }
}

function stampLine(
  sink: StampSink,
  { text, shaping }: Line,
  x: number,
  y: number,
  ink: Ink,
  settings: TextSettings,
): void {
  const { cache, scale, antialias } = settings;
  if (shaping !== undefined) {
    const { glyphs, xs, ys } = shaping;
    for (let index = 0; index < glyphs.length; index++) {
      const stamp = cache.stampOf(glyphs[index], antialias);
      sink.blendStamp(stamp, x + xs[index], y + ys[index], scale, ink);
    }
    return;
  }
  // With negative letter spacing, the pen may come back into view.
  const end = settings.letterSpacing < 0 ? Infinity : sink.clipRight + overhang(settings);
  for (let index = 0, pen = 0, { length } = text; index < length && x + pen < end; index++) {
    const code = text.charCodeAt(index);
    const { glyph, advance } = characterOf(code, settings);
    sink.blendStamp(cache.stampOf(glyph as CachedGlyph, antialias), x + pen, y, scale, ink);
    pen = penAfter(pen, code, advance, settings);
  }
}
