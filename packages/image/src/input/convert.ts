import { fromImageData, Surface } from '@oledkit/core';
import type { AnimationFrame } from '../animation/frame.js';
import { bandHeightOf, type Picture, type Raster } from '../formats/picture.js';
import { adjustTones, sharpen, tonesOf } from './adjust.js';
import type { Layout } from './layout.js';
import type { Settings } from './options.js';
import { type LightRows, resample } from './resample.js';

/** Under this light, a picture is at most the dimmest of 16 grays, or a few dithered specks. */
const FAINTEST_USEFUL_LIGHT: number = 26;
const MIDDLE_GRAY: number = 128;

/** Decodes a picture's frames, one at a time, into surfaces. */
export async function* convertFrames(
  picture: Picture,
  layout: Layout,
  settings: Settings,
): AsyncGenerator<AnimationFrame> {
  const { scaling, gamma } = settings;
  const purpose = { width: layout.across.scaled, height: layout.down.scaled, scaling, gamma };
  let onWarning = settings.onWarning;
  for await (const { raster, delay } of picture.frames(purpose)) {
    const visible = resample(lightRows(adjustTones(raster, settings), settings), layout, scaling);
    if (settings.sharpen > 0) sharpen(visible, settings.sharpen);
    if (onWarning && isLostInk(visible, raster, settings)) {
      onWarning({
        code: 'DARK_INK',
        message:
          'The picture is dark ink on a transparent ground, so it comes out blank. ' +
          'Set invert or alphaAsLight to light the ink.',
      });
    }
    // Only the first frame is judged: later ones may fade out on purpose.
    onWarning = undefined;
    yield { surface: withMargins(visible, layout, settings.background), delay };
  }
}

/** Laying the picture on its background before scaling keeps hidden colours out of its edges. */
function lightRows(raster: Raster, settings: Settings): LightRows {
  const { width, height } = raster;
  let band: Surface | undefined;
  let top = 0;
  const row = (y: number): Uint8Array => {
    if (!band || y < top || y >= top + band.height) {
      top = Math.max(0, y - 1);
      const count = Math.min(bandHeightOf(raster), height - top);
      band = fromImageData({ width, height: count, data: raster.rows(top, count) }, settings);
    }
    return band.pixels.subarray((y - top) * width, (y - top + 1) * width);
  };
  return { width, height, row };
}

function isLostInk(result: Surface, raster: Raster, settings: Settings): boolean {
  if (settings.invert || settings.alphaAsLight) return false;
  if (result.pixels.some((light: number): boolean => light >= FAINTEST_USEFUL_LIGHT)) return false;
  const { isCutOut, lightest } = tonesOf(raster);
  return isCutOut && lightest < MIDDLE_GRAY;
}

function withMargins(visible: Surface, { across, down }: Layout, background: number): Surface {
  if (across.visible === across.length && down.visible === down.length) return visible;
  const surface = new Surface(across.length, down.length);
  surface.clear(background);
  surface.draw(visible, across.margin, down.margin);
  return surface;
}
