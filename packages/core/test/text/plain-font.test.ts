import { chainFonts, measureText } from '@oledkit/core';
import { expect, test, vi } from 'vitest';
import { drawn } from '../support/surfaces.js';

/** Every character is two pixels, which are softer when they are antialiased. */
function softFont(plain) {
  const pixelsOf = (antialias) => (antialias ? Uint8Array.of(200, 60) : Uint8Array.of(255, 0));
  const glyph = {
    mask: (antialias) => ({ width: 2, height: 1, left: 0, top: -1, pixels: pixelsOf(antialias) }),
  };
  const shape = vi.fn((text) =>
    Array.from(text, (_, cluster) => ({ glyph, cluster, advance: 3, offsetX: 0, offsetY: 0 })),
  );
  return { ascent: 1, lineHeight: 1, bitmap: false, plain, has: () => true, shape };
}

test('a plain font is still smooth where that is asked for', () => {
  const font = softFont(true);
  const lights = (antialias) => [
    ...drawn(5, 1, (surface) => surface.text('ab', 0, 0, { font, antialias })).pixels,
  ];
  expect(lights(true)).toEqual([200, 60, 0, 200, 60]);
  expect(lights(false)).toEqual([255, 0, 0, 255, 0]);
});

test.each([
  ['a plain font', (font) => font, true, false],
  ['a chain of plain fonts', (font) => chainFonts(font, softFont(true)), true, false],
  ['a chain with one font that is not plain', (font) => chainFonts(font, softFont()), true, true],
  ['any other font', (font) => font, undefined, true],
])('whether %s shapes known letters again', (_, wrap, plain, shapesAgain) => {
  const inner = softFont(plain);
  const font = wrap(inner);
  for (const width of [undefined, 9]) {
    measureText('12 34', { font, width });
    inner.shape.mockClear();
    expect(measureText(`43 ${width ? 12 : 21}`, { font, width }).width).toBe(width ? 6 : 15);
    expect(inner.shape.mock.calls.length > 0).toBe(shapesAgain);
  }
});
