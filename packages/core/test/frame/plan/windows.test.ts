import { encode } from '@oledkit/core';
import { describe, expect, test } from 'vitest';
import { SCENES } from '../../../../../bench/scenes.js';
import { planning } from './planning.js';

// For each format: a size, and the bytes and writes that start a band's first window and its next.
const CHIPS = [
  { format: 'page', size: [128, 64], cellBytes: 1, first: [6, 2], next: [3, 2] },
  { format: 'nibble', size: [160, 132], cellBytes: 1, first: [6, 2], next: [3, 2] },
  { format: 'rgb666', size: [128, 64], cellBytes: 3, first: [7, 6], next: [4, 4] },
];

/** The least cost over every split into bands of rows, and of each band into windows. */
function bestCost(changed, { cellBytes, first, next }, { perByte, perWrite }) {
  const [firstCost, nextCost] = [first, next].map(
    ([bytes, writes]) => bytes * perByte + writes * perWrite,
  );
  const least = [0];
  for (let end = 1; end <= changed.length; end++) {
    least[end] = changed[end - 1].includes(true) ? Infinity : least[end - 1];
    const columns = changed[0].map(() => false);
    for (let start = end - 1; start >= 0; start--) {
      const columnCost = (end - start) * cellBytes * perByte;
      // The least cost so far with a window open at this column, and with none.
      let [open, closed] = [Infinity, firstCost - nextCost];
      for (let column = 0; column < columns.length; column++) {
        columns[column] ||= changed[start][column];
        open = Math.min(open, closed + nextCost) + columnCost;
        closed = columns[column] ? open : Math.min(open, closed);
      }
      if (columns.includes(true)) least[end] = Math.min(least[end], least[start] + closed);
    }
  }
  return least.at(-1);
}

describe.each(CHIPS)('$format', (chip) => {
  describe.each([
    ['I2C', { perByte: 1, perWrite: 3 }],
    ['SPI', { perByte: 1, perWrite: 80 }],
  ])('on a bus like %s', (_, cost) => {
    const { format, size, cellBytes } = chip;
    const [first, next] = [chip.first, chip.next].map(
      ([bytes, writes]) => bytes + writes * cost.perWrite,
    );
    const perWindow = [2 * next - first, next, next, first];
    const costOf = ({ firstColumn, lastColumn, firstRow, lastRow, setColumns, setRows }) =>
      perWindow[setColumns + 2 * setRows] +
      (lastColumn - firstColumn + 1) * (lastRow - firstRow + 1) * cellBytes;

    test.each(SCENES)('$name costs no more than the best split', ({ draw }) => {
      const { surface, show } = planning(format, ...size, { costs: { perByte: 1, perWindow } });
      const packed = () => encode(surface, { format, dither: 'none' });
      const rows = surface.height / (format === 'page' ? 8 : 1);
      let before = packed();
      for (let frame = 0; frame < 4; frame++) {
        surface.clear();
        draw(surface, frame);
        const [older, after] = [before, packed()];
        const columns = after.length / rows / cellBytes;
        const changed = Array.from({ length: rows }, (_, row) =>
          Array.from({ length: columns }, (_, column) => {
            const at = (row * columns + column) * cellBytes;
            return older[at] !== after[at];
          }),
        );
        const best = bestCost(changed, chip, cost);
        const planned = show(false).reduce((sum, window) => sum + costOf(window), 0);
        // Addresses that the chip has already can make it cheaper still.
        expect(planned).toBeLessThanOrEqual(best + 1e-3);
        expect(planned).toBeGreaterThanOrEqual(changed.flat().filter(Boolean).length * cellBytes);
        expect(best).toBeGreaterThan(0);
        before = after;
      }
    });
  });
});

test.each([
  [true, 24 * 16],
  [false, 24 * 8],
])('everything with clearsSides %s covers %i cells once', (clearsSides, cells) => {
  const { planner } = planning('nibble', 16, 10, {
    ramHeight: 24,
    ramColumns: 16,
    columnOffset: 6,
  });
  const covered = planner.everything(0, clearsSides)[0].flatMap((window) => {
    const found = [];
    for (let row = window.firstRow; row <= window.lastRow; row++) {
      for (let column = window.firstColumn; column <= window.lastColumn; column++) {
        found.push(`${row},${column}`);
      }
    }
    return found;
  });
  expect([covered.length, new Set(covered).size]).toEqual([cells, cells]);
  expect(covered).toEqual(expect.arrayContaining(['0,3', '23,10']));
});
