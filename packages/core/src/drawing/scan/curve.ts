// Cuts curves into straight pieces. A chord over dt strays from its curve by bend * dt² / 8 at
// most, where the bend is the most that the curve's second derivative reaches. Chords all lie on
// the inner side, so for antialiasing each corner between two moves outwards by 2/3 of that.
import { greater, lengthOf, lesser } from './arithmetic.js';
import type { Contours } from './contours.js';
import { type i32, nearest } from './primitives.js';
import { ANTIALIASED } from './protocol.js';
import type { Settings } from './settings.js';

/** A stretch with more pieces is halved, so that a half that is off the surface can be a chord. */
const MOST_PIECES_A_STRETCH: number = 32;
const MOST_PIECES: number = 4294967296;
/** How often a dashed curve is halved even off the surface, since dashes depend on its length. */
const DASHED_HALVINGS: i32 = 8;
/** Up to this many, the pieces of a part are counted and not worked out. */
const MOST_COUNTED: number = 6;
const QUARTERS_A_RADIAN: number = 0.6366197723;

/**
 * For t from 0 to 1, a cubic is origin + u t + v t² + w t³, and an arc is
 * origin + u cos(sweep t) + v sin(sweep t).
 */
export class Curve {
  originX: number = 0;
  originY: number = 0;
  uX: number = 0;
  uY: number = 0;
  vX: number = 0;
  vY: number = 0;
  wX: number = 0;
  wY: number = 0;
  /** 0 for a cubic. */
  private sweep: number = 0;
  private bend: number = 0;
  /** Times the second derivative and dt * dt, how far a corner moves outwards. */
  private push: number = 0;
  /** The pieces in a quarter of an arc. */
  private piecesAPart: i32 = 0;
  /** The point that `moveTo` found. */
  private x: number = 0;
  private y: number = 0;
  /** The last angle that an arc stepped by. The corners of a box all have the same. */
  private step: number = 0;
  private stepCosine: number = 1;
  private stepSine: number = 0;
  declare private readonly settings: Settings;
  declare private readonly contours: Contours;

  constructor(settings: Settings, contours: Contours) {
    this.settings = settings;
    this.contours = contours;
  }

  /** Adds the points strictly inside the cubic. */
  addCubic(): void {
    // Half the second derivative is v at the start, and this at the end.
    const endX = this.vX + 3 * this.wX;
    const endY = this.vY + 3 * this.wY;
    this.sweep = 0;
    this.bend =
      2 * Math.sqrt(greater(this.vX * this.vX + this.vY * this.vY, endX * endX + endY * endY));
    this.addInside(1);
  }

  /** Adds the points strictly inside the arc. */
  addArc(sweep: number): void {
    // The longer half axis, from two half diameters that are conjugate.
    const sum = lengthOf(this.uX + this.vY, this.uY - this.vX);
    const difference = lengthOf(this.uX - this.vY, this.uY + this.vX);
    this.sweep = sweep;
    this.bend = 0.5 * (sum + difference) * sweep * sweep;
    // Whole quarters get the same pieces each, which keeps an ellipse symmetric.
    this.addInside(Math.ceil(Math.abs(sweep) * QUARTERS_A_RADIAN));
  }

  // @inline
  private addInside(parts: number): void {
    const needed = lesser(Math.sqrt(this.bend * (0.125 / this.settings.tolerance)), MOST_PIECES);
    if (!(needed > 1)) return;
    let pieces: number = 1;
    if (this.settings.has(ANTIALIASED)) {
      // A processor can guess where counting ends and go on, but must wait for the roots above.
      let piecesAPart: number = needed > MOST_COUNTED * parts ? Math.ceil(needed / parts) : 1;
      while (piecesAPart * parts < needed) piecesAPart++;
      pieces = parts * piecesAPart;
      this.piecesAPart = nearest(lesser(piecesAPart, MOST_PIECES_A_STRETCH));
      // The ends of a part stay where they are, and the corners between them make up for that.
      this.push = piecesAPart > 1 ? piecesAPart / (12 * (piecesAPart - 1)) : 0;
    } else {
      while (pieces < needed) pieces *= 2;
      this.push = 0;
    }
    if (pieces <= MOST_PIECES_A_STRETCH) this.addPieces(0, 1, pieces);
    else this.addStretch(0, 1, pieces, this.settings.dashCount > 0 ? DASHED_HALVINGS : 0);
  }

