import { Surface } from '@oledkit/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { picture } from '../../../../test/support/picture.js';
import { cornerFont, near, numbers, SHAPES, style } from '../support/shapes.js';
import {
  drawn,
  firstDifference,
  invalidArgument,
  noisySurface,
  withPlainKernels,
} from '../support/surfaces.js';

const font = cornerFont(136);
const sprite = Object.assign(noisySurface(9, 6, 2, true), { alpha: noisySurface(9, 6, 3) });
const regionOf = ([x, y, width, height]) => ({ x, y, width, height });

const CALLS = {
  ...SHAPES,
  text: (surface, [x, y, turns], { blend, stroke: outline, opacity }) =>
    surface.text('LL\nL', x, y, {
      font,
      blend,
      outline,
      opacity,
      rotation: 90 * (Math.round(turns) % 4),
    }),
  draw: (surface, [x, y, flip], { blend }) =>
    surface.draw(sprite, x, y, { blend, flipX: flip > 20 }),
  setPixel: (surface, [x, y]) => surface.setPixel(x, y, surface.getPixel(y, x) | 2),
  invert: (surface, values) => surface.invert(regionOf(values)),
  scroll: (surface, values) =>
    surface.scroll(3, -2, { region: regionOf(values), wrap: values[4] > 20 }),
  clip: (surface, values) => surface.clip(...values.slice(0, 4), () => surface.clear(9)),
};

/** For each angle, the point about which it takes a picture of 40 by 32 just onto its turned self. */
const PIVOTS = { 90: [16, 16], 180: [20, 16], 270: [20, 20] };

function turned(surface, rotation) {
  const [width, height] = rotation === 180 ? [40, 32] : [32, 40];
  return drawn(width, height, (it) => it.draw(surface, 0, 0, { rotation }), {
    color: surface.color,
  });
}

describe.each(Object.entries(CALLS))('%s', (_, call) => {
  const look = fc
    .tuple(style, fc.constantFrom('over', 'over', 'xor'), fc.constantFrom(1, 1, 0.5))
    .map(([style, blend, opacity]) => ({ ...style, blend, opacity }));

  test('has just its upright pixels after a quarter turn', () => {
    const cases = fc.sample(
      fc.tuple(numbers(near), look, fc.constantFrom(90, 180, 270), fc.boolean()),
      30,
    );
    const check = ([values, look, degrees, color]) => {
      const upright = noisySurface(40, 32, 1, color);
      const surface = turned(upright, degrees);
      surface.rotate(degrees - 360, ...PIVOTS[degrees], () => call(surface, values, look));
      call(upright, values, look);
      expect(firstDifference(surface.pixels, turned(upright, degrees).pixels)).toBe(-1);
    };
    cases.slice(8).forEach(check);
    withPlainKernels(() => cases.slice(0, 8).forEach(check));
  });

  test('stays in an outer clip at any angle, whatever its numbers', () => {
    const wild = fc.oneof(near, near, fc.constantFrom(1e9, -1e300));
    fc.assert(
      fc.property(numbers(wild), look, wild, wild, (values, look, degrees, x) => {
        const surface = new Surface(40, 32);
        surface.clip(4, 4, 30, 20, () =>
          surface.rotate(9 * degrees, x, 9, () => call(surface, values, look)),
        );
        surface.rect(4, 4, 30, 20, { fill: 0 });
        expect(surface.pixels.some(Boolean)).toBe(false);
      }),
      { numRuns: 20 },
    );
  });
});

test.each(Object.entries(SHAPES))(
  'a turned %s touches no pixel twice, and a clip only cuts it',
  (_, shape) => {
    fc.assert(
      fc.property(numbers(near), style, near, (values, style, degrees) => {
        const draw = (surface, blend) =>
          surface.rotate(7 * degrees, 20, 16, () => shape(surface, values, { ...style, blend }));
        const whole = drawn(40, 32, (surface) => draw(surface, 'over'));
        whole.clip(5, 3, 20, 20, () => draw(whole, 'xor'));
        const inside = drawn(20, 20, (surface) => surface.draw(whole, -5, -3));
        expect(inside.pixels.some(Boolean)).toBe(false);
      }),
      { numRuns: 30 },
    );
  },
);

