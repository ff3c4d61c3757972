import { lengthOf } from './arithmetic.js';
import {
  CLOSED,
  GREATEST,
  HAIRLINE,
  type i32,
  LEAST,
  MEMORY_END,
  PIXEL_ENDS,
  ROUND_CAP,
  SQUARE_CAP,
} from './layout.js';
import { widenBounds, wordAt } from './memory.js';
import { appendPoint, POINT, setHeader, setPlace, setPoint, xOf, yOf } from './points.js';
import { hasMode } from './settings.js';

/** Numbers to spare for a header, a stretch of a curve, and the ends that dashes add. */
const SPARE: i32 = 256;

/** Writes one shape's contours into memory. */
class Contours {
  /** Where the first one starts, and where the last one ends. */
  start: i32 = 0;
  end: i32 = 0;
  /** Whether points were dropped for want of memory. */
  isFull: boolean = false;
  /** The first point of the contour that is being written, or 0 if none is. */
  private first: i32 = 0;
  private limit: i32 = 0;

  // @inline
  reset(start: i32): void {
    this.start = start;
    this.end = start;
    this.first = 0;
    this.isFull = false;
    // Three quarters stay free, since the dashes of a loop may copy it twice.
    this.limit = start + ((wordAt(MEMORY_END) - start) >> 2) - SPARE;
    setPlace(LEAST, Infinity, Infinity);
    setPlace(GREATEST, -Infinity, -Infinity);
  }

  /** Adds a point to the contour that is being written, or starts one with it. */
  // @inline
  add(x: number, y: number, smooth: boolean): void {
    if (this.end >= this.limit) {
      this.isFull = true;
      return;
    }
    if (this.first === 0) this.first = ++this.end;
    this.end = appendPoint(this.first, this.end, x, y, smooth);
  }

  /** Adds the points of a curve that have been written after the last one. */
  // @inline
  takeUpTo(end: i32): void {
    this.end = end;
    this.isFull = end >= this.limit;
  }

  /** Ends the contour that is being written, if any. A loop does not repeat its first point. */
  finish(roles: i32): void {
    const first = this.first;
    if (first === 0) return;
    widenBounds(first, this.end, POINT);
    const last = this.end - POINT;
    if ((roles & CLOSED) !== 0 && last > first) {
      const gap = Math.abs(xOf(last) - xOf(first)) + Math.abs(yOf(last) - yOf(first));
      if (gap < 1e-9) this.end = last;
    }
    if (this.end === first + POINT) roles &= ~CLOSED;
    const isButt = !hasMode(HAIRLINE | ROUND_CAP | SQUARE_CAP);
    if ((roles & (PIXEL_ENDS | CLOSED)) === PIXEL_ENDS && isButt) this.lengthen(first);
    setHeader(first - 1, this.end, roles);
    setPoint(this.end, xOf(first), yOf(first), false);
    this.end += POINT;
    this.first = 0;
  }

  private lengthen(first: i32): void {
    const last = this.end - POINT;
    if (last > first) {
      moveHalfPixelFrom(first + POINT, first);
      moveHalfPixelFrom(last - POINT, last);
    } else {
      this.end = appendPoint(first, this.end, xOf(first) + 0.5, yOf(first), false);
      setPoint(first, xOf(first) - 0.5, yOf(first), false);
    }
  }
}

// @inline
function moveHalfPixelFrom(neighbor: i32, point: i32): void {
  const dx = xOf(point) - xOf(neighbor);
  const dy = yOf(point) - yOf(neighbor);
  const twice = 2 * lengthOf(dx, dy);
  if (twice > 0) setPoint(point, xOf(point) + dx / twice, yOf(point) + dy / twice, false);
}

export const contours: Contours = new Contours();
