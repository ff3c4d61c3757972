import { lightOfLevel } from '@oledkit/core/internal';
import type { Raster, Size } from '../formats/picture.js';
import { centered, type Layout } from '../input/layout.js';
import type { Settings } from '../input/options.js';
import { decodeSrgb } from '../input/srgb.js';
import { type Layers, luminancePlane, scaledLayers } from './layers.js';
import { blockSize } from './packed-rows.js';
import { type Swatch, splitByGray, swatchesOf } from './palette.js';
import type { Treatment } from './treatment.js';

/** Colours whose grays differ less than this are one ink with shading. */
const LEAST_CONTRAST: number = 0.12;
/** An encoded value under this is black to the eye. */
const BLACK: number = 0.2;

/** Scales by whole numbers only, and gives each colour one level. */
export function pixelArtTreatment(
  keyFrames: readonly Raster[],
  box: Layout,
  settings: Settings,
): Treatment {
  const layout = wholeLayout(keyFrames[0], blockSize(keyFrames), box, settings);
  const scale = (raster: Raster): Layers => scaledLayers(raster, layout, 'nearest', settings);
  const samples = keyFrames.map(scale);
  const swatches = swatchesOf(
    samples,
    8,
    ({ alpha }: Layers, index: number) => alpha[index] >= 0.5,
  );
  const isCutOut = samples.some(({ alpha }: Layers) => alpha.some((value: number) => value < 0.5));
  const tone = toneOf(swatches, isCutOut, settings);
  function render(raster: Raster): Layers {
    const layers = scale(raster);
    const planes = settings.color ? layers.planes : [luminancePlane(layers)];
    return {
      ...layers,
      planes: planes.map((plane: Float32Array): Float32Array => plane.map(tone)),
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

function toneOf(
  swatches: readonly Swatch[],
  isCutOut: boolean,
  settings: Settings,
): (value: number) => number {
  const { color, levels, threshold } = settings;
  const lightest = swatches.reduce(
    (most: number, swatch: Swatch) =>
      Math.max(most, color ? Math.max(...swatch.color) : swatch.gray),
    0,
  );
  const split = splitByGray(swatches);
  const isOneInk = split.contrast < LEAST_CONTRAST;
  if (threshold !== undefined) return (value: number): number => value;
  // Ink on a transparent ground is meant to be seen, even if it is black.
  if (isCutOut && isOneInk && (!color || lightest < BLACK)) return (): number => 1;
  if (color || swatches.every(({ gray }: Swatch) => isOnLevel(gray, levels)))
    return (value: number): number => value;
  if (levels > 2) return (value: number): number => value / Math.max(BLACK, lightest);
  const least = split.contrast < 0.03 ? BLACK : split.threshold;
  return (value: number): number => Number(value >= least);
}

/** Whether an encoded gray is the one that shows some level. */
export function isOnLevel(gray: number, levels: number): boolean {
  const light = 255 * decodeSrgb(gray);
  return Math.abs(light - lightOfLevel(Math.round((light * (levels - 1)) / 255), levels)) < 1.2;
}
