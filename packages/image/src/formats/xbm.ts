import {
  checkSize,
  cutShort,
  damaged,
  notAPicture,
  type Picture,
  type Raster,
  stillPicture,
} from './picture.js';
import { integerOf, numbersOf, withoutComments } from './source-code.js';

/** Every XBM does, and so do many other C files. */
export function definesWidth(head: string): boolean {
  return /#\s*define\s+\S{0,256}width\s/i.test(head);
}

/** Whether its array is called `name_bits`, which only an XBM's is. */
export function hasXbmNames(head: string): boolean {
  return /bits\s*\[/i.test(head);
}

/** Opens an X bitmap. A set bit is a lit pixel, as firmware has it, and the left one is bit 0. */
export function openXbm(source: string, name: string): Picture {
  const text = withoutComments(source);
  const width = definedNumber(text, 'width', name);
  const height = definedNumber(text, 'height', name);
  checkSize({ width, height }, name);

  const open = text.indexOf('{');
  const close = text.indexOf('}', open);
  if (open < 0 || close < 0) throw cutShort(name);
  // X10 files hold 16-bit words, and pad each row to a whole one.
  const wordBits = /\b(short|uint16_t)\s/.test(text.slice(0, open)) ? 16 : 8;
  const wordsInRow = Math.ceil(width / wordBits);
  const words = numbersOf(text.slice(open + 1, close), wordBits, name);
  const needed = wordsInRow * height;
  // Some tools end the array with a spare zero. Anything more means that the size is wrong.
  if (words.length < needed || words.slice(needed).some(Boolean)) {
    throw damaged(name, `it has ${words.length} values where ${width}x${height} needs ${needed}`);
  }

  const rows = (top: number, count: number): Uint8Array => {
    const rgba = new Uint8Array(width * count * 4).fill(255);
    for (let y = top, next = 0; y < top + count; y++) {
      for (let x = 0; x < width; x++, next += 4) {
        const word = words[y * wordsInRow + Math.floor(x / wordBits)];
        if (((word >> (x % wordBits)) & 1) === 0) rgba.fill(0, next, next + 3);
      }
    }
    return rgba;
  };
  return stillPicture({ width, height }, (): Raster => ({ width, height, rows }));
}

function definedNumber(text: string, side: 'width' | 'height', name: string): number {
  const match = new RegExp(`#\\s*define\\s+\\S*${side}\\s+(\\w+)`, 'i').exec(text);
  if (!match) throw notAPicture(name, `it is C, but has no #define of its ${side} as an XBM does`);
  return integerOf(match[1], name);
}
