import { statSync } from 'node:fs';
import { measureInk, measureText } from '@oledkit/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { packFonts } from '../scripts/bundled/pack.js';
import { glyphOf } from '../scripts/bundled/pictures.js';
import { packedFont } from '../src/bitmap/packed-font.js';
import * as bundled from '../src/bundled/fonts.generated.js';
import { shown, widthOf } from './support/text.js';

const named = (prefix) => Object.entries(bundled).filter(([name]) => name.startsWith(prefix));
const lacking = (font, text) => [...text].filter((character) => !font.has(character)).join('');
const shapeOf = (font, character) =>
  font.shape(character, { rightToLeft: false, ligatures: false })[0];

const VIETNAMESE = String.fromCharCode(...Array.from({ length: 90 }, (_, at) => 0x1ea0 + at));
const EVERYDAY = `éßłΩλάςЖяЁїґơư°µ±²€₹₽₺₴←↑→↓▶◀⏸⏭⏹✓✗★♪♥${VIETNAMESE}`;

test.each(named('fixed'))('%s has its size, for every everyday character', (name, font) => {
  const [width, height] = name.match(/\d+/g).map(Number);
  expect(lacking(font, `${EVERYDAY}─┼█`)).toBe('');
  expect(measureText(EVERYDAY, { font })).toEqual({ width: EVERYDAY.length * width, height });
});

test.each(named('sans'))('%s is proportional, and has every everyday character', (_, font) => {
  expect(lacking(font, EVERYDAY)).toBe('');
  expect(widthOf('i', font)).toBeLessThan(widthOf('W', font));
  expect(widthOf('г', font)).toBeLessThan(widthOf('Щ', font));
  expect(shapeOf(font, 'Ж').glyph.mask(false).top).toBe(shapeOf(font, 'H').glyph.mask(false).top);
});

test('the sans fonts have the line heights, and the digits the widths, that the docs give', () => {
  const { sans8, sans10, sans12, sans18, sans24, digits24, digits32, digits48 } = bundled;
  const heights = [sans8, sans10, sans12, sans18, sans24].map((font) => font.lineHeight);
  expect(heights).toEqual([11, 13, 15, 23, 29]);
  expect([digits24, digits32, digits48].map((font) => widthOf('12:48', font))).toEqual([
    58, 75, 116,
  ]);
});

test('a bold face has the lines of its regular one', () => {
  const lines = ({ ascent, lineHeight }) => [ascent, lineHeight];
  expect(lines(bundled.sansBold10)).toEqual(lines(bundled.sans10));
  expect(lines(bundled.sansBold12)).toEqual(lines(bundled.sans12));
});

test.each(named('sansBold'))('the letters of %s do not touch', (_, font) => {
  const inkWidth = (text) => measureInk(text, { font }).width;
  for (const pair of ['rr', 'ry', 'rt', 'ft', 'KA', 'vw'])
    expect(inkWidth(pair), pair).toBeGreaterThan(inkWidth(pair[0]) + inkWidth(pair[1]));
});

test.each(named('digits'))('%s keeps a reading still, and within its line', (name, font) => {
  expect(font.lineHeight).toBe(Number(name.slice(-2)));
  expect(new Set([...'0123456789+- '].map((digit) => widthOf(digit, font))).size).toBe(1);
  expect(widthOf('00:00', font)).toBeLessThanOrEqual(128);
  for (const character of '0123456789:.,-+%°/CFQ') {
    const { top, height } = shapeOf(font, character).glyph.mask(false);
    expect(top).toBeGreaterThanOrEqual(-font.ascent);
    expect(top + height).toBeLessThanOrEqual(font.lineHeight - font.ascent);
  }
});

test('a letter that was built, and signs that were drawn', () => {
  expect(shown('ộ₽⏸', { font: bundled.fixed6x10 })).toEqual([
    '..#...............',
    '.#.#...###........',
    '.......#..#..#.#..',
    '.###...#..#..#.#..',
    '#...#.####...#.#..',
    '#...#..#.....#.#..',
    '#...#.###....#.#..',
    '.###...#..........',
    '..#...............',
    '..................',
  ]);
});

test('any glyphs unpack as they were packed, and no others appear', () => {
  const point = fc.tuple(fc.integer({ min: -3, max: 14 }), fc.integer({ min: -14, max: 4 }));
  const glyph = fc.tuple(fc.array(point, { maxLength: 60, size: 'max' }), fc.nat(40));
  const code = fc.oneof(
    fc.integer({ min: 0x21, max: 0x7e }),
    fc.integer({ min: 0xf0, max: 0x110 }),
  );
  const entries = fc.uniqueArray(fc.tuple(code, glyph), { minLength: 1, selector: ([at]) => at });
  fc.assert(
    fc.property(entries, (entries) => {
      entries.sort(([first], [second]) => first - second);
      const glyphs = new Map(entries.map(([at, parts]) => [at, glyphOf(...parts)]));
      const { odds, fonts } = packFonts([glyphs]);
      const font = packedFont({ ascent: 9, descent: 2, ...fonts[0] }, odds);
      const found = Array.from({ length: 0x180 }, (_, at) => at)
        .filter((at) => font.has(String.fromCharCode(at)))
        .map((at) => [at, shapeOf(font, String.fromCharCode(at)).glyph.mask(false)]);
      expect(found).toEqual([...glyphs]);
    }),
    { numRuns: 20 },
  );
});

test('all together stay under 150 KB, since every start reads them', () => {
  const file = new URL('../src/bundled/fonts.generated.ts', import.meta.url);
  expect(statSync(file).size).toBeLessThan(150_000);
});
