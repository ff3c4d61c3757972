// Parts of a circle. The centre is in surface pixels, and the stroke lies inside the radius.
import type { DrawTarget } from '../../draw-target.js';
import { checkFinite } from '../../support/checks.js';
import { type Angles, reverseAngles, setAngles, setCapAngles } from '../angles.js';
import { type Outline, startOutline } from '../outline.js';
import { lesser } from '../scan/arithmetic.js';
import { AREA, LINE } from '../scan/layout.js';
import { isBlank, isHairline, NO_INK, type Paint } from '../style.js';
import { Wedge } from '../wedge.js';
import { drawEllipse } from './boxes.js';

// Filled in afresh for each arc, so that it allocates nothing.
const angles: Angles = { fromX: 1, fromY: 0, toX: 1, toY: 0, sweep: 0 };
const capAngles: Angles = { ...angles };
let wedge: Wedge | undefined;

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
  if (radius < 0 || sweep === 0 || isBlank(paint)) return;
  if (Math.abs(sweep) >= 360) {
    drawEllipse(target, x, y, radius, radius, paint);
    return;
  }
  setAngles(angles, startAngle, endAngle);
  const { fill, stroke } = paint;
  const isThin = stroke !== NO_INK && isHairline(paint);
  // Whether it is just what two straight cuts leave of a circle.
  const isCut = kind === 'arc' ? isThin || paint.cap === 'butt' : stroke === NO_INK;
  if (isCut && !paint.dash && !paint.antialias) {
    wedge ??= new Wedge();
    wedge.setAngles(angles, isThin);
    drawEllipse(target, x, y, radius, radius, paint, wedge);
    return;
  }
  const outer = radius + 0.5;
  const width = stroke === NO_INK ? 0 : isThin ? 1 : lesser(paint.strokeWidth, outer);
  const outline = startOutline(paint);
  if (kind === 'arc' && !paint.dash && paint.cap !== 'square') {
    outline.setRoles(AREA);
    addSideAndCap(outline, x + 0.5, y + 0.5, outer - width / 2, width / 2, 1, paint);
    reverseAngles(angles);
    addSideAndCap(outline, x + 0.5, y + 0.5, outer - width / 2, width / 2, -1, paint);
  } else {
    if (stroke !== NO_INK) outline.setStroke(paint, width);
    outline.setRoles((fill === NO_INK ? 0 : AREA) | (stroke === NO_INK ? 0 : LINE));
    if (kind === 'sector') outline.lineTo(x + 0.5, y + 0.5);
    outline.arc(x + 0.5, y + 0.5, outer - width / 2, outer - width / 2, angles);
    if (kind === 'sector') outline.close();
  }
  outline.draw(target, paint.blend, fill, stroke);
}

/** Adds the outer (1) or inner (-1) side of a stroke along the arc, and the cap at its end. */
function addSideAndCap(
  outline: Outline,
  x: number,
  y: number,
  radius: number,
  halfWidth: number,
  side: number,
  { cap }: Paint,
): void {
  outline.arc(x, y, radius + side * halfWidth, radius + side * halfWidth, angles);
  if (cap === 'butt') return;
  setCapAngles(capAngles, angles, side);
  outline.arc(x + radius * angles.toX, y + radius * angles.toY, halfWidth, halfWidth, capAngles);
}
