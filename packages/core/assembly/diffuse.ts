// Error diffusion as a wavefront. A pixel needs the errors of the row above up to two columns to
// its right, so eight rows run at once in eight 16-bit lanes, each three columns behind the one
// above. Errors stay in registers and move down one lane a step; only lane 7's go through memory,
// to lane 0 of the next eight rows.

const LAG: usize = 3;
/** A row has given all that it owes to a column once it is this far past it. */
const REACH: usize = 2;
/** The columns by which what lane 7 hands on trails lane 0. */
const TAIL: usize = 7 * LAG + REACH;

/** One pixel from each of eight rows, `step` bytes apart. */
function gather(first: usize, step: usize): v128 {
  let pixels = v128.load8_lane(first, i16x8.splat(0), 0);
  pixels = v128.load8_lane(first + step, pixels, 2);
  pixels = v128.load8_lane(first + 2 * step, pixels, 4);
  pixels = v128.load8_lane(first + 3 * step, pixels, 6);
  pixels = v128.load8_lane(first + 4 * step, pixels, 8);
  pixels = v128.load8_lane(first + 5 * step, pixels, 10);
  pixels = v128.load8_lane(first + 6 * step, pixels, 12);
  return v128.load8_lane(first + 7 * step, pixels, 14);
}

function scatter(first: usize, step: usize, pixels: v128): void {
  v128.store8_lane(first, pixels, 0);
  v128.store8_lane(first + step, pixels, 2);
  v128.store8_lane(first + 2 * step, pixels, 4);
  v128.store8_lane(first + 3 * step, pixels, 6);
  v128.store8_lane(first + 4 * step, pixels, 8);
  v128.store8_lane(first + 5 * step, pixels, 10);
  v128.store8_lane(first + 6 * step, pixels, 12);
  v128.store8_lane(first + 7 * step, pixels, 14);
}

/** Moves each lane to the next, and fills lane 0 from memory. */
function handDown(lanes: v128, address: usize): v128 {
  return v128.shuffle<i16>(v128.load16_splat(address), lanes, 7, 8, 9, 10, 11, 12, 13, 14);
}

/** Adds an error's share, by the weight in that place of the list. */
function addShare(sum: v128, error: v128, weights: usize, place: usize): v128 {
  return i16x8.add(sum, i16x8.mul(error, v128.load16_splat(weights + 2 * place)));
}

function nearestLight(value: v128, levels: i32): v128 {
  if (levels === 2) return v128.and(i16x8.gt_s(value, i16x8.splat(127)), i16x8.splat(255));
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
): void {
  const zero = i16x8.splat(0);
  const step = width - LAG;
  let columns = i16x8.mul(i16x8(0, 1, 2, 3, 4, 5, 6, 7), i16x8.splat(-(<i16>LAG)));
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

  for (let x: usize = 0; x < width + TAIL; x++, carry += 4) {
    const light = gather(pixels + x, step);
    const inside = i16x8.lt_u(columns, i16x8.splat(<i16>width));
    columns = i16x8.add(columns, i16x8.splat(1));

    // In 32nds. Each step waits for error1, so that is added last.
    let sum = i16x8.add(i16x8.shl(light, 5), i16x8.splat(16));
    sum = i16x8.add(sum, handDown(toNext, carry + 4 * TAIL));
    if (wide) sum = addShare(sum, error2, weights, 1);
    const value = i16x8.shr_s(addShare(sum, error1, weights, 0), 5);
    const shown = nearestLight(value, levels);
    const error = v128.and(i16x8.sub(value, shown), inside);
    // A lane that is off the end of its row is over another row's pixel, and puts that back.
    scatter(pixels + x, step, v128.bitselect(shown, light, inside));

    toNext = addShare(addShare(zero, error3, weights, 5), error2, weights, 4);
    toNext = addShare(toNext, error1, weights, 3);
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
    // The commonest case gets a copy of the loop with no branches left in it.
    if (!wide && levels === 2)
      inline.always(diffuseEightRows(first, width, carry, weights, false, 2));
    else diffuseEightRows(first, width, carry, weights, wide, levels);
  }
}
