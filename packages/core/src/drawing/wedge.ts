import type { DrawTarget } from '../draw-target.js';
import type { Angles } from './angles.js';
import { type Blend, fillSpan } from './blitter.js';
import { greater, lesser } from './scan/arithmetic.js';

/**
 * The pixels on the clockwise side of a line through the centre. A pixel just on the line belongs
 * to the side that lies right of it, or else below it, so the two sides share none.
 */
class HalfPlane {
  /** The columns of the current row that lie in it. One of the two is endless. */
  from: number = 0;
  to: number = 0;
  #cosine: number = 1;
  #sine: number = 0;
  #margin: number = 0;

  /** `widened` takes in the pixels that a thin line in this direction would light. */
  setDirection(cosine: number, sine: number, widened: boolean): void {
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
}

/** The pixels between two angles. An arc or a sector is its circle's pixels within one. */
export class Wedge {
  readonly #afterStart: HalfPlane = new HalfPlane();
  readonly #beforeEnd: HalfPlane = new HalfPlane();
  /** The widened sides of a narrow wedge also overlap behind its centre, which this leaves out. */
  readonly #ahead: HalfPlane = new HalfPlane();
  #isReflex: boolean = false;
  #isNarrow: boolean = false;
  #centreX: number = 0;
  #centreY: number = 0;

  /** `widened` takes in the pixels on both its sides, as a thin line includes both its ends. */
  setAngles(angles: Angles, widened: boolean): void {
    const { fromX, fromY, toX, toY, sweep } = angles;
    const way = sweep < 0 ? -1 : 1;
    this.#afterStart.setDirection(way * fromX, way * fromY, widened);
    this.#beforeEnd.setDirection(-way * toX, -way * toY, widened);
    this.#ahead.setDirection(fromY + toY, -fromX - toX, true);
    this.#isReflex = way * sweep > Math.PI;
    this.#isNarrow = widened && way * sweep < Math.PI / 2;
  }

  centreOn(x: number, y: number): void {
    this.#centreX = x;
    this.#centreY = y;
  }

  moveToRow(y: number): void {
    this.#afterStart.moveToRow(this.#centreX, y - this.#centreY);
    this.#beforeEnd.moveToRow(this.#centreX, y - this.#centreY);
    if (this.#isNarrow) this.#ahead.moveToRow(this.#centreX, y - this.#centreY);
  }

  /** Covers the part of a span of the current row that lies within it. */
  fillSpan(
    plane: DrawTarget,
    y: number,
    left: number,
    right: number,
    light: number,
    blend: Blend,
  ): void {
    const one = this.#afterStart;
    const other = this.#beforeEnd;
    let from = greater(left, one.from);
    let to = lesser(right, one.to);
    if (this.#isReflex) {
      if (from < to) fillSpan(plane, y, from, to, light, blend);
      // Of what is left, the other side takes its share.
      from = one.from === -Infinity ? greater(left, one.to) : left;
      to = one.from === -Infinity ? right : lesser(right, one.from);
    } else if (this.#isNarrow) {
      from = greater(from, this.#ahead.from);
      to = lesser(to, this.#ahead.to);
    }
    from = greater(from, other.from);
    to = lesser(to, other.to);
    if (from < to) fillSpan(plane, y, from, to, light, blend);
  }
}
