import { greater, type i32, lesser } from './primitives.js';

export { greater, lesser };

// @inline
export function lesserWhole(one: i32, other: i32): i32 {
  return one < other ? one : other;
}

/** NaN gives `least`. */
// @inline
export function within(value: number, least: number, most: number): number {
  return value > least ? lesser(value, most) : least;
}

/** As `Math.hypot`, which is many times slower. */
// @inline
export function lengthOf(dx: number, dy: number): number {
  return Math.sqrt(dx * dx + dy * dy);
}

/** Up to here a number still tells half pixels apart, and no product of two overflows. */
export const FARTHEST: number = 1e15;

/** Pulls an absurd coordinate in to where the arithmetic is safe. */
// @inline
export function tame(value: number): number {
  return within(value, -FARTHEST, FARTHEST);
}
