// Adobe's Glyph Bitmap Distribution Format (BDF), versions 2.1 and 2.2.
import type { OledError } from '@oledkit/core';
import { decodeText, MEBIBYTE, quote } from '@oledkit/core/internal';
import { damaged, fontError, tooLarge } from '../font-error.js';
import {
  type BitmapFile,
  type GlyphBox,
  LARGEST_LENGTH,
  lineAround,
  trimmedBitmap,
} from './bitmap-file.js';
import type { Bitmap } from './bitmap-font.js';
import { charsetName } from './charsets.js';

/** Width, height, and the offset of the bottom left corner from the pen, with y upwards. */
type Box = readonly [width: number, height: number, x: number, y: number];

interface BdfGlyph extends GlyphBox {
  /** Hexadecimal digits: the rows, with a space between them. Digits that a row lacks are 0. */
  readonly digits: string;
}

/** GNU Unifont, with every character of the basic plane, comes to about 10 MB. */
const LARGEST_BDF_BYTES: number = 32 * MEBIBYTE;
/** Enough to see past the comments that some fonts put first. */
const SNIFFED_BYTES: number = 16 * 1024;
const LARGEST_CODE: number = 0x7fffffff;
const PIXELS_A_DIGIT: number = 4;

/** Reads a font line by line, skipping blank lines and comments. */
class LineReader {
  keyword: string = '';
  value: string = '';
  readonly #text: string;
  readonly #name: string;
  readonly #line: RegExp = /(\S+)([^\r\n]*)/g;
  /** Where the current line starts. */
  #position: number = 0;

  constructor(text: string, name: string) {
    this.#text = text;
    this.#name = name;
  }

  /** Moves to the next line and returns its first word. Where the text may end, that is ENDFONT. */
  next(mayEnd: boolean = false): string {
    do {
      const line = this.#line.exec(this.#text);
      if (line === null && mayEnd) return 'ENDFONT';
      if (line === null) throw this.#faultHere('it is cut off before ENDFONT');
      this.#position = line.index;
      this.keyword = line[1];
      this.value = line[2].trim();
    } while (this.keyword === 'COMMENT');
    return this.keyword;
  }

  /** The line's first `count` values, none further from zero than `limit`. */
  integers(count: number, limit: number = LARGEST_LENGTH): number[] {
    const numbers = this.value.replaceAll('"', '').split(/\s+/, count).map(wholeNumber);
    const valid = (number: number): boolean => Math.abs(number) <= limit;
    if (numbers.length === count && numbers.every(valid)) return numbers;
    const expected = count === 1 ? 'a whole number' : `${count} whole numbers`;
    throw this.fault(`${this.keyword} needs ${expected} up to ${limit}, not ${quote(this.value)}`);
  }

  box(): Box {
    const [width, height, x, y] = this.integers(4);
    if (width < 0 || height < 0) throw this.fault(`${this.keyword} has a negative size`);
    return [width, height, x, y];
  }

  fault(problem: string): OledError {
    const atEnd = this.keyword !== 'ENDFONT' && !this.#line.test(this.#text);
    return this.#faultHere(atEnd ? 'it is cut off' : problem);
  }

  #faultHere(problem: string): OledError {
    const text = this.#text;
    let number = 1;
    for (let index = 0; index < this.#position; index++) {
      if (text[index] === '\n' || (text[index] === '\r' && text[index + 1] !== '\n')) number++;
    }
    return damaged(this.#name, `at line ${number}, ${problem}`);
  }
}

/** What the lines before the first glyph say. */
interface Header {
  ascent?: number;
  descent?: number;
  box?: Box;
  advance?: number;
  count?: number;
  registry?: string;
  encoding?: string;
  fullName?: string;
}

export function isBdf(bytes: Uint8Array): boolean {
  return /^[ \t]*STARTFONT\b/m.test(decodeText(bytes.subarray(0, SNIFFED_BYTES)));
}

