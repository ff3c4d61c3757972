// Adobe's Glyph Bitmap Distribution Format (BDF), versions 2.1 and 2.2.
import type { OledError } from '@oledkit/core';
import { quote } from '@oledkit/core/internal';
import { damaged, fontError } from '../font-error.js';
import type { Bitmap } from './bitmap-font.js';

/** Width, height, and the offset of the bottom left corner from the pen, with y upwards. */
type Box = readonly [width: number, height: number, x: number, y: number];

export interface BdfGlyph {
  readonly advance: number;
  readonly box: Box;
  /** Hexadecimal digits: the rows in turn, each filled up to a whole digit. */
  readonly digits: string;
}

export interface BdfFont {
  readonly ascent: number;
  readonly descent: number;
  /** As the file has it, such as `ISO8859-2`. Undefined if it names none. */
  readonly charset: string | undefined;
  /** By code in that charset. */
  readonly glyphs: ReadonlyMap<number, BdfGlyph>;
}

/** No size, offset or advance may pass this many pixels. */
const LARGEST_LENGTH: number = 1024;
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

  /** Moves to the next line and returns its first word. */
  next(): string {
    do {
      const line = this.#line.exec(this.#text);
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
  registry?: string;
  encoding?: string;
  fullName?: string;
}

export function parseBdf(text: string, name: string): BdfFont {
  const reader = new LineReader(text, name);
  const header: Header = {};
  while (reader.next() !== 'STARTCHAR' && reader.keyword !== 'ENDFONT') {
    readHeaderLine(reader, header, name);
  }
  const glyphs = new Map<number, BdfGlyph>();
  for (; reader.keyword !== 'ENDFONT'; reader.next()) {
    if (reader.keyword !== 'STARTCHAR') {
      throw reader.fault(`STARTCHAR should stand, not ${quote(reader.keyword)}`);
    }
    readGlyph(reader, header, glyphs);
  }
  if (glyphs.size === 0) throw damaged(name, 'it has no glyph with a character code');
  const [, boxHeight, , boxBottom] = header.box ?? [0, 0, 0, 0];
  const { ascent = boxHeight + boxBottom, descent = -boxBottom } = header;
  if (ascent + descent <= 0) {
    throw damaged(
      name,
      'neither FONT_ASCENT and FONT_DESCENT nor FONTBOUNDINGBOX give it a height',
    );
  }
  return { ascent, descent, charset: charsetOf(header), glyphs };
}

/** Decodes a glyph, without the blank rows and columns round it. */
export function bitmapOf({ advance, box, digits }: BdfGlyph): Bitmap {
  const [boxWidth, boxHeight, boxLeft, boxBottom] = box;
  const digitsARow = Math.ceil(boxWidth / PIXELS_A_DIGIT);
  const isLit = (x: number, y: number): boolean =>
    (Number.parseInt(digits[y * digitsARow + (x >> 2)], 16) & (8 >> (x & 3))) !== 0;
  let [left, top, right, bottom] = [boxWidth, boxHeight, 0, 0];
  for (let y = 0; y < boxHeight; y++) {
    for (let x = 0; x < boxWidth; x++) {
      if (!isLit(x, y)) continue;
      [left, right] = [Math.min(left, x), Math.max(right, x + 1)];
      [top, bottom] = [Math.min(top, y), y + 1];
    }
  }
  if (right === 0) {
    return { width: 0, height: 0, left: 0, top: 0, pixels: new Uint8Array(), advance };
  }
  const width = right - left;
  const height = bottom - top;
  const pixels = new Uint8Array(width * height).map((_, index): number =>
    isLit(left + (index % width), top + Math.floor(index / width)) ? 255 : 0,
  );
  return { width, height, left: boxLeft + left, top: top - boxBottom - boxHeight, pixels, advance };
}

function wholeNumber(text: string): number {
  return /^[+-]?\d+$/.test(text) ? Number(text) : Number.NaN;
}

function readHeaderLine(reader: LineReader, header: Header, name: string): void {
  const { keyword, value } = reader;
  if (keyword === 'FONT') header.fullName ??= value;
  else if (keyword === 'FONTBOUNDINGBOX') header.box = reader.box();
  else if (keyword === 'FONT_ASCENT') [header.ascent] = reader.integers(1);
  else if (keyword === 'FONT_DESCENT') [header.descent] = reader.integers(1);
  else if (keyword === 'DWIDTH') [header.advance] = reader.integers(1);
  else if (keyword === 'CHARSET_REGISTRY') header.registry = value.replaceAll('"', '');
  else if (keyword === 'CHARSET_ENCODING') header.encoding = value.replaceAll('"', '');
  else if (keyword === 'SIZE' && Number(value.split(/\s+/, 4)[3]) > 1) {
    const reason = 'it is a gray BDF font, with several bits a pixel. Export it with one bit.';
    throw fontError('UNSUPPORTED', name, reason);
  }
}

/** The properties name the charset, or else the last two of the 14 fields of an X11 font name. */
function charsetOf({ registry, encoding, fullName }: Header): string | undefined {
  if (registry) return encoding ? `${registry}-${encoding}` : registry;
  const fields = fullName?.split('-') ?? [];
  return fields.length === 15 && fields[13] ? fields.slice(13).join('-') : undefined;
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
    glyphs.set(code, { advance: Math.max(0, advance ?? box[0] + box[2]), box, digits });
  }
}

function readRows(reader: LineReader, [width, height]: Box): string {
  const digitsARow = Math.ceil(width / PIXELS_A_DIGIT);
  const rows: string[] = [];
  while (reader.next() !== 'ENDCHAR') {
    const row = reader.keyword;
    if (row.length < digitsARow || /[^\da-f]/i.test(row)) {
      throw reader.fault(`${quote(row)} is not a hexadecimal row of ${width} pixels`);
    }
    // Some editors write more rows, or longer ones, than the box holds.
    if (rows.length < height) rows.push(row.slice(0, digitsARow));
  }
  if (width > 0 && rows.length < height) {
    throw reader.fault(`a glyph has ${rows.length} of its ${height} rows`);
  }
  return rows.join('');
}
