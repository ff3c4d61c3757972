// Crisp lines one pixel wide, between whole pixels of the view. A line lights one pixel for each step
// along its longer axis: the one nearest to the true line. It is always walked towards the larger
// coordinate, so that swapping its ends moves no pixel.
import type { Ink } from './color.js';
import { blendLine, SLOPE_BITS } from './compositor/line.js';
import type { DrawTarget } from './draw-target.js';
import { greater, lesser } from './scan/arithmetic.js';

// A slope rounded up to 21 binary places drifts by less than 1 / (2 * steps) over 1023 steps.
// That is too little to cross a rounding boundary, so the fixed-point walk is exact.
const MOST_FIXED_POINT_STEPS = 1023;

export function drawThinLine(
  target: DrawTarget,
  x0: number,
  y0: number,
  x1: number,
  y1: number,
  ink: Ink,
): void {
  if (y0 === y1) target.fillSpan(y0, lesser(x0, x1), greater(x0, x1) + 1, ink);
  else if (x0 === x1) target.fillBox(x0, lesser(y0, y1), x0 + 1, greater(y0, y1) + 1, ink);
  else if (Math.abs(y1 - y0) > Math.abs(x1 - x0)) walk(target, y0, x0, y1, x1, true, ink);
  else walk(target, x0, y0, x1, y1, false, ink);
}

/** The ends are given along the longer axis, and then aside of it. */
function walk(
  target: DrawTarget,
  along0: number,
  aside0: number,
  along1: number,
  aside1: number,
  isSteep: boolean,
  ink: Ink,
): void {
  const isForwards = along0 < along1;
  const start = isForwards ? along0 : along1;
  const startAside = isForwards ? aside0 : aside1;
  const steps = Math.abs(along1 - along0);
  const rise = Math.abs(aside1 - aside0);
  const way = aside0 < aside1 === isForwards ? 1 : -1;
  const isWhole = isSteep
    ? target.isInClip(aside0, along0) && target.isInClip(aside1, along1)
    : target.isInClip(along0, aside0) && target.isInClip(along1, aside1);
  if (isWhole && steps <= MOST_FIXED_POINT_STEPS) {
    const stride = isSteep ? target.stepY : target.stepX;
    const sideways = way * (isSteep ? target.stepX : target.stepY);
    const slope = (((rise << SLOPE_BITS) + steps - 1) / steps) | 0;
    const index = isSteep ? target.indexOf(startAside, start) : target.indexOf(start, startAside);
    blendLine(target, index, steps, stride, sideways, slope, ink);
    return;
  }
  // This takes a time that only the part within the clip decides.
  const first = greater(start, isSteep ? target.clipTop : target.clipLeft);
  const last = lesser(start + steps, (isSteep ? target.clipBottom : target.clipRight) - 1);
  for (let along = first; along <= last; along++) {
    const aside = startAside + way * Math.floor(((along - start) * rise) / steps + 0.5);
    const x = isSteep ? aside : along;
    const y = isSteep ? along : aside;
    if (target.isInClip(x, y)) target.blendPixel(target.indexOf(x, y), ink, 255);
  }
}
