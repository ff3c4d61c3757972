// As hinting does for a letter, this moves the pixel grid a little so that an icon's edges fall on
// it. The icon is drawn several times too large, and each of its pixels is here called a dot.
import type { Size } from '../formats/picture.js';

/** Where the pixels begin and end, in dots. The first and last may lie outside the picture. */
export interface Grid {
  readonly columns: readonly number[];
  readonly rows: readonly number[];
}

/** What it costs to make one pixel of the dots from `start` to `end` along an axis. */
type PixelCost = (start: number, end: number) => number;

/** The lines of one axis, and what its pixels cost in all. */
interface Fit {
  readonly lines: readonly number[];
  readonly cost: number;
}

/** What uneven pixels cost against blur. Less bends circles, and more leaves stems of two widths. */
const STIFFNESS: number = 0.1;
/** One fit for both axes is taken if it costs no more than this times two separate ones. */
const SHARED_FIT_WORTH: number = 1.1;
/** How far a line may move, and a pixel grow or shrink, in pixels. */
const MOST_SHIFT: number = 0.5;
const MOST_STRETCH: number = 0.5;

/** The grid of square pixels, each `factor` dots wide. */
export function evenGrid({ width, height }: Size, factor: number): Grid {
  const lines = (length: number): number[] =>
    Array.from(
      { length: length / factor + 1 },
      (_: unknown, index: number): number => index * factor,
    );
  return { columns: lines(width), rows: lines(height) };
}

/**
 * The grid that blurs `ink` least. It is the same on both sides of the middle, so a
 * symmetrical icon stays so.
 */
export function fittedGrid(ink: Float32Array, { width, height }: Size, factor: number): Grid {
  const across = pixelCost(ink, width, height, 1, width, factor);
  const down = pixelCost(ink, height, width, width, 1, factor);
  const [columns, rows] = [fitAxis(across, width, factor), fitAxis(down, height, factor)];
  if (width !== height) return { columns: columns.lines, rows: rows.lines };
  // One fit for both axes keeps a circle round, which is worth some blur.
  const both = fitAxis(
    (start: number, end: number): number => across(start, end) + down(start, end),
    width,
    factor,
  );
  if (both.cost <= SHARED_FIT_WORTH * (columns.cost + rows.cost))
    return { columns: both.lines, rows: both.lines };
  return { columns: columns.lines, rows: rows.lines };
}

/** The mean of the dots in each pixel, row by row. */
export function pixelMeans(
  dots: Float32Array,
  { width, height }: Size,
  { columns, rows }: Grid,
): Float32Array {
  const means = new Float32Array((columns.length - 1) * (rows.length - 1));
  for (let row = 1, next = 0; row < rows.length; row++) {
    const [top, bottom] = [Math.max(0, rows[row - 1]), Math.min(height, rows[row])];
    for (let column = 1; column < columns.length; column++) {
      const left = Math.max(0, columns[column - 1]);
      const right = Math.min(width, columns[column]);
      let sum = 0;
      for (let y = top; y < bottom; y++)
        for (let x = left; x < right; x++) sum += dots[y * width + x];
      means[next++] = sum / ((rows[row] - rows[row - 1]) * (columns[column] - columns[column - 1]));
    }
  }
  return means;
}

/** `step` leads along the axis, and `lineStep` from one of its `lines` of dots to the next. */
function pixelCost(
  ink: Float32Array,
  length: number,
  lines: number,
  step: number,
  lineStep: number,
  factor: number,
): PixelCost {
  // For each place along the axis, the ink before it on each line.
  const sums = new Float32Array((length + 1) * lines);
  for (let place = 0, index = 0; place < length; place++) {
    for (let line = 0; line < lines; line++, index++) {
      sums[index + lines] = sums[index] + ink[place * step + line * lineStep];
    }
  }
  const sumsAt = (place: number): number => Math.min(length, Math.max(0, place)) * lines;
  return (start: number, end: number): number => {
    const first = sumsAt(start);
    const last = sumsAt(end);
    let total = 0;
    let squares = 0;
    for (let line = 0; line < lines; line++) {
      const inside = sums[last + line] - sums[first + line];
      total += inside;
      squares += inside * inside;
    }
    // A pixel that lies outside the grid shows none of its ink.
    if (start === -Infinity || end === Infinity) return 2 * total;
    const blur = total - squares / (end - start);
    return blur + (STIFFNESS * lines * (end - start - factor) ** 2) / factor;
  };
}

/** Tries a line in the middle and a pixel in the middle. One of the two leaves a pixel unused. */
function fitAxis(costOf: PixelCost, length: number, factor: number): Fit {
  const pixels = length / factor;
  const [whole, short] = [pixels, pixels - 1].map(
    (count: number): Fit => fitPixels(costOf, length, factor, count),
  );
  if (pixels < 4 || whole.cost <= short.cost) return whole;
  return { cost: short.cost, lines: [...short.lines, length + 2 * factor] };
}

/** The cheapest `count` pixels, by dynamic programming from the middle outwards. */
function fitPixels(costOf: PixelCost, length: number, factor: number, count: number): Fit {
  const middle = length / 2;
  const reach = MOST_SHIFT * factor;
  const placesNear = (distance: number): number[] =>
    Array.from(
      { length: 2 * reach + 1 },
      (_: unknown, index: number): number => distance - reach + index,
    );
  const pairCost = (near: number, far: number): number =>
    costOf(middle + near, middle + far) + costOf(middle - far, middle - near);
  const isAllowed = (width: number): boolean => Math.abs(width - factor) <= MOST_STRETCH * factor;
  // Here a fit's lines are distances from the middle, outermost first.
  let fits: Fit[] =
    count % 2 === 0
      ? [{ lines: [0], cost: 0 }]
      : placesNear(factor / 2)
          .filter((half: number): boolean => isAllowed(2 * half))
          .map(
            (half: number): Fit => ({ lines: [half], cost: costOf(middle - half, middle + half) }),
          );
  for (
    let distance = factor * (1 + (count % 2) / 2);
    distance <= (count * factor) / 2;
    distance += factor
  ) {
    const inner = fits;
    fits = placesNear(distance).flatMap((far: number): Fit[] =>
      cheapest(
        inner
          .filter(({ lines }: Fit): boolean => isAllowed(far - lines[0]))
          .map(
            ({ lines, cost }: Fit): Fit => ({
              lines: [far, ...lines],
              cost: cost + pairCost(lines[0], far),
            }),
          ),
      ),
    );
  }
  const [{ lines, cost }] = cheapest(
    fits.map(
      (fit: Fit): Fit => ({
        ...fit,
        cost: fit.cost + pairCost(Math.min(middle, fit.lines[0]), Infinity),
      }),
    ),
  );
  const before = lines.map((distance: number): number => middle - distance);
  const after = lines.filter(Boolean).map((distance: number): number => middle + distance);
  return { lines: [...before, ...after.reverse()], cost };
}

/** The cheapest fit, in a list that is empty if there is none. */
function cheapest(fits: Fit[]): Fit[] {
  return fits.sort((one: Fit, other: Fit): number => one.cost - other.cost).slice(0, 1);
}
