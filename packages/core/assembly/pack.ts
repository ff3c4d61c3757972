// Ordered dithering and packing in one pass, 16 pixels at a time. A row's last step may run past
// its end. The next row overwrites what that leaves, and the last row runs into the margin.

export const TILE_SIZE: usize = 64;

export function tileRow(tile: usize, y: usize): usize {
  return tile + (y % TILE_SIZE) * TILE_SIZE;
}

/** 16 pixels with their offsets added, held at 255. */
export function lift(pixels: usize, offsets: usize): v128 {
  return i8x16.add_sat_u(v128.load(pixels), v128.load(offsets));
}

/** FF for each pixel that is lit at two levels, else 00. */
export function lit(lifted: v128): v128 {
  return i8x16.eq(lifted, i8x16.splat(-1));
}

/** x86 has no byte shift, and its emulation rebuilds the mask every time. */
function highNibbles(bytes: v128): v128 {
  return v128.and(i16x8.shr_u(bytes, 4), i8x16.splat(0x0f));
}

/** Each pixel's level from 0 to 15. For any byte, n / 17 is (n - n / 16) / 16. */
function grayLevels(lifted: v128, levels: i32): v128 {
  if (levels === 2) return v128.and(lit(lifted), i8x16.splat(0x0f));
  return highNibbles(i8x16.sub(lifted, highNibbles(lifted)));
}

/** Shifts each byte left and puts a pixel in bit 0: a lit one is -1. */
function shiftIn(bits: v128, pixels: usize, offsets: usize): v128 {
  return i8x16.sub(i8x16.add(bits, bits), lit(lift(pixels, offsets)));
}

/** Darkens what follows the first `bits` bits of a row's last byte. */
function darkenPadding(lastByte: usize, bits: usize, highFirst: bool): void {
  const kept: usize = highFirst ? 0xff00 >> <i32>bits : (1 << (<i32>bits)) - 1;
  store<u8>(lastByte, load<u8>(lastByte) & kept);
}

export function packPage(
  source: usize,
  stride: usize,
  width: usize,
  height: usize,
  tile: usize,
  target: usize,
  _levels: i32,
  highFirst: bool,
): void {
  // The row that belongs in bit 7 is shifted in first.
  const firstRow: usize = highFirst ? 0 : 7;
  const step: usize = highFirst ? stride : -stride;
  const tileStep: usize = highFirst ? TILE_SIZE : -TILE_SIZE;
  for (let y: usize = firstRow; y - firstRow < height; y += 8, target += width) {
    for (let x: usize = 0; x < width; x += 16) {
      let pixels = source + y * stride + x;
      let offsets = tileRow(tile, y) + (x % TILE_SIZE);
      let bits = i8x16.splat(0);
      for (let pair = 0; pair < 4; pair++, pixels += 2 * step, offsets += 2 * tileStep) {
        bits = shiftIn(shiftIn(bits, pixels, offsets), pixels + step, offsets + tileStep);
      }
      v128.store(target + x, bits);
    }
  }
}

