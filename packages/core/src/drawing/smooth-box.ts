// The short route for a filled, antialiased box with square corners. A pixel's coverage is the share
// of its column that the box takes, times the share of its row.
import type { DrawTarget, Plane } from '../draw-target.js';
import { blendPixel, blendRun, fillBox } from './blitter.js';
import { lightOn } from './color.js';
import { greater, lesser } from './scan/arithmetic.js';
import type { Paint } from './style.js';

/** Edges are in surface coordinates. */
export function fillSmoothBox(
  target: DrawTarget,
  boxLeft: number,
  boxTop: number,
  boxRight: number,
  boxBottom: number,
  { fill, blend }: Paint,
): void {
  const left = greater(boxLeft, target.clipLeft);
  const top = greater(boxTop, target.clipTop);
  const right = lesser(boxRight, target.clipRight);
  const bottom = lesser(boxBottom, target.clipBottom);
  if (right <= left || bottom <= top) return;
  const { width } = target;
  const first = left | 0;
  const last = (Math.ceil(right) - 1) | 0;
  const firstRow = top | 0;
  const lastRow = (Math.ceil(bottom) - 1) | 0;
  const firstShare = lesser(first + 1, right) - left;
  const lastShare = right - last;
  for (let plane: Plane = target; plane; plane = plane.next) {
    const { pixels } = plane;
    const light = lightOn(plane, fill);
    // The first row, then all the whole ones, then the last.
    for (
      let y = firstRow, end = y + 1;
      y <= lastRow;
      y = end, end = y < lastRow ? lastRow : y + 1
    ) {
      const coverage = 255 * (lesser(y + 1, bottom) - greater(y, top));
      const ofFirst = (coverage * firstShare + 0.5) | 0;
      const ofLast = (coverage * lastShare + 0.5) | 0;
      const start = Math.imul(y, width);
      for (let row = start, stop = Math.imul(end, width); row < stop; row = (row + width) | 0) {
        blendPixel(pixels, (row + first) | 0, light, ofFirst, blend);
        if (last > first) blendPixel(pixels, (row + last) | 0, light, ofLast, blend);
      }
      if (coverage === 255) fillBox(plane, first + 1, y, last, end, light, blend);
      else blendRun(pixels, start + first + 1, start + last, light, (coverage + 0.5) | 0, blend);
    }
  }
}
