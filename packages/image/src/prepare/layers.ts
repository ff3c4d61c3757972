import { decodeSrgb, encodeSrgb } from '@oledkit/core/internal';
import { bandHeightOf, type Raster, type Size } from '../formats/picture.js';
import type { Layout } from '../input/layout.js';
import type { Settings } from '../input/options.js';
import { resample } from '../input/resample.js';

/** A picture while it is worked on. Every value runs from 0 to 1, and `planes` are sRGB-encoded. */
export interface Layers extends Size {
  /** Gray alone, or red, green and blue. They are not multiplied by alpha. */
  readonly planes: readonly Float32Array[];
  readonly alpha: Float32Array;
  /** How much of each pixel hides what is under the picture, where that is more than `alpha`. */
  readonly silhouette?: Float32Array;
}

/** Scales the visible part of a raster into red, green, blue and alpha. */
export function scaledLayers(
  raster: Raster,
  layout: Layout,
  scaling: Settings['scaling'],
  { gamma, alphaAsLight }: Settings,
): Layers {
  const values = Float32Array.from({ length: 256 }, (_: unknown, value: number): number => {
    if (alphaAsLight) return 1;
    return gamma === 'srgb' ? value / 255 : encodeSrgb((value / 255) ** gamma);
  });
  const line = new Float32Array(raster.width);
  let band: ArrayLike<number> = [];
  let [top, count] = [0, 0];
  const row = (y: number, plane: number): Float32Array => {
    if (y < top || y >= top + count) {
      top = Math.max(0, y - 1);
      count = Math.min(bandHeightOf(raster), raster.height - top);
      band = raster.rows(top, count);
    }
    const rgba = band;
    for (let x = 0, from = 4 * (y - top) * line.length; x < line.length; x++, from += 4) {
      line[x] = ((plane < 3 ? values[rgba[from + plane]] : 1) * rgba[from + 3]) / 255;
    }
    return line;
  };
  const [width, height] = [layout.across.visible, layout.down.visible];
  const all = new Float32Array(4 * width * height);
  resample({ width: raster.width, height: raster.height, row }, layout, scaling, all);
  const [red, green, blue, alpha] = [0, 1, 2, 3].map(
    (plane: number): Float32Array =>
      all.subarray(plane * width * height, (plane + 1) * width * height),
  );
  for (const plane of [red, green, blue]) {
    for (let index = 0; index < alpha.length; index++) plane[index] /= alpha[index] || 1;
  }
  return { width, height, planes: [red, green, blue], alpha };
}

/** The encoded gray that is as bright as each pixel. */
export function luminancePlane({ planes: [red, green, blue] }: Layers): Float32Array {
  return red.map((value: number, index: number): number =>
    grayOf(value, green[index], blue[index]),
  );
}

/** The same picture in one gray plane. */
export function inGray(layers: Layers): Layers {
  return { ...layers, planes: [luminancePlane(layers)] };
}

/** The encoded gray that is as bright as an encoded colour, by the weights of Rec. 709. */
export function grayOf(red: number, green: number, blue: number): number {
  if (red === green && green === blue) return red;
  return encodeSrgb(
    0.2126 * decodeSrgb(red) + 0.7152 * decodeSrgb(green) + 0.0722 * decodeSrgb(blue),
  );
}

/** Keeps a value from 0 to 1. */
export function clamp(value: number): number {
  return Math.min(1, Math.max(0, value));
}
