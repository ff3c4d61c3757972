// Lines, polylines and polygons, whose points are the centres of the pixels that they name.
import { checkFinite, invalid } from '../../support/checks.js';
import { type Color, type Ink, NO_INK } from '../color.js';
import {
  areWhole,
  checkCoordinate,
  isSmallWhole,
  type Points,
  roundToPixel,
} from '../coordinates.js';
import { fillSimplePolygon } from '../crisp-polygon.js';
import type { DrawTarget } from '../draw-target.js';
import { startOutline } from '../outline.js';
import { tame } from '../scan/arithmetic.js';
import { AREA, LINE, PIXEL_ENDS } from '../scan/protocol.js';
import type { Paint, Style } from '../style.js';
import { drawThinLine } from '../thin-line.js';

export function drawSegment(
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
  const paint = target.paint.read(style, true);
  const ink = paint.stroke;
  if (ink === NO_INK) return;
  const isThin = paint.isHairline() || hasNoEdgeToSmooth(paint, x0, y0, x1, y1);
  if (isThin && paint.dash === undefined && target.turn === undefined) {
    const round = roundToPixel;
    drawThinLine(target, round(startX), round(startY), round(endX), round(endY), ink);
  } else {
    scanSegment(target, startX, startY, endX, endY);
  }
}

/** So it is with a level or upright line on whole pixels. */
function hasNoEdgeToSmooth(paint: Paint, x0: number, y0: number, x1: number, y1: number): boolean {
  const isStraight = x0 === x1 || y0 === y1;
  return isStraight && paint.strokeWidth === 1 && paint.cap !== 'round' && areWhole(x0, y0, x1, y1);
}

function scanSegment(target: DrawTarget, x0: number, y0: number, x1: number, y1: number): void {
  const { paint } = target;
  const outline = startOutline(target);
  // It has no corner, so no room need be kept round it for a miter.
  outline.setStroke(paint, paint.strokeWidth, 1);
  outline.setRoles(LINE | PIXEL_ENDS);
  outline.lineTo(x0 + 0.5, y0 + 0.5);
  outline.lineTo(x1 + 0.5, y1 + 0.5);
  outline.draw(target, paint.stroke, NO_INK);
}

export function drawPolyline(
  target: DrawTarget,
  points: Points,
  style: Style<Color> | undefined,
): void {
  checkPoints(points);
  const paint = target.paint.read(style, true);
  if (paint.stroke === NO_INK || points.length === 0) return;
  if (isThinAndOpaque(target)) {
    drawThinLines(target, points[0], points, paint.stroke);
    return;
  }
  const outline = startOutline(target, 3 * points.length);
  outline.setStroke(paint, paint.strokeWidth);
  outline.setRoles(LINE | PIXEL_ENDS);
  outline.addCentres(points, target.originX, target.originY);
  outline.draw(target, paint.stroke, NO_INK);
}

export function drawPolygon(
  target: DrawTarget,
  points: Points,
  style: Style<Color> | undefined,
): void {
  checkPoints(points);
  const paint = target.paint.read(style, false);
  const { fill } = paint;
  // A crisp fill takes in the pixels that its points name, as a filled rectangle does.
  const isOwnOutline = paint.stroke === NO_INK && paint.antialias === false;
  const stroke = isOwnOutline ? fill : paint.stroke;
  if (points.length === 0 || paint.isBlank()) return;
  if (isOwnOutline && !target.turn && fillSimplePolygon(target, points, fill)) return;
  const drawsOver = isOwnOutline ? target.replaces && !target.turn : isThinAndOpaque(target);
  const scanned = drawsOver ? NO_INK : stroke;
  if (fill !== NO_INK || scanned !== NO_INK) {
    const outline = startOutline(target, 3 * points.length);
    if (scanned !== NO_INK && isOwnOutline) outline.setHairline();
    else if (scanned !== NO_INK) outline.setStroke(paint, paint.strokeWidth);
    outline.setRoles((fill === NO_INK ? 0 : AREA) | (scanned === NO_INK ? 0 : LINE | PIXEL_ENDS));
    outline.addCentres(points, target.originX, target.originY);
    outline.close();
    outline.draw(target, fill, scanned);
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
function isThinAndOpaque({ paint, replaces, turn }: DrawTarget): boolean {
  return paint.isHairline() && !paint.dash && replaces && !turn;
}

function drawThinLines(target: DrawTarget, start: Points[0], points: Points, ink: Ink): void {
  let x = pixelOf(start[0], target.originX);
  let y = pixelOf(start[1], target.originY);
  for (let index = 0; index < points.length; index++) {
    const nextX = pixelOf(points[index][0], target.originX);
    const nextY = pixelOf(points[index][1], target.originY);
    drawThinLine(target, x, y, nextX, nextY, ink);
    x = nextX;
    y = nextY;
  }
}

function pixelOf(coordinate: number, origin: number): number {
  if (isSmallWhole(coordinate)) return (coordinate | 0) + origin;
  return roundToPixel(Math.floor(tame(coordinate) + origin + 0.5));
}
