// Memory and conversions for the scan converter as plain JavaScript. In WebAssembly, the file of
// this name in ../../../assembly/scan takes its place.
import { CELLS, GREATEST, type i32, LEAST, MARKS } from './layout.js';

/** Adding this leaves no bits for a fraction. */
const ROUNDER: number = 2 ** 52 + 2 ** 51;

let bytes: Uint8Array;
let words: Int32Array;
let numbers: Float64Array;

export function useMemory(buffer: ArrayBuffer): void {
  bytes = new Uint8Array(buffer);
  words = new Int32Array(buffer);
  numbers = new Float64Array(buffer);
}

export function wordAt(place: i32): i32 {
  return words[place];
}

export function setWord(place: i32, word: i32): void {
  words[place] = word;
}

export function setFour(place: i32, first: i32, second: i32, third: i32, fourth: i32): void {
  words[place] = first;
  words[place + 1] = second;
  words[place + 2] = third;
  words[place + 3] = fourth;
}

export function numberAt(place: i32): number {
  return numbers[place];
}

export function setNumber(place: i32, value: number): void {
  numbers[place] = value;
}

/** Has `LEAST` and `GREATEST` take in the pairs of numbers from `first` up to `end`. */
export function widenBounds(first: i32, end: i32, step: i32): void {
  for (let axis = 0; axis < 2; axis++) {
    for (let place = first + axis; place < end; place += step) {
      const value = numbers[place];
      if (value < numbers[LEAST + axis]) numbers[LEAST + axis] = value;
      if (value > numbers[GREATEST + axis]) numbers[GREATEST + axis] = value;
    }
  }
}

/** Adds to a cell of the layer that lies `layer` words past the lower one, and marks its quad. */
export function addToCell(layer: i32, cell: i32, value: i32): void {
  words[CELLS + layer + cell] += value;
  bytes[4 * MARKS + (cell >> 2)] = 255;
}

/** The nearest whole number, or the even one of two. It must fit in 32 bits. */
export function nearest(value: number): i32 {
  return (value + ROUNDER - ROUNDER) | 0;
}

/** Whether `index` is from 0 up to `count`. */
export function isBelow(index: i32, count: i32): boolean {
  return index >= 0 && index < count;
}

/** Rounded down. Neither may be negative, nor the divisor 0. */
export function divide(value: i32, divisor: i32): i32 {
  return (value / divisor) | 0;
}
