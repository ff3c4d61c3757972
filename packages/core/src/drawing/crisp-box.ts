// Crisp rectangles, rounded rectangles, ellipses and circles, with the stroke inside. Edges are
// whole surface pixels, right and bottom excluded. A corner's radii reach from its centre to the
// middle of the outermost pixels, so a circle of radius r has corners of radius r.
import type { DrawTarget } from '../draw-target.js';
import { fillBox, fillSpan } from './blitter.js';
import { NO_LIGHT, type Paint } from './style.js';

/** The stroke's width in whole pixels, or 0 for none. */
function borderOf({ stroke, strokeWidth }: Paint): number {
  if (stroke === NO_LIGHT) return 0;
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
  const { stroke, fill, blend } = paint;
  const border = borderOf(paint);
  if (2 * border >= Math.min(right - left, bottom - top)) {
    fillBox(target, left, top, right, bottom, stroke, blend);
    return;
  }
  const innerTop = top + border;
  const innerBottom = bottom - border;
  if (border > 0) {
    fillBox(target, left, top, right, innerTop, stroke, blend);
    fillBox(target, left, innerTop, left + border, innerBottom, stroke, blend);
    fillBox(target, right - border, innerTop, right, innerBottom, stroke, blend);
    fillBox(target, left, innerBottom, right, bottom, stroke, blend);
  }
  if (fill !== NO_LIGHT) {
    fillBox(target, left + border, innerTop, right - border, innerBottom, fill, blend);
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
  return Math.max(0, Math.floor(radiusX - Math.max(alongRow, alongColumn)) + 1);
}

export function drawCrispRoundBox(
  target: DrawTarget,
  left: number,
  top: number,
  right: number,
  bottom: number,
  radiusX: number,
  radiusY: number,
  paint: Paint,
): void {
  const { stroke, fill, blend } = paint;
  const border = borderOf(paint);
  const end = Math.min(bottom, target.clipBottom);
  for (let y = Math.max(top, target.clipTop); y < end; y++) {
    const depth = Math.min(y - top, bottom - 1 - y);
    const outer = cutOf(depth, radiusX, radiusY);
    let inner = outer;
    if (depth < border) inner = Number.POSITIVE_INFINITY;
    // A thin outline is the pixels that touch the outside. A ring would be lumpy at its diagonals.
    else if (border === 1) inner = Math.max(outer + 1, cutOf(depth - 1, radiusX, radiusY));
    else if (border > 1) inner = border + cutOf(depth - border, radiusX - border, radiusY - border);

    if (2 * inner >= right - left) {
      if (border > 0) fillSpan(target, y, left + outer, right - outer, stroke, blend);
      continue;
    }
    fillSpan(target, y, left + outer, left + inner, stroke, blend);
    if (fill !== NO_LIGHT) fillSpan(target, y, left + inner, right - inner, fill, blend);
    fillSpan(target, y, right - inner, right - outer, stroke, blend);
  }
}

/** The short route for a thin outline that lies wholly in the clip: one octant, mirrored. */
export function drawThinCircle(
  { pixels, width }: DrawTarget,
  centre: number,
  radius: number,
  light: number,
): void {
  // Positive while the pixel at `far`, `near` stays by the rule of `cutOf`.
  let room = radius;
  for (let near = 0, far = radius; near <= far; near++) {
    const nearRows = Math.imul(near, width);
    const farRows = Math.imul(far, width);
    pixels[centre - farRows - near] = light;
    pixels[centre - farRows + near] = light;
    pixels[centre - nearRows - far] = light;
    pixels[centre - nearRows + far] = light;
    pixels[centre + nearRows - far] = light;
    pixels[centre + nearRows + far] = light;
    pixels[centre + farRows - near] = light;
    pixels[centre + farRows + near] = light;
    room -= 2 * near + 1;
    if (room <= 0) room += 2 * --far;
  }
}