  // @inline
  private addPieces(from: number, to: number, pieces: number): void {
    if (this.contours.isFull()) return;
    const count = nearest(pieces - 1);
    const step = (to - from) / pieces;
    if (this.sweep === 0) this.stepAlongCubic(count, from, step);
    else this.stepAlongArc(count, from * this.sweep, step * this.sweep);
  }

  private addStretch(from: number, to: number, pieces: number, blindHalvings: i32): void {
    if (pieces <= MOST_PIECES_A_STRETCH || this.contours.isFull()) {
      this.addPieces(from, to, pieces);
      return;
    }
    if (blindHalvings <= 0 && this.isHidden(from, to)) return;
    const middle = 0.5 * (from + to);
    const half = Math.ceil(0.5 * pieces);
    this.addStretch(from, middle, half, blindHalvings - 1);
    this.moveTo(middle);
    this.contours.add(this.x, this.y, true);
    this.addStretch(middle, to, half, blindHalvings - 1);
  }

  private isHidden(from: number, to: number): boolean {
    const stray = 0.125 * this.bend * (to - from) * (to - from);
    this.moveTo(from);
    const x = this.x;
    const y = this.y;
    this.moveTo(to);
    return this.settings.isOffSurface(x, y, this.x, this.y, stray + this.settings.reach + 2);
  }

  // @inline
  private stepAlongCubic(count: i32, from: number, step: number): void {
    // The second derivative is 2 v + 6 w t.
    const push = this.push * step * step;
    const x = this.originX - 2 * push * this.vX;
    const y = this.originY - 2 * push * this.vY;
    const uX = this.uX - 6 * push * this.wX;
    const uY = this.uY - 6 * push * this.wY;
    const points = this.contours.points;
    for (let left = count, t = from + step; left > 0; left--, t += step) {
      points.add(cubicAt(t, x, uX, this.vX, this.wX), cubicAt(t, y, uY, this.vY, this.wY), true);
    }
  }

  /** Turning by a fixed step costs four products, where a sine and a cosine cost dozens. */
  // @inline
  private stepAlongArc(count: i32, from: number, step: number): void {
    if (step !== this.step) {
      this.step = step;
      this.stepCosine = Math.cos(step);
      this.stepSine = Math.sin(step);
    }
    const stepCosine = this.stepCosine;
    const stepSine = this.stepSine;
    const points = this.contours.points;
    const pushed = 1 + this.push * step * step;
    let cosine: number = from === 0 ? 1 : Math.cos(from);
    let sine: number = from === 0 ? 0 : Math.sin(from);
    for (let left = count, piece: i32 = 1; left > 0; left--, piece++) {
      const turned = cosine * stepCosine - sine * stepSine;
      sine = sine * stepCosine + cosine * stepSine;
      cosine = turned;
      // An ellipse's outermost points stay, so that it keeps within its box.
      if (piece === this.piecesAPart) piece = 0;
      const size: number = piece === 0 ? 1 : pushed;
      const x = this.originX + size * (this.uX * cosine + this.vX * sine);
      points.add(x, this.originY + size * (this.uY * cosine + this.vY * sine), true);
    }
  }

  private moveTo(t: number): void {
    if (this.sweep === 0) {
      this.x = cubicAt(t, this.originX, this.uX, this.vX, this.wX);
      this.y = cubicAt(t, this.originY, this.uY, this.vY, this.wY);
      return;
    }
    const cosine = Math.cos(t * this.sweep);
    const sine = Math.sin(t * this.sweep);
    this.x = this.originX + (this.uX * cosine + this.vX * sine);
    this.y = this.originY + (this.uY * cosine + this.vY * sine);
  }
}

// @inline
function cubicAt(t: number, origin: number, u: number, v: number, w: number): number {
  return origin + t * (u + t * (v + t * w));
}
