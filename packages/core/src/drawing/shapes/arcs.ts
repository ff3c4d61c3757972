// Parts of a circle. The centre is in surface pixels, and the stroke lies inside the radius.
import type { DrawTarget } from '../../draw-target.js';
import { checkFinite } from '../../support/checks.js';
import { ellipseCurve, RADIANS_A_DEGREE } from '../curves.js';
import { addCurve, addPoint, closedContour, detailOf, type Point } from '../outline/contour.js';
import { drawOutline } from '../outline/draw-outline.js';
import { isHairline, NO_LIGHT, type Paint } from '../style.js';
import { drawEllipse } from './boxes.js';

/** An `arc` is open. A `sector` is closed through its centre. */
export function drawArc(
  target: DrawTarget,
  kind: 'arc' | 'sector',
  x: number,
  y: number,
  radius: number,
  startAngle: number,
  endAngle: number,
  paint: Paint,
): void {
  const sweep = checkFinite('endAngle', endAngle) - checkFinite('startAngle', startAngle);
  if (radius < 0 || sweep === 0) return;
  if (Math.abs(sweep) >= 360) {
    drawEllipse(target, x, y, radius, radius, paint);
    return;
  }
  const outer = radius + 0.5;
  paint.strokeWidth = isHairline(paint) ? 1 : Math.min(paint.strokeWidth, outer);
  const middle = paint.stroke === NO_LIGHT ? outer : outer - paint.strokeWidth / 2;
  const detail = detailOf(target, paint);
  const start = (startAngle % 360) * RADIANS_A_DEGREE;
  const curve = ellipseCurve(x + 0.5, y + 0.5, middle, middle, start, sweep * RADIANS_A_DEGREE);
  const points: Point[] = [];
  if (kind === 'sector') addPoint(points, x + 0.5, y + 0.5);
  addCurve(points, curve, detail);
  const contour = kind === 'sector' ? closedContour(points) : { points, closed: false };
  drawOutline(target, [contour], [contour], paint, detail);
}
