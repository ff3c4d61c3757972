import { OledError, type Surface } from '@oledkit/core';
import type { AnimationFrame } from '../animation/frame.js';
import { type Picture, type Purpose, type Raster, rasterOf } from '../formats/picture.js';
import { blankWarning } from '../input/blank.js';
import type { Frames } from '../input/convert.js';
import { type Layout, layoutOf, purposeOf } from '../input/layout.js';
import type { Settings } from '../input/options.js';
import { classify, JUDGED_SIDE, type Kind } from './classify.js';
import { finish } from './finish.js';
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
  icon: iconTreatment,
  'pixel-art': pixelArtTreatment,
};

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
  const scaled = purposeOf(box, settings);
  const times = (factor: number): Purpose => ({
    ...scaled,
    width: scaled.width * factor,
    height: scaled.height * factor,
  });
  const ownSize = { width: Math.ceil(picture.width), height: Math.ceil(picture.height) };
  const purposes: Record<Kind | 'auto', Purpose> = {
    auto: times(
      picture.isVector ? Math.ceil(JUDGED_SIDE / Math.max(scaled.width, scaled.height)) : 1,
    ),
    photo: scaled,
    icon: times(dotsPerPixel(box, isAnimation)),
    // A drawing that has to shrink has no pixels of its own to keep.
    'pixel-art':
      picture.isVector && picture.width > scaled.width ? scaled : { ...scaled, ...ownSize },
  };
  const asked = settings.prepare ?? 'auto';
  let keyFrames = await keyFramesOf(picture, purposes[asked], box);
  const kind = asked === 'auto' ? classify(picture, keyFrames, box) : asked;
  if (asked === 'auto' && kind !== 'photo') warnOfPhotoOptions(kind, settings);
  const purpose = purposes[kind];
  const hasDetail = keyFrames[0].width >= Math.min(picture.width, purpose.width);
  if (kind !== asked && (picture.isVector || !hasDetail))
    keyFrames = await keyFramesOf(picture, purpose, box);

  const { layout, dithers, render } = TREATMENTS[kind](keyFrames, box, settings, isAnimation);
  // Error diffusion would shimmer from frame to frame.
  const method =
    settings.dither ?? (!dithers ? 'none' : isAnimation ? 'blue-noise' : 'floyd-steinberg');
  const surfaceOf = (raster: Raster): Surface => finish(render(raster), layout, method, settings);
  const still = isAnimation ? undefined : surfaceOf(keyFrames[0]);
  const mayBeLost = kind === 'photo' || settings.threshold !== undefined;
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

/** The caller cannot know that they go unheeded, as the kind was our guess. */
function warnOfPhotoOptions(kind: Kind, settings: Settings): void {
  const { sharpen, autoLevels, scaling, isScalingChosen } = settings;
  const ownScaling = kind === 'icon' ? 'smooth' : 'nearest';
  if (!sharpen && !autoLevels && (!isScalingChosen || scaling === ownScaling)) return;
  const message =
    `The picture is taken for ${kind === 'icon' ? 'an icon' : 'pixel art'}, on which sharpen, ` +
    "scaling and autoLevels have no effect. Leave them out, or set prepare: 'photo'.";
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
