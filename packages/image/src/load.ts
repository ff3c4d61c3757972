// The work is split off, so that a program which only draws never parses it.
import type { Color, Surface } from '@oledkit/core';
import type { Animation } from './animation/frame.js';
import { copyOptions } from './checks.js';
import type { ImageOptions } from './input/options.js';

/**
 * Loads a local file or its bytes: PNG, JPEG, WebP, AVIF, TIFF, GIF, SVG, BMP, ICO, XBM, PBM, PGM
 * or PPM, of up to 250 megapixels, a C array, or what `toMicroPython` wrote. An animation gives
 * its first frame.
 */
export async function loadImage(
  source: string | URL | Uint8Array,
  options: ImageOptions<Color> = {},
): Promise<Surface> {
  const given = copyOptions(options);
  return (await import('./loader.js')).readImage(source, given);
}

/** Opens an animated GIF, WebP or PNG, or exported frames. Any other picture gives one frame. */
export async function loadAnimation(
  source: string | URL | Uint8Array,
  options: ImageOptions<Color> = {},
): Promise<Animation> {
  const given = copyOptions(options);
  return (await import('./loader.js')).readAnimation(source, given);
}
