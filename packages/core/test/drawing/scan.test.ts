import { Path, Surface, setKernels } from '@oledkit/core';
import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { Cells } from '../../src/drawing/scan/cells.js';
import { drawn, firstDifference, noisySurface, withPlainKernels } from '../support/surfaces.js';

const SMOOTH = { antialias: true };
const whole = fc.integer({ min: -6, max: 45 });
const place = fc.oneof(
  whole,
  fc.integer({ min: -48, max: 360 }).map((eighths) => eighths / 8),
);
const furthestApart = (one, other) =>
  one.pixels.reduce((most, light, at) => Math.max(most, Math.abs(light - other.pixels[at])), 0);

afterEach(() => {
  vi.unstubAllGlobals();
  setKernels('simd');
});

describe('a short route equals the general one', () => {
  test('for antialiased lines, exactly', () => {
    const style = fc.record({
      strokeWidth: fc.constantFrom(0.5, 1, 1, 1, 3),
      cap: fc.constantFrom('butt', 'round', 'square'),
      dash: fc.constantFrom([], [], [4, 2]),
    });
    fc.assert(
      fc.property(place, place, place, place, fc.nat(2), style, (x0, y0, x, y, way, style) => {
        const end = [way === 0 ? x0 : x, way === 1 ? y0 : y];
        const line = drawn(41, 40, (surface) => surface.line(x0, y0, ...end, style), SMOOTH);
        const general = drawn(
          41,
          40,
          (surface) => surface.polyline([[x0, y0], end], style),
          SMOOTH,
        );
        expect(furthestApart(line, general)).toBe(0);
      }),
      { numRuns: 200 },
    );
  });

  // With xor, each of these takes a route that meets no pixel twice.
  const expectSameInXor = (draw, degrees, color) => {
    const [short, general] = ['over', 'xor'].map((blend) => {
      const turned = (surface) =>
        surface.rotate(degrees, 33, 33, () => draw(surface, { stroke: '#f84', blend }));
      return drawn(68, 66, turned, { color });
    });
    expect(firstDifference(short.pixels, general.pixels)).toBe(-1);
    expect(short.pixels.some((light) => light > 0)).toBe(true);
  };
  const degrees = fc.constantFrom(0, 0, 90, 180, 270);
  const size = fc.integer({ min: 1, max: 60 });

  test('for thin crisp frames, exactly', () => {
    fc.assert(
      fc.property(size, size, fc.nat(12), degrees, fc.boolean(), (width, height, radius, ...view) =>
        expectSameInXor((it, style) => it.rect(1, 2, width, height, { radius, ...style }), ...view),
      ),
    );
  });

  test('for every thin crisp ellipse up to a radius of 30, exactly', () => {
    for (let across = 0; across <= 30; across++) {
      for (let down = 0; down <= 30; down++) {
        const draw = (it, style) => it.ellipse(32, 31, across, down, style);
        expectSameInXor(draw, 90 * (across + down), across === 7);
      }
    }
  });

  test('for thin crisp lines, exactly', () => {
    fc.assert(
      fc.property(fc.tuple(size, size, size, size), degrees, fc.boolean(), (ends, ...view) =>
        expectSameInXor((it, style) => it.line(...ends, style), ...view),
      ),
    );
  });

  test('for an arc with round caps, whichever way it runs', () => {
    const style = { strokeWidth: 4, cap: 'round' };
    const general = drawn(
      25,
      25,
      (surface) => surface.path('M10 0A10 10 0 1 1 0-10', 12.5, 12.5, style),
      SMOOTH,
    );
    for (const ends of [
      [0, 270],
      [270, 0],
    ]) {
      const arc = drawn(25, 25, (surface) => surface.arc(12, 12, 11.5, ...ends, style), SMOOTH);
      expect(furthestApart(arc, general)).toBeLessThanOrEqual(32);
    }
  });

  test('for crisp polygons, exactly', () => {
    const far = fc.oneof(whole, whole, fc.integer({ min: -600, max: 600 }));
    fc.assert(
      fc.property(fc.array(fc.tuple(far, far), { maxLength: 5 }), (points) => {
        // Only a stroke of its own, with a blend, takes it through the scan converter whole.
        const [short, general] = [{ fill: 9 }, { fill: 9, stroke: 9, blend: 'xor' }].map((style) =>
          drawn(41, 40, (surface) => surface.polygon(points, style)),
        );
        expect(firstDifference(short.pixels, general.pixels)).toBe(-1);
      }),
      { numRuns: 500 },
    );
  });

  test('for sprites, exactly', () => {
    const size = fc.integer({ min: 1, max: 14 });
    const blend = fc.constantFrom('over', 'max', 'xor');
    fc.assert(
      fc.property(
        size,
        size,
        whole,
        blend,
        fc.nat(2),
        fc.boolean(),
        (width, height, x, blend, masking, flipX) => {
          const [sprite, mask] = [2, 3].map((seed) => noisySurface(width, height, seed));
          if (masking === 1) mask.pixels.set(mask.pixels.map((light) => (light > 99 ? 255 : 0)));
          // A quarter turn goes a pixel at a time.
          const turned = (source) =>
            drawn(height, width, (surface) => surface.draw(source, 0, 0, { flipX, rotation: 270 }));
          const [short, general] = [noisySurface(41, 9), noisySurface(41, 9)];
          short.draw(sprite, x, -1, { blend, flipX, mask: masking ? mask : undefined });
          const options = { blend, rotation: 90, mask: masking ? turned(mask) : undefined };
          general.draw(turned(sprite), x, -1, options);
          expect(firstDifference(short.pixels, general.pixels)).toBe(-1);
        },
      ),
      { numRuns: 200 },
    );
  });
});

