// A start line makes a chip's RAM a ring of lines: with an offset of n, line k of the picture is
// shown from line (k + n) mod the size of the RAM. A line is a row of pixels, or on some chips a column.
import type { MemoryMap, Workspace } from '../workspace.js';
import type { Addressing, AreaShape, RamWindow } from './bands.js';
import { RamArea, type WindowCosts } from './ram-area.js';

/** How the lines lie in packed bytes: as rows of bytes, as one bit of each page, or as columns. */
export type LineLayout = 'rows' | 'bits' | 'columns';

export interface RingShape {
  readonly layout: LineLayout;
  /** The lines in the RAM. */
  readonly size: number;
  /** The lines in the picture. */
  readonly shown: number;
}

/** One chip's packed picture, and the one before it, as addresses in a workspace. */
export interface PackedPicture extends AreaShape {
  readonly current: number;
  readonly previous: number;
}

/** What one chip's RAM holds all round the ring, hidden lines included. */
export class RamRing {
  readonly area: RamArea;
  /** The address of what the RAM holds. */
  readonly held: number;
  /** The address of a copy, in which a new picture is tried. */
  readonly #planned: number;
  readonly #picture: PackedPicture;
  readonly #shape: RingShape;
  readonly #length: number;

  constructor(
    map: MemoryMap,
    picture: PackedPicture,
    shape: RingShape,
    addressing: Addressing,
    costs: WindowCosts,
  ) {
    const { layout, size } = shape;
    const { firstColumn, columns, rows, columnBytes } = picture;
    const whole =
      layout === 'columns'
        ? { firstColumn: 0, columns: size, rows }
        : { firstColumn, columns, rows: layout === 'bits' ? Math.ceil(size / 8) : size };
    this.area = new RamArea(map, { ...whole, columnBytes }, addressing, costs);
    this.#picture = picture;
    this.#shape = shape;
    this.#length = whole.columns * whole.rows * columnBytes;
    this.held = map.reserve(this.#length);
    this.#planned = map.reserve(this.#length);
  }

  /** Takes the RAM to hold the picture at `source`, at `offset`, and to be dark elsewhere. */
  assume({ bytes }: Workspace, source: number, offset: number): void {
    bytes.fill(0, this.held, this.held + this.#length);
    this.#place(bytes, source, this.held, offset);
  }

  /** The windows that put the current picture at `offset`. Hidden lines keep what they hold. */
  changes(workspace: Workspace, offset: number): readonly RamWindow[] {
    workspace.bytes.copyWithin(this.#planned, this.held, this.held + this.#length);
    this.#place(workspace.bytes, this.#picture.current, this.#planned, offset);
    return this.area.changes(workspace, this.held, this.#planned);
  }

  /** Takes the current picture as written at `offset`. */
  commit({ bytes }: Workspace, offset: number): void {
    this.#place(bytes, this.#picture.current, this.held, offset);
  }

  #place(bytes: Uint8Array, source: number, target: number, offset: number): void {
    const { layout, size, shown } = this.#shape;
    const { firstColumn, columns, rows, columnBytes } = this.#picture;
    const stride = columns * columnBytes;
    /** Copies the picture's lines, of `length` bytes each, to line `first` on, in two parts. */
    const wrap = (from: number, to: number, first: number, length: number): void => {
      const split = from + Math.min(shown, size - first) * length;
      bytes.copyWithin(to + first * length, from, split);
      bytes.copyWithin(to, split, from + shown * length);
    };
    if (layout === 'rows') wrap(source, target, offset, stride);
    else if (layout === 'bits') placeBits(bytes, source, target, stride, offset, this.#shape);
    else {
      const first = (firstColumn + offset) % size;
      for (let row = 0; row < rows; row++) {
        wrap(source + row * stride, target + row * size * columnBytes, first, columnBytes);
      }
    }
  }
}

/** Goes by runs of lines that share a page in the picture and also a page in the RAM. */
function placeBits(
  bytes: Uint8Array,
  source: number,
  target: number,
  stride: number,
  offset: number,
  { size, shown }: RingShape,
): void {
  for (let line = 0; line < shown; ) {
    const ramLine = (line + offset) % size;
    const [fromBit, toBit] = [line & 7, ramLine & 7];
    const count = Math.min(8 - fromBit, 8 - toBit, shown - line, size - ramLine);
    const mask = ((1 << count) - 1) << toBit;
    const from = source + (line >> 3) * stride;
    const to = target + (ramLine >> 3) * stride;
    for (let column = 0; column < stride; column++) {
      const moved = (bytes[from + column] >> fromBit) << toBit;
      bytes[to + column] = (bytes[to + column] & ~mask) | (moved & mask);
    }
    line += count;
  }
}
