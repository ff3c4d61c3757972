import { OledError, type Surface } from '@oledkit/core';
import { invalid } from '@oledkit/core/internal';
import type { AnimationFrame } from '../animation/frame.js';
import { checkLoops } from '../checks.js';
import {
  APPLICATION,
  DELAY_UNIT,
  EXTENSION,
  GRAPHIC_CONTROL,
  HAS_PALETTE,
  IMAGE,
  LOOP_APPLICATION,
  TRAILER,
} from '../formats/gif-blocks.js';
import type { Size } from '../formats/picture.js';
import { checkDelay, checkFrame, DEFAULT_DELAY, noFrames } from './frames.js';
import { LzwEncoder } from './lzw.js';
import { type PreviewOptions, type PreviewStyle, previewShades, previewStyle } from './preview.js';

/** How frames are saved as a GIF. */
export interface GifOptions extends PreviewOptions {
  /** Milliseconds that a frame shows when it is a bare surface. Default 100. */
  readonly delay?: number;
  /** How many times the GIF plays. Default `Infinity`. */
  readonly loops?: number;
}

/** In file pixels. */
interface Box extends Size {
  readonly x: number;
  readonly y: number;
}

const LONGEST_SIDE: number = 65535;
/** In delay units. Browsers slow anything shorter to a tenth of a second. */
const SHORTEST_DELAY: number = 2;
/** Screen flags: 8 bits a channel, and 256 palette entries. */
const FULL_PALETTE: number = 0x77;
/** Control flags: the frame stays under the next. */
const KEEP: number = 0x04;

/**
 * Encodes frames of one size as an animated GIF. Each is encoded as it arrives, so a generator may
 * yield the same surface again and again. Delays are kept to 10 ms, and are 20 ms at least.
 */
export async function toGif(
  frames: Iterable<Surface | AnimationFrame> | AsyncIterable<Surface | AnimationFrame>,
  options: GifOptions = {},
): Promise<Uint8Array> {
  const style = previewStyle(options);
  const defaultDelay = checkDelay(options.delay ?? DEFAULT_DELAY);
  const loops = checkLoops(options.loops ?? Infinity);
  if (!(Symbol.iterator in Object(frames) || Symbol.asyncIterator in Object(frames))) {
    throw invalid('frames', 'an array or another iterable of surfaces', frames);
  }
  const encoder = new LzwEncoder();
  const parts: Uint8Array[] = [];
  let first: Surface | undefined;
  let shown: Uint8Array | undefined;
  // What rounding took from the delays so far, so that 30 frames a second does not become 33.
  let owed = 0;
  for await (const frame of frames) {
    const { surface, delay } = checkFrame(frame, first, defaultDelay);
    if (!first) parts.push(fileHead(surface, style, loops));
    first ??= surface;
    const shades = previewShades(surface, style);
    const width = surface.width * style.scale;
    const box = changedBox(shown, shades, width);
    const units = Math.round((delay + owed) / DELAY_UNIT);
    owed += delay - units * DELAY_UNIT;
    parts.push(frameHead(box, Math.max(SHORTEST_DELAY, units)));
    parts.push(encoder.encode(crop(shades, width, box)));
    shown = shades;
  }
  if (!first) throw noFrames();
  return Buffer.concat([...parts, Uint8Array.of(TRAILER)]);
}

function word(value: number): number[] {
  return [value & 0xff, value >> 8];
}

function fileHead(first: Surface, { scale, palette }: PreviewStyle, loops: number): Uint8Array {
  const size = [first.width * scale, first.height * scale];
  if (Math.max(...size) > LONGEST_SIDE) {
    throw new OledError(
      'TOO_LARGE',
      `A GIF has ${LONGEST_SIDE} pixels a side at most, not ${size.join('x')}. Use a smaller scale.`,
    );
  }
  const screen = [...size.flatMap(word), HAS_PALETTE | FULL_PALETTE, 0, 0];
  // The file counts repeats after the first play, with 0 for no end; one play needs no block.
  const repeats = word(loops === Infinity ? 0 : loops - 1);
  const application = [LOOP_APPLICATION.length, ...Buffer.from(LOOP_APPLICATION)];
  const looping = loops === 1 ? [] : [EXTENSION, APPLICATION, ...application, 3, 1, ...repeats, 0];
  return Uint8Array.of(...Buffer.from('GIF89a'), ...screen, ...palette, ...looping);
}

function frameHead({ x, y, width, height }: Box, delay: number): Uint8Array {
  const place = [x, y, width, height].flatMap(word);
  const control = [EXTENSION, GRAPHIC_CONTROL, 4, KEEP, ...word(delay), 0, 0];
  return Uint8Array.of(...control, IMAGE, ...place, 0);
}

/** The box around what changed. A frame cannot be empty, so no change gives one pixel. */
function changedBox(shown: Uint8Array | undefined, shades: Uint8Array, width: number): Box {
  const height = shades.length / width;
  if (!shown) return { x: 0, y: 0, width, height };
  let [left, top, right, bottom] = [width, height, 0, 0];
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      if (shades[y * width + x] === shown[y * width + x]) continue;
      left = Math.min(left, x);
      top = Math.min(top, y);
      right = Math.max(right, x + 1);
      bottom = y + 1;
    }
  }
  if (bottom === 0) return { x: 0, y: 0, width: 1, height: 1 };
  return { x: left, y: top, width: right - left, height: bottom - top };
}

function crop(shades: Uint8Array, width: number, box: Box): Uint8Array {
  const cropped = new Uint8Array(box.width * box.height);
  for (let row = 0; row < box.height; row++) {
    const start = (box.y + row) * width + box.x;
    cropped.set(shades.subarray(start, start + box.width), row * box.width);
  }
  return cropped;
}
