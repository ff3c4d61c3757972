import { planScratchBytes } from '../portable/windows.js';
import type { MemoryMap, Workspace } from '../workspace.js';

/** A rectangle of a chip's RAM, in its own addresses. Both ends are included. */
export interface RamWindow {
  readonly firstColumn: number;
  readonly lastColumn: number;
  /** A page where the format has pages, else a row of pixels. */
  readonly firstRow: number;
  readonly lastRow: number;
  /** False when the chip is aimed at these columns already. */
  readonly setColumns: boolean;
  /** False when the chip is aimed at these rows already. */
  readonly setRows: boolean;
}

/** `window`: the pointer wraps inside a rectangle. `pointer`: each row needs its own address. */
export type Addressing = 'window' | 'pointer';

/** A rectangle of a chip's RAM that starts at row 0, in the chip's addresses. */
export interface AreaShape {
  readonly firstColumn: number;
  readonly columns: number;
  readonly rows: number;
  /** The bytes in one column of one row. */
  readonly columnBytes: number;
}

/** In any one unit. */
export interface BandCosts {
  /** Sending one column of one row. */
  readonly cell: number;
  /** Starting a band's first window. */
  readonly firstWindow: number;
  /** Starting another in the same rows. */
  readonly nextWindow: number;
}

/** Finds the cheapest windows between two packed images, which lie in a workspace. */
export class BandPlanner {
  readonly #shape: AreaShape;
  readonly #addressing: Addressing;
  readonly #costs: BandCosts;
  // Addresses.
  readonly #records: number;
  readonly #scratch: number;
  readonly #windows: number;

  constructor(map: MemoryMap, shape: AreaShape, addressing: Addressing, costs: BandCosts) {
    const { columns, rows } = shape;
    this.#shape = shape;
    this.#addressing = addressing;
    this.#costs = costs;
    this.#records = map.reserve(4 * rows * (1 + Math.ceil(columns / 32)));
    this.#scratch = map.reserve(planScratchBytes(columns, rows));
    // At worst, every other column of every row is a window.
    this.#windows = map.reserve(8 * rows * Math.ceil(columns / 2));
  }

  /**
   * The windows, from top to bottom. The first has its full address, so that a byte which was lost
   * unnoticed displaces nothing. The others leave out what the chip has from the window before:
   * written to its end, a window wraps to its start, and a bare pointer stays put.
   */
  plan({ words, kernels }: Workspace, before: number, after: number): RamWindow[] {
    const { firstColumn: left, columns, columnBytes, rows } = this.#shape;
    const { cell, firstWindow, nextWindow } = this.#costs;
    const wraps = this.#addressing === 'window';
    const changedRows = kernels.findChanges(
      before,
      after,
      columns,
      columnBytes,
      rows,
      this.#records,
    );
    const count = kernels.planWindows(
      this.#records,
      changedRows,
      columns,
      wraps ? rows : 1,
      cell,
      firstWindow,
      nextWindow,
      this.#scratch,
      this.#windows,
    );
    const windows: RamWindow[] = [];
    let lastAcross = -1;
    let lastDown = -1;
    for (let word = this.#windows >> 2; windows.length < count; word += 2) {
      const across = words[word];
      const down = words[word + 1];
      const isAimed = wraps ? across === lastAcross : (across & 0xffff) === (lastAcross >>> 16) + 1;
      windows.push({
        firstColumn: left + (across & 0xffff),
        lastColumn: left + (across >> 16),
        firstRow: down & 0xffff,
        lastRow: down >> 16,
        setColumns: !isAimed,
        setRows: down !== lastDown,
      });
      lastAcross = across;
      lastDown = down;
    }
    return windows;
  }
}
