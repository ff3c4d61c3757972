// Pixels as single numbers, for code that compares them: alpha in the top byte, then red,
// green and blue.
import type { Raster } from '../formats/picture.js';

/** One row, in which every clear pixel is 0. */
export function packedRow(raster: Raster, y: number): Int32Array {
  const rgba = raster.rows(y, 1);
  const row = new Int32Array(raster.width);
  for (let x = 0, from = 0; x < row.length; x++, from += 4) {
    const alpha = rgba[from + 3];
    row[x] = alpha && (alpha << 24) | (rgba[from] << 16) | (rgba[from + 1] << 8) | rgba[from + 2];
  }
  return row;
}

/** A frame as rows of at most `side` by `side` pixels, picked evenly and with no smoothing. */
export function pickedRows(raster: Raster, side: number): Int32Array[] {
  const picks = (length: number): number[] => {
    const count = Math.min(side, length);
    return Array.from({ length: count }, (_: unknown, index: number): number =>
      Math.round((index * (length - 1)) / Math.max(1, count - 1)),
    );
  };
  const columns = picks(raster.width);
  return picks(raster.height).map((y: number): Int32Array => {
    const row = packedRow(raster, y);
    return new Int32Array(columns.map((x: number): number => row[x]));
  });
}

/** The largest difference in any channel, alpha included. */
export function distance(one: number, other: number): number {
  let most = 0;
  for (let shift = 0; shift < 32 && one !== other; shift += 8) {
    most = Math.max(most, Math.abs(((one >> shift) & 255) - ((other >> shift) & 255)));
  }
  return most;
}

/** Red, green and blue. */
export function channelsOf(color: number): [number, number, number] {
  return [(color >> 16) & 255, (color >> 8) & 255, color & 255];
}

/** Whether a colour is a mix of two others, with all channels in one proportion. */
export function isBlend(color: number, one: number, other: number, tolerance: number): boolean {
  const share = distance(color, one) / distance(one, other);
  for (let shift = 0; shift < 32; shift += 8) {
    const [from, to] = [(one >> shift) & 255, (other >> shift) & 255];
    if (Math.abs(from + share * (to - from) - ((color >> shift) & 255)) > tolerance) return false;
  }
  return share < 1;
}

/** The colour that occurs most often, or 0 if there are none. */
export function commonest(colors: readonly number[]): number {
  // Sorting is much quicker than counting in a map.
  const sorted = new Int32Array(colors).sort();
  let [best, most] = [0, 0];
  for (let start = 0, end = 0; start < sorted.length; start = end) {
    while (sorted[end] === sorted[start]) end++;
    if (end - start > most) [best, most] = [sorted[start], end - start];
  }
  return best;
}

/** The side of the squares that frames are made of: more than 1 if they were saved enlarged. */
export function blockSize(frames: readonly Raster[]): number {
  const { width, height } = frames[0];
  let size = commonDivisor(width, height);
  for (const frame of frames) {
    let above: Int32Array | undefined;
    for (let y = 0; y < height && size > 1; y++) {
      const row = packedRow(frame, y);
      for (let x = 0; x < width; x++) {
        if (x > 0 && row[x] !== row[x - 1]) size = commonDivisor(size, x);
        if (above && row[x] !== above[x]) size = commonDivisor(size, y);
      }
      above = row;
    }
  }
  return size;
}

function commonDivisor(one: number, other: number): number {
  return other === 0 ? one : commonDivisor(other, one % other);
}
