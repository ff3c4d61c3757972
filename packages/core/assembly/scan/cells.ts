// The twin of ../../src/drawing/scan/cells.ts, with the same results. It lists quads in place of
// single pixels, and mixes four quads at a time. `isLayered` and `isEvenOdd` are constants wherever
// a function that takes them is inlined.
import type { Band } from './band';
import type { Words } from './primitives';
import { EVEN_ODD, LAYERED, MOST_CELLS, NESTED, UPPER_LAYER } from './protocol';
import type { Settings } from './settings';

// Addresses in bytes. As they are fixed, the loops keep no register for them. Each list has a little
// to spare, which also keeps the lists from sharing lines of the processor's cache.
const LIST_BYTES = MOST_CELLS + 320;
const VALUES = memory.data(8 * MOST_CELLS + 320, 16);
/** A byte for each quad of cells: 255 if an edge has touched it. */
const MARKS = memory.data((MOST_CELLS >> 1) + 320, 16);
const EDGES = memory.data(LIST_BYTES, 16);
const COVERAGES = memory.data(LIST_BYTES, 16);
const UPPER_COVERAGES = memory.data(LIST_BYTES, 16);
const GROUNDS = memory.data(LIST_BYTES, 16);
const SPANS = memory.data(LIST_BYTES, 16);

export class Cells {
  readonly edges: Words = changetype<Words>(EDGES);
  readonly spans: Words = changetype<Words>(SPANS);
  /**
   * Quad q in row r of the band has the index origin + q * quadStep + r * rowStep. These are fields
   * because the engine moves the arithmetic of a local into the loop that uses it, even a division.
   */
  origin: i32 = 0;
  quadStep: i32 = 0;
  rowStep: i32 = 0;
  /** A product with this, over 2³⁰, divides a quad's number by the quads in a row. Both are below 2¹⁵. */
  perRow: u64 = 0;

  // @inline
  valueAt(cell: i32): i32 {
    return load<i32>(cell << 2, VALUES);
  }

  // @inline
  add(cell: i32, value: i32): void {
    const address = cell << 2;
    store<i32>(address, load<i32>(address, VALUES) + value, VALUES);
    store<u8>(cell >>> 2, 255, MARKS);
  }

  sweep(band: Band, settings: Settings): void {
    this.origin = settings.start + band.top * settings.stepY + band.left * settings.stepX;
    this.quadStep = settings.stepX << 2;
    this.rowStep = settings.stepY - band.stride * settings.stepX;
    this.perRow = <u64>((1 << 30) / (band.stride >> 2) + 1);
    if (settings.has(LAYERED)) sweepLayers(this, band, settings, true, settings.has(EVEN_ODD));
    else if (settings.has(EVEN_ODD)) sweepLayers(this, band, settings, false, true);
    else sweepLayers(this, band, settings, false, false);
  }
}

// @inline
function sweepLayers(
  cells: Cells,
  band: Band,
  settings: Settings,
  isLayered: bool,
  isEvenOdd: bool,
): void {
  const quadStep = cells.quadStep;
  const rowStep = cells.rowStep;
  const origin = cells.origin;
  const perRow = cells.perRow;
  const isNested = settings.has(NESTED);
  // The sums of heights so far, in every lane.
  let lower = i32x4.splat(0);
  let upper = i32x4.splat(0);
  // Where the lists end, in bytes.
  let edgesEnd = 4;
  let spansEnd = 4;
  for (let first = 0, next = 0, count = band.cellCount >> 2; first < count; first += 64) {
    let marks = takeMarks(first);
    if (isLayered) marks |= takeMarks(first + (UPPER_LAYER >> 2));
    for (; marks !== 0; marks &= marks - 1) {
      const quad = first + <i32>ctz(marks);
      const index = origin + quad * quadStep + <i32>((<u64>quad * perRow) >> 30) * rowStep;
      if (quad !== next && i32x4.extract_lane(isLayered ? v128.or(lower, upper) : lower, 0)) {
        // Between two marked quads the coverage is even.
        const even = coveragesOf(lower, isEvenOdd);
        const evenAbove = coveragesOf(upper, false);
        const below = i32x4.extract_lane(isLayered ? shownOf(even, evenAbove, isNested) : even, 0);
        const above = isLayered ? i32x4.extract_lane(evenAbove, 0) : 0;
        let start = index - (quad - next) * quadStep;
        if (below === -1 || above === -1) {
          store<i32>(spansEnd, start, SPANS);
          store<i32>(spansEnd, ((quad - next) << 2) | (above & UPPER_LAYER), SPANS + 4);
          spansEnd += 8;
        } else if ((below | above) !== 0) {
          for (; start !== index; start += quadStep, edgesEnd += 4) {
            store<i32>(edgesEnd, start, EDGES);
            store<i32>(edgesEnd, below, COVERAGES);
            if (isLayered) store<i32>(edgesEnd, above, UPPER_COVERAGES);
          }
        }
      }
      const values = takeQuad(quad << 4);
      lower = heightsAfter(lower, values);
      let coverages = coveragesOf(i32x4.sub(lower, areasIn(values)), isEvenOdd);
      lower = v128.shuffle<i32>(lower, lower, 3, 3, 3, 3);
      if (isLayered) {
        const upperValues = takeQuad((quad << 4) + 4 * UPPER_LAYER);
        upper = heightsAfter(upper, upperValues);
        const above = coveragesOf(i32x4.sub(upper, areasIn(upperValues)), false);
        upper = v128.shuffle<i32>(upper, upper, 3, 3, 3, 3);
        coverages = shownOf(coverages, above, isNested);
        v128.store32_lane(edgesEnd, above, 0, UPPER_COVERAGES);
      }
      store<i32>(edgesEnd, index, EDGES);
      v128.store32_lane(edgesEnd, coverages, 0, COVERAGES);
      edgesEnd += 4;
      next = quad + 1;
    }
  }
  repeatLast(EDGES + edgesEnd);
  repeatLast(COVERAGES + edgesEnd);
  if (isLayered) repeatLast(UPPER_COVERAGES + edgesEnd);
  store<i32>(EDGES, edgesEnd >> 2);
  store<i32>(SPANS, spansEnd >> 2);
}

