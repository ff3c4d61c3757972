import {
  type Color,
  fromImageData,
  type ImageDataOptions,
  lightToSrgb,
  Surface,
} from '@oledkit/core';
import { checkColor } from '@oledkit/core/internal';
import type { AnimationFrame } from '../animation/frame.js';
import { bandHeightOf, type Picture, type Raster } from '../formats/picture.js';
import { adjustTones, FULL_RANGE, Histogram, sharpen, type ToneRange } from './adjust.js';
import { blankWarning } from './blank.js';
import { restoreSteps } from './color-steps.js';
import { resampleWithAlpha } from './keep-alpha.js';
import { type Layout, layoutOf, purposeOf, withAlpha, withMargins } from './layout.js';
import type { Settings } from './options.js';
import { type Rows, resample } from './resample.js';

/** Each call decodes a picture's frames anew, one at a time. */
export type Frames = () => AsyncGenerator<AnimationFrame>;

/** The frames of a picture that is not prepared: just what its options say, and nothing more. */
export async function plainFrames(picture: Picture, settings: Settings): Promise<Frames> {
  const layout = layoutOf(picture, settings);
  const purpose = purposeOf(layout, settings);
  let range: ToneRange | undefined = settings.autoLevels ? undefined : FULL_RANGE;
  if (!range && picture.frameCount > 1) {
    // One range for all frames, or what stands still would flicker.
    const tones = new Histogram();
    for await (const { raster } of picture.frames(purpose)) tones.addRaster(raster, settings.color);
    range = tones.range();
  }
  // Only the first frame is judged, and only once: later ones may fade out on purpose.
  let isJudged = false;
  return async function* (): AsyncGenerator<AnimationFrame> {
    for await (const { raster, delay } of picture.frames(purpose)) {
      range ??= new Histogram().addRaster(raster, settings.color).range();
      const { visible, alpha } = convert(adjustTones(raster, settings, range), layout, settings);
      const warning = isJudged ? undefined : blankWarning(visible, raster, picture, settings);
      isJudged = true;
      if (warning) settings.onWarning(warning);
      const surface = withMargins(visible, layout, backgroundLights(settings));
      yield { surface: alpha ? withAlpha(surface, alpha, layout) : surface, delay };
    }
  };
}

function convert(
  raster: Raster,
  layout: Layout,
  settings: Settings,
): { visible: Surface; alpha?: Float32Array } {
  const { threshold, color, invert, alphaAsLight, gamma, background } = settings;
  // For a threshold the values stay encoded, since 8-bit light cannot tell the dark ones apart.
  const encoding =
    threshold === undefined ? { gamma, background } : { gamma: 1, background: encoded(settings) };
  const rowsOf = (source: Raster): Rows =>
    lightRows(source, { ...encoding, color, invert, alphaAsLight });
  const visible = new Surface(layout.across.visible, layout.down.visible, { color });
  const { pixels } = visible;
  let alpha: Float32Array | undefined;
  if (settings.alpha) {
    visible.clear(encoding.background);
    alpha = resampleWithAlpha(raster, rowsOf, layout, settings.scaling, pixels);
  } else {
    resample(rowsOf(raster), layout, settings.scaling, pixels);
  }
  if (settings.sharpen) sharpen(visible, settings.sharpen);
  if (threshold !== undefined) {
    const least = invert ? 256 - threshold : threshold;
    for (let index = 0; index < pixels.length; index++) {
      pixels[index] = pixels[index] >= least ? 255 : 0;
    }
  }
  return { visible, alpha };
}

/** The background whose lights are the sRGB values of the real one. */
function encoded(settings: Settings): Color {
  const values = backgroundLights(settings).map((light: number) => lightToSrgb(lightToSrgb(light)));
  return `rgb(${values.join(' ')})`;
}

function backgroundLights({ background, color }: Settings): number[] {
  const ink = checkColor('background', background, color);
  return [ink & 255, (ink >> 8) & 255, ink >> 16];
}

/** Laying the picture on its background before scaling keeps hidden colours out of its edges. */
function lightRows(raster: Raster, options: ImageDataOptions<Color>): Rows {
  const { width, height } = raster;
  let band: Surface | undefined;
  let top = 0;
  const row = (y: number, plane: number): Uint8Array => {
    if (!band || y < top || y >= top + band.height) {
      top = Math.max(0, y - 1);
      const count = Math.min(bandHeightOf(raster), height - top);
      band = fromImageData({ width, height: count, data: raster.rows(top, count) }, options);
      if (options.color && options.gamma === 'srgb') restoreSteps(band);
    }
    const start = (plane * band.height + y - top) * width;
    return band.pixels.subarray(start, start + width);
  };
  return { width, height, row };
}
