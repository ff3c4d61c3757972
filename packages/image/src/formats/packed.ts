// Packed pixels from source code, whether oledkit exported them or another tool did.
import { decode, type Surface } from '@oledkit/core';
import { FORMATS } from '@oledkit/core/internal';
import type { ArrayLayout } from './export-comment.js';
import { type Picture, type PictureFrame, type Raster, rasterOf, type Size } from './picture.js';

export function frameBytesOf({ width, height }: Size, { format }: ArrayLayout): number {
  const { cellWidth, cellHeight, cellBytes } = FORMATS[format];
  return Math.ceil(width / cellWidth) * Math.ceil(height / cellHeight) * cellBytes;
}

/** With `words` each value gives two bytes, the high one first. */
export function bytesOfArray(values: Uint8Array | Uint32Array, words: boolean = false): Uint8Array {
  if (!words) return new Uint8Array(values);
  const bytes = Buffer.alloc(2 * values.length);
  for (let index = 0; index < values.length; index++) bytes.writeUInt16BE(values[index], 2 * index);
  return bytes;
}

export function unpack(
  frame: Uint8Array,
  { width, height }: Size,
  { format, order }: ArrayLayout,
): Surface {
  return decode(frame, { format, order, width, height });
}

/** A picture of one frame for each delay, in milliseconds. */
export function packedPicture(
  bytes: Uint8Array,
  size: Size,
  layout: ArrayLayout,
  delays: readonly number[],
): Picture {
  const frameBytes = frameBytesOf(size, layout);
  return {
    ...size,
    holdsLight: layout.format !== 'rgb565' || layout.steps !== 'srgb',
    frameCount: delays.length,
    loops: delays.length > 1 ? Infinity : 1,
    async *frames(): AsyncIterable<PictureFrame> {
      for (const [index, delay] of delays.entries()) {
        const frame = bytes.subarray(index * frameBytes, (index + 1) * frameBytes);
        yield { raster: rasterOfValues(unpack(frame, size, layout)), delay };
      }
    },
  };
}

/** The values stay as they are, because 8 bits of sRGB cannot tell all linear steps apart. */
function rasterOfValues(surface: Surface): Raster {
  const count = surface.width * surface.height;
  const planeStep = surface.color ? count : 0;
  const rgba = new Uint8Array(4 * count).fill(255);
  for (let index = 0; index < count; index++) {
    for (let channel = 0; channel < 3; channel++) {
      rgba[4 * index + channel] = surface.pixels[channel * planeStep + index];
    }
  }
  return rasterOf(surface, rgba);
}
