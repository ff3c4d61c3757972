import type { Ink } from '../color.js';
import type { Compositor } from './compositor.js';

/** The binary places of a slope. */
export const SLOPE_BITS: number = 21;

/** Blends a pixel, and one for each step of `stride` that follows, drifting by `sideways`. */
export function blendLine(
  target: Compositor,
  start: number,
  steps: number,
  stride: number,
  sideways: number,
  slope: number,
  ink: Ink,
): void {
  const { pixels, size, end } = target.planes;
  for (let origin = start | 0; origin < end; origin += size, ink >>= 8) {
    let first = origin;
    // Starting at half a pixel rounds the drift to the nearest.
    let firstDrift = 1 << (SLOPE_BITS - 1);
    if (target.replaces !== true) {
      for (let left = steps | 0; left >= 0; left--, first += stride, firstDrift += slope) {
        const at = (first + Math.imul(firstDrift >> SLOPE_BITS, sideways | 0)) | 0;
        pixels[at] = target.blendedPixel(pixels[at], ink, 255);
      }
      continue;
    }
    // From both ends, until they meet or overlap.
    let last = (origin + Math.imul(steps | 0, stride | 0)) | 0;
    let lastDrift = (firstDrift + Math.imul(steps | 0, slope | 0)) | 0;
    for (let left = steps | 0; left >= 0; left = (left - 2) | 0) {
      pixels[(first + Math.imul(firstDrift >> SLOPE_BITS, sideways | 0)) | 0] = ink & 255;
      pixels[(last + Math.imul(lastDrift >> SLOPE_BITS, sideways | 0)) | 0] = ink & 255;
      first = (first + stride) | 0;
      last = (last - stride) | 0;
      firstDrift = (firstDrift + slope) | 0;
      lastDrift = (lastDrift - slope) | 0;
    }
  }
}
