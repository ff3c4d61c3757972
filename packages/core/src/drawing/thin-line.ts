// Crisp lines one pixel wide, between whole surface pixels. A line lights one pixel for each step
// along its longer axis: the one nearest to the true line. It is always walked towards the larger
// coordinate, so that swapping its ends moves no pixel.
import type { DrawTarget } from '../draw-target.js';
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
  const across = Math.abs(x1 - x0);
  const down = Math.abs(y1 - y0);
  const steps = Math.max(across, down);
  if (steps > MOST_FIXED_POINT_STEPS || !isInClip(target, x0, y0) || !isInClip(target, x1, y1)) {
    drawClipped(target, x0, y0, x1, y1, ink, blend);
    return;
  }
  const { width } = target;
  const steep = down > across;
  const forwards = steep ? y1 > y0 : x1 > x0;
  const start = forwards ? y0 * width + x0 : y1 * width + x1;
  const stride = steep ? width : 1;
  const sideways = (steep ? 1 : width) * (x1 > x0 === y1 > y0 ? 1 : -1);
  const slope = Math.ceil((Math.min(across, down) << SLOPE_BITS) / Math.max(steps, 1));
  walk(
    target.pixels,
    start | 0,
    stride,
    sideways,
    steps | 0,
    slope | 0,
    lightOn(target, ink),
    blend,
  );
  if (target.next) drawThinLine(target.next, x0, y0, x1, y1, ink, blend);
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
