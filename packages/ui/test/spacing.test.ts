import { Surface } from '@oledkit/core';
import { fixed6x10 } from '@oledkit/fonts';
import { column, custom, item, menu, pages, picture, row, sparkline, text } from '@oledkit/ui';
import { describe, expect, test, vi } from 'vitest';
import { boxes, lettering, rows, started, useFakeClock } from './support/screens.js';

const blank = () => custom(() => {});

test.each([
  [15, 8, 0],
  [16, 8, 1],
  [32, 16, 1],
  [33, 4, 2],
  [33, 16, 4],
])('on %i rows with icons of %i, the marks of pages are %i high', (height, iconSize, dot) => {
  const drawn = rows(pages([blank(), blank()]), 64, height, { theme: { iconSize, margin: 0 } });
  expect(drawn.filter((line) => /[^.]/.test(line))).toHaveLength(dot);
});

test('between two texts a wide gap narrows to one space, if only that lets both be whole', () => {
  const theme = { bodyFont: fixed6x10, gap: 20, margin: 0 };
  const word = () => text('HHHH', { font: fixed6x10 });
  const startsIn = (width) =>
    lettering(row([word(), word()]), width, 16, { theme }).map(({ x }) => x);
  const [, roomy] = startsIn(128);
  expect(roomy).toBeGreaterThan(24 + 6);
  expect(startsIn(56)).toEqual([0, 24 + 6]);
});

test("in a row, a picture's padding comes off its height and is added to its width", () => {
  const wide = picture(new Surface(20, 10), { fit: 'contain', padding: [3, 2] });
  const { rest } = boxes((probe) => row([wide, probe('rest', { grow: 1 })], { gap: 0 }), 128, 20);
  // Padding is down, then across: 14 rows are left, so the picture is 28 wide.
  expect(rest[0]).toBe(28 + 2 * 2);
});

describe('a menu that moves into a column', () => {
  useFakeClock();

  test.each([
    ['keeps its cursor if one row is the same', ['X', 'B'], 1],
    ['starts afresh if none is', ['X', 'Y'], 0],
  ])('%s', async (_, after, worked) => {
    const work = vi.fn();
    const listOf = (labels, options) =>
      menu(
        labels.map((label, slot) => item.action(label, () => work(slot))),
        options,
      );
    let view = listOf(['A', 'B']);
    const { send, change } = started(() => view);
    await send('next');
    await change(() => (view = column(['Busy', listOf(after, { grow: 1 })])));
    await send('select');
    expect(work.mock.calls).toEqual([[worked]]);
  });
});

test.each([{}, { min: 2 }, { min: -30 }, { max: 9 }, { max: 90 }, { min: 0, max: 10 }])(
  'a level sparkline with %j lies in the middle',
  (options) => {
    const lines = rows(sparkline([5, 5, 5], options), 9, 9, { theme: { margin: 0 } });
    expect(lines.findIndex((line) => line.includes('#'))).toBe(4);
  },
);
