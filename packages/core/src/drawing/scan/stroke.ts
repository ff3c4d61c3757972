// A stroke is the union of a rectangle for each piece, a wedge for each join, and the caps. All
// wind the same way, so the nonzero rule unites them. An offset leads from the contour to one side
// of the stroke, and is half the stroke's width long.
import { greater, lengthOf, lesser } from './arithmetic.js';
import type { Edges } from './edges.js';
import { Overlap } from './overlap.js';
import { Points } from './points.js';
import type { i32 } from './primitives.js';
import { ANTIALIASED, BEVEL_JOIN, ROUND_CAP, ROUND_JOIN, SQUARE_CAP } from './protocol.js';
import type { Settings } from './settings.js';

/** How many points of a side wait to become edges, and how many a join and a cap may add to that. */
const WAITING_POINTS: i32 = 112;
const SPARE_POINTS: i32 = 16;

/** A pen that follows one side of the stroke. */
class Side {
  /** 1 for the left side, seen along the contour. -1 for the right, whose edges run backwards. */
  declare private readonly sign: i32;
  /** The points that have yet to become edges. */
  private readonly points: Points = new Points(WAITING_POINTS + SPARE_POINTS);
  declare private readonly settings: Settings;
  declare private readonly edges: Edges;

  constructor(sign: i32, settings: Settings, edges: Edges) {
    this.sign = sign;
    this.settings = settings;
    this.edges = edges;
  }

  // @inline
  get x(): number {
    return this.points.xs[this.points.count - 1];
  }

  // @inline
  get y(): number {
    return this.points.ys[this.points.count - 1];
  }

  // @inline
  moveTo(x: number, y: number): void {
    this.points.count = 0;
    this.lineTo(x, y);
  }

  // @inline
  lineTo(x: number, y: number): void {
    const points = this.points;
    const point = points.count++;
    points.xs[point] = x;
    points.ys[point] = y;
  }

  // @inline
  makeRoom(): void {
    if (this.points.count > WAITING_POINTS) this.flush();
  }

  flush(): void {
    this.edges.add(this.points, 0, this.points.count, this.sign);
    this.moveTo(this.x, this.y);
  }

