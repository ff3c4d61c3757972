// Two parts of a path may share an edge and wind opposite ways. In a pixel on that edge their areas
// would cancel, and leave a dark crack. A part that overlaps no other fills the same pixels
// whichever way it winds, so it is made to wind as the largest part does.
import type { Contours } from './contours.js';
import { type i32, type Numbers, newNumbers } from './primitives.js';
import { HOLE } from './protocol.js';

/** Every two parts are compared, so a path with more than this is left as it is. */
const MOST_PARTS: i32 = 64;
/** In pixels. Boxes that overlap by less than this only touch. */
const SLACK: number = 1e-6;

export class Neighbors {
  /** For each contour, twice its area, which is negative if it runs anticlockwise. */
  private readonly areas: Numbers = newNumbers(MOST_PARTS);

  /** All of the contours bound one area. */
  windAlike(contours: Contours): void {
    if (contours.count > MOST_PARTS) return;
    const areas = this.areas;
    const xs = contours.points.xs;
    const ys = contours.points.ys;
    let largest: number = 0;
    for (let contour: i32 = 0, point: i32 = 0; contour < contours.count; contour++, point++) {
      let area: number = 0;
      for (const end = contours.ends[contour]; point < end; point++) {
        area += (xs[point] + xs[point + 1]) * (ys[point + 1] - ys[point]);
      }
      areas[contour] = area;
      if (Math.abs(area) > Math.abs(largest)) largest = area;
    }
    for (let contour: i32 = 0; contour < contours.count; contour++) {
      if (areas[contour] * largest < 0 && isApart(contours, contour))
        contours.roles[contour] |= HOLE;
    }
  }
}

/** Whether a contour's box overlaps that of no other. */
function isApart(contours: Contours, contour: i32): boolean {
  const boxes = contours.boxes;
  const own = 4 * contour;
  for (let other: i32 = 0; other < 4 * contours.count; other += 4) {
    const overlaps =
      boxes[own] + SLACK < boxes[other + 2] &&
      boxes[own + 1] + SLACK < boxes[other + 3] &&
      boxes[other] + SLACK < boxes[own + 2] &&
      boxes[other + 1] + SLACK < boxes[own + 3];
    if (overlaps && other !== own) return false;
  }
  return true;
}
