import type { DrawTarget } from '../../draw-target.js';
import { checkNumber, invalid } from '../../support/checks.js';
import type { Color } from '../color.js';
import { checkCoordinate, tame } from '../coordinates.js';
import {
  addInsideOfCurve,
  addPoint,
  type Contour,
  closedContour,
  detailOf,
  type Point,
} from '../outline/contour.js';
import { drawOutline } from '../outline/draw-outline.js';
import { Path, type Subpath } from '../path.js';
import { paintOf, type Style } from '../style.js';

/** How a path is drawn. */
export interface PathStyle<Light extends Color = number> extends Style<Light> {
  /** Multiplies the path's coordinates, but not the stroke's width or dashes. Default 1. */
  readonly scale?: number;
}

export function drawPath(
  target: DrawTarget,
  given: Path | string,
  x: number,
  y: number,
  style: PathStyle<Color> | undefined,
): void {
  const path = typeof given === 'string' ? new Path(given) : given;
  if (!(path instanceof Path)) throw invalid('path', 'a Path, or SVG path data', given);
  const left = checkCoordinate('x', x) + target.originX;
  const top = checkCoordinate('y', y) + target.originY;
  const paint = paintOf(style, target);
  const scale = checkNumber('scale', style?.scale ?? 1, 0, 1e9);
  const detail = detailOf(target, paint);
  const across = (value: number): number => tame(left + value * scale);
  const down = (value: number): number => tame(top + value * scale);

  const contourOf = (subpath: Subpath): Contour => {
    const points: Point[] = [];
    addPoint(points, across(subpath.x), down(subpath.y));
    for (const { x: endX, y: endY, curve } of subpath.segments) {
      if (curve) {
        const placed = {
          x: (t: number): number => across(curve.x(t)),
          y: (t: number): number => down(curve.y(t)),
          bend: tame(curve.bend * scale),
        };
        addInsideOfCurve(points, placed, detail);
      }
      addPoint(points, across(endX), down(endY));
    }
    return subpath.closed ? closedContour(points) : { points, closed: false };
  };
  // As in SVG, a move alone draws nothing.
  const contours = path.subpaths
    .filter(({ segments, closed }: Subpath): boolean => closed || segments.length > 0)
    .map(contourOf);
  drawOutline(target, contours, contours, paint, detail);
}
