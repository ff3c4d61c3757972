// Where the lit pixels of text lie.
import { WHITE } from '../drawing/color.js';
import type { Stamp } from '../drawing/compositor/stamp.js';
import type { Box } from '../drawing/coordinates.js';
import { type StampSink, stampGlyphs } from './draw-glyphs.js';
import type { Layout } from './layout.js';
import type { TextSettings } from './options.js';

/** The box round all the stamps that it is given. All zeros until there is one. */
class Bounds implements StampSink {
  readonly clipTop: number = -Infinity;
  readonly clipRight: number = Infinity;
  readonly clipBottom: number = Infinity;
  // Starting at infinity would turn these into boxed floats, and with them every box of the program.
  left: number = 0;
  top: number = 0;
  right: number = 0;
  bottom: number = 0;

  blendStamp({ left, top, right, bottom }: Stamp, x: number, y: number, scale: number): void {
    if (left === right) return;
    const isFirst = this.left === this.right;
    if (isFirst || x + left * scale < this.left) this.left = x + left * scale;
    if (isFirst || y + top * scale < this.top) this.top = y + top * scale;
    if (isFirst || x + right * scale > this.right) this.right = x + right * scale;
    if (isFirst || y + bottom * scale > this.bottom) this.bottom = y + bottom * scale;
  }
}

/** With any outline, from the anchor, and before any turn. All zeros if nothing is lit. */
export function inkOf(layout: Layout, settings: TextSettings): Box {
  const bounds = new Bounds();
  stampGlyphs(bounds, layout, 0, 0, WHITE, settings);
  const { left, top, right, bottom } = bounds;
  const rim = settings.outline === undefined || left === right ? 0 : 1;
  return { left: left - rim, top: top - rim, right: right + rim, bottom: bottom + rim };
}
