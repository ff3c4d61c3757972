import { checkSurfaceSize } from '@oledkit/core/internal';
import type { ArrayLayout } from './export-comment.js';
import { bytesOfArray, frameBytesOf, packedPicture } from './packed.js';
import { checkSize, cutShort, damaged, type Picture } from './picture.js';
import { numbersOf, withoutComments } from './source-code.js';

/** The arrays of an export, in either language. */
interface Arrays {
  readonly bytes: Uint8Array;
  /** Milliseconds for each frame. A single picture has none. */
  readonly delays?: readonly number[];
}

/** Opens what `toCHeader` or `toMicroPython` wrote. */
export function openExport(text: string, layout: ArrayLayout, name: string): Picture {
  const isC = /#\s*define\s/.test(text);
  const code = isC ? withoutComments(text) : text.replace(/#.*/g, '');
  const [width, height] = [/_width[\s=]+(\d+)/, /_height[\s=]+(\d+)/].map(
    (pattern: RegExp): number => Number(pattern.exec(code)?.[1] ?? 0),
  );
  checkSize({ width, height }, name);
  checkSurfaceSize(width, height);
  const { bytes, delays = [0] } = isC ? cArrays(code, layout, name) : pythonArrays(code, name);
  const needed = frameBytesOf({ width, height }, layout) * Math.max(1, delays.length);
  if (bytes.length !== needed) {
    throw damaged(name, `it has ${bytes.length} bytes where ${width}x${height} needs ${needed}`);
  }
  return packedPicture(bytes, { width, height }, layout, delays);
}

function cArrays(code: string, { words }: ArrayLayout, name: string): Arrays {
  const pixels = valueAfter(code, /_(data|frames)\s*\[/, '{', ';', name);
  if (pixels === undefined) throw cutShort(name);
  const delays = valueAfter(code, /_delays\s*\[/, '{', ';', name);
  return {
    bytes: bytesOfArray(numbersOf(pixels, words ? 16 : 8, name), words),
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
