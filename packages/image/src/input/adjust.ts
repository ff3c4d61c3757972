import type { Surface } from '@oledkit/core';
import { bandHeightOf, type Raster } from '../formats/picture.js';
import type { Settings } from './options.js';

/** The range of a picture's ink, in the file's own encoded values. */
export interface Tones {
  readonly darkest: number;
  readonly lightest: number;
  /** Whether the picture has both some ink and some ground that shows through. */
  readonly isCutOut: boolean;
}

/** The share of pixels left out at each end, so that a glint or a speck does not set the range. */
const OUTLIER_SHARE: number = 0.005;
/** A narrower range is a flat picture with noise, which stretching would only bring out. */
const NARROWEST_RANGE: number = 8;

export function tonesOf(raster: Raster): Tones {
  const histogram = new Float64Array(256);
  const bandHeight = bandHeightOf(raster);
  let ink = 0;
  let leastAlpha = 255;
  for (let top = 0; top < raster.height; top += bandHeight) {
    const rgba = raster.rows(top, Math.min(bandHeight, raster.height - top));
    for (let index = 0; index < rgba.length; index += 4) {
      // The weights of Rec. 709, in 256ths.
      const luma = (54 * rgba[index] + 183 * rgba[index + 1] + 19 * rgba[index + 2] + 128) >> 8;
      const alpha = rgba[index + 3];
      histogram[luma] += alpha;
      ink += alpha;
      if (alpha < leastAlpha) leastAlpha = alpha;
    }
  }
  const toneAt = (share: number): number => {
    let below = 0;
    return histogram.findIndex((weight: number): boolean => {
      below += weight;
      return below >= ink * share;
    });
  };
  return {
    darkest: toneAt(OUTLIER_SHARE),
    lightest: toneAt(1 - OUTLIER_SHARE),
    isCutOut: ink > 0 && leastAlpha < 128,
  };
}

/**
 * Applies levels, brightness and contrast to the encoded values. In 8-bit light, the shadows of a
 * dark photo would already have merged into a few steps.
 */
export function adjustTones(raster: Raster, settings: Settings): Raster {
  const { autoLevels, brightness, contrast } = settings;
  if (!autoLevels && brightness === 1 && contrast === 1) return raster;
  const [black, white] = autoLevels ? rangeToStretch(raster) : [0, 255];
  const curve = Uint8ClampedArray.from({ length: 256 }, (_: unknown, value: number): number => {
    const leveled = Math.max(0, (value - black) / (white - black));
    return 255 * ((Math.min(1, leveled * brightness) - 0.5) * contrast + 0.5);
  });
  const rows = (top: number, count: number): Uint8Array => {
    const rgba = new Uint8Array(raster.rows(top, count));
    for (let index = 0; index < rgba.length; index++) {
      if ((index & 3) !== 3) rgba[index] = curve[rgba[index]];
    }
    return rgba;
  };
  return { width: raster.width, height: raster.height, rows };
}

function rangeToStretch(raster: Raster): [number, number] {
  const { darkest, lightest } = tonesOf(raster);
  return lightest - darkest < NARROWEST_RANGE ? [0, 255] : [darkest, lightest];
}

/** An unsharp mask, on the square root of light so that shadows and highlights gain alike. */
export function sharpen({ width, height, pixels }: Surface, amount: number): void {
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
