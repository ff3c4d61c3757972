import { isAvailable, loadBmpLibrary, loadCanvasLibrary } from '../libraries.js';
import { checkMemory } from './memory.js';
import {
  bandHeightOf,
  checkSize,
  cutShort,
  decodingError,
  MOST_PIXELS,
  type Picture,
  type Raster,
  rasterOf,
  type Size,
  stillPicture,
  unsupported,
} from './picture.js';

// Skia allocates whatever a header claims and leaves the missing rows of a short file blank, so
// sizes and lengths are checked here first.
const FILE_HEADER_BYTES: number = 14;
/** OS/2's BITMAPCOREHEADER, with 16-bit sizes. Every later header has 32-bit ones. */
const CORE_HEADER_BYTES: number = 12;
/** BI_RGB, BI_BITFIELDS and BI_ALPHABITFIELDS. */
const UNCOMPRESSED: readonly number[] = [0, 3, 6];
/** BI_JPEG and BI_PNG, which are meant for printers. */
const EMBEDDED_FILE: readonly number[] = [4, 5];
/** BITMAPINFOHEADER. Later headers add colour masks to it. */
const INFO_HEADER_BYTES: number = 40;
/** The headers and the bits a pixel that bmp-ts reads. */
const COMMON_HEADERS: readonly number[] = [INFO_HEADER_BYTES, 52, 56, 108, 124];
const COMMON_DEPTHS: readonly number[] = [1, 4, 8, 16, 24, 32];
const ICON_HEADER_BYTES: number = 6;
const ICON_ENTRY_BYTES: number = 16;

interface BitmapHeader extends Size {
  readonly headerBytes: number;
  readonly bitsPerPixel: number;
  readonly compression: number;
  readonly pixelBytes: number;
}

export async function openBmp(file: Buffer, name: string): Promise<Picture> {
  const header = bitmapHeader(file.subarray(FILE_HEADER_BYTES), name);
  checkSize(header, name);
  if (file.readUInt32LE(10) + header.pixelBytes > file.length) throw cutShort(name);
  const isCommon =
    COMMON_HEADERS.includes(header.headerBytes) && COMMON_DEPTHS.includes(header.bitsPerPixel);
  const usesCanvas = !isCommon || (await isAvailable(loadCanvasLibrary));
  return stillPicture(
    header,
    (): Promise<Raster> =>
      usesCanvas ? decodeWithCanvas(file, name) : decodeWithoutCanvas(file, header, name),
  );
}

/** An icon holds several sizes, each a PNG or a bitmap. Skia takes the largest. */
export async function openIco(file: Buffer, name: string): Promise<Picture> {
  if (file.length < ICON_HEADER_BYTES) throw cutShort(name);
  const end = ICON_HEADER_BYTES + file.readUInt16LE(4) * ICON_ENTRY_BYTES;
  if (end > file.length) throw cutShort(name);
  let largest: Size = { width: 0, height: 0 };
  for (let entry = ICON_HEADER_BYTES; entry < end; entry += ICON_ENTRY_BYTES) {
    const length = file.readUInt32LE(entry + 8);
    const image = file.subarray(file.readUInt32LE(entry + 12));
    if (image.length < Math.max(length, 24)) throw cutShort(name);
    const isPng = image.toString('latin1', 1, 4) === 'PNG';
    const stated = isPng
      ? { width: image.readUInt32BE(16), height: image.readUInt32BE(20) }
      : bitmapHeader(image, name);
    checkSize(stated, name);
    // A bitmap's height also counts the rows of its transparency mask.
    const size = { width: stated.width, height: Math.ceil(stated.height / (isPng ? 1 : 2)) };
    if (size.width * size.height > largest.width * largest.height) largest = size;
  }
  checkSize(largest, name);
  return stillPicture(largest, (): Promise<Raster> => decodeWithCanvas(file, name));
}

