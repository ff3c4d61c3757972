// Where the lit pixels of text lie.
import type { Box } from '../drawing/coordinates.js';
import { type Layout, originOf } from './layout.js';
import type { Line } from './line.js';
import type { TextSettings } from './options.js';
import { characterOf, penAfter } from './shape.js';
import type { PlacedStamp, Stamp } from './stamp.js';

/** From the anchor, and before any turn. All zeros if nothing is lit. */
export function inkOf(layout: Layout, settings: TextSettings): Box {
  const lines = layout.lines.map((line, index): PlacedBox => {
    const box = unionOf(stampsOf(line, settings), settings.scale);
    return [box, originOf(line, layout, settings), layout.baseline + index * settings.lineHeight];
  });
  return unionOf(lines, 1);
}

type PlacedBox = readonly [box: Box, x: number, y: number];

/** The box round them all, each enlarged by `scale` about its place. Empty ones do not count. */
export function unionOf(boxes: readonly PlacedBox[], scale: number): Box {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [box, x, y] of boxes) {
    if (box.left === box.right) continue;
    left = Math.min(left, x + box.left * scale);
    top = Math.min(top, y + box.top * scale);
    right = Math.max(right, x + box.right * scale);
    bottom = Math.max(bottom, y + box.bottom * scale);
  }
  return left < right ? { left, top, right, bottom } : { left: 0, top: 0, right: 0, bottom: 0 };
}

export function stampsOf({ text, shaping }: Line, settings: TextSettings): PlacedStamp[] {
  const { cache, antialias } = settings;
  if (shaping !== undefined) {
    const { glyphs, xs, ys } = shaping;
    return glyphs.map(
      (glyph, at): PlacedStamp => [cache.stampOf(glyph, antialias), xs[at], ys[at]],
    );
  }
  const placed: PlacedStamp[] = [];
  for (let index = 0, pen = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    const { advance, stamp } = characterOf(code, settings);
    placed.push([stamp as Stamp, pen, 0]);
    pen = penAfter(pen, code, advance, settings);
  }
  return placed;
}

/** A box after quarter turns clockwise about 0, 0. Subtracting from 0 gives no negative zero. */
export function turned(box: Box, turns: number): Box {
  if (turns === 0) return box;
  const { left, top, right, bottom } = box;
  return turned({ left: 0 - bottom, top: left, right: 0 - top, bottom: right }, turns - 1);
}
