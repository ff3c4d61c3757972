import fc from 'fast-check';
import { expect, test } from 'vitest';
import { RamRing } from '../../../src/frame/plan/ring.js';
import { createWorkspace, MemoryMap } from '../../../src/frame/workspace.js';
import { noise } from '../../support/surfaces.js';

/** The length of a line, in pixels. */
const ACROSS = 3;
const COSTS = { perByte: 1, perWindow: [2, 6, 6, 10] };

/** For each layout: the shape of so many lines, and how to read one pixel of one of them. */
const LAYOUTS = {
  rows: {
    shapeOf: (lines) => ({ columns: ACROSS, rows: lines }),
    read: (bytes, line, index) => bytes[line * ACROSS + index],
  },
  bits: {
    shapeOf: (lines) => ({ columns: ACROSS, rows: Math.ceil(lines / 8) }),
    read: (bytes, line, index) => (bytes[(line >> 3) * ACROSS + index] >> (line & 7)) & 1,
  },
  columns: {
    shapeOf: (lines) => ({ columns: lines, rows: ACROSS }),
    read: (bytes, line, index, lines) => bytes[index * lines + line],
  },
};

test.each(Object.entries(LAYOUTS))(
  'a picture in %s goes round the ring by its offset, and hidden lines keep what they hold',
  (layout, { shapeOf, read }) => {
    const linesOf = (bytes, lines) =>
      Array.from({ length: lines }, (_, line) =>
        [0, 1, 2].map((index) => read(bytes, line, index, lines)),
      );
    const property = fc.property(
      fc.integer({ min: 1, max: 40 }),
      fc.nat(20),
      fc.nat(60),
      (shown, hidden, steps) => {
        const size = shown + hidden;
        const offset = steps % size;
        const map = new MemoryMap();
        const current = map.reserve(shown * ACROSS);
        const picture = {
          ...shapeOf(shown),
          firstColumn: 0,
          columnBytes: 1,
          current,
          previous: current,
        };
        const ring = new RamRing(map, picture, { layout, size, shown }, 'window', COSTS);
        const workspace = createWorkspace(map.size);
        workspace.bytes.set(noise(map.size, steps));
        const held = () => linesOf(workspace.bytes.subarray(ring.held), size);
        const expected = held();
        for (const [line, pixels] of linesOf(workspace.bytes.subarray(current), shown).entries()) {
          expected[(line + offset) % size] = pixels;
        }
        ring.commit(workspace, offset);
        expect(held()).toEqual(expected);
      },
    );
    fc.assert(property, { numRuns: 50 });
  },
);
