import { column, custom, divider, grid, icon, qr, row, spacer, stack, text } from '@oledkit/ui';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { share } from '../src/layout/share.js';
import { boxes, drawn, lettering, rows } from './support/screens.js';

const solid = (options) =>
  custom((surface, _, { theme }) => surface.clear(theme.foreground), options);

test('fixed children keep their size, and the rest share the room by weight', () => {
  const build = (probe) =>
    row([probe('a', { width: 10 }), probe('b'), probe('c', { grow: 2 })], { gap: 2 });
  expect(boxes(build, 104, 20)).toEqual({
    a: [0, 0, 10, 20],
    b: [12, 0, 30, 20],
    c: [44, 0, 60, 20],
  });
});

test('grow: 0 stops a view growing', () => {
  const build = (probe) => column([probe('a', { grow: 0 }), probe('b')], { gap: 0 });
  expect(boxes(build, 9, 40)).toEqual({ a: [0, 0, 9, 8], b: [0, 8, 9, 32] });
});

test.each([
  ['start', [0, 12]],
  ['center', [14, 26]],
  ['end', [28, 40]],
  ['between', [0, 40]],
])('justify %s', (justify, tops) => {
  const build = (probe) =>
    column([probe('a', { height: 10 }), probe('b', { height: 10 })], { justify });
  expect(Object.values(boxes(build, 20, 50)).map((box) => box[1])).toEqual(tops);
});

test.each([
  ['start', 0],
  ['center', 5],
  ['end', 10],
])('align %s', (align, left) => {
  expect(boxes((probe) => column([probe('a', { width: 10 })], { align }), 20, 9).a).toEqual([
    left,
    0,
    10,
    9,
  ]);
});

