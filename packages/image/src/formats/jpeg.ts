// JPEG files (ITU-T T.81, annex B). Without sharp, the header is read here and jpeg-js decodes.
import { getHeapStatistics } from 'node:v8';
import { loadJpegLibrary } from '../libraries.js';
import { checkMemory } from './memory.js';
import { uprightPicture } from './orientation.js';
import {
  checkSize,
  cutShort,
  decodingError,
  noMemory,
  type Picture,
  type Raster,
  rasterOf,
  type Size,
} from './picture.js';
import { hasSharp, openWithSharp } from './sharp.js';

/** One marker and the bytes that follow its length. */
interface Segment {
  readonly marker: number;
  readonly body: Buffer;
}

const START_OF_SCAN: number = 0xda;
const EXIF: number = 0xe1;
const ADOBE: number = 0xee;
/** The start-of-frame markers that jpeg-js decodes: baseline, extended and progressive. */
const COMMON_FRAMES: readonly number[] = [0xc0, 0xc1, 0xc2];
/** The other start-of-frame markers: lossless, hierarchical and arithmetic coding. */
const RARE_FRAMES: readonly number[] = [0xc3, 0xc5, 0xc6, 0xc7, 0xc9, 0xca, 0xcb, 0xcd, 0xce, 0xcf];
const FRAME_HEADER_BYTES: number = 6;
/** What jpeg-js holds at its peak for each channel of a pixel: in all, and on V8's heap. */
const BYTES_A_SAMPLE: number = 10;
const HEAP_BYTES_A_SAMPLE: number = 4;

/** Opens a JPEG. Only sharp applies a colour profile. */
export async function openJpeg(file: Buffer, name: string): Promise<Picture> {
  if (await hasSharp()) return openWithSharp(file, name);
  const segments = headerSegments(file, name);
  const frames = segments.filter(({ marker }: Segment): boolean => COMMON_FRAMES.includes(marker));
  const isRare = segments.some(({ marker }: Segment): boolean => RARE_FRAMES.includes(marker));
  const frame = frames.at(0)?.body;
  // This fails, with a message that says how to install sharp.
  if (isRare || frame?.[0] === 12) return openWithSharp(file, name);
  if (!frame || frame.length < FRAME_HEADER_BYTES) throw cutShort(name);
  const size = { width: frame.readUInt16BE(3), height: frame.readUInt16BE(1) };
  checkSize(size, name);
  const channels = frame[5];
  // Adobe's segment ends in 0 where the channels are red, green and blue, and not YCbCr.
  const isRgb = channels === 3 && bodyOf(segments, ADOBE, 'Adobe')?.at(-1) === 0;
  return uprightPicture(size, bodyOf(segments, EXIF, 'Exif\0\0'), (): Promise<Raster> => {
    const samples = size.width * size.height * channels;
    checkMemory(BYTES_A_SAMPLE * samples, name);
    if (HEAP_BYTES_A_SAMPLE * samples > getHeapStatistics().total_available_size) {
      throw noMemory(name);
    }
    return decodeWithoutSharp(file, size, isRgb, name);
  });
}

/** The segments before the first scan. Stray bytes between them are skipped. */
function headerSegments(file: Buffer, name: string): Segment[] {
  const segments: Segment[] = [];
  for (let position = 2; position + 4 <= file.length; ) {
    const marker = file[position + 1];
    if (file[position] !== 0xff || marker === 0xff || marker === 0) {
      position++;
      continue;
    }
    if (marker === START_OF_SCAN) return segments;
    const end = position + 2 + file.readUInt16BE(position + 2);
    segments.push({ marker, body: file.subarray(position + 4, end) });
    position = end;
  }
  throw cutShort(name);
}

/** What follows `label` in the application segment that starts with it. */
function bodyOf(segments: readonly Segment[], marker: number, label: string): Buffer | undefined {
  const isWanted = (segment: Segment): boolean =>
    segment.marker === marker && segment.body.toString('latin1', 0, label.length) === label;
  return segments.find(isWanted)?.body.subarray(label.length);
}

async function decodeWithoutSharp(
  file: Buffer,
  size: Size,
  isRgb: boolean,
  name: string,
): Promise<Raster> {
  const { decode } = await loadJpegLibrary();
  try {
    const image = decode(file, {
      useTArray: true,
      colorTransform: isRgb ? false : undefined,
      // A second frame header must not claim more than the one that was checked.
      maxResolutionInMP: (size.width * size.height + 1) / 1e6,
      maxMemoryUsageInMB: 1 + (4 * BYTES_A_SAMPLE * (size.width + 32) * (size.height + 32)) / 1e6,
    });
    return rasterOf(image, image.data);
  } catch (cause) {
    throw decodingError(name, cause);
  }
}
