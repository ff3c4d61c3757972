import { measureInk, Surface } from '@oledkit/core';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { picture } from '../../../../test/support/picture.js';
import { cornerFont, near, numbers, SHAPES, style } from '../support/shapes.js';
import { drawn, firstDifference, noisySurface } from '../support/surfaces.js';

const byte = fc.integer({ min: 0, max: 255 });
const filled = (width, height, light) => drawn(width, height, (surface) => surface.clear(light));

/** What the manual says of each blend, for a light that covers a share of a pixel. */
const BLENDS = {
  over: (old, light, share) => Math.round(old + (light - old) * share),
  max: (old, light, share) => Math.max(old, Math.round(light * share)),
  xor: (old, light, share) => old ^ Math.round(light * share),
};

const BLOCK = { width: 16, height: 3, left: 0, top: 0, pixels: new Uint8Array(48).fill(255) };
const BLOCK_FONT = {
  ...cornerFont(),
  ascent: 0,
  shape: () => [{ glyph: { mask: () => BLOCK }, cluster: 0, advance: 16, offsetX: 0, offsetY: 0 }],
};

/** Each covers the whole of a surface of 15 by 3, by another way into the compositor. */
const COVERS = {
  box: (surface, fill, look) => surface.rect(0, 0, 15, 3, { fill, ...look }),
  circle: (surface, fill, look) => surface.circle(7, 1, 20, { fill, ...look }),
  path: (surface, fill, look) => surface.path('M0 0h15v3H0z', 0, 0, { fill, ...look }),
  lines: (surface, fill, look) => {
    for (let x = -2; x < 15; x++) surface.line(x, 0, x + 2, 2, { fill, ...look });
  },
  text: (surface, fill, look) => surface.text('x', 0, 0, { font: BLOCK_FONT, fill, ...look }),
  sprite: (surface, light, look) => surface.draw(filled(15, 3, light), 0, 0, look),
  'scaled sprite': (surface, light, look) =>
    surface.draw(filled(5, 1, light), 0, 0, { scale: 3, ...look }),
  'turned sprite': (surface, light, look) =>
    surface.rotate(30, 7, 1, () => surface.draw(filled(40, 40, light), -12, -18, look)),
};

test.each(Object.entries(COVERS))('each blend and opacity means the same for a %s', (_, cover) => {
  const opacity = fc.oneof(fc.constant(255), byte);
  const blend = fc.constantFrom(...Object.keys(BLENDS));
  fc.assert(
    fc.property(byte, opacity, blend, fc.boolean(), (light, opacity, blend, color) => {
      const surface = noisySurface(15, 3, light, color);
      const expected = surface.pixels.map((old) => BLENDS[blend](old, light, opacity / 255));
      cover(surface, light === 1 ? 2 : light, { blend, opacity: opacity / 255 });
      if (light !== 1) expect(surface.pixels).toEqual(expected);
    }),
    { numRuns: 40 },
  );
});

describe('opacity mixes what would have been drawn with what was there', () => {
  function expectMixed(draw, color) {
    const [before, whole, faded] = [1, 1, 1].map(() => noisySurface(40, 32, 1, color));
    draw(whole, 1);
    draw(faded, 0.4);
    const mixed = (at) => 0.6 * before.pixels[at] + 0.4 * whole.pixels[at];
    expect(faded.pixels.findIndex((light, at) => Math.abs(light - mixed(at)) > 2)).toBe(-1);
  }

  test.each(Object.entries(SHAPES))('%s', (_, shape) => {
    fc.assert(
      fc.property(numbers(near), style, fc.boolean(), (values, style, color) =>
        expectMixed((surface, opacity) => shape(surface, values, { ...style, opacity }), color),
      ),
      { numRuns: 25 },
    );
  });

  test.each([
    {},
    { outline: 'red' },
    { background: 'navy' },
    { background: 40, outline: 0, scale: 2 },
  ])('text with %j', (options) => {
    const look = { font: cornerFont(), fill: 'yellow', width: 9, ...options };
    expectMixed((surface, opacity) => surface.text('LL LL', 2, 2, { ...look, opacity }), true);
  });
});

test.each([
  [-0.001, 0],
  [0, 0],
  [0.5, 128],
  [1.001, 255],
])('an opacity of %s gives light %i, and does not outlast its shape', (opacity, light) => {
  const surface = new Surface(3, 1);
  surface.rect(0, 0, 1, 1, { opacity });
  surface.clip(1, 0, 1, 1, () => surface.clear(255));
  surface.rect(0, 0, 1, 1, { opacity: 0 });
  surface.rect(2, 0, 1, 1);
  expect([...surface.pixels]).toEqual([light, 255, 255]);
});

