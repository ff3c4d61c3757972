import { dither, fromImageData, lightToSrgb, srgbToLight } from '@oledkit/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { picture } from '../../../../test/support/picture.js';
import {
  anySurface,
  drawn,
  firstDifference,
  invalidArgument,
  METHODS,
} from '../support/surfaces.js';

const flat = (width, height, light) => drawn(width, height, (surface) => surface.clear(light));
const mean = ({ pixels }) => pixels.reduce((sum, light) => sum + light, 0) / pixels.length;

describe.each([2, 4, 16])('to %i levels', (levels) => {
  test.each(['bayer', 'blue-noise', 'floyd-steinberg', 'sierra'])(
    '%s keeps every flat mean within 3',
    (method) => {
      for (let light = 0; light < 256; light++) {
        const result = dither(flat(128, 64, light), { levels, method });
        expect(Math.abs(mean(result) - light), `light ${light}`).toBeLessThanOrEqual(3);
      }
    },
  );

  test.each(METHODS)('%s gives exact levels, and leaves those unchanged', (method) => {
    fc.assert(
      fc.property(anySurface, (surface) => {
        const exact = dither(surface, { levels, method });
        expect(exact.pixels.every((light) => light % (255 / (levels - 1)) === 0)).toBe(true);
        const other = dither(surface, { levels, method: 'none' });
        expect(firstDifference(dither(other, { levels, method }).pixels, other.pixels)).toBe(-1);
      }),
      { numRuns: 20 },
    );
  });
});

test('none takes the nearest level', () => {
  const ramp = drawn(256, 1, ({ pixels }) => pixels.set([...pixels.keys()]));
  for (const step of [255, 17]) {
    const nearest = ramp.pixels.map((light) => Math.round(light / step) * step);
    expect(dither(ramp, { levels: 255 / step + 1, method: 'none' }).pixels).toEqual(nearest);
  }
});

test('Bayer gives a checkerboard at half light, and a grid at a quarter', () => {
  const shown = (light) => picture(dither(flat(4, 2, light), { levels: 2, method: 'bayer' }));
  expect(shown(128)).toEqual(['#.#.', '.#.#']);
  expect(shown(64)).toEqual(['#.#.', '....']);
});

// As published: offsets across and down, and the share.
const SHARES = {
  'floyd-steinberg': [
    [1, 0, 7],
    [-1, 1, 3],
    [0, 1, 5],
    [1, 1, 1],
  ].map(([x, y, share]) => [x, y, share / 16]),
  atkinson: [
    [1, 0],
    [2, 0],
    [-1, 1],
    [0, 1],
    [1, 1],
    [0, 2],
  ].map(([x, y]) => [x, y, 1 / 8]),
  sierra: [
    [0, 0, 0, 5, 3],
    [2, 4, 5, 4, 2],
    [0, 2, 3, 2, 0],
  ].flatMap((row, y) => row.map((share, x) => [x - 2, y, share / 32])),
};

test.each(Object.keys(SHARES))('%s spreads errors as published', (method) => {
  fc.assert(
    fc.property(anySurface, (surface) => {
      const { width, height } = surface;
      const values = Float64Array.from(surface.pixels);
      const expected = surface.pixels.map((_, index) => {
        const value = Math.floor(values[index] + 0.5);
        const shown = value > 127 ? 255 : 0;
        for (const [across, down, share] of SHARES[method]) {
          const x = (index % width) + across;
          const y = Math.floor(index / width) + down;
          if (x >= 0 && x < width && y < height) values[y * width + x] += (value - shown) * share;
        }
        return shown;
      });
      expect(firstDifference(dither(surface, { levels: 2, method }).pixels, expected)).toBe(-1);
    }),
    { numRuns: 20 },
  );
});

test('blue noise keeps sparse dots apart, as random dots would not be', () => {
  const { pixels } = dither(flat(128, 64, 20), { levels: 2, method: 'blue-noise' });
  const touching = pixels.filter((light, at) => light && (pixels[at + 1] || pixels[at + 128]));
  expect(touching).toHaveLength(0);
});

test('the source is left as it was, and bad options are named', () => {
  const source = flat(8, 8, 100);
  expect(dither(source, { levels: 2 })).not.toBe(source);
  expect(mean(source)).toBe(100);
  expect(() => dither(source, { levels: 1 })).toThrow(invalidArgument(/levels .* 2 to 256/));
  expect(() => dither(source, { levels: 2, method: 'fs' })).toThrow(invalidArgument(/"sierra"/));
});

describe('light', () => {
  const lightOf = (rgba, options) =>
    fromImageData({ width: 1, height: 1, data: Uint8Array.from(rgba) }, options).pixels[0];

  test('the 16 levels survive a trip through sRGB', () => {
    expect(lightToSrgb(128)).toBe(188);
    for (let light = 0; light <= 255; light += 17)
      expect(srgbToLight(lightToSrgb(light))).toBe(light);
  });

  test('gray decodes as srgbToLight does, or as it is with gamma 1', () => {
    for (let value = 0; value < 256; value++) {
      expect(lightOf([value, value, value, 255])).toBe(srgbToLight(value));
      expect(lightOf([value, value, value, 255], { gamma: 1 })).toBe(value);
    }
  });

  test('colours weigh by luminance, and alpha mixes in light', () => {
    expect(
      [
        [255, 0, 0, 255],
        [0, 255, 0, 255],
        [0, 0, 255, 255],
      ].map((rgba) => lightOf(rgba)),
    ).toEqual([54, 182, 18]);
    expect(lightOf([255, 255, 255, 51], { background: 100 })).toBe(131);
    expect(lightOf([0, 0, 0, 0], { invert: true, background: 9 })).toBe(9);
    expect(lightOf([0, 0, 0, 200], { alphaAsLight: true })).toBe(200);
  });

  test('data of the wrong length is refused', () => {
    expect(() => lightOf([1, 2, 3])).toThrow(invalidArgument(/4 bytes of RGBA, not 3/));
  });
});
