// Crisp rectangles, rounded rectangles, ellipses and circles, with the stroke inside. Edges are
// whole pixels of the view, right and bottom excluded. A corner's radii reach from its centre to the
// middle of the outermost pixels, so a circle of radius r has corners of radius r.
import { NO_INK } from './color.js';
import { putFrame } from './compositor/frame.js';
import { type Box, isSmallWhole } from './coordinates.js';
import type { DrawTarget } from './draw-target.js';
import { greater, lesser } from './scan/arithmetic.js';
import type { Wedge } from './wedge.js';

export function drawCrispRect(
  target: DrawTarget,
  left: number,
  top: number,
  right: number,
  bottom: number,
): void {
  if (drawThinFrame(target, { left, top, right, bottom }, 0, 0)) return;
  const { fill, stroke } = target.paint;
  const border = target.paint.border();
  if (border === 0 || 2 * border >= lesser(right - left, bottom - top)) {
    target.fillBox(left, top, right, bottom, border === 0 ? fill : stroke);
    return;
  }
  target.fillBox(left, top, right, top + border, stroke);
  target.fillBox(left, bottom - border, right, bottom, stroke);
  drawStraightRows(target, left, top + border, right, bottom - border, border);
}

/** Rows whose stroke is `border` pixels at each end. */
function drawStraightRows(
  target: DrawTarget,
  left: number,
  top: number,
  right: number,
  bottom: number,
  border: number,
): void {
  const { fill, stroke } = target.paint;
  if (border > 0) {
    target.fillBox(left, top, left + border, bottom, stroke);
    target.fillBox(right - border, top, right, bottom, stroke);
  }
  if (fill !== NO_INK) target.fillBox(left + border, top, right - border, bottom, fill);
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

/** Whether a thin circle has the pixel that lies so far in from a side, and from the top or bottom. */
export function isOnThinCircle(inset: number, depth: number, radius: number): boolean {
  const outer = depth < 0 ? Infinity : cutOf(depth, radius, radius);
  const inner = depth > 0 ? greater(outer + 1, cutOf(depth - 1, radius, radius)) : Infinity;
  return inset >= outer && inset < inner;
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
  wedge?: Wedge,
): void {
  const isWhole = !wedge && radiusX * radiusY > 0 && isSmallWhole(radiusX) && isSmallWhole(radiusY);
  if (isWhole && drawThinFrame(target, { left, top, right, bottom }, radiusX, radiusY)) return;
  const { fill, stroke } = target.paint;
  const border = target.paint.border();
  const sink = wedge ?? target;
  // Rows of the same depth at the top and at the bottom are alike. This many are not straight.
  const curved = 2 * border < right - left ? greater(Math.ceil(radiusY) + 1, border) : Infinity;
  // These depths hold all the rows that show, and there are no more of them than of those.
  const first = greater(0, lesser(target.clipTop - top, bottom - target.clipBottom));
  const shown = lesser(target.clipBottom - top, bottom - target.clipTop);
  const end = lesser(lesser(curved, (bottom - top) / 2), shown);
  let previous = first > 0 ? cutOf(first - 1, radiusX, radiusY) : 0;
  for (let depth = first; depth < end; depth++) {
    const outer = cutOf(depth, radiusX, radiusY);
    let inner = outer;
    if (depth < border) inner = right - left;
    // A thin outline is the pixels that touch the outside. A ring would be lumpy at its diagonals.
    else if (border === 1) inner = greater(outer + 1, previous);
    else if (border > 1) inner = border + cutOf(depth - border, radiusX - border, radiusY - border);
    previous = outer;
    const mirror = bottom - 1 - depth;
    for (let y = top + depth; ; y = mirror) {
      if (2 * inner >= right - left) {
        if (border > 0) sink.fillSpan(y, left + outer, right - outer, stroke);
      } else {
        if (fill !== NO_INK) sink.fillSpan(y, left + inner, right - inner, fill);
        if (border > 0) {
          sink.fillSpan(y, left + outer, left + inner, stroke);
          sink.fillSpan(y, right - inner, right - outer, stroke);
        }
      }
      if (y >= mirror) break;
    }
  }
  if (2 * curved < bottom - top) {
    drawStraightRows(target, left, top + curved, right, bottom - curved, border);
  }
}

/**
 * The short route for a thin outline, which has the same pixels in half the time or less. Gives
 * false for any other paint, and unless the outline is wholly in the clip.
 */
function drawThinFrame(target: DrawTarget, box: Box, radiusX: number, radiusY: number): boolean {
  const { paint } = target;
  if (paint.fill !== NO_INK || paint.border() !== 1 || target.replaces !== true) return false;
  if (!target.holds(box.left, box.top, box.right, box.bottom)) return false;
  putFrame(target, box, radiusX, radiusY, paint.stroke);
  return true;
}
