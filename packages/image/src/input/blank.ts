import type { Surface } from '@oledkit/core';
import type { Picture, Raster } from '../formats/picture.js';
import { FULL_RANGE, Histogram } from './adjust.js';
import type { ImageWarning, Settings } from './options.js';

/** Under this light, a picture is at most the dimmest of 16 grays, or a few dithered specks. */
const FAINTEST_USEFUL_LIGHT: number = 26;
/** With no more of its pixels lit, a picture that has ink all over it is as good as blank. */
const SPECK_SHARE: number = 0.005;
/** The sRGB value from which a pixel is plainly not black. */
const FAINTEST_INK: number = 24;
const MIDDLE_GRAY: number = 128;

/** The warning for a picture that has something to show, when its result shows nothing of it. */
export function blankWarning(
  { pixels }: Surface,
  raster: Raster,
  picture: Picture,
  settings: Settings,
): ImageWarning | undefined {
  // A dark picture that keeps its alpha may be meant for a light ground.
  if (settings.invert || settings.alphaAsLight || settings.alpha) return undefined;
  let lit = 0;
  for (let index = 0; index < pixels.length; index++) {
    if (pixels[index] >= FAINTEST_USEFUL_LIGHT && ++lit > SPECK_SHARE * pixels.length) return;
  }
  const tones = new Histogram().addRaster(raster, false);
  if (tones.total === 0) return undefined;
  if (lit === 0 && tones.hasGround && tones.valueAt(0.995) < MIDDLE_GRAY) {
    const message =
      'The picture is dark ink on a transparent ground, so it comes out blank. ' +
      "Set prepare: 'icon' to light the ink cleanly, or else invert or alphaAsLight.";
    return { code: 'DARK_INK', message };
  }
  // An animation may fade in, and a few bright specks on black may be all that there is.
  const isLost = tones.valueAt(0.9) >= FAINTEST_INK || (lit === 0 && tones.range() !== FULL_RANGE);
  if (picture.frameCount > 1 || !isLost) return undefined;
  const message =
    settings.threshold === undefined
      ? "The picture is too dark for the glass, so it comes out nearly blank. Set prepare: 'auto'."
      : 'The picture is darker than its threshold, so it comes out nearly blank. ' +
        "Lower that, or set prepare: 'auto' instead.";
  return { code: 'NEARLY_BLANK', message };
}
