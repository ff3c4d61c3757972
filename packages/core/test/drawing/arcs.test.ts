import { Surface } from '@oledkit/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { picture } from '../../../../test/support/picture.js';
import { drawn } from '../support/surfaces.js';

const litIn = ({ pixels }) => [...pixels.keys()].filter((at) => pixels[at] > 0);

test.each([2, 6])(
  'a ring %i wide with round caps closes smoothly, either way round',
  (strokeWidth) => {
    for (const way of [1, -1]) {
      const ring = (sweep) =>
        drawn(
          32,
          32,
          (it) => it.arc(15, 15, 14, 17, 17 + way * sweep, { strokeWidth, cap: 'round' }),
          { antialias: true },
        ).pixels;
      let before = ring(325);
      for (let sweep = 325.25; sweep <= 360; sweep += 0.25) {
        const after = ring(sweep);
        expect(Math.max(...after.map((light, at) => Math.abs(light - before[at])))).toBeLessThan(
          28,
        );
        before = after;
      }
    }
  },
);

test('a crisp arc with round caps is the arc with none, and its caps', () => {
  const half = fc.integer({ min: 0, max: 40 }).map((halves) => halves / 2);
  const angle = fc.integer({ min: -360, max: 360 });
  fc.assert(
    fc.property(half, half, angle, angle, half, (x, radius, from, to, strokeWidth) => {
      const surface = new Surface(48, 48);
      surface.arc(x + 12, 23.5, radius, from, to, { strokeWidth });
      surface.arc(x + 12, 23.5, radius, from, to, { strokeWidth, cap: 'round', stroke: 0 });
      expect(litIn(surface)).toEqual([]);
    }),
  );
  const capped = drawn(15, 11, (it) => it.arc(7, 7, 7, 180, 360, { strokeWidth: 5, cap: 'round' }));
  expect(picture(capped).slice(7)).toEqual([
    '#####.....#####',
    '#####.....#####',
    '.###.......###.',
    '...............',
  ]);
});

test.each([3, 20, 20.5])(
  'every crisp arc of one degree and radius %s lights its own part of the circle',
  (radius) => {
    const circle = new Set(litIn(drawn(44, 44, (it) => it.circle(21, 21, radius))));
    for (let angle = 0; angle < 360; angle++) {
      const lit = litIn(
        drawn(44, 44, (it) => it.arc(21, 21, radius, angle, angle + 1, { blend: 'xor' })),
      );
      const [x, y] = [Math.cos, Math.sin].map(
        (part) => 21 + radius * part((angle * Math.PI) / 180),
      );
      const isNear = (at) =>
        circle.has(at) && Math.hypot((at % 44) - x, Math.floor(at / 44) - y) < 2;
      expect([angle, lit.length > 0 && lit.every(isNear)]).toEqual([angle, true]);
    }
  },
);

test('a dash changes no shape that has no stroke', () => {
  const draw = (dash) =>
    picture(
      drawn(30, 12, (surface) => {
        surface.rect(1, 1, 9, 7, { fill: 255, radius: 1, dash });
        surface.circle(15, 5, 3, { fill: 255, dash });
        surface.sector(22, 2, 7, 0, 80, { fill: 255, stroke: 9, strokeWidth: 0, dash });
      }),
    );
  expect(draw([2, 2])).toEqual(draw(undefined));
});
