// The twin of ../../src/drawing/scan/lanes.ts, which says what each function does.

export type Lanes = v128;

export const LANE_COUNT: i32 = 4;

// @inline
export function same(value: f64): v128 {
  return f32x4.splat(<f32>value);
}

// @inline
export function columnsFrom(column: i32): v128 {
  return f32x4.convert_i32x4_s(i32x4.add(i32x4.splat(column), i32x4(0, 1, 2, 3)));
}

// @inline
export function plus(one: v128, other: v128): v128 {
  return f32x4.add(one, other);
}

// @inline
export function minus(one: v128, other: v128): v128 {
  return f32x4.sub(one, other);
}

// @inline
export function times(one: v128, other: v128): v128 {
  return f32x4.mul(one, other);
}

// @inline
export function over(one: v128, other: v128): v128 {
  return f32x4.div(one, other);
}

// @inline
export function root(value: v128): v128 {
  return f32x4.sqrt(value);
}

// @inline
export function size(value: v128): v128 {
  return f32x4.abs(value);
}

// @inline
export function floor(value: v128): v128 {
  return f32x4.floor(value);
}

// @inline
export function least(one: v128, other: v128): v128 {
  return f32x4.pmin(other, one);
}

// @inline
export function most(one: v128, other: v128): v128 {
  return f32x4.pmax(other, one);
}

// @inline
export function isSurelyLess(_one: v128, _other: v128): bool {
  return false;
}

/** Adding 1.5 * 2²³ rounds to a whole number in the low bits. Narrowing holds that to a byte. */
// @inline
export function bytesOf(shares: v128): i32 {
  const rounder = f32x4.splat(12582912);
  const whole = i32x4.sub(f32x4.add(f32x4.mul(shares, f32x4.splat(255)), rounder), rounder);
  const halves = i16x8.narrow_i32x4_s(whole, whole);
  return i32x4.extract_lane(i8x16.narrow_i16x8_u(halves, halves), 0);
}

// @inline
export function excessOf(one: i32, other: i32): i32 {
  return i32x4.extract_lane(i8x16.sub_sat_u(i32x4.splat(one), i32x4.splat(other)), 0);
}