export function parseBdf(bytes: Uint8Array, name: string): BitmapFile {
  if (bytes.length > LARGEST_BDF_BYTES) throw tooLarge(name, LARGEST_BDF_BYTES);
  const reader = new LineReader(decodeText(bytes), name);
  const header: Header = {};
  while (reader.next() !== 'STARTCHAR' && reader.keyword !== 'ENDFONT') {
    readHeaderLine(reader, header, name);
  }
  const glyphs = new Map<number, BdfGlyph>();
  // Many files lack ENDFONT. Only their count of glyphs can then tell that they are cut off.
  let toCome = header.count ?? 0;
  for (let keyword = reader.keyword; keyword !== 'ENDFONT'; keyword = reader.next(toCome <= 0)) {
    if (keyword === 'ENDCHAR') throw reader.fault('a glyph has no STARTCHAR');
    if (keyword !== 'STARTCHAR') continue;
    readGlyph(reader, header, glyphs);
    toCome--;
  }
  if (glyphs.size === 0) throw damaged(name, 'it has no glyph with a character code');
  const [, boxHeight, , boxBottom] = header.box ?? [0, 0, 0, 0];
  const { ascent = boxHeight + boxBottom, descent = -boxBottom } = header;
  return {
    // Many icon fonts state a height of 0.
    ...(ascent + descent > 0 ? { ascent, descent } : lineAround(glyphs.values())),
    charset: charsetName(header.registry, header.encoding, header.fullName),
    glyphs: new Map([...glyphs].map(([code, glyph]) => [code, (): Bitmap => bitmapOf(glyph)])),
  };
}

function bitmapOf(glyph: BdfGlyph): Bitmap {
  const rows = glyph.digits.split(' ');
  return trimmedBitmap(glyph, (x: number, y: number): boolean => {
    const digit = Number.parseInt(rows[y][x >> 2] ?? '0', 16);
    return (digit & (8 >> (x & 3))) !== 0;
  });
}

/** Some converters write advances with decimals. */
function wholeNumber(text: string): number {
  return /^[+-]?\d+(\.\d*)?$/.test(text) ? Math.round(Number(text)) : Number.NaN;
}

function readHeaderLine(reader: LineReader, header: Header, name: string): void {
  const { keyword, value } = reader;
  if (keyword === 'FONT') header.fullName ??= value;
  else if (keyword === 'FONTBOUNDINGBOX') header.box = reader.box();
  else if (keyword === 'FONT_ASCENT') [header.ascent] = reader.integers(1);
  else if (keyword === 'FONT_DESCENT') [header.descent] = reader.integers(1);
  else if (keyword === 'DWIDTH') [header.advance] = reader.integers(1);
  else if (keyword === 'CHARS') header.count = Number.parseInt(value, 10) || 0;
  else if (keyword === 'CHARSET_REGISTRY') header.registry = value.replaceAll('"', '');
  else if (keyword === 'CHARSET_ENCODING') header.encoding = value.replaceAll('"', '');
  else if (keyword === 'SIZE' && Number(value.split(/\s+/, 4)[3]) > 1) {
    const reason = 'it is a gray BDF font, with several bits a pixel. Export it with one bit.';
    throw fontError('UNSUPPORTED', name, reason);
  }
}

function readGlyph(reader: LineReader, header: Header, glyphs: Map<number, BdfGlyph>): void {
  let { advance, box } = header;
  let code: number | undefined;
  while (reader.next() !== 'BITMAP' && reader.keyword !== 'ENDCHAR') {
    if (reader.keyword === 'ENCODING') [code] = reader.integers(1, LARGEST_CODE);
    else if (reader.keyword === 'DWIDTH') [advance] = reader.integers(1);
    else if (reader.keyword === 'BBX') box = reader.box();
    else if (reader.keyword === 'STARTCHAR') throw reader.fault('the glyph before has no ENDCHAR');
  }
  if (code === undefined) throw reader.fault('a glyph has no ENCODING');
  if (box === undefined) throw reader.fault('a glyph has no BBX');
  if (reader.keyword === 'ENDCHAR') box = [0, 0, 0, 0];
  const digits = reader.keyword === 'BITMAP' ? readRows(reader, box) : '';
  // A code of -1 marks a glyph that stands for no character. Of two with one code, the first counts.
  if (code >= 0 && !glyphs.has(code)) {
    const [width, height, left, bottom] = box;
    advance = Math.max(0, advance ?? width + left);
    glyphs.set(code, { advance, width, height, left, top: -bottom - height, digits });
  }
}

function readRows(reader: LineReader, [width, height]: Box): string {
  const digitsARow = Math.ceil(width / PIXELS_A_DIGIT);
  const rows: string[] = [];
  while (reader.next() !== 'ENDCHAR') {
    const row = reader.keyword;
    if (/[^\da-f]/i.test(row)) {
      throw reader.fault(`${quote(row)} is not a hexadecimal row of ${width} pixels`);
    }
    // Some editors write more rows than the box holds, or longer or shorter ones.
    if (rows.length < height) rows.push(row.slice(0, digitsARow));
  }
  if (width > 0 && rows.length < height) {
    throw reader.fault(`a glyph has ${rows.length} of its ${height} rows`);
  }
  return rows.join(' ');
}
