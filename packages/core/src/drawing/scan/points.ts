import { type i32, type Numbers, newNumbers, newWords, type Words } from './primitives.js';

/** A list of points in surface coordinates: pixel x, y is the square from x, y to x + 1, y + 1. */
export class Points {
  declare readonly xs: Numbers;
  declare readonly ys: Numbers;
  count: i32 = 0;
  /** 1 for a point that lies inside a curve, and so is no corner. */
  declare private readonly smooths: Words;

  constructor(room: i32) {
    this.xs = newNumbers(room);
    this.ys = newNumbers(room);
    this.smooths = newWords(room);
  }

  // @inline
  isSmooth(point: i32): boolean {
    return this.smooths[point] !== 0;
  }

  // @inline
  add(x: number, y: number, smooth: boolean): void {
    const point = this.count++;
    this.xs[point] = x;
    this.ys[point] = y;
    this.smooths[point] = smooth ? 1 : 0;
  }

  /** Adds to the points from `first` on, unless it repeats the last of them. */
  // @inline
  addIfNew(first: i32, x: number, y: number, smooth: boolean): void {
    const last = this.count - 1;
    if (last < first || this.xs[last] !== x || this.ys[last] !== y) this.add(x, y, smooth);
  }
}
