import type { Raster } from '../formats/picture.js';
import type { Layout } from '../input/layout.js';
import { blockSize, distance, isBlend } from './packed-rows.js';
import { isOnLevel } from './pixel-art.js';

/** Art with so few colours has no smoothed edges, whatever lies beside what. */
const FEW_COLORS: number = 4;
const MOST_COLORS: number = 64;
/** In sRGB values. A smaller step is the shading of a dark or flat photo. */
const LEAST_STEP: number = 8;
/** In sRGB values: how far rounding may move a blend of two colours. */
const BLEND_TOLERANCE: number = 4;
/** The share of the edges that may look smoothed by chance, as shading does. */
const MOST_BLENDED_EDGES: number = 0.15;

/** Pixel art has few colours and hard edges, and fits without shrinking. `rows` sample `rasters`. */
export function isPixelArt(
  rows: readonly Int32Array[],
  rasters: readonly Raster[],
  { across, down }: Layout,
): boolean {
  const found = new Set<number>();
  for (const row of rows) {
    for (const color of row) found.add(color);
    if (found.size > MOST_COLORS) return false;
  }
  const colors = [...found];
  if (colors.some((color: number): boolean => color !== 0 && color >>> 24 < 255)) return false;
  const block = blockSize(rasters);
  const { width, height } = rasters[0];
  if (width / block > across.scaled || height / block > down.scaled) return false;
  // A preview of a panel with 16 levels is pixel art, though its edges are smooth.
  if (colors.length <= FEW_COLORS || block > 1 || colors.every(isGrayLevel)) return true;
  let [edges, blends] = [0, 0];
  for (const row of rows) {
    for (let x = 1; x < row.length; x++) {
      if (row[x] === row[x - 1]) continue;
      edges++;
      const isMixed =
        x + 1 < row.length && isBlend(row[x], row[x - 1], row[x + 1], BLEND_TOLERANCE);
      if (isMixed || distance(row[x], row[x - 1]) < LEAST_STEP) blends++;
    }
  }
  return blends < MOST_BLENDED_EDGES * edges;
}

function isGrayLevel(color: number): boolean {
  return (color & 0xffffff) === (color & 255) * 0x010101 && isOnLevel((color & 255) / 255, 16);
}
