import { decode, diffFrames, dither, encode, fromImageData, Surface } from '@oledkit/core';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import {
  anySurface,
  drawn,
  FORMATS,
  firstDifference,
  invalidArgument,
  METHODS,
  noisySurface,
} from '../support/surfaces.js';

const corner = drawn(3, 2, ({ pixels }) => pixels.set([255, 17, 170, 0, 255, 0]));

test.each([
  [{ format: 'page' }, [0x01, 0x02, 0x01]],
  [{ format: 'page', order: 'high-first' }, [0x80, 0x40, 0x80]],
  [{ format: 'row' }, [0xa0, 0x40]],
  [{ format: 'row', order: 'low-first' }, [0x05, 0x02]],
  [{ format: 'nibble' }, [0xf1, 0xa0, 0x0f, 0x00]],
  [{ format: 'nibble', order: 'low-first' }, [0x1f, 0x0a, 0xf0, 0x00]],
  [{ format: 'nibble', levels: 2 }, [0xf0, 0xf0, 0x0f, 0x00]],
  [{ format: 'byte', levels: 2 }, [0xff, 0, 0xff, 0, 0xff, 0]],
  [{ format: 'word' }, [0x0a, 0x1f, 0x00, 0xf0]],
  [{ format: 'word', order: 'high-first' }, [0xf1, 0xa0, 0x0f, 0x00]],
  [{ format: 'rgb666' }, [60, 4, 40, 0, 60, 0].flatMap((gray) => [gray, gray, gray])],
])('%o packs and pads as documented', (options, bytes) => {
  expect([...encode(corner, options)]).toEqual(bytes);
});

test.each(FORMATS)('%s decodes to the dithered surface, at any size', (format) => {
  const levels = format === 'page' || format === 'row' ? 2 : 16;
  const roundTrip = (surface, method, order) => {
    const { width, height } = surface;
    const bytes = encode(surface, { format, dither: method, order });
    const back = decode(bytes, { format, order, width, height });
    expect(firstDifference(back.pixels, dither(surface, { levels, method }).pixels)).toBe(-1);
    // The padding is dark, whatever was encoded before.
    expect(firstDifference(encode(back, { format, order }), bytes)).toBe(-1);
  };
  const orders = fc.constantFrom('high-first', 'low-first');
  fc.assert(fc.property(anySurface, fc.constantFrom(...METHODS), orders, roundTrip), {
    numRuns: 40,
  });
  for (const size of [
    [1, 1],
    [17, 13],
    [127, 65],
    [1283, 419],
  ])
    roundTrip(noisySurface(...size), 'sierra');
});

test('into reuses memory, of just the right size', () => {
  const into = new Uint8Array(3);
  expect(encode(corner, { format: 'page', into })).toBe(into);
  expect([...into]).toEqual([1, 2, 1]);
  expect(() => encode(corner, { format: 'row', into })).toThrow(invalidArgument(/2 bytes, not 3/));
  const surface = new Surface(1, 1);
  const white = { width: 1, height: 1, data: Uint8Array.of(255, 255, 255, 255) };
  expect(fromImageData(white, { into: surface }).pixels).toBe(surface.pixels);
  expect(surface.pixels[0]).toBe(255);
  expect(() => fromImageData(white, { into: corner })).toThrow(invalidArgument(/1x1/));
});

test('a misspelt option gets a warning that says what to write', () => {
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  const layout = { format: 'page', width: 3, height: 2 };
  const bytes = encode(corner, { ...layout, method: 'bayer' });
  dither(corner, { levels: 2, dither: 'bayer' });
  diffFrames(bytes, bytes, { ...layout, regioncost: 0 });
  fromImageData({ width: 1, height: 1, data: new Uint8Array(4) }, { colour: true });
  expect(warn.mock.calls.map(([message]) => message.split('. ').at(-1))).toEqual([
    'Write dither.',
    'Write method.',
    'Did you mean "regionCost"?',
    'Did you mean "color"?',
  ]);
  warn.mockRestore();
});

test('bad options are named', () => {
  expect(() => encode(corner, { format: 'pages' })).toThrow(
    invalidArgument(/format must be one of/),
  );
  expect(() => encode(corner, { format: 'page', levels: 16 })).toThrow(
    invalidArgument(/levels must be 2/),
  );
  expect(() => encode(corner.pixels, { format: 'page' })).toThrow(invalidArgument(/a Surface/));
  expect(() => decode(new Uint8Array(2), { format: 'page', width: 3, height: 2 })).toThrow(
    invalidArgument(/takes 3/),
  );
});

describe('diffFrames', () => {
  const diff = (before, after, format, regionCost) =>
    diffFrames(encode(before, { format }), encode(after, { format }), {
      ...before,
      format,
      regionCost,
    });

  test('finds nothing in equal frames', () => {
    expect(diff(corner, corner, 'page')).toEqual([]);
  });

  test('joins near changes, and keeps far ones apart', () => {
    const after = drawn(128, 64, (surface) => {
      for (const [x, y] of [
        [2, 1],
        [6, 9],
        [127, 63],
      ])
        surface.setPixel(x, y);
    });
    expect(diff(new Surface(128, 64), after, 'page')).toEqual([
      { x: 2, y: 0, width: 5, height: 16 },
      { x: 127, y: 56, width: 1, height: 8 },
    ]);
  });

  // The planner keeps each address in half a word.
  test.each([
    [32768, 2],
    [2, 32768],
  ])('reaches the far corner of a frame of %i by %i', (width, height) => {
    const after = drawn(width, height, (surface) => surface.setPixel(width - 1, height - 1));
    expect(diff(new Surface(width, height), after, 'byte')).toEqual([
      { x: width - 1, y: height - 1, width: 1, height: 1 },
    ]);
  });

  test('has room for a region in every other column of every row', () => {
    const after = new Surface(511, 200);
    after.pixels.set(after.pixels.map((_, at) => (at % 2 === 0 ? 255 : 0)));
    const regions = diff(new Surface(511, 200), after, 'byte', 0);
    const lit = regions.filter(
      ({ x, y, width, height }) => width * height === 1 && after.getPixel(x, y) > 0,
    );
    expect([regions.length, lit.length]).toEqual([51100, 51100]);
  });

  test('covers every change once, within the picture', () => {
    const places = fc.array(fc.nat(), { maxLength: 60, size: 'max' });
    fc.assert(
      fc.property(
        anySurface,
        fc.constantFrom(...FORMATS),
        places,
        fc.nat(50),
        (before, format, places, cost) => {
          const after = before.clone();
          for (const place of places) after.pixels[place % after.pixels.length] ^= 255;
          const covers = new Uint8Array(after.pixels.length);
          for (const { x, y, width, height } of diff(before, after, format, cost)) {
            expect(x + width <= after.width && y + height <= after.height).toBe(true);
            for (let row = y; row < y + height; row++) {
              for (let column = x; column < x + width; column++)
                covers[row * after.width + column]++;
            }
          }
          const isWrong = (count, at) =>
            count > 1 || (count === 0 && before.pixels[at] !== after.pixels[at]);
          expect(covers.findIndex(isWrong)).toBe(-1);
        },
      ),
    );
  });
});
