// Lines, polylines and polygons, whose points are the centres of the pixels that they name.

import type { DrawTarget } from '../../draw-target.js';
import { invalid } from '../../support/checks.js';
import type { Color } from '../color.js';
import { checkCoordinate, isSmallWhole } from '../coordinates.js';
import { lengthOf } from '../curves.js';
import { addPoint, type Contour, closedContour, detailOf, type Point } from '../outline/contour.js';
import { drawOutline } from '../outline/draw-outline.js';
import { drawSmoothLine } from '../smooth-thin.js';
import { isHairline, NO_LIGHT, type Paint, paintOf, type Style, strokePaintOf } from '../style.js';
import { drawThinLine } from '../thin-line.js';

/** Pairs of x and y. */
export type Points = readonly (readonly [x: number, y: number])[];

const WIDEST_SMOOTH_LINE: number = 2;

export function drawLine(
  target: DrawTarget,
  x0: number,
  y0: number,
  x1: number,
  y1: number,
  style: Style<Color> | undefined,
): void {
  const { originX, originY } = target;
  const isWhole = isSmallWhole(x0) && isSmallWhole(y0) && isSmallWhole(x1) && isSmallWhole(y1);
  if (isWhole && style === undefined && !target.antialias) {
    drawThinLine(target, x0 + originX, y0 + originY, x1 + originX, y1 + originY, 255, 'over');
    return;
  }
  const startX = checkCoordinate('x0', x0) + originX;
  const startY = checkCoordinate('y0', y0) + originY;
  const endX = checkCoordinate('x1', x1) + originX;
  const endY = checkCoordinate('y1', y1) + originY;
  drawAnyLine(target, startX, startY, endX, endY, strokePaintOf(style, target));
}

function drawAnyLine(
  target: DrawTarget,
  x0: number,
  y0: number,
  x1: number,
  y1: number,
  paint: Paint,
): void {
  const { stroke, strokeWidth, blend, dash } = paint;
  if (stroke === NO_LIGHT) return;
  if (!dash && isHairline(paint)) {
    const { round } = Math;
    drawThinLine(target, round(x0), round(y0), round(x1), round(y1), stroke, blend);
  } else if (
    !dash &&
    paint.antialias &&
    paint.cap === 'butt' &&
    strokeWidth <= WIDEST_SMOOTH_LINE
  ) {
    drawSmoothLine(target, x0, y0, x1, y1, strokeWidth, stroke, blend);
  } else {
    const points: Point[] = [];
    addPoint(points, x0 + 0.5, y0 + 0.5);
    addPoint(points, x1 + 0.5, y1 + 0.5);
    drawOutline(target, [], [openContour(points, paint)], paint, detailOf(target, paint));
  }
}

export function drawPolyline(
  target: DrawTarget,
  given: Points,
  style: Style<Color> | undefined,
): void {
  const points = centresOf(target, given);
  const paint = strokePaintOf(style, target);
  if (points.length === 0) return;
  if (points.length > 2) {
    drawOutline(target, [], [openContour(points, paint)], paint, detailOf(target, paint));
    return;
  }
  const [start, end = start] = points;
  drawAnyLine(target, start.x - 0.5, start.y - 0.5, end.x - 0.5, end.y - 0.5, paint);
}

export function drawPolygon(
  target: DrawTarget,
  given: Points,
  style: Style<Color> | undefined,
): void {
  const points = centresOf(target, given);
  const paint = paintOf(style, target);
  if (points.length === 0) return;
  // A crisp fill takes in the pixels that its points name, as a filled rectangle does.
  if (paint.stroke === NO_LIGHT && !paint.antialias) {
    Object.assign(paint, { stroke: paint.fill, strokeWidth: 1, dash: undefined });
  }
  const contour = closedContour(points);
  const line = points.length > 1 ? contour : openContour(points, paint);
  drawOutline(target, [contour], [line], paint, detailOf(target, paint));
}

function centresOf({ originX, originY }: DrawTarget, given: Points): Point[] {
  if (!Array.isArray(given)) throw invalid('points', 'an array such as [[0, 0], [8, 4]]', given);
  const points: Point[] = [];
  for (const pair of given) {
    if (typeof pair !== 'object' || pair?.length !== 2) throw invalid('Each point', '[x, y]', pair);
    const x = checkCoordinate("A point's x", pair[0]);
    addPoint(points, x + originX + 0.5, checkCoordinate("A point's y", pair[1]) + originY + 0.5);
  }
  return points;
}

/** Both end pixels belong to a line, so a butt end lies half a pixel past its point. */
function openContour(points: readonly Point[], paint: Paint): Contour {
  const ends = [...points];
  if (paint.cap === 'butt' && !isHairline(paint)) {
    const [first] = points;
    const last = points[points.length - 1];
    ends[0] = halfPast(points[1] ?? { ...first, x: first.x + 1 }, first);
    ends[Math.max(1, ends.length - 1)] = halfPast(points.at(-2) ?? ends[0], last);
  }
  const distinct: Point[] = [];
  for (const { x, y } of ends) addPoint(distinct, x, y);
  return { points: distinct, closed: false };
}

function halfPast(from: Point, end: Point): Point {
  const length = 2 * lengthOf(end.x - from.x, end.y - from.y);
  if (length === 0) return end;
  return {
    x: end.x + (end.x - from.x) / length,
    y: end.y + (end.y - from.y) / length,
    smooth: false,
  };
}
