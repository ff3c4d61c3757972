// Crisp rectangles, rounded rectangles, ellipses and circles, with the stroke inside. Edges are
// whole surface pixels, right and bottom excluded. A corner's radii reach from its centre to the
// middle of the outermost pixels, so a circle of radius r has corners of radius r.
import type { DrawTarget, Plane } from '../draw-target.js';
import { type Blend, fillBox, fillRun, fillSpan, isInClip } from './blitter.js';
import { lightOn } from './color.js';
import { greater, lesser, within } from './scan/arithmetic.js';
import { NO_INK, type Paint } from './style.js';
import type { Wedge } from './wedge.js';

/** The stroke's width in whole pixels, or 0 for none. */
function borderOf({ stroke, strokeWidth }: Paint): number {
  if (stroke === NO_INK) return 0;
  return strokeWidth <= 1 ? 1 : Math.round(strokeWidth);
}

export function drawCrispRect(
  target: DrawTarget,
  left: number,
  top: number,
  right: number,
  bottom: number,
  paint: Paint,
): void {
  const border = borderOf(paint);
  const isSolid = 2 * border >= lesser(right - left, bottom - top);
  for (let plane: Plane = target; plane; plane = plane.next) {
    const stroke = lightOn(plane, paint.stroke);
    if (isSolid) {
      fillBox(plane, left, top, right, bottom, stroke, paint.blend);
      continue;
    }
    if (border > 0) {
      fillBox(plane, left, top, right, top + border, stroke, paint.blend);
      fillBox(plane, left, bottom - border, right, bottom, stroke, paint.blend);
    }
    drawStraightRows(plane, left, top + border, right, bottom - border, border, paint);
  }
}

/** Rows whose stroke is `border` pixels at each end. */
function drawStraightRows(
  plane: DrawTarget,
  left: number,
  top: number,
  right: number,
  bottom: number,
  border: number,
  { fill, stroke, blend }: Paint,
): void {
  if (border > 0) {
    fillBox(plane, left, top, left + border, bottom, lightOn(plane, stroke), blend);
    fillBox(plane, right - border, top, right, bottom, lightOn(plane, stroke), blend);
  }
  if (fill !== NO_INK) {
    fillBox(plane, left + border, top, right - border, bottom, lightOn(plane, fill), blend);
  }
}

/**
 * How many pixels a corner cuts from the row `depth` rows in from the top or bottom. A pixel stays
 * if the curve passes outside its centre, or within half a pixel of it along its row or column:
 * the rule of the midpoint circle, which is symmetric and round even at a radius of 1 or 2.
 */
function cutOf(depth: number, radiusX: number, radiusY: number): number {
  const rise = radiusY - depth;
  if (rise <= 0 || radiusX <= 0) return 0;
  const aspect = radiusX / radiusY;
  const alongRow = aspect * Math.sqrt(depth * (radiusY + rise)) + 0.5;
  const alongColumn = aspect * Math.sqrt((depth + 0.5) * (radiusY + rise - 0.5));
  return greater(0, Math.floor(radiusX - greater(alongRow, alongColumn)) + 1);
}

/** With a `wedge`, only the pixels within it are drawn. */
export function drawCrispRoundBox(
  target: DrawTarget,
  left: number,
  top: number,
  right: number,
  bottom: number,
  radiusX: number,
  radiusY: number,
  paint: Paint,
  wedge?: Wedge,
): void {
  const isCircular = radiusX === radiusY && !wedge;
  if (isCircular && drawThinFrame(target, left, top, right, bottom, radiusX, paint)) return;
  for (let plane: Plane = target; plane; plane = plane.next) {
    drawRows(plane, left, top, right, bottom, radiusX, radiusY, paint, wedge);
  }
}

/** The short route for a thin outline that lies wholly in the clip. Gives false for any other. */
export function drawThinFrame(
  target: DrawTarget,
  left: number,
  top: number,
  right: number,
  bottom: number,
  radius: number,
  paint: Paint,
): boolean {
  if (paint.fill !== NO_INK || paint.strokeWidth >= 1.5 || paint.blend !== 'over') return false;
  if ((radius | 0) !== radius || (left | 0) !== left || (top | 0) !== top) return false;
  if (!isInClip(target, left, top) || !isInClip(target, right - 1, bottom - 1)) return false;
  for (let plane: Plane = target; plane; plane = plane.next) {
    mirrorOctant(
      plane,
      left | 0,
      top | 0,
      right | 0,
      bottom | 0,
      radius | 0,
      lightOn(plane, paint.stroke),
    );
  }
  return true;
}

