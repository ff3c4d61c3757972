// Rectangles, ellipses and circles: boxes with round corners, whose stroke lies inside.

import type { DrawTarget } from '../../draw-target.js';
import { isInClip } from '../blitter.js';
import type { Color } from '../color.js';
import { type Box, checkCoordinate } from '../coordinates.js';
import { drawCrispRect, drawCrispRoundBox, drawThinCircle } from '../crisp-box.js';
import { ellipseCurve, FULL_TURN } from '../curves.js';
import {
  addCurve,
  addPoint,
  type Contour,
  closedContour,
  type Detail,
  detailOf,
  type Point,
} from '../outline/contour.js';
import { drawOutline } from '../outline/draw-outline.js';
import { EdgeList, STROKE_LAYER } from '../outline/edges.js';
import { scan } from '../outline/scan.js';
import { drawSmoothCircle } from '../smooth-thin.js';
import { isHairline, NO_LIGHT, type Paint, paintOf, type Style } from '../style.js';

/** How a rectangle is drawn. */
export interface RectStyle<Light extends Color = number> extends Style<Light> {
  /** Rounds the corners, in pixels. It is held to half the shorter side. Default 0. */
  readonly radius?: number;
}

/** A smaller ring is too curved for its edge to count as straight within a pixel. */
const SMALLEST_SMOOTH_CIRCLE: number = 5;
/** The short route walks the whole ring, visible or not. */
const LARGEST_SMOOTH_CIRCLE: number = 256;

export function drawRect(
  target: DrawTarget,
  x: number,
  y: number,
  width: number,
  height: number,
  style: RectStyle<Color> | undefined,
): void {
  const paint = paintOf(style, target);
  const radius = style?.radius === undefined ? 0 : checkCoordinate('radius', style.radius);
  const exactLeft = checkCoordinate('x', x);
  const exactTop = checkCoordinate('y', y);
  const exactWidth = checkCoordinate('width', width);
  const exactHeight = checkCoordinate('height', height);
  const isSmooth =
    paint.antialias &&
    (radius > 0 || !Number.isInteger(paint.strokeWidth) || hasFraction(x, y, width, height));
  const left = (isSmooth ? exactLeft : Math.round(exactLeft)) + target.originX;
  const top = (isSmooth ? exactTop : Math.round(exactTop)) + target.originY;
  const right = left + (isSmooth ? exactWidth : Math.round(exactWidth));
  const bottom = top + (isSmooth ? exactHeight : Math.round(exactHeight));
  if (right <= left || bottom <= top || isBlank(paint)) return;
  const side = Math.min(right - left, bottom - top);
  if (isSmooth || paint.dash) {
    const corner = Math.max(0, Math.min(radius, side / 2));
    drawAnyBox(target, { left, top, right, bottom }, corner, corner, paint);
  } else if (radius < 0.5) {
    drawCrispRect(target, left, top, right, bottom, paint);
  } else {
    const corner = Math.min(Math.round(radius), (side - 1) / 2);
    drawCrispRoundBox(target, left, top, right, bottom, corner, corner, paint);
  }
}

/** The centre is in surface pixels, and the radii are checked. */
export function drawEllipse(
  target: DrawTarget,
  x: number,
  y: number,
  radiusX: number,
  radiusY: number,
  paint: Paint,
): void {
  if (radiusX < 0 || radiusY < 0 || isBlank(paint)) return;
  if (radiusX === radiusY && drawRing(target, x, y, radiusX, paint)) return;
  const { antialias } = paint;
  const width = 1 + (antialias ? 2 * radiusX : Math.round(2 * radiusX));
  const height = 1 + (antialias ? 2 * radiusY : Math.round(2 * radiusY));
  const left = antialias ? x - radiusX : Math.round(x - (width - 1) / 2);
  const top = antialias ? y - radiusY : Math.round(y - (height - 1) / 2);
  const right = left + width;
  const bottom = top + height;
  if (antialias || paint.dash) {
    drawAnyBox(target, { left, top, right, bottom }, width / 2, height / 2, paint);
  } else {
    drawCrispRoundBox(target, left, top, right, bottom, (width - 1) / 2, (height - 1) / 2, paint);
  }
}

