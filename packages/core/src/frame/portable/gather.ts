import { copyBytes, type i32 } from './memory.js';

/** Copies `rows` rows of `length` bytes, which start `stride` apart, to lie end to end. */
export function gatherRows(source: i32, stride: i32, length: i32, rows: i32, target: i32): void {
  for (let row: i32 = 0; row < rows; row++) {
    copyBytes(target + row * length, source + row * stride, length);
  }
}
