// Ordered dithering and packing of three planes into RGB565, 16 pixels at a time. A row's last step
// may run past its end, as in pack.ts. src/frame/rgb565.ts explains the arithmetic.
import { lift, lit, TILE_SIZE, tileRow } from './pack';

/** Eight pixels, from their three lights and their offsets, each in a 16-bit lane. */
function joinChannels(red: v128, green: v128, blue: v128, offsets: v128): v128 {
  const fourOffsets = i16x8.shl(offsets, 2);
  const eightOffsets = i16x8.add(fourOffsets, fourOffsets);
  // Each sum has its channel's step in its top bits.
  red = i16x8.add(i16x8.mul(red, i16x8.splat(249)), eightOffsets);
  green = i16x8.add(i16x8.mul(green, i16x8.splat(253)), fourOffsets);
  blue = i16x8.add(i16x8.mul(blue, i16x8.splat(249)), eightOffsets);
  return v128.or(
    v128.or(v128.and(red, i16x8.splat(<i16>0xf800)), i16x8.shr_u(blue, 11)),
    i16x8.shl(i16x8.shr_u(green, 10), 5),
  );
}

/** Eight lights, each in a 16-bit lane, as 8 times their nearest 5-bit step. */
function onRedStep(lights: v128): v128 {
  const sums = i16x8.add(i16x8.mul(lights, i16x8.splat(249)), i16x8.splat(8 * 127));
  return i16x8.shl(i16x8.shr_u(sums, 11), 3);
}

export function evenOutDarkGrays(source: usize, planeBytes: usize, count: usize): void {
  for (let pixels = source; pixels < source + count; pixels += 16) {
    const red = v128.load(pixels);
    const green = v128.load(pixels + planeBytes);
    const blue = v128.load(pixels + 2 * planeBytes);
    const most = i8x16.max_u(i8x16.max_u(red, green), blue);
    const least = i8x16.min_u(i8x16.min_u(red, green), blue);
    const isDarkGray = v128.and(
      i8x16.le_u(i8x16.sub(most, least), i8x16.splat(1)),
      i8x16.lt_u(green, i8x16.splat(64)),
    );
    if (!v128.any_true(v128.and(isDarkGray, green))) continue;
    const light = i8x16.narrow_i16x8_u(
      inline.always(onRedStep(i16x8.extend_low_i8x16_u(red))),
      inline.always(onRedStep(i16x8.extend_high_i8x16_u(red))),
    );
    v128.store(pixels, v128.bitselect(light, red, isDarkGray));
    v128.store(pixels + planeBytes, v128.bitselect(light, green, isDarkGray));
    v128.store(pixels + 2 * planeBytes, v128.bitselect(light, blue, isDarkGray));
  }
}

export function packRgb565(
  source: usize,
  stride: usize,
  width: usize,
  height: usize,
  tile: usize,
  target: usize,
  levels: i32,
  highFirst: bool,
  planeBytes: usize,
): void {
  const lowFirstLanes = i8x16(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
  const lanes = v128.xor(lowFirstLanes, i8x16.splat(highFirst ? 1 : 0));
  for (let y: usize = 0; y < height; y++, source += stride, target += 2 * width) {
    const rowOffsets = tileRow(tile, y);
    for (let x: usize = 0; x < width; x += 16) {
      const pixels = source + x;
      let red = v128.load(pixels);
      let green = v128.load(pixels + planeBytes);
      let blue = v128.load(pixels + 2 * planeBytes);
      // Most of an OLED's picture is dark, and no offset lifts a dark pixel.
      if (!v128.any_true(v128.or(v128.or(red, green), blue))) {
        v128.store(target + 2 * x, red);
        v128.store(target + 2 * x, red, 16);
        continue;
      }
      const place = rowOffsets + (x % TILE_SIZE);
      let offsets = v128.load(place);
      if (levels === 2) {
        red = lit(lift(pixels, place));
        green = lit(lift(pixels + planeBytes, place));
        blue = lit(lift(pixels + 2 * planeBytes, place));
        offsets = i8x16.splat(127);
      }
      const left = inline.always(
        joinChannels(
          i16x8.extend_low_i8x16_u(red),
          i16x8.extend_low_i8x16_u(green),
          i16x8.extend_low_i8x16_u(blue),
          i16x8.extend_low_i8x16_u(offsets),
        ),
      );
      const right = inline.always(
        joinChannels(
          i16x8.extend_high_i8x16_u(red),
          i16x8.extend_high_i8x16_u(green),
          i16x8.extend_high_i8x16_u(blue),
          i16x8.extend_high_i8x16_u(offsets),
        ),
      );
      v128.store(target + 2 * x, i8x16.swizzle(left, lanes));
      v128.store(target + 2 * x, i8x16.swizzle(right, lanes), 16);
    }
  }
}
