import { OledError, type Surface } from '@oledkit/core';
import { invalid, optionChecker } from '@oledkit/core/internal';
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
import { quantize } from './quantize.js';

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
/** In the flags of the screen and of an image: 256 palette entries. */
const FULL_PALETTE: number = 0x07;
/** Screen flags: 8 bits a channel. */
const FULL_DEPTH: number = 0x70;
/** Control flags: the frame stays under the next. */
const KEEP: number = 0x04;

const checkKeys: (options: object) => void = optionChecker('toGif', 'delay loops scale look');

/** The work of `toGif`. */
export async function encodeGif(
  frames: Iterable<Surface | AnimationFrame> | AsyncIterable<Surface | AnimationFrame>,
  options: GifOptions,
): Promise<Uint8Array> {
  checkKeys(options);
  const style = previewStyle(options);
  const defaultDelay = checkDelay(options.delay ?? DEFAULT_DELAY);
  const loops = checkLoops(options.loops ?? Infinity);
  if (!(Symbol.iterator in Object(frames) || Symbol.asyncIterator in Object(frames))) {
    throw invalid('frames', 'an array or another iterable of surfaces', frames);
  }
  const encoder = new LzwEncoder();
  const parts: Uint8Array[] = [];
  let first: Surface | undefined;
  let shown: Uint8Array[] | undefined;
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
    const changed = shades.map((plane: Uint8Array): Uint8Array => crop(plane, width, box));
    // Gray shades index the file's palette, and a colour frame brings its own.
    const { indexes, palette } = surface.color ? quantize(changed) : { indexes: changed[0] };
    parts.push(frameHead(box, Math.max(SHORTEST_DELAY, units), palette), encoder.encode(indexes));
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
  const screen = [...size.flatMap(word), HAS_PALETTE | FULL_DEPTH | FULL_PALETTE, 0, 0];
  // The file counts repeats after the first play, with 0 for no end; one play needs no block.
  const repeats = word(loops === Infinity ? 0 : loops - 1);
  const application = [LOOP_APPLICATION.length, ...Buffer.from(LOOP_APPLICATION)];
  const looping = loops === 1 ? [] : [EXTENSION, APPLICATION, ...application, 3, 1, ...repeats, 0];
  return Uint8Array.of(...Buffer.from('GIF89a'), ...screen, ...palette, ...looping);
}

function frameHead({ x, y, width, height }: Box, delay: number, palette?: Uint8Array): Uint8Array {
  const place = [x, y, width, height].flatMap(word);
  const control = [EXTENSION, GRAPHIC_CONTROL, 4, KEEP, ...word(delay), 0, 0];
  const own = palette ? [HAS_PALETTE | FULL_PALETTE, ...palette] : [0];
  return Uint8Array.of(...control, IMAGE, ...place, ...own);
}

/** The box around what changed. A frame cannot be empty, so no change gives one pixel. */
function changedBox(shown: Uint8Array[] | undefined, planes: Uint8Array[], width: number): Box {
  const height = planes[0].length / width;
  if (shown?.length !== planes.length) return { x: 0, y: 0, width, height };
  let [left, top, right, bottom] = [width, height, 0, 0];
  for (const [plane, shades] of planes.entries()) {
    const before = shown[plane];
    for (let y = 0; y < height; y++) {
      for (let x = 0; x < width; x++) {
        if (shades[y * width + x] === before[y * width + x]) continue;
        left = Math.min(left, x);
        top = Math.min(top, y);
        right = Math.max(right, x + 1);
        bottom = Math.max(bottom, y + 1);
      }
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
