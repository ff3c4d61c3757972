// The twin of ../../src/drawing/scan/primitives.ts, which says what each function does.

const ROUNDER: f64 = 6755399441055744;

export type Words = StaticArray<i32>;
export type Numbers = StaticArray<f64>;

/** Fresh memory is zeros already. Clearing it again would make all of its pages resident. */
export function newWords(count: i32): Words {
  return changetype<Words>(heap.alloc(4 * count));
}

export function newNumbers(count: i32): Numbers {
  return changetype<Numbers>(heap.alloc(8 * count));
}

/** The sum's low bits are the result. A conversion would cost checks for overflow. */
// @inline
export function nearest(value: f64): i32 {
  return <i32>reinterpret<i64>(value + ROUNDER);
}

// @inline
export function isBelow(index: i32, count: i32): bool {
  return <u32>index < <u32>count;
}

// @inline
export function multiply(one: i32, other: i32): i32 {
  return one * other;
}

// @inline
export function divide(value: i32, divisor: i32): i32 {
  return <i32>(<u32>value / <u32>divisor);
}

// Only the SIMD forms of these two need no branch.

// @inline
export function lesser(one: f64, other: f64): f64 {
  return f64x2.extract_lane(f64x2.pmin(f64x2.splat(other), f64x2.splat(one)), 0);
}

// @inline
export function greater(one: f64, other: f64): f64 {
  return f64x2.extract_lane(f64x2.pmax(f64x2.splat(other), f64x2.splat(one)), 0);
}
