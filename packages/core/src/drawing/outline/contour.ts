import type { DrawTarget } from '../../draw-target.js';
import type { Box } from '../coordinates.js';
import type { Curve } from '../curves.js';
import { isHairline, NO_LIGHT, type Paint } from '../style.js';

/** In surface coordinates, where pixel x, y is the square from x, y to x + 1, y + 1. */
export interface Point {
  readonly x: number;
  readonly y: number;
  /** Lies inside a curve, so it is no corner. */
  readonly smooth: boolean;
}

/** An outline of straight pieces, with no point the same as the one before. */
export interface Contour {
  readonly points: Point[];
  readonly closed: boolean;
}

/** How finely one shape's curves are cut up. */
export interface Detail {
  /** Whatever lies outside cannot touch the surface, even with its stroke. */
  readonly view: Box;
  /** How far a piece may stray from its curve, in pixels. */
  readonly tolerance: number;
  /** How often a curve is halved even out of view, since dashes depend on its length. */
  readonly blindHalvings: number;
}

const TOLERANCE: number = 0.02;
/** A hairline rounds to pixels, and should round as the true curve would. */
const HAIRLINE_TOLERANCE: number = 0.004;
/** A stroke's reach stops culling, so a huge one gets a coarser curve, which bounds the pieces. */
const REACHES_A_TOLERANCE: number = 2 ** 16;
const MOST_HALVINGS: number = 32;

/** It goes by the surface and not by the clip, so that clipping moves no pixel. */
export function detailOf({ width, height }: DrawTarget, paint: Paint): Detail {
  const stroked = paint.stroke !== NO_LIGHT;
  const reach = 2 + (stroked ? (paint.strokeWidth / 2) * Math.max(2, paint.miterLimit) : 0);
  const finest = stroked && isHairline(paint) ? HAIRLINE_TOLERANCE : TOLERANCE;
  return {
    view: { left: -reach, top: -reach, right: width + reach, bottom: height + reach },
    tolerance: Math.max(finest, reach / REACHES_A_TOLERANCE),
    blindHalvings: paint.dash ? 8 : 0,
  };
}

export function addPoint(points: Point[], x: number, y: number, smooth: boolean = false): void {
  const last = points[points.length - 1];
  if (last === undefined || last.x !== x || last.y !== y) points.push({ x, y, smooth });
}

/** A contour that does not repeat its first point at its end, to within rounding. */
export function closedContour(points: Point[]): Contour {
  const first = points[0];
  const last = points[points.length - 1];
  if (points.length > 1 && Math.abs(first.x - last.x) + Math.abs(first.y - last.y) < 1e-9) {
    points.pop();
  }
  return { points, closed: true };
}

/** Adds the points strictly inside a curve. Parts out of view become chords, which costs little. */
export function addInsideOfCurve(points: Point[], curve: Curve, detail: Detail): void {
  const { view, tolerance, blindHalvings } = detail;
  const halve = (start: Sample, end: Sample, depth: number): void => {
    const stray = (curve.bend * (end.t - start.t) ** 2) / 8;
    if (stray <= tolerance || depth === MOST_HALVINGS) return;
    const isHidden =
      Math.max(start.x, end.x) + stray < view.left ||
      Math.min(start.x, end.x) - stray > view.right ||
      Math.max(start.y, end.y) + stray < view.top ||
      Math.min(start.y, end.y) - stray > view.bottom;
    if (isHidden && depth >= blindHalvings) return;
    const middle = sampleOf(curve, (start.t + end.t) / 2);
    halve(start, middle, depth + 1);
    addPoint(points, middle.x, middle.y, true);
    halve(middle, end, depth + 1);
  };
  halve(sampleOf(curve, 0), sampleOf(curve, 1), 0);
}

/** Adds a curve with both its ends. */
export function addCurve(points: Point[], curve: Curve, detail: Detail): void {
  addPoint(points, curve.x(0), curve.y(0));
  addInsideOfCurve(points, curve, detail);
  addPoint(points, curve.x(1), curve.y(1));
}

interface Sample {
  readonly t: number;
  readonly x: number;
  readonly y: number;
}

function sampleOf(curve: Curve, t: number): Sample {
  return { t, x: curve.x(t), y: curve.y(t) };
}
