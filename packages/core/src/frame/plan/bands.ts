import { ColumnRuns } from './column-runs.js';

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

export type OpenWindow = { -readonly [Key in keyof RamWindow]: RamWindow[Key] };

/** In any one unit. */
export interface BandCosts {
  /** Sending one column of one row. */
  readonly cell: number;
  /** Starting a band's first window. */
  readonly firstWindow: number;
  /** Starting another in the same rows. */
  readonly nextWindow: number;
}

/**
 * Finds the cheapest split of a frame's changes into bands of rows, and of each band into windows.
 * Within a band every gap is decided alone: sent, or skipped by a new window. Over the bands it is
 * dynamic programming: the best plan for the first n changed rows ends in some last band.
 */
export class BandPlanner {
  readonly #recordWords: number;
  readonly #costs: BandCosts;
  readonly #tallest: number;
  /** For the first n changed rows: the least cost, and the record that starts the last band. */
  readonly #least: Float64Array;
  readonly #lastStart: Int32Array;
  readonly #runs: ColumnRuns;
  /** The last band of the best plan so far. */
  readonly #growing: ColumnRuns;

  /** `tallest` is the most rows that one window may span. */
  constructor(columns: number, rows: number, costs: BandCosts, tallest: number) {
    this.#recordWords = 1 + ((columns + 31) >> 5);
    this.#costs = costs;
    this.#tallest = tallest;
    this.#least = new Float64Array(rows + 1);
    this.#lastStart = new Int32Array(rows + 1);
    this.#runs = new ColumnRuns(columns);
    this.#growing = new ColumnRuns(columns);
  }

  /** Plans the `count` records of `Kernels.findChanges` from `words[first]` on, top to bottom. */
  plan(words: Int32Array, first: number, count: number): OpenWindow[] {
    const narrow = count === 1 && this.#narrowChange(words, first);
    if (narrow) return [narrow];
    for (let end = 1; end <= count; end++) this.#solve(words, first, end);
    const windows: OpenWindow[] = [];
    for (let end = count; end > 0; end = this.#lastStart[end]) {
      this.#addBandBackwards(windows, words, first, this.#lastStart[end], end);
    }
    return windows.length > 1 ? windows.reverse() : windows;
  }

  /** The window over one row's changes, if it is too narrow to hold a gap that is worth skipping. */
  #narrowChange(words: Int32Array, record: number): OpenWindow | undefined {
    let [low, high] = [record + 1, record + this.#recordWords - 1];
    while (words[low] === 0) low++;
    while (words[high] === 0) high--;
    const firstColumn = 32 * (low - record) - 1 - Math.clz32(words[low] & -words[low]);
    const lastColumn = 32 * (high - record) - 1 - Math.clz32(words[high]);
    if ((lastColumn - firstColumn - 1) * this.#costs.cell > this.#costs.nextWindow)
      return undefined;
    const row = words[record];
    return {
      firstColumn,
      lastColumn,
      firstRow: row,
      lastRow: row,
      setColumns: true,
      setRows: true,
    };
  }

  #solve(words: Int32Array, first: number, end: number): void {
    const step = this.#recordWords;
    const least = this.#least;
    const runs = this.#runs;
    const lastRecord = first + (end - 1) * step;
    const bottom = words[lastRecord] + 1;
    let bestStart = end > 1 ? this.#lastStart[end - 1] : 0;
    let best = Number.POSITIVE_INFINITY;
    // Growing the last band is often best, and knowing its cost early cuts the search short.
    const grownHeight = bottom - words[first + bestStart * step];
    if (end > 1 && grownHeight <= this.#tallest) {
      this.#growing.add(words, lastRecord + 1);
      best = least[bestStart] + this.#costOf(this.#growing, grownHeight);
    }
    runs.clear();
    for (let start = end - 1, record = lastRecord; start >= 0; start--, record -= step) {
      const height = bottom - words[record];
      if (height > this.#tallest) break;
      runs.add(words, record + 1);
      const cost = least[start] + this.#costOf(runs, height);
      if (cost < best) {
        best = cost;
        bestStart = start;
        this.#growing.copy(runs);
      }
      // A taller band sends at least these cells, and pays at least as much for the rows above.
      if (least[start] + runs.columnCount * height * this.#costs.cell >= best - 1e-6) break;
    }
    least[end] = best;
    this.#lastStart[end] = bestStart;
  }

  #costOf(runs: ColumnRuns, height: number): number {
    runs.update();
    const { edges, edgeCount } = runs;
    const { cell, firstWindow, nextWindow } = this.#costs;
    const column = cell * height;
    let cost = firstWindow + runs.columnCount * column;
    for (let edge = 2; edge < edgeCount; edge += 2) {
      cost += Math.min(nextWindow, (edges[edge] - edges[edge - 1]) * column);
    }
    return cost;
  }

  #addBandBackwards(
    windows: OpenWindow[],
    words: Int32Array,
    first: number,
    start: number,
    end: number,
  ): void {
    const step = this.#recordWords;
    const runs = this.#runs;
    runs.clear();
    for (let index = start; index < end; index++) runs.add(words, first + index * step + 1);
    runs.update();
    const { edges } = runs;
    const firstRow = words[first + start * step];
    const lastRow = words[first + (end - 1) * step];
    const column = this.#costs.cell * (lastRow - firstRow + 1);
    let lastColumn = edges[runs.edgeCount - 1] - 1;
    for (let edge = runs.edgeCount - 2; edge >= 0; edge -= 2) {
      if (edge > 0 && (edges[edge] - edges[edge - 1]) * column <= this.#costs.nextWindow) continue;
      const firstColumn = edges[edge];
      windows.push({ firstColumn, lastColumn, firstRow, lastRow, setColumns: true, setRows: true });
      if (edge > 0) lastColumn = edges[edge - 1] - 1;
    }
  }
}

/** The bytes that `Kernels.findChanges` may fill. */
export function recordBytes(columns: number, rows: number): number {
  return 4 * rows * (1 + ((columns + 31) >> 5));
}
