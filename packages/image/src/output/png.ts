import type { Surface } from '@oledkit/core';
import { checkSurface } from '@oledkit/core/internal';
import { type PreviewOptions, previewShades, previewStyle } from './preview.js';

// Written here rather than by sharp, so that previews work on a board with no native build.
const SIGNATURE: readonly number[] = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];
const GRAY: number = 0;
const INDEXED: number = 3;
const CRC_POLYNOMIAL: number = 0xedb88320;

/** Encodes a surface as an sRGB PNG of `width * scale` by `height * scale` pixels. */
export async function toPng(source: Surface, options: PreviewOptions = {}): Promise<Uint8Array> {
  const style = previewStyle(options);
  // Before any await, so that the caller may go on drawing.
  const shades = previewShades(checkSurface('source', source), style);
  const width = source.width * style.scale;
  const height = source.height * style.scale;

  const header = Buffer.alloc(13);
  header.writeUInt32BE(width, 0);
  header.writeUInt32BE(height, 4);
  header.set([8, options.look ? INDEXED : GRAY], 8);
  return Buffer.concat([
    Uint8Array.from(SIGNATURE),
    chunk('IHDR', header),
    ...(options.look ? [chunk('PLTE', style.palette)] : []),
    chunk('IDAT', await compressRows(shades, width, height)),
    chunk('IEND', new Uint8Array(0)),
  ]);
}

async function compressRows(shades: Uint8Array, width: number, height: number): Promise<Buffer> {
  // Each row opens with its filter type. Zero, for none, suits flat and dithered pictures.
  const rows = new Uint8Array((width + 1) * height);
  for (let y = 0; y < height; y++) {
    rows.set(shades.subarray(y * width, (y + 1) * width), y * (width + 1) + 1);
  }
  const [{ deflate }, { promisify }] = await Promise.all([
    import('node:zlib'),
    import('node:util'),
  ]);
  return promisify(deflate)(rows);
}

function chunk(type: string, data: Uint8Array): Buffer {
  const bytes = Buffer.alloc(data.length + 12);
  bytes.writeUInt32BE(data.length, 0);
  bytes.write(type, 4, 'latin1');
  bytes.set(data, 8);
  bytes.writeUInt32BE(checksum(bytes.subarray(4, -4)), data.length + 8);
  return bytes;
}

/** CRC-32. zlib has one only from Node 20.15. */
function checksum(bytes: Uint8Array): number {
  let remainder = -1;
  for (let index = 0; index < bytes.length; index++) {
    remainder ^= bytes[index];
    for (let bit = 0; bit < 8; bit++) {
      remainder = (remainder >>> 1) ^ (-(remainder & 1) & CRC_POLYNOMIAL);
    }
  }
  return ~remainder >>> 0;
}
