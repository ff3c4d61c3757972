// The work is split off, so that a program which only draws never parses it.
import type { Surface } from '@oledkit/core';
import { checkSurface } from '@oledkit/core/internal';
import type { AnimationFrame } from './animation/frame.js';
import { copyOptions } from './checks.js';
import type { GifOptions } from './output/gif.js';
import type { PreviewOptions } from './output/preview.js';

/** Encodes a surface as an sRGB PNG of `width * scale` by `height * scale` pixels. */
export async function toPng(source: Surface, options: PreviewOptions = {}): Promise<Uint8Array> {
  // Before any await, so that the caller may go on drawing.
  const [picture, given] = [checkSurface('source', source).clone(), copyOptions(options)];
  return (await import('./output/png.js')).encodePng(picture, given);
}

/**
 * Encodes frames of one size as an animated GIF. Each is encoded as it arrives, so a generator may
 * yield the same surface again and again. Delays are kept to 10 ms, and are 20 ms at least.
 */
export async function toGif(
  frames: Iterable<Surface | AnimationFrame> | AsyncIterable<Surface | AnimationFrame>,
  options: GifOptions = {},
): Promise<Uint8Array> {
  const given = copyOptions(options);
  return (await import('./output/gif.js')).encodeGif(frames, given);
}

/**
 * Writes a file whole or not at all: a failure leaves what was there. It keeps the mode of a file
 * that it replaces, follows a symbolic link, and writes straight into a pipe or a device.
 */
export async function writeWholeFile(path: string | URL, data: Uint8Array | string): Promise<void> {
  return (await import('./output/write-whole-file.js')).writeAtomically(path, data);
}