describe('alpha', () => {
  const ramp = () => drawn(5, 1, ({ pixels }) => pixels.set([0, 51, 102, 204, 255]));
  const icon = () =>
    Object.assign(
      drawn(5, 1, (it) => it.clear('red'), { color: true }),
      { alpha: ramp() },
    );
  const over = (options, source = icon()) => {
    const surface = drawn(5, 1, (it) => it.clear('blue'), { color: true });
    surface.draw(source, 0, 0, options);
    return [...surface.pixels];
  };

  test('lets the ground show through', () => {
    expect(over()).toEqual([0, 51, 102, 204, 255, 0, 0, 0, 0, 0, 255, 204, 153, 51, 0]);
  });

  test.each([
    [{ flipX: true }, [255, 204, 102, 51, 0]],
    [{ opacity: 1 / 3 }, [0, 17, 34, 68, 85]],
    [{ mask: ramp() }, [0, 10, 41, 163, 255]],
    [{ region: { x: 3, y: 0, width: 2, height: 1 }, scale: 2 }, [204, 204, 255, 255, 0]],
  ])('follows the options, case %#', (options, reds) => {
    expect(over(options).slice(0, 5)).toEqual(reds);
  });

  test.each([
    ['too wide', new Surface(6, 1)],
    ['too tall', new Surface(5, 2)],
    ["a program's own object of the same size", { width: 5, height: 1, data: [] }],
  ])('is ignored if it is %s', (_, alpha) => {
    const warning = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
    const solid = over(undefined, Object.assign(icon(), { alpha: undefined }));
    expect(over(undefined, Object.assign(icon(), { alpha }))).toEqual(solid);
    warning.mockRestore();
  });

  test('is copied by clone, and is not there unless it is set', () => {
    const original = icon();
    const copy = original.clone();
    original.alpha.clear();
    expect(over(undefined, copy)).toEqual(over());
    expect(ramp().clone().alpha).toBeUndefined();
    const itsOwn = ramp();
    itsOwn.alpha = itsOwn;
    expect(itsOwn.clone().alpha.pixels).toEqual(itsOwn.pixels);
  });

  test('keeps the colour of clear pixels out of a turned edge', () => {
    const sprite = drawn(6, 6, (it) => it.rect(2, 2, 2, 2, { fill: 255 }));
    sprite.alpha = sprite.clone();
    const surface = drawn(9, 9, (it) => it.clear(255), { antialias: true });
    surface.rotate(20, 4, 4, () => surface.draw(sprite, 1, 1));
    expect(Math.min(...surface.pixels)).toBe(255);
  });
});

describe('an outline', () => {
  const look = { font: cornerFont(), outline: 17 };

  test('is a rim of one pixel, which hides no other letter', () => {
    const surface = drawn(9, 5, (it) => it.text('LL', 1, 1, look));
    expect(picture(surface)).toEqual([
      '111111...',
      '1#11#1...',
      '1#11#1111',
      '1#######1',
      '111111111',
    ]);
    expect(measureInk('LL', look)).toEqual({ x: -1, y: -1, width: 9, height: 5 });
  });

  test('stays one pixel wide at any scale, and shows where its letter is clipped', () => {
    const surface = drawn(5, 2, (it) => it.text('L', 1, 2, { ...look, scale: 2 }));
    expect(picture(surface)).toEqual(['.....', '1111.']);
  });

  test('touches no pixel twice, and leaves the lights of smooth letters as they are on dark', () => {
    const [xor, over] = ['xor', 'over'].map((blend) =>
      drawn(9, 5, (it) => it.text('LL', 1, 1, { ...look, blend })),
    );
    expect(firstDifference(xor.pixels, over.pixels)).toBe(-1);
    const smooth = { font: cornerFont(136), antialias: true };
    const [rimmed, bare] = [0, undefined].map((outline) =>
      drawn(9, 5, (it) => it.text('L', 1, 1, { ...smooth, outline })),
    );
    expect(picture(rimmed)).toEqual(picture(bare));
    expect(picture(bare)[3]).toBe('.#888....');
  });
});

test('with xor, the letters of a text meet its background', () => {
  const look = { font: cornerFont(), background: 255, blend: 'xor' };
  expect(picture(drawn(4, 3, (it) => it.text('L', 0, 0, look)))).toEqual(['.##.', '.##.', '...#']);
});
