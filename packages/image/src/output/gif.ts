import { OledError, type Surface } from '@oledkit/core';
import { invalid, optionChecker } from '@oledkit/core/internal';
import type { GifWriter } from 'omggif';
import type { AnimationFrame } from '../animation/frame.js';
import { checkLoops } from '../checks.js';
import type { Size } from '../formats/picture.js';
import { loadGifLibrary } from '../libraries.js';
import { checkDelay, checkFrame, DEFAULT_DELAY, noFrames } from './frames.js';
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
/** Milliseconds. */
const DELAY_UNIT: number = 10;
/** In delay units. Browsers slow anything shorter to a tenth of a second. */
const SHORTEST_DELAY: number = 2;
/** The disposal that leaves a frame under the next one. */
const KEEP: number = 1;
/** Room for the header of the file or of a frame, with its palette. */
const HEADER_BYTES: number = 1024;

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
  let writer: GifWriter | undefined;
  const parts: Uint8Array[] = [];
  let first: Surface | undefined;
  let shown: Uint8Array[] | undefined;
  // What rounding took from the delays so far, so that 30 frames a second does not become 33.
  let owed = 0;
  for await (const frame of frames) {
    const { surface, delay } = checkFrame(frame, first, defaultDelay);
    writer ??= await openWriter(surface, style, loops);
    first ??= surface;
    const shades = previewShades(surface, style);
    const width = surface.width * style.scale;
    const box = changedBox(shown, shades, width);
    const units = Math.round((delay + owed) / DELAY_UNIT);
    owed += delay - units * DELAY_UNIT;
    const changed = shades.map((plane: Uint8Array): Uint8Array => crop(plane, width, box));
    // Gray shades index the file's palette, and a colour frame brings its own.
    const { indexes, palette } = changed.length > 1 ? quantize(changed) : { indexes: changed[0] };
    // At worst each index takes a code of 12 bits.
    parts.push(takeOutput(writer, 2 * indexes.length + HEADER_BYTES));
    writer.addFrame(box.x, box.y, box.width, box.height, indexes as unknown as number[], {
      delay: Math.max(SHORTEST_DELAY, units),
      disposal: KEEP,
      palette: palette && colorsOf(palette),
    });
    shown = shades;
  }
  if (!writer) throw noFrames();
  writer.end();
  return Buffer.concat([...parts, takeOutput(writer, 0)]);
}

async function openWriter(
  first: Surface,
  { scale, palette }: PreviewStyle,
  loops: number,
): Promise<GifWriter> {
  const size = [first.width * scale, first.height * scale];
  if (Math.max(...size) > LONGEST_SIDE) {
    throw new OledError(
      'TOO_LARGE',
      `A GIF has ${LONGEST_SIDE} pixels a side at most, not ${size.join('x')}. Use a smaller scale.`,
    );
  }
  const { GifWriter } = await loadGifLibrary();
  // The file counts repeats after the first play, with 0 for no end. One play needs no count.
  const loop = loops === 1 ? undefined : loops === Infinity ? 0 : loops - 1;
  return new GifWriter(Buffer.alloc(HEADER_BYTES), size[0], size[1], {
    loop,
    palette: colorsOf(palette),
  });
}

/** Takes what has been written so far, and gives the writer room for `room` more bytes. */
function takeOutput(writer: GifWriter, room: number): Uint8Array {
  const output = writer.getOutputBuffer() as Buffer;
  const written = Buffer.from(output.subarray(0, writer.getOutputBufferPosition()));
  writer.setOutputBuffer(Buffer.alloc(room));
  writer.setOutputBufferPosition(0);
  return written;
}

/** A palette of red, green and blue bytes as numbers of the form `0xrrggbb`. */
function colorsOf(palette: Uint8Array): number[] {
  const bytes = Buffer.from(palette);
  return Array.from({ length: bytes.length / 3 }, (_, index): number =>
    bytes.readUIntBE(3 * index, 3),
  );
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
