import { greater, lesser, within } from './arithmetic.js';
import type { Contours } from './contours.js';
import { divide, type i32, nearest } from './primitives.js';
import { MOST_CELLS } from './protocol.js';
import type { Settings } from './settings.js';

/** In pixels. Over a longer walk along an edge, its sums would overflow. */
export const LONGEST_WALK: number = 127.5;
/** The part of the surface that the cells stand for: some rows of the box round a shape. */
export class Band {
  /** The box, within the surface. Right and bottom are excluded. */
  boxLeft: number = 0;
  boxTop: number = 0;
  boxRight: number = 0;
  boxBottom: number = 0;
  /** Whether every edge lies within these rows, and is short enough for one walk. */
  holdsShape: boolean = false;
  /** The pixel of the first cell, whose column is a multiple of four, and the row past the last. */
  left: i32 = 0;
  top: i32 = 0;
  bottom: i32 = 0;
  /** The row past the last one of the shape that shows. */
  end: i32 = 0;
  /** Cells in a row: whole quads, and at least one more than the box has pixels. */
  stride: i32 = 0;
  cellCount: i32 = 0;
  /** Pixel x, y has cell y * stride + x - origin. */
  origin: i32 = 0;
  /** The layer that edges go to: 0 or `UPPER_LAYER`. */
  layer: i32 = 0;

  /** Goes to just above the first row of a shape. */
  // @inline
  surround(contours: Contours, settings: Settings): void {
    // The box goes by the surface and not by the clip, so that clipping moves no pixel. The margin
    // is for the half pixel that `PIXEL_ENDS` adds, and for rounding.
    const reach = settings.reach + 0.625;
    const left = within(Math.floor(contours.left - reach), 0, settings.width);
    const right = within(Math.ceil(contours.right + reach), 0, settings.width);
    const top = within(Math.floor(contours.top - reach), 0, settings.height);
    const bottom = within(Math.ceil(contours.bottom + reach), 0, settings.height);
    this.boxLeft = left;
    this.boxTop = top;
    this.boxRight = right;
    this.boxBottom = bottom;
    this.holdsShape =
      left > 0 &&
      right < settings.width &&
      top > settings.clipTop &&
      bottom < settings.clipBottom &&
      greater(right - left, bottom - top) <= LONGEST_WALK;
    this.left = nearest(left) & ~3;
    this.stride = (nearest(right) - this.left + 4) & ~3;
    this.bottom = nearest(greater(top, settings.clipTop));
    const shows = left < settings.clipRight && right > settings.clipLeft;
    this.end = shows ? nearest(lesser(bottom, settings.clipBottom)) : 0;
  }

  /** Moves on to the rows that follow, as many as the cells hold. */
  // @inline
  advance(): void {
    const rowsLeft = this.end - this.bottom;
    const rows = rowsLeft * this.stride <= MOST_CELLS ? rowsLeft : divide(MOST_CELLS, this.stride);
    this.top = this.bottom;
    this.bottom += rows;
    this.cellCount = rows * this.stride;
    this.origin = this.top * this.stride + this.left;
  }
}
