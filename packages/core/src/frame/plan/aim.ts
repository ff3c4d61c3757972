import type { OpenWindow, RamWindow } from './bands.js';

/** `window`: the pointer wraps inside a rectangle. `pointer`: each row needs its own address. */
export type Addressing = 'window' | 'pointer';

/** What writing costs on one bus and one controller, in any one unit. */
export interface WindowCosts {
  readonly perByte: number;
  /** Starting a window, by the addresses that must be sent: none, columns, rows, then both. */
  readonly perWindow: readonly [number, number, number, number];
}

const UNKNOWN: number = -1;

/**
 * Where a chip's write pointer is, so that needless address commands are left out. A window that
 * was written to its end leaves the pointer at its start. A bare pointer stays past the last byte.
 */
export class Aim {
  readonly #wraps: boolean;
  readonly #costs: WindowCosts;
  readonly #cellCost: number;
  #firstColumn: number = UNKNOWN;
  #lastColumn: number = UNKNOWN;
  #firstRow: number = UNKNOWN;
  #lastRow: number = UNKNOWN;

  constructor(addressing: Addressing, costs: WindowCosts, columnBytes: number) {
    this.#wraps = addressing === 'window';
    this.#costs = costs;
    this.#cellCost = costs.perByte * columnBytes;
  }

  forget(): void {
    this.#firstColumn = UNKNOWN;
    this.#lastColumn = UNKNOWN;
    this.#firstRow = UNKNOWN;
    this.#lastRow = UNKNOWN;
  }

  /**
   * Marks which addresses each window needs, and moves on past them. Where the window that the
   * chip still has covers them all for less, as for a changing digit, that one is given instead.
   */
  follow(windows: OpenWindow[]): RamWindow[] {
    const firstColumn = this.#firstColumn;
    const lastColumn = this.#lastColumn;
    const firstRow = this.#firstRow;
    const lastRow = this.#lastRow;
    let isCovered = this.#wraps;
    let cost = 0;
    for (const window of windows) {
      isCovered &&= window.firstColumn >= firstColumn && window.lastColumn <= lastColumn;
      isCovered &&= window.firstRow >= firstRow && window.lastRow <= lastRow;
      cost += this.#moveTo(window);
    }
    if (!isCovered) return windows;
    const kept = { firstColumn, lastColumn, firstRow, lastRow, setColumns: false, setRows: false };
    if (this.#costOf(kept) > cost) return windows;
    this.#hold(kept);
    return [kept];
  }

  /** Returns the window's cost. */
  #moveTo(window: OpenWindow): number {
    window.setRows = window.firstRow !== this.#firstRow || window.lastRow !== this.#lastRow;
    window.setColumns = this.#wraps
      ? window.firstColumn !== this.#firstColumn || window.lastColumn !== this.#lastColumn
      : this.#lastColumn === UNKNOWN || window.firstColumn !== this.#lastColumn + 1;
    this.#hold(window);
    return this.#costOf(window);
  }

  #hold(window: RamWindow): void {
    this.#firstColumn = window.firstColumn;
    this.#lastColumn = window.lastColumn;
    this.#firstRow = window.firstRow;
    this.#lastRow = window.lastRow;
  }

  #costOf(window: RamWindow): number {
    const cells =
      (window.lastColumn - window.firstColumn + 1) * (window.lastRow - window.firstRow + 1);
    const addresses = (window.setColumns ? 1 : 0) + (window.setRows ? 2 : 0);
    return this.#costs.perWindow[addresses] + cells * this.#cellCost;
  }
}
