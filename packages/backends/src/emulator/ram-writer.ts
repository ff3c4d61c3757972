import type { ChipState } from './chip-state.js';
import type { ChipModel } from './model.js';
import type { Ram } from './ram.js';
import { hex } from './rules.js';

/** Stored RAM pixels. Right and bottom are excluded. */
export interface RamBox {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** Stores pixel bytes at the write pointer, and moves it on by the addressing mode. */
export class RamWriter {
  /** What was written, one box for each run of pixels between commands. The owner empties it. */
  readonly written: RamBox[] = [];
  readonly #model: ChipModel;
  readonly #ram: Ram;
  readonly #report: (message: string) => void;
  #run: RamBox | undefined;

  constructor(model: ChipModel, ram: Ram, report: (message: string) => void) {
    this.#model = model;
    this.#ram = ram;
    this.#report = report;
  }

  endRun(): void {
    this.#run = undefined;
  }

  write(state: ChipState, bytes: Uint8Array): void {
    const { columns, rows } = state;
    if (state.addressing !== 'page' && (columns[0] > columns[1] || rows[0] > rows[1])) {
      this.#report(
        `Data byte ${hex(bytes[0])} went to a window whose first address is after its last.`,
      );
      return;
    }
    const model = this.#model;
    const cellBytes = model.cellBytes(state);
    let stray: number | undefined;
    // A change of depth may have left more bytes than a cell now takes.
    const cell = state.partial.slice(0, cellBytes - 1);
    let filled = cell.length;
    for (let index = 0; index < bytes.length; index++) {
      cell[filled++] = bytes[index];
      if (filled < cellBytes) continue;
      if (!this.#store(state, cell)) stray ??= bytes[index];
      filled = 0;
      this.#advance(state);
    }
    state.partial = cell.slice(0, filled);
    if (stray !== undefined)
      this.#report(`Data byte ${hex(stray)} was written past the end of the RAM.`);
  }

  #store(state: ChipState, cell: readonly number[]): boolean {
    const model = this.#model;
    const { width, height, cellWidth, cellHeight } = model;
    const y = state.row * cellHeight;
    if (state.column * cellWidth >= width || y >= height) return false;
    const x = model.storedColumn?.(state, state.column) ?? state.column * cellWidth;
    model.store(this.#ram, y * width + x, cell, state);
    if (this.#run === undefined) {
      this.#run = { left: x, top: y, right: x, bottom: y };
      this.written.push(this.#run);
    }
    const run = this.#run;
    run.left = Math.min(run.left, x);
    run.top = Math.min(run.top, y);
    run.right = Math.max(run.right, x + cellWidth);
    run.bottom = Math.max(run.bottom, y + cellHeight);
    return true;
  }

  #advance(state: ChipState): void {
    const { wrapsInPlace } = this.#model;
    // No source says where a page's pointer goes after the last column, so it counts as lost.
    if (state.addressing === 'page' && !wrapsInPlace) {
      state.column++;
      return;
    }
    if (state.addressing === 'vertical') {
      if (stepRow(state) && !wrapsInPlace) stepColumn(state);
    } else if (stepColumn(state) && !wrapsInPlace) stepRow(state);
  }
}

/** Says whether the pointer wrapped. */
function stepColumn(state: ChipState): boolean {
  const wraps = state.column >= state.columns[1];
  state.column = wraps ? state.columns[0] : state.column + 1;
  return wraps;
}

function stepRow(state: ChipState): boolean {
  const wraps = state.row >= state.rows[1];
  state.row = wraps ? state.rows[0] : state.row + 1;
  return wraps;
}
