import type { MemoryMap, Workspace } from '../workspace.js';
import { BandPlanner, type OpenWindow, type RamWindow, recordBytes } from './bands.js';

/** `window`: the pointer wraps inside a rectangle. `pointer`: each row needs its own address. */
export type Addressing = 'window' | 'pointer';

/** What writing costs on one bus and one controller, in any one unit. */
export interface WindowCosts {
  readonly perByte: number;
  /** Starting a window, by the addresses that must be sent: none, columns, rows, then both. */
  readonly perWindow: readonly [number, number, number, number];
}

/** A rectangle of a chip's RAM that starts at row 0, in the chip's addresses. */
export interface AreaShape {
  readonly firstColumn: number;
  readonly columns: number;
  readonly rows: number;
  /** The bytes in one column of one row. */
  readonly columnBytes: number;
}

/** Below this many bytes a loop beats making a view for the engine's `set`. */
const SHORTEST_NATIVE_COPY: number = 48;

const NO_WINDOWS: readonly RamWindow[] = [];

export function cellsOf({ firstColumn, lastColumn, firstRow, lastRow }: RamWindow): number {
  return (lastColumn - firstColumn + 1) * (lastRow - firstRow + 1);
}

/** Compares and reads packed images of one rectangle of RAM, which lie in a workspace. */
export class RamArea implements AreaShape {
  readonly firstColumn: number;
  readonly columns: number;
  readonly rows: number;
  readonly columnBytes: number;
  readonly #addressing: Addressing;
  readonly #costs: WindowCosts;
  readonly #planner: BandPlanner;
  readonly #records: number;

  constructor(map: MemoryMap, shape: AreaShape, addressing: Addressing, costs: WindowCosts) {
    const { firstColumn, columns, rows, columnBytes } = shape;
    this.firstColumn = firstColumn;
    this.columns = columns;
    this.rows = rows;
    this.columnBytes = columnBytes;
    this.#addressing = addressing;
    this.#costs = costs;
    this.#records = map.reserve(recordBytes(columns, rows));
    const [, nextWindow, , firstWindow] = costs.perWindow;
    const bandCosts = { cell: costs.perByte * columnBytes, firstWindow, nextWindow };
    this.#planner = new BandPlanner(columns, rows, bandCosts, addressing === 'window' ? rows : 1);
  }

  /**
   * The cheapest windows from one image to another. The first has its full address, so that a byte
   * which was lost unnoticed displaces nothing. The others leave out what the chip has from the
   * window before: written to its end, a window wraps to its start, and a bare pointer stays put.
   */
  changes({ words, kernels }: Workspace, before: number, after: number): readonly RamWindow[] {
    const { columns, columnBytes, rows } = this;
    const count = kernels.findChanges(before, after, columns, columnBytes, rows, this.#records);
    if (count === 0) return NO_WINDOWS;
    const windows = this.#planner.plan(words, this.#records >> 2, count);
    let last: OpenWindow | undefined;
    for (const window of windows) {
      window.firstColumn += this.firstColumn;
      window.lastColumn += this.firstColumn;
      if (last) {
        window.setRows = window.firstRow !== last.firstRow || window.lastRow !== last.lastRow;
        window.setColumns =
          this.#addressing === 'window'
            ? window.firstColumn !== last.firstColumn || window.lastColumn !== last.lastColumn
            : window.firstColumn !== last.lastColumn + 1;
      }
      last = window;
    }
    return windows;
  }

  costOf(windows: readonly RamWindow[]): number {
    const { perByte, perWindow } = this.#costs;
    let cost = 0;
    for (const window of windows) {
      const addresses = (window.setColumns ? 1 : 0) + (window.setRows ? 2 : 0);
      cost += perWindow[addresses] + cellsOf(window) * this.columnBytes * perByte;
    }
    return cost;
  }

  /**
   * Copies a window's bytes from an image to `target[offset]` on, in the order that the chip takes
   * them. A window outside the area is dark.
   */
  read(
    { bytes }: Workspace,
    image: number,
    window: RamWindow,
    target: Uint8Array,
    offset: number,
  ): void {
    const stride = this.columns * this.columnBytes;
    const column = window.firstColumn - this.firstColumn;
    let length = (window.lastColumn - window.firstColumn + 1) * this.columnBytes;
    let rows = window.lastRow - window.firstRow + 1;
    if (column < 0 || column >= this.columns || window.firstRow >= this.rows) {
      target.fill(0, offset, offset + length * rows);
      return;
    }
    let from = image + window.firstRow * stride + column * this.columnBytes;
    if (length === stride) {
      length *= rows;
      rows = 1;
    }
    for (let to = offset; rows > 0; rows--, from += stride, to += length) {
      if (length >= SHORTEST_NATIVE_COPY) target.set(bytes.subarray(from, from + length), to);
      else for (let index = 0; index < length; index++) target[to + index] = bytes[from + index];
    }
  }

  /**
   * Windows over a whole RAM of this size: first the dark parts around the area, then the area.
   * With no `ramColumns` they keep to the area's own columns.
   */
  wholeRam(ramColumns: number | undefined, ramRows: number): RamWindow[] {
    const { firstColumn: left, rows } = this;
    const right = left + this.columns;
    const [ramLeft, ramRight] = ramColumns === undefined ? [left, right] : [0, ramColumns];
    return [
      ...this.#windowsOver(ramLeft, left, 0, rows),
      ...this.#windowsOver(right, ramRight, 0, rows),
      ...this.#windowsOver(ramLeft, ramRight, rows, ramRows),
      ...this.#windowsOver(left, right, 0, rows),
    ];
  }

  /** `right` and `bottom` are excluded. */
  #windowsOver(left: number, right: number, top: number, bottom: number): RamWindow[] {
    const windows: RamWindow[] = [];
    const height = this.#addressing === 'window' ? bottom - top : 1;
    for (let row = top; row < bottom && left < right; row += height) {
      windows.push({
        firstColumn: left,
        lastColumn: right - 1,
        firstRow: row,
        lastRow: row + height - 1,
        setColumns: true,
        setRows: true,
      });
    }
    return windows;
  }
}
