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
    for (const byte of bytes) {
      if (state.partial.push(byte) < cellBytes) continue;
      if (!this.#store(state)) stray ??= byte;
      state.partial = [];
      this.#advance(state);
    }
    if (stray !== undefined)
      this.#report(`Data byte ${hex(stray)} was written past the end of the RAM.`);
  }

  #store(state: ChipState): boolean {
    const model = this.#model;
    const { width, height, cellWidth, cellHeight } = model;
    const y = state.row * cellHeight;
    if (state.column * cellWidth >= width || y >= height) return false;
    const x = model.storedColumn?.(state, state.column) ?? state.column * cellWidth;
    model.store(this.#ram, y * width + x, state.partial, state);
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
    const [first, second] = state.addressing === 'vertical' ? ROW_FIRST : COLUMN_FIRST;
    if (step(state, first) && !wrapsInPlace) step(state, second);
  }
}

type Axis = 'column' | 'row';

const COLUMN_FIRST: readonly Axis[] = ['column', 'row'];
const ROW_FIRST: readonly Axis[] = ['row', 'column'];

/** Says whether the pointer wrapped. */
function step(state: ChipState, axis: Axis): boolean {
  const [first, last] = axis === 'column' ? state.columns : state.rows;
  const wraps = state[axis] >= last;
  state[axis] = wraps ? first : state[axis] + 1;
  return wraps;
}
