import { Surface } from '@oledkit/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { picture } from '../../../../test/support/picture.js';
import { drawn, invalidArgument, noisySurface } from '../support/surfaces.js';

const digits = () => drawn(3, 2, ({ pixels }) => pixels.set([17, 34, 51, 68, 85, 102]));

test.each([
  [{}, ['123', '456']],
  [{ flipX: true }, ['321', '654']],
  [{ flipY: true }, ['456', '123']],
  [{ rotation: 90 }, ['41', '52', '63']],
  [{ rotation: 180 }, ['654', '321']],
  [{ rotation: 270 }, ['36', '25', '14']],
  [{ rotation: 90, flipX: true }, ['63', '52', '41']],
  [{ region: { x: 1, y: 1, width: 2, height: 1 }, scale: 2 }, ['5566.', '5566.']],
  [{ region: { x: -1, y: 0, width: 3, height: 1 } }, ['.12.']],
  [{ mask: drawn(3, 2, ({ pixels }) => pixels.set([255, 0, 255, 128, 255, 0])) }, ['1.3', '25.']],
])('draw, case %#', (options, rows) => {
  const target = drawn(rows[0].length, rows.length, (surface) =>
    surface.draw(digits(), 0, 0, options),
  );
  expect(picture(target)).toEqual(rows);
});

test('drawing a surface on itself is like drawing a copy', () => {
  const place = fc.integer({ min: -12, max: 12 });
  const options = fc.record({
    scale: fc.constantFrom(1, 2),
    rotation: fc.constantFrom(0, 90, 180),
    flipX: fc.boolean(),
  });
  fc.assert(
    fc.property(place, place, options, (x, y, options) => {
      const [itself, other] = [noisySurface(60, 9), noisySurface(60, 9)];
      itself.draw(itself, x, y, options);
      other.draw(other.clone(), x, y, options);
      expect(itself.pixels).toEqual(other.pixels);
    }),
  );
});

test.each([
  [
    [1, 0],
    ['.12', '.45'],
  ],
  [
    [0, -1, { fill: 255 }],
    ['456', '###'],
  ],
  [
    [-1, 1, { wrap: true }],
    ['564', '231'],
  ],
  [
    [1, 0, { region: { x: 1, y: 0, width: 2, height: 1 } }],
    ['1.2', '456'],
  ],
  [
    [-7, 5, { wrap: true }],
    ['564', '231'],
  ],
  [
    [1e9, 0],
    ['...', '...'],
  ],
])('scroll%j', (call, rows) => {
  const surface = digits();
  surface.scroll(...call);
  expect(picture(surface)).toEqual(rows);
});

test('an object that shares the pixels of its target is read before it is written', () => {
  const surface = digits();
  const { width, height, pixels } = surface;
  surface.draw({ width, height, pixels }, 0, 0, { rotation: 180 });
  expect(picture(surface)).toEqual(['654', '321']);
});

test('invert turns a region', () => {
  const surface = digits();
  surface.invert({ x: 1, y: 0, width: 9, height: 1 });
  expect(picture(surface)).toEqual(['1dc', '456']);
});

test('clips and translations nest, and end even when drawing throws', () => {
  const surface = new Surface(6, 2);
  const fails = () =>
    surface.translate(1, 0, () =>
      surface.clip(0, 0, 4, 1, () =>
        surface.translate(2, 0, () =>
          surface.clip(0, 0, 9, 9, () => {
            surface.clear(255);
            expect(surface.getPixel(0, 0)).toBe(255);
            throw new Error('stop');
          }),
        ),
      ),
    );
  expect(fails).toThrow('stop');
  surface.setPixel(0, 1);
  expect(picture(surface)).toEqual(['...##.', '#.....']);
});

test('a mask of another size is refused', () => {
  expect(() => digits().draw(digits(), 0, 0, { mask: new Surface(1, 1) })).toThrow(
    invalidArgument(/3x2/),
  );
});