test('a shape that is scanned in bands, with edges too long for one walk, has its true area', () => {
  const triangle = 'M3.5 2L1490 300L200 998.25z';
  const draw = (surface) => surface.path(triangle, 0, 0, { fill: 255 });
  const { pixels } = drawn(1500, 1000, draw, SMOOTH);
  const area = (1486.5 * 996.25 - 196.5 * 298) / 2;
  expect(Math.abs(pixels.reduce((sum, light) => sum + light) / 255 - area)).toBeLessThan(20);
});

test('an edge that is all but level has no specks', () => {
  const { pixels } = drawn(1100, 9, (surface) => surface.line(40000, 7, -40000, 5), SMOOTH);
  const row = pixels.subarray(7 * 1100, 8 * 1100);
  expect(Math.max(...row.subarray(1).map((light, at) => Math.abs(light - row[at])))).toBeLessThan(
    3,
  );
});

test('an arc with no width draws nothing', () => {
  const draw = (surface) => surface.arc(1, 32, 9, -45, 1e-7, { strokeWidth: 0 });
  expect(Math.max(...drawn(20, 40, draw, SMOOTH).pixels)).toBe(0);
});

test('a sprite takes its options from getters', () => {
  class Flipped {
    get flipX() {
      return true;
    }
  }
  const sprite = drawn(2, 1, (surface) => surface.setPixel(0, 0));
  const { pixels } = drawn(2, 1, (surface) => surface.draw(sprite, 0, 0, new Flipped()));
  expect([...pixels]).toEqual([0, 255]);
});

test('shapes that take several bands are whole', () => {
  const style = { fill: 9, blend: 'max', antialias: true };
  const box = drawn(600, 600, (surface) => surface.rect(-9, -9, 700, 700, { ...style, radius: 4 }));
  const wide = drawn(600, 600, (surface) =>
    surface.line(0, 300, 599, 300, { ...style, strokeWidth: 700 }),
  );
  for (const { pixels } of [box, wide]) expect(pixels.every((light) => light === 9)).toBe(true);
});

test('a shape with more points than the usual memory holds is whole, and so is the next', () => {
  const comb = new Path();
  for (let tooth = 0; tooth < 40_000; tooth++) comb.lineTo(tooth / 1000, 0);
  comb.lineTo(40, 0).lineTo(40, 2).lineTo(0, 2);
  for (const path of [comb, 'M0 0h40v2H0z']) {
    const { pixels } = drawn(40, 2, (surface) => surface.path(path, 0, 0, { fill: 7 }), SMOOTH);
    expect([...new Set(pixels)]).toEqual([7]);
  }
});

test('hundreds of loops on one another leave no hole', () => {
  const loops = Array.from(
    { length: 256 },
    (_, at) => `M${at / 32} 0H${12 + at / 32}V2H${at / 32}z`,
  );
  const draw = (surface) => surface.path(loops.join(''), 0, 0, { fill: 255 });
  expect([...new Set(drawn(19, 2, draw, SMOOTH).pixels)]).toEqual([255]);
});