/** Takes a short route for a plain outline about a whole pixel, if one fits. */
function drawRing(target: DrawTarget, x: number, y: number, radius: number, paint: Paint): boolean {
  const { stroke, blend } = paint;
  if (paint.fill !== NO_LIGHT || paint.strokeWidth !== 1 || paint.dash) return false;
  if ((x | 0) !== x || (y | 0) !== y) return false;
  if (paint.antialias) {
    if (radius < SMALLEST_SMOOTH_CIRCLE || radius > LARGEST_SMOOTH_CIRCLE) return false;
    drawSmoothCircle(target, x | 0, y | 0, radius, stroke, blend);
    return true;
  }
  const isWhole =
    isInClip(target, x - radius, y - radius) && isInClip(target, x + radius, y + radius);
  if (!isWhole || blend !== 'over' || !Number.isInteger(radius)) return false;
  drawThinCircle(target, (y * target.width + x) | 0, radius | 0, stroke);
  return true;
}

function isBlank({ fill, stroke }: Paint): boolean {
  return fill === NO_LIGHT && stroke === NO_LIGHT;
}

function hasFraction(x: number, y: number, width: number, height: number): boolean {
  const { isInteger } = Number;
  return !(isInteger(x) && isInteger(y) && isInteger(width) && isInteger(height));
}

function drawAnyBox(
  target: DrawTarget,
  box: Box,
  radiusX: number,
  radiusY: number,
  paint: Paint,
): void {
  const side = Math.min(box.right - box.left, box.bottom - box.top);
  paint.strokeWidth = isHairline(paint) ? 1 : Math.min(paint.strokeWidth, side / 2);
  const detail = detailOf(target, paint);
  const inset = (depth: number): Contour => insetContour(box, radiusX, radiusY, depth, detail);
  const outer = inset(0);
  if (paint.dash) {
    drawOutline(target, [outer], [inset(paint.strokeWidth / 2)], paint, detail);
    return;
  }
  const edges = new EdgeList(target, paint.antialias);
  if (paint.fill !== NO_LIGHT) edges.addArea(outer);
  if (paint.stroke !== NO_LIGHT) {
    edges.layer = STROKE_LAYER;
    edges.addArea(outer);
    if (2 * paint.strokeWidth < side) edges.addArea(inset(paint.strokeWidth), true);
  }
  scan(target, edges, paint);
}

/** Clockwise: a box from its top left corner, and an ellipse from 3 o'clock, as in SVG. */
function insetContour(
  box: Box,
  outerRadiusX: number,
  outerRadiusY: number,
  depth: number,
  detail: Detail,
): Contour {
  const radiusX = Math.max(0, outerRadiusX - depth);
  const radiusY = Math.max(0, outerRadiusY - depth);
  const left = box.left + depth + radiusX;
  const right = box.right - depth - radiusX;
  const top = box.top + depth + radiusY;
  const bottom = box.bottom - depth - radiusY;
  const points: Point[] = [];
  if (right - left < 1e-9 && bottom - top < 1e-9) {
    addCurve(points, ellipseCurve(left, top, radiusX, radiusY, 0, FULL_TURN), detail);
    return closedContour(points);
  }
  addPoint(points, left, top - radiusY);
  const corners = [
    [right, top],
    [right, bottom],
    [left, bottom],
    [left, top],
  ];
  for (const [index, [x, y]] of corners.entries()) {
    const start = ((index - 1) * FULL_TURN) / 4;
    addCurve(points, ellipseCurve(x, y, radiusX, radiusY, start, FULL_TURN / 4), detail);
  }
  return closedContour(points);
}
