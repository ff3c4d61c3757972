// As hinting does for a letter, this moves the pixel grid a little so that an icon's edges fall on
// it. The icon is drawn several times too large, and each of its pixels is here called a dot.
import type { Size } from '../formats/picture.js';

/** Where the pixels begin and end, in dots. The first and last may lie outside the picture. */
export interface Grid {
  readonly columns: readonly number[];
  readonly rows: readonly number[];
}

/** The grid of square pixels, each `factor` dots wide. */
export function evenGrid({ width, height }: Size, factor: number): Grid {
  const lines = (length: number): number[] =>
    Array.from(
      { length: length / factor + 1 },
      (_: unknown, index: number): number => index * factor,
    );
  return { columns: lines(width), rows: lines(height) };
}

/** The grid that blurs `ink` least. The higher the `stiffness`, the more even its pixels stay. */
export function fittedGrid(
  ink: Float32Array,
  { width, height }: Size,
  factor: number,
  stiffness: number,
): Grid {
  return {
    columns: fitAxis(runningSums(ink, width, height, 1, width), factor, stiffness),
    rows: fitAxis(runningSums(ink, height, width, width, 1), factor, stiffness),
  };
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
      const [left, right] = [Math.max(0, columns[column - 1]), Math.min(width, columns[column])];
      let sum = 0;
      for (let y = top; y < bottom; y++)
        for (let x = left; x < right; x++) sum += dots[y * width + x];
      means[next++] = sum / ((rows[row] - rows[row - 1]) * (columns[column] - columns[column - 1]));
    }
  }
  return means;
}

/** For each place along an axis, the ink before it on each line of dots. */
function runningSums(
  ink: Float32Array,
  length: number,
  lines: number,
  step: number,
  lineStep: number,
): Float32Array[] {
  const sums = [new Float32Array(lines)];
  for (let place = 0; place < length; place++) {
    sums.push(
      sums[place].map(
        (sum: number, line: number): number => sum + ink[place * step + line * lineStep],
      ),
    );
  }
  return sums;
}

/** The cheapest chain of pixels along one axis, by dynamic programming over where each may end. */
function fitAxis(sums: readonly Float32Array[], factor: number, stiffness: number): number[] {
  const length = sums.length - 1;
  const before = (place: number): Float32Array => sums[Math.min(length, Math.max(0, place))];
  const total = (values: Float32Array): number =>
    values.reduce((sum: number, value: number) => sum + value, 0);
  /** The area, in dots, by which a pixel from `start` to `end` departs from the dots in it. */
  const blurOf = (start: number, end: number): number => {
    const [first, last] = [before(start), before(end)];
    let blur = 0;
    for (let line = 0; line < first.length; line++) {
      const ink = last[line] - first[line];
      blur += ink * (1 - ink / (end - start));
    }
    return blur;
  };
  const reach = Math.floor(factor * 0.625);
  const shifts = Array.from(
    { length: 2 * reach + 1 },
    (_: unknown, index: number) => index - reach,
  );
  const unevenness = (stiffness * sums[0].length) / factor;
  // Ink that falls off either end is lost, which is worse than any blur.
  let costs = shifts.map((shift: number): number => 4 * total(before(shift)));
  const choices: number[][] = [];
  for (let end = factor; end <= length; end += factor) {
    const chosen: number[] = [];
    costs = shifts.map((shift: number, index: number): number => {
      let least = Infinity;
      shifts.forEach((earlier: number, from: number): void => {
        const stretch = shift - earlier;
        if (Math.abs(stretch) > factor / 2) return;
        const cost =
          costs[from] +
          blurOf(end - factor + earlier, end + shift) +
          unevenness * (stretch ** 2 + 0.002 * shift ** 2);
        if (cost < least - 1e-3) [least, chosen[index]] = [cost, from];
      });
      return least;
    });
    choices.push(chosen);
  }
  const all = total(before(length));
  costs = costs.map(
    (cost: number, index: number) => cost + 4 * (all - total(before(length + shifts[index]))),
  );
  let index = costs.indexOf(Math.min(...costs));
  const lines = [length + shifts[index]];
  for (let pixel = choices.length - 1; pixel >= 0; pixel--) {
    index = choices[pixel][index];
    lines.push(pixel * factor + shifts[index]);
  }
  return lines.reverse();
}
