// Rectangles, ellipses and circles: boxes with round corners, whose stroke lies inside.
import type { DrawTarget } from '../../draw-target.js';
import type { Angles } from '../angles.js';
import type { Color } from '../color.js';
import { checkCoordinate, roundToPixel } from '../coordinates.js';
import { drawCrispRect, drawCrispRoundBox, drawThinFrame } from '../crisp-box.js';
import { type Outline, startOutline } from '../outline.js';
import { greater, lesser } from '../scan/arithmetic.js';
import { AREA, HOLE, LINE, UPPER_AREA } from '../scan/layout.js';
import { fillSmoothBox } from '../smooth-box.js';
import { drawSmoothRoundBox } from '../smooth-routes.js';
import { isBlank, isHairline, NO_INK, type Paint, paintOf, type Style } from '../style.js';
import type { Wedge } from '../wedge.js';

/** How a rectangle is drawn. */
export interface RectStyle<Light extends Color = number> extends Style<Light> {
  /** Rounds the corners, in pixels. It is held to half the shorter side. Default 0. */
  readonly radius?: number;
}

const QUARTER: number = Math.PI / 2;
const WHOLE_TURN: Angles = { fromX: 1, fromY: 0, toX: 1, toY: 0, sweep: 4 * QUARTER };
const BOTTOM_RIGHT: Angles = { fromX: 1, fromY: 0, toX: 0, toY: 1, sweep: QUARTER };
const BOTTOM_LEFT: Angles = { fromX: 0, fromY: 1, toX: -1, toY: 0, sweep: QUARTER };
const TOP_LEFT: Angles = { fromX: -1, fromY: 0, toX: 0, toY: -1, sweep: QUARTER };
const TOP_RIGHT: Angles = { fromX: 0, fromY: -1, toX: 1, toY: 0, sweep: QUARTER };

export function drawRect(
  target: DrawTarget,
  x: number,
  y: number,
  width: number,
  height: number,
  style: RectStyle<Color> | undefined,
): void {
  const paint = paintOf(style, target);
  const radius = paint.radius === undefined ? 0 : checkCoordinate('radius', paint.radius);
  const exactLeft = checkCoordinate('x', x);
  const exactTop = checkCoordinate('y', y);
  const exactWidth = checkCoordinate('width', width);
  const exactHeight = checkCoordinate('height', height);
  const isSmooth =
    paint.antialias &&
    (radius > 0 || !Number.isInteger(paint.strokeWidth) || hasFraction(x, y, width, height));
  const left = (isSmooth ? exactLeft : roundToPixel(exactLeft)) + target.originX;
  const top = (isSmooth ? exactTop : roundToPixel(exactTop)) + target.originY;
  const right = left + (isSmooth ? exactWidth : roundToPixel(exactWidth));
  const bottom = top + (isSmooth ? exactHeight : roundToPixel(exactHeight));
  if (right <= left || bottom <= top || isBlank(paint)) return;
  const side = lesser(right - left, bottom - top);
  if (isSmooth && radius <= 0 && paint.stroke === NO_INK) {
    fillSmoothBox(target, left, top, right, bottom, paint);
  } else if (isSmooth || paint.dash) {
    const corner = greater(0, lesser(radius, side / 2));
    drawAnyBox(target, left, top, right, bottom, corner, corner, paint);
  } else if (radius < 0.5) {
    drawCrispRect(target, left, top, right, bottom, paint);
  } else {
    const corner = lesser(roundToPixel(radius), (side - 1) / 2);
    drawCrispRoundBox(target, left, top, right, bottom, corner, corner, paint);
  }
}

