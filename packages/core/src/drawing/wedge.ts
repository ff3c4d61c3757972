import type { Angles } from './angles.js';
import type { Ink } from './color.js';
import type { DrawTarget } from './draw-target.js';
import { greater, lesser } from './scan/arithmetic.js';

/** Some pixels of the current row: the columns from `from` up to `to`. Either may be endless. */
interface Stretch {
  from: number;
  to: number;
}

/**
 * The pixels on the clockwise side of a line through the centre. A pixel just on the line belongs
 * to the side that lies right of it, or else below it, so the two sides share none.
 */
class HalfPlane implements Stretch {
  from: number = 0;
  to: number = 0;
  readonly #cosine: number;
  readonly #sine: number;
  readonly #margin: number;

  /** `widened` takes in the pixels that a thin line in this direction would light. */
  constructor(cosine: number, sine: number, widened: boolean) {
    this.#cosine = cosine;
    this.#sine = sine;
    this.#margin = widened ? 0.5 * greater(Math.abs(cosine), Math.abs(sine)) : 0;
  }

  /** `down` is from the centre to the row. */
  moveToRow(centreX: number, down: number): void {
    const sine = this.#sine;
    const height = this.#cosine * down + this.#margin;
    this.from = -Infinity;
    this.to = Infinity;
    if (sine > 0) this.to = Math.ceil(centreX + height / sine);
    else if (sine < 0) this.from = Math.ceil(centreX + height / sine);
    else if (height < 0 || (height === 0 && this.#cosine < 0)) this.to = -Infinity;
  }

  /** Keeps only what lies in the other too. */
  narrowTo(other: Stretch): void {
    this.from = greater(this.from, other.from);
    this.to = lesser(this.to, other.to);
  }
}

/** The pixels whose centres lie in a round cap. Its centre is seen from that of the wedge. */
class Cap implements Stretch {
  from: number = 0;
  to: number = 0;
  readonly #x: number;
  readonly #y: number;
  readonly #radius: number;

  constructor(x: number, y: number, radius: number) {
    this.#x = x;
    this.#y = y;
    this.#radius = radius;
  }

  moveToRow(centreX: number, down: number): void {
    const half = Math.sqrt(greater(0, this.#radius ** 2 - (down - this.#y) ** 2));
    this.from = Math.ceil(centreX + this.#x - half);
    this.to = Math.ceil(centreX + this.#x + half);
  }
}

/** The pixels between two angles. An arc or a sector is its circle's pixels within one. */
export class Wedge {
  readonly #target: DrawTarget;
  readonly #centreX: number;
  readonly #centreY: number;
  /** A pixel must lie in the first of these and in all of `#limits`, or else in any other. */
  readonly #parts: [HalfPlane, ...(HalfPlane | Cap)[]];
  readonly #limits: HalfPlane[] = [];
  #row: number = Number.NaN;

  /** `widened` takes in the pixels on both its sides, as a thin line includes both its ends. */
  constructor(target: DrawTarget, x: number, y: number, angles: Angles, widened: boolean) {
    const { fromX, fromY, toX, toY, sweep } = angles;
    const way = sweep < 0 ? -1 : 1;
    this.#target = target;
    this.#centreX = x;
    this.#centreY = y;
    this.#parts = [new HalfPlane(way * fromX, way * fromY, widened)];
    const beforeEnd = new HalfPlane(-way * toX, -way * toY, widened);
    (way * sweep > Math.PI ? this.#parts : this.#limits).push(beforeEnd);
    // The widened sides of a narrow wedge also overlap behind its centre, which this leaves out.
    if (widened && way * sweep < Math.PI / 2) {
      this.#limits.push(new HalfPlane(fromY + toY, -fromX - toX, true));
    }
  }

  /** Adds a disc about a point, which is seen from the centre. */
  addCap(x: number, y: number, radius: number): void {
    this.#parts.push(new Cap(x, y, radius));
  }

  has(x: number, y: number): boolean {
    this.#moveToRow(y);
    return this.#parts.some(({ from, to }: Stretch): boolean => from <= x && x < to);
  }

  /** Covers the pixels of a span that lie within it, each once. */
  fillSpan(y: number, left: number, right: number, ink: Ink): void {
    this.#moveToRow(y);
    for (let x = left; x < right; ) {
      // Of the parts that have pixels from here on, the one that starts first.
      let start = right;
      let end = right;
      for (const { from, to } of this.#parts) {
        if (from >= start || to <= x || to <= from) continue;
        start = from;
        end = lesser(to, right);
      }
      this.#target.fillSpan(y, greater(x, start), end, ink);
      x = end;
    }
  }

  #moveToRow(y: number): void {
    if (y === this.#row) return;
    this.#row = y;
    for (const part of this.#parts) part.moveToRow(this.#centreX, y - this.#centreY);
    for (const limit of this.#limits) {
      limit.moveToRow(this.#centreX, y - this.#centreY);
      this.#parts[0].narrowTo(limit);
    }
  }
}
