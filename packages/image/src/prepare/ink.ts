// Tells an icon's ink from its ground, whatever their colours.
import { srgbLuminance } from '../input/srgb.js';
import { clamp, type Layers } from './layers.js';
import { type Split, type Swatch, splitByGray, swatchesOf, weightOf } from './palette.js';

/** An icon's ink in one frame. */
export interface Ink {
  /** How much of each pixel is ink of any colour, from 0 to 1. */
  readonly silhouette: Float32Array;
  /** What is lit where there is no colour: the same, less details such as a letter on a badge. */
  readonly shape: Float32Array;
}

/** With less of it transparent, a picture has an opaque ground, perhaps with round corners. */
const LEAST_CLEAR_SHARE: number = 0.01;
/** Colours nearer than this in every channel are the same but for noise. */
const NOISE: number = 0.07;
/** An ink with less of the area is a blend of two others, or a speck. */
const LEAST_INK_SHARE: number = 0.02;
/** Two groups of ink that differ less in gray would not be told apart on paper either. */
const LEAST_DETAIL_CONTRAST: number = 0.2;
/**
 * A group of ink that meets the ground less than this, against how much it meets the other, lies
 * inside.
 */
const MOST_INNER_OUTLINE: number = 0.15;
/** Inks that differ this much in some channel get a dark seam between them. */
const LEAST_SEAM_CONTRAST: number = 0.3;
/** A dot with this much ink has the ink's own colour. */
const SOLID: number = 0.9;
/** A dot with less alpha is transparent. */
const CLEAR: number = 0.1;
/** The neighbours of a dot inside an area differ less than this. */
const FLAT: number = 0.02;
/** Only every third dot is counted, which tells as much as all of them. */
const SAMPLE_STEP: number = 3;

/** A function that finds the ink in frames like these, which have `factor` dots to a pixel. */
export function inkFinder(samples: readonly Layers[], factor: number): (layers: Layers) => Ink {
  const silhouetteOf = isCutOut(samples) ? byAlpha(samples) : byColor(samples);
  const silhouettes = new Map(samples.map((layers: Layers) => [layers, silhouetteOf(layers)]));
  const inks = mainSwatches(
    samples,
    (layers: Layers, index: number): boolean =>
      (silhouettes.get(layers) as Float32Array)[index] > SOLID,
  );
  const split = splitByGray(inks);
  const inner = split.contrast < LEAST_DETAIL_CONTRAST ? 0 : innerSide(silhouettes, split);
  return (layers: Layers): Ink => {
    const silhouette = silhouettes.get(layers) ?? silhouetteOf(layers);
    if (inks.length < 2) return { silhouette, shape: silhouette };
    if (inner === 0)
      return { silhouette, shape: withSeams(layers, silhouette, Math.ceil(factor / 2)) };
    const shape = silhouette.map((cover: number, index: number): number => {
      if (cover <= SOLID) return cover;
      return (
        cover *
        clamp(0.5 - (4 * inner * (grayAt(layers, index) - split.threshold)) / split.contrast)
      );
    });
    return { silhouette, shape };
  };
}

/** Inks that lie side by side are all lit, and would merge into one blot. */
function withSeams({ width, planes }: Layers, cover: Float32Array, reach: number): Float32Array {
  function isSeam(index: number, step: number): boolean {
    const before = index - step;
    const after = index + step;
    const least = Math.min(cover[before - step], cover[before], cover[after], cover[after + step]);
    if (!(least > SOLID)) return false;
    for (const plane of planes) {
      if (Math.abs(plane[before] - plane[after]) > LEAST_SEAM_CONTRAST) return true;
    }
    return false;
  }
  return cover.map((own: number, index: number): number =>
    own > SOLID && (isSeam(index, reach) || isSeam(index, reach * width)) ? 0 : own,
  );
}

function grayAt({ planes }: Layers, index: number): number {
  const byte = (plane: number): number => Math.round(255 * planes[plane][index]);
  return srgbLuminance(byte(0), byte(1), byte(2)) / 255;
}

function isCutOut(samples: readonly Layers[]): boolean {
  return samples.some(({ alpha }: Layers): boolean => {
    let clear = 0;
    for (let index = 0; index < alpha.length; index++) if (alpha[index] < CLEAR) clear++;
    return clear > LEAST_CLEAR_SHARE * alpha.length;
  });
}

