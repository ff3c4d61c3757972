// A threshold breaks a line that is thinner than a pixel. So the pixels along the middle of every
// stroke are lit too, and then put out again wherever the line holds without them.
import type { Size } from '../formats/picture.js';
import { type Grid, pixelMeans } from './grid-fit.js';

/** A little over half, which keeps strokes slim and the gaps between them open. */
const LEAST_COVER: number = 0.54;
/** A dot with this much ink is part of a stroke. It is low, for lines thinner than a dot. */
const LEAST_DOT_INK: number = 0.35;
/** A line that reaches less far into a pixel and covers less of it is only the tip of a corner. */
const LEAST_END_LENGTH: number = 0.4;
const LEAST_END_COVER: number = 0.3;

/** Lit and dark places with a dark rim, so that each has eight neighbours. */
class Mask {
  readonly lit: Uint8Array;
  /** From the east, anticlockwise. */
  readonly steps: readonly number[];
  readonly #width: number;

  constructor({ width, height }: Size) {
    this.#width = width;
    const stride = width + 2;
    this.lit = new Uint8Array(stride * (height + 2));
    this.steps = [1, 1 - stride, -stride, -1 - stride, -1, stride - 1, stride, stride + 1];
  }

  /** The place of an index into a picture without the rim. */
  placeOf(index: number): number {
    return index + 2 * Math.floor(index / this.#width) + this.#width + 3;
  }

  neighbors(place: number): number {
    let count = 0;
    for (const step of this.steps) count += this.lit[place + step];
    return count;
  }

  /** Whether putting it out parts nothing and opens no hole (Yokoi's connectivity number is 1). */
  isSpare(place: number): boolean {
    const { lit, steps } = this;
    let crossings = 0;
    for (let side = 0; side < 8; side += 2) {
      if (lit[place + steps[side]]) continue;
      crossings += lit[place + steps[side + 1]] | lit[place + steps[(side + 2) & 7]];
    }
    return crossings === 1;
  }
}

/** 1 for each pixel that is mostly covered, or that a thin line needs, and else 0. */
export function unbrokenPixels(
  ink: Float32Array,
  size: Size,
  grid: Grid,
  factor: number,
): Float32Array {
  const cover = pixelMeans(ink, size, grid);
  const onStroke = pixelMeans(strokeMiddles(ink, size, factor), size, grid);
  const mask = new Mask({ width: grid.columns.length - 1, height: grid.rows.length - 1 });
  const added: number[] = [];
  cover.forEach((share: number, index: number): void => {
    if (share < LEAST_COVER && onStroke[index] > 0) added.push(index);
    mask.lit[mask.placeOf(index)] = Number(share >= LEAST_COVER || onStroke[index] > 0);
  });
  added.sort((one: number, other: number): number => cover[one] - cover[other]);
  for (let isChanging = true; isChanging; ) {
    isChanging = false;
    for (const index of added) {
      const place = mask.placeOf(index);
      if (!mask.lit[place] || !mask.isSpare(place)) continue;
      // The end of a line stays, or the line would be eaten from there.
      const runsThrough =
        onStroke[index] * factor >= LEAST_END_LENGTH || cover[index] >= LEAST_END_COVER;
      if (mask.neighbors(place) === 1 && runsThrough) continue;
      mask.lit[place] = 0;
      isChanging = true;
    }
  }
  return cover.map((_: number, index: number): number => mask.lit[mask.placeOf(index)]);
}

/** Peels the ink from each side in turn, as deep as a pixel, but never parts or shortens a line. */
function strokeMiddles(ink: Float32Array, size: Size, factor: number): Float32Array {
  const mask = new Mask(size);
  const { lit, steps } = mask;
  const { width, height } = size;
  const places: number[] = [];
  for (let y = 0; y < height; y++) {
    for (let x = 0, place = mask.placeOf(y * width); x < width; x++, place++) {
      if (ink[y * width + x] < LEAST_DOT_INK) continue;
      places.push(place);
      lit[place] = 1;
    }
  }
  for (let depth = 0; depth < factor * 0.75; depth++) {
    for (const side of [0, 4, 2, 6]) peel(mask, places, steps[side]);
  }
  const middles = new Float32Array(ink.length);
  for (let y = 0; y < height; y++) {
    const start = mask.placeOf(y * width);
    middles.set(lit.subarray(start, start + width), y * width);
  }
  return middles;
}

/** Puts out those of `places` that have a dark neighbour at `step`, and that no line needs. */
function peel(mask: Mask, places: readonly number[], step: number): void {
  const { lit } = mask;
  const peeled: number[] = [];
  for (let index = 0; index < places.length; index++) {
    const place = places[index];
    const isAtSide = lit[place] > lit[place + step];
    if (isAtSide && mask.isSpare(place) && mask.neighbors(place) > 1) peeled.push(place);
  }
  for (const place of peeled) lit[place] = 0;
}
