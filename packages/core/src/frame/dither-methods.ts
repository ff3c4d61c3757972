import { fromBase64 } from '../support/base64.js';
import { BLUE_NOISE } from './blue-noise.generated.js';
import { TILE_SIZE } from './kernels.js';
import { LEAST_RGB565_OFFSET, MOST_RGB565_OFFSET } from './rgb565.js';

/**
 * How light between two levels is shown. `none` takes the nearest level. `bayer` and `blue-noise`
 * are fixed patterns, so a small change stays small. The other three diffuse errors, which suits a
 * still photo best.
 */
export type DitherMethod =
  | 'none'
  | 'bayer'
  | 'blue-noise'
  | 'floyd-steinberg'
  | 'atkinson'
  | 'sierra';

export const DITHER_METHODS: readonly DitherMethod[] = [
  'none',
  'bayer',
  'blue-noise',
  'floyd-steinberg',
  'atkinson',
  'sierra',
];

/** The shares of a pixel's error, in 32nds. */
export interface Diffusion {
  /** Two to its right, five in the next row from two to the left, and three in the row after. */
  readonly weights: readonly number[];
  /** Whether any share goes further than to a neighbour. */
  readonly wide: boolean;
}

export const DIFFUSIONS: Readonly<Partial<Record<DitherMethod, Diffusion>>> = {
  'floyd-steinberg': { weights: [14, 0, 0, 6, 10, 2, 0, 0, 0, 0], wide: false },
  // It drops a quarter of each error on purpose, for contrast.
  atkinson: { weights: [4, 4, 0, 4, 4, 4, 0, 0, 4, 0], wide: true },
  sierra: { weights: [5, 3, 2, 4, 5, 4, 2, 2, 3, 2], wide: true },
};

type Pattern = 'none' | 'bayer' | 'blue-noise';

const tiles: Record<Pattern, Record<number, Uint8Array>> = {
  none: {},
  bayer: {},
  'blue-noise': {},
};

/** The 8x8 matrix: the bits of x ^ y and of y, interleaved and reversed. */
function bayerOffset(x: number, y: number): number {
  let rank = 0;
  for (let bit = 0; bit < 3; bit++) {
    rank = (rank << 2) | ((((x ^ y) >> bit) & 1) << 1) | ((y >> bit) & 1);
  }
  return Math.floor(((63.5 - rank) * 255) / 64);
}

function makeTile(pattern: Pattern, levels: number): Uint8Array {
  const tile = pattern === 'blue-noise' ? fromBase64(BLUE_NOISE) : new Uint8Array(TILE_SIZE ** 2);
  if (pattern === 'none') tile.fill(127);
  for (let place = 0; pattern === 'bayer' && place < tile.length; place++) {
    tile[place] = bayerOffset(place % TILE_SIZE, Math.floor(place / TILE_SIZE));
  }
  if (levels === 2) return tile;
  if (levels === 16) return tile.map((offset: number): number => offset / 15);
  return tile.map((offset: number): number =>
    Math.min(MOST_RGB565_OFFSET, Math.max(LEAST_RGB565_OFFSET, offset)),
  );
}

/**
 * What is added to each pixel before it is rounded down to a level: 0 to 254, or 0 to 16 for 16
 * levels. That is less than one step, so an exact level never changes. For 32 levels it is the tile
 * of all three channels of RGB565, in 255ths of a step.
 */
export function offsetTile(method: DitherMethod, levels: number): Uint8Array {
  const pattern = method === 'bayer' || method === 'blue-noise' ? method : 'none';
  tiles[pattern][levels] ??= makeTile(pattern, levels);
  return tiles[pattern][levels];
}
