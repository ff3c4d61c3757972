// Once a glyph's edges have their places, the rest of its outline follows them. Lengths are pixels.
import type { Axis, Contour, Outline, Point } from '../outline.js';
import type { Edge } from './edges.js';

/** A point on its way to the grid. It never gets as far as a pixel from its design. */
export class MovingPoint {
  readonly designed: Point;
  x: number;
  y: number;
  /** Whether an edge holds it on each axis. */
  readonly isHeld: Readonly<Record<Axis, boolean>>;

  constructor(designed: Point, isHeld: Readonly<Record<Axis, boolean>>) {
    this.designed = designed;
    this.x = designed.x;
    this.y = designed.y;
    this.isHeld = isHeld;
  }

  /** A corner that goes far on both axes is held back, by too little to lose its pixel. */
  moveTo(x: number, y: number): this {
    const [right, up] = [x - this.designed.x, y - this.designed.y];
    const part = Math.min(1, LARGEST_MOVE / Math.hypot(right, up));
    this.x = this.designed.x + part * right;
    this.y = this.designed.y + part * up;
    return this;
  }
}

/** A coordinate as designed, and where it goes. */
type Anchor = readonly [from: number, to: number];

const LARGEST_MOVE: number = 63 / 64;

/**
 * Puts edges at their `places`. Every other point keeps its proportion between the edges before
 * and after it on the contour, so curves stay smooth.
 */
export function movePoints(
  outline: Outline,
  places: Readonly<Record<Axis, ReadonlyMap<Edge, number>>>,
): MovingPoint[][] {
  const [across, upright] = [new Follower('x', places.x), new Follower('y', places.y)];
  return outline.map((contour: Contour): MovingPoint[] =>
    contour.map((point: Point, index: number): MovingPoint => {
      const moving = new MovingPoint(point, { x: across.holds(point), y: upright.holds(point) });
      return moving.moveTo(across.placeOf(contour, index), upright.placeOf(contour, index));
    }),
  );
}

/** Where points go on one axis. */
class Follower {
  readonly #axis: Axis;
  readonly #edges: Anchor[] = [];
  readonly #held: Map<Point, Anchor> = new Map();

  constructor(axis: Axis, places: ReadonlyMap<Edge, number>) {
    this.#axis = axis;
    for (const [{ position, points }, place] of places) {
      this.#edges.push([position, place]);
      for (const point of points) this.#held.set(point, [point[axis], place]);
    }
  }

  holds(point: Point): boolean {
    return this.#held.has(point);
  }

  /** A contour with no edge of its own, such as the hole in an "A", follows all the others. */
  placeOf(contour: Contour, index: number): number {
    const [before, after] = [this.#nearest(contour, index, -1), this.#nearest(contour, index, 1)];
    return stretch(contour[index][this.#axis], before && after ? [before, after] : this.#edges);
  }

  /** The first held point from `index` on, in one direction round the contour. */
  #nearest(contour: Contour, index: number, step: number): Anchor | undefined {
    for (let distance = 0; distance < contour.length; distance++) {
      const anchor = this.#held.get(
        contour.at((index + step * distance) % contour.length) as Point,
      );
      if (anchor) return anchor;
    }
    return undefined;
  }
}

/** Stretches evenly between the anchors on either side. Past the last one it only shifts. */
function stretch(value: number, anchors: readonly Anchor[]): number {
  let below: Anchor | undefined;
  let above: Anchor | undefined;
  for (const anchor of anchors) {
    if (anchor[0] <= value && (below === undefined || anchor[0] > below[0])) below = anchor;
    if (anchor[0] > value && (above === undefined || anchor[0] < above[0])) above = anchor;
  }
  if (below && above) {
    return below[1] + ((value - below[0]) * (above[1] - below[1])) / (above[0] - below[0]);
  }
  const [from, to] = below ?? above ?? [0, 0];
  return value + to - from;
}
