// Written here rather than by sharp, so that previews work on a board with no native build.
import { promisify } from 'node:util';
import { deflate } from 'node:zlib';
import type { Surface } from '@oledkit/core';
import { optionChecker } from '@oledkit/core/internal';
import { joinChunks } from '../formats/png-chunks.js';
import { type PreviewOptions, previewShades, previewStyle } from './preview.js';

/** Colour types. */
const GRAY: number = 0;
const RGB: number = 2;
const INDEXED: number = 3;

const checkKeys: (options: object) => void = optionChecker('toPng', 'scale look', {
  tolerated: 'delay loops',
});

/** The work of `toPng`. */
export async function encodePng(source: Surface, options: PreviewOptions): Promise<Uint8Array> {
  checkKeys(options);
  const style = previewStyle(options);
  const planes = previewShades(source, style);
  const rows = rowsOf(planes, source.width * style.scale);
  const colorType = planes.length > 1 ? RGB : options.look ? INDEXED : GRAY;
  const header = Buffer.alloc(13);
  header.writeUInt32BE(source.width * style.scale, 0);
  header.writeUInt32BE(source.height * style.scale, 4);
  header.set([8, colorType], 8);
  return joinChunks([
    { type: 'IHDR', data: header },
    ...(colorType === INDEXED ? [{ type: 'PLTE', data: Buffer.from(style.palette) }] : []),
    { type: 'IDAT', data: await promisify(deflate)(rows) },
  ]);
}

/** Each row opens with its filter type. Zero, for none, suits flat and dithered pictures. */
function rowsOf(planes: readonly Uint8Array[], width: number): Uint8Array {
  const height = planes[0].length / width;
  const rowBytes = 1 + width * planes.length;
  const rows = new Uint8Array(rowBytes * height);
  for (const [plane, shades] of planes.entries()) {
    for (let y = 0, from = 0; y < height; y++) {
      for (let x = 0, to = y * rowBytes + 1 + plane; x < width; x++, to += planes.length) {
        rows[to] = shades[from++];
      }
    }
  }
  return rows;
}