function drawRows(
  plane: DrawTarget,
  left: number,
  top: number,
  right: number,
  bottom: number,
  radiusX: number,
  radiusY: number,
  paint: Paint,
  wedge: Wedge | undefined,
): void {
  const { blend } = paint;
  const stroke = lightOn(plane, paint.stroke);
  const fill = lightOn(plane, paint.fill);
  const border = borderOf(paint);
  wedge?.centreOn((left + right - 1) / 2, (top + bottom - 1) / 2);
  // This many rows at the top, and as many at the bottom, are not straight.
  const curved = greater(Math.ceil(radiusY) + 1, border);
  const straightEnd = 2 * border < right - left ? bottom - curved : top;
  const end = within(bottom, plane.clipTop, plane.clipBottom) | 0;
  for (let y = within(top, plane.clipTop, plane.clipBottom) | 0; y < end; y++) {
    if (y >= top + curved && y < straightEnd) {
      drawStraightRows(plane, left, y, right, straightEnd, border, paint);
      y = (lesser(straightEnd, end) - 1) | 0;
      continue;
    }
    const depth = lesser(y - top, bottom - 1 - y);
    const outer = cutOf(depth, radiusX, radiusY);
    let inner = outer;
    if (depth < border) inner = Number.POSITIVE_INFINITY;
    // A thin outline is the pixels that touch the outside. A ring would be lumpy at its diagonals.
    else if (border === 1) inner = greater(outer + 1, cutOf(depth - 1, radiusX, radiusY));
    else if (border > 1) inner = border + cutOf(depth - border, radiusX - border, radiusY - border);

    wedge?.moveToRow(y);
    if (2 * inner >= right - left) {
      if (border > 0) fillPart(plane, y, left + outer, right - outer, stroke, blend, wedge);
      continue;
    }
    if (paint.fill !== NO_INK) fillPart(plane, y, left + inner, right - inner, fill, blend, wedge);
    if (border === 0) continue;
    fillPart(plane, y, left + outer, left + inner, stroke, blend, wedge);
    fillPart(plane, y, right - inner, right - outer, stroke, blend, wedge);
  }
}

function fillPart(
  plane: DrawTarget,
  y: number,
  left: number,
  right: number,
  light: number,
  blend: Blend,
  wedge: Wedge | undefined,
): void {
  if (wedge) wedge.fillSpan(plane, y, left, right, light, blend);
  else fillSpan(plane, y, left, right, light, blend);
}

function mirrorOctant(
  plane: DrawTarget,
  left: number,
  top: number,
  right: number,
  bottom: number,
  radius: number,
  light: number,
): void {
  const { pixels, width } = plane;
  // The centres of the corners.
  const topLeft = Math.imul(top + radius, width) + left + radius;
  const across = right - left - 1 - 2 * radius;
  const topRight = topLeft + across;
  const bottomLeft = Math.imul(bottom - 1 - radius, width) + left + radius;
  const bottomRight = bottomLeft + across;
  const reach = Math.imul(radius, width);
  pixels[topRight - reach] = light;
  pixels[bottomRight + reach] = light;
  if (across > 0) {
    fillRun(plane, topLeft - reach, topRight - reach, light);
    fillRun(plane, bottomLeft + reach, bottomRight + reach, light);
  }
  for (let index = topLeft; index <= bottomLeft; index += width) {
    pixels[index - radius] = light;
    pixels[index + across + radius] = light;
  }
  // Positive while the pixel at `far`, `near` stays by the rule of `cutOf`.
  let room = radius;
  for (let near = 1, far = radius; ; near++) {
    room -= 2 * near - 1;
    if (room <= 0) room += 2 * --far;
    if (near > far) break;
    const nearRows = Math.imul(near, width);
    const farRows = Math.imul(far, width);
    pixels[topLeft - farRows - near] = light;
    pixels[topRight - farRows + near] = light;
    pixels[topLeft - nearRows - far] = light;
    pixels[topRight - nearRows + far] = light;
    pixels[bottomLeft + nearRows - far] = light;
    pixels[bottomRight + nearRows + far] = light;
    pixels[bottomLeft + farRows - near] = light;
    pixels[bottomRight + farRows + near] = light;
  }
}