/** Many icon sets are drawn at half opacity throughout. */
function byAlpha(samples: readonly Layers[]): (layers: Layers) => Float32Array {
  let most = 0.05;
  for (const { alpha } of samples) {
    for (let index = 0; index < alpha.length; index++) most = Math.max(most, alpha[index]);
  }
  return ({ alpha }: Layers): Float32Array =>
    alpha.map((value: number): number => clamp(value / most));
}

/** The ground is the commonest colour of the border, and ink is whatever differs from it. */
function byColor(samples: readonly Layers[]): (layers: Layers) => Float32Array {
  const isBorder = ({ width, height }: Layers, index: number): boolean =>
    index < width || index >= width * (height - 1) || (index + 1) % width < 2;
  const [{ color: ground }] = swatchesOf(samples, 3, isBorder);
  const distanceOf = (red: number, green: number, blue: number): number =>
    Math.max(Math.abs(red - ground[0]), Math.abs(green - ground[1]), Math.abs(blue - ground[2]));
  const distanceAt = ({ planes: [red, green, blue], alpha }: Layers, index: number): number =>
    alpha[index] * distanceOf(red[index], green[index], blue[index]);
  const isInk = (layers: Layers, index: number): boolean => distanceAt(layers, index) > 2 * NOISE;
  const distances = mainSwatches(samples, isInk).map(({ color }: Swatch): number =>
    distanceOf(color[0], color[1], color[2]),
  );
  let farthest = 0;
  for (const layers of samples) {
    for (let index = 0; index < layers.alpha.length; index++)
      farthest = Math.max(farthest, distanceAt(layers, index));
  }
  // A picture of one colour is all ink, unless that is black. Other frames may still have some.
  const isFlat = farthest <= NOISE;
  if (isFlat && Math.max(...ground) > 2 * NOISE) return ({ alpha }: Layers): Float32Array => alpha;
  const solid = isFlat ? 0.5 : Math.min(farthest, ...distances);
  return (layers: Layers): Float32Array =>
    layers.alpha.map((_: number, index: number): number =>
      clamp((distanceAt(layers, index) / solid - NOISE) / (1 - 2 * NOISE)),
    );
}

/** The colours that fill areas, as against those that blend an edge. */
function mainSwatches(
  samples: readonly Layers[],
  isInk: (layers: Layers, index: number) => boolean,
): Swatch[] {
  const isFlat = (layers: Layers, index: number): boolean => {
    if (index % SAMPLE_STEP > 0 || !isInk(layers, index)) return false;
    const { width, planes } = layers;
    for (const plane of planes) {
      const across = Math.abs(plane[index - 1] - plane[index + 1]);
      if (!(across + Math.abs(plane[index - width] - plane[index + width]) < FLAT)) return false;
    }
    return true;
  };
  const swatches = swatchesOf(samples, 3, isFlat);
  const least = LEAST_INK_SHARE * weightOf(swatches);
  return swatches.filter(({ weight }: Swatch): boolean => weight >= least);
}

/** -1 if the dark ink lies inside the light, 1 for the reverse, and 0 if both meet the ground. */
function innerSide(silhouettes: ReadonlyMap<Layers, Float32Array>, { threshold }: Split): number {
  let [darkOutline, lightOutline, between] = [0, 0, 0];
  for (const [layers, cover] of silhouettes) {
    // Far enough to be past the blend at an edge.
    const reach = Math.max(2, Math.round(Math.sqrt(cover.length) / 64));
    const steps = [-reach, reach, -reach * layers.width, reach * layers.width];
    const isLight = (index: number): boolean => grayAt(layers, index) > threshold;
    for (let index = 0; index < cover.length; index += SAMPLE_STEP) {
      if (cover[index] <= SOLID) continue;
      const own = isLight(index);
      for (const step of steps) {
        if (cover[index + step] > SOLID) between += Number(isLight(index + step) !== own) / 2;
        else if (own) lightOutline++;
        else darkOutline++;
      }
    }
  }
  if (Math.min(darkOutline, lightOutline) >= MOST_INNER_OUTLINE * between) return 0;
  return lightOutline < darkOutline ? 1 : -1;
}
