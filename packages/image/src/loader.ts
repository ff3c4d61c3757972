import { type Color, OledError, type Surface } from '@oledkit/core';
import { optionChecker, sourceName } from '@oledkit/core/internal';
import type { Animation, AnimationFrame } from './animation/frame.js';
import { openPicture } from './formats/open-picture.js';
import {
  isLackOfMemory,
  noMemory,
  type Picture,
  type PictureFrame,
  type Purpose,
} from './formats/picture.js';
import { type Frames, plainFrames } from './input/convert.js';
import { layoutOf } from './input/layout.js';
import {
  type ImageOptions,
  OPTION_HINTS,
  OPTION_NAMES,
  type Settings,
  settingsOf,
} from './input/options.js';

type Source = string | URL | Uint8Array;

/** Frames that fit in this are kept, so that a looping animation is decoded only once. */
const MOST_KEPT_BYTES: number = 8 * 2 ** 20;

const checkImageKeys: (options: object) => void = optionChecker(
  'loadImage',
  OPTION_NAMES,
  OPTION_HINTS,
);
const checkAnimationKeys: (options: object) => void = optionChecker(
  'loadAnimation',
  OPTION_NAMES,
  OPTION_HINTS,
);

/** The work of `loadImage`. */
export async function readImage(source: Source, options: ImageOptions<Color>): Promise<Surface> {
  checkImageKeys(options);
  const settings = settingsOf(options);
  try {
    const frames = await framesOf(
      firstFrameOf(await openWithin(source, false, settings)),
      settings,
    );
    return (await frames().next()).value.surface;
  } catch (error) {
    throw explained(source, error);
  }
}

/** The work of `loadAnimation`. */
export async function readAnimation(
  source: Source,
  options: ImageOptions<Color>,
): Promise<Animation> {
  checkAnimationKeys(options);
  const settings = settingsOf(options);
  const fail = (error: unknown): never => {
    throw explained(source, error);
  };
  const picture = await openWithin(source, true, settings).catch(fail);
  const { frameCount, loops, whyStill } = picture;
  if (whyStill) {
    const message = `Only the first frame of ${sourceName(source, 'picture')} is read: ${whyStill}.`;
    settings.onWarning({ code: 'FIRST_FRAME_ONLY', message });
  }
  const { across, down } = layoutOf(picture, settings);
  const [width, height] = [across.length, down.length];
  const decodeFrames = await framesOf(picture, settings).catch(fail);
  const planes = (settings.color ? 3 : 1) + (settings.alpha ? 1 : 0);
  const keeps = frameCount * width * height * planes <= MOST_KEPT_BYTES;
  let kept: AnimationFrame[] | undefined;

  async function* frames(): AsyncGenerator<AnimationFrame> {
    if (kept) {
      for (const frame of kept) yield copyOf(frame);
      return;
    }
    const decoded: AnimationFrame[] = [];
    try {
      for await (const frame of decodeFrames()) {
        if (keeps) decoded.push(copyOf(frame));
        yield frame;
      }
    } catch (error) {
      fail(error);
    }
    if (keeps) kept = decoded;
  }
  return { width, height, frameCount, loops, [Symbol.asyncIterator]: frames };
}

async function openWithin(source: Source, animates: boolean, settings: Settings): Promise<Picture> {
  const { maxPixels } = settings;
  const picture = await openPicture(source, animates, settings);
  const pixels = decodedPixelsOf(picture, settings);
  if (pixels <= maxPixels) return picture;
  throw new OledError(
    'TOO_LARGE',
    `Cannot read ${sourceName(source, 'picture')}: it has ${pixels} pixels, which is past the ` +
      `limit of ${maxPixels}. Shrink it with another tool first.`,
  );
}

/** An SVG counts at the size at which it is drawn, before any cropping, and not at its own. */
function decodedPixelsOf(picture: Picture, settings: Settings): number {
  if (!picture.isVector) return picture.decodedPixels ?? picture.width * picture.height;
  const { across, down } = layoutOf(picture, settings);
  return across.scaled * down.scaled;
}

async function framesOf(picture: Picture, given: Settings): Promise<Frames> {
  const settings = picture.holdsLight && given.gamma === 'srgb' ? { ...given, gamma: 1 } : given;
  if (!settings.prepare) return plainFrames(picture, settings);
  return (await import('./prepare/prepare.js')).preparedFrames(picture, settings);
}

function firstFrameOf(picture: Picture): Picture {
  async function* frames(purpose: Purpose): AsyncIterable<PictureFrame> {
    for await (const frame of picture.frames(purpose)) {
      yield frame;
      return;
    }
  }
  return { ...picture, frameCount: 1, frames };
}

function explained(source: Source, error: unknown): unknown {
  return isLackOfMemory(error) ? noMemory(sourceName(source, 'picture'), error) : error;
}

/** The caller may draw on the frames that it is given. */
function copyOf({ surface, delay }: AnimationFrame): AnimationFrame {
  return { surface: surface.clone(), delay };
}
