// Error diffusion as a wavefront. A pixel needs the errors of the row above up to two columns to
// its right, so eight rows run at once in eight 16-bit lanes, each three columns behind the one
// above. Errors stay in registers and move down one lane a step; only lane 7's go through memory,
// to lane 0 of the next eight rows.
import { transposeBlock } from './orient';

const LAG: usize = 3;
/** A row has given all that it owes to a column once it is this far past it. */
const REACH: usize = 2;
/** The columns by which what lane 7 hands on trails lane 0. */
const TAIL: usize = 7 * LAG + REACH;
/** Eight steps' pixels are turned together, so that a step finds its eight side by side. */
const BLOCK_BYTES: usize = 64;

/** Moves each lane to the next, and fills lane 0 from memory. */
function handDown(lanes: v128, address: usize): v128 {
  return v128.shuffle<i16>(v128.load16_splat(address), lanes, 7, 8, 9, 10, 11, 12, 13, 14);
}

/** Adds an error's share, by the weight in that place of the list. */
function addShare(sum: v128, error: v128, weights: usize, place: usize): v128 {
  return i16x8.add(sum, i16x8.mul(error, v128.load16_splat(weights + 2 * place)));
}

/**
 * For a channel of RGB565, with 32 or 64 levels. The step is found as in src/frame/rgb565.ts, and
 * (527 * step + 23) / 64 or (259 * step + 33) / 64 is its light, rounded.
 */
function nearestColorLight(value: v128, levels: i32): v128 {
  const isGreen = levels === 64;
  const light = i16x8.min_s(i16x8.max_s(value, i16x8.splat(0)), i16x8.splat(255));
  const scaled = i16x8.mul(light, i16x8.splat(isGreen ? 253 : 249));
  const half = i16x8.splat(isGreen ? 4 * 127 : 8 * 127);
  const step = i16x8.shr_u(i16x8.add(scaled, half), isGreen ? 10 : 11);
  const sum = i16x8.mul(step, i16x8.splat(isGreen ? 259 : 527));
  return i16x8.shr_u(i16x8.add(sum, i16x8.splat(isGreen ? 33 : 23)), 6);
}

/** `sum` is the value in 32nds, which is ready one step sooner. */
function nearestLight(sum: v128, value: v128, levels: i32): v128 {
  if (levels === 2) return i16x8.shr_u(i16x8.gt_s(sum, i16x8.splat(128 * 32 - 1)), 8);
  // 241 / 4096 stands for 1 / 17. An error is at most 8, so no level falls outside 0 to 15.
  const level = i16x8.shr_u(i16x8.mul(i16x8.add(value, i16x8.splat(8)), i16x8.splat(241)), 12);
  return i16x8.add(level, i16x8.shl(level, 4));
}

function diffuseEightRows(
  pixels: usize,
  width: usize,
  carry: usize,
  weights: usize,
  wide: bool,
  levels: i32,
  isColor: bool,
): void {
  const zero = i16x8.splat(0);
  const step = width - LAG;
  // x86 compares only signed lanes in one step, so columns count from the least signed number.
  const lags = i16x8.mul(i16x8(0, 1, 2, 3, 4, 5, 6, 7), i16x8.splat(<i16>LAG));
  let columns = i16x8.sub(i16x8.splat(i16.MIN_VALUE), lags);
  const end = i16x8.splat(<i16>width + i16.MIN_VALUE);
  const toRight = v128.load16_splat(weights);
  const toLowerLeft = v128.load16_splat(weights, 6);
  const toBelow = v128.load16_splat(weights, 8);
  const toLowerRight = v128.load16_splat(weights, 10);
  let fromLeft = zero;
  // The errors of the pixels 1 to 4 to the left.
  let error1 = zero;
  let error2 = zero;
  let error3 = zero;
  let error4 = zero;
  // What each row gives to the next row and the one after, at the column that it has just finished.
  let toNext = zero;
  let toSecond = zero;
  // What the row above gave to the row below, 1 and 2 steps ago.
  let passing1 = zero;
  let passing2 = zero;

  const block = carry;
  carry += BLOCK_BYTES;
  for (let x: usize = 0; x < width + TAIL; x += 8) {
    inline.always(transposeBlock(pixels + x, step, block, 8));
    for (let lanes = block; lanes < block + BLOCK_BYTES; lanes += 8, carry += 4) {
      const light = v128.load8x8_u(lanes);
      const inside = i16x8.gt_s(end, columns);
      columns = i16x8.add(columns, i16x8.splat(1));

      // In 32nds. Each step waits for the share from the left, so that is added last.
      let sum = i16x8.add(i16x8.shl(light, 5), i16x8.splat(16));
      sum = i16x8.add(sum, handDown(toNext, carry + 4 * TAIL));
      if (wide) sum = addShare(sum, error2, weights, 1);
      sum = i16x8.add(sum, fromLeft);
      const value = i16x8.shr_s(sum, 5);
      const shown = isColor
        ? inline.always(nearestColorLight(value, levels))
        : inline.always(nearestLight(sum, value, levels));
      // Masking the weight, not the error, keeps that out of the chain from step to step.
      fromLeft = i16x8.mul(i16x8.sub(value, shown), v128.and(toRight, inside));
      const error = v128.and(i16x8.sub(value, shown), inside);
      // A lane that is off the end of its row is over another row's pixel, and puts that back.
      const result = v128.bitselect(shown, light, inside);
      v128.store64_lane(lanes, i8x16.narrow_i16x8_u(result, result), 0);

      toNext = i16x8.add(i16x8.mul(error3, toLowerRight), i16x8.mul(error2, toBelow));
      toNext = i16x8.add(toNext, i16x8.mul(error1, toLowerLeft));
      if (wide) {
        toNext = addShare(i16x8.add(toNext, passing2), error4, weights, 6);
        toNext = addShare(toNext, error, weights, 2);
        passing2 = passing1;
        passing1 = handDown(toSecond, carry + 4 * TAIL + 2);
        toSecond = addShare(addShare(zero, error3, weights, 9), error2, weights, 8);
        toSecond = addShare(toSecond, error1, weights, 7);
        v128.store16_lane(carry + 2, toSecond, 7);
      }
      v128.store16_lane(carry, toNext, 7);

      error4 = error3;
      error3 = error2;
      error2 = error1;
      error1 = error;
    }
    inline.always(transposeBlock(block, 8, pixels + x, step));
  }
}

export function diffuse(
  pixels: usize,
  width: usize,
  height: usize,
  carry: usize,
  weights: usize,
  wide: bool,
  levels: i32,
): void {
  for (let y: usize = 0; y < height; y += 8) {
    const first = pixels + y * width;
    // The commonest case gets a copy of the loop with no branches left in it. Colour has a copy too,
    // as its constants would crowd gray's out of the registers.
    if (!wide && levels === 2) {
      inline.always(diffuseEightRows(first, width, carry, weights, false, 2, false));
    } else if (levels <= 16) {
      inline.always(diffuseEightRows(first, width, carry, weights, wide, levels, false));
    } else {
      diffuseEightRows(first, width, carry, weights, wide, levels, true);
    }
  }
}
