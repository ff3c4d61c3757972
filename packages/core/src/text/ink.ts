// Where the lit pixels of text lie.
import { WHITE } from '../drawing/color.js';
import type { Stamp } from '../drawing/compositor/stamp.js';
import type { Box } from '../drawing/coordinates.js';
import { type StampSink, stampGlyphs } from './draw-glyphs.js';
import type { Layout } from './layout.js';
import type { TextSettings } from './options.js';

/** The box round all the stamps that it is given. */
class Bounds implements StampSink {
  readonly clipTop: number = -Infinity;
  readonly clipRight: number = Infinity;
  readonly clipBottom: number = Infinity;
  left: number = Infinity;
  top: number = Infinity;
  right: number = -Infinity;
  bottom: number = -Infinity;

  blendStamp({ left, top, right, bottom }: Stamp, x: number, y: number, scale: number): void {
    if (left === right) return;
    this.left = Math.min(this.left, x + left * scale);
    this.top = Math.min(this.top, y + top * scale);
    this.right = Math.max(this.right, x + right * scale);
    this.bottom = Math.max(this.bottom, y + bottom * scale);
  }
}

/** With any outline, from the anchor, and before any turn. All zeros if nothing is lit. */
export function inkOf(layout: Layout, settings: TextSettings): Box {
  const bounds = new Bounds();
  stampGlyphs(bounds, layout, 0, 0, WHITE, settings);
  const { left, top, right, bottom } = bounds;
  if (left > right) return { left: 0, top: 0, right: 0, bottom: 0 };
  const rim = settings.outline === undefined ? 0 : 1;
  return { left: left - rim, top: top - rim, right: right + rim, bottom: bottom + rim };
}
