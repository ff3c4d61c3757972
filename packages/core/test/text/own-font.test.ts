// Rules of layout that show best with a font whose every pixel is known.
import { measureText } from '@oledkit/core';
import { expect, test, vi } from 'vitest';
import { picture } from '../../../../test/support/picture.js';
import { drawn } from '../support/surfaces.js';

/** Each character that it has is a stroke 4 pixels high, or 5 when it is antialiased. */
function strokeFont(has = () => true) {
  const maskOf = (height) => ({
    ...{ width: 1, height, left: 0, top: -height },
    pixels: new Uint8Array(height).fill(255),
  });
  const glyph = { mask: (antialias) => maskOf(antialias ? 5 : 4) };
  const shape = vi.fn((text) =>
    Array.from(text, (_, cluster) => ({ glyph, cluster, advance: 4, offsetX: 0, offsetY: 0 })),
  );
  return { ascent: 6, lineHeight: 10, bitmap: false, has, shape };
}

test.each([
  ['a digit', (text) => text === '0', ['.....', '.....', '###..', '#.#..', '#.#..', '###..']],
  ['most of the ascent', () => false, ['.....', '####.', '#..#.', '#..#.', '#..#.', '####.']],
])('the box for a missing character is as high as %s', (_, has, rows) => {
  const font = strokeFont(has);
  expect(picture(drawn(5, 6, (surface) => surface.text('§', 0, 0, { font })))).toEqual(rows);
});

test.each([
  ['aé', 3, 11],
  ['aé', -9, 0],
  ['\u200b', -2, 0],
])(
  '%j with a letter spacing of %i is %i wide, with no space at its end',
  (text, spacing, width) => {
    expect(measureText(text, { font: strokeFont(), letterSpacing: spacing }).width).toBe(width);
  },
);

const WIDEST = 'The widest lines';
/** Only of a text this long is the part in view worked out. */
const LINES = [...Array.from({ length: 500 }, (_, index) => `é${index}`), WIDEST].join('\n');

test.each([
  [{ align: 'right' }, 0],
  [{ align: 'center' }, 0],
  [{ align: 'center', anchorX: 'center', letterSpacing: 1 }, 32],
  [{ background: 100 }, 0],
])('with %j, a wide line that is out of view still counts', (options, x) => {
  const font = strokeFont();
  const drawnOn = (height) =>
    picture(drawn(64, height, (surface) => surface.text(LINES, x, 0, { font, ...options })));
  expect(drawnOn(20).join('')).toContain('#');
  expect(drawnOn(20)).toEqual(drawnOn(5020).slice(0, 20));
});

test.each([{}, { width: 64, align: 'right' }])('with %j, it is not even shaped', (options) => {
  const font = strokeFont();
  drawn(64, 20, (surface) => surface.text(LINES, 0, 0, { font, ...options }));
  expect(font.shape.mock.calls.join()).not.toContain('widest');
});
