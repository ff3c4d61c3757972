import type { Size } from '../formats/picture.js';
import type { Axis, Layout } from './layout.js';
import type { Settings } from './options.js';

/**
 * A picture's rows, plane by plane. They are asked for from the top down, stepping back by one at
 * most.
 */
export interface Rows extends Size {
  row(y: number, plane: number): Uint8Array | Float32Array;
}

/** The source pixels that make one scaled pixel. The weights sum to 1. */
interface Taps {
  readonly first: number;
  readonly weights: readonly number[];
}

/** Scales the visible part of a picture into `target`, whose length tells how many planes it has. */
export function resample(
  source: Rows,
  layout: Layout,
  scaling: Settings['scaling'],
  target: Uint8Array | Float32Array,
): void {
  const columns = tapsOf(layout.across, source.width, scaling);
  const rows = tapsOf(layout.down, source.height, scaling);
  const count = columns.length * rows.length;
  const isSameSize = isWhole(layout.across, source.width) && isWhole(layout.down, source.height);
  const rounding = target instanceof Uint8Array ? 0.5 : 0;
  const planes = Array.from(
    { length: target.length / count },
    () => new Float64Array(source.width),
  );
  for (let y = 0; y < rows.length; y++) {
    if (isSameSize) {
      for (let plane = 0; plane < planes.length; plane++) {
        target.set(source.row(y, plane), plane * count + y * source.width);
      }
      continue;
    }
    mixRows(source, rows[y], planes);
    for (let plane = 0; plane < planes.length; plane++) {
      const mixed = planes[plane];
      const start = plane * count + y * columns.length;
      for (let x = 0; x < columns.length; x++) {
        const { first, weights } = columns[x];
        let value = rounding;
        for (let tap = 0; tap < weights.length; tap++) value += mixed[first + tap] * weights[tap];
        target[start + x] = value;
      }
    }
  }
}

function isWhole({ scaled, visible }: Axis, sourceLength: number): boolean {
  return scaled === sourceLength && visible === sourceLength;
}

function mixRows(source: Rows, { first, weights }: Taps, planes: readonly Float64Array[]): void {
  for (const mixed of planes) mixed.fill(0);
  for (let tap = 0; tap < weights.length; tap++) {
    const weight = weights[tap];
    for (let plane = 0; plane < planes.length; plane++) {
      const mixed = planes[plane];
      const row = source.row(first + tap, plane);
      for (let x = 0; x < mixed.length; x++) mixed[x] += row[x] * weight;
    }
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
