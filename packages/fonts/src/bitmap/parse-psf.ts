// The Linux console's PC Screen Font (PSF), versions 1 and 2: equal cells, then their characters.
import { fieldsOf, partOf, tagAt } from '../files/bytes.js';
import { damaged } from '../font-error.js';
import {
  type BitmapFile,
  LARGEST_LENGTH,
  packedRows,
  type StoredGlyph,
  trimmedBitmap,
} from './bitmap-file.js';
import type { Bitmap } from './bitmap-font.js';

interface Header {
  readonly version: 1 | 2;
  /** Where the cells start. */
  readonly start: number;
  readonly count: number;
  readonly cellBytes: number;
  readonly width: number;
  readonly height: number;
  readonly hasTable: boolean;
}

const VERSION_1: string = '\x36\x04';
const VERSION_2: string = '\x72\xb5\x4a\x86';
// The bits of version 1's mode.
const HAS_512_CELLS: number = 1;
const HAS_TABLE: number = 2 | 4;
/** What the console assumes of a font with no table. */
const CONSOLE_CHARSET: string = 'cp437';
/** The format has no baseline. These stand on it. */
const BASELINE_LETTERS: string = 'HEx1';

export function isPsf(file: Uint8Array): boolean {
  const tag = tagAt(file, 0);
  return tag === VERSION_2 || tag.startsWith(VERSION_1);
}

export function parsePsf(file: Uint8Array, name: string): BitmapFile {
  const { version, start, count, cellBytes, width, height, hasTable } = readHeader(file, name);
  const rowBytes = Math.ceil(width / 8);
  const isSound = Math.min(width, height) > 0 && Math.max(width, height) <= LARGEST_LENGTH;
  if (!isSound || cellBytes < rowBytes * height) {
    throw damaged(name, `its cells cannot be ${width}x${height} pixels in ${cellBytes} bytes`);
  }
  const cells = partOf(file, start, count * cellBytes, name).slice();
  const table = file.subarray(start + cells.length);
  const cellOf = hasTable ? readTable(table, version, count, name) : inOrder(count);
  const decode = (cell: number, top: number): Bitmap =>
    trimmedBitmap(
      { advance: width, width, height, left: 0, top },
      packedRows(cells, cell * cellBytes, 8 * rowBytes),
    );
  const standing = [...BASELINE_LETTERS]
    .flatMap((letter): number[] | number => cellOf.get(letter.charCodeAt(0)) ?? [])
    .map((cell): Bitmap => decode(cell, 0))
    .find((bitmap): boolean => bitmap.height > 0);
  const ascent = standing ? standing.top + standing.height : height;
  const glyphs = new Map<number, StoredGlyph>();
  for (const [code, cell] of cellOf) glyphs.set(code, (): Bitmap => decode(cell, -ascent));
  const charset = hasTable ? undefined : CONSOLE_CHARSET;
  return { ascent, descent: height - ascent, charset, glyphs };
}

function readHeader(file: Uint8Array, name: string): Header {
  if (tagAt(file, 0) !== VERSION_2) {
    const [, , mode, height] = partOf(file, 0, 4, name);
    const count = mode & HAS_512_CELLS ? 512 : 256;
    const hasTable = (mode & HAS_TABLE) !== 0;
    return { version: 1, start: 4, count, cellBytes: height, width: 8, height, hasTable };
  }
  const fields = fieldsOf(file, 0, 32, name);
  const [start, flags, count, cellBytes, height, width] = [8, 12, 16, 20, 24, 28].map(
    (offset: number): number => fields.getUint32(offset, true),
  );
  return { version: 2, start, count, cellBytes, width, height, hasTable: (flags & 1) !== 0 };
}

function inOrder(count: number): Map<number, number> {
  return new Map(Array.from({ length: Math.min(count, 0x10000) }, (_, cell) => [cell, cell]));
}

/**
 * Each cell lists its characters, then any sequences of them, each after a marker, and ends with
 * another marker. Those are FFFE and FFFF in version 1's UTF-16, and FE and FF in 2's UTF-8.
 */
function readTable(
  table: Uint8Array,
  version: 1 | 2,
  count: number,
  name: string,
): Map<number, number> {
  const [units, sequence, end] =
    version === 1 ? [wordsOf(table), 0xfffe, 0xffff] : [table, 0xfe, 0xff];
  const decoder = new TextDecoder(version === 1 ? 'utf-16le' : 'utf-8', { ignoreBOM: true });
  const cellOf = new Map<number, number>();
  for (let cell = 0, start = 0; cell < count; cell++) {
    const stop = units.indexOf(end, start);
    if (stop < 0) throw damaged(name, 'its table of characters is cut off');
    const list = units.subarray(start, stop);
    start = stop + 1;
    // Sequences are left out, as text is composed before a font sees it.
    const singles = list.includes(sequence) ? list.subarray(0, list.indexOf(sequence)) : list;
    for (const character of decoder.decode(singles)) {
      const code = character.codePointAt(0) as number;
      if (!cellOf.has(code)) cellOf.set(code, cell);
    }
  }
  return cellOf;
}

/** The 16-bit words of a table, whose low bytes come first. */
function wordsOf(table: Uint8Array): Uint16Array {
  const wordAt = (_: unknown, at: number): number => table[2 * at] | (table[2 * at + 1] << 8);
  return Uint16Array.from({ length: table.length >> 1 }, wordAt);
}
