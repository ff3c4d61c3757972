import type { Raster } from '../formats/picture.js';
import type { Layout } from './layout.js';
import type { Settings } from './options.js';
import { type Rows, resample } from './resample.js';

/**
 * Scales a picture's own lights into `target`, and returns its alpha, from 0 to 1. Pixels that are
 * wholly transparent stay as they are. `rowsOf` turns a raster into light.
 */
export function resampleWithAlpha(
  raster: Raster,
  rowsOf: (raster: Raster) => Rows,
  layout: Layout,
  scaling: Settings['scaling'],
  target: Uint8Array,
): Float32Array {
  const { width, height } = raster;
  const count = layout.across.visible * layout.down.visible;
  const alphaPlane = target.length / count;
  const lights = rowsOf(opaque(raster));
  const line = new Float32Array(width);
  // Each light is weighted by its alpha, so that hidden colours stay out of the edges.
  function row(y: number, plane: number): Float32Array {
    const rgba = raster.rows(y, 1);
    const own = plane < alphaPlane ? lights.row(y, plane) : undefined;
    for (let x = 0; x < width; x++) line[x] = ((own ? own[x] : 1) * rgba[4 * x + 3]) / 255;
    return line;
  }
  const scaled = new Float32Array(target.length + count);
  resample({ width, height, row }, layout, scaling, scaled);
  const alpha = scaled.subarray(target.length);
  for (let index = 0; index < target.length; index++) {
    const share = alpha[index % count];
    if (share > 0) target[index] = Math.round(scaled[index] / share);
  }
  return alpha;
}

function opaque(raster: Raster): Raster {
  function rows(top: number, count: number): Uint8Array {
    const rgba = new Uint8Array(raster.rows(top, count));
    for (let index = 3; index < rgba.length; index += 4) rgba[index] = 255;
    return rgba;
  }
  return { width: raster.width, height: raster.height, rows };
}
