import { decodeText, quote, textEncodingOf } from '@oledkit/core/internal';
import {
  bufferOf,
  checkSize,
  cutShort,
  damaged,
  type Picture,
  type Raster,
  stillPicture,
} from './picture.js';

const LINE_FEED: number = 0x0a;
const CARRIAGE_RETURN: number = 0x0d;
const SPACE: number = 0x20;
const HASH: number = 0x23;
const ZERO: number = 0x30;

/** The value at a position among a row's samples. */
type Samples = (y: number, index: number) => number;

interface Header {
  readonly width: number;
  readonly height: number;
  /** PBM: one bit a pixel, and 1 is black. */
  readonly isBitmap: boolean;
  readonly samplesInRow: number;
  readonly maximum: number;
}

/** Reads the numbers of a header or of plain pixels, past white space and comments. */
class Scanner {
  readonly file: Buffer;
  readonly name: string;
  position: number;

  constructor(file: Buffer, name: string, position: number) {
    this.file = file;
    this.name = name;
    this.position = position;
  }

  skipComment(): void {
    if (this.file[this.position] !== HASH) return;
    while (this.position < this.file.length) {
      const byte = this.file[this.position];
      if (byte === LINE_FEED || byte === CARRIAGE_RETURN) return;
      this.position++;
    }
  }

  skipSpace(): void {
    for (this.skipComment(); this.file[this.position] <= SPACE; this.skipComment()) this.position++;
  }

  number(mostDigits: number = Infinity): number {
    const { file } = this;
    this.skipSpace();
    if (this.position >= file.length) throw cutShort(this.name);
    const start = this.position;
    let value = 0;
    while (this.position - start < mostDigits) {
      const digit = file[this.position] - ZERO;
      if (!(digit >= 0 && digit <= 9)) break;
      value = value * 10 + digit;
      this.position++;
    }
    if (this.position > start) return value;
    const [word] = file.toString('utf8', start, start + 12).split(/\s/);
    throw damaged(this.name, `it has ${quote(word)} where a number should be`);
  }
}

/** Opens a PBM, PGM or PPM, plain (P1 to P3) or raw (P4 to P6). */
export function openNetpbm(bytes: Uint8Array, name: string): Picture {
  const file = textEncodingOf(bytes) === 'utf-8' ? bufferOf(bytes) : Buffer.from(decodeText(bytes));
  const magic = file.indexOf('P');
  const kind = file[magic + 1] - ZERO;
  const scanner = new Scanner(file, name, magic + 2);
  const width = scanner.number();
  const height = scanner.number();
  checkSize({ width, height }, name);
  const isBitmap = kind % 3 === 1;
  const maximum = isBitmap ? 1 : scanner.number();
  if (maximum < 1 || maximum > 65535) {
    throw damaged(name, `its largest value is ${maximum}, which is not from 1 to 65535`);
  }
  const samplesInRow = kind % 3 === 0 ? 3 * width : width;
  const header = { width, height, isBitmap, samplesInRow, maximum };
  const samples = kind <= 3 ? plainSamples(scanner, header) : rawSamples(scanner, header);
  return stillPicture(header, (): Raster => rasterOfSamples(samples, header));
}

function plainSamples(scanner: Scanner, header: Header): Samples {
  const { height, isBitmap, samplesInRow, maximum } = header;
  if (samplesInRow * height > scanner.file.length) throw cutShort(scanner.name);
  const values = new Uint16Array(samplesInRow * height);
  for (let index = 0; index < values.length; index++) {
    // A PBM needs no space between its digits.
    const value = scanner.number(isBitmap ? 1 : Infinity);
    if (value > maximum) {
      throw damaged(scanner.name, `it has the value ${value}, above its largest of ${maximum}`);
    }
    values[index] = value;
  }
  // A second picture may follow, but more numbers mean that the size is wrong.
  scanner.skipSpace();
  const digit = scanner.file[scanner.position] - ZERO;
  if (digit >= 0 && digit <= 9) {
    throw damaged(scanner.name, `it has more values than ${header.width}x${height} needs`);
  }
  return (y: number, index: number): number => values[y * samplesInRow + index];
}

function rawSamples(scanner: Scanner, header: Header): Samples {
  const { height, isBitmap, samplesInRow, maximum } = header;
  const { file } = scanner;
  const isWide = maximum > 255;
  const rowBytes = isBitmap ? Math.ceil(samplesInRow / 8) : samplesInRow * (isWide ? 2 : 1);
  scanner.skipComment();
  let start = scanner.position + 1;
  const spareBytes = file.length - start - rowBytes * height;
  if (spareBytes < 0) throw cutShort(scanner.name);
  // One character ends the header, so only the length tells a CRLF from a first pixel of 10.
  if (spareBytes > 0 && file[start - 1] === CARRIAGE_RETURN && file[start] === LINE_FEED) start++;

  return (y: number, index: number): number => {
    const row = start + y * rowBytes;
    if (isBitmap) return (file[row + (index >> 3)] >> (7 - (index & 7))) & 1;
    return isWide ? file.readUInt16BE(row + 2 * index) : file[row + index];
  };
}

function rasterOfSamples(samples: Samples, header: Header): Raster {
  const { width, height, isBitmap, samplesInRow, maximum } = header;
  const isColor = samplesInRow > width;
  const [black, step] = isBitmap ? [255, -255] : [0, 255 / maximum];
  const rows = (top: number, count: number): Uint8ClampedArray => {
    const rgba = new Uint8ClampedArray(width * count * 4).fill(255);
    for (let y = top, next = 0; y < top + count; y++) {
      for (let x = 0; x < width; x++, next += 4) {
        const first = black + step * samples(y, isColor ? 3 * x : x);
        rgba[next] = first;
        rgba[next + 1] = isColor ? step * samples(y, 3 * x + 1) : first;
        rgba[next + 2] = isColor ? step * samples(y, 3 * x + 2) : first;
      }
    }
    return rgba;
  };
  return { width, height, rows };
}
