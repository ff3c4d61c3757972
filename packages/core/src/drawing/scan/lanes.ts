// Arithmetic on the pixels of a quad, in 32-bit floating point. Here a value is one pixel's. In
// WebAssembly, the file of this name in ../../../assembly/scan takes its place, and does all four.
import { within } from './arithmetic.js';
import type { i32 } from './layout.js';
import { nearest } from './memory.js';

export type Lanes = number;

/** How many pixels a value holds. */
export const LANE_COUNT: i32 = 1;

export function same(value: number): Lanes {
  return Math.fround(value);
}

/** The columns from this one on. */
export function columnsFrom(column: i32): Lanes {
  return column;
}

export function plus(one: Lanes, other: Lanes): Lanes {
  return Math.fround(one + other);
}

export function minus(one: Lanes, other: Lanes): Lanes {
  return Math.fround(one - other);
}

export function times(one: Lanes, other: Lanes): Lanes {
  return Math.fround(one * other);
}

export function over(one: Lanes, other: Lanes): Lanes {
  return Math.fround(one / other);
}

export function root(value: Lanes): Lanes {
  return Math.fround(Math.sqrt(value));
}

export function size(value: Lanes): Lanes {
  return Math.abs(value);
}

export function floor(value: Lanes): Lanes {
  return Math.floor(value);
}

export { greater as most, lesser as least } from './arithmetic.js';

/** Whether work can be skipped because one is less. With four lanes, asking costs more than it saves. */
export function isSurelyLess(one: Lanes, other: Lanes): boolean {
  return one < other;
}

/** From shares of 0 to 1, held to that, to a byte for each pixel, the first lowest. */
export function bytesOf(shares: Lanes): i32 {
  return nearest(within(times(shares, 255), 0, 255));
}

/** By how much each byte of one word exceeds that of the other, if it does. */
export function excessOf(one: i32, other: i32): i32 {
  let excess = 0;
  for (let shift = 0; shift < 32; shift += 8) {
    excess |= Math.max(0, ((one >> shift) & 255) - ((other >> shift) & 255)) << shift;
  }
  return excess;
}
