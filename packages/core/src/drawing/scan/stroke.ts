// A stroke is the union of a rectangle for each piece, a wedge for each join, and the caps. All
// wind the same way, so the nonzero rule unites them. An offset leads from the contour to one side
// of the stroke, and is half the stroke's width long.
import { greater, lengthOf, lesser } from './arithmetic.js';
import { addEdges } from './edges.js';
import {
  ANTIALIASED,
  BEVEL_JOIN,
  type i32,
  MITER_LIMIT,
  OVERLAP,
  ROUND_CAP,
  ROUND_JOIN,
  SIDE_LENGTH,
  SIDES,
  SQUARE_CAP,
} from './layout.js';
import { numberAt } from './memory.js';
import { overlap } from './overlap.js';
import { isSmooth, POINT, setPlace, xOf, yOf } from './points.js';
import { hasMode, isOffSurface, settings } from './settings.js';

/** A pen that follows one side of the stroke. */
class Side {
  /** 1 for the left side, seen along the contour. -1 for the right, whose edges run backwards. */
  private readonly sign: i32;
  /** The first and last of the points that have yet to become edges. */
  private readonly first: i32;
  last: i32 = 0;

  constructor(sign: i32, first: i32) {
    this.sign = sign;
    this.first = first;
  }

  // @inline
  moveTo(x: number, y: number): void {
    this.last = this.first;
    setPlace(this.first, x, y);
  }

  // @inline
  lineTo(x: number, y: number): void {
    this.last += POINT;
    setPlace(this.last, x, y);
  }

  /** Leaves room for the points of a join and a cap. */
  // @inline
  makeRoom(): void {
    if (this.last > this.first + SIDE_LENGTH - 16 * POINT) this.flush();
  }

  flush(): void {
    addEdges(this.first, this.last + POINT, this.sign);
    this.moveTo(xOf(this.last), yOf(this.last));
  }

  /** Bulges outwards about a centre, by half a turn at most. */
  arcTo(x: number, y: number, centreX: number, centreY: number): void {
    const fromX = xOf(this.last);
    const fromY = yOf(this.last);
    const chord = lengthOf(x - fromX, y - fromY);
    const stray = (chord * chord) / (8 * settings.radius);
    this.makeRoom();
    if (stray > settings.tolerance && !isOffSurface(fromX, fromY, x, y, 2 * stray)) {
      // One more corner, a third of the stray too far out, keeps the area of a short arc.
      const isShort = stray <= 3 * settings.capTolerance && hasMode(ANTIALIASED);
      const outwards = ((settings.radius + (isShort ? stray / 3 : 0)) * this.sign) / chord;
      const middleX = centreX + (y - fromY) * outwards;
      const middleY = centreY - (x - fromX) * outwards;
      if (!isShort) {
        this.arcTo(middleX, middleY, centreX, centreY);
        this.arcTo(x, y, centreX, centreY);
        return;
      }
      this.lineTo(middleX, middleY);
    }
    this.lineTo(x, y);
  }
}

const leftPen: Side = new Side(1, SIDES);
const rightPen: Side = new Side(-1, SIDES + SIDE_LENGTH);

class Stroker {
  /** The direction of the current piece, as a unit vector, and its length. */
  private headingX: number = 0;
  private headingY: number = 0;
  private length: number = 0;

  /** Strokes the points from `first` up to `end`. One point is only caps, turned by the heading. */
  addOpen(first: i32, end: i32, headingX: number, headingY: number): void {
    const last = end - POINT;
    this.headingX = headingX;
    this.headingY = headingY;
    if (last > first) this.follow(first, first + POINT);
    this.startAt(xOf(first), yOf(first));
    const leftX = xOf(leftPen.last);
    const leftY = yOf(leftPen.last);
    leftPen.moveTo(xOf(rightPen.last), yOf(rightPen.last));
    this.cap(first, leftX, leftY, -1);
    for (let point = first + POINT; point < last; point += POINT) {
      this.join(point, point + POINT, 1);
    }
    this.runTo(xOf(last), yOf(last));
    this.cap(last, xOf(rightPen.last), yOf(rightPen.last), 1);
    leftPen.flush();
    rightPen.flush();
  }

  /** Strokes a loop of two points or more, from the middle of its closing piece. */
  addClosed(first: i32, end: i32): void {
    const last = end - POINT;
    const x = 0.5 * (xOf(first) + xOf(last));
    const y = 0.5 * (yOf(first) + yOf(last));
    this.follow(last, first);
    this.startAt(x, y);
    // If inner corners passed each other all the way round, a hole would open in the middle.
    for (let point = first; point < end; point += POINT) {
      this.join(point, point < last ? point + POINT : first, 0.5);
    }
    this.runTo(x, y);
    leftPen.flush();
    rightPen.flush();
  }

