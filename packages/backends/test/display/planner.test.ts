import { encode } from '@oledkit/core';
import { describe, expect, test } from 'vitest';
import { SCENES } from '../../../../bench/scenes.js';
import { i2cCost, spiCost } from '../../src/transports/cost.js';
import { openEmulated } from '../support/glass.js';

// For each chip: its packing, and the bytes and writes that start a band's first window and its next.
const CHIPS = {
  'ssd1309-128x64': { format: 'page', cellBytes: 1, first: [6, 2], next: [3, 2] },
  'ssd1320-320x132': { format: 'nibble', cellBytes: 1, first: [6, 2], next: [3, 2] },
  'ssd1357-128x64': { format: 'rgb666', cellBytes: 3, first: [7, 6], next: [4, 4] },
};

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

describe.each(Object.entries(CHIPS))('%s', (name, chip) => {
  describe.each([
    ['I2C', i2cCost(400e3)],
    ['SPI', spiCost(10e6)],
  ])('on %s', (_, cost) => {
    test.each(SCENES)('$name costs no more than the best split', async ({ draw }) => {
      const { display } = await openEmulated(name, { cost });
      const { surface, panel } = display;
      const packed = () => encode(surface, { format: chip.format, dither: 'blue-noise' });
      const rows = chip.format === 'page' ? panel.height / 8 : panel.height;
      let before = packed();
      for (let frame = 0; frame < 4; frame++) {
        surface.clear();
        draw(surface, frame);
        const after = packed();
        const [rowBytes, older] = [after.length / rows, before];
        const columns = rowBytes / chip.cellBytes / panel.chips.length;
        const changesOf = (part) =>
          Array.from({ length: rows }, (_, row) =>
            Array.from({ length: columns }, (_, column) => {
              const at = row * rowBytes + (part * columns + column) * chip.cellBytes;
              return older[at] !== after[at];
            }),
          );
        const best = panel.chips.reduce(
          (sum, _, part) => sum + bestCost(changesOf(part), chip, cost),
          0,
        );
        const { bytes, writes } = await display.flush();
        // Addresses that the chip has already can make it cheaper still.
        expect(bytes * cost.perByte + writes * cost.perWrite).toBeLessThanOrEqual(best + 1e-3);
        expect(best).toBeGreaterThan(0);
        before = after;
      }
    });
  });
});
