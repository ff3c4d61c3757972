import { inflateSync } from 'node:zlib';
import { OledError } from '@oledkit/core';
import { loadPngLibrary, loadSharp } from '../libraries.js';
import { uprightPicture } from './orientation.js';
import {
  checkSize,
  cutShort,
  decodingError,
  type Picture,
  type Raster,
  rasterOf,
  type Size,
} from './picture.js';
import { type Chunk, joinChunks, splitChunks } from './png-chunks.js';
import { decode, hasSharp, openWithSharp } from './sharp.js';

const HEADER_BYTES: number = 13;
/** By colour type: gray, RGB, palette, gray with alpha, and RGBA. */
const CHANNELS: Readonly<Record<number, number>> = { 0: 1, 2: 3, 3: 1, 4: 2, 6: 4 };
/** pngjs holds a picture three times over, and a board without sharp may have 512 MB. */
const MOST_PIXELS_WITHOUT_SHARP: number = 16_000_000;

interface Header extends Size {
  /** Of all rows once inflated, each with its filter byte. Interlacing only adds to it. */
  readonly rowBytes: number;
}

/** Opens a PNG as a still. Only sharp applies a colour profile. */
export async function openPng(file: Buffer, name: string): Promise<Picture> {
  if (await hasSharp()) return openWithSharp(file, name);
  const chunks = splitChunks(file);
  const exif = chunks.find(({ type }: Chunk): boolean => type === 'eXIf')?.data;
  return uprightPicture(headerOf(chunks, name), exif, () => decodeWithoutSharp(file, name));
}

/** Decodes a whole PNG with whichever library there is. */
export async function decodePng(file: Buffer, name: string): Promise<Raster> {
  return (await hasSharp()) ? decode(file, name) : decodeWithoutSharp(file, name);
}

function headerOf([first]: Chunk[], name: string): Header {
  if (first?.type !== 'IHDR' || first.data.length < HEADER_BYTES) throw cutShort(name);
  const size = { width: first.data.readUInt32BE(0), height: first.data.readUInt32BE(4) };
  checkSize(size, name);
  const pixelBits = first.data[8] * (CHANNELS[first.data[9]] ?? 1);
  return { ...size, rowBytes: (Math.ceil((size.width * pixelBits) / 8) + 1) * size.height };
}

async function decodeWithoutSharp(file: Buffer, name: string): Promise<Raster> {
  const chunks = splitChunks(file);
  const header = headerOf(chunks, name);
  if (header.width * header.height > MOST_PIXELS_WITHOUT_SHARP) {
    const cause = await loadSharp().catch((error: unknown): unknown => error);
    throw new OledError(
      'TOO_LARGE',
      `Cannot read ${name}: at ${header.width}x${header.height} it is past the limit of ` +
        `${MOST_PIXELS_WITHOUT_SHARP / 1e6} megapixels without sharp. Shrink it, or install sharp.`,
      { cause },
    );
  }
  const { PNG } = await loadPngLibrary();
  try {
    // pngjs neither bounds the rows nor notices that some are missing.
    const pieces = chunks.flatMap(({ type, data }: Chunk) => (type === 'IDAT' ? [data] : []));
    const maxOutputLength = 4 * header.rowBytes + 1024;
    if (inflateSync(Buffer.concat(pieces), { maxOutputLength }).length < header.rowBytes) {
      throw new Error('it ends before its pixels do');
    }
    // Joined anew, since pngjs refuses a file with anything after its end marker.
    return rasterOf(header, PNG.sync.read(joinChunks(chunks), { checkCRC: false }).data);
  } catch (cause) {
    throw decodingError(name, cause);
  }
}