function bitmapHeader(header: Buffer, name: string): BitmapHeader {
  if (header.length < CORE_HEADER_BYTES) throw cutShort(name);
  const headerBytes = header.readUInt32LE(0);
  const isCore = headerBytes === CORE_HEADER_BYTES;
  if (!isCore && header.length < Math.max(headerBytes, 16)) throw cutShort(name);
  const width = isCore ? header.readUInt16LE(4) : header.readInt32LE(4);
  // A negative height means that the rows run from the top down.
  const height = isCore ? header.readUInt16LE(6) : Math.abs(header.readInt32LE(8));
  const bitsPerPixel = header.readUInt16LE(isCore ? 10 : 14);
  const compression = headerBytes >= 24 ? header.readUInt32LE(16) : 0;
  if (bitsPerPixel === 0 && EMBEDDED_FILE.includes(compression)) {
    throw unsupported(name, 'it is a BMP that wraps a JPEG or a PNG. Export it as a PNG');
  }
  const isCompressed = !UNCOMPRESSED.includes(compression);
  const rowBytes = Math.ceil((width * bitsPerPixel) / 32) * 4;
  const pixelBytes = isCompressed ? header.readUInt32LE(20) : rowBytes * height;
  return { width, height, headerBytes, bitsPerPixel, compression, pixelBytes };
}

async function decodeWithCanvas(file: Buffer, name: string): Promise<Raster> {
  const { createCanvas, loadImage } = await loadCanvasLibrary();
  const image = await loadImage(file).catch((cause: unknown): never => {
    throw decodingError(name, cause);
  });
  const { width, height } = image;
  checkSize(image, name);
  const context = createCanvas(width, Math.min(height, bandHeightOf(image))).getContext('2d');
  const rows = (top: number, count: number): Uint8ClampedArray => {
    context.clearRect(0, 0, width, count);
    context.drawImage(image, 0, -top);
    return context.getImageData(0, 0, width, count).data;
  };
  return { width, height, rows };
}

async function decodeWithoutCanvas(
  file: Buffer,
  header: BitmapHeader,
  name: string,
): Promise<Raster> {
  const { decode } = await loadBmpLibrary();
  checkMemory(4 * header.width * header.height + file.length, name);
  const copy = Buffer.from(file);
  // bmp-ts would use the masks of a later header even where the compression says to ignore them.
  if (header.bitsPerPixel > 8 && header.compression === 0) {
    copy.writeUInt32LE(INFO_HEADER_BYTES, FILE_HEADER_BYTES);
  }
  try {
    const { data } = decode(copy, { toRGBA: true, maxResolutionInMP: MOST_PIXELS / 1e6 });
    if (header.bitsPerPixel === 16) stretchToWhite(data, masksOf(file, header));
    return rasterOf(header, opaqueIfClear(data));
  } catch (cause) {
    throw decodingError(name, cause);
  }
}

/** Which of a pixel's 16 bits are red, green and blue. */
function masksOf(file: Buffer, { compression }: BitmapHeader): number[] {
  if (compression === 0) return [0x7c00, 0x03e0, 0x001f];
  const start = FILE_HEADER_BYTES + INFO_HEADER_BYTES;
  return [0, 4, 8].map((offset: number): number => file.readUInt32LE(start + offset));
}

/** bmp-ts pads a short channel with zeros, so white would be 248. This mends it in place. */
function stretchToWhite(rgba: Uint8Array, masks: readonly number[]): void {
  for (const [channel, mask] of masks.entries()) {
    const bits = mask.toString(2).replaceAll('0', '').length;
    for (let index = channel; index < rgba.length; index += 4) rgba[index] |= rgba[index] >> bits;
  }
}

/** A bitmap without transparency comes with an alpha of 0 throughout. This mends it in place. */
function opaqueIfClear(rgba: Uint8Array): Uint8Array {
  for (let index = 3; index < rgba.length; index += 4) if (rgba[index] > 0) return rgba;
  for (let index = 3; index < rgba.length; index += 4) rgba[index] = 255;
  return rgba;
}
