import { diffFrames, dither, encode, fromImageData, getKernels } from '@oledkit/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  anySurface,
  FORMATS,
  firstDifference,
  METHODS,
  noise,
  noisySurface,
  withPlainKernels,
} from '../support/surfaces.js';

function expectTwins(work) {
  expect(firstDifference(work(), withPlainKernels(work))).toBe(-1);
}
const order = fc.constantFrom('high-first', 'low-first');

test('SIMD is the default', () => {
  expect(getKernels()).toBe('simd');
});

test.each(FORMATS)('the twins pack %s alike', (format) => {
  const levels = fc.constantFrom(2, undefined);
  fc.assert(
    fc.property(
      anySurface,
      fc.constantFrom(...METHODS),
      order,
      levels,
      (surface, method, order, levels) =>
        expectTwins(() => encode(surface, { format, dither: method, order, levels })),
    ),
  );
});

test.each(METHODS)('the twins dither with %s alike, at any size', (method) => {
  for (const size of [
    [1, 1],
    [3, 40],
    [16, 9],
    [17, 13],
    [127, 65],
    [1283, 419],
  ]) {
    const surface = noisySurface(...size);
    for (const levels of [2, 16]) expectTwins(() => dither(surface, { levels, method }).pixels);
  }
});

test('the twins turn RGBA to light alike', () => {
  const options = fc.record({
    gamma: fc.constantFrom('srgb', 1, 2.2),
    background: fc.nat(255),
    invert: fc.boolean(),
    alphaAsLight: fc.boolean(),
  });
  fc.assert(
    fc.property(anySurface, fc.boolean(), options, ({ width, height, pixels }, opaque, options) => {
      const data = noise(4 * width * height, pixels[0]);
      for (let alpha = 3; opaque && alpha < data.length; alpha += 4) data[alpha] = 255;
      expectTwins(() => fromImageData({ width, height, data }, options).pixels);
    }),
  );
});

test('the twins find the same changes', () => {
  fc.assert(
    fc.property(
      anySurface,
      fc.constantFrom(...FORMATS),
      fc.array(fc.nat()),
      (surface, format, places) => {
        const before = encode(surface, { format });
        const after = before.slice();
        for (const place of places) after[place % after.length] ^= 1;
        const { width, height } = surface;
        const diff = () => diffFrames(before, after, { format, width, height, regionCost: 0 });
        expect(diff()).toEqual(withPlainKernels(diff));
      },
    ),
  );
});
