// The kernels in this folder have one source. It runs as it is, and AssemblyScript also compiles it,
// with ../../../assembly/memory.ts in place of this file. So they keep to what both languages share:
// no objects, arrays or closures, and `i32` for whole numbers. Every address counts bytes.

export type i32 = number;

/** The views of one block of memory. */
export interface Memory {
  readonly bytes: Uint8Array;
  readonly words: Int32Array;
  readonly fields: DataView;
}

let memory: Memory;

/** Chooses the memory that the kernels work on. */
export function useMemory(views: Memory): void {
  memory = views;
}

/** `address` is a multiple of 4. */
export function wordAt(address: i32): i32 {
  return memory.words[address >> 2];
}

export function setWord(address: i32, word: i32): void {
  memory.words[address >> 2] = word;
}

/** Four bytes from any address, with the first in the lowest bits. */
export function fourBytesAt(address: i32): i32 {
  return memory.fields.getInt32(address, true);
}

export function numberAt(address: i32): number {
  return memory.fields.getFloat64(address, true);
}

export function setNumber(address: i32, value: number): void {
  memory.fields.setFloat64(address, value, true);
}

export function clearBytes(address: i32, count: i32): void {
  memory.bytes.fill(0, address, address + count);
}

export function copyBytes(target: i32, source: i32, count: i32): void {
  memory.bytes.copyWithin(target, source, source + count);
}

/** The low 32 bits of a product. */
export function multiply(one: i32, other: i32): i32 {
  return Math.imul(one, other);
}

/** The place of the lowest bit that is set. `word` is not 0. */
export function lowestBit(word: i32): i32 {
  return 31 - Math.clz32(word & -word);
}
