import { greater } from './arithmetic.js';
import type { i32 } from './primitives.js';
import { ANTIALIASED, BEVEL_JOIN, HAIRLINE, ROUND_JOIN } from './protocol.js';

/** How far a straight piece may stray from a crisp curve, in pixels. */
const CRISP_TOLERANCE: number = 0.02;
/** A hairline rounds to pixels, and should round as the true curve would. */
const HAIRLINE_TOLERANCE: number = 0.004;
/** An antialiased curve's pieces straddle it and keep its area, so they may be longer. */
const SMOOTH_TOLERANCE: number = 0.06;
/** A stroke's reach stops culling, so a huge one gets a coarser curve, which bounds the pieces. */
const TOLERANCE_A_REACH: number = 1.0 / 65536;

/** How the current shape is drawn, and where. Every stage reads it. */
export class Settings {
  /** A sum of the modes in ./protocol.ts. */
  modes: i32 = 0;
  /** The surface and its clip, in pixels. Right and bottom are excluded. */
  width: i32 = 0;
  height: i32 = 0;
  clipLeft: i32 = 0;
  clipTop: i32 = 0;
  clipRight: i32 = 0;
  clipBottom: i32 = 0;
  /** Pixel x, y has the index start + x * stepX + y * stepY in a plane. */
  start: i32 = 0;
  stepX: i32 = 0;
  stepY: i32 = 0;
  /** Half the stroke's width. */
  radius: number = 0;
  miterLimit: number = 0;
  /** How far from its contour the stroke can lie. */
  reach: number = 0;
  /** How far a chord may stray from a round cap or join, and from a curve of the contour. */
  capTolerance: number = 0;
  tolerance: number = 0;
  /** How many lengths the dash pattern has: an even count, or 0. */
  dashCount: i32 = 0;

  /** Whether any of these modes is set. */
  // @inline
  has(modes: i32): boolean {
    return (this.modes & modes) !== 0;
  }

  /** The width is 0 for a shape with no stroke. */
  // @inline
  setStroke(width: number, miterLimit: number, dashCount: i32): void {
    const miter: number = this.has(ROUND_JOIN | BEVEL_JOIN) ? 1 : miterLimit;
    this.radius = 0.5 * width;
    this.miterLimit = miterLimit;
    this.dashCount = dashCount;
    // A square cap's corner is √2 radii out.
    this.reach = this.radius * greater(1.5, miter);
    const crisp = this.has(HAIRLINE) ? HAIRLINE_TOLERANCE : CRISP_TOLERANCE;
    const finest = greater(crisp, this.reach * TOLERANCE_A_REACH);
    this.capTolerance = finest;
    this.tolerance = finest;
    if (!this.has(ANTIALIASED)) return;
    this.capTolerance = greater(finest, SMOOTH_TOLERANCE);
    // An end is square to the last piece and not to the curve, which shows more in a wide stroke.
    this.tolerance = greater(finest, SMOOTH_TOLERANCE / greater(1, 1.5 * this.radius));
  }

  /** Whether a box lies further than `margin` from the surface. The clip must move no pixel. */
  isOffSurface(x0: number, y0: number, x1: number, y1: number, margin: number): boolean {
    const right = margin + this.width;
    const bottom = margin + this.height;
    return (
      (x0 < -margin && x1 < -margin) ||
      (y0 < -margin && y1 < -margin) ||
      (x0 > right && x1 > right) ||
      (y0 > bottom && y1 > bottom)
    );
  }
}
