// The twin of ../../src/drawing/scan/sweep.ts, which says what each function does. It sweeps a quad
// at a time, and blends four. `isLayered` is a constant wherever these are inlined.
import { band } from './band';
import {
  CELLS,
  EVEN_ODD,
  LAYERED,
  MARKS,
  NESTED,
  OPAQUE,
  OVER,
  QUAD_COUNT,
  QUAD_COVERAGES,
  QUAD_LIGHTS,
  QUAD_PLACES,
  QUAD_UPPER_COVERAGES,
  RUN_COUNT,
  RUNS,
  SURFACE_WIDTH,
  UPPER_CELLS,
  XOR,
} from './layout';
import { setWord, wordAt } from './memory';
import { hasMode } from './settings';

export function sweep(): void {
  if (hasMode(LAYERED)) sweepLayers(true, hasMode(EVEN_ODD));
  else if (hasMode(EVEN_ODD)) sweepLayers(false, true);
  else sweepLayers(false, false);
}

// @inline
function sweepLayers(isLayered: bool, isEvenOdd: bool): void {
  const zeros = i32x4.splat(0);
  const isOpaque = hasMode(OPAQUE);
  const skip = wordAt(SURFACE_WIDTH) - band.stride;
  const origin = band.top * wordAt(SURFACE_WIDTH) + band.left;
  // A product with this, over 2³⁰, divides a quad's number by the quads in a row. Both are below 2¹⁵.
  const perRow = <u64>((1 << 30) / (band.stride >> 2) + 1);
  // The sums of heights so far, in every lane.
  let lower = zeros;
  let upper = zeros;
  // Where the lists end, in bytes.
  let quads = 0;
  let runs = 0;
  for (let first = 0, swept = 0, count = band.cellCount >> 2; first < count; first += 64) {
    for (let marks = takeMarks(first); marks !== 0; marks &= marks - 1) {
      const quad = first + <i32>ctz(marks);
      const place = origin + (quad << 2) + <i32>((<u64>quad * perRow) >> 30) * skip;
      if (quad !== swept && i32x4.extract_lane(isLayered ? v128.or(lower, upper) : lower, 0)) {
        const below = i32x4.extract_lane(coveragesOf(lower, isEvenOdd), 0);
        const above = isLayered ? i32x4.extract_lane(coveragesOf(upper, false), 0) : 0;
        let start = place - ((quad - swept) << 2);
        if (isOpaque && (above === 0 ? below : above) === -1) {
          store<i32>(runs, start, 4 * RUNS);
          store<i32>(runs, place, 4 * RUNS + 4);
          store<i32>(runs, above & 1, 4 * RUNS + 8);
          runs += 12;
        } else if ((below | above) !== 0) {
          for (; start < place; start += 4, quads += 4) {
            store<i32>(quads, start, 4 * QUAD_PLACES);
            store<i32>(quads, below, 4 * QUAD_COVERAGES);
            if (isLayered) store<i32>(quads, above, 4 * QUAD_UPPER_COVERAGES);
          }
        }
      }
      store<i32>(quads, place, 4 * QUAD_PLACES);
      lower = sweepQuad(quad << 4, quads, lower, isEvenOdd);
      if (isLayered) {
        const cells = (quad << 4) + 4 * (UPPER_CELLS - CELLS);
        upper = sweepQuad(cells, quads + 4 * (QUAD_UPPER_COVERAGES - QUAD_COVERAGES), upper, false);
      }
      quads += 4;
      swept = quad + 1;
    }
  }
  setWord(QUAD_COUNT, quads >> 2);
  setWord(RUN_COUNT, runs / 12);
}

/** A bit for each of 64 marks, which it clears. */
// @inline
function takeMarks(first: i32): u64 {
  const low = takeSixteenMarks(first) | (takeSixteenMarks(first + 16) << 16);
  const high = takeSixteenMarks(first + 32) | (takeSixteenMarks(first + 48) << 16);
  return <u64>low | ((<u64>high) << 32);
}

// @inline
function takeSixteenMarks(first: i32): u32 {
  const marks = v128.load(first, 4 * MARKS);
  v128.store(first, i32x4.splat(0), 4 * MARKS);
  return i8x16.bitmask(marks);
}

