import { Surface } from '@oledkit/core';
import { expect, test } from 'vitest';
import { terminalPicture } from '../src/output/terminal-picture.js';
import { formatTable } from '../src/support/table.js';

const terminal = (columns, depth) => ({ isTTY: true, columns, getColorDepth: () => depth });
const cell = (top, bottom) => `\x1b[38;${top};48;${bottom}m▀`;
const RESET = '\x1b[0m';

/** Rows of CSS colours or lights, each a square of `side` pixels. */
function glassOf(rows, side, color) {
  const glass = new Surface(rows[0].length * side, rows.length * side, { color });
  for (const [y, row] of rows.entries()) {
    for (const [x, fill] of row.entries()) glass.rect(x * side, y * side, side, side, { fill });
  }
  return glass;
}

test('a colour picture is shrunk plane by plane, to the mean light', () => {
  const glass = glassOf(
    [
      ['red', 'lime'],
      ['blue', 'yellow'],
      ['aqua', 'black'],
    ],
    2,
    true,
  );
  glass.rect(3, 4, 1, 2, { fill: 'fuchsia' });
  expect(terminalPicture(glass, undefined, terminal(2, 24))).toEqual([
    cell('2;255;0;0', '2;0;0;255') + cell('2;0;255;0', '2;255;255;0') + RESET,
    cell('2;0;255;255', '2;0;0;0') + cell('2;188;0;188', '2;0;0;0') + RESET,
  ]);
});

test('with 256 colours, grays take the ramp and the rest the cube', () => {
  const glass = glassOf(
    [
      ['#5f87d7', 'white'],
      ['#808080', 'black'],
    ],
    1,
    true,
  );
  expect(terminalPicture(glass, undefined, terminal(2, 8))).toEqual([
    cell('5;68', '5;244') + cell('5;255', '5;16') + RESET,
  ]);
});

test('glass has its own colour and its band, and a code is not repeated', () => {
  const look = { color: '#0080ff', band: { y: 1, height: 1, color: '#ffc000' } };
  expect(
    terminalPicture(
      glassOf(
        [
          [255, 255],
          [255, 255],
          [255, 0],
        ],
        1,
        false,
      ),
      look,
      terminal(2, 24),
    ),
  ).toEqual([
    `${cell('2;0;128;255', '2;255;192;0')}▀${RESET}`,
    cell('2;0;128;255', '2;0;0;0') + cell('2;0;0;0', '2;0;0;0') + RESET,
  ]);
});

test('each braille dot has its place', () => {
  const dots = Array.from({ length: 8 }, (_, index) => {
    const glass = new Surface(2, 4);
    glass.pixels[index] = 255;
    return terminalPicture(glass, undefined, terminal(1, 1));
  });
  expect(dots.join('')).toBe('⠁⠈⠂⠐⠄⠠⡀⢀');
});

test('a table sets words left and numbers right, with no spaces at the end of a line', () => {
  const rows = [
    ['Name', 'Time', 'Bus', 'Note'],
    ['a', '1,200.5 µs', '1', 'slow'],
    ['longer', '7%', 'i2c:1', ''],
    ['b', '', '2', 'x'],
  ];
  expect(formatTable(rows).split('\n')).toEqual([
    'Name          Time  Bus    Note',
    'a       1,200.5 µs  1      slow',
    'longer          7%  i2c:1',
    'b                   2      x',
    '',
  ]);
});
