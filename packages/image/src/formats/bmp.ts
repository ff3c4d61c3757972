import { loadCanvasLibrary } from '../libraries.js';
import {
  bandHeightOf,
  checkSize,
  cutShort,
  decodingError,
  type Picture,
  type Raster,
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
const ICON_HEADER_BYTES: number = 6;
const ICON_ENTRY_BYTES: number = 16;

interface BitmapHeader extends Size {
  readonly pixelBytes: number;
}

export async function openBmp(file: Buffer, name: string): Promise<Picture> {
  const header = bitmapHeader(file.subarray(FILE_HEADER_BYTES), name);
  checkSize(header, name);
  if (file.readUInt32LE(10) + header.pixelBytes > file.length) throw cutShort(name);
  return openWithCanvas(file, name);
}

/** An icon holds several sizes, each a PNG or a bitmap. Skia takes the largest. */
export async function openIco(file: Buffer, name: string): Promise<Picture> {
  if (file.length < ICON_HEADER_BYTES) throw cutShort(name);
  const end = ICON_HEADER_BYTES + file.readUInt16LE(4) * ICON_ENTRY_BYTES;
  if (end > file.length) throw cutShort(name);
  for (let entry = ICON_HEADER_BYTES; entry < end; entry += ICON_ENTRY_BYTES) {
    const length = file.readUInt32LE(entry + 8);
    const image = file.subarray(file.readUInt32LE(entry + 12));
    if (image.length < Math.max(length, 24)) throw cutShort(name);
    const isPng = image.toString('latin1', 1, 4) === 'PNG';
    const size = isPng
      ? { width: image.readUInt32BE(16), height: image.readUInt32BE(20) }
      : bitmapHeader(image, name);
    checkSize(size, name);
  }
  return openWithCanvas(file, name);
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
  return { width, height, pixelBytes: isCompressed ? header.readUInt32LE(20) : rowBytes * height };
}

async function openWithCanvas(file: Buffer, name: string): Promise<Picture> {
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
  return stillPicture(image, (): Raster => ({ width, height, rows }));
}
