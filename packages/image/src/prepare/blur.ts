import type { Size } from '../formats/picture.js';

/** Close to a Gaussian: two boxes that reach `radius` pixels each way, in each direction. */
export function blur(values: Float32Array, { width, height }: Size, radius: number): Float32Array {
  const across = boxAndTurn(boxAndTurn(values, width, height, radius), height, width, radius);
  return boxAndTurn(boxAndTurn(across, width, height, radius), height, width, radius);
}

/** Adds `amount` times the difference of each pixel from its eight neighbours. */
export function sharpened(
  values: Float32Array,
  { width, height }: Size,
  amount: number,
): Float32Array {
  if (amount === 0) return values;
  const across = (row: number, x: number): number =>
    values[row * width + Math.max(0, x - 1)] +
    2 * values[row * width + x] +
    values[row * width + Math.min(width - 1, x + 1)];
  return values.map((value: number, index: number): number => {
    const x = index % width;
    const y = (index - x) / width;
    const around =
      across(Math.max(0, y - 1), x) + 2 * across(y, x) + across(Math.min(height - 1, y + 1), x);
    return value + amount * (value - around / 16);
  });
}

/** Averages along the rows, and writes them as columns. */
function boxAndTurn(
  values: Float32Array,
  width: number,
  height: number,
  radius: number,
): Float32Array {
  const result = new Float32Array(values.length);
  const sums = new Float64Array(width + 1);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) sums[x + 1] = sums[x] + values[y * width + x];
    for (let x = 0; x < width; x++) {
      const start = Math.max(0, x - radius);
      const end = Math.min(width, x + radius + 1);
      result[x * height + y] = (sums[end] - sums[start]) / (end - start);
    }
  }
  return result;
}
