// Turning and mirroring. The last block of a row or column steps back to overlap the one before,
// so nothing outside the picture is read or written.

function zipLow(left: v128, right: v128): v128 {
  return v128.shuffle<u8>(left, right, 0, 16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23);
}

function zipHigh(left: v128, right: v128): v128 {
  return v128.shuffle<u8>(
    left,
    right,
    8,
    24,
    9,
    25,
    10,
    26,
    11,
    27,
    12,
    28,
    13,
    29,
    14,
    30,
    15,
    31,
  );
}

/** The third and last round of zips, which leaves four rows of 8 pixels. */
function storeFourRows(target: usize, stride: isize, even: v128, odd: v128): void {
  const upper = zipLow(even, odd);
  const lower = zipHigh(even, odd);
  v128.store64_lane(target, upper, 0);
  v128.store64_lane(target + stride, upper, 1);
  v128.store64_lane(target + 2 * stride, lower, 0);
  v128.store64_lane(target + 3 * stride, lower, 1);
}

/** Interleaves 8 pixels of one source row with 8 of the row four further on. */
function zipRows(source: usize, step: isize): v128 {
  return zipLow(v128.load64_zero(source), v128.load64_zero(source + 4 * step));
}

/** Three rounds of zips transpose 8 by 8 pixels. */
export function transposeBlock(source: usize, step: isize, target: usize, stride: isize): void {
  const rows04 = inline.always(zipRows(source, step));
  const rows15 = inline.always(zipRows(source + step, step));
  const rows26 = inline.always(zipRows(source + 2 * step, step));
  const rows37 = inline.always(zipRows(source + 3 * step, step));
  inline.always(storeFourRows(target, stride, zipLow(rows04, rows26), zipLow(rows15, rows37)));
  inline.always(
    storeFourRows(target + 4 * stride, stride, zipHigh(rows04, rows26), zipHigh(rows15, rows37)),
  );
}

function copyRow(source: usize, stepX: isize, width: isize, target: usize): void {
  const forward = i8x16(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
  const lanes = v128.xor(forward, i8x16.splat(stepX < 0 ? 15 : 0));
  if (stepX < 0) source -= 15;
  for (let next: isize = 0; next < width; next += 16) {
    const x = min(next, width - 16);
    v128.store(target + x, i8x16.swizzle(v128.load(source + x * stepX), lanes));
  }
}

export function orient(
  origin: usize,
  stepX: isize,
  stepY: isize,
  width: isize,
  height: isize,
  target: usize,
  stride: isize,
): void {
  if (abs(stepX) === 1) {
    for (let y: isize = 0; y < height; y++) {
      copyRow(origin + y * stepY, stepX, width, target + y * stride);
    }
    return;
  }
  if (stepY < 0) {
    // Filling the target from the bottom up lets the source be read forwards.
    origin -= height - 1;
    target += (height - 1) * stride;
    stride = -stride;
  }
  for (let nextY: isize = 0; nextY < height; nextY += 8) {
    const y = min(nextY, height - 8);
    for (let nextX: isize = 0; nextX < width; nextX += 8) {
      const x = min(nextX, width - 8);
      transposeBlock(origin + x * stepX + y, stepX, target + y * stride + x, stride);
    }
  }
}
