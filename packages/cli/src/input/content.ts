import type { Panel } from '@oledkit/backends';
import { type DitherMethod, Surface } from '@oledkit/core';
import { decodeText, LINE_ENDING } from '@oledkit/core/internal';
import {
  type Animation,
  type AnimationFrame,
  type ImageWarning,
  loadAnimation,
} from '@oledkit/image';
import type { Host } from '../host.js';
import type { ContentFlags } from '../options/content.js';
import { fontOf } from '../options/font.js';
import { type PanelFlags, pictureSize } from '../options/panel.js';
import { usageError, warn } from '../support/messages.js';
import { Progress } from '../support/progress.js';
import { fitText } from './fit-text.js';
import { readInput } from './standard-input.js';

/** What a command is to draw, at the size of the display's surface. */
export interface Content {
  readonly animation: Animation;
  readonly dither: DitherMethod;
  /** How many times to play it. */
  readonly loops: number;
}

const MOST_TEXT_MEBIBYTES: number = 1;
const MOST_PICTURE_MEBIBYTES: number = 512;

const WARNINGS: Readonly<Record<ImageWarning['code'], string>> = {
  DARK_INK:
    'The picture is dark ink on a transparent ground, so it comes out blank. ' +
    'Add --invert or --alpha-as-light.',
};

export function stillContent(surface: Surface, dither: DitherMethod = 'none'): Content {
  async function* frames(): AsyncGenerator<AnimationFrame> {
    yield { surface, delay: 0 };
  }
  const { width, height } = surface;
  const animation = { width, height, frameCount: 1, loops: 1, [Symbol.asyncIterator]: frames };
  return { animation, dither, loops: 1 };
}

export async function loadContent(
  host: Host,
  picture: string | undefined,
  flags: ContentFlags & PanelFlags,
  panel: Panel,
): Promise<Content> {
  if (picture !== undefined && flags.text === undefined) {
    return loadPicture(host, picture, flags, panel);
  }
  if (picture !== undefined || flags.text === undefined) {
    throw usageError('Give either a picture file (- for standard input) or --text.');
  }
  const font = await fontOf(flags);
  const text = flags.text === '-' ? await readText(host) : flags.text;
  const { width, height } = pictureSize(panel, flags);
  const surface = new Surface(width, height, { antialias: (flags.levels ?? panel.levels) > 2 });
  const { align = 'center', verticalAlign = 'middle', background = 0 } = flags;
  const { options, fits } = fitText(text, surface, font);
  if (!fits) warn(host, 'The text does not fit the panel. Shorten it, or use a smaller --font.');
  surface.text(text, 0, 0, { ...options, width, height, align, verticalAlign, background });
  if (flags.invert) surface.invert();
  return stillContent(surface, flags.dither);
}

/** Spaces that end a line cannot be seen in a file, and would push centred text aside. */
async function readText(host: Host): Promise<string> {
  const text = decodeText(await readInput(host, MOST_TEXT_MEBIBYTES));
  if (text.includes('\uFFFD')) {
    warn(host, 'Some of the text is not UTF-8 or UTF-16. Convert it: iconv -f CP1252 -t UTF-8');
  }
  const lines = text.trimEnd().split(LINE_ENDING);
  return lines.map((line: string): string => line.trimEnd()).join('\n');
}

async function loadPicture(
  host: Host,
  picture: string,
  flags: ContentFlags & PanelFlags,
  panel: Panel,
): Promise<Content> {
  const source = picture === '-' ? await readInput(host, MOST_PICTURE_MEBIBYTES) : picture;
  const onWarning = ({ code }: ImageWarning): void => warn(host, WARNINGS[code]);
  const options = { ...flags, ...pictureSize(panel, flags), onWarning };
  const animation = await loadAnimation(source, options);
  if (animation.frameCount > 1) {
    // Error diffusion would shimmer from frame to frame, and rewrite the whole panel each time.
    const { dither = 'blue-noise', loops = animation.loops } = flags;
    return { animation, dither, loops };
  }
  // Decoded now, so that a damaged file fails before a panel is cleared for it.
  const progress = new Progress(host.stderr, 'Decoding the picture…');
  const { value } = await progress.until(animation[Symbol.asyncIterator]().next());
  return stillContent(value.surface, flags.dither ?? 'floyd-steinberg');
}
