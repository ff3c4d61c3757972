// Finds the cheapest split of a frame's changes into bands of rows, and of each band into windows.
// Within a band, each gap between changed columns is decided alone: it is sent, or it is skipped by
// a new window. The bands come from dynamic programming: the best plan for the first n changed rows
// ends in some last band, and the rows above that band have their own best plan.
import { type i32, lowestBit, numberAt, setNumber, setWord, wordAt } from './memory.js';

/** Two costs that differ by less than this are taken as equal. */
const ROUNDING: number = 1e-6;

// What this call of `planWindows` was given.
let records: i32 = 0;
let maskBytes: i32 = 0;
let cellCost: number = 0;
let firstWindowCost: number = 0;
let nextWindowCost: number = 0;
/** The changed columns in the band that was priced last. */
let pricedColumns: i32 = 0;

/** The bytes of scratch that `planWindows` needs. */
export function planScratchBytes(columns: i32, rows: i32): i32 {
  return 12 * (rows + 1) + 8 * ((columns + 31) >> 5);
}

/**
 * Plans the `count` records of `findChanges`, and returns the number of windows. They are written
 * in reading order. Each is two words, for its columns and its rows, with the first of those in the
 * low half and the last in the high half. `tallest` is the most rows in one window.
 */
export function planWindows(
  firstRecord: i32,
  count: i32,
  columns: i32,
  tallest: i32,
  cell: number,
  firstWindow: number,
  nextWindow: number,
  scratch: i32,
  windows: i32,
): i32 {
  records = firstRecord;
  maskBytes = 4 * ((columns + 31) >> 5);
  cellCost = cell;
  firstWindowCost = firstWindow;
  nextWindowCost = nextWindow;
  // For the first n records: the least cost, and the record that starts the last band.
  const least = scratch;
  const lastStarts = least + 8 * (count + 1);
  // Masks of changed columns: of the band that is being tried, and of the best last band so far.
  const tried = lastStarts + 4 * (count + 1);
  const kept = tried + maskBytes;

  setNumber(least, 0);
  let bestStart: i32 = 0;
  for (let end: i32 = 1; end <= count; end++) {
    const bottom = rowOf(end - 1) + 1;
    let best: number = Infinity;
    // Growing the last band is often best, and knowing its cost early cuts the search short.
    if (end > 1 && bottom - rowOf(bestStart) <= tallest) {
      joinMasks(kept, kept, maskOf(end - 1));
      best = numberAt(least + 8 * bestStart) + costOf(kept, bottom - rowOf(bestStart));
    }
    for (let start = end - 1; start >= 0 && bottom - rowOf(start) <= tallest; start--) {
      const height = bottom - rowOf(start);
      const above = numberAt(least + 8 * start);
      joinMasks(tried, start === end - 1 ? maskOf(start) : tried, maskOf(start));
      const cost = above + costOf(tried, height);
      if (cost < best) {
        best = cost;
        bestStart = start;
        joinMasks(kept, tried, tried);
      }
      // A taller band sends at least these cells, and pays at least as much for the rows above.
      if (above + cellCost * pricedColumns * height >= best - ROUNDING) break;
    }
    setNumber(least + 8 * end, best);
    setWord(lastStarts + 4 * end, bestStart);
  }

  // The bands are known from the bottom up. The costs are done with, so their room notes where each ends.
  const ends = least;
  for (let end = count; end > 0; end = wordAt(lastStarts + 4 * end)) {
    setWord(ends + 4 * wordAt(lastStarts + 4 * end), end);
  }
  let next = windows;
  for (let start: i32 = 0; start < count; start = wordAt(ends + 4 * start)) {
    next = writeBand(start, wordAt(ends + 4 * start), tried, next);
  }
  return (next - windows) >> 3;
}

// @inline
function rowOf(record: i32): i32 {
  return wordAt(records + record * (4 + maskBytes));
}

// @inline
function maskOf(record: i32): i32 {
  return records + record * (4 + maskBytes) + 4;
}

function joinMasks(target: i32, one: i32, other: i32): void {
  for (let at: i32 = 0; at < maskBytes; at += 4) {
    setWord(target + at, wordAt(one + at) | wordAt(other + at));
  }
}

/** The first column from `from` on that has changed or, if `flip` is -1, that has not. Else the mask's end. */
function findColumn(mask: i32, from: i32, flip: i32): i32 {
  let wanted: i32 = -1 << (from & 31);
  for (let at = (from >> 5) << 2; at < maskBytes; at += 4) {
    const bits = (wordAt(mask + at) ^ flip) & wanted;
    if (bits !== 0) return 8 * at + lowestBit(bits);
    wanted = -1;
  }
  return 8 * maskBytes;
}

function costOf(mask: i32, height: i32): number {
  const columnCost = cellCost * height;
  let gapsCost: number = 0;
  pricedColumns = 0;
  for (let start = findColumn(mask, 0, 0); start < 8 * maskBytes; ) {
    const end = findColumn(mask, start, -1);
    pricedColumns += end - start;
    start = findColumn(mask, end, 0);
    if (start < 8 * maskBytes) gapsCost += Math.min(nextWindowCost, columnCost * (start - end));
  }
  return firstWindowCost + columnCost * pricedColumns + gapsCost;
}

/** Writes the windows of the records from `first` up to `end`, and returns the address after them. */
function writeBand(first: i32, end: i32, mask: i32, target: i32): i32 {
  joinMasks(mask, maskOf(first), maskOf(first));
  for (let record = first + 1; record < end; record++) joinMasks(mask, mask, maskOf(record));
  const columnCost = cellCost * (rowOf(end - 1) - rowOf(first) + 1);
  let next = target;
  let left = findColumn(mask, 0, 0);
  for (let start = left; start < 8 * maskBytes; ) {
    const right = findColumn(mask, start, -1);
    start = findColumn(mask, right, 0);
    if (start < 8 * maskBytes && columnCost * (start - right) <= nextWindowCost) continue;
    setWord(next, left | ((right - 1) << 16));
    setWord(next + 4, rowOf(first) | (rowOf(end - 1) << 16));
    next += 8;
    left = start;
  }
  return next;
}
