import { decodeSrgb, encodeSrgb, lightOfLevel } from '@oledkit/core/internal';
import type { Raster, Size } from '../formats/picture.js';
import { centered, type Layout } from '../input/layout.js';
import type { Settings } from '../input/options.js';
import { planeMixer } from './gray-mix.js';
import { inGray, type Layers, scaledLayers } from './layers.js';
import { blockSize } from './packed-rows.js';
import { type Swatch, splitByGray, swatchesOf, weightOf } from './palette.js';
import type { Treatment } from './treatment.js';

/** Colours whose grays differ less than this are one ink with shading. */
const LEAST_CONTRAST: number = 0.12;
/** A sprite with less of it light would show as a pair of eyes. */
const LEAST_LIGHT_SHARE: number = 0.25;
/** An encoded value under this is black to the eye. */
const BLACK: number = 0.2;
/** From this encoded gray on, a dark colour such as navy gets the dimmest level and not black. */
const FAINTEST_COLOR: number = 0.12;

/** Scales by whole numbers only, and gives each colour one level. */
export function pixelArtTreatment(
  keyFrames: readonly Raster[],
  box: Layout,
  settings: Settings,
): Treatment {
  const layout = wholeLayout(keyFrames[0], blockSize(keyFrames), box, settings);
  const scale = (raster: Raster): Layers => scaledLayers(raster, layout, 'nearest', settings);
  const colored = keyFrames.map(scale);
  // What `auto` finds may be a flag or a logo with hard edges, which must keep its tones.
  const keepsTones = settings.prepare === 'auto' && settings.levels > 2 && !settings.color;
  const mix = keepsTones ? inGray : planeMixer(colored, settings.color);
  const samples = colored.map(mix);
  const swatches = swatchesOf(
    samples,
    8,
    ({ alpha }: Layers, index: number) => alpha[index] >= 0.5,
  );
  const isCutOut = samples.some(({ alpha }: Layers) => alpha.some((value: number) => value < 0.5));
  const tone = toneOf(swatches, isCutOut, keepsTones, settings);
  function render(raster: Raster): Layers {
    const layers = mix(scale(raster));
    return {
      ...layers,
      planes: layers.planes.map((plane: Float32Array): Float32Array => plane.map(tone)),
    };
  }
  return { layout, dithers: false, render };
}

function wholeLayout(
  own: Size,
  block: number,
  { across, down }: Layout,
  { fit }: Settings,
): Layout {
  const surface = { width: across.length, height: down.length };
  if (fit === 'none') return centered(surface, own);
  const ratios = [surface.width / own.width, surface.height / own.height];
  const shared = fit === 'cover' ? Math.max(...ratios) : Math.min(...ratios);
  const [width, height] = [own.width, own.height].map((length: number, axis: number): number => {
    const blocks = length / block;
    const ratio = block * (fit === 'fill' ? ratios[axis] : shared);
    const [times, parts] = fit === 'cover' ? [Math.ceil, Math.floor] : [Math.floor, Math.ceil];
    // The small terms keep a ratio that is whole but for rounding on its number.
    const slack = fit === 'cover' ? -1e-9 : 1e-9;
    return ratio + 1e-9 >= 1
      ? blocks * times(ratio + slack)
      : Math.ceil(blocks / parts(1 / ratio - slack));
  });
  return centered(surface, { width, height });
}

/** The function that takes an encoded value to the one to show. */
function toneOf(
  swatches: readonly Swatch[],
  isCutOut: boolean,
  keepsTones: boolean,
  { color, levels, threshold }: Settings,
): (value: number) => number {
  const unchanged = (value: number): number => value;
  if (threshold !== undefined) return unchanged;
  const lightest = swatches.reduce(
    (most: number, swatch: Swatch): number => Math.max(most, ...swatch.color),
    0,
  );
  const split = splitByGray(swatches);
  // Ink on a transparent ground is meant to be seen, even if it is black.
  const isOneInk =
    color || levels > 2 ? split.contrast < LEAST_CONTRAST / 4 : split.contrast < LEAST_CONTRAST;
  if (isCutOut && isOneInk && (!color || lightest < BLACK)) return (): number => 1;
  if (color) return unchanged;
  if (keepsTones) {
    const dimmest = encodeSrgb(1 / (levels - 1));
    return (value: number): number => (value < FAINTEST_COLOR ? value : Math.max(value, dimmest));
  }
  if (levels > 2) {
    const isExact = swatches.every(({ gray }: Swatch): boolean => isOnLevel(gray, levels));
    return isExact ? unchanged : (value: number): number => value / Math.max(BLACK, lightest);
  }
  const least = split.contrast < LEAST_CONTRAST / 4 ? BLACK : split.threshold;
  const light = weightOf(swatches.filter(({ gray }: Swatch): boolean => gray >= least));
  const lightsDark = isCutOut && light < LEAST_LIGHT_SHARE * weightOf(swatches);
  return (value: number): number => Number(value >= least !== lightsDark);
}

/** Whether an encoded gray is the one that shows some level. */
export function isOnLevel(gray: number, levels: number): boolean {
  const light = 255 * decodeSrgb(gray);
  return Math.abs(light - lightOfLevel(Math.round((light * (levels - 1)) / 255), levels)) < 1.2;
}
