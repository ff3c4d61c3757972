// Where an edge passes through a pixel, it covers its own height of every pixel to the right, and
// the part of that height's strip that lies right of it in the pixel itself. So a cell sums two
// things, in 256ths: the heights in its upper 16 bits, and the areas left of the edges in its lower
// 16. Both count against for an edge that runs upward. A pixel's coverage is all heights up to and
// with its own, less its own area.
//
// An edge down the middle of a pixel adds height 256 and area 128. That pixel gets 256 - 128, and
// those to its right get 256, until an edge that runs upward takes it back.
import { type i32, multiply } from './primitives.js';

/** What a piece of an edge adds. `sumOfEnds` is the x where it enters, plus the x where it leaves. */
// @inline
export function pieceOf(height: i32, sumOfEnds: i32): i32 {
  return ((height << 16) + ((multiply(height, sumOfEnds) + 256) >> 9)) | 0;
}

// @inline
export function areaIn(cell: i32): i32 {
  return (cell << 16) >> 16;
}

/** A negative area has borrowed from the height, which rounding gives back. */
// @inline
export function heightIn(cell: i32): i32 {
  return (cell + 0x8000) >> 16;
}
