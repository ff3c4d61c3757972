import {
  decode,
  diffFrames,
  dither,
  encode,
  fromImageData,
  Surface,
  srgbToLight,
  toImageData,
} from '@oledkit/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  drawn,
  FORMATS,
  firstDifference,
  METHODS,
  noisySurface,
  withPlainKernels,
} from '../support/surfaces.js';

const color = true;
const format = 'rgb565';
const STEPS = [31, 63, 31];
const anyColorSurface = fc
  .tuple(fc.integer({ min: 1, max: 90 }), fc.integer({ min: 1, max: 40 }), fc.nat())
  .map((sizeAndSeed) => noisySurface(...sizeAndSeed, color));

const planesOf = ({ pixels, width, height }) =>
  [0, 1, 2].map((plane) => pixels.subarray(plane * width * height, (plane + 1) * width * height));

function throughRgb565(surface, options) {
  const { width, height } = surface;
  return decode(encode(surface, { format, ...options }), { format, width, height, ...options });
}

/** Every light across, in each plane. */
const ramp = drawn(256, 1, ({ pixels }) => pixels.set(pixels.map((_, at) => at)), { color });

describe('rgb565', () => {
  const primaries = new Surface(4, 1, { color });
  for (const [x, name] of ['red', 'lime', 'blue', '#ff8000'].entries())
    primaries.setPixel(x, 0, name);

  test.each([
    [{}, 'f80007e0001ff9c0'],
    [{ order: 'low-first' }, '00f8e0071f00c0f9'],
    [{ levels: 2 }, 'f80007e0001ff800'],
  ])('%o packs as documented', (options, hex) => {
    expect(Buffer.from(encode(primaries, { format, ...options })).toString('hex')).toBe(hex);
  });

  test('with no dither, each light of a colour takes the nearest step', () => {
    for (const [plane, steps] of STEPS.entries()) {
      const primary = new Surface(256, 1, { color: true });
      primary.pixels.set(ramp.pixels.subarray(0, 256), 256 * plane);
      const lights = planesOf(throughRgb565(primary))[plane];
      const nearest = (light) => Math.round((255 * Math.round((light * steps) / 255)) / steps);
      expect([...lights]).toEqual([...lights.keys()].map(nearest));
    }
  });

  test.each([
    ['#202020', [4, 4, 4], [0, 0, 0]],
    ['a gray just over half a step', [5, 5, 5], [8, 8, 8]],
    ['a near gray', [4, 4, 5], [0, 0, 0]],
    ['the last dark gray', [63, 63, 63], [66, 65, 66]],
    ['a dark gray between two steps', [60, 60, 60], [58, 57, 58]],
    ['a light gray, whose tint does not show', [69, 69, 69], [66, 69, 66]],
    ['a dark green', [2, 4, 2], [0, 4, 0]],
    ['a dark teal', [3, 4, 5], [0, 4, 8]],
  ])('with no dither, %s gains no tint', (_, lights, wanted) => {
    const pixel = new Surface(1, 1, { color: true });
    pixel.pixels.set(lights);
    expect([...throughRgb565(pixel).pixels]).toEqual(wanted);
  });

  test('with no dither, a gray is within half a step of red, and a dark one is neutral', () => {
    const [red, green, blue] = planesOf(throughRgb565(ramp));
    const nearest = (light, steps) => Math.round((255 * Math.round((light * steps) / 255)) / steps);
    for (let light = 0; light < 256; light++) {
      const wanted = nearest(light, 31);
      expect([red[light], blue[light]]).toEqual([wanted, wanted]);
      expect(green[light]).toBe(nearest(light < 64 ? wanted : light, 63));
    }
  });

  test('with no dither, both kinds of kernel treat every near gray alike', () => {
    const surface = new Surface(75, 25, { color });
    const [red, green, blue] = planesOf(surface);
    for (let at = 0; at < red.length; at++) {
      const [light, row] = [at % 75, Math.floor(at / 75)];
      [red[at], green[at], blue[at]] = [light + (row % 5), light + 2, light + Math.floor(row / 5)];
    }
    const pack = () => encode(surface, { format });
    expect(firstDifference(withPlainKernels(pack), pack())).toBe(-1);
  });

  test.each(METHODS)('every step passes %s unchanged, wherever it lies', (method) => {
    // 64 columns meet every place of a dither tile.
    const surface = new Surface(64, 64 * 64, { color });
    for (const [plane, lights] of planesOf(surface).entries()) {
      for (let step = 0; step <= STEPS[plane]; step++)
        lights.fill(Math.round((255 * step) / STEPS[plane]), step * 4096, (step + 1) * 4096);
    }
    const back = throughRgb565(surface, { dither: method });
    expect(firstDifference(back.pixels, surface.pixels)).toBe(-1);
  });

  test.each(['bayer', 'blue-noise', 'floyd-steinberg', 'sierra'])(
    '%s keeps the mean of dark and bright fields',
    (method) => {
      for (const light of [1, 2, 3, 5, 7, 12, 100, 201, 254]) {
        const field = drawn(64, 64, (surface) => surface.clear(light), { color });
        for (const lights of planesOf(throughRgb565(field, { dither: method }))) {
          const mean = lights.reduce((sum, one) => sum + one, 0) / lights.length;
          expect(Math.abs(mean - light), `light ${light}`).toBeLessThan(light < 8 ? 0.3 : 0.9);
        }
      }
    },
  );

  test('the twins pack alike, and the bytes decode and encode to themselves', () => {
    const options = fc.record({
      dither: fc.constantFrom(...METHODS),
      order: fc.constantFrom('high-first', 'low-first'),
      levels: fc.constantFrom(2, 16, undefined),
    });
    fc.assert(
      fc.property(anyColorSurface, options, (surface, options) => {
        const pack = (source) => encode(source, { format, ...options });
        const bytes = pack(surface);
        const plainBytes = withPlainKernels(() => pack(surface));
        expect(firstDifference(plainBytes, bytes)).toBe(-1);
        expect(firstDifference(pack(throughRgb565(surface, options)), bytes)).toBe(-1);
      }),
    );
  });

  test('a diff finds a pixel by either of its bytes', () => {
    const layout = { format, width: 37, height: 3, regionCost: 0 };
    const before = new Uint8Array(37 * 3 * 2);
    for (let place = 0; place < before.length; place++) {
      const after = before.slice();
      after[place] = 1;
      const [x, y] = [(place >> 1) % 37, Math.floor(place / 74)];
      expect(diffFrames(before, after, layout)).toEqual([{ x, y, width: 1, height: 1 }]);
    }
  });
});

