import {
  APPLICATION,
  DELAY_UNIT,
  EXTENSION,
  GRAPHIC_CONTROL,
  HAS_PALETTE,
  IMAGE,
  LOOP_APPLICATION,
  TRAILER,
} from './gif-blocks.js';
import type { Patch, PatchedAnimation } from './patches.js';
import { cutShort, damaged, type Raster } from './picture.js';
import { decode } from './sharp.js';

const SCREEN_BYTES: number = 13;
const DESCRIPTOR_BYTES: number = 10;
const CONTROL_BYTES: number = 8;
/** By the three disposal bits. Some old writers put 4 for "restore". */
const DISPOSALS: readonly Patch['disposal'][] = ['keep', 'keep', 'clear', 'restore', 'restore'];

/** Finds a GIF's frames without decoding any. `openPatches` says why sharp is not left to it. */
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
    decode(): Promise<Raster> {
      const blocks = control ? [head, control, image] : [head, image];
      const still = Buffer.concat([...blocks, Uint8Array.of(TRAILER)]);
      // The screen takes the patch's size, and the patch moves to its corner.
      image.copy(still, 6, 5, 9);
      still.writeUInt32LE(0, head.length + (control?.length ?? 0) + 1);
      return decode(still, name);
    },
  };
}
