import { grayOf, type Layers } from './layers.js';

/** A colour of a picture, encoded and from 0 to 1, and how much of the picture has it. */
export interface Swatch {
  readonly color: readonly number[];
  readonly gray: number;
  readonly weight: number;
}

/**
 * The colours of the pixels that `counts` accepts, commonest first. Those that agree in their top
 * `bits` bits are one.
 */
export function swatchesOf(
  samples: readonly Layers[],
  bits: number,
  counts: (layers: Layers, index: number) => boolean,
): Swatch[] {
  const sums = new Map<number, number[]>();
  const top = (value: number): number => Math.round(255 * value) >> (8 - bits);
  for (const layers of samples) {
    const [red, green = red, blue = red] = layers.planes;
    for (let index = 0; index < red.length; index++) {
      if (!counts(layers, index)) continue;
      const key = (top(red[index]) << 16) | (top(green[index]) << 8) | top(blue[index]);
      const sum = sums.get(key) ?? [0, 0, 0, 0];
      if (sum[3]++ === 0) sums.set(key, sum);
      sum[0] += red[index];
      sum[1] += green[index];
      sum[2] += blue[index];
    }
  }
  return Array.from(sums.values(), ([red, green, blue, weight]: number[]): Swatch => {
    const color = [red / weight, green / weight, blue / weight];
    return { color, gray: grayOf(color[0], color[1], color[2]), weight };
  }).sort((one: Swatch, other: Swatch): number => other.weight - one.weight);
}

/** The weight of all the swatches. */
export function weightOf(swatches: readonly Swatch[]): number {
  return swatches.reduce((sum: number, { weight }: Swatch): number => sum + weight, 0);
}

/** Where the grays part best into a dark and a light group (Otsu, 1979). */
export interface Split {
  /** Midway between the lightest of the dark group and the darkest of the light one. */
  readonly threshold: number;
  /** The difference of the two groups' mean grays. 0 if there is only one gray. */
  readonly contrast: number;
}

/** Parts swatches by their grays. */
export function splitByGray(swatches: readonly Swatch[]): Split {
  const sorted = [...swatches].sort((one: Swatch, other: Swatch): number => one.gray - other.gray);
  const total = weightOf(sorted);
  const totalGray = sorted.reduce(
    (sum: number, { gray, weight }: Swatch) => sum + gray * weight,
    0,
  );
  let best: Split = { threshold: 0, contrast: 0 };
  let [bestScore, dark, darkGray] = [0, 0, 0];
  for (let index = 1; index < sorted.length; index++) {
    const { gray, weight } = sorted[index - 1];
    dark += weight;
    darkGray += gray * weight;
    const contrast = (totalGray - darkGray) / (total - dark) - darkGray / dark;
    const score = dark * (total - dark) * contrast ** 2;
    if (score <= bestScore) continue;
    bestScore = score;
    best = { threshold: (gray + sorted[index].gray) / 2, contrast };
  }
  return best;
}
