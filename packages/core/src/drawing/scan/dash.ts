import { greater, lengthOf, lesser } from './arithmetic.js';
import { Points } from './points.js';
import type { i32, Numbers } from './primitives.js';
import type { Settings } from './settings.js';
import type { Stroker } from './stroke.js';

/** A pattern whose mean dash and gap is finer than this, in pixels, is drawn solid. */
const FINEST_LENGTH: number = 0.125;
/** So is one that is this much finer than its stroke's reach. Both bound the number of dashes. */
const MOST_LENGTHS_A_REACH: number = 4096;

/** Lengths that are drawn and skipped in turn. */
export class Pattern {
  /** Whether the stroke has dashes that can be seen. */
  isDashed: boolean = false;
  /** What `locate` found: the length that holds a distance, and how far into it that lies. */
  entry: i32 = 0;
  into: number = 0;
  private period: number = 0;
  private offset: number = 0;
  /** Where the lengths start among the commands. */
  private start: i32 = 0;
  declare private readonly commands: Numbers;
  declare private readonly settings: Settings;

  constructor(settings: Settings, commands: Numbers) {
    this.settings = settings;
    this.commands = commands;
  }

  read(start: i32, offset: number): void {
    const count = this.settings.dashCount;
    this.start = start;
    this.offset = offset;
    this.period = 0;
    for (let entry: i32 = 0; entry < count; entry++) this.period += this.lengthAt(entry);
    const finest = greater(FINEST_LENGTH, (this.settings.reach + 2) / MOST_LENGTHS_A_REACH);
    this.isDashed = this.period >= finest * count;
  }

  // @inline
  lengthAt(entry: i32): number {
    return this.commands[this.start + entry];
  }

  locate(distance: number): void {
    const along = distance + this.offset;
    const last = this.settings.dashCount - 1;
    let into = along - Math.floor(along / this.period) * this.period;
    // So far out that the product above has lost the pattern, any place in it will do.
    if (!(into >= 0 && into < this.period)) into = 0;
    let entry: i32 = 0;
    for (; into > 0 && into >= this.lengthAt(entry) && entry < last; entry++) {
      into -= this.lengthAt(entry);
    }
    this.entry = entry;
    this.into = into;
  }
}

/** Cuts contours into dashes, and strokes those that can touch the surface. */
export class Dasher {
  /** The dash that is being gathered is the points from `first` on. */
  declare private readonly dashes: Points;
  private first: i32 = 0;
  /** The current piece's direction, and the distances along it between which it is in view. */
  private headingX: number = 0;
  private headingY: number = 0;
  private from: number = 0;
  private to: number = 0;
  declare private readonly settings: Settings;
  declare private readonly pattern: Pattern;
  declare private readonly stroker: Stroker;
  declare private readonly points: Points;

  /** `room` is how many points a contour may have. The dashes of a loop may copy them twice. */
  constructor(settings: Settings, pattern: Pattern, stroker: Stroker, points: Points, room: i32) {
    this.dashes = new Points(2 * room + 8);
    this.settings = settings;
    this.pattern = pattern;
    this.stroker = stroker;
    this.points = points;
  }

  /** The contour has two points or more. */
  add(first: i32, end: i32, closed: boolean): void {
    const points = this.points;
    const dashes = this.dashes;
    const pattern = this.pattern;
    const last = end - 1;
    let distance: number = 0;
    // A loop's first dash is held back before `first`, since the last one may run on into it.
    let isHolding = closed;
    let heldHeadingX: number = 0;
    let heldHeadingY: number = 0;
    this.first = 0;
    dashes.count = 0;
    const stop = closed ? end : last;
    for (let point = first; point < stop; point++) {
      const next = point < last ? point + 1 : first;
      const length = lengthOf(
        points.xs[next] - points.xs[point],
        points.ys[next] - points.ys[point],
      );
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
        const ahead = along + pattern.lengthAt(entry);
        if ((entry & 1) === 0) {
          if (dashes.count === this.first)
            this.append(point, next, length, from + greater(0, along));
          this.append(point, next, length, lesser(to, from + ahead));
          if (from + ahead <= length || to < length) isHolding = this.finish(isHolding);
        }
        along = ahead;
        entry = entry + 1 < this.settings.dashCount ? entry + 1 : 0;
      }
      distance += length;
    }
    if (isHolding) {
      this.stroker.addClosed(points, first, end);
    } else if (dashes.count > this.first) {
      for (let point: i32 = 0; point < this.first; point++) {
        dashes.addIfNew(this.first, dashes.xs[point], dashes.ys[point], dashes.isSmooth(point));
      }
      this.finish(false);
    } else if (this.first > 0) {
      this.stroker.addOpen(dashes, 0, this.first, heldHeadingX, heldHeadingY);
    }
  }

  /** Finds the heading of a piece and its stretch in view (Liang and Barsky's clipping). */
  private follow(point: i32, next: i32, length: number): void {
    const points = this.points;
    this.headingX = (points.xs[next] - points.xs[point]) / length;
    this.headingY = (points.ys[next] - points.ys[point]) / length;
    this.from = 0;
    this.to = length;
    this.narrow(points.xs[point], points.xs[next], this.headingX, this.settings.width);
    this.narrow(points.ys[point], points.ys[next], this.headingY, this.settings.height);
  }

  // @inline
  private narrow(start: number, end: number, speed: number, size: number): void {
    const least = -2 - this.settings.reach;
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
    const points = this.points;
    const isEnd = along >= length;
    const x = isEnd ? points.xs[next] : points.xs[point] + this.headingX * along;
    const y = isEnd ? points.ys[next] : points.ys[point] + this.headingY * along;
    this.dashes.addIfNew(this.first, x, y, isEnd && points.isSmooth(next));
  }

  /** Strokes the dash that has been gathered, or holds it. Gives false: no later one is held. */
  private finish(holds: boolean): boolean {
    const dashes = this.dashes;
    if (holds) this.first = dashes.count;
    if (dashes.count > this.first) {
      this.stroker.addOpen(dashes, this.first, dashes.count, this.headingX, this.headingY);
    }
    dashes.count = this.first;
    return false;
  }
}
