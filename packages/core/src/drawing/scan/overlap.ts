// On the inner side of a join, the rectangles of its two pieces overlap. An edge pixel would count
// that part twice, so the stroke leaves it out once. It is a kite: the point, one offset, where the
// inner lines meet, and the other offset. Where a piece is short, its far end cuts the kite.
import { type i32, OVERLAP } from './layout.js';
import { POINT, setPlace, xOf, yOf } from './points.js';

/** Two cuts add a corner each to four. */
const SPARE: i32 = OVERLAP + 6 * POINT;

/** The corners of a kite, seen from its join's point, which is the first. */
class Overlap {
  end: i32 = 0;

  // @inline
  start(): void {
    setPlace(OVERLAP, 0, 0);
    this.end = OVERLAP + POINT;
  }

  // @inline
  add(x: number, y: number): void {
    setPlace(this.end, x, y);
    this.end += POINT;
  }

  /** Keeps what lies within `length` along a heading (Sutherland and Hodgman's clipping). */
  cut(headingX: number, headingY: number, length: number): void {
    const end = SPARE + this.end - OVERLAP;
    for (let corner = OVERLAP; corner < this.end; corner += POINT) {
      setPlace(SPARE + corner - OVERLAP, xOf(corner), yOf(corner));
    }
    setPlace(end, 0, 0);
    this.end = OVERLAP;
    for (let corner = SPARE; corner < end && this.end < SPARE; corner += POINT) {
      const x = xOf(corner);
      const y = yOf(corner);
      const dx = xOf(corner + POINT) - x;
      const dy = yOf(corner + POINT) - y;
      const room = length - x * headingX - y * headingY;
      const step = dx * headingX + dy * headingY;
      if (room >= 0) this.add(x, y);
      if (room >= 0 ? step > room : step <= room)
        this.add(x + (dx * room) / step, y + (dy * room) / step);
    }
  }
}

export const overlap: Overlap = new Overlap();
