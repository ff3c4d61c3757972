// X11's Portable Compiled Format (PCF): tables that each state their own order of bytes and bits.
import { fieldsOf, partOf, tagAt, viewOf } from '../files/bytes.js';
import { damaged } from '../font-error.js';
import {
  type BitmapFile,
  type GlyphBox,
  LARGEST_LENGTH,
  lineAround,
  type StoredGlyph,
  trimmedBitmap,
} from './bitmap-file.js';
import type { Bitmap } from './bitmap-font.js';
import { charsetName } from './charsets.js';

// The types of the tables.
const PROPERTIES: number = 1 << 0;
const ACCELERATORS: number = 1 << 1;
const METRICS: number = 1 << 2;
const BITMAPS: number = 1 << 3;
const ENCODINGS: number = 1 << 5;
const BDF_ACCELERATORS: number = 1 << 8;

// The bits of a table's format. Bits 0 and 1 give the padding of rows, 4 and 5 the scan unit.
const HIGH_BYTE_FIRST: number = 1 << 2;
const HIGH_BIT_FIRST: number = 1 << 3;
const COMPRESSED_METRICS: number = 1 << 8;

const ENTRY_BYTES: number = 16;
/** Added to each compressed metric, which is one byte. */
const METRIC_BIAS: number = 0x80;

/** One table, read from front to back. */
class Table {
  readonly format: number;
  readonly #file: Uint8Array;
  readonly #view: DataView;
  readonly #name: string;
  #offset: number;

  constructor(file: Uint8Array, offset: number, name: string) {
    this.format = fieldsOf(file, offset, 4, name).getUint32(0, true);
    this.#file = file;
    this.#view = viewOf(file);
    this.#name = name;
    this.#offset = offset + 4;
  }

  bytes(length: number): Uint8Array {
    return this.#file.subarray(this.#skip(length), this.#offset);
  }

  uint8(): number {
    return this.#file[this.#skip(1)];
  }

  int16(): number {
    return this.#view.getInt16(this.#skip(2), !(this.format & HIGH_BYTE_FIRST));
  }

  uint16(): number {
    return this.int16() & 0xffff;
  }

  int32(): number {
    return this.#view.getInt32(this.#skip(4), !(this.format & HIGH_BYTE_FIRST));
  }

  /** A damaged count runs into the end of the file, and claims no memory before that. */
  list<Item>(count: number, read: () => Item): Item[] {
    const items: Item[] = [];
    while (items.length < count) items.push(read());
    return items;
  }

