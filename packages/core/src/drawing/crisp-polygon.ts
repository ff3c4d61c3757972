// The short route for a filled crisp polygon on whole pixels that no row meets twice, as triangles
// and all convex ones are. Each row is then one span, between the outermost pixels of its outline.
// It has the scan converter's pixels.
import type { Ink } from './color.js';
import { isSmallWhole, type Points } from './coordinates.js';
import type { DrawTarget } from './draw-target.js';
import { lesser } from './scan/arithmetic.js';

// A step rounded up to 20 binary places drifts by less than 1 / (2 * 511) over 511 rows. That is too
// little to cross a rounding boundary, so the outline has just the pixels of ./thin-line.ts.
const STEP_BITS = 20;
const LONGEST_SIDE = 511;

/** For each row from the polygon's top, its first and its last column. */
const spans: Int32Array = new Int32Array(2 * (LONGEST_SIDE + 1));

/** There are one or more points, which are checked. Gives false if the polygon is of another kind. */
export function fillSimplePolygon(target: DrawTarget, points: Points, ink: Ink): boolean {
  const start = points[points.length - 1];
  let left = start[0] | 0;
  let top = start[1] | 0;
  let right = left;
  let bottom = top;
  // It may go down, up and down again, or the other way about.
  let stretches = 0;
  for (let index = 0, way = 0, lastY = top; index < points.length; index++) {
    const point = points[index];
    if (!isSmallWhole(point[0]) || !isSmallWhole(point[1])) return false;
    const x = point[0] | 0;
    const y = point[1] | 0;
    if (x < left) left = x;
    if (x > right) right = x;
    if (y < top) top = y;
    if (y > bottom) bottom = y;
    const nextWay = y === lastY ? way : ((y - lastY) >> 31) | 1;
    if (nextWay !== way && ++stretches > 3) return false;
    way = nextWay;
    lastY = y;
  }
  if (right - left > LONGEST_SIDE || bottom - top > LONGEST_SIDE) return false;

  for (let row = 0; row <= bottom - top; row++) {
    spans[2 * row] = right;
    spans[2 * row + 1] = left;
  }
  let x = start[0] | 0;
  let y = ((start[1] | 0) - top) | 0;
  for (let index = 0; index < points.length; index++) {
    const nextX = points[index][0] | 0;
    const nextY = ((points[index][1] | 0) - top) | 0;
    addEdge(x, y, nextX, nextY);
    x = nextX;
    y = nextY;
  }
  const { originX, originY } = target;
  for (let row = 0; row <= bottom - top; row++) {
    target.fillSpan(
      originY + top + row,
      originX + spans[2 * row],
      originX + spans[2 * row + 1] + 1,
      ink,
    );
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
    for (let row = lesser(y0, y1), last = row + down; row <= last; row++) {
      const x = (start + Math.imul(drift >> STEP_BITS, way)) | 0;
      widen(row, x, x);
      drift = (drift + step) | 0;
    }
    return;
  }
  // Row j starts at the first whole number from (j - 1/2) * across / down.
  const start = lesser(x0, x1);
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
  if (first < spans[row << 1]) spans[row << 1] = first;
  if (last > spans[(row << 1) | 1]) spans[(row << 1) | 1] = last;
}
