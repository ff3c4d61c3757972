// What JavaScript and AssemblyScript spell differently. In WebAssembly, the file of this name in
// ../../../assembly/scan takes the place of this one.
// biome-ignore-all lint/complexity/useMathMinMax: see below

/** A whole number. Compiled to WebAssembly it has 32 bits, and `number` has 64. */
export type i32 = number;
export type Words = Int32Array;
export type Numbers = Float64Array;

export function newWords(count: i32): Words {
  return new Int32Array(count);
}

export function newNumbers(count: i32): Numbers {
  return new Float64Array(count);
}

// The rest are constants, because the engine checks at each call that a declared function has not been
// replaced. Without SIMD, that would make antialiased shapes about 3% slower.

/**
 * The nearest whole number, or the even one of two. It must fit in 32 bits. Adding 2 ** 52 + 2 ** 51
 * leaves no bits for a fraction.
 */
export const nearest = (value: number): i32 => (value + 6755399441055744 - 6755399441055744) | 0;

/** Whether `index` is from 0 up to `count`. */
export const isBelow = (index: i32, count: i32): boolean => index >>> 0 < count;

/** With `*`, a product could be a negative zero, which makes the engine leave whole numbers. */
export const multiply = (one: i32, other: i32): i32 => Math.imul(one | 0, other | 0);

/** Rounded down. Neither may be negative, nor the divisor 0. */
export const divide = (value: i32, divisor: i32): i32 => (value / divisor) | 0;

// `Math.min` and `Math.max` cost several times these, for the sake of NaN and -0.
export const lesser = (one: number, other: number): number => (one < other ? one : other);
export const greater = (one: number, other: number): number => (one > other ? one : other);
