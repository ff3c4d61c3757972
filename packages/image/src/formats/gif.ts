// GIF files (GIF89a).
import { decompress } from './lzw.js';
import { checkMemory } from './memory.js';
import type { Patch, PatchedAnimation } from './patches.js';
import { cutShort, damaged, type Raster } from './picture.js';

/** The bytes that start a block. */
const EXTENSION: number = 0x21;
const IMAGE: number = 0x2c;
const TRAILER: number = 0x3b;
/** The labels of extensions. */
const GRAPHIC_CONTROL: number = 0xf9;
const APPLICATION: number = 0xff;
/** The application extension that holds how often to repeat. */
const LOOP_APPLICATION: string = 'NETSCAPE2.0';
/** In the flags of the screen and of an image. The low three bits give the palette's size. */
const HAS_PALETTE: number = 0x80;
/** In the flags of an image. */
const IS_INTERLACED: number = 0x40;
/** In the flags of a control block. */
const HAS_TRANSPARENCY: number = 0x01;
/** Milliseconds. */
const DELAY_UNIT: number = 10;
/** The first row and the step of each pass of an interlaced image. */
const INTERLACED_PASSES: readonly number[][] = [
  [0, 8],
  [4, 8],
  [2, 4],
  [1, 2],
];
const SCREEN_BYTES: number = 13;
const DESCRIPTOR_BYTES: number = 10;
const CONTROL_BYTES: number = 8;
/** By the three disposal bits. Some old writers put 4 for "restore". */
const DISPOSALS: readonly Patch['disposal'][] = ['keep', 'keep', 'clear', 'restore', 'restore'];

/** Finds a GIF's frames without decoding any. */
export function splitGif(file: Buffer, name: string): PatchedAnimation {
  const head = file.subarray(0, SCREEN_BYTES + paletteBytes(file[10]));
  const patches: Patch[] = [];
  let loops = 1;
  let control: Buffer | undefined;
  let position = head.length;
  while (position < file.length && file[position] !== TRAILER) {
    const rest = file.subarray(position);
    if (rest[0] === IMAGE) {
      // One byte, the LZW code size, lies between the palette and the pixels.
      const image = takeBlocks(rest, DESCRIPTOR_BYTES + paletteBytes(rest[9]) + 1, name);
      patches.push(patchOf(head, control, image, name));
      control = undefined;
      position += image.length;
    } else if (rest[0] === EXTENSION) {
      const extension = takeBlocks(rest, 2, name);
      if (rest[1] === GRAPHIC_CONTROL && extension.length >= CONTROL_BYTES) control = extension;
      if (rest[1] === APPLICATION) loops = loopsOf(extension) ?? loops;
      position += extension.length;
    } else if (rest[0] === 0) {
      // Some writers end a block twice.
      position++;
    } else {
      throw damaged(name, `byte ${position} starts no GIF block`);
    }
  }
  // Only the trailer may be missing: a control block promises one more frame.
  if (patches.length === 0 || (control && position >= file.length)) throw cutShort(name);
  // Browsers enlarge a screen that is too small for the first frame.
  const [first] = patches;
  const width = Math.max(file.readUInt16LE(6), first.left + first.width);
  const height = Math.max(file.readUInt16LE(8), first.top + first.height);
  return { width, height, loops, patches };
}

function paletteBytes(flags: number): number {
  return flags & HAS_PALETTE ? 3 * (2 << (flags & 7)) : 0;
}

/** Takes bytes to the end of the sub-blocks at `start`: each opens with its length, the last 0. */
function takeBlocks(bytes: Buffer, start: number, name: string): Buffer {
  for (let position = start; position < bytes.length; position += bytes[position] + 1) {
    if (bytes[position] === 0) return bytes.subarray(0, position + 1);
  }
  throw cutShort(name);
}

/** The file counts repeats after the first play, with 0 for no end. */
function loopsOf(extension: Buffer): number | undefined {
  if (extension.length < 19 || extension.toString('latin1', 3, 14) !== LOOP_APPLICATION) return;
  const repeats = extension.readUInt16LE(16);
  return repeats === 0 ? Infinity : repeats + 1;
}

function patchOf(head: Buffer, control: Buffer | undefined, image: Buffer, name: string): Patch {
  return {
    left: image.readUInt16LE(1),
    top: image.readUInt16LE(3),
    width: image.readUInt16LE(5),
    height: image.readUInt16LE(7),
    delay: control ? control.readUInt16LE(4) * DELAY_UNIT : 0,
    blends: true,
    disposal: (control && DISPOSALS[(control[3] >> 2) & 7]) ?? 'keep',
    decode: async (): Promise<Raster> => decodeImage(head, control, image, name),
  };
}

/** The pixels are held as indexes, and become colours only when their rows are asked for. */
function decodeImage(
  head: Buffer,
  control: Buffer | undefined,
  image: Buffer,
  name: string,
): Raster {
  const [width, height, flags] = [image.readUInt16LE(5), image.readUInt16LE(7), image[9]];
  const pixelsStart = DESCRIPTOR_BYTES + paletteBytes(flags);
  const palette =
    flags & HAS_PALETTE
      ? image.subarray(DESCRIPTOR_BYTES, pixelsStart)
      : head.subarray(SCREEN_BYTES);
  const colors = colorsOf(
    palette,
    control && control[3] & HAS_TRANSPARENCY ? control[6] : undefined,
  );
  checkMemory(width * height, name);
  const data = joinBlocks(image.subarray(pixelsStart + 1));
  const indexes = decompress(data, image[pixelsStart], width * height, name);
  const storedRows = new Uint16Array(height);
  let stored = 0;
  for (const [first, step] of flags & IS_INTERLACED ? INTERLACED_PASSES : [[0, 1]]) {
    for (let y = first; y < height; y += step) storedRows[y] = stored++;
  }
  function rows(top: number, count: number): Uint8Array {
    const pixels = new Uint32Array(width * count);
    for (let y = 0; y < count; y++) {
      const start = storedRows[top + y] * width;
      // Pixels that the data lacks stay transparent, as they do in a browser.
      const length = Math.min(width, indexes.length - start);
      for (let x = 0; x < length; x++) pixels[y * width + x] = colors[indexes[start + x]];
    }
    return new Uint8Array(pixels.buffer);
  }
  return { width, height, rows };
}

/** The four RGBA bytes of each index, as one number. With no palette, 0 is black and 1 is white. */
function colorsOf(palette: Uint8Array, transparent: number | undefined): Uint32Array {
  const rgb = palette.length > 0 ? palette : Uint8Array.of(0, 0, 0, 255, 255, 255);
  const rgba = new Uint8Array(4 * 256);
  for (let index = 0; index < 256; index++) {
    rgba.set(rgb.subarray(3 * index, 3 * index + 3), 4 * index);
    rgba[4 * index + 3] = index === transparent ? 0 : 255;
  }
  return new Uint32Array(rgba.buffer);
}

/** The contents of sub-blocks, without their lengths. */
function joinBlocks(blocks: Buffer): Buffer {
  const data = Buffer.alloc(blocks.length);
  let length = 0;
  for (let position = 0; blocks[position] > 0; position += blocks[position] + 1) {
    length += blocks.copy(data, length, position + 1, position + 1 + blocks[position]);
  }
  return data.subarray(0, length);
}
