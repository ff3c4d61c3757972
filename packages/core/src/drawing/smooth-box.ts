// The short route for a filled, antialiased box with square corners. A pixel's coverage is the share
// of its column that the box takes, times the share of its row. It saves a meter's bar from
// starting the scan converter.
import type { Ink } from './color.js';
import type { DrawTarget } from './draw-target.js';
import { greater, lesser } from './scan/arithmetic.js';

/** Edges are in the coordinates of the view. */
export function fillSmoothBox(
  target: DrawTarget,
  left: number,
  top: number,
  right: number,
  bottom: number,
  ink: Ink,
): void {
  for (let y = top; y < bottom; y = endOfPart(y, bottom)) {
    const nextY = endOfPart(y, bottom);
    for (let x = left; x < right; x = endOfPart(x, right)) {
      const nextX = endOfPart(x, right);
      const coverage = (255 * lesser(nextX - x, 1) * lesser(nextY - y, 1) + 0.5) | 0;
      target.fillBox(
        Math.floor(x),
        Math.floor(y),
        Math.ceil(nextX),
        Math.ceil(nextY),
        ink,
        coverage,
      );
    }
  }
}

/** A side has up to three parts: some of one pixel, whole pixels, and some of one pixel. */
function endOfPart(start: number, end: number): number {
  const pixel = Math.floor(start);
  return lesser(pixel === start ? greater(pixel + 1, Math.floor(end)) : pixel + 1, end);
}
