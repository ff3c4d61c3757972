// A stroke is the union of a rectangle for each piece, a wedge for each join, and the caps. All
// wind the same way, so the nonzero rule unites them, and the edges that two of them share are
// left out.
import { ellipseCurve, lengthOf } from '../curves.js';
import type { Paint } from '../style.js';
import { addInsideOfCurve, type Contour, type Detail, type Point } from './contour.js';
import type { EdgeList } from './edges.js';

/** From the centre line to the stroke's left side, seen along it. It is half the width long. */
export interface Offset {
  readonly x: number;
  readonly y: number;
}

export class Stroker {
  readonly #edges: EdgeList;
  readonly #paint: Paint;
  readonly #detail: Detail;
  readonly #radius: number;

  constructor(edges: EdgeList, paint: Paint, detail: Detail) {
    this.#edges = edges;
    this.#paint = paint;
    this.#radius = paint.strokeWidth / 2;
    // The sides of a round join or cap are the stroke's own edge, so only the surface is in view.
    const { left, top, right, bottom } = detail.view;
    const view = { left: 0, top: 0, right: right + left, bottom: bottom + top };
    this.#detail = { view, tolerance: detail.tolerance, blindHalvings: 0 };
  }

  /** A contour of one point is only its caps, and `heading` turns those. */
  add({ points, closed }: Contour, heading: Offset = { x: 1, y: 0 }): void {
    const count = points.length;
    const last = points[count - 1];
    const isLoop = closed && count > 1;
    const firstOffset = count > 1 ? this.#offsetOf(points[0], points[1]) : this.#beside(heading);
    let offset = firstOffset;
    for (let index = 0; index < (isLoop ? count : count - 1); index++) {
      const start = points[index];
      const end = points[(index + 1) % count];
      const next = this.#offsetOf(start, end);
      if (index > 0) this.#join(start, offset, next);
      offset = next;
      this.#edges.add(start.x + offset.x, start.y + offset.y, end.x + offset.x, end.y + offset.y);
      this.#edges.add(end.x - offset.x, end.y - offset.y, start.x - offset.x, start.y - offset.y);
    }
    if (isLoop) {
      this.#join(points[0], offset, firstOffset);
    } else {
      this.#cap(last, offset);
      this.#cap(points[0], opposite(firstOffset));
    }
  }

  #offsetOf(start: Point, end: Point): Offset {
    return this.#beside({ x: end.x - start.x, y: end.y - start.y });
  }

  #beside({ x, y }: Offset): Offset {
    // Scaling first keeps the square of a tiny step from vanishing.
    const larger = Math.max(Math.abs(x), Math.abs(y));
    const length = lengthOf(x / larger, y / larger);
    return { x: (y / larger / length) * this.#radius, y: (-x / larger / length) * this.#radius };
  }

  #join(pivot: Point, before: Offset, after: Offset): void {
    const turnsRight = before.x * after.y - before.y * after.x >= 0;
    const from = turnsRight ? before : opposite(after);
    const to = turnsRight ? after : opposite(before);
    // The inner side goes through the pivot, which is right however short the pieces are.
    this.#connect(pivot, [opposite(to), { x: 0, y: 0 }, opposite(from)]);
    const { join, miterLimit } = this.#paint;
    if (pivot.smooth || join === 'round') {
      this.#round(pivot, from, to);
      return;
    }
    // Twice the squared cosine of half the turn. A miter is 1 / cosine widths long.
    const openness = 1 + (from.x * to.x + from.y * to.y) / this.#radius ** 2;
    const isMitered = join === 'miter' && openness * miterLimit ** 2 >= 2;
    const tip = { x: (from.x + to.x) / openness, y: (from.y + to.y) / openness };
    this.#connect(pivot, isMitered ? [from, tip, to] : [from, to]);
  }

  /** Goes round the end from the left side to the right. */
  #cap(end: Point, left: Offset): void {
    const right = opposite(left);
    const { cap } = this.#paint;
    const ahead = ({ x, y }: Offset): Offset => ({ x: x - left.y, y: y + left.x });
    if (cap === 'round') this.#round(end, left, right, Math.PI);
    else
      this.#connect(end, cap === 'butt' ? [left, right] : [left, ahead(left), ahead(right), right]);
  }

  /** Clockwise, by half a turn at most. */
  #round(pivot: Point, from: Offset, to: Offset, sweep: number = angleBetween(from, to)): void {
    const radius = this.#radius;
    const points: Point[] = [];
    if ((radius * sweep * sweep) / 8 > this.#detail.tolerance) {
      const arc = ellipseCurve(pivot.x, pivot.y, radius, radius, Math.atan2(from.y, from.x), sweep);
      addInsideOfCurve(points, arc, this.#detail);
    }
    let x = pivot.x + from.x;
    let y = pivot.y + from.y;
    for (const point of points) {
      this.#edges.add(x, y, point.x, point.y);
      ({ x, y } = point);
    }
    this.#edges.add(x, y, pivot.x + to.x, pivot.y + to.y);
  }

  #connect({ x, y }: Point, offsets: readonly Offset[]): void {
    for (let index = 1; index < offsets.length; index++) {
      const from = offsets[index - 1];
      this.#edges.add(x + from.x, y + from.y, x + offsets[index].x, y + offsets[index].y);
    }
  }
}

function opposite({ x, y }: Offset): Offset {
  return { x: -x, y: -y };
}

function angleBetween(from: Offset, to: Offset): number {
  return Math.atan2(Math.abs(from.x * to.y - from.y * to.x), from.x * to.x + from.y * to.y);
}
