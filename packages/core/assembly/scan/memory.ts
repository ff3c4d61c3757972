// The twin of ../../src/drawing/scan/memory.ts, which says what each function does.
import { CELLS, GREATEST, LEAST, MARKS } from './layout';

const ROUNDER: f64 = 6755399441055744;

// @inline
export function wordAt(place: i32): i32 {
  return load<i32>(place << 2);
}

// @inline
export function setWord(place: i32, word: i32): void {
  store<i32>(place << 2, word);
}

// @inline
export function setFour(place: i32, first: i32, second: i32, third: i32, fourth: i32): void {
  store<i32>(place << 2, first);
  store<i32>(place << 2, second, 4);
  store<i32>(place << 2, third, 8);
  store<i32>(place << 2, fourth, 12);
}

// @inline
export function numberAt(place: i32): f64 {
  return load<f64>(place << 3);
}

// @inline
export function setNumber(place: i32, value: f64): void {
  store<f64>(place << 3, value);
}

// @inline
export function widenBounds(first: i32, end: i32, step: i32): void {
  let least = v128.load(8 * LEAST);
  let greatest = v128.load(8 * GREATEST);
  for (let place = first; place < end; place += step) {
    const pair = f64x2(numberAt(place), load<f64>(place << 3, 8));
    least = f64x2.pmin(least, pair);
    greatest = f64x2.pmax(greatest, pair);
  }
  v128.store(8 * LEAST, least);
  v128.store(8 * GREATEST, greatest);
}

// @inline
export function addToCell(layer: i32, cell: i32, value: i32): void {
  const address = (layer + cell) << 2;
  store<i32>(address, load<i32>(address, 4 * CELLS) + value, 4 * CELLS);
  store<u8>(cell >>> 2, 255, 4 * MARKS);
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
export function divide(value: i32, divisor: i32): i32 {
  return <i32>(<u32>value / <u32>divisor);
}
