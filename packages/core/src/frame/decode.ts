import { Surface } from '../surface.js';
import { checkPacked, type FrameLayout, isHighFirst, packedRowBytes } from './formats.js';
import { lightOfLevel } from './levels.js';
import { RGB565_LEVELS, splitChannels } from './rgb565.js';

/** The reverse of `encode`: packed bytes to a surface of exact levels, in colour for `rgb565`. */
export function decode(bytes: Uint8Array, layout: FrameLayout): Surface {
  const facts = checkPacked('bytes', bytes, layout);
  if (facts.color) return decodeRgb565(bytes, layout);
  const { width, height, format } = layout;
  const { cellWidth, cellHeight, cellBytes } = facts;
  const rowBytes = packedRowBytes(facts, width);
  const pixelsACell = cellWidth * cellHeight;
  const isWord = format === 'word';
  const bits = (isWord ? 16 : 8) / pixelsACell;
  const brightest = format === 'rgb666' ? 60 : (1 << bits) - 1;
  const flip = isHighFirst(layout) ? pixelsACell - 1 : 0;
  const surface = new Surface(width, height);
  for (let y = 0, index = 0; y < height; y++) {
    const row = Math.floor(y / cellHeight) * rowBytes;
    for (let x = 0; x < width; x++) {
      const first = row + Math.floor(x / cellWidth) * cellBytes;
      const cell = isWord ? (bytes[first] << 8) | bytes[first + 1] : bytes[first];
      const place = ((x % cellWidth) + (y % cellHeight)) ^ flip;
      const value = (cell >> (place * bits)) & ((1 << bits) - 1);
      surface.pixels[index++] = Math.min(255, Math.round((value * 255) / brightest));
    }
  }
  return surface;
}

function decodeRgb565(bytes: Uint8Array, layout: FrameLayout): Surface {
  const surface = new Surface(layout.width, layout.height, { color: true });
  const count = layout.width * layout.height;
  const highByte = isHighFirst(layout) ? 0 : 1;
  for (let index = 0; index < count; index++) {
    const pixel = (bytes[2 * index + highByte] << 8) | bytes[2 * index + (highByte ^ 1)];
    const steps = splitChannels(pixel);
    for (let plane = 0; plane < 3; plane++) {
      surface.pixels[plane * count + index] = lightOfLevel(steps[plane], RGB565_LEVELS[plane]);
    }
  }
  return surface;
}