test.each(Object.entries(SHAPES))(
  'a crisp %s lands where a turn of any angle takes it',
  (_, shape) => {
    /** The centres of the lit pixels, seen from the pivot. */
    const litAt = (degrees, style) => {
      const { pixels } = drawn(128, 128, (it) =>
        it.translate(64, 64, () =>
          it.rotate(degrees, 0, 0, () => shape(it, [9, 3, 12, 8, 16, 14, 6, 12], style)),
        ),
      );
      const lit = [...pixels.keys()].filter((at) => pixels[at] > 0);
      return lit.map((at) => [(at % 128) - 63.5, Math.floor(at / 128) - 63.5]);
    };
    const strays = (places, others) =>
      places.filter(([x, y]) => !others.some(([u, v]) => Math.hypot(x - u, y - v) < 2));
    for (const style of [{ fill: 255 }, { stroke: 255 }, { strokeWidth: 3 }]) {
      const expected = litAt(0, style).map(([x, y]) => [
        (-x - y) * Math.SQRT1_2,
        (x - y) * Math.SQRT1_2,
      ]);
      const lit = litAt(135, style);
      expect(lit).not.toEqual([]);
      expect([strays(lit, expected), strays(expected, lit)]).toEqual([[], []]);
    }
  },
);

test('a turn is clockwise, gives what its function gives, and ends even when that throws', () => {
  const surface = new Surface(5, 5);
  expect(surface.rotate(90, 2.5, 2.5, () => surface.line(2, 2, 4, 2) ?? 'done')).toBe('done');
  const fails = () => surface.rotate(45, 2.5, 2.5, () => surface.setPixel(2, -1) ?? surface.line());
  expect(fails).toThrow();
  surface.setPixel(0, 0);
  expect(picture(surface)).toEqual(['#...#', '.....', '..#..', '..#..', '..#..']);
});

test('turns nest with each other and with translations', () => {
  const draw = (surface) => surface.text('LL', 1, -4, { font });
  const [nested, single] = [new Surface(16, 16), new Surface(16, 16)];
  nested.translate(8, 8, () =>
    nested.rotate(33.3, 0, 0, () =>
      nested.rotate(56.7, 0, 0, () => nested.translate(-2, 0, () => draw(nested))),
    ),
  );
  single.rotate(90, 8, 8, () => single.translate(6, 8, () => draw(single)));
  expect(picture(nested)).toEqual(picture(single));
  expect(nested.getPixel(11, 7)).toBe(255);
});

test('a clip within a turn is the upright box that bounds it', () => {
  const surface = new Surface(8, 8);
  surface.rotate(45, 4, 1, () => surface.clip(4, 1, 4, 2, () => surface.clear(255)));
  expect(picture(surface)).toEqual([
    '........',
    ...Array(5).fill('..#####.'),
    '........',
    '........',
  ]);
});

test('a thin crisp frame stays a chain of single pixels, with its fill inside', () => {
  const draw = (it) =>
    it.rotate(45, 4.5, 4.5, () => it.rect(1, 1, 7, 7, { stroke: 255, fill: 17 }));
  expect(picture(drawn(9, 9, draw))).toEqual([
    '....#....',
    '...#1#...',
    '..#111#..',
    '.#11111#.',
    '#1111111#',
    '.#11111#.',
    '..#111#..',
    '...#1#...',
    '....#....',
  ]);
});

test('crisp circles and arcs keep their pixels about their own centre', () => {
  const draw = (surface, lead) => {
    surface.circle(10, 10, 9);
    surface.arc(10, 10, 6, lead, lead + 100, { strokeWidth: 3, cap: 'round' });
  };
  const surface = drawn(21, 21, (it) => it.rotate(37, 10.5, 10.5, () => draw(it, 0)));
  expect(picture(surface)).toEqual(picture(drawn(21, 21, (it) => draw(it, 37))));
});

test('turned text is crisp or smooth as asked, and keeps its light', () => {
  const lightsOf = (antialias) =>
    drawn(24, 24, (it) =>
      it.rotate(30, 4, 4, () => it.text('LL', 4, 4, { font: cornerFont(), scale: 2, antialias })),
    ).pixels;
  expect(new Set(lightsOf(false))).toEqual(new Set([0, 255]));
  expect(new Set(lightsOf(true)).size).toBeGreaterThan(9);
  expect(lightsOf(true).reduce((sum, light) => sum + light) / 255).toBeCloseTo(44, 0);
});

test.each([
  [[Number.NaN, 0, 0, () => {}], /degrees/],
  [[0, '1', 0, () => {}], /x must/],
  [[0, 0, Infinity, () => {}], /y must/],
  [[0, 0, 0], /function/],
])('rotate refuses case %#', (call, message) => {
  expect(() => new Surface(1, 1).rotate(...call)).toThrow(invalidArgument(message));
});
