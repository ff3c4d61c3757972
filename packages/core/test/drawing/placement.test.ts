// Where shapes and sprites land, and which way their corners and edges are drawn.
import { Surface } from '@oledkit/core';
import { expect, test } from 'vitest';
import { picture } from '../../../../test/support/picture.js';
import { Settings } from '../../src/drawing/scan/settings.js';
import { drawn, invalidArgument, withPlainKernels } from '../support/surfaces.js';

const SMOOTH = { antialias: true };
const areaOf = ({ pixels }) => pixels.reduce((sum, light) => sum + light, 0) / 255;

test.each([
  ['round', 16 * Math.PI],
  ['bevel', 32],
  ['miter', 64],
])('a %s join fills its share of the outer corner', (join, area) => {
  const corner = drawn(
    8,
    8,
    (surface) => surface.path('M8 40V8H40', 0, 0, { stroke: 255, strokeWidth: 16, join }),
    SMOOTH,
  );
  expect(Math.abs(areaOf(corner) - area)).toBeLessThan(1);
});

test('an antialiased line is smoothed, unless it is level or upright', () => {
  const lightsOf = (...ends) =>
    new Set(drawn(9, 9, (surface) => surface.line(...ends), SMOOTH).pixels).size;
  expect([lightsOf(1, 1, 7, 1), lightsOf(1, 1, 1, 7)]).toEqual([2, 2]);
  expect(lightsOf(1, 1, 7, 3)).toBeGreaterThan(4);
});

test.each([
  ['SIMD', (work) => work()],
  ['plain', withPlainKernels],
])('the %s kernels turn a path as its corners would be turned', (_, using) => {
  const [cosine, sine] = [Math.cos(Math.PI / 3), Math.sin(Math.PI / 3)];
  const corners = [
    [9, 2],
    [-5, 8],
    [-3, -9],
  ];
  const turned = corners.map(([x, y]) => [x * cosine - y * sine, x * sine + y * cosine]);
  const fill = (surface, points) => surface.path(`M${points.flat()}z`, 12, 12, { fill: 255 });
  const [byHand, bySurface] = [
    (surface) => fill(surface, turned),
    (surface) => surface.rotate(60, 12, 12, () => fill(surface, corners)),
  ].map((draw) => using(() => drawn(24, 24, draw, SMOOTH).pixels));
  expect(byHand).toContain(255);
  expect(byHand.filter((light, at) => Math.abs(light - bySurface[at]) > 2)).toHaveLength(0);
});

test.each([
  [-2, -9, false],
  [-9, -2, false],
  [-2.5, -9, true],
  [12, 20, false],
  [20, 12, false],
  [12.5, 20, true],
  [-9, 20, false],
])('from %d to %d is further than 2 from a side of 10: %s', (from, to, isOff) => {
  const settings = Object.assign(new Settings(), { width: 10, height: 10 });
  expect(settings.isOffSurface(from, 5, to, 5, 2)).toBe(isOff);
  expect(settings.isOffSurface(5, from, 5, to, 2)).toBe(isOff);
});

const dot = drawn(1, 1, (surface) => surface.clear(255));

test('a sprite moves with the origin', () => {
  const moved = drawn(4, 4, (surface) => surface.translate(2, 1, () => surface.draw(dot, 1, 1)));
  expect(picture(moved)).toEqual(['....', '....', '...#', '....']);
});

test.each([
  ['x', [Number.NaN, 0]],
  ['y', [0, '1']],
  ['flipX', [0, 0, { flipX: 'yes' }]],
  ['flipY', [0, 0, { flipY: 'yes' }]],
  ['scale', [0, 0, { scale: 1.5 }]],
  ['rotation', [0, 0, { rotation: 45 }]],
  ['options', [0, 0, 2]],
])('the error for a wrong %s of a sprite names it', (name, given) => {
  expect(() => new Surface(2, 2).draw(dot, ...given)).toThrow(invalidArgument(`^${name} must be`));
});
