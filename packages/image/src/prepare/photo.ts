import type { Raster } from '../formats/picture.js';
import { Histogram } from '../input/adjust.js';
import type { Layout } from '../input/layout.js';
import type { Settings } from '../input/options.js';
import { blur, sharpened } from './blur.js';
import { planeMixer } from './gray-mix.js';
import { clamp, type Layers, scaledLayers } from './layers.js';
import type { Treatment } from './treatment.js';

/** How hard a photo is worked. The fewer levels the glass has, the more it needs. */
interface Recipe {
  /** The share of pixels that may go to full dark, and to full light. */
  readonly clipped: number;
  /** The encoded tone that the middle of the picture is drawn to, and how far of the way. */
  readonly middle: number;
  readonly pull: number;
  /**
   * The log odds that the middle tones are spread towards, and the most by which they are
   * multiplied.
   */
  readonly spread: number;
  readonly steepest: number;
  /** How much each pixel's difference from its surroundings is raised. */
  readonly localContrast: number;
  readonly sharpen: number;
  /** A darker tone is black, since it would dither into a few stray dots. */
  readonly darkest: number;
}

const TWO_LEVELS: Recipe = {
  clipped: 0.015,
  middle: 0.61,
  pull: 0.65,
  localContrast: 0.55,
  sharpen: 1.6,
  darkest: 0.19,
  spread: 2.1,
  steepest: 2.2,
};
const GRAYS: Recipe = {
  clipped: 0.004,
  middle: 0.56,
  pull: 0.5,
  localContrast: 0.25,
  sharpen: 0.8,
  darkest: 0.08,
  spread: 1.7,
  steepest: 1.6,
};
const COLORS: Recipe = {
  clipped: 0.002,
  middle: 0.5,
  pull: 0.4,
  localContrast: 0.1,
  sharpen: 0.6,
  darkest: 0.04,
  spread: 1.2,
  steepest: 1.2,
};

/** A narrower range of sRGB values is left as it is, since stretching would bring out only noise. */
const NARROWEST_RANGE: number = 16;
/** In log odds. Lifting a night scene further would make it day. */
const MOST_SHIFT: number = 1;
/** The surroundings of a pixel reach this share of the picture's mean side. */
const SURROUNDINGS: number = 1 / 12;
/**
 * A pixel of an animation that is this near its usual tone has not moved: the rest is the codec's
 * noise.
 */
const STILL_WITHIN: number = 0.02;

/** Tones a photo to the range of the glass, by its key frames, and sharpens it. */
export function photoTreatment(
  keyFrames: readonly Raster[],
  layout: Layout,
  settings: Settings,
  isAnimation: boolean,
): Treatment {
  const recipe = settings.levels <= 4 ? TWO_LEVELS : settings.color ? COLORS : GRAYS;
  const scale = (raster: Raster): Layers =>
    scaledLayers(raster, layout, settings.scaling, settings);
  const samples = keyFrames.map(scale);
  const mix = planeMixer(samples, settings.color);
  const mixed = samples.map(mix);
  const curve = toneCurve(mixed, recipe);
  const amount = settings.sharpen ?? recipe.sharpen;
  const develop = (layers: Layers, plane: Float32Array): Float32Array => {
    const toned = plane.map(curve);
    // A moving thing would drag a halo over what stands still.
    if (!isAnimation) raiseLocalContrast(toned, layers, recipe.localContrast);
    return sharpened(toned, layers, amount).map((tone: number): number =>
      tone < recipe.darkest ? 0 : tone,
    );
  };
  // Sharpening too reaches beyond what moves, so a pixel at its usual tone keeps its usual result.
  const usual = mixed[0].planes.map(
    (_: unknown, plane: number): Float32Array =>
      medianOf(mixed.map(({ planes }: Layers): Float32Array => planes[plane])),
  );
  const usualResult = usual.map((plane: Float32Array): Float32Array => develop(mixed[0], plane));
  function render(raster: Raster): Layers {
    if (!isAnimation) return { ...mixed[0], planes: usualResult };
    const layers = mix(scale(raster));
    const planes = layers.planes.map(
      (values: Float32Array, plane: number): Float32Array =>
        develop(layers, values).map((tone: number, index: number): number =>
          Math.abs(curve(values[index]) - curve(usual[plane][index])) <= STILL_WITHIN
            ? usualResult[plane][index]
            : tone,
        ),
    );
    return { ...layers, planes };
  }
  return { layout, dithers: true, render };
}

/** Stretches the tones, then bends them so that a dark or a pale picture uses the middle too. */
function toneCurve(
  samples: readonly Layers[],
  { clipped, middle, pull, spread, steepest }: Recipe,
): (value: number) => number {
  const tones = new Histogram();
  for (const { planes, alpha } of samples) {
    for (const plane of planes) {
      for (let index = 0; index < plane.length; index++) {
        tones.add(Math.round(255 * clamp(plane[index])), alpha[index]);
      }
    }
  }
  let [black, white] = [tones.valueAt(clipped), tones.valueAt(1 - clipped)];
  // A small thing on a plain ground is the subject, and no outlier.
  if (white - black < NARROWEST_RANGE)
    [black, white] = [tones.valueAt(1e-6), tones.valueAt(1 - 1e-6)];
  if (white - black < NARROWEST_RANGE) return clamp;
  const stretch = (value: number): number => clamp((255 * value - black) / (white - black));
  // The middle is that of the subject: a ground at either end, such as space or paper, is left out.
  const subject = new Histogram();
  for (let share = 0.005; share < 1; share += 0.01) {
    const tone = stretch(tones.valueAt(share) / 255);
    if (tone > 0.06 && tone < 0.94) subject.add(Math.round(255 * tone), 1);
  }
  if (subject.total === 0) return stretch;
  // As log odds, tones can be shifted and spread while black and white stay where they are.
  const [low, median, high] = [0.2, 0.5, 0.8].map((share: number): number =>
    logOdds(subject.valueAt(share) / 255),
  );
  const own = (low + median + high) / 3;
  const shift = Math.min(MOST_SHIFT, Math.max(-MOST_SHIFT / 2, pull * (logOdds(middle) - own)));
  const slope = Math.min(steepest, Math.max(1, (spread / (high - low)) ** pull));
  return (value: number): number =>
    1 / (1 + Math.exp(-(own + shift + slope * (logOdds(stretch(value)) - own))));
}

function logOdds(tone: number): number {
  return Math.log(tone / (1 - tone));
}

function raiseLocalContrast(tones: Float32Array, layers: Layers, amount: number): void {
  const radius = Math.max(1, Math.round(SURROUNDINGS * Math.sqrt(tones.length)));
  const surroundings = blur(tones, layers, radius);
  for (let index = 0; index < tones.length; index++) {
    const difference = tones[index] - surroundings[index];
    // Strong edges need no help, and would get halos.
    tones[index] += (amount * difference) / (1 + (4 * difference) ** 2);
  }
}

function medianOf(planes: readonly Float32Array[]): Float32Array {
  if (planes.length === 1) return planes[0];
  const values = new Float32Array(planes.length);
  return planes[0].map((_: number, index: number): number => {
    for (let frame = 0; frame < planes.length; frame++) values[frame] = planes[frame][index];
    return values.sort()[values.length >> 1];
  });
}
