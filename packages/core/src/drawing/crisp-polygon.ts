// The short route for a filled crisp polygon on whole pixels that no row meets twice, as triangles
// and all convex ones are. Each row is then one span, between the outermost pixels of its outline.
import type { DrawTarget, Plane } from '../draw-target.js';
import { type Blend, fillSpan } from './blitter.js';
import { type Ink, lightOn } from './color.js';
import { isSmallWhole } from './coordinates.js';

/** Pairs of x and y. */
export type Points = readonly (readonly [x: number, y: number])[];

// A step rounded up to 20 binary places drifts by less than 1 / (2 * 511) over 511 rows. That is too
// little to cross a rounding boundary, so the outline has just the pixels of ./thin-line.ts.
const STEP_BITS = 20;
const LONGEST_SIDE = 511;

/** For each row from the polygon's top, its first and its last column. */
const firsts: Int32Array = new Int32Array(LONGEST_SIDE + 1);
const lasts: Int32Array = new Int32Array(LONGEST_SIDE + 1);

/** There are one or more points, which are checked. Gives false if the polygon is of another kind. */
export function fillSimplePolygon(
  target: DrawTarget,
  points: Points,
  ink: Ink,
  blend: Blend,
): boolean {
  let left = points[0][0];
  let top = points[0][1];
  let right = left;
  let bottom = top;
  // It may go down, up and down again, or the other way about.
  let stretches = 0;
  for (let index = 0, way = 0; index <= points.length; index++) {
    const point = points[index < points.length ? index : 0];
    const x = point[0];
    const y = point[1];
    if (!isSmallWhole(x) || !isSmallWhole(y)) return false;
    if (x < left) left = x;
    if (x > right) right = x;
    if (y < top) top = y;
    if (y > bottom) bottom = y;
    const fall = index === 0 ? 0 : y - points[index - 1][1];
    if (fall === 0 || (fall > 0 ? 1 : -1) === way) continue;
    way = fall > 0 ? 1 : -1;
    stretches++;
  }
  if (stretches > 3 || right - left > LONGEST_SIDE || bottom - top > LONGEST_SIDE) return false;

  for (let row = 0; row <= bottom - top; row++) {
    firsts[row] = right;
    lasts[row] = left;
  }
  for (let index = 0, from = points[points.length - 1]; index < points.length; index++) {
    const to = points[index];
    addEdge(from[0] | 0, (from[1] - top) | 0, to[0] | 0, (to[1] - top) | 0);
    from = to;
  }
  const { originX } = target;
  const topRow = top + target.originY;
  const start = Math.max(topRow, target.clipTop);
  const end = Math.min(bottom + target.originY + 1, target.clipBottom);
  for (let plane: Plane = target; plane; plane = plane.next) {
    const light = lightOn(plane, ink);
    for (let y = start; y < end; y++) {
      fillSpan(
        plane,
        y,
        firsts[y - topRow] + originX,
        lasts[y - topRow] + originX + 1,
        light,
        blend,
      );
    }
  }
  return true;
}

/** Walks a line as ./thin-line.ts does, towards the larger coordinate of its longer axis. */
function addEdge(x0: number, y0: number, x1: number, y1: number): void {
  const across = Math.abs(x1 - x0);
  const down = Math.abs(y1 - y0);
  const way = x1 > x0 === y1 > y0 ? 1 : -1;
  if (down > across) {
    const start = y1 > y0 ? x0 : x1;
    const step = (((across << STEP_BITS) + down - 1) / down) | 0;
    let drift = 1 << (STEP_BITS - 1);
    for (let row = Math.min(y0, y1), last = row + down; row <= last; row++) {
      const x = (start + Math.imul(drift >> STEP_BITS, way)) | 0;
      widen(row, x, x);
      drift = (drift + step) | 0;
    }
    return;
  }
  // Row j starts at the first whole number from (j - 1/2) * across / down.
  const start = Math.min(x0, x1);
  let row = x1 > x0 ? y0 : y1;
  let first = start;
  if (down > 0) {
    const step = (((across << STEP_BITS) + down - 1) / down) | 0;
    let drift = ((((across + 2 * down - 1) << (STEP_BITS - 1)) + down - 1) / down) | 0;
    for (let left = down; left > 0; left--, row = (row + way) | 0, drift = (drift + step) | 0) {
      const next = (start + (drift >> STEP_BITS)) | 0;
      widen(row, first, (next - 1) | 0);
      first = next;
    }
  }
  widen(row, first, start + across);
}

function widen(row: number, first: number, last: number): void {
  if (first < firsts[row]) firsts[row] = first;
  if (last > lasts[row]) lasts[row] = last;
}
