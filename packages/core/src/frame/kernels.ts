import type { gatherRows } from './portable/gather.js';
import type { hashLines, likeliestDistance } from './portable/lines.js';
import type { planWindows } from './portable/windows.js';

/**
 * The whole-frame work, on addresses in one block of memory. ../../assembly has it in SIMD and
 * plain/ in TypeScript, with the same results. SIMD may read and write up to `MARGIN` bytes past
 * the end of what it is given.
 *
 * The kernels in portable/ use no SIMD, and have one source for both. They are kernels because a
 * loop in JavaScript that runs once a second is slow at first, and then costs V8 milliseconds to
 * compile. WebAssembly is quick from its first call.
 */
export interface Kernels {
  /** RGBA to light. `tables` is from `curveTables`; `linear` says that they are straight. */
  toLight(
    rgba: number,
    count: number,
    target: number,
    tables: number,
    linear: boolean,
    invert: boolean,
    background: number,
  ): void;
  /**
   * Diffuses errors in place, and may spoil the rows that follow, up to a multiple of 8. `carry` is
   * `carryBytes` of zeros. `weights` is from `DIFFUSIONS`; `wide` says that it reaches two pixels.
   * SIMD takes 2, 16, 32 or 64 levels.
   */
  diffuse(
    pixels: number,
    width: number,
    height: number,
    carry: number,
    weights: number,
    wide: boolean,
    levels: number,
  ): void;
  /** Copies a picture whose pixel x, y is at `origin + x * stepX + y * stepY`. One step is 1 or -1. */
  orient(
    origin: number,
    stepX: number,
    stepY: number,
    width: number,
    height: number,
    target: number,
    stride: number,
  ): void;
  /** Keeps dark grays neutral when RGB565 is packed without a dither. rgb565.ts says how. */
  evenOutDarkGrays(source: number, planeBytes: number, count: number): void;
  /** Reads whole pages, so the source needs dark rows up to a multiple of 8. */
  readonly packPage: Pack;
  readonly packRow: Pack;
  readonly packNibble: Pack;
  readonly packWord: Pack;
  readonly packByte: Pack;
  readonly packRgb666: Pack;
  readonly packRgb565: Pack;
  /**
   * Compares two packed frames, and returns how many rows differ. Each of those gets a record of
   * 32-bit words: its number, then a bit for each column that differs, lowest bit first.
   */
  findChanges(
    before: number,
    after: number,
    columns: number,
    columnBytes: number,
    rows: number,
    records: number,
  ): number;
  readonly planWindows: typeof planWindows;
  readonly gatherRows: typeof gatherRows;
  readonly hashLines: typeof hashLines;
  readonly likeliestDistance: typeof likeliestDistance;
}

/**
 * Adds the offsets of `tile` to the pixels, rounds them down to a level, and packs them. A colour
 * format finds green and blue at steps of `planeBytes` after red.
 */
export type Pack = (
  source: number,
  stride: number,
  width: number,
  height: number,
  tile: number,
  target: number,
  levels: number,
  highFirst: boolean,
  planeBytes: number,
) => void;

export const MARGIN: number = 128;

/** The side of a tile of dither offsets, in pixels. */
export const TILE_SIZE: number = 64;

/** A block of 8 by 8 pixels, then two 16-bit errors a column, with room for the wavefront's overhang. */
export function carryBytes(width: number): number {
  return 64 + 4 * (width + 56);
}