/** Stores the coverages of a quad of cells, clears it, and gives the new sum of heights. */
// @inline
function sweepQuad(cells: i32, coverages: i32, sum: v128, isEvenOdd: bool): v128 {
  const zeros = i32x4.splat(0);
  const values = v128.load(cells, 4 * CELLS);
  v128.store(cells, zeros, 4 * CELLS);
  const areas = i32x4.shr_s(i32x4.shl(values, 16), 16);
  let heights = i32x4.shr_s(i32x4.sub(values, areas), 16);
  // Each lane gains the one before it, then the two before those.
  heights = i32x4.add(heights, v128.shuffle<i32>(zeros, heights, 3, 4, 5, 6));
  heights = i32x4.add(heights, v128.shuffle<i32>(zeros, heights, 2, 3, 4, 5));
  heights = i32x4.add(heights, sum);
  const bytes = coveragesOf(i32x4.sub(heights, areas), isEvenOdd);
  v128.store32_lane(coverages, bytes, 0, 4 * QUAD_COVERAGES);
  return v128.shuffle<i32>(heights, heights, 3, 3, 3, 3);
}

/** From four signed areas to four bytes, in the first lane. Narrowing holds them to 255. */
// @inline
function coveragesOf(areas: v128, isEvenOdd: bool): v128 {
  let sizes = i32x4.abs(areas);
  if (isEvenOdd) {
    sizes = v128.and(sizes, i32x4.splat(511));
    sizes = i32x4.min_s(sizes, i32x4.sub(i32x4.splat(512), sizes));
  }
  const halves = i16x8.narrow_i32x4_s(sizes, sizes);
  return i8x16.narrow_i16x8_u(halves, halves);
}

export function blendQuads(light: i32, upperLight: i32, blend: i32): void {
  if (hasMode(LAYERED)) blendLayers(true, light, upperLight, blend);
  else blendLayers(false, light, 0, blend);
}

// @inline
function blendLayers(isLayered: bool, light: i32, upperLight: i32, blend: i32): void {
  const lights = i16x8.splat(<i16>light);
  const upperLights = i16x8.splat(<i16>upperLight);
  const hiddenShift = hasMode(NESTED) ? 0 : 1;
  const keeps = i32x4.splat(blend === OVER ? -1 : 0);
  for (let at = 0, end = wordAt(QUAD_COUNT) << 2; at < end; at += 16) {
    const old = v128.load(at, 4 * QUAD_LIGHTS);
    const above = isLayered ? v128.load(at, 4 * QUAD_UPPER_COVERAGES) : i32x4.splat(0);
    let below = v128.load(at, 4 * QUAD_COVERAGES);
    if (isLayered) {
      below = i8x16.min_u(i8x16.sub_sat_u(below, i8x16.shr_u(above, hiddenShift)), v128.not(above));
    }
    const kept = v128.andnot(keeps, isLayered ? i8x16.add(below, above) : below);
    let low = i16x8.extmul_low_i8x16_u(old, kept);
    let high = i16x8.extmul_high_i8x16_u(old, kept);
    low = i16x8.add(low, i16x8.mul(lights, i16x8.extend_low_i8x16_u(below)));
    high = i16x8.add(high, i16x8.mul(lights, i16x8.extend_high_i8x16_u(below)));
    if (isLayered) {
      low = i16x8.add(low, i16x8.mul(upperLights, i16x8.extend_low_i8x16_u(above)));
      high = i16x8.add(high, i16x8.mul(upperLights, i16x8.extend_high_i8x16_u(above)));
    }
    let sum = i8x16.narrow_i16x8_u(divideBy255(low), divideBy255(high));
    if (blend !== OVER) sum = blend === XOR ? v128.xor(old, sum) : i8x16.max_u(old, sum);
    v128.store(at, sum, 4 * QUAD_LIGHTS);
  }
}

/** Rounds to the nearest. With n = value + 128, (n + n / 256) / 256 does that. */
// @inline
function divideBy255(values: v128): v128 {
  const biased = i16x8.add(values, i16x8.splat(128));
  return i16x8.shr_u(i16x8.add(biased, i16x8.shr_u(biased, 8)), 8);
}
