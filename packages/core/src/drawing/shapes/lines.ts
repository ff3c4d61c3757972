// Lines, polylines and polygons, whose points are the centres of the pixels that they name.
import type { DrawTarget } from '../../draw-target.js';
import { checkFinite, invalid } from '../../support/checks.js';
import { type Color, type Ink, WHITE } from '../color.js';
import { checkCoordinate, isSmallWhole, roundToPixel } from '../coordinates.js';
import { fillSimplePolygon, type Points } from '../crisp-polygon.js';
import { startOutline } from '../outline.js';
import { tame } from '../scan/arithmetic.js';
import { AREA, LINE, PIXEL_ENDS } from '../scan/layout.js';
import { drawSmoothLine } from '../smooth-routes.js';
import {
  isBlank,
  isHairline,
  NO_INK,
  type Paint,
  paintOf,
  type Style,
  strokePaintOf,
} from '../style.js';
import { drawThinLine } from '../thin-line.js';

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
    drawThinLine(target, x0 + originX, y0 + originY, x1 + originX, y1 + originY, WHITE, 'over');
  } else {
    drawAnyLine(target, x0, y0, x1, y1, style);
  }
}

/** Apart from `drawLine`, which stays small enough for the engine to inline. */
function drawAnyLine(
  target: DrawTarget,
  x0: number,
  y0: number,
  x1: number,
  y1: number,
  style: Style<Color> | undefined,
): void {
  const { originX, originY } = target;
  const startX = checkCoordinate('x0', x0) + originX;
  const startY = checkCoordinate('y0', y0) + originY;
  const endX = checkCoordinate('x1', x1) + originX;
  const endY = checkCoordinate('y1', y1) + originY;
  const paint = strokePaintOf(style, target);
  const ink = paint.stroke;
  if (ink === NO_INK) return;
  if (!paint.dash && isHairline(paint)) {
    const round = roundToPixel;
    drawThinLine(target, round(startX), round(startY), round(endX), round(endY), ink, paint.blend);
    return;
  }
  if (paint.antialias && drawSmoothLine(target, startX, startY, endX, endY, paint)) return;
  const outline = startOutline(paint);
  outline.setStroke(paint, paint.strokeWidth);
  outline.setRoles(LINE | PIXEL_ENDS);
  outline.lineTo(startX + 0.5, startY + 0.5);
  outline.lineTo(endX + 0.5, endY + 0.5);
  outline.draw(target, paint.blend, ink, NO_INK);
}

export function drawPolyline(
  target: DrawTarget,
  points: Points,
  style: Style<Color> | undefined,
): void {
  checkPoints(points);
  const paint = strokePaintOf(style, target);
  if (paint.stroke === NO_INK || points.length === 0) return;
  if (isThinAndOpaque(paint)) {
    drawThinLines(target, points[0], points, paint.stroke);
    return;
  }
  const outline = startOutline(paint, 3 * points.length);
  outline.setStroke(paint, paint.strokeWidth);
  outline.setRoles(LINE | PIXEL_ENDS);
  outline.addCentres(points, target.originX, target.originY);
  outline.draw(target, paint.blend, paint.stroke, NO_INK);
}

export function drawPolygon(
  target: DrawTarget,
  points: Points,
  style: Style<Color> | undefined,
): void {
  checkPoints(points);
  const paint = paintOf(style, target);
  const { fill, blend } = paint;
  // A crisp fill takes in the pixels that its points name, as a filled rectangle does.
  const isOwnOutline = paint.stroke === NO_INK && !paint.antialias;
  const stroke = isOwnOutline ? fill : paint.stroke;
  if (points.length === 0 || isBlank(paint)) return;
  if (isOwnOutline && fillSimplePolygon(target, points, fill, blend)) return;
  const drawsOver = isOwnOutline ? blend === 'over' : isThinAndOpaque(paint);
  const scanned = drawsOver ? NO_INK : stroke;
  if (fill !== NO_INK || scanned !== NO_INK) {
    const outline = startOutline(paint, 3 * points.length);
    if (scanned !== NO_INK && isOwnOutline) outline.setHairline();
    else if (scanned !== NO_INK) outline.setStroke(paint, paint.strokeWidth);
    outline.setRoles((fill === NO_INK ? 0 : AREA) | (scanned === NO_INK ? 0 : LINE | PIXEL_ENDS));
    outline.addCentres(points, target.originX, target.originY);
    outline.close();
    outline.draw(target, blend, fill, scanned);
  }
  if (drawsOver) drawThinLines(target, points[points.length - 1], points, stroke);
}

function checkPoints(points: Points): void {
  if (!Array.isArray(points)) throw invalid('points', 'an array such as [[0, 0], [8, 4]]', points);
  for (let index = 0; index < points.length; index++) {
    const pair = points[index];
    if (typeof pair !== 'object' || pair?.length !== 2) throw invalid('Each point', '[x, y]', pair);
    checkFinite("A point's x", pair[0]);
    checkFinite("A point's y", pair[1]);
  }
}

/** Such a stroke may meet a pixel twice to no effect, so it needs no scan converter. */
function isThinAndOpaque(paint: Paint): boolean {
  return isHairline(paint) && !paint.dash && paint.blend === 'over';
}

function drawThinLines(target: DrawTarget, start: Points[0], points: Points, ink: Ink): void {
  let x = pixelOf(start[0], target.originX);
  let y = pixelOf(start[1], target.originY);
  for (let index = 0; index < points.length; index++) {
    const nextX = pixelOf(points[index][0], target.originX);
    const nextY = pixelOf(points[index][1], target.originY);
    drawThinLine(target, x, y, nextX, nextY, ink, 'over');
    x = nextX;
    y = nextY;
  }
}

function pixelOf(coordinate: number, origin: number): number {
  if (isSmallWhole(coordinate)) return (coordinate | 0) + origin;
  return roundToPixel(Math.floor(tame(coordinate) + origin + 0.5));
}
