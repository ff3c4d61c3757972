import { expect, test } from 'vitest';
import { joinArabic } from '../src/arabic.js';
import { BitmapFont } from '../src/bitmap/bitmap-font.js';
import { loadDirections } from '../src/directions.js';
import { render } from './support/text.js';

const codesOf = (text) => [...text].map((unit) => unit.charCodeAt(0).toString(16)).join(' ');

test.each([
  ['letters that join both ways', 'ببب ب', 'fe91 fe92 fe90 20 fe8f'],
  ['letters that only join backwards', 'مرحبا', 'fee3 feae fea3 fe92 fe8e'],
  ['lam and alef', 'سلام لا', 'feb3 fefc fee1 20 fefb'],
  ['a vowel mark', 'بَب', 'fe91 64e fe90'],
  ['Persian, with a non-joiner', 'پی\u200cگ', 'fb58 fbfd 200c fb92'],
  ['a tatweel and a hamza', 'بـبء', 'fe91 640 fe90 fe80'],
  ['a lam at the end', 'بل', 'fe91 fede'],
])('Arabic takes its forms: %s', (_, text, forms) => {
  expect(codesOf(joinArabic(text, () => true).text)).toBe(forms);
});

test('a form that the font lacks is not used, and clusters point into the text', () => {
  expect(joinArabic('سلام', () => true).clusters).toEqual([0, 1, 3]);
  expect(codesOf(joinArabic('لاب', (form) => form < '\ufef5').text)).toBe('fedf fe8e fe8f');
  expect(joinArabic('لاب', () => false).text).toBe('لاب');
});

test('a bitmap font with only presentation forms draws joined Arabic from the right', async () => {
  // Each glyph is one column, which spells the low byte of its code.
  const bitmapFor = (code) => {
    const pixels = Uint8Array.from({ length: 8 }, (_, bit) => ((code >> bit) & 1) * 255);
    return code < 0xfe80
      ? undefined
      : { width: 1, height: 8, left: 0, top: -8, pixels, advance: 1 };
  };
  const font = new BitmapFont({ ascent: 8, descent: 0, bitmapFor }, await loadDirections());
  const surface = render('سلام', { font });
  const lowBytes = Array.from({ length: surface.width }, (_, x) =>
    [0, 1, 2, 3, 4, 5, 6, 7].reduce((sum, y) => sum + ((surface.getPixel(x, y) & 1) << y), 0),
  );
  expect(lowBytes).toEqual([0xe1, 0xfc, 0xb3]);
});