/** The centre is in surface pixels, and the radii are checked. A `wedge` cuts a crisp, solid one. */
export function drawEllipse(
  target: DrawTarget,
  x: number,
  y: number,
  radiusX: number,
  radiusY: number,
  paint: Paint,
  wedge?: Wedge,
): void {
  if (radiusX < 0 || radiusY < 0 || isBlank(paint)) return;
  const { antialias } = paint;
  if (radiusX === radiusY && !antialias && !paint.dash && !wedge) {
    const past = radiusX + 1;
    if (drawThinFrame(target, x - radiusX, y - radiusX, x + past, y + past, radiusX, paint)) return;
  }
  const width = 1 + (antialias ? 2 * radiusX : roundToPixel(2 * radiusX));
  const height = 1 + (antialias ? 2 * radiusY : roundToPixel(2 * radiusY));
  const left = antialias ? x - radiusX : roundToPixel(x - (width - 1) / 2);
  const top = antialias ? y - radiusY : roundToPixel(y - (height - 1) / 2);
  const right = left + width;
  const bottom = top + height;
  if (antialias || paint.dash) {
    drawAnyBox(target, left, top, right, bottom, width / 2, height / 2, paint);
  } else {
    drawCrispRoundBox(
      target,
      left,
      top,
      right,
      bottom,
      (width - 1) / 2,
      (height - 1) / 2,
      paint,
      wedge,
    );
  }
}

function hasFraction(x: number, y: number, width: number, height: number): boolean {
  const { isInteger } = Number;
  return !(isInteger(x) && isInteger(y) && isInteger(width) && isInteger(height));
}

function drawAnyBox(
  target: DrawTarget,
  left: number,
  top: number,
  right: number,
  bottom: number,
  radiusX: number,
  radiusY: number,
  paint: Paint,
): void {
  const { fill, stroke, blend } = paint;
  const side = lesser(right - left, bottom - top);
  const width = isHairline(paint) ? 1 : lesser(paint.strokeWidth, side / 2);
  const isDashed = stroke !== NO_INK && paint.dash !== undefined;
  const mayBeShort = paint.antialias && !isDashed;
  if (mayBeShort && drawSmoothRoundBox(target, left, top, right, bottom, radiusX, radiusY, paint)) {
    return;
  }
  const outline = startOutline(paint);
  if (isDashed) outline.setStroke(paint, width);
  if (fill !== NO_INK || !isDashed) {
    outline.setRoles(AREA);
    addBox(outline, left, top, right, bottom, radiusX, radiusY, 0);
  }
  if (stroke !== NO_INK && (isDashed || 2 * width < side)) {
    outline.setRoles(isDashed ? LINE : fill === NO_INK ? HOLE : UPPER_AREA);
    addBox(outline, left, top, right, bottom, radiusX, radiusY, isDashed ? width / 2 : width);
  }
  // A solid stroke is the whole box, with the inside cut out of it or laid over it.
  if (isDashed) outline.draw(target, blend, fill, stroke, true);
  else outline.draw(target, blend, stroke, fill, true);
}

/** Clockwise, `depth` inside: a box from its top left corner, and an ellipse from 3 o'clock. */
function addBox(
  outline: Outline,
  outerLeft: number,
  outerTop: number,
  outerRight: number,
  outerBottom: number,
  outerRadiusX: number,
  outerRadiusY: number,
  depth: number,
): void {
  const radiusX = greater(0, outerRadiusX - depth);
  const radiusY = greater(0, outerRadiusY - depth);
  // The centres of the corners.
  const left = outerLeft + depth + radiusX;
  const right = outerRight - depth - radiusX;
  const top = outerTop + depth + radiusY;
  const bottom = outerBottom - depth - radiusY;
  if (right - left < 1e-9 && bottom - top < 1e-9) {
    outline.arc(left, top, radiusX, radiusY, WHOLE_TURN);
  } else if (radiusX === 0 && radiusY === 0) {
    outline.lineTo(left, top);
    outline.lineTo(right, top);
    outline.lineTo(right, bottom);
    outline.lineTo(left, bottom);
  } else {
    outline.lineTo(left, top - radiusY);
    outline.arc(right, top, radiusX, radiusY, TOP_RIGHT);
    outline.arc(right, bottom, radiusX, radiusY, BOTTOM_RIGHT);
    outline.arc(left, bottom, radiusX, radiusY, BOTTOM_LEFT);
    outline.arc(left, top, radiusX, radiusY, TOP_LEFT);
  }
  outline.close();
}
