import { greater } from './arithmetic.js';
import {
  ANTIALIASED,
  BEVEL_JOIN,
  HAIRLINE,
  type i32,
  MITER_LIMIT,
  MODES,
  ROUND_JOIN,
  STROKE_WIDTH,
  SURFACE_HEIGHT,
  SURFACE_WIDTH,
} from './layout.js';
import { numberAt, wordAt } from './memory.js';

/** Whether any of these modes is set. */
// @inline
export function hasMode(modes: i32): boolean {
  return (wordAt(MODES) & modes) !== 0;
}

/** How far a straight piece may stray from a crisp curve, in pixels. */
const CRISP_TOLERANCE: number = 0.02;
/** A hairline rounds to pixels, and should round as the true curve would. */
const HAIRLINE_TOLERANCE: number = 0.004;
/** An antialiased curve's pieces straddle it and keep its area, so they may be longer. */
const SMOOTH_TOLERANCE: number = 0.06;
/** A stroke's reach stops culling, so a huge one gets a coarser curve, which bounds the pieces. */
const TOLERANCE_A_REACH: number = 1.0 / 65536;

/** What follows from a shape's settings. */
class Settings {
  /** Half the stroke's width. */
  radius: number = 0;
  /** How far from its contour the stroke can lie. */
  reach: number = 0;
  /** How far a chord may stray from a round cap or join, and from a curve of the contour. */
  capTolerance: number = 0;
  tolerance: number = 0;

  // @inline
  read(): void {
    const miter: number = hasMode(ROUND_JOIN | BEVEL_JOIN) ? 1 : numberAt(MITER_LIMIT);
    this.radius = 0.5 * numberAt(STROKE_WIDTH);
    // A square cap's corner is √2 radii out.
    this.reach = this.radius * greater(1.5, miter);
    const crisp = hasMode(HAIRLINE) ? HAIRLINE_TOLERANCE : CRISP_TOLERANCE;
    const finest = greater(crisp, this.reach * TOLERANCE_A_REACH);
    this.capTolerance = finest;
    this.tolerance = finest;
    if (!hasMode(ANTIALIASED)) return;
    this.capTolerance = greater(finest, SMOOTH_TOLERANCE);
    // An end is square to the last piece and not to the curve, which shows more in a wide stroke.
    this.tolerance = greater(finest, SMOOTH_TOLERANCE / greater(1, 1.5 * this.radius));
  }
}

export const settings: Settings = new Settings();

/** Whether a box lies further than `margin` from the surface. The clip must move no pixel. */
export function isOffSurface(
  x0: number,
  y0: number,
  x1: number,
  y1: number,
  margin: number,
): boolean {
  const right = margin + wordAt(SURFACE_WIDTH);
  const bottom = margin + wordAt(SURFACE_HEIGHT);
  return (
    (x0 < -margin && x1 < -margin) ||
    (y0 < -margin && y1 < -margin) ||
    (x0 > right && x1 > right) ||
    (y0 > bottom && y1 > bottom)
  );
}
