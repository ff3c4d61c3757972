// Where text is put, and in which colours.
import { measureInk, measureText, Surface, TextConsole } from '@oledkit/core';
import { fixed4x6, fixed6x10, loadFont, sans10 } from '@oledkit/fonts';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { picture } from '../../../../test/support/picture.js';
import { DEJAVU } from '../../../fonts/test/support/text.js';

const font = fixed4x6;
const outline = await loadFont(DEJAVU, { size: 11 });

function drawn(text, x, y, options, [width, height] = [40, 30], kind = {}) {
  const surface = new Surface(width, height, kind);
  surface.text(text, x, y, options);
  return surface;
}

test('a number is text', () => {
  expect(drawn(-21.5, 0, 0, { font }).pixels).toEqual(drawn('-21.5', 0, 0, { font }).pixels);
  expect(measureText(0, { font })).toEqual({ width: 4, height: 6 });
});

test.each([
  [{ anchorX: 'center' }, 14, 20],
  [{ anchorX: 'right' }, 8, 20],
  [{ anchorX: 'right', width: 15 }, 5, 20],
  [{ anchorY: 'middle' }, 20, 14],
  [{ anchorY: 'bottom' }, 20, 8],
  [{ anchorY: 'baseline' }, 20, 15],
  [{ anchorY: 'baseline', scale: 2 }, 20, 10],
  [{ anchorY: 'baseline', height: 16, verticalAlign: 'bottom' }, 20, 11],
])('%j at 20, 20 puts the top left of the box at %i, %i', (options, left, top) => {
  const style = { font, background: 34, ...options };
  const unanchored = { ...style, anchorX: undefined, anchorY: undefined };
  expect(picture(drawn('abc\nd', 20, 20, style))).toEqual(
    picture(drawn('abc\nd', left, top, unanchored)),
  );
});

test('a quarter turn is clockwise, about the point given', () => {
  expect(picture(drawn('L', 6, 0, { font, rotation: 90 }, [6, 4]))).toEqual([
    '.#####',
    '.#....',
    '.#....',
    '......',
  ]);
});

describe('for any text and options', () => {
  const text = fc.string({ unit: fc.constantFrom(...'Tjf1 \nỆ_ש\u0301'), maxLength: 9 });
  const options = fc.record(
    {
      font: fc.constantFrom(fixed6x10, sans10, outline),
      width: fc.integer({ min: 10, max: 40 }),
      maxLines: fc.constant(2),
      align: fc.constant('right'),
      scale: fc.constant(2),
      letterSpacing: fc.integer({ min: -2, max: 2 }),
      antialias: fc.boolean(),
      anchorX: fc.constantFrom('center', 'right'),
      anchorY: fc.constantFrom('middle', 'baseline', 'bottom'),
    },
    { requiredKeys: ['font'] },
  );
  const rotation = fc.constantFrom(0, 90, 180, 270);
  const hex = ({ pixels }) => Buffer.from(pixels).toString('hex');

  test('each further turn turns the picture', () => {
    fc.assert(
      fc.property(text, options, rotation, (text, options, rotation) => {
        const [before, after] = [rotation, rotation + 90].map((rotation) =>
          drawn(text, 15, 15, { ...options, rotation, background: 9, blend: 'max' }, [30, 30]),
        );
        const turned = before.pixels.map((_, at) => before.getPixel((at / 30) | 0, 29 - (at % 30)));
        expect(hex(after)).toBe(hex({ pixels: turned }));
      }),
    );
  });

  test('measureInk gives just the lit pixels', () => {
    fc.assert(
      fc.property(text, options, rotation, (text, options, rotation) => {
        const style = { maxLines: 3, ...options, rotation };
        const { x, y, width, height } = measureInk(text, style);
        const surface = drawn(text, 9 - x, 9 - y, style, [width + 18, height + 18]);
        const lit = [...surface.pixels.keys()].filter((at) => surface.pixels[at] > 0);
        const span = (values) => [Math.min(...values), Math.max(...values) + 1];
        if (lit.length === 0) return void expect([x, y, width, height]).toEqual([0, 0, 0, 0]);
        expect(span(lit.map((at) => at % surface.width))).toEqual([9, 9 + width]);
        expect(span(lit.map((at) => Math.floor(at / surface.width)))).toEqual([9, 9 + height]);
      }),
    );
  });

  test('a clip cuts glyphs, overhangs included, and moves nothing, however often it is drawn', () => {
    const edges = fc.tuple(fc.nat(12), fc.nat(12), fc.nat(30), fc.nat(25));
    fc.assert(
      fc.property(text, options, edges, (text, options, [left, top, width, height]) => {
        const style = { ...options, anchorX: undefined, anchorY: undefined, fill: 200 };
        const whole = drawn(text, 8, 8, style);
        const wanted = new Surface(40, 30);
        wanted.clip(left, top, width, height, () => wanted.draw(whole, 0, 0));
        // A line that is drawn often enough is joined into one stamp.
        const narrow = new Surface(30, 30);
        for (const draws of [0, 140]) {
          for (let draw = 0; draw < draws; draw++) narrow.text(text, 8, 8, style);
          const surface = new Surface(40, 30);
          surface.clip(left, top, width, height, () => surface.text(text, 8, 8, style));
          expect(hex(surface)).toBe(hex(wanted));
        }
        expect(hex(drawn(text, 8, 8, style))).toBe(hex(whole));
      }),
      { numRuns: 200 },
    );
  });

  test('each plane of a colour surface is the gray picture in that light', () => {
    const blend = fc.constantFrom('over', 'xor');
    fc.assert(
      fc.property(text, options, rotation, blend, (text, options, rotation, blend) => {
        const style = { ...options, rotation, blend };
        const colors = { ...style, fill: '#ff8000', background: 'blue' };
        const planes = [
          { fill: 255, background: 0 },
          { fill: 55, background: 0 },
          { fill: 0, background: 255 },
        ].map((lights) => hex(drawn(text, 20, 15, { ...style, ...lights })));
        expect(hex(drawn(text, 20, 15, colors, [40, 30], { color: true }))).toBe(planes.join(''));
      }),
    );
  });
});

