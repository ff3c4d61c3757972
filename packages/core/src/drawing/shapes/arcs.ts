// Parts of a circle. The centre is in surface pixels, and the stroke lies inside the radius.
import type { DrawTarget } from '../../draw-target.js';
import { checkFinite } from '../../support/checks.js';
import { Angles } from '../angles.js';
import { startOutline } from '../outline.js';
import { lesser } from '../scan/arithmetic.js';
import { AREA, LINE } from '../scan/layout.js';
import { isHairline, NO_INK, type Paint } from '../style.js';
import { Wedge } from '../wedge.js';
import { drawEllipse } from './boxes.js';

const angles: Angles = new Angles();
const capAngles: Angles = new Angles();
const wedge: Wedge = new Wedge();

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
  angles.set(startAngle, endAngle);
  const { fill, stroke } = paint;
  const isThin = stroke !== NO_INK && isHairline(paint);
  // Whether it is just what two straight cuts leave of a circle.
  const isCut = kind === 'arc' ? isThin || paint.cap === 'butt' : stroke === NO_INK;
  if (isCut && !paint.dash && !paint.antialias) {
    wedge.aim(angles, isThin);
    drawEllipse(target, x, y, radius, radius, paint, wedge);
    return;
  }
  const outer = radius + 0.5;
  const width = stroke === NO_INK ? 0 : isThin ? 1 : lesser(paint.strokeWidth, outer);
  const outline = startOutline(paint);
  if (kind === 'arc' && !paint.dash && paint.cap !== 'square') {
    // Its outer side, a cap, its inner side, and the other cap.
    outline.setRoles(AREA);
    for (let side = 0; side < 2; side++, angles.reverse()) {
      const reach = side === 0 ? outer : outer - width;
      outline.arc(x + 0.5, y + 0.5, reach, reach, angles);
      if (paint.cap === 'butt') continue;
      const middle = outer - width / 2;
      const capX = x + 0.5 + middle * angles.toCosine;
      const capY = y + 0.5 + middle * angles.toSine;
      outline.arc(
        capX,
        capY,
        width / 2,
        width / 2,
        capAngles.setToCap(angles, side === 0 ? 1 : -1),
      );
    }
  } else {
    if (stroke !== NO_INK) outline.setStroke(paint, width);
    outline.setRoles((fill === NO_INK ? 0 : AREA) | (stroke === NO_INK ? 0 : LINE));
    if (kind === 'sector') outline.lineTo(x + 0.5, y + 0.5);
    outline.arc(x + 0.5, y + 0.5, outer - width / 2, outer - width / 2, angles);
    if (kind === 'sector') outline.close();
  }
  outline.draw(target, paint.blend, fill, stroke);
}
