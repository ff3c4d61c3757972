// Rectangles, ellipses and circles: boxes with round corners, whose stroke lies inside.
import type { Angles } from '../angles.js';
import { type Color, NO_INK } from '../color.js';
import { areWhole, checkCoordinate, checkPixel, roundToPixel } from '../coordinates.js';
import { drawCrispRect, drawCrispRoundBox } from '../crisp-box.js';
import type { DrawTarget } from '../draw-target.js';
import { type Outline, startOutline } from '../outline.js';
import { greater, lesser } from '../scan/arithmetic.js';
import { AREA, HOLE, LINE, UPPER_AREA } from '../scan/protocol.js';
import type { Style } from '../style.js';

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
  const paint = target.paint.read(style, false);
  const radius = paint.radius === undefined ? 0 : checkCoordinate('radius', paint.radius);
  const isSmooth =
    paint.antialias === true &&
    (radius > 0 || !Number.isInteger(paint.strokeWidth) || !areWhole(x, y, width, height));
  const check = isSmooth ? checkCoordinate : checkPixel;
  const left = check('x', x) + target.originX;
  const top = check('y', y) + target.originY;
  const right = left + check('width', width);
  const bottom = top + check('height', height);
  if (right <= left || bottom <= top || paint.isBlank()) return;
  const side = lesser(right - left, bottom - top);
  if (isSmooth || paint.dash !== undefined || target.turn !== undefined) {
    const corner = greater(0, lesser(radius, side / 2));
    scanBox(target, left, top, right, bottom, corner, corner);
  } else if (radius < 0.5) {
    drawCrispRect(target, left, top, right, bottom);
  } else {
    const corner = lesser(roundToPixel(radius), (side - 1) / 2);
    drawCrispRoundBox(target, left, top, right, bottom, corner, corner);
  }
}

/** The radii are checked, and the target's paint has been read. */
export function drawEllipse(
  target: DrawTarget,
  x: number,
  y: number,
  radiusX: number,
  radiusY: number,
): void {
  const { paint } = target;
  const centreX = checkCoordinate('x', x) + target.originX;
  const centreY = checkCoordinate('y', y) + target.originY;
  if (radiusX < 0 || radiusY < 0 || paint.isBlank()) return;
  const { antialias } = paint;
  const across = antialias ? radiusX : roundToPixel(2 * radiusX) / 2;
  const down = antialias ? radiusY : roundToPixel(2 * radiusY) / 2;
  const width = 1 + 2 * across;
  const height = 1 + 2 * down;
  // A turned circle is still a circle, so it keeps its pixels.
  if (!antialias && !paint.dash && (!target.turn || across === down)) {
    const { left, top } = crispCornerOf(target, centreX, centreY, across, down);
    drawCrispRoundBox(target, left, top, left + width, top + height, across, down);
    return;
  }
  const left = antialias ? centreX - across : roundToPixel(centreX - across);
  const top = antialias ? centreY - down : roundToPixel(centreY - down);
  scanBox(target, left, top, left + width, top + height, width / 2, height / 2);
}

/** The top left pixel in the view of a crisp ellipse, whose centre moves with the target's turn. */
export function crispCornerOf(
  { turn }: DrawTarget,
  x: number,
  y: number,
  radiusX: number,
  radiusY: number,
): { left: number; top: number } {
  const centreX = turn ? turn.xOf(x + 0.5, y + 0.5) - 0.5 : x;
  const centreY = turn ? turn.yOf(x + 0.5, y + 0.5) - 0.5 : y;
  return { left: roundToPixel(centreX - radiusX), top: roundToPixel(centreY - radiusY) };
}

function scanBox(
  target: DrawTarget,
  left: number,
  top: number,
  right: number,
  bottom: number,
  radiusX: number,
  radiusY: number,
): void {
  const { paint } = target;
  const { fill, stroke } = paint;
  const side = lesser(right - left, bottom - top);
  const width = paint.isHairline() ? 1 : lesser(paint.strokeWidth, side / 2);
  const isLine = stroke !== NO_INK && (paint.dash !== undefined || paint.isHairline());
  const outline = startOutline(target);
  if (isLine) outline.setStroke(paint, width);
  if (fill !== NO_INK || !isLine) {
    outline.setRoles(AREA);
    // No pixel of the fill may stray outside a solid hairline.
    addBox(outline, left, top, right, bottom, radiusX, radiusY, isLine && !paint.dash ? 0.5 : 0);
  }
  if (stroke !== NO_INK && (isLine || 2 * width < side)) {
    outline.setRoles(isLine ? LINE : fill === NO_INK ? HOLE : UPPER_AREA);
    addBox(outline, left, top, right, bottom, radiusX, radiusY, isLine ? width / 2 : width);
  }
  // Any other stroke is the whole box, with the inside cut out of it or laid over it.
  if (isLine) outline.draw(target, fill, stroke, true);
  else outline.draw(target, stroke, fill, true);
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
