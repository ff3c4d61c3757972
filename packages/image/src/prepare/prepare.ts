import { OledError, type Surface } from '@oledkit/core';
import type { AnimationFrame } from '../animation/frame.js';
import { type Picture, type Purpose, type Raster, rasterOf } from '../formats/picture.js';
import { blankWarning } from '../input/blank.js';
import type { Frames } from '../input/convert.js';
import { type Layout, layoutOf, purposeOf } from '../input/layout.js';
import type { Settings } from '../input/options.js';
import { classify, type Kind } from './classify.js';
import { codeTreatment } from './code.js';
import { type Code, findCode } from './find-code.js';
import { finish } from './finish.js';
import { graphicTreatment } from './graphic.js';
import { dotsPerPixel, iconTreatment } from './icon.js';
import { photoTreatment } from './photo.js';
import { pixelArtTreatment } from './pixel-art.js';
import type { Treatment } from './treatment.js';

type Treat = (
  keyFrames: readonly Raster[],
  layout: Layout,
  settings: Settings,
  isAnimation: boolean,
) => Treatment;

const TREATMENTS: Readonly<Record<Kind, Treat>> = {
  photo: photoTreatment,
  graphic: graphicTreatment,
  icon: iconTreatment,
  'pixel-art': pixelArtTreatment,
};

const KIND_NAMES: Readonly<Record<string, string>> = {
  icon: 'an icon',
  graphic: 'flat art',
  'pixel-art': 'pixel art',
  code: 'a QR code or a bar code',
};

/** A drawing is rendered at this size at least, so that its kind can be told. */
const LEAST_JUDGED_SIDE: number = 96;
/** A pixel is held as many floats on the way, and no glass has a fiftieth of this. */
const MOST_PIXELS: number = 4_000_000;
/** An animation is judged by frames spread over it: this many, or as many as fit in the pixels. */
const MOST_KEY_FRAMES: number = 15;
const MOST_KEY_PIXELS: number = 8_000_000;
const GOLDEN_RATIO: number = 1.618;

/** The frames of a picture, each ready for the glass. What they share is settled here, once. */
export async function preparedFrames(picture: Picture, settings: Settings): Promise<Frames> {
  const box = layoutOf(picture, settings);
  checkPreparedSize(box);
  const isAnimation = picture.frameCount > 1;
  const asked = settings.prepare ?? 'auto';
  const purpose = purposeFor(picture, box, settings);
  const keyFrames = await keyFramesOf(picture, purpose, box);
  const kind = asked === 'auto' ? classify(picture, keyFrames, box, settings) : asked;
  const code = asked === 'auto' && !isAnimation ? codeIn(keyFrames[0], kind, box) : undefined;
  if (asked === 'auto') warnOfPhotoOptions(code ? 'code' : kind, settings);
  const { layout, dithers, render } = code
    ? codeTreatment(code, box, settings)
    : TREATMENTS[kind](keyFrames, box, settings, isAnimation);
  // Error diffusion would shimmer from frame to frame.
  const method =
    settings.dither ?? (!dithers ? 'none' : isAnimation ? 'blue-noise' : 'floyd-steinberg');
  const surfaceOf = (raster: Raster): Surface => finish(render(raster), layout, method, settings);
  const still = isAnimation ? undefined : surfaceOf(keyFrames[0]);
  const mayBeLost = kind === 'photo' || kind === 'graphic' || settings.threshold !== undefined;
  const warning = still && mayBeLost && blankWarning(still, keyFrames[0], picture, settings);
  if (warning) settings.onWarning(warning);
  return async function* (): AsyncGenerator<AnimationFrame> {
    if (still) {
      yield { surface: still.clone(), delay: 0 };
      return;
    }
    for await (const { raster, delay } of picture.frames(purpose)) {
      yield { surface: surfaceOf(raster), delay };
    }
  };
}

/** The size at which to decode: for an icon, and for what may turn out to be one, it is enlarged. */
function purposeFor(picture: Picture, box: Layout, settings: Settings): Purpose {
  const scaled = purposeOf(box, settings);
  if (settings.prepare === 'photo') return scaled;
  if (settings.prepare === 'pixel-art') {
    // A drawing that has to shrink has no pixels of its own to keep.
    if (picture.isVector && picture.width > scaled.width) return scaled;
    return { ...scaled, width: Math.ceil(picture.width), height: Math.ceil(picture.height) };
  }
  const dots = dotsPerPixel(box, picture.frameCount > 1);
  const factor =
    dots * Math.ceil(LEAST_JUDGED_SIDE / (dots * Math.max(scaled.width, scaled.height)));
  return { ...scaled, width: scaled.width * factor, height: scaled.height * factor };
}

function codeIn(raster: Raster, kind: Kind, { across, down }: Layout): Code | undefined {
  // Such as a saved screen with a QR code on it, which must come back as it was.
  const isExact =
    kind === 'pixel-art' && raster.width === across.scaled && raster.height === down.scaled;
  return isExact && raster.rows(0, 1)[3] === 255 ? undefined : findCode(raster);
}

/** The caller cannot know that these options are ignored, because the kind was our guess. */
function warnOfPhotoOptions(kind: Kind | 'code', settings: Settings): void {
  const { sharpen, autoLevels, scaling, isScalingChosen } = settings;
  const ownScaling = kind === 'icon' || kind === 'graphic' ? 'smooth' : 'nearest';
  const ignoresScaling = isScalingChosen && scaling !== ownScaling;
  if (kind === 'photo' || !(sharpen || autoLevels || ignoresScaling)) return;
  const message =
    `The picture is taken for ${KIND_NAMES[kind]}, on which sharpen, scaling and autoLevels ` +
    "have no effect. Leave them out, or set prepare: 'photo'.";
  settings.onWarning({ code: 'NOT_A_PHOTO', message });
}

function checkPreparedSize({ across, down }: Layout): void {
  if (across.length * down.length <= MOST_PIXELS) return;
  throw new OledError(
    'TOO_LARGE',
    `A prepared picture of ${across.length}x${down.length} is past the limit of ` +
      `${MOST_PIXELS / 1e6} megapixels. Give it the width and height of the panel.`,
  );
}

async function keyFramesOf(
  picture: Picture,
  purpose: Purpose,
  { across, down }: Layout,
): Promise<Raster[]> {
  const { width, height, frameCount } = picture;
  // A frame is kept as 4 bytes a pixel, and once scaled as about 16.
  const pixels = Math.max(
    width * height,
    4 * purpose.width * purpose.height,
    across.length * down.length,
  );
  const count = Math.max(
    1,
    Math.min(frameCount, MOST_KEY_FRAMES, Math.floor(MOST_KEY_PIXELS / pixels)),
  );
  const keyFrames: Raster[] = [];
  let index = 0;
  for await (const { raster } of picture.frames(purpose)) {
    if (frameCount === 1) return [raster];
    // Even steps could fall in time with a blink, and see only its dark frames.
    const stagger = (keyFrames.length * GOLDEN_RATIO) % 1;
    const wanted = ((keyFrames.length + stagger) * frameCount) / count;
    if (index++ < Math.floor(wanted)) continue;
    keyFrames.push(rasterOf(raster, Uint8Array.from(raster.rows(0, raster.height))));
    if (keyFrames.length === count) break;
  }
  return keyFrames;
}
