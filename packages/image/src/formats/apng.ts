// Animated PNG (PNG, third edition, section 11.3.6).
import type { Patch, PatchedAnimation } from './patches.js';
import type { Raster } from './picture.js';
import { decodePng } from './png.js';
import { type Chunk, joinChunks, splitChunks } from './png-chunks.js';

const FRAME_CONTROL_BYTES: number = 26;
const SEQUENCE_NUMBER_BYTES: number = 4;
const DISPOSALS: readonly Patch['disposal'][] = ['keep', 'clear', 'restore'];
/** What a frame's pixels need in order to be understood. */
const SHARED_CHUNKS: readonly string[] = ['PLTE', 'tRNS', 'iCCP'];

interface StoredFrame {
  readonly control: Buffer;
  readonly pixels: Chunk[];
}

/**
 * Finds a PNG's frames without decoding any. As in a browser, one whose animation is faulty counts
 * as a still: the result is then `'faulty'`.
 */
export function splitApng(file: Buffer, name: string): PatchedAnimation | 'still' | 'faulty' {
  const chunks = splitChunks(file);
  const animation = chunks.find(isOfType('acTL'))?.data;
  if (!animation) return 'still';
  const frames: StoredFrame[] = [];
  for (const { type, data } of chunks) {
    if (type === 'fcTL') frames.push({ control: data, pixels: [] });
    // An IDAT before any frame control is a stand-in for viewers that cannot animate.
    if (type === 'IDAT') frames.at(-1)?.pixels.push({ type, data });
    if (type === 'fdAT') {
      frames.at(-1)?.pixels.push({ type: 'IDAT', data: data.subarray(SEQUENCE_NUMBER_BYTES) });
    }
  }
  const [{ type, data: header }] = chunks;
  if (type !== 'IHDR' || header.length < 8 || animation.length < 8) return 'faulty';
  const [width, height] = [header.readUInt32BE(0), header.readUInt32BE(4)];
  const isWhole = ({ control, pixels }: StoredFrame): boolean =>
    control.length >= FRAME_CONTROL_BYTES && pixels.length > 0;
  if (frames.length < Math.max(1, animation.readUInt32BE(0)) || !frames.every(isWhole)) {
    return 'faulty';
  }
  const shared = chunks.filter((chunk: Chunk): boolean => SHARED_CHUNKS.includes(chunk.type));
  const patches = frames.map((frame: StoredFrame): Patch => patchOf(frame, header, shared, name));
  const fits = (patch: Patch): boolean =>
    patch.width * patch.height > 0 && patch.width <= width && patch.height <= height;
  if (!patches.every(fits)) return 'faulty';
  const hasStandIn = chunks.findIndex(isOfType('IDAT')) < chunks.findIndex(isOfType('fcTL'));
  if (patches.length === 1 && !hasStandIn) return 'still';
  return { width, height, loops: animation.readUInt32BE(4) || Infinity, patches };
}

function isOfType(wanted: string): (chunk: Chunk) => boolean {
  return ({ type }: Chunk): boolean => type === wanted;
}

function patchOf(
  { control, pixels }: StoredFrame,
  header: Buffer,
  shared: readonly Chunk[],
  name: string,
): Patch {
  return {
    width: control.readUInt32BE(4),
    height: control.readUInt32BE(8),
    left: control.readUInt32BE(12),
    top: control.readUInt32BE(16),
    // A fraction of a second, whose denominator 0 stands for 100.
    delay: (1000 * control.readUInt16BE(20)) / (control.readUInt16BE(22) || 100),
    disposal: DISPOSALS[control[24]] ?? 'keep',
    blends: control[25] === 1,
    decode(): Promise<Raster> {
      const data = Buffer.concat([control.subarray(4, 12), header.subarray(8)]);
      return decodePng(joinChunks([{ type: 'IHDR', data }, ...shared, ...pixels]), name);
    },
  };
}
