// The twin of ../src/frame/portable/memory.ts, which says what each function does.

// @inline
export function wordAt(address: i32): i32 {
  return load<i32>(address);
}

// @inline
export function setWord(address: i32, word: i32): void {
  store<i32>(address, word);
}

// @inline
export function fourBytesAt(address: i32): i32 {
  return load<i32>(address, 0, 1);
}

// @inline
export function numberAt(address: i32): f64 {
  return load<f64>(address);
}

// @inline
export function setNumber(address: i32, value: f64): void {
  store<f64>(address, value);
}

// @inline
export function clearBytes(address: i32, count: i32): void {
  memory.fill(address, 0, count);
}

// @inline
export function copyBytes(target: i32, source: i32, count: i32): void {
  memory.copy(target, source, count);
}

// @inline
export function multiply(one: i32, other: i32): i32 {
  return one * other;
}

// @inline
export function lowestBit(word: i32): i32 {
  return ctz(word);
}
