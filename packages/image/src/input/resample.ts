import { Surface } from '@oledkit/core';
import type { Size } from '../formats/picture.js';
import type { Axis, Layout } from './layout.js';
import type { Settings } from './options.js';

/** Rows of linear light. They are asked for from the top down, stepping back by one at most. */
export interface LightRows extends Size {
  row(y: number): Uint8Array;
}

/** The source pixels that make one scaled pixel. The weights sum to 1. */
interface Taps {
  readonly first: number;
  readonly weights: readonly number[];
}

/** Scales the visible part of a picture, holding one source row at a time. */
export function resample(source: LightRows, layout: Layout, scaling: Settings['scaling']): Surface {
  const columns = tapsOf(layout.across, source.width, scaling);
  const rows = tapsOf(layout.down, source.height, scaling);
  const result = new Surface(columns.length, rows.length);
  const mixed = new Float64Array(source.width);
  for (let y = 0; y < rows.length; y++) {
    mixRows(source, rows[y], mixed);
    for (let x = 0; x < columns.length; x++) {
      const { first, weights } = columns[x];
      let light = 0.5;
      for (let tap = 0; tap < weights.length; tap++) light += mixed[first + tap] * weights[tap];
      result.pixels[y * columns.length + x] = light;
    }
  }
  return result;
}

function mixRows(source: LightRows, { first, weights }: Taps, mixed: Float64Array): void {
  mixed.fill(0);
  for (let tap = 0; tap < weights.length; tap++) {
    const row = source.row(first + tap);
    const weight = weights[tap];
    for (let x = 0; x < mixed.length; x++) mixed[x] += row[x] * weight;
  }
}

/**
 * A scaled pixel is the mean of a box about its centre. Shrinking, the boxes tile the source, which
 * keeps its mean light. Enlarging, a box is one source pixel wide, which interpolates linearly.
 */
function tapsOf(axis: Axis, sourceLength: number, scaling: Settings['scaling']): Taps[] {
  const reach = Math.max(1, sourceLength / axis.scaled) / 2;
  return Array.from({ length: axis.visible }, (_: unknown, index: number): Taps => {
    const center = ((axis.cropped + index + 0.5) * sourceLength) / axis.scaled;
    if (scaling === 'nearest') return { first: Math.floor(center), weights: [1] };
    const start = Math.max(0, center - reach);
    const end = Math.min(sourceLength, center + reach);
    const weights: number[] = [];
    for (let pixel = Math.floor(start); pixel < end; pixel++) {
      weights.push((Math.min(end, pixel + 1) - Math.max(start, pixel)) / (end - start));
    }
    return { first: Math.floor(start), weights };
  });
}
