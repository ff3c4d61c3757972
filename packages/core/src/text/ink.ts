// Where the lit pixels of text lie.
import type { Box } from '../drawing/coordinates.js';
import { type Layout, originOf } from './layout.js';
import type { TextSettings } from './options.js';
import type { Line } from './paragraph.js';
import type { PlacedStamp } from './stamp.js';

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

export function stampsOf(line: Line, { cache, antialias }: TextSettings): PlacedStamp[] {
  const { glyphs, xs, shaping } = line.paragraph;
  const placed: PlacedStamp[] = [];
  for (let index = line.firstGlyph; index < line.endGlyph; index++) {
    placed.push([cache.stampOf(glyphs[index], antialias), xs[index], shaping?.ys[index] ?? 0]);
  }
  return placed;
}

/** A box after quarter turns clockwise about 0, 0. Subtracting from 0 gives no negative zero. */
export function turned(box: Box, turns: number): Box {
  if (turns === 0) return box;
  const { left, top, right, bottom } = box;
  return turned({ left: 0 - bottom, top: left, right: 0 - top, bottom: right }, turns - 1);
}
