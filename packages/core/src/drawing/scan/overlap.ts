// On the inner side of a join, the rectangles of its two pieces overlap. An edge pixel would count
// that part twice, so the stroke leaves it out once. It is a kite: the point, one offset, where the
// inner lines meet, and the other offset. Where a piece is short, its far end cuts the kite.
import { Points } from './points.js';
import type { i32 } from './primitives.js';

/** Two cuts add a corner each to four. */
const MOST_CORNERS: i32 = 6;

/** The corners of a kite, seen from its join's point, which is the first. */
export class Overlap {
  corners: Points = new Points(MOST_CORNERS + 2);
  private spare: Points = new Points(MOST_CORNERS + 2);

  // @inline
  start(): void {
    this.corners.count = 0;
    this.add(0, 0);
  }

  // @inline
  add(x: number, y: number): void {
    this.corners.add(x, y, false);
  }

  /** Keeps what lies within `length` along a heading (Sutherland and Hodgman's clipping). */
  cut(headingX: number, headingY: number, length: number): void {
    this.add(0, 0);
    const old = this.corners;
    this.corners = this.spare;
    this.spare = old;
    this.corners.count = 0;
    for (let at: i32 = 0; at < old.count - 1 && this.corners.count < MOST_CORNERS; at++) {
      const x = old.xs[at];
      const y = old.ys[at];
      const dx = old.xs[at + 1] - x;
      const dy = old.ys[at + 1] - y;
      const room = length - x * headingX - y * headingY;
      const step = dx * headingX + dy * headingY;
      if (room >= 0) this.add(x, y);
      const crosses = room >= 0 ? step > room : step <= room;
      if (crosses) this.add(x + (dx * room) / step, y + (dy * room) / step);
    }
  }
}