export function packRow(
  source: usize,
  stride: usize,
  width: usize,
  height: usize,
  tile: usize,
  target: usize,
  _levels: i32,
  highFirst: bool,
): void {
  const lowFirstLanes = i8x16(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
  const lanes = v128.xor(lowFirstLanes, i8x16.splat(highFirst ? 7 : 0));
  for (let y: usize = 0; y < height; y++, source += stride) {
    const offsets = tileRow(tile, y);
    for (let x: usize = 0; x < width; x += 16) {
      const pixels = lit(lift(source + x, offsets + (x % TILE_SIZE)));
      store<u16>(target + x / 8, i8x16.bitmask(i8x16.swizzle(pixels, lanes)));
    }
    target += (width + 7) / 8;
    if (width % 8) darkenPadding(target - 1, width % 8, highFirst);
  }
}

/** Joins each pair of levels into one byte, in the low half of its 16-bit lane. */
function joinPairs(levels: v128, multiplier: v128): v128 {
  return i16x8.shr_u(i16x8.mul(levels, multiplier), 8);
}

export function packNibble(
  source: usize,
  stride: usize,
  width: usize,
  height: usize,
  tile: usize,
  target: usize,
  levels: i32,
  highFirst: bool,
): void {
  // A lane holding left L and right R is 0x0R0L. These bring LR or RL into its high byte.
  const multiplier = i16x8.splat(highFirst ? 0x1001 : 0x0110);
  for (let y: usize = 0; y < height; y++, source += stride) {
    const rowOffsets = tileRow(tile, y);
    for (let x: usize = 0; x < width; x += 32) {
      const offsets = rowOffsets + (x % TILE_SIZE);
      // Most of an OLED's picture is dark, and no offset lifts a dark pixel.
      if (!v128.any_true(v128.or(v128.load(source + x), v128.load(source + x, 16)))) {
        v128.store(target + x / 2, i8x16.splat(0));
        continue;
      }
      const left = grayLevels(lift(source + x, offsets), levels);
      const right = grayLevels(lift(source + x + 16, offsets + 16), levels);
      const bytes = i8x16.narrow_i16x8_u(joinPairs(left, multiplier), joinPairs(right, multiplier));
      v128.store(target + x / 2, bytes);
    }
    target += (width + 1) / 2;
    if (width % 2) darkenPadding(target - 1, 4, highFirst);
  }
}

/** Packs each row as nibbles, and then brings each word's high byte to the front. */
export function packWord(
  source: usize,
  stride: usize,
  width: usize,
  height: usize,
  tile: usize,
  target: usize,
  levels: i32,
  highFirst: bool,
): void {
  const rowBytes = ((width + 3) / 4) * 2;
  for (let y: usize = 0; y < height; y++, source += stride, target += rowBytes) {
    packNibble(source, stride, width, 1, tileRow(tile, y), target, levels, highFirst);
    store<u8>(target + (width + 1) / 2, 0);
    for (let x: usize = 0; !highFirst && x < rowBytes; x += 16) {
      const words = v128.load(target + x);
      v128.store(target + x, v128.or(i16x8.shl(words, 8), i16x8.shr_u(words, 8)));
    }
  }
}

export function packByte(
  source: usize,
  stride: usize,
  width: usize,
  height: usize,
  tile: usize,
  target: usize,
  levels: i32,
): void {
  for (let y: usize = 0; y < height; y++, source += stride, target += width) {
    const offsets = tileRow(tile, y);
    for (let x: usize = 0; x < width; x += 16) {
      const gray = grayLevels(lift(source + x, offsets + (x % TILE_SIZE)), levels);
      v128.store(target + x, v128.or(gray, i16x8.shl(gray, 4)));
    }
  }
}

export function packRgb666(
  source: usize,
  stride: usize,
  width: usize,
  height: usize,
  tile: usize,
  target: usize,
  levels: i32,
): void {
  for (let y: usize = 0; y < height; y++, source += stride, target += 3 * width) {
    const offsets = tileRow(tile, y);
    for (let x: usize = 0; x < width; x += 16) {
      const gray = i16x8.shl(grayLevels(lift(source + x, offsets + (x % TILE_SIZE)), levels), 2);
      // On x86 without AVX, Node 20 compiles a swizzle by constant lanes wrongly. Shuffles are right.
      const first = i8x16.shuffle(gray, gray, 0, 0, 0, 1, 1, 1, 2, 2, 2, 3, 3, 3, 4, 4, 4, 5);
      const second = i8x16.shuffle(gray, gray, 5, 5, 6, 6, 6, 7, 7, 7, 8, 8, 8, 9, 9, 9, 10, 10);
      const third = i8x16.shuffle(
        gray,
        gray,
        10,
        11,
        11,
        11,
        12,
        12,
        12,
        13,
        13,
        13,
        14,
        14,
        14,
        15,
        15,
        15,
      );
      v128.store(target + 3 * x, first);
      v128.store(target + 3 * x, second, 16);
      v128.store(target + 3 * x, third, 32);
    }
  }
}
