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

/** The nearest whole number, or the even one of two. It must fit in 32 bits. */
export function nearest(value: number): i32 {
  // Adding 2 ** 52 + 2 ** 51 leaves no bits for a fraction.
  return (value + 6755399441055744 - 6755399441055744) | 0;
}

/** Whether `index` is from 0 up to `count`. */
export function isBelow(index: i32, count: i32): boolean {
  return index >= 0 && index < count;
}

/** With `*`, a product could be a negative zero, which makes the engine leave whole numbers. */
export function multiply(one: i32, other: i32): i32 {
  return Math.imul(one, other);
}

/** Rounded down. Neither may be negative, nor the divisor 0. */
export function divide(value: i32, divisor: i32): i32 {
  return (value / divisor) | 0;
}

// `Math.min` and `Math.max` cost several times these, for the sake of NaN and -0.

export function lesser(one: number, other: number): number {
  return one < other ? one : other;
}

export function greater(one: number, other: number): number {
  return one > other ? one : other;
}
