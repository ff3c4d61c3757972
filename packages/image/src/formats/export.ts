import { decode, type FrameLayout, type Packing, type Surface } from '@oledkit/core';
import { checkSurfaceSize, FORMATS } from '@oledkit/core/internal';
import {
  checkSize,
  cutShort,
  damaged,
  type Picture,
  type PictureFrame,
  type Raster,
  rasterOf,
} from './picture.js';
import { numbersOf, withoutComments } from './source-code.js';

/** The arrays of an export, in either language. */
interface Arrays {
  readonly bytes: Uint8Array;
  /** Milliseconds for each frame. A single picture has none. */
  readonly delays?: readonly number[];
}

/** Opens what `toCHeader` or `toMicroPython` wrote. */
export function openExport(text: string, packing: Packing, name: string): Picture {
  const isC = /#\s*define\s/.test(text);
  const code = isC ? withoutComments(text) : text.replace(/#.*/g, '');
  const [width, height] = [/_width[\s=]+(\d+)/, /_height[\s=]+(\d+)/].map(
    (pattern: RegExp): number => Number(pattern.exec(code)?.[1] ?? 0),
  );
  checkSize({ width, height }, name);
  checkSurfaceSize(width, height);
  const { bytes, delays = [0] } = isC ? cArrays(code, name) : pythonArrays(code, name);
  const { cellWidth, cellHeight, cellBytes } = FORMATS[packing.format];
  const frameBytes = Math.ceil(width / cellWidth) * Math.ceil(height / cellHeight) * cellBytes;
  const needed = frameBytes * Math.max(1, delays.length);
  if (bytes.length !== needed) {
    throw damaged(name, `it has ${bytes.length} bytes where ${width}x${height} needs ${needed}`);
  }
  const layout: FrameLayout = { ...packing, width, height };
  return {
    width,
    height,
    holdsLight: true,
    frameCount: delays.length,
    loops: delays.length > 1 ? Infinity : 1,
    async *frames(): AsyncIterable<PictureFrame> {
      for (const [index, delay] of delays.entries()) {
        const frame = bytes.subarray(index * frameBytes, (index + 1) * frameBytes);
        yield { raster: rasterOfLight(decode(frame, layout)), delay };
      }
    },
  };
}

function cArrays(code: string, name: string): Arrays {
  const pixels = valueAfter(code, /_(data|frames)\s*\[/, '{', ';', name);
  if (pixels === undefined) throw cutShort(name);
  const delays = valueAfter(code, /_delays\s*\[/, '{', ';', name);
  return {
    bytes: Uint8Array.from(numbersOf(pixels, 8, name)),
    delays: delays ? [...numbersOf(delays, 32, name)] : undefined,
  };
}

function pythonArrays(code: string, name: string): Arrays {
  const pixels = valueAfter(code, /_(data|frames)\s*=/, '(', ')', name);
  if (pixels === undefined) throw cutShort(name);
  const delays = valueAfter(code, /_delays\s*=/, '(', ')', name);
  return {
    bytes: Buffer.from(pixels.replace(/\bb['"]|\\x|[\s'",]/g, ''), 'hex'),
    delays: delays ? [...numbersOf(delays, 32, name)] : undefined,
  };
}

/** The text between `open` and `close` that follows a declaration, if there is one. */
function valueAfter(
  code: string,
  declaration: RegExp,
  open: string,
  close: string,
  name: string,
): string | undefined {
  const declared = code.search(declaration);
  if (declared < 0) return undefined;
  const start = code.indexOf(open, declared);
  const end = code.indexOf(close, start);
  if (start < 0 || end < 0) throw cutShort(name);
  return code.slice(start + 1, end);
}

/** The lights stay as they are: 8 bits of sRGB cannot tell all the steps of RGB565 exactly. */
function rasterOfLight(surface: Surface): Raster {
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