  // @inline
  private follow(from: i32, to: i32): void {
    const dx = xOf(to) - xOf(from);
    const dy = yOf(to) - yOf(from);
    this.length = lengthOf(dx, dy);
    // A step so tiny that its square vanishes may point anywhere.
    const isTiny = this.length < 1e-100;
    this.headingX = isTiny ? 1 : dx / this.length;
    this.headingY = isTiny ? 0 : dy / this.length;
  }

  // @inline
  private startAt(x: number, y: number): void {
    const radius = settings.radius;
    leftPen.moveTo(x + this.headingY * radius, y - this.headingX * radius);
    rightPen.moveTo(x - this.headingY * radius, y + this.headingX * radius);
  }

  // @inline
  private runTo(x: number, y: number): void {
    const radius = settings.radius;
    leftPen.lineTo(x + this.headingY * radius, y - this.headingX * radius);
    rightPen.lineTo(x - this.headingY * radius, y + this.headingX * radius);
  }

  /** Takes the left pen round an end to `x`, `y`. `way` is 1 at the last point, -1 at the first. */
  // @inline
  private cap(point: i32, x: number, y: number, way: number): void {
    if (hasMode(ROUND_CAP)) {
      leftPen.arcTo(x, y, xOf(point), yOf(point));
      return;
    }
    if (hasMode(SQUARE_CAP)) {
      const ahead = settings.radius * way;
      leftPen.lineTo(
        xOf(leftPen.last) + this.headingX * ahead,
        yOf(leftPen.last) + this.headingY * ahead,
      );
      leftPen.lineTo(x + this.headingX * ahead, y + this.headingY * ahead);
    }
    leftPen.lineTo(x, y);
  }

  /** Turns at `point` towards `next`. An inner corner may cut this `share` from a piece's side. */
  private join(point: i32, next: i32, share: number): void {
    leftPen.makeRoom();
    rightPen.makeRoom();
    const beforeX = this.headingX;
    const beforeY = this.headingY;
    const lengthBefore = this.length;
    this.follow(point, next);
    const sine = beforeX * this.headingY - beforeY * this.headingX;
    const cosine = beforeX * this.headingX + beforeY * this.headingY;
    const outer = sine >= 0 ? leftPen : rightPen;
    const inner = sine >= 0 ? rightPen : leftPen;
    const radius = settings.radius;
    const toOuter = sine >= 0 ? radius : -radius;
    const x = xOf(point);
    const y = yOf(point);
    // The outer side's offsets, and where its two lines meet.
    const fromX = beforeY * toOuter;
    const fromY = -beforeX * toOuter;
    const toX = this.headingY * toOuter;
    const toY = -this.headingX * toOuter;
    // Twice the squared cosine of half the turn. A miter is 1 / that cosine widths long.
    const openness = 1 + cosine;
    const tipX = (fromX + toX) / openness;
    const tipY = (fromY + toY) / openness;

    // The inner side turns where its lines meet, if both pieces are long enough for that.
    const room = lesser(lengthBefore, this.length) * lesser(1, share * openness);
    if (radius * Math.abs(sine) < room && openness > 1e-6) {
      inner.lineTo(x - tipX, y - tipY);
    } else {
      overlap.start();
      if (hasMode(ANTIALIASED) && openness > 1e-6) {
        overlap.add(-fromX, -fromY);
        overlap.add(-tipX, -tipY);
        overlap.add(-toX, -toY);
        overlap.cut(-beforeX, -beforeY, share * lengthBefore);
        overlap.cut(this.headingX, this.headingY, share * this.length);
      }
      inner.lineTo(x - fromX, y - fromY);
      const first = overlap.end > OVERLAP + POINT ? OVERLAP + POINT : OVERLAP;
      for (let corner = first; corner < overlap.end; corner += POINT) {
        inner.lineTo(x + xOf(corner), y + yOf(corner));
      }
      inner.lineTo(x - toX, y - toY);
    }

    const isRound = isSmooth(point) || hasMode(ROUND_JOIN);
    const limit = numberAt(MITER_LIMIT);
    const isMitered = isRound
      ? greater(radius, 1) * (1 - cosine) <= 4 * settings.tolerance && cosine > 0.5
      : !hasMode(BEVEL_JOIN) && openness * limit * limit >= 2;
    if (isMitered) {
      outer.lineTo(x + tipX, y + tipY);
      return;
    }
    outer.lineTo(x + fromX, y + fromY);
    if (isRound) outer.arcTo(x + toX, y + toY, x, y);
    else outer.lineTo(x + toX, y + toY);
  }
}

export const stroker: Stroker = new Stroker();
