// The defaults and limits that docs/drawing.md states.
import { Surface } from '@oledkit/core';
import { expect, test, vi } from 'vitest';
import { picture } from '../../../../test/support/picture.js';
import { drawn } from '../support/surfaces.js';

const parsing = vi.hoisted(() => ({ count: 0 }));
vi.mock('../../src/drawing/path.js', async (original) => {
  const { Path } = await original();
  class CountedPath extends Path {
    constructor(data) {
      super(data);
      parsing.count++;
    }
  }
  return { ...(await original()), Path: CountedPath };
});

const shown = (draw, options) => picture(drawn(24, 24, draw, options));

test('a surface has at most 32,768 pixels a side, and 100 million in all', () => {
  for (const size of [
    [32_768, 1],
    [1, 32_768],
    [10_000, 10_000],
  ])
    expect(new Surface(...size).width).toBe(size[0]);
  for (const size of [
    [32_769, 1],
    [1, 32_769],
    [10_001, 10_000],
  ])
    expect(() => new Surface(...size)).toThrow(expect.objectContaining({ code: 'TOO_LARGE' }));
});

test('off any side of the surface, getPixel reads 0', () => {
  const surface = drawn(2, 2, (lit) => lit.clear(255), { color: true });
  const places = [
    [1, 1],
    [2, 0],
    [-1, 1],
    [0, 2],
    [0, -1],
  ];
  expect(places.map((place) => surface.getPixel(...place))).toEqual([255, 0, 0, 0, 0]);
});

test.each([
  [3.9, 'miter'],
  [4.1, 'bevel'],
])('a miter %s stroke widths long is drawn as a %s', (length, join) => {
  const half = 12 * Math.tan(Math.asin(1 / length));
  const corner = (style) =>
    shown((surface) =>
      surface.path(`M0 ${-half}L12 0L0 ${half}`, 0, 12, { strokeWidth: 4, ...style }),
    );
  expect(corner({ miterLimit: 9 })).not.toEqual(corner({ join: 'bevel' }));
  expect(corner()).toEqual(corner({ join, miterLimit: 9 }));
});

test.each([1, 3])(
  'dashes of a stroke %i wide: offset, odd in count, and too fine',
  (strokeWidth) => {
    const dashed = (style) =>
      shown((surface) => surface.line(0, 1, 23, 1, { strokeWidth, ...style }))[1].slice(0, 12);
    expect(dashed({ dash: [3, 2], dashOffset: 1 })).toBe('##..###..###');
    expect(dashed({ dash: [3, 2], dashOffset: -1 })).toBe('.###..###..#');
    expect(dashed({ dash: [1, 2, 3] })).toBe('#..###.##...');
    expect(dashed({ dash: [0.01, 0.2] })).toBe('############');
  },
);

test.each([
  ['rect', [2, 2, 19, 19]],
  ['circle', [11, 11, 9]],
  ['ellipse', [11, 11, 9, 6]],
  ['arc', [11, 11, 9, 20, 300]],
])('a wider stroke makes no %s larger', (shape, numbers) => {
  for (const antialias of [false, true]) {
    const inside = shape === 'arc' ? ['circle', numbers.slice(0, 3)] : [shape, numbers];
    const whole = drawn(24, 24, (it) => it[inside[0]](...inside[1], { fill: 255, antialias }));
    for (const strokeWidth of [2, 5, 99]) {
      const { pixels } = drawn(24, 24, (it) => it[shape](...numbers, { strokeWidth, antialias }));
      expect(pixels.findIndex((light, at) => light > whole.pixels[at] + 32)).toBe(-1);
    }
  }
});

test.each([
  [1023, 1022],
  [1024, 1023],
  [2047, 1500],
  [3001, 7],
])('a crisp line to %i, %i lights the nearest pixel in each column', (across, down) => {
  const surface = drawn(across + 1, down + 1, (it) => it.line(0, 0, across, down));
  const columns = Array.from({ length: across + 1 }, (_, x) => x);
  expect(columns.filter((x) => !surface.getPixel(x, Math.round((x * down) / across)))).toEqual([]);
});

test('recent path data stays parsed, but neither all of it nor the very long', () => {
  const surface = new Surface(1, 1);
  const isParsed = (data) => {
    const before = parsing.count;
    surface.path(data);
    return parsing.count > before;
  };
  const long = `M0 0${'h1'.repeat(3000)}`;
  expect(['M0 0', 'M0 0', long, long].map(isParsed)).toEqual([true, false, true, true]);
  for (let x = 1; x < 100; x++) isParsed(`M${x} 0`);
  expect(['M80 0', 'M0 0'].map(isParsed)).toEqual([false, true]);
});