test('a glyph that leans out of its cell is cut at the clip', () => {
  const mask = { width: 6, height: 1, left: -2, top: -1, pixels: new Uint8Array(6).fill(255) };
  const glyph = { glyph: { mask: () => mask }, cluster: 0, advance: 2, offsetX: 0, offsetY: 0 };
  const leaning = { ascent: 1, lineHeight: 1, bitmap: true, has: () => true, shape: () => [glyph] };
  const clipped = (left, width) => {
    const surface = new Surface(12, 1);
    surface.clip(left, 0, width, 1, () => surface.text('f', 3, 0, { font: leaning }));
    return picture(surface)[0];
  };
  expect(clipped(0, 5)).toBe('.####.......');
  expect(clipped(3, 9)).toBe('...####.....');
  expect(clipped(6, 6)).toBe('......#.....');
});

test('a glyph may end on the last pixel of a surface', () => {
  expect(picture(drawn('|', -1, 0, { font }, [1, 5]))).toEqual(['#', '#', '#', '#', '#']);
});

test('smooth text in a dim light is the same on a dark ground as through a mask', () => {
  const style = { font: outline, antialias: true, fill: 77, letterSpacing: 2 };
  expect(drawn('Sag', 0, 0, style).pixels).toEqual(
    drawn('Sag', 0, 0, { ...style, blend: 'max' }).pixels,
  );
});

test('a gray surface takes the luminance of a colour', () => {
  expect(Math.max(...drawn('a', 0, 0, { font, fill: 'lime' }).pixels)).toBe(182);
});

test('a console draws in colour', () => {
  const surface = new Surface(8, 6, { color: true });
  const log = new TextConsole(surface, { font, fill: 'yellow', background: 'navy', rotation: 90 });
  log.write('ok');
  log.draw();
  const style = { font, fill: 'yellow', background: 'navy' };
  expect(surface.pixels).toEqual(drawn('ok', 0, 0, style, [8, 6], { color: true }).pixels);
});

test.each([
  [{ size: 24 }, /no option "size".*loadFont/],
  [{ algin: 'right' }, /Did you mean "align"/],
  [{ color: 255 }, /Write fill/],
  [{ anchorX: 'middle' }, /anchorX must be one of "left", "center", "right", not "middle"/],
  [{ anchorY: 'center' }, /"baseline"/],
  [{ rotation: 45 }, /rotation must be 0, 90, 180 or 270/],
  [{ stroke: 255, strokeWidth: 2, radius: 3, dash: [1, 2] }, undefined],
])('%j is ignored, with the warning %s', (options, warning) => {
  const emit = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  for (const _ of [1, 2]) {
    expect(drawn('a', 9, 9, { font, ...options }).pixels).toEqual(
      drawn('a', 9, 9, { font }).pixels,
    );
  }
  new TextConsole(new Surface(9, 9), { font, x: 1, y: 1 }).draw();
  const messages = emit.mock.calls.map(([message]) => message);
  emit.mockRestore();
  expect(messages).toEqual(warning ? [expect.stringMatching(warning)] : []);
});
