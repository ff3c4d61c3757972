// Luminance alone loses a red flower among green leaves. So the strongest difference of colour in a
// picture is added to it, as far as luminance does not already tell the same story.
import { clamp, type Layers, luminancePlane } from './layers.js';

/** Of a colour difference against a luminance difference of the same size. */
const MOST_COLOR_WEIGHT: number = 0.6;

/** A function that turns frames like these into one gray plane, unless they keep their `color`. */
export function planeMixer(samples: readonly Layers[], color: boolean): (layers: Layers) => Layers {
  if (color) return (layers: Layers): Layers => layers;
  const { means, covariance } = momentsOf(samples);
  // The principal axis of the two colour differences.
  const angle = Math.atan2(2 * covariance[1][2], covariance[1][1] - covariance[2][2]) / 2;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const variance =
    cos * cos * covariance[1][1] + 2 * cos * sin * covariance[1][2] + sin * sin * covariance[2][2];
  const withLuminance = cos * covariance[0][1] + sin * covariance[0][2];
  const colorShare = variance / (variance + covariance[0][0] + 1e-6);
  const weight = MOST_COLOR_WEIGHT * colorShare * (withLuminance < 0 ? -1 : 1);
  return (layers: Layers): Layers => {
    const gray = luminancePlane(layers).map((luminance: number, index: number): number => {
      const [warmth, yellowness] = colorDifferences(layers, index);
      return clamp(
        luminance + weight * (cos * (warmth - means[1]) + sin * (yellowness - means[2])),
      );
    });
    return { ...layers, planes: [gray] };
  };
}

/** Red against green, and yellow against blue. */
function colorDifferences({ planes: [red, green, blue] }: Layers, index: number): number[] {
  return [red[index] - green[index], (red[index] + green[index]) / 2 - blue[index]];
}

/** Of luminance and the two colour differences. */
function momentsOf(samples: readonly Layers[]): { means: number[]; covariance: number[][] } {
  const sums = [0, 0, 0];
  const products = [0, 1, 2].map((): number[] => [0, 0, 0]);
  let total = 1e-9;
  for (const layers of samples) {
    luminancePlane(layers).forEach((luminance: number, index: number): void => {
      const values = [luminance, ...colorDifferences(layers, index)];
      const weight = layers.alpha[index];
      total += weight;
      for (let one = 0; one < 3; one++) {
        sums[one] += weight * values[one];
        for (let other = 0; other < 3; other++)
          products[one][other] += weight * values[one] * values[other];
      }
    });
  }
  const means = sums.map((sum: number): number => sum / total);
  const covariance = products.map((row: number[], one: number): number[] =>
    row.map(
      (product: number, other: number): number => product / total - means[one] * means[other],
    ),
  );
  return { means, covariance };
}
