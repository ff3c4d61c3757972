import type { i32 } from './layout.js';

/** The part of the surface that the cells stand for: some rows of the box round a shape. */
class Band {
  /** The box, within the surface. Right and bottom are excluded. */
  boxLeft: number = 0;
  boxTop: number = 0;
  boxRight: number = 0;
  boxBottom: number = 0;
  /** Whether every edge lies within these rows, and is short enough for one walk. */
  holdsShape: boolean = false;
  /** The pixel of the first cell, and the row past the last. */
  left: i32 = 0;
  top: i32 = 0;
  bottom: i32 = 0;
  /** Cells in a row: whole quads, and at least one more than the box has pixels. */
  stride: i32 = 0;
  cellCount: i32 = 0;
  /** Pixel x, y has cell y * stride + x - origin. */
  origin: i32 = 0;
  /** How many words past the lower layer lies the one that edges go to. */
  layer: i32 = 0;
}

export const band: Band = new Band();
