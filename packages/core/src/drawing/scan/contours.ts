import { greater, lengthOf, lesser } from './arithmetic.js';
import { Points } from './points.js';
import { type i32, type Numbers, newNumbers, newWords, type Words } from './primitives.js';
import { CLOSED, HAIRLINE, PIXEL_ENDS, ROUND_CAP, SQUARE_CAP } from './protocol.js';
import type { Settings } from './settings.js';

/** Points to spare for a stretch of a curve, and for those that end a contour. */
const SPARE: i32 = 64;

/** One shape as contours of straight pieces. Each is followed by its first point again. */
export class Contours {
  declare readonly points: Points;
  /** For each contour, the index of that repeated point, and a sum of roles. */
  declare readonly ends: Words;
  declare readonly roles: Words;
  /** For each contour, the left, top, right and bottom of its points. */
  declare readonly boxes: Numbers;
  count: i32 = 0;
  /** The box round all points. */
  left: number = 0;
  top: number = 0;
  right: number = 0;
  bottom: number = 0;
  declare private readonly settings: Settings;
  declare private readonly room: i32;
  /** The first point of the contour that is being written. */
  private first: i32 = 0;

  constructor(settings: Settings, room: i32) {
    this.points = new Points(room + SPARE);
    // A contour takes at least two points.
    const most = (room >> 1) + SPARE;
    this.ends = newWords(most);
    this.roles = newWords(most);
    this.boxes = newNumbers(4 * most);
    this.settings = settings;
    this.room = room;
  }

  // @inline
  reset(): void {
    this.points.count = 0;
    this.count = 0;
    this.first = 0;
  }

  /** Whether points may have been dropped for want of room. */
  // @inline
  isFull(): boolean {
    return this.points.count >= this.room;
  }

  /** Adds a point to the contour that is being written, or starts one with it. */
  // @inline
  add(x: number, y: number, smooth: boolean): void {
    if (!this.isFull()) this.points.addIfNew(this.first, x, y, smooth);
  }

  /** Ends the contour that is being written, if any. */
  // @inline
  finish(roles: i32): void {
    if (this.points.count > this.first) this.finishContour(roles);
  }

  private finishContour(roles: i32): void {
    const points = this.points;
    const xs = points.xs;
    const ys = points.ys;
    const first = this.first;
    const last = points.count - 1;
    this.addBox(first);
    if ((roles & CLOSED) !== 0 && last > first) {
      const gap = Math.abs(xs[last] - xs[first]) + Math.abs(ys[last] - ys[first]);
      if (gap < 1e-9) points.count = last;
    }
    if (points.count === first + 1) roles &= ~CLOSED;
    const isButt = !this.settings.has(HAIRLINE | ROUND_CAP | SQUARE_CAP);
    if ((roles & (PIXEL_ENDS | CLOSED)) === PIXEL_ENDS && isButt) this.lengthen(first);
    this.ends[this.count] = points.count;
    this.roles[this.count] = roles;
    this.count++;
    points.add(xs[first], ys[first], false);
    this.first = points.count;
  }

  // @inline
  private addBox(first: i32): void {
    const xs = this.points.xs;
    const ys = this.points.ys;
    let left = xs[first];
    let top = ys[first];
    let right = left;
    let bottom = top;
    for (let point = first + 1, end = this.points.count; point < end; point++) {
      left = lesser(left, xs[point]);
      right = greater(right, xs[point]);
      top = lesser(top, ys[point]);
      bottom = greater(bottom, ys[point]);
    }
    const box = 4 * this.count;
    this.boxes[box] = left;
    this.boxes[box + 1] = top;
    this.boxes[box + 2] = right;
    this.boxes[box + 3] = bottom;
    this.left = box === 0 ? left : lesser(left, this.left);
    this.top = box === 0 ? top : lesser(top, this.top);
    this.right = box === 0 ? right : greater(right, this.right);
    this.bottom = box === 0 ? bottom : greater(bottom, this.bottom);
  }

  private lengthen(first: i32): void {
    const points = this.points;
    const last = points.count - 1;
    const xs = points.xs;
    const ys = points.ys;
    if (last === first) {
      points.addIfNew(first, xs[first] + 0.5, ys[first], false);
      xs[first] -= 0.5;
      return;
    }
    // Both ends are measured first, so that neither square root waits for the other.
    const lastX = xs[last] - xs[last - 1];
    const lastY = ys[last] - ys[last - 1];
    this.moveHalfPixel(first, xs[first] - xs[first + 1], ys[first] - ys[first + 1]);
    this.moveHalfPixel(last, lastX, lastY);
  }

  // @inline
  private moveHalfPixel(point: i32, dx: number, dy: number): void {
    const twice = 2 * lengthOf(dx, dy);
    if (twice === 0) return;
    this.points.xs[point] += dx / twice;
    this.points.ys[point] += dy / twice;
  }
}
