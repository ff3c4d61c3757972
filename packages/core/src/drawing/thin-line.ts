// Crisp lines one pixel wide, between whole surface pixels. A line lights one pixel for each step
// along its longer axis: the one nearest to the true line. It is always walked towards the larger
// coordinate, so that swapping its ends moves no pixel.
import type { DrawTarget, Plane } from '../draw-target.js';
import { type Blend, blendPixel, fillBox, isInClip, plot } from './blitter.js';
import { type Ink, lightOn } from './color.js';

// A slope rounded up to 21 binary places drifts by less than 1 / (2 * steps) over 1023 steps.
// That is too little to cross a rounding boundary, so the fixed-point walk is exact.
const SLOPE_BITS = 21;
const MOST_FIXED_POINT_STEPS = 1023;

export function drawThinLine(
  target: DrawTarget,
  x0: number,
  y0: number,
  x1: number,
  y1: number,
  ink: Ink,
  blend: Blend,
): void {
  if (!isInClip(target, x0, y0) || !isInClip(target, x1, y1)) {
    drawClipped(target, x0, y0, x1, y1, ink, blend);
    return;
  }
  const { width } = target;
  const dx = (x1 - x0) | 0;
  const dy = (y1 - y0) | 0;
  // A branch on a line's direction would be guessed wrong half the time, so these are masks of -1 or 0.
  const across = (dx ^ (dx >> 31)) - (dx >> 31);
  const down = (dy ^ (dy >> 31)) - (dy >> 31);
  const ifSteep = (across - down) >> 31;
  const ifBackwards = ((dy & ifSteep) | (dx & ~ifSteep)) >> 31;
  const ifRising = (dx ^ dy) >> 31;
  const steps = (down & ifSteep) | (across & ~ifSteep);
  if (steps > MOST_FIXED_POINT_STEPS) {
    drawClipped(target, x0, y0, x1, y1, ink, blend);
    return;
  }
  const start = (Math.imul(y0 + (dy & ifBackwards), width) + x0 + (dx & ifBackwards)) | 0;
  const stride = 1 + ((width - 1) & ifSteep);
  const sideways = ((width + 1 - stride) ^ ifRising) - ifRising;
  const slope = ((((across + down - steps) << SLOPE_BITS) + steps - 1) / (steps || 1)) | 0;
  for (let plane: Plane = target; plane; plane = plane.next) {
    walk(plane.pixels, start, stride, sideways, steps, slope, lightOn(plane, ink), blend);
  }
}

function walk(
  pixels: Uint8Array,
  start: number,
  stride: number,
  sideways: number,
  steps: number,
  slope: number,
  light: number,
  blend: Blend,
): void {
  const end = (start + Math.imul(steps, stride)) | 0;
  let drift = 1 << (SLOPE_BITS - 1);
  if (blend === 'over') {
    for (let index = start; index <= end; index = (index + stride) | 0) {
      pixels[(index + Math.imul(drift >> SLOPE_BITS, sideways)) | 0] = light;
      drift = (drift + slope) | 0;
    }
    return;
  }
  for (let index = start; index <= end; index += stride, drift = (drift + slope) | 0) {
    blendPixel(pixels, index + (drift >> SLOPE_BITS) * sideways, light, 255, blend);
  }
}

/** Takes a time that only the part within the clip decides. */
function drawClipped(
  plane: DrawTarget,
  x0: number,
  y0: number,
  x1: number,
  y1: number,
  ink: Ink,
  blend: Blend,
): void {
  const steep = Math.abs(y1 - y0) > Math.abs(x1 - x0);
  if (steep ? y1 < y0 : x1 < x0) {
    drawClipped(plane, x1, y1, x0, y0, ink, blend);
    return;
  }
  if (plane.next) drawClipped(plane.next, x0, y0, x1, y1, ink, blend);
  const light = lightOn(plane, ink);
  if (x0 === x1 || y0 === y1) {
    fillBox(plane, x0, y0, x1 + 1, y1 + 1, light, blend);
    return;
  }
  const start = steep ? y0 : x0;
  const steps = steep ? y1 - y0 : x1 - x0;
  const rise = steep ? x1 - x0 : y1 - y0;
  const first = Math.max(start, steep ? plane.clipTop : plane.clipLeft);
  const last = Math.min(start + steps, (steep ? plane.clipBottom : plane.clipRight) - 1);
  for (let along = first; along <= last; along++) {
    const aside = Math.sign(rise) * Math.floor(((along - start) * Math.abs(rise)) / steps + 0.5);
    plot(plane, steep ? x0 + aside : along, steep ? along : y0 + aside, light, 255, blend);
  }
}
