import { nearestLights, VALUE_BIAS } from '../levels.js';

// Sums are in 32nds, and start at 16 so that the shift rounds. `below` holds what the rows above
// gave to each column of this row, and is refilled behind the pixel for the next row. It starts
// two columns left of the picture.

export function diffuse(
  bytes: Uint8Array,
  pixels: number,
  width: number,
  height: number,
  carry: number,
  weightsAddress: number,
  wide: boolean,
  levels: number,
): void {
  const weights = new Int16Array(bytes.buffer, weightsAddress, 10);
  const below = new Int16Array(bytes.buffer, carry, width + 4);
  const twoBelow = new Int16Array(bytes.buffer, carry + below.byteLength, width + 4);
  const nearest = nearestLights(levels);
  for (let y = 0, row = pixels; y < height; y++, row += width) {
    if (wide) diffuseWideRow(bytes, row, width, below, twoBelow, weights, nearest);
    else diffuseNarrowRow(bytes, row, width, below, weights, nearest);
  }
}

function diffuseNarrowRow(
  bytes: Uint8Array,
  row: number,
  width: number,
  below: Int16Array,
  weights: Int16Array,
  nearest: Uint8Array,
): void {
  const right = weights[0];
  const downLeft = weights[3];
  const down = weights[4];
  const downRight = weights[5];
  // The errors of the pixels 1 and 2 to the left.
  let error1 = 0;
  let error2 = 0;
  for (let x = 0; x < width; x++) {
    const value = ((bytes[row + x] << 5) + 16 + below[x + 2] + Math.imul(error1, right)) >> 5;
    const shown = nearest[value + VALUE_BIAS];
    const error = value - shown;
    bytes[row + x] = shown;
    below[x + 1] =
      Math.imul(error, downLeft) + Math.imul(error1, down) + Math.imul(error2, downRight);
    error2 = error1;
    error1 = error;
  }
  below[width + 1] = error1 * down + error2 * downRight;
}

function diffuseWideRow(
  bytes: Uint8Array,
  row: number,
  width: number,
  below: Int16Array,
  twoBelow: Int16Array,
  weights: Int16Array,
  nearest: Uint8Array,
): void {
  const { imul } = Math;
  let error1 = 0;
  let error2 = 0;
  let error3 = 0;
  let error4 = 0;
  for (let x = 0; x < width + 2; x++) {
    let error = 0;
    if (x < width) {
      const fromLeft = imul(error1, weights[0]) + imul(error2, weights[1]);
      const value = ((bytes[row + x] << 5) + 16 + below[x + 2] + fromLeft) >> 5;
      const shown = nearest[value + VALUE_BIAS];
      bytes[row + x] = shown;
      error = value - shown;
    }
    // The column two to the left has now had all that this row gives it.
    below[x] =
      twoBelow[x] +
      imul(error, weights[2]) +
      imul(error1, weights[3]) +
      imul(error2, weights[4]) +
      imul(error3, weights[5]) +
      imul(error4, weights[6]);
    twoBelow[x] = imul(error1, weights[7]) + imul(error2, weights[8]) + imul(error3, weights[9]);
    error4 = error3;
    error3 = error2;
    error2 = error1;
    error1 = error;
  }
}
