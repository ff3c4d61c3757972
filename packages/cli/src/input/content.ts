import type { DitherMethod, Surface } from '@oledkit/core';
import { type Animation, type AnimationFrame, loadAnimation } from '@oledkit/image';
import type { Host } from '../host.js';
import { type ContentFlags, FILE_FLAGS, PICTURE_FLAGS, TEXT_FLAGS } from '../options/content.js';
import { objectTo } from '../options/idle-flags.js';
import { usageError, warn } from '../support/messages.js';
import { Progress } from '../support/progress.js';
import { imageOptionsOf } from './image-options.js';
import { type Animate, drawJsonScreen, isJsonScreen } from './json-screen.js';
import { type Medium, onLevels } from './medium.js';
import { bytesOf, openSource, type PictureSource } from './picture-source.js';
import { drawText } from './text.js';

/** What a command is to draw. */
export interface Content {
  readonly animation: Animation;
  readonly dither: DitherMethod;
  /** How many times to play it. */
  readonly loops: number;
  /** For a screen in JSON that moves. A panel plays this, and a file gets the still `animation`. */
  readonly animate?: Animate;
}

/** A dither that keeps less of a picture's light has lost the picture. */
const LEAST_KEPT_LIGHT: number = 0.1;

/** Content of one frame. */
export function stillContent(surface: Surface, dither: DitherMethod = 'none'): Content {
  async function* frames(): AsyncGenerator<AnimationFrame> {
    yield { surface, delay: 0 };
  }
  const { width, height } = surface;
  const animation = { width, height, frameCount: 1, loops: 1, [Symbol.asyncIterator]: frames };
  return { animation, dither, loops: 1 };
}

/** The source that a command line names, or nothing if it gives text. */
export async function sourceOf(
  host: Host,
  picture: string | undefined,
  { text }: ContentFlags,
): Promise<PictureSource | undefined> {
  if ((picture === undefined) === (text === undefined)) {
    throw usageError('Give either a picture file (- for standard input) or --text.');
  }
  return picture === undefined ? undefined : openSource(host, picture);
}

/** The picture or the screen in a source, or else the text that the flags give. */
export async function loadContent(
  host: Host,
  source: PictureSource | undefined,
  flags: ContentFlags,
  medium: Medium,
): Promise<Content> {
  if (!source) return loadText(host, flags, medium);
  if (isJsonScreen(source.head)) {
    const idle = [...TEXT_FLAGS, ...PICTURE_FLAGS, ...FILE_FLAGS, 'invert', 'background'] as const;
    objectTo(host, flags, idle, 'on a screen in JSON');
    const { surface, animate } = await drawJsonScreen(await bytesOf(source.content), medium);
    return { ...stillContent(surface, flags.dither ?? 'blue-noise'), animate };
  }
  objectTo(host, flags, TEXT_FLAGS, 'on a picture');
  const progress = new Progress(host.stderr, 'Decoding the picture…');
  return progress.until(loadPicture(host, source.content, flags, medium));
}

async function loadText(host: Host, flags: ContentFlags, medium: Medium): Promise<Content> {
  objectTo(host, flags, [...PICTURE_FLAGS, ...FILE_FLAGS], 'on text');
  const surface = await drawText(host, flags.text ?? '', flags, medium);
  const dither = flags.dither ?? 'none';
  if (isLost(surface, medium, dither)) {
    warn(host, 'The text is too dim for the panel, so it comes out blank. Use a lighter --color.');
  }
  return stillContent(surface, dither);
}

async function loadPicture(
  host: Host,
  source: string | Uint8Array,
  flags: ContentFlags,
  medium: Medium,
): Promise<Content> {
  const animation = await loadAnimation(source, imageOptionsOf(host, flags, medium));
  const moves = animation.frameCount > 1;
  // Error diffusion would shimmer from frame to frame, and rewrite the whole panel each time.
  const { dither = moves ? 'blue-noise' : 'floyd-steinberg', loops = animation.loops } = flags;
  if (!moves) objectTo(host, flags, ['loops'], 'on a still picture');
  // Decoded now, so that a damaged file fails before a panel is cleared for it.
  const { surface } = (await animation[Symbol.asyncIterator]().next()).value as AnimationFrame;
  if (flags.dither === 'none' && isLost(surface, medium, dither)) {
    warn(
      host,
      'With --dither none the picture comes out nearly blank. Add --prepare auto, or set a --threshold.',
    );
  }
  return moves ? { animation, dither, loops } : stillContent(surface, dither);
}

function isLost(surface: Surface, medium: Medium, dither: DitherMethod): boolean {
  const lightOf = ({ pixels }: Surface): number =>
    pixels.reduce((sum: number, light: number) => sum + light, 0);
  return lightOf(onLevels(surface, medium, dither)) < LEAST_KEPT_LIGHT * lightOf(surface);
}
