import type { Patch, PatchedAnimation } from './patches.js';
import { cutShort, damaged, type Raster } from './picture.js';
import { decode } from './sharp.js';

const FILE_HEADER_BYTES: number = 12;
const CHUNK_HEADER_BYTES: number = 8;
/** The file header and the VP8X chunk, which holds the flags and the size. */
const HEAD_BYTES: number = 30;
const FLAGS_OFFSET: number = 20;
const SIZE_OFFSET: number = 24;
const HAS_ANIMATION: number = 0x02;
const HAS_ALPHA: number = 0x10;
const HAS_PROFILE: number = 0x20;
/** The fields of an ANMF chunk, before the chunks that hold its pixels. */
const FRAME_HEADER_BYTES: number = 16;
const CLEARS: number = 0x01;
const DOES_NOT_BLEND: number = 0x02;

export function isAnimatedWebp(file: Buffer): boolean {
  return file.toString('latin1', 12, 16) === 'VP8X' && (file[FLAGS_OFFSET] & HAS_ANIMATION) !== 0;
}

/** Finds a WebP's frames without decoding any. `openPatches` says why sharp is not left to it. */
export function splitWebp(file: Buffer, name: string): PatchedAnimation {
  const end = CHUNK_HEADER_BYTES + file.readUInt32LE(4);
  if (end > file.length) throw cutShort(name);
  const patches: Patch[] = [];
  let profile: Buffer | undefined;
  let loops = 1;
  for (let position = FILE_HEADER_BYTES; position + CHUNK_HEADER_BYTES <= end; ) {
    const type = file.toString('latin1', position, position + 4);
    const length = file.readUInt32LE(position + 4);
    const body = file.subarray(position + CHUNK_HEADER_BYTES, end).subarray(0, length);
    if (body.length < length) throw cutShort(name);
    // Chunks are padded to an even length.
    const next = position + CHUNK_HEADER_BYTES + length + (length & 1);
    if (type === 'ICCP') profile = file.subarray(position, next);
    if (type === 'ANIM' && length >= 6) loops = body.readUInt16LE(4) || Infinity;
    if (type === 'ANMF') {
      if (length < FRAME_HEADER_BYTES) throw cutShort(name);
      patches.push(patchOf(file.subarray(0, HEAD_BYTES), profile, body, name));
    }
    position = next;
  }
  if (patches.length === 0) throw damaged(name, 'it has no frames');
  const width = file.readUIntLE(SIZE_OFFSET, 3) + 1;
  const height = file.readUIntLE(SIZE_OFFSET + 3, 3) + 1;
  return { width, height, loops, patches };
}

function patchOf(head: Buffer, profile: Buffer | undefined, frame: Buffer, name: string): Patch {
  return {
    left: frame.readUIntLE(0, 3) * 2,
    top: frame.readUIntLE(3, 3) * 2,
    width: frame.readUIntLE(6, 3) + 1,
    height: frame.readUIntLE(9, 3) + 1,
    delay: frame.readUIntLE(12, 3),
    blends: (frame[15] & DOES_NOT_BLEND) === 0,
    disposal: frame[15] & CLEARS ? 'clear' : 'keep',
    decode(): Promise<Raster> {
      const pixels = frame.subarray(FRAME_HEADER_BYTES);
      const still = Buffer.concat(profile ? [head, profile, pixels] : [head, pixels]);
      still.writeUInt32LE(still.length - CHUNK_HEADER_BYTES, 4);
      still[FLAGS_OFFSET] = profile ? HAS_ALPHA | HAS_PROFILE : HAS_ALPHA;
      frame.copy(still, SIZE_OFFSET, 6, 12);
      return decode(still, name);
    },
  };
}
