import { greater, lengthOf, lesser } from './arithmetic.js';
import {
  DASH_COUNT,
  DASH_OFFSET,
  INPUT,
  type i32,
  SURFACE_HEIGHT,
  SURFACE_WIDTH,
} from './layout.js';
import { numberAt, wordAt } from './memory.js';
import { appendPoint, isSmooth, POINT, xOf, yOf } from './points.js';
import { settings } from './settings.js';
import { stroker } from './stroke.js';

/** A pattern whose mean dash and gap is finer than this, in pixels, is drawn solid. */
const FINEST_LENGTH: number = 0.125;
/** So is one that is this much finer than its stroke's reach. Both bound the number of dashes. */
const MOST_LENGTHS_A_REACH: number = 4096;

/** Lengths that are drawn and skipped in turn. */
class Pattern {
  /** Whether the stroke has dashes that can be seen. */
  isDashed: boolean = false;
  /** What `locate` found: the length that holds a distance, and how far into it that lies. */
  entry: i32 = 0;
  into: number = 0;
  private period: number = 0;
  private offset: number = 0;

  // @inline
  read(): void {
    const count = wordAt(DASH_COUNT);
    this.isDashed = false;
    if (count === 0) return;
    this.period = 0;
    for (let entry: i32 = 0; entry < count; entry++) this.period += numberAt(INPUT + entry);
    const finest = greater(FINEST_LENGTH, (settings.reach + 2) / MOST_LENGTHS_A_REACH);
    this.isDashed = this.period >= finest * count;
    this.offset = numberAt(DASH_OFFSET);
  }

  locate(distance: number): void {
    const along = distance + this.offset;
    const last = wordAt(DASH_COUNT) - 1;
    let into = along - Math.floor(along / this.period) * this.period;
    // So far out that the product above has lost the pattern, any place in it will do.
    if (!(into >= 0 && into < this.period)) into = 0;
    let entry: i32 = 0;
    for (; into > 0 && into >= numberAt(INPUT + entry) && entry < last; entry++) {
      into -= numberAt(INPUT + entry);
    }
    this.entry = entry;
    this.into = into;
  }
}

export const pattern: Pattern = new Pattern();

/** Cuts contours into dashes, and strokes those that can touch the surface. */
class Dasher {
  /** The points of the dash that is being gathered. None if the two are equal. */
  private first: i32 = 0;
  private end: i32 = 0;
  /** The current piece's direction, and the distances along it between which it is in view. */
  private headingX: number = 0;
  private headingY: number = 0;
  private from: number = 0;
  private to: number = 0;

  /** The contour has two points or more. Memory from `free` on is for the dashes. */
  add(first: i32, end: i32, closed: boolean, free: i32): void {
    const last = end - POINT;
    let distance: number = 0;
    // A loop's first dash is held back at `free`, since the last one may run on into it.
    let isHolding = closed;
    let heldHeadingX: number = 0;
    let heldHeadingY: number = 0;
    this.first = free;
    this.end = free;
    const stop = closed ? end : last;
    for (let point = first; point < stop; point += POINT) {
      const next = point < last ? point + POINT : first;
      const length = lengthOf(xOf(next) - xOf(point), yOf(next) - yOf(point));
      if (length === 0) continue;
      this.follow(point, next, length);
      const from = this.from;
      const to = this.to;
      if (point === first) {
        heldHeadingX = this.headingX;
        heldHeadingY = this.headingY;
      }
      pattern.locate(distance + from);
      let entry = pattern.entry;
      if (from > 0 || from >= to || (entry & 1) === 1) isHolding = this.finish(isHolding);
      // Counted from the edge of the view, where a short dash still adds to a huge distance.
      for (let along = -pattern.into; from < to && along < to - from; ) {
        const ahead = along + numberAt(INPUT + entry);
        if ((entry & 1) === 0) {
          if (this.end === this.first) this.append(point, next, length, from + greater(0, along));
          this.append(point, next, length, lesser(to, from + ahead));
          if (from + ahead <= length || to < length) isHolding = this.finish(isHolding);
        }
        along = ahead;
        entry = entry + 1 < wordAt(DASH_COUNT) ? entry + 1 : 0;
      }
      distance += length;
    }
    if (isHolding) {
      stroker.addClosed(first, end);
    } else if (this.end > this.first) {
      for (let point = free; point < this.first; point += POINT) {
        this.end = appendPoint(this.first, this.end, xOf(point), yOf(point), isSmooth(point));
      }
      this.finish(false);
    } else if (this.first > free) {
      stroker.addOpen(free, this.first, heldHeadingX, heldHeadingY);
    }
  }

  /** Finds the heading of a piece and its stretch in view (Liang and Barsky's clipping). */
  private follow(point: i32, next: i32, length: number): void {
    this.headingX = (xOf(next) - xOf(point)) / length;
    this.headingY = (yOf(next) - yOf(point)) / length;
    this.from = 0;
    this.to = length;
    this.narrow(xOf(point), xOf(next), this.headingX, wordAt(SURFACE_WIDTH));
    this.narrow(yOf(point), yOf(next), this.headingY, wordAt(SURFACE_HEIGHT));
  }

  // @inline
  private narrow(start: number, end: number, speed: number, size: number): void {
    const least = -2 - settings.reach;
    const most = size - least;
    if (lesser(start, end) >= least && greater(start, end) <= most) return;
    if (speed === 0) {
      this.to = 0;
    } else {
      this.from = greater(this.from, ((speed > 0 ? least : most) - start) / speed);
      this.to = lesser(this.to, ((speed > 0 ? most : least) - start) / speed);
    }
  }

  private append(point: i32, next: i32, length: number, along: number): void {
    const isEnd = along >= length;
    const x = isEnd ? xOf(next) : xOf(point) + this.headingX * along;
    const y = isEnd ? yOf(next) : yOf(point) + this.headingY * along;
    this.end = appendPoint(this.first, this.end, x, y, isEnd && isSmooth(next));
  }

  /** Strokes the dash that has been gathered, or holds it. Gives false: no later one is held. */
  private finish(holds: boolean): boolean {
    if (holds) this.first = this.end;
    if (this.end > this.first) stroker.addOpen(this.first, this.end, this.headingX, this.headingY);
    this.end = this.first;
    return false;
  }
}

export const dasher: Dasher = new Dasher();
