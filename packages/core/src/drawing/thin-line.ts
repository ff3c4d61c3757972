// Crisp lines one pixel wide, between whole surface pixels. A line lights one pixel for each step
// along its longer axis: the one nearest to the true line. It is always walked towards the larger
// coordinate, so that swapping its ends moves no pixel.
import type { DrawTarget } from '../draw-target.js';
import { type Blend, blendPixel, fillBox, isInClip } from './blitter.js';
import { type Box, clipOf } from './coordinates.js';

/** Hears one pixel of a line, and how far along it lies, from 0 to 1. */
export type PixelVisitor = (x: number, y: number, share: number) => void;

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
  light: number,
  blend: Blend,
): void {
  const across = Math.abs(x1 - x0);
  const down = Math.abs(y1 - y0);
  const steps = Math.max(across, down);
  if (steps > MOST_FIXED_POINT_STEPS || !isInClip(target, x0, y0) || !isInClip(target, x1, y1)) {
    drawClipped(target, x0, y0, x1, y1, light, blend);
    return;
  }
  const { pixels, width } = target;
  const steep = down > across;
  const forwards = steep ? y1 > y0 : x1 > x0;
  const start = forwards ? y0 * width + x0 : y1 * width + x1;
  const stride = steep ? width : 1;
  const sideways = (steep ? 1 : width) * (x1 > x0 === y1 > y0 ? 1 : -1);
  const slope = Math.ceil((Math.min(across, down) << SLOPE_BITS) / Math.max(steps, 1));
  walk(pixels, start | 0, stride, sideways, steps | 0, slope | 0, light, blend);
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

function drawClipped(
  target: DrawTarget,
  x0: number,
  y0: number,
  x1: number,
  y1: number,
  light: number,
  blend: Blend,
): void {
  if (x0 === x1 || y0 === y1) {
    const right = Math.max(x0, x1) + 1;
    fillBox(target, Math.min(x0, x1), Math.min(y0, y1), right, Math.max(y0, y1) + 1, light, blend);
    return;
  }
  const { pixels, width } = target;
  visitLine(clipOf(target), x0, y0, x1, y1, (x: number, y: number): void =>
    blendPixel(pixels, (y * width + x) | 0, light, 255, blend),
  );
}

/** Visits the pixels of a line that lie in `view`, in a time that only they decide. */
export function visitLine(
  view: Box,
  x0: number,
  y0: number,
  x1: number,
  y1: number,
  visit: PixelVisitor,
): void {
  const steep = Math.abs(y1 - y0) > Math.abs(x1 - x0);
  const length = steep ? y1 - y0 : x1 - x0;
  const steps = Math.max(1, Math.abs(length));
  const [startX, startY, endX, endY] = length < 0 ? [x1, y1, x0, y0] : [x0, y0, x1, y1];
  const start = steep ? startY : startX;
  const rise = steep ? endX - startX : endY - startY;
  const first = Math.max(start, steep ? view.top : view.left);
  const last = Math.min(start + Math.abs(length), (steep ? view.bottom : view.right) - 1);
  for (let along = first; along <= last; along++) {
    const step = along - start;
    const aside = Math.sign(rise) * Math.floor((step * Math.abs(rise)) / steps + 0.5);
    const x = steep ? startX + aside : along;
    const y = steep ? along : startY + aside;
    if (x >= view.left && x < view.right && y >= view.top && y < view.bottom) {
      visit(x, y, length < 0 ? 1 - step / steps : step / steps);
    }
  }
}
