import type { Surface } from '@oledkit/core';
import { bandHeightOf, type Raster } from '../formats/picture.js';
import type { Settings } from './options.js';
import { srgbLuminance } from './srgb.js';

/** The encoded values that become black and white. */
export type ToneRange = readonly [black: number, white: number];

/** The range that changes nothing. */
export const FULL_RANGE: ToneRange = [0, 255];
/** The share of pixels left out at each end, so that a glint or a speck does not set the range. */
const OUTLIER_SHARE: number = 0.005;
/** A narrower range is a flat picture with noise, which stretching would only bring out. */
const NARROWEST_RANGE: number = 8;

/** How much ink has each of the 256 encoded values. */
export class Histogram {
  readonly #weights: Float64Array = new Float64Array(256);
  /** Whether some ground shows through. */
  hasGround: boolean = false;

  add(value: number, weight: number): void {
    this.#weights[value] += weight;
  }

  /** Counts each pixel's luminance, or with `color` each of its channels. */
  addRaster(raster: Raster, color: boolean): this {
    const weights = this.#weights;
    const bandHeight = bandHeightOf(raster);
    let leastAlpha = 255;
    for (let top = 0; top < raster.height; top += bandHeight) {
      const rgba = raster.rows(top, Math.min(bandHeight, raster.height - top));
      for (let index = 0; index < rgba.length; index += 4) {
        const alpha = rgba[index + 3];
        if (alpha < leastAlpha) leastAlpha = alpha;
        if (!color) weights[srgbLuminance(rgba[index], rgba[index + 1], rgba[index + 2])] += alpha;
        else for (let channel = 0; channel < 3; channel++) weights[rgba[index + channel]] += alpha;
      }
    }
    this.hasGround ||= leastAlpha < 128;
    return this;
  }

  get total(): number {
    return this.#weights.reduce((sum: number, weight: number): number => sum + weight);
  }

  /** The value up to which lies this share of the ink. */
  valueAt(share: number): number {
    let left = this.total * share;
    const value = this.#weights.findIndex((weight: number): boolean => {
      left -= weight;
      return left <= 0;
    });
    return value < 0 ? 255 : value;
  }

  /** The range to stretch, which for a flat picture is the full one. */
  range(): ToneRange {
    const [black, white] = [this.valueAt(OUTLIER_SHARE), this.valueAt(1 - OUTLIER_SHARE)];
    return white - black < NARROWEST_RANGE ? FULL_RANGE : [black, white];
  }
}

/**
 * Brightness and contrast as in CSS, on an encoded value from 0 to 1. The result may pass either
 * end.
 */
export function adjusted(value: number, { brightness, contrast }: Settings): number {
  return (Math.min(1, value * brightness) - 0.5) * contrast + 0.5;
}

/**
 * Applies levels, brightness and contrast to the encoded values. In 8-bit light, the shadows of a
 * dark photo would already have merged into a few steps.
 */
export function adjustTones(raster: Raster, settings: Settings, range: ToneRange): Raster {
  const { brightness, contrast, color, threshold } = settings;
  // Levels and a threshold speak of luminance, so the channels of a gray result are joined first.
  const joinsChannels = !color && (range !== FULL_RANGE || threshold !== undefined);
  if (!joinsChannels && range === FULL_RANGE && brightness === 1 && contrast === 1) return raster;
  const [black, white] = range;
  const curve = Uint8ClampedArray.from(
    { length: 256 },
    (_: unknown, value: number): number =>
      255 * adjusted(Math.max(0, (value - black) / (white - black)), settings),
  );
  const rows = (top: number, count: number): Uint8Array => {
    const rgba = new Uint8Array(raster.rows(top, count));
    if (joinsChannels) curveLuminance(rgba, curve);
    else curveChannels(rgba, curve);
    return rgba;
  };
  return { width: raster.width, height: raster.height, rows };
}

function curveLuminance(rgba: Uint8Array, curve: Uint8ClampedArray): void {
  for (let index = 0; index < rgba.length; index += 4) {
    const gray = curve[srgbLuminance(rgba[index], rgba[index + 1], rgba[index + 2])];
    rgba[index] = rgba[index + 1] = rgba[index + 2] = gray;
  }
}

function curveChannels(rgba: Uint8Array, curve: Uint8ClampedArray): void {
  for (let index = 0; index < rgba.length; index++) {
    if ((index & 3) !== 3) rgba[index] = curve[rgba[index]];
  }
}

/** An unsharp mask, on the square root of light so that shadows and highlights gain alike. */
export function sharpen({ width, height, pixels }: Surface, amount: number): void {
  for (let start = 0; start < pixels.length; start += width * height) {
    sharpenPlane(pixels.subarray(start, start + width * height), width, height, amount);
  }
}

function sharpenPlane(pixels: Uint8Array, width: number, height: number, amount: number): void {
  const roots = Float32Array.from(pixels, Math.sqrt);
  const blurredAcross = (x: number, y: number): number =>
    roots[y * width + Math.max(0, x - 1)] +
    roots[y * width + x] * 2 +
    roots[y * width + Math.min(width - 1, x + 1)];
  for (let y = 0; y < height; y++) {
    const above = Math.max(0, y - 1);
    const below = Math.min(height - 1, y + 1);
    for (let x = 0; x < width; x++) {
      const blurred =
        (blurredAcross(x, above) + blurredAcross(x, y) * 2 + blurredAcross(x, below)) / 16;
      const root = roots[y * width + x];
      const sharpened = Math.max(0, root + (root - blurred) * amount);
      pixels[y * width + x] = Math.min(255, Math.round(sharpened ** 2));
    }
  }
}