/** Writes a list's last word again past its end, for the loops that take four words a turn. */
// @inline
function repeatLast(end: usize): void {
  v128.store(end, v128.load32_splat(end - 4));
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
  const marks = v128.load(first, MARKS);
  v128.store(first, i32x4.splat(0), MARKS);
  return i8x16.bitmask(marks);
}

/** Four cells, which it clears. */
// @inline
function takeQuad(offset: i32): v128 {
  const values = v128.load(offset, VALUES);
  v128.store(offset, i32x4.splat(0), VALUES);
  return values;
}

// @inline
function areasIn(values: v128): v128 {
  return i32x4.shr_s(i32x4.shl(values, 16), 16);
}

/** For each lane, the sum so far and the heights up to and with its own. */
// @inline
function heightsAfter(sum: v128, values: v128): v128 {
  let heights = i32x4.shr_s(i32x4.sub(values, areasIn(values)), 16);
  // Each odd lane gains the one before it, then the upper two gain the second.
  heights = i32x4.add(heights, i64x2.shl(heights, 32));
  heights = i32x4.add(heights, v128.shuffle<i32>(i32x4.splat(0), heights, 0, 0, 5, 5));
  return i32x4.add(heights, sum);
}

/** From four signed areas to four bytes, in the first lane. Narrowing holds them to 255. */
// @inline
function coveragesOf(areas: v128, isEvenOdd: bool): v128 {
  const sizes = i32x4.abs(isEvenOdd ? i32x4.shr_s(i32x4.shl(areas, 23), 23) : areas);
  const halves = i16x8.narrow_i32x4_s(sizes, sizes);
  return i8x16.narrow_i16x8_u(halves, halves);
}

/** How much of the lower layer the upper one leaves to show. */
// @inline
function shownOf(lower: v128, upper: v128, isNested: bool): v128 {
  const hidden = isNested ? upper : i8x16.shr_u(upper, 1);
  return i8x16.min_u(i8x16.sub_sat_u(lower, hidden), v128.not(upper));
}

export function groundsOf(): usize {
  return GROUNDS;
}

/** Mixes the lights into each quad's ground. With one layer, `upperLight` is -1. */
export function mixQuads(light: i32, upperLight: i32, opacity: i32): void {
  if (upperLight < 0 && opacity === 255) mixLayers(light, 0, 255, false, false);
  else mixLayers(light, upperLight, opacity, upperLight >= 0, true);
}

// @inline
function mixLayers(light: i32, upperLight: i32, opacity: i32, isLayered: bool, fades: bool): void {
  const lights = i8x16.splat(<i8>light);
  const upperLights = i8x16.splat(<i8>upperLight);
  const half = i16x8.splat(128);
  const end = load<i32>(EDGES) << 2;
  let at = 4;
  // The engine only keeps the lines above out of a loop that is sure to run.
  do {
    const grounds = v128.load(at, GROUNDS);
    let below = v128.load(at, COVERAGES);
    let above = isLayered ? v128.load(at, UPPER_COVERAGES) : i32x4.splat(0);
    if (fades) below = faded(below, opacity);
    if (isLayered) above = faded(above, opacity);
    const kept = v128.not(isLayered ? i8x16.add(below, above) : below);
    let low = i16x8.add(lowProducts(grounds, kept), lowProducts(lights, below));
    let high = i16x8.add(highProducts(grounds, kept), highProducts(lights, below));
    if (isLayered) low = i16x8.add(low, lowProducts(upperLights, above));
    if (isLayered) high = i16x8.add(high, highProducts(upperLights, above));
    v128.store(at, dividedBy255(low, high, half), GROUNDS);
    at += 16;
  } while (at < end);
}

// @inline
function faded(coverages: v128, opacity: i32): v128 {
  const shares = i8x16.splat(<i8>opacity);
  const half = i16x8.splat(128);
  return dividedBy255(lowProducts(coverages, shares), highProducts(coverages, shares), half);
}

// @inline
function lowProducts(one: v128, other: v128): v128 {
  return i16x8.mul(i16x8.extend_low_i8x16_u(one), i16x8.extend_low_i8x16_u(other));
}

// @inline
function highProducts(one: v128, other: v128): v128 {
  return i16x8.mul(i16x8.extend_high_i8x16_u(one), i16x8.extend_high_i8x16_u(other));
}

/** Sixteen bytes, rounded to the nearest. With n = value + 128, (n + n / 256) / 256 does that. */
// @inline
function dividedBy255(low: v128, high: v128, half: v128): v128 {
  const first = i16x8.add(low, half);
  const second = i16x8.add(high, half);
  return i8x16.narrow_i16x8_u(
    i16x8.shr_u(i16x8.add(first, i16x8.shr_u(first, 8)), 8),
    i16x8.shr_u(i16x8.add(second, i16x8.shr_u(second, 8)), 8),
  );
}
