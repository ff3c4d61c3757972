// RGBA to light, 16 pixels at a time. `tables` holds 256 shares of luminance for each of red, green
// and blue, in 32768ths of a step of light.

const TABLE_BYTES: usize = 256 * 4;

/** WebAssembly has no gather, so a curve costs three scalar look-ups a pixel. */
function lookUp(pixel: usize, tables: usize): i32 {
  return (
    load<i32>(tables + 4 * <usize>load<u8>(pixel)) +
    load<i32>(tables + 4 * <usize>load<u8>(pixel, 1), TABLE_BYTES) +
    load<i32>(tables + 4 * <usize>load<u8>(pixel, 2), 2 * TABLE_BYTES)
  );
}

function lookUpFour(rgba: usize, tables: usize): v128 {
  return i32x4(
    lookUp(rgba, tables),
    lookUp(rgba + 4, tables),
    lookUp(rgba + 8, tables),
    lookUp(rgba + 12, tables),
  );
}

/** With no curve a share is the value times a weight, and red and blue take one dot product. */
function weighFour(rgba: usize, redAndBlue: v128, green: v128): v128 {
  const pixels = v128.load(rgba);
  return i32x4.add(
    i32x4.dot_i16x8_s(v128.and(pixels, i16x8.splat(0xff)), redAndBlue),
    i32x4.dot_i16x8_s(i16x8.shr_u(pixels, 8), green),
  );
}

function round(shares: v128): v128 {
  return i32x4.shr_u(i32x4.add(shares, i32x4.splat(1 << 14)), 15);
}

function alphaOfEight(rgba: usize): v128 {
  return i16x8.narrow_i32x4_u(
    i32x4.shr_u(v128.load(rgba), 24),
    i32x4.shr_u(v128.load(rgba, 16), 24),
  );
}

/** Rounds to the nearest. With n = sum + 128, (n + n / 256) / 256 does that for sum / 255. */
function blend(light: v128, alpha: v128, background: v128): v128 {
  const clear = v128.xor(alpha, i16x8.splat(255));
  const sum = i16x8.add(i16x8.mul(light, alpha), i16x8.mul(background, clear));
  const biased = i16x8.add(sum, i16x8.splat(128));
  return i16x8.shr_u(i16x8.add(biased, i16x8.shr_u(biased, 8)), 8);
}

function isOpaque(rgba: usize): bool {
  const common = v128.and(
    v128.and(v128.load(rgba), v128.load(rgba, 16)),
    v128.and(v128.load(rgba, 32), v128.load(rgba, 48)),
  );
  return !v128.any_true(v128.andnot(i32x4.splat(0xff << 24), common));
}

export function toLight(
  rgba: usize,
  count: usize,
  target: usize,
  tables: usize,
  linear: bool,
  invert: bool,
  background: i32,
): void {
  // A straight table's entry for the value 1 is its channel's weight.
  const redAndBlue = i32x4.splat(
    load<i32>(tables, 4) | (load<i32>(tables, 2 * TABLE_BYTES + 4) << 16),
  );
  const green = v128.load32_splat(tables, TABLE_BYTES + 4);
  const flip = i16x8.splat(invert ? 255 : 0);
  const behind = i16x8.splat(<i16>background);
  for (const end = target + count; target < end; target += 16, rgba += 64) {
    let left: v128;
    let right: v128;
    if (linear) {
      left = narrow(weighFour(rgba, redAndBlue, green), weighFour(rgba + 16, redAndBlue, green));
      right = narrow(
        weighFour(rgba + 32, redAndBlue, green),
        weighFour(rgba + 48, redAndBlue, green),
      );
    } else {
      left = narrow(lookUpFour(rgba, tables), lookUpFour(rgba + 16, tables));
      right = narrow(lookUpFour(rgba + 32, tables), lookUpFour(rgba + 48, tables));
    }
    left = v128.xor(left, flip);
    right = v128.xor(right, flip);
    if (!isOpaque(rgba)) {
      left = blend(left, alphaOfEight(rgba), behind);
      right = blend(right, alphaOfEight(rgba + 32), behind);
    }
    v128.store(target, i8x16.narrow_i16x8_u(left, right));
  }
}

/** The light of eight pixels, from their summed shares. */
function narrow(firstFour: v128, secondFour: v128): v128 {
  return i16x8.narrow_i32x4_u(round(firstFour), round(secondFour));
}