  #skip(length: number): number {
    const start = this.#offset;
    this.#offset += length;
    if (length < 0 || this.#offset > this.#file.length)
      partOf(this.#file, start, length, this.#name);
    return start;
  }
}

export function isPcf(file: Uint8Array): boolean {
  return tagAt(file, 0) === '\x01fcp';
}

export function parsePcf(file: Uint8Array, name: string): BitmapFile {
  // The stated sizes are left unread: bdftopcf overstates that of the last table.
  const offsets = new Map<number, number>();
  const count = fieldsOf(file, 4, 4, name).getUint32(0, true);
  const entries = fieldsOf(file, 8, count * ENTRY_BYTES, name);
  for (let entry = 0; entry < entries.byteLength; entry += ENTRY_BYTES) {
    offsets.set(entries.getUint32(entry, true), entries.getUint32(entry + 12, true));
  }
  const table = (type: number, contents: string): Table => {
    const offset = offsets.get(type);
    if (offset === undefined) throw damaged(name, `it has no table of ${contents}`);
    return new Table(file, offset, name);
  };
  const boxes = readMetrics(table(METRICS, 'metrics'));
  const glyphs = readBitmaps(table(BITMAPS, 'bitmaps'), boxes, name);
  const lineType = offsets.has(BDF_ACCELERATORS) ? BDF_ACCELERATORS : ACCELERATORS;
  return {
    ...readLine(table(lineType, 'line metrics'), boxes),
    charset: readCharset(table(PROPERTIES, 'properties')),
    glyphs: readEncodings(table(ENCODINGS, 'character codes'), glyphs),
  };
}

function readMetrics(table: Table): GlyphBox[] {
  const isCompressed = (table.format & COMPRESSED_METRICS) !== 0;
  const metric = (): number => (isCompressed ? table.uint8() - METRIC_BIAS : table.int16());
  return table.list(isCompressed ? table.uint16() : table.int32(), (): GlyphBox => {
    const [left, right, advance, ascent, descent] = table.list(isCompressed ? 5 : 6, metric);
    return {
      advance: Math.max(0, advance),
      width: Math.max(0, right - left),
      height: Math.max(0, ascent + descent),
      left,
      top: -ascent,
    };
  });
}

function readBitmaps(table: Table, boxes: readonly GlyphBox[], name: string): StoredGlyph[] {
  const { format } = table;
  const starts = table.list(table.int32(), (): number => table.int32());
  const sizes = table.list(4, (): number => table.int32());
  const data = table.bytes(sizes[format & 3]).slice();
  const padding = 1 << (format & 3);
  const unit = 1 << ((format >> 4) & 3);
  // Where the two orders differ, the bytes of each scan unit are reversed.
  const byteFlip = !(format & HIGH_BYTE_FIRST) === !(format & HIGH_BIT_FIRST) ? 0 : unit - 1;
  const bitFlip = format & HIGH_BIT_FIRST ? 7 : 0;
  return boxes.map((box: GlyphBox, index: number): StoredGlyph => {
    const start = starts[index];
    const rowBytes = Math.ceil(box.width / 8 / padding) * padding;
    const reach = Math.max(box.advance, box.width, box.height);
    if (!(start >= 0 && start + rowBytes * box.height <= data.length && reach <= LARGEST_LENGTH)) {
      throw damaged(name, `glyph ${index} does not fit its table of bitmaps`);
    }
    return (): Bitmap =>
      trimmedBitmap(box, (x: number, y: number): boolean => {
        const byte = data[start + ((y * rowBytes + (x >> 3)) ^ byteFlip)];
        return (byte & (1 << ((x & 7) ^ bitFlip))) !== 0;
      });
  });
}

function readLine(table: Table, boxes: readonly GlyphBox[]): { ascent: number; descent: number } {
  table.bytes(8);
  const [ascent, descent] = [table.int32(), table.int32()];
  const isSound = Math.max(Math.abs(ascent), Math.abs(descent)) <= LARGEST_LENGTH;
  return isSound && ascent + descent > 0 ? { ascent, descent } : lineAround(boxes);
}

function readCharset(table: Table): string | undefined {
  const properties = table.list(table.int32(), () => ({
    key: table.int32(),
    isText: table.uint8() !== 0,
    value: table.int32(),
  }));
  // Each takes 9 bytes, and the list is filled up to a multiple of 4.
  table.bytes(-properties.length & 3);
  const strings = new TextDecoder('latin1').decode(table.bytes(table.int32()));
  const textOf = (wanted: string): string | undefined => {
    const found = properties.find(({ key }): boolean => strings.startsWith(`${wanted}\0`, key));
    return found?.isText ? strings.slice(found.value).split('\0', 1)[0] : undefined;
  };
  return charsetName(textOf('CHARSET_REGISTRY'), textOf('CHARSET_ENCODING'), textOf('FONT'));
}

/** A code has two bytes, which pick a row and a column of the table. */
function readEncodings(table: Table, glyphs: readonly StoredGlyph[]): Map<number, StoredGlyph> {
  const [firstColumn, lastColumn, firstRow, lastRow] = table.list(5, (): number => table.uint16());
  const byCode = new Map<number, StoredGlyph>();
  for (let row = firstRow; row <= Math.min(lastRow, 0xff); row++) {
    for (let column = firstColumn; column <= lastColumn; column++) {
      const glyph = glyphs[table.uint16()];
      if (glyph) byCode.set(row * 256 + column, glyph);
    }
  }
  return byCode;
}
