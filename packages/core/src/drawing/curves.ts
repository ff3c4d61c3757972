import { FARTHEST } from './coordinates.js';

/** A curve, as its point at each `t` from 0 to 1. */
export interface Curve {
  x(t: number): number;
  y(t: number): number;
  /** The most that its second derivative reaches. A chord over `dt` strays by bend * dt² / 8. */
  readonly bend: number;
}

/** What SVG's `A` says of an arc, beside its ends. */
interface SvgArc {
  readonly radiusX: number;
  readonly radiusY: number;
  /** Degrees. */
  readonly rotation: number;
  readonly large: boolean;
  readonly clockwise: boolean;
}

/** One coordinate of a cubic's start, two control points and end. */
type Controls = readonly [number, number, number, number];

export const FULL_TURN: number = 2 * Math.PI;
export const RADIANS_A_DEGREE: number = Math.PI / 180;

/** As `Math.hypot`, which is many times slower. */
export function lengthOf(dx: number, dy: number): number {
  return Math.sqrt(dx * dx + dy * dy);
}

export function cubicCurve(xs: Controls, ys: Controls): Curve {
  const bendAtStart = lengthOf(xs[0] - 2 * xs[1] + xs[2], ys[0] - 2 * ys[1] + ys[2]);
  const bendAtEnd = lengthOf(xs[1] - 2 * xs[2] + xs[3], ys[1] - 2 * ys[2] + ys[3]);
  return {
    x: (t: number): number => cubicAt(xs, t),
    y: (t: number): number => cubicAt(ys, t),
    bend: 6 * Math.max(bendAtStart, bendAtEnd),
  };
}

function cubicAt(controls: Controls, t: number): number {
  const rest = 1 - t;
  return (
    rest * rest * (rest * controls[0] + 3 * t * controls[1]) +
    t * t * (3 * rest * controls[2] + t * controls[3])
  );
}

/** Part of an upright ellipse. Angles are radians, clockwise from 3 o'clock. */
export function ellipseCurve(
  centreX: number,
  centreY: number,
  radiusX: number,
  radiusY: number,
  start: number,
  sweep: number,
): Curve {
  return {
    x: (t: number): number => centreX + radiusX * Math.cos(start + sweep * t),
    y: (t: number): number => centreY + radiusY * Math.sin(start + sweep * t),
    bend: Math.max(radiusX, radiusY) * sweep * sweep,
  };
}

/**
 * Finds an arc's centre and angles from its ends, growing radii that are too small to span them
 * (SVG 2, appendix B.2). Undefined when it is a straight line.
 */
export function curveOfSvgArc(
  x0: number,
  y0: number,
  x1: number,
  y1: number,
  { radiusX, radiusY, rotation, large, clockwise }: SvgArc,
): Curve | undefined {
  const cos = Math.cos(rotation * RADIANS_A_DEGREE);
  const sin = Math.sin(rotation * RADIANS_A_DEGREE);
  // From the chord's middle to the start, in a frame where the ellipse is the unit circle.
  const halfX = (cos * (x0 - x1) + sin * (y0 - y1)) / (2 * radiusX);
  const halfY = (cos * (y0 - y1) - sin * (x0 - x1)) / (2 * radiusY);
  const halfChord = lengthOf(halfX, halfY);
  const growth = Math.max(1, halfChord);
  // This also catches a radius of 0, which makes the growth infinite or NaN.
  if (!(halfChord > 0 && growth * Math.max(radiusX, radiusY) <= FARTHEST)) return undefined;

  const sine = halfChord / growth;
  const toCentre = ((large === clockwise ? -1 : 1) * Math.sqrt(1 - sine * sine)) / halfChord;
  const centreX = toCentre * halfY;
  const centreY = -toCentre * halfX;
  const angle = large ? FULL_TURN - 2 * Math.asin(sine) : 2 * Math.asin(sine);
  const upright = ellipseCurve(
    centreX * radiusX,
    centreY * radiusY,
    growth * radiusX,
    growth * radiusY,
    Math.atan2(halfY - centreY, halfX - centreX),
    clockwise ? angle : -angle,
  );
  return {
    x: (t: number): number => (x0 + x1) / 2 + cos * upright.x(t) - sin * upright.y(t),
    y: (t: number): number => (y0 + y1) / 2 + sin * upright.x(t) + cos * upright.y(t),
    bend: upright.bend,
  };
}
