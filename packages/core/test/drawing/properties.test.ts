import { Surface } from '@oledkit/core';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { Points } from '../../src/drawing/scan/points.js';
import { near, numbers, SHAPES, style, styleWith } from '../support/shapes.js';
import {
  drawn,
  firstDifference,
  invalidArgument,
  noisySurface,
  withPlainKernels,
} from '../support/surfaces.js';

const wild = fc.oneof(
  near,
  fc.constantFrom(0, 1e9, -1e9, 1e300, -1e300, 1e-300, 2 ** 31, -(2 ** 31) - 1),
);
describe.each(Object.entries(SHAPES))('%s', (_, shape) => {
  const render = (values, style) => drawn(40, 32, (surface) => shape(surface, values, style));

  test('touches no pixel twice: xor on black equals over', () => {
    fc.assert(
      fc.property(numbers(near), style, (values, style) => {
        expect(
          firstDifference(
            render(values, { ...style, blend: 'xor' }).pixels,
            render(values, style).pixels,
          ),
        ).toBe(-1);
      }),
      { numRuns: 300 },
    );
  });

  test('is only cut by a clip, never moved', () => {
    const box = fc.array(fc.integer({ min: -2, max: 30 }), { minLength: 4, maxLength: 4 });
    fc.assert(
      fc.property(numbers(near), style, box, (values, style, box) => {
        const [clipped, whole, expected] = [1, 1, 1].map(() => noisySurface(40, 32));
        clipped.clip(...box, () => shape(clipped, values, style));
        shape(whole, values, style);
        expected.clip(...box, () => expected.draw(whole, 0, 0));
        expect(firstDifference(clipped.pixels, expected.pixels)).toBe(-1);
      }),
      { numRuns: 300 },
    );
  });

  test('is the same in plain JavaScript as in WebAssembly', () => {
    const blend = fc.constantFrom('over', 'max', 'xor');
    const cases = fc.sample(fc.tuple(numbers(near), style, blend, fc.constantFrom(1, 1, 0.6)), 60);
    const renderAll = () =>
      cases.map(([values, style, blend, opacity], at) => {
        const surface = noisySurface(39 + (at % 2), 32, 1, at % 3 === 0);
        shape(surface, values, { ...style, blend, opacity });
        return surface.pixels;
      });
    const [simd, plain] = [renderAll(), withPlainKernels(renderAll)].map((all) =>
      Buffer.concat(all),
    );
    expect(firstDifference(simd, plain)).toBe(-1);
  });

  // Work in proportion to these numbers would never end.
  test('takes huge, tiny and degenerate numbers, and stays in its clip', () => {
    const lengths = fc.constantFrom(0, 1e-9, 1, 3, 1e9, 1e300);
    fc.assert(
      fc.property(numbers(wild), styleWith(lengths), (values, style) => {
        const surface = new Surface(40, 32);
        surface.clip(4, 4, 30, 20, () => shape(surface, values, style));
        surface.rect(4, 4, 30, 20, { fill: 0 });
        expect(surface.pixels.some(Boolean)).toBe(false);
      }),
      { numRuns: 300 },
    );
  });

  test.each([Number.NaN, Infinity, null])('refuses %s', (bad) => {
    for (const place of [0, 1, 2]) {
      const values = [1, 2, 3, 4, 5, 6, 7, 8].with(place, bad);
      expect(() => render(values)).toThrow(invalidArgument(/number/));
    }
  });
});

test('shapes a billion pixels large land where they should', () => {
  for (const antialias of [false, true]) {
    const rows = (draw) => {
      const { pixels } = drawn(8, 8, draw, { antialias });
      return [0, 1, 2, 3, 4, 5, 6, 7].map((y) => Math.round(pixels[8 * y + 3] / 255)).join('');
    };
    expect(rows((surface) => surface.line(-1e9, -1e9, 1e9, 1e9))).toBe('00010000');
    expect(rows((surface) => surface.circle(3, 1e9 + 2, 1e9))).toBe('00100000');
    expect(rows((surface) => surface.circle(3, 1e9 + 2, 1e9, { fill: 255 }))).toBe('00111111');
    expect(rows((surface) => surface.line(3, -1e9, 3, 1e9, { dash: [2, 2], strokeWidth: 3 }))).toBe(
      '11001100',
    );
  }
});

test('a curve of a billion pixels is cut into few more pieces than a small one', () => {
  const pieces = (radius) => {
    const surface = new Surface(128, 64, { antialias: true });
    const add = vi.spyOn(Points.prototype, 'add');
    withPlainKernels(() => surface.ellipse(64, radius + 2, radius + 1, radius, { fill: 255 }));
    const count = add.mock.calls.length;
    add.mockRestore();
    return count;
  };
  expect(pieces(1e9)).toBeLessThan(2 * pieces(30));
});

test('a sweep past 360 degrees is a circle, and none is nothing', () => {
  const circle = drawn(21, 21, (surface) => surface.circle(10, 10, 9));
  expect(drawn(21, 21, (surface) => surface.arc(10, 10, 9, 30, 1e6)).pixels).toEqual(circle.pixels);
  expect(drawn(21, 21, (surface) => surface.arc(10, 10, 9, 30, 30)).pixels).not.toContain(255);
});

test('a radius larger than its box is held to it, and repeated points change nothing', () => {
  const same = (one, other) =>
    expect(drawn(21, 21, one).pixels).toEqual(drawn(21, 21, other).pixels);
  same(
    (surface) => surface.rect(0, 0, 21, 21, { radius: 99 }),
    (surface) => surface.circle(10, 10, 10),
  );
  const points = [
    [2, 2],
    [18, 4],
    [5, 17],
  ];
  same(
    (surface) =>
      surface.polyline(
        points.flatMap((point) => [point, point]),
        { strokeWidth: 4 },
      ),
    (surface) => surface.polyline(points, { strokeWidth: 4 }),
  );
});
