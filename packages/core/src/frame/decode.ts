import { Surface } from '../surface.js';
import { checkPacked, type FrameLayout, isHighFirst, packedRowBytes } from './formats.js';

/** The reverse of `encode`: packed bytes to a surface of exact levels. */
export function decode(bytes: Uint8Array, layout: FrameLayout): Surface {
  const facts = checkPacked('bytes', bytes, layout);
  const { width, height, format } = layout;
  const { cellWidth, cellHeight, cellBytes } = facts;
  const rowBytes = packedRowBytes(facts, width);
  const pixelsACell = cellWidth * cellHeight;
  const bits = 8 / pixelsACell;
  const brightest = format === 'rgb666' ? 60 : (1 << bits) - 1;
  const flip = isHighFirst(layout) ? pixelsACell - 1 : 0;
  const surface = new Surface(width, height);
  for (let y = 0, index = 0; y < height; y++) {
    const row = Math.floor(y / cellHeight) * rowBytes;
    for (let x = 0; x < width; x++) {
      const cell = bytes[row + Math.floor(x / cellWidth) * cellBytes];
      const place = ((x % cellWidth) + (y % cellHeight)) ^ flip;
      const value = (cell >> (place * bits)) & ((1 << bits) - 1);
      surface.pixels[index++] = Math.min(255, Math.round((value * 255) / brightest));
    }
  }
  return surface;
}