test.each([1, 2, 3, 5])('a surface %i wide gets its last pixels, and no others', (width) => {
  const surface = new Surface(width, 2, SMOOTH);
  surface.clear(100);
  surface.path(`M${width - 0.5} 0h9v9h-9z`, 0, 0, { fill: 200 });
  const row = [...Array(width - 1).fill(100), 150];
  expect([...surface.pixels]).toEqual([...row, ...row]);
});

test.each([8, 9])('a shape as wide as a surface of %i spoils the start of no row', (width) => {
  const draw = (surface) => surface.path(`M0.5 0H${width}V6H0.5z`, 0, 0, { fill: 200 });
  const row = [100, ...Array(width - 1).fill(200)];
  expect([...drawn(width, 6, draw, SMOOTH).pixels]).toEqual(Array(6).fill(row).flat());
});

test('WebAssembly has the memory for a shape of any size, and only starts when one needs it', () => {
  setKernels('plain');
  drawn(4, 4, (surface) => surface.circle(1, 1, 1), SMOOTH);
  setKernels('simd');
  const started = vi.spyOn(WebAssembly, 'Instance');
  const plainSweep = vi.spyOn(Cells.prototype, 'sweep');
  const surface = new Surface(20, 20, SMOOTH);
  surface.line(0, 3, 19, 3);
  surface.rect(1, 5, 10, 4, { fill: 255 });
  expect(started).not.toHaveBeenCalled();
  started.mockRestore();
  for (const count of [3, 100_000]) {
    surface.polygon(
      Array.from({ length: count }, (_, at) => [at % 7, at % 5]),
      { fill: 9 },
    );
  }
  expect(plainSweep).not.toHaveBeenCalled();
  vi.restoreAllMocks();
});

test.each([
  ['side by side', 'M1 1H5.5V5H1zM10 1H5.5V5H10z'],
  ['one above the other', 'M1 1V2.5H10V1zM1 2.5H10V5H1z'],
  ['beside a ring', 'M5.5 1V5H7.25V1zM10 1H7.25V5H10zM1 1H5.5V5H1zM2 2V3H3V2z'],
])('parts of a path that wind opposite ways leave no crack %s', (name, path) => {
  const expected = drawn(11, 6, (surface) => surface.rect(1, 1, 9, 4, { fill: 255 }));
  if (name === 'beside a ring') expected.setPixel(2, 2, 0);
  const draw = () => drawn(11, 6, (surface) => surface.path(path, 0, 0, { fill: 255 }), SMOOTH);
  expect(furthestApart(draw(), expected)).toBe(0);
  expect(furthestApart(withPlainKernels(draw), expected)).toBe(0);
});

test('the inner side of a join counts once, however short its pieces', () => {
  // The second piece ends within the first, so it only adds the miter's corner.
  const draw = (surface) => surface.path('M0 1.5H4V2', 0, 0, { strokeWidth: 2 });
  expect([...drawn(5, 3, draw, SMOOTH).pixels.subarray(10)]).toEqual([128, 128, 128, 128, 0]);
});

test('a stroke wider than its loop leaves no hole in it', () => {
  const draw = (surface) => surface.path('M6 12h8l-4-7z', 0, 0, { strokeWidth: 7, join: 'bevel' });
  for (const antialias of [false, true]) {
    expect(drawn(20, 20, draw, { antialias }).getPixel(10, 9)).toBe(255);
  }
});

test('with no WebAssembly, shapes are the same', () => {
  const draw = (surface) => surface.sector(9, 9, 8, 10, 250, { fill: 80, stroke: 255 });
  const expected = drawn(20, 20, draw, SMOOTH).pixels;
  setKernels('plain');
  drawn(20, 20, draw, SMOOTH);
  setKernels('simd');
  vi.stubGlobal('WebAssembly', undefined);
  expect(drawn(20, 20, draw, SMOOTH).pixels).toEqual(expected);
});

test('an antialiased line with no length is one pixel long', () => {
  const { pixels } = drawn(3, 3, (it) => it.line(1, 1, 1, 1, { strokeWidth: 3 }), SMOOTH);
  expect([...pixels]).toEqual([0, 255, 0, 0, 255, 0, 0, 255, 0]);
});

test('a line leaves the corners of the next shape as they are', () => {
  const peak = (surface) =>
    surface.polyline([
      [1, 8],
      [5, 2],
      [9, 8],
    ]);
  const afterLine = (surface) => {
    surface.line(0, 0, 3, 1);
    surface.clear();
    peak(surface);
  };
  expect(furthestApart(drawn(11, 10, afterLine, SMOOTH), drawn(11, 10, peak, SMOOTH))).toBe(0);
});
