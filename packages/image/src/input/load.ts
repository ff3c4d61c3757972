import type { Surface } from '@oledkit/core';
import type { AnimationFrame } from '../animation/frame.js';
import { convertFrames } from './convert.js';
import { layoutOf } from './layout.js';
import { type ImageOptions, settingsOf } from './options.js';

/** A picture's frames. Each `for await` goes through them once, decoding as it goes. */
export interface Animation extends AsyncIterable<AnimationFrame> {
  /** The width of every frame, in pixels. */
  readonly width: number;
  /** The height of every frame, in pixels. */
  readonly height: number;
  /** 1 for a still picture. */
  readonly frameCount: number;
  /** How many times the file asks to be played. It may be `Infinity`. */
  readonly loops: number;
}

/** Frames that fit in this are kept, so that a looping animation is decoded only once. */
const MOST_KEPT_BYTES: number = 8 * 2 ** 20;

/**
 * Loads a local file or its bytes: PNG, JPEG, WebP, AVIF, TIFF, GIF, SVG, BMP, ICO, XBM, PBM, PGM
 * or PPM, of up to 250 megapixels. An animation gives its first frame.
 */
export async function loadImage(
  source: string | URL | Uint8Array,
  options: ImageOptions = {},
): Promise<Surface> {
  const animation = await loadAnimation(source, options);
  return (await animation[Symbol.asyncIterator]().next()).value.surface;
}

/** Opens an animated GIF or WebP. Any other picture that `loadImage` reads gives one frame. */
export async function loadAnimation(
  source: string | URL | Uint8Array,
  options: ImageOptions = {},
): Promise<Animation> {
  let settings = settingsOf(options);
  // Split off, so that a program which only draws never loads the readers.
  const { openPicture } = await import('../formats/open-picture.js');
  const picture = await openPicture(source);
  const layout = layoutOf(picture, settings);
  const { frameCount, loops } = picture;
  const width = layout.across.length;
  const height = layout.down.length;
  const keeps = frameCount * width * height <= MOST_KEPT_BYTES;
  let kept: AnimationFrame[] | undefined;

  async function* frames(): AsyncGenerator<AnimationFrame> {
    if (kept) {
      for (const frame of kept) yield copyOf(frame);
      return;
    }
    const decoded: AnimationFrame[] = [];
    const converting = convertFrames(picture, layout, settings);
    // A warning is said once, however often the frames are decoded.
    settings = { ...settings, onWarning: undefined };
    for await (const frame of converting) {
      if (keeps) decoded.push(copyOf(frame));
      yield frame;
    }
    if (keeps) kept = decoded;
  }
  return { width, height, frameCount, loops, [Symbol.asyncIterator]: frames };
}

/** The caller may draw on the frames that it is given. */
function copyOf({ surface, delay }: AnimationFrame): AnimationFrame {
  return { surface: surface.clone(), delay };
}
