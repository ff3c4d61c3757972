import type { Box } from '../drawing/coordinates.js';
import { type Layout, originOf } from './layout.js';
import type { TextSettings } from './options.js';

/** The box of the lit pixels, from the anchor and before any turn. All zeros if there are none. */
export function inkOf(layout: Layout, settings: TextSettings): Box {
  const { cache, scale, antialias } = settings;
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  let baseline = layout.baseline;
  for (const line of layout.lines) {
    const { glyphs, xs, shaping } = line.paragraph;
    const origin = originOf(line, layout, settings);
    for (let index = line.firstGlyph; index < line.endGlyph; index++) {
      const stamp = cache.stampOf(glyphs[index], antialias);
      if (stamp.left === stamp.right) continue;
      const x = origin + xs[index];
      const y = baseline + (shaping?.ys[index] ?? 0);
      left = Math.min(left, x + stamp.left * scale);
      top = Math.min(top, y + stamp.top * scale);
      right = Math.max(right, x + stamp.right * scale);
      bottom = Math.max(bottom, y + stamp.bottom * scale);
    }
    baseline += settings.lineHeight;
  }
  return left < right ? { left, top, right, bottom } : { left: 0, top: 0, right: 0, bottom: 0 };
}

/** A box after quarter turns clockwise about 0, 0. Subtracting from 0 gives no negative zero. */
export function turned(box: Box, turns: number): Box {
  if (turns === 0) return box;
  const { left, top, right, bottom } = box;
  return turned({ left: 0 - bottom, top: left, right: 0 - top, bottom: right }, turns - 1);
}