  /** Bulges outwards about a centre, by half a turn at most. */
  arcTo(x: number, y: number, centreX: number, centreY: number): void {
    const settings = this.settings;
    const fromX = this.x;
    const fromY = this.y;
    const chord = lengthOf(x - fromX, y - fromY);
    const stray = (chord * chord) / (8 * settings.radius);
    this.makeRoom();
    if (stray > settings.tolerance && !settings.isOffSurface(fromX, fromY, x, y, 2 * stray)) {
      // One more corner, a third of the stray too far out, keeps the area of a short arc.
      const isShort = stray <= 3 * settings.capTolerance && settings.has(ANTIALIASED);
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

export class Stroker {
  /** The direction of the current piece, as a unit vector, and its length. */
  private headingX: number = 0;
  private headingY: number = 0;
  private length: number = 0;
  private readonly overlap: Overlap = new Overlap();
  declare private readonly settings: Settings;
  declare private readonly left: Side;
  declare private readonly right: Side;

  constructor(settings: Settings, edges: Edges) {
    this.settings = settings;
    this.left = new Side(1, settings, edges);
    this.right = new Side(-1, settings, edges);
  }

  /** Strokes the points from `first` up to `end`. One point is only caps, turned by the heading. */
  addOpen(points: Points, first: i32, end: i32, headingX: number, headingY: number): void {
    const last = end - 1;
    this.headingX = headingX;
    this.headingY = headingY;
    if (last > first) this.follow(points, first, first + 1);
    this.startAt(points.xs[first], points.ys[first]);
    const leftX = this.left.x;
    const leftY = this.left.y;
    this.left.moveTo(this.right.x, this.right.y);
    this.cap(points, first, leftX, leftY, -1);
    for (let point = first + 1; point < last; point++) {
      this.join(points, point, point + 1, 1);
    }
    this.runTo(points.xs[last], points.ys[last]);
    this.cap(points, last, this.right.x, this.right.y, 1);
    this.left.flush();
    this.right.flush();
  }

  /** Strokes a loop of two points or more, from the middle of its closing piece. */
  addClosed(points: Points, first: i32, end: i32): void {
    const last = end - 1;
    const x = 0.5 * (points.xs[first] + points.xs[last]);
    const y = 0.5 * (points.ys[first] + points.ys[last]);
    this.follow(points, last, first);
    this.startAt(x, y);
    // If inner corners passed each other all the way round, a hole would open in the middle.
    for (let point = first; point < end; point++) {
      this.join(points, point, point < last ? point + 1 : first, 0.5);
    }
    this.runTo(x, y);
    this.left.flush();
    this.right.flush();
  }

  // @inline
  private follow(points: Points, from: i32, to: i32): void {
    const dx = points.xs[to] - points.xs[from];
    const dy = points.ys[to] - points.ys[from];
    this.length = lengthOf(dx, dy);
    // A step so tiny that its square vanishes may point anywhere.
    const isTiny = this.length < 1e-100;
    this.headingX = isTiny ? 1 : dx / this.length;
    this.headingY = isTiny ? 0 : dy / this.length;
  }

  // @inline
  private startAt(x: number, y: number): void {
    const radius = this.settings.radius;
    this.left.moveTo(x + this.headingY * radius, y - this.headingX * radius);
    this.right.moveTo(x - this.headingY * radius, y + this.headingX * radius);
  }

  // @inline
  private runTo(x: number, y: number): void {
    const radius = this.settings.radius;
    this.left.lineTo(x + this.headingY * radius, y - this.headingX * radius);
    this.right.lineTo(x - this.headingY * radius, y + this.headingX * radius);
  }

  /** Takes the left pen round an end to `x`, `y`. `way` is 1 at the last point, -1 at the first. */
  // @inline
  private cap(points: Points, point: i32, x: number, y: number, way: number): void {
    if (this.settings.has(ROUND_CAP)) {
      this.left.arcTo(x, y, points.xs[point], points.ys[point]);
      return;
    }
    if (this.settings.has(SQUARE_CAP)) {
      const ahead = this.settings.radius * way;
      this.left.lineTo(this.left.x + this.headingX * ahead, this.left.y + this.headingY * ahead);
      this.left.lineTo(x + this.headingX * ahead, y + this.headingY * ahead);
    }
    this.left.lineTo(x, y);
  }

  /** Turns at `point` towards `next`. An inner corner may cut this `share` from a piece's side. */
  private join(points: Points, point: i32, next: i32, share: number): void {
    this.left.makeRoom();
    this.right.makeRoom();
    const beforeX = this.headingX;
    const beforeY = this.headingY;
    const lengthBefore = this.length;
    this.follow(points, point, next);
    const sine = beforeX * this.headingY - beforeY * this.headingX;
    const cosine = beforeX * this.headingX + beforeY * this.headingY;
    const outer = sine >= 0 ? this.left : this.right;
    const inner = sine >= 0 ? this.right : this.left;
    const radius = this.settings.radius;
    const toOuter = sine >= 0 ? radius : -radius;
    const x = points.xs[point];
    const y = points.ys[point];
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
      const overlap = this.overlap;
      overlap.start();
      if (this.settings.has(ANTIALIASED) && openness > 1e-6) {
        overlap.add(-fromX, -fromY);
        overlap.add(-tipX, -tipY);
        overlap.add(-toX, -toY);
        overlap.cut(-beforeX, -beforeY, share * lengthBefore);
        overlap.cut(this.headingX, this.headingY, share * this.length);
      }
      inner.lineTo(x - fromX, y - fromY);
      const corners = overlap.corners;
      for (let corner: i32 = corners.count > 1 ? 1 : 0; corner < corners.count; corner++) {
        inner.lineTo(x + corners.xs[corner], y + corners.ys[corner]);
      }
      inner.lineTo(x - toX, y - toY);
    }

    const isRound = points.isSmooth(point) || this.settings.has(ROUND_JOIN);
    const limit = this.settings.miterLimit;
    const isMitered = isRound
      ? greater(radius, 1) * (1 - cosine) <= 4 * this.settings.tolerance && cosine > 0.5
      : !this.settings.has(BEVEL_JOIN) && openness * limit * limit >= 2;
    if (isMitered) {
      outer.lineTo(x + tipX, y + tipY);
      return;
    }
    outer.lineTo(x + fromX, y + fromY);
    if (isRound) outer.arcTo(x + toX, y + toY, x, y);
    else outer.lineTo(x + toX, y + toY);
  }
}