describe('between the two kinds', () => {
  const converted = (source, color) =>
    drawn(source.width, source.height, (surface) => surface.draw(source, 0, 0), { color });

  test.each(FORMATS)('%s takes the luminance of a colour surface', (format) => {
    const surface = noisySurface(21, 11, 1, color);
    const options = { format, dither: 'floyd-steinberg' };
    expect(encode(surface, options)).toEqual(encode(converted(surface, false), options));
  });

  test.each(METHODS)('rgb565 takes a gray surface as gray, with %s', (method) => {
    const surface = noisySurface(21, 11);
    const options = { format, dither: method };
    expect(encode(surface, options)).toEqual(encode(converted(surface, color), options));
  });

  test.each([2, 6, 16])('dither treats each plane as a gray surface, at %i levels', (levels) => {
    const surface = noisySurface(21, 11, 1, color);
    for (const method of ['bayer', 'sierra']) {
      const alone = (lights) =>
        dither(
          drawn(21, 11, ({ pixels }) => pixels.set(lights)),
          { levels, method },
        ).pixels;
      expect(planesOf(dither(surface, { levels, method }))).toEqual(planesOf(surface).map(alone));
    }
  });
});

describe('RGBA', () => {
  const image = { width: 2, height: 1, data: Uint8Array.of(255, 188, 0, 255, 255, 255, 255, 51) };
  const half = srgbToLight(188);

  test.each([
    [{}, [255, 51, half, 51, 0, 51]],
    [{ background: 'blue' }, [255, 51, half, 51, 0, 255]],
    [{ invert: true, background: 255 }, [0, 204, 255 - half, 204, 255, 204]],
    [{ gamma: 1 }, [255, 51, 188, 51, 0, 51]],
    [{ alphaAsLight: true }, [255, 51, 255, 51, 255, 51]],
  ])('becomes three planes with %o', (options, pixels) => {
    expect([...fromImageData(image, { color, ...options }).pixels]).toEqual(pixels);
  });

  test('into takes what it can hold, and gray when asked', () => {
    const gray = [...fromImageData(image).pixels];
    const into = (color, options) => [
      ...fromImageData(image, { into: new Surface(2, 1, { color }), ...options }).pixels,
    ];
    expect(into(true)).toEqual([255, 51, half, 51, 0, 51]);
    expect(into(true, { color: false })).toEqual([...gray, ...gray, ...gray]);
    expect(into(false, { color })).toEqual(gray);
  });

  test.each([
    [2, 2],
    [3, 1],
  ])('into may not be %ix%i', (width, height) => {
    expect(() => fromImageData(image, { into: new Surface(width, height) })).toThrow(/into .*2x1/);
  });

  test('comes back from either kind of surface, opaque', () => {
    expect([...toImageData(fromImageData(image, { color })).data]).toEqual([
      255, 188, 0, 255, 124, 124, 124, 255,
    ]);
    const gray = drawn(1, 1, (surface) => surface.clear(half));
    expect([...toImageData(gray).data]).toEqual([188, 188, 188, 255]);
  });

  test('keeps every step of rgb565, there and back', () => {
    const steps = throughRgb565(ramp);
    const back = throughRgb565(fromImageData(toImageData(steps), { color }));
    expect(back.pixels).toEqual(steps.pixels);
  });
});