test('text of two sizes can share a baseline', () => {
  const view = row([text('H', { size: 'large' }), text('H', { size: 'small' })], {
    align: 'baseline',
  });
  expect(
    rows(view)
      .findLast((line) => line.includes('#'))
      .match(/#+/g),
  ).toHaveLength(4);
});

test('a row centres text of two sizes, but lines of one font share a baseline', () => {
  const heightOf = (...children) => lettering(row(children), 128, 41).map(({ y }) => y);
  const [large, small] = [text('H', { size: 'large' }), text('H', { size: 'small' })];
  expect(heightOf(large, small)).toEqual([...heightOf(large), ...heightOf(small)]);
  // An accent makes a line taller, so alone it lies lower. The icon has no baseline to share.
  const [accented] = heightOf(text('Ĥ', { size: 'large' }));
  expect(heightOf(large)).not.toEqual([accented]);
  expect(heightOf(icon('cpu'), large, text('Ĥ', { size: 'large' }))).toEqual([accented, accented]);
});

test('a spacer pushes apart, and children that are nothing take no room', () => {
  const build = (probe) =>
    row([false, null, probe('a', { width: 5 }), spacer(), '', probe('b', { width: 5 })]);
  expect(boxes(build, 50, 8)).toEqual({ a: [0, 0, 5, 8], b: [45, 0, 5, 8] });
});

test('padding, a border, inversion and a divider; each child is clipped to its box', () => {
  const view = row(
    [
      solid({ border: true, padding: 1, width: 6 }),
      divider(),
      solid({ invert: true, padding: [1, 2], width: 6 }),
    ],
    { gap: 1 },
  );
  expect(rows(view, 15, 5, { theme: { radius: 0 } })).toEqual([
    '######.#.######',
    '#....#...##..##',
    '#.##.#.#.##..##',
    '#....#...##..##',
    '######.#.######',
  ]);
});

test('as room runs out, gaps narrow, then optional children go, then the last ones', () => {
  const build = (probe) =>
    column(
      [
        probe('a', { height: 10 }),
        probe('b', { height: 10, optional: true }),
        probe('c', { height: 10 }),
      ],
      { gap: 4 },
    );
  const tops = (height) =>
    Object.entries(boxes(build, 9, height)).map(([name, box]) => name + box[1]);
  expect([38, 34, 32, 31, 20].map(tops)).toEqual([
    ['a0', 'b14', 'c28'],
    ['a0', 'b12', 'c24'],
    ['a0', 'b11', 'c22'],
    ['a0', 'c14'],
    ['a0'],
  ]);
  expect(boxes(build, 9, 4)).toEqual({ a: [0, 0, 9, 4] });
});

test('in a crowded row the long text gives way, and the short one stays whole', () => {
  const right = (view) => rows(view, 64, 12).map((line) => line.slice(47));
  expect(right(row([text('A very long name indeed', { grow: 1 }), '42%']))).toEqual(
    right(row([spacer(), '42%'])),
  );
});

test('a square view beside text is as wide as the row is high', () => {
  expect(
    boxes((probe) => row([icon('sun', { size: 'fit' }), probe('a')], { gap: 0 }), 128, 32).a[0],
  ).toBe(32);
  expect(boxes((probe) => row([qr('a'), probe('a')], { gap: 0 }), 128, 25).a[0]).toBe(25);
});

test('several square views leave room for the rest', () => {
  const sun = icon('sun', { size: 'fit' });
  expect(boxes((probe) => row([sun, sun, probe('a')], { gap: 0 }), 120, 64).a[0]).toBe(80);
  expect(
    boxes((probe) => row([sun, sun, probe('a', { width: 4 })], { gap: 0 }), 120, 64).a[0],
  ).toBe(116);
});

test('a stack gives each child its box, or the middle of it', () => {
  const build = (probe) => stack([probe('a'), probe('b', { width: 4, height: 2 })]);
  expect(boxes(build, 10, 10)).toEqual({ a: [0, 0, 10, 10], b: [3, 4, 4, 2] });
});

test('a grid picks its columns by the shape of its box, unless it is told', () => {
  const columnsIn = (width, height, options) => {
    const found = boxes(
      (probe) =>
        grid(
          [...'abcd'].map((name) => probe(name)),
          options,
        ),
      width,
      height,
    );
    return new Set(Object.values(found).map(([x]) => x)).size;
  };
  expect([
    columnsIn(20, 100),
    columnsIn(60, 60),
    columnsIn(100, 20),
    columnsIn(100, 20, { columns: 3 }),
  ]).toEqual([1, 2, 4, 3]);
});

test('deep nesting takes no exponential time', () => {
  let view = text('Some words that have to wrap');
  for (let depth = 0; depth < 60; depth++) view = (depth % 2 ? row : column)([view]);
  expect(drawn(view, 64, 48).pixels).toContain(255);
});

test('shares are whole pixels, never overflow, and leave nothing over if a child grows', () => {
  const claim = fc
    .tuple(fc.nat(40), fc.nat(40), fc.constantFrom(0, 0, 0.3, 1, 2), fc.boolean())
    .map(([least, more, grow, isOptional]) => ({
      least,
      natural: least + more,
      grow,
      isOptional,
      length: 0,
    }));
  fc.assert(
    fc.property(
      fc.array(claim, { minLength: 1 }),
      fc.integer({ min: 1, max: 300 }),
      (claims, room) => {
        const { shown, gap, spare } = share([...claims], room, 4, 1);
        const lengths = shown.map(({ length }) => length);
        expect(
          lengths.every(
            (length, at) => Number.isInteger(length) && length >= Math.min(room, shown[at].least),
          ),
        ).toBe(true);
        expect(spare).toBeGreaterThanOrEqual(0);
        expect(lengths.reduce((sum, length) => sum + length + gap, spare - gap)).toBe(room);
        if (
          shown.some(({ grow }) => grow) &&
          shown.every(({ length, natural }) => length >= natural)
        )
          expect(spare).toBe(0);
      },
    ),
    { numRuns: 150 },
  );
});
