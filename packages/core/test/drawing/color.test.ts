import { Surface } from '@oledkit/core';
import { expect, test } from 'vitest';
import { drawn, invalidArgument } from '../support/surfaces.js';

const COLOR = { color: true };
const lightsOf = (color) => [...drawn(1, 1, (surface) => surface.clear(color), COLOR).pixels];

test.each([
  ['#ff8000', [255, 55, 0]],
  ['#F80', [255, 63, 0]],
  ['#ff8000ff', [255, 55, 0]],
  ['rgb(255, 128, 0)', [255, 55, 0]],
  [' RGBA(100% 50% -3 / 1) ', [255, 55, 0]],
  ['rgb(187.2 0 0)', [127, 0, 0]],
  ['red', [255, 0, 0]],
  ['RebeccaPurple', [34, 8, 81]],
  [40, [40, 40, 40]],
])('%s is the linear lights %j', (color, lights) => {
  expect(lightsOf(color)).toEqual(lights);
});

test.each(['', '255', '#12345', '#1234567', 'rgb(1 2)', 'rgb(1 2 x)', 'ed', '.*'])(
  '%j is refused',
  (color) => expect(() => lightsOf(color)).toThrow(invalidArgument(/a colour such as/)),
);

test('a refusal names the nearest colour, or says that there is no alpha', () => {
  expect(() => lightsOf('turqoise')).toThrow(invalidArgument(/"turquoise"/));
  expect(() => lightsOf('rgba(0, 0, 0, 0.5)')).toThrow(invalidArgument(/opaque/));
});

test('a gray surface takes the luminance, which getPixel and draw give too', () => {
  const green = drawn(1, 1, (surface) => surface.setPixel(0, 0, 'lime'), COLOR);
  expect(green.getPixel(0, 0)).toBe(182);
  expect([...drawn(1, 1, (surface) => surface.setPixel(0, 0, 'lime')).pixels]).toEqual([182]);
  expect([...drawn(1, 1, (surface) => surface.draw(green, 0, 0)).pixels]).toEqual([182]);
  const gray = drawn(1, 1, (surface) => surface.clear(9));
  expect([...drawn(1, 1, (surface) => surface.draw(gray, 0, 0), COLOR).pixels]).toEqual([9, 9, 9]);
});

test.each([false, true])('each plane is drawn as a gray surface is, antialias %s', (antialias) => {
  const scene = (fill, stroke) => (surface) => {
    const both = { fill, stroke };
    surface.clear(stroke);
    surface.translate(1, 2, () =>
      surface.clip(0, 0, 38, 28, () => {
        surface.rect(-3, 0, 30, 12, both);
        surface.rect(4, 4, 20, 20, { stroke: fill, radius: 5 });
        surface.circle(20, 14, 11, { ...both, strokeWidth: 2, blend: 'xor' });
        surface.sector(30, 20, 12, 10, 200, { fill });
        surface.line(0, 0, 50, 31, { stroke });
        surface.line(0, 9, 20, 1, { stroke });
        surface.polygon(
          [
            [2, 20],
            [15, 27],
            [9, 3],
          ],
          { fill, blend: 'max' },
        );
        surface.path('M9 9h20L9 25z', 0, 0, both);
      }),
    );
    surface.draw(surface, 5, 3, { region: { x: 0, y: 0, width: 9, height: 9 } });
    surface.scroll(2, 1, { fill });
    surface.invert({ x: 0, y: 0, width: 5, height: 5 });
  };
  const colors = ['#ff8040', '#2060c0'];
  const surface = drawn(41, 31, scene(...colors), { antialias, color: true }).clone();
  const [fills, strokes] = colors.map(lightsOf);
  const planes = fills.map((fill, at) => drawn(41, 31, scene(fill, strokes[at]), { antialias }));
  expect(Buffer.from(surface.pixels)).toEqual(Buffer.concat(planes.map(({ pixels }) => pixels)));
  expect(new Surface(1, 1).color).toBe(false);
});
