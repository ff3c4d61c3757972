import type { MemoryMap, Workspace } from '../workspace.js';
import { type Addressing, type AreaShape, BandPlanner, type RamWindow } from './bands.js';

/** What writing costs on one bus and one controller, in any one unit. */
export interface WindowCosts {
  readonly perByte: number;
  /** Starting a window, by the addresses that must be sent: none, columns, rows, then both. */
  readonly perWindow: readonly [number, number, number, number];
}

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
  /** The address of the room in which each window's rows are put end to end. */
  readonly #gathered: number;

  constructor(map: MemoryMap, shape: AreaShape, addressing: Addressing, costs: WindowCosts) {
    const { firstColumn, columns, rows, columnBytes } = shape;
    this.firstColumn = firstColumn;
    this.columns = columns;
    this.rows = rows;
    this.columnBytes = columnBytes;
    this.#addressing = addressing;
    this.#costs = costs;
    this.#gathered = map.reserve(columns * rows * columnBytes);
    const [, nextWindow, , firstWindow] = costs.perWindow;
    const bandCosts = { cell: costs.perByte * columnBytes, firstWindow, nextWindow };
    this.#planner = new BandPlanner(map, shape, addressing, bandCosts);
  }

  /** The cheapest windows from one image to another. */
  changes(workspace: Workspace, before: number, after: number): readonly RamWindow[] {
    return this.#planner.plan(workspace, before, after);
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
   * A window's bytes from an image, in the order that the chip takes them. They last until a window
   * of another plan is read. A window outside the area is dark.
   */
  read({ bytes, kernels }: Workspace, image: number, window: RamWindow): Uint8Array {
    const { columns, columnBytes } = this;
    const stride = columns * columnBytes;
    const column = window.firstColumn - this.firstColumn;
    const length = (window.lastColumn - window.firstColumn + 1) * columnBytes;
    const rows = window.lastRow - window.firstRow + 1;
    if (column < 0 || column >= columns || window.firstRow >= this.rows) {
      return new Uint8Array(length * rows);
    }
    const top = window.firstRow * stride;
    // Windows that share a row share all their rows, so each gets a place of its own.
    const start = this.#gathered + top + column * columnBytes * rows;
    kernels.gatherRows(image + top + column * columnBytes, stride, length, rows, start);
    return bytes.subarray(start, start + length * rows);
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
