import { createHash } from 'node:crypto';
import { statSync } from 'node:fs';
import { measureText } from '@oledkit/core';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { packFonts } from '../scripts/bundled/pack.js';
import { glyphOf } from '../scripts/bundled/pictures.js';
import { packedFont } from '../src/bitmap/packed-font.js';
import { storedShades } from '../src/bitmap/shading.js';
import * as bundled from '../src/bundled/fonts.generated.js';
import {
  charactersOf,
  difference,
  pairsOf,
  shapeOf,
  span,
  touchingPairs,
} from './support/glyphs.js';
import { shown, widthOf } from './support/text.js';

const named = (prefix) => Object.entries(bundled).filter(([name]) => name.startsWith(prefix));
const lacking = (font, text) => [...text].filter((character) => !font.has(character)).join('');
const maskOf = (font, character) => shapeOf(font, character)[0].glyph.mask(false);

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
  expect(maskOf(font, 'Ж').top).toBe(maskOf(font, 'H').top);
});

test('the sans fonts have the line heights, and the digits the widths, that the docs give', () => {
  const { sans8, sans10, sans12, sans18, sans24, digits24, digits32, digits48 } = bundled;
  const heights = [sans8, sans10, sans12, sans18, sans24].map((font) => font.lineHeight);
  expect(heights).toEqual([11, 13, 15, 23, 29]);
  expect([digits24, digits32, digits48].map((font) => widthOf('12:48', font))).toEqual([
    58, 75, 116,
  ]);
});

// Programs are laid out with these, so none may ever change. The hash is of every advance.
test.each([
  ['digits24', 21, 24, 45, 'b6fad5b9e5da'],
  ['digits32', 28, 32, 45, 'f88a2ccc9bef'],
  ['digits48', 43, 48, 45, 'ffe3acd34bd5'],
  ['fixed10x20', 16, 20, 3221, '91a6e141c0a0'],
  ['fixed4x6', 5, 6, 1028, '353c61e84495'],
  ['fixed5x7', 6, 7, 1660, '5e5be5012cc0'],
  ['fixed6x10', 8, 10, 1415, 'ba795e8e2ef1'],
  ['fixed6x13', 11, 13, 3005, '44caadc98bd8'],
  ['sans10', 11, 13, 1025, '076d85c9f523'],
  ['sans12', 12, 15, 1025, '4eb637f60d4a'],
  ['sans18', 18, 23, 1029, '45e23111b06e'],
  ['sans24', 24, 29, 1029, '2a080ca3a0ae'],
  ['sans8', 9, 11, 1025, 'f9e6768a3a71'],
  ['sansBold10', 11, 13, 1029, '061caae3e6f8'],
  ['sansBold12', 12, 15, 1025, '209482dfdc8e'],
])('%s keeps its released lines, characters and advances', (name, ...released) => {
  const font = { ...bundled }[name];
  const advances = charactersOf(font).map((each) => each + shapeOf(font, each)[0]?.advance);
  const hash = createHash('sha256').update(advances.join()).digest('hex').slice(0, 12);
  expect([font.ascent, font.lineHeight, advances.length, hash]).toEqual(released);
});

test.each(named('sans'))('%s tells look-alikes apart, even on the top line', (_, font) => {
  const pairs = ['Ilı', 'ÂẤẦ', 'ỐỒ', 'ếề', 'őõ', 'Ĩĩ', '0О', '3З'].flatMap(pairsOf);
  expect(pairs.filter((pair) => difference(font, pair, -font.ascent) === 0)).toEqual([]);
});

test('in sans8, "3" is not "8", "V" is not "U", and a hyphen or a degree sign stands apart', () => {
  expect(shown('38VUi-F°C', { font: bundled.sans8 }).slice(3, 9)).toEqual([
    '.####..##..#...#.#...#......####.##..###.',
    '...#..#..#.#...#.#...#.#....#....##.#...#',
    '..##...##...#.#..#...#.#....###.....#....',
    '....#.#..#..#.#..#...#.#.##.#.......#....',
    '....#.#..#...#...#...#.#....#.......#...#',
    '.###...##....#....###..#....#........###.',
  ]);
});

test('a bold face has the lines of its regular one', () => {
  const lines = ({ ascent, lineHeight }) => [ascent, lineHeight];
  expect(lines(bundled.sansBold10)).toEqual(lines(bundled.sans10));
  expect(lines(bundled.sansBold12)).toEqual(lines(bundled.sans12));
});

test.each(Object.entries(bundled))(
  'in %s, no two unaccented letters or digits touch',
  (name, font) => {
    const latin = span(0x30, 0x39) + span(0x41, 0x5a) + span(0x61, 0x7a);
    // Three stems, as in "Ш", need five columns and one more.
    const others = /4x6|5x7/.test(name)
      ? ''
      : span(0x391, 0x3a9) + span(0x3b1, 0x3c9) + span(0x410, 0x44f);
    expect(
      touchingPairs(
        font,
        [...latin, ...others].filter((each) => font.has(each)),
      ),
    ).toEqual([]);
  },
);

test.each(Object.entries(bundled))(
  'in %s, "0" is not "O", and "1" is neither "I" nor "l"',
  (name, font) => {
    // A proportional "I" has no room for serifs, so there it may be only one pixel lower than "l".
    const pairs = ['0O', '1I', '1l', ...(name.startsWith('sans') ? [] : ['Il'])];
    const isClose = (pair) => !lacking(font, pair) && difference(font, pair) < 3;
    expect(pairs.filter(isClose)).toEqual([]);
  },
);

test.each(named('digits'))('%s keeps a reading still, and within its line', (name, font) => {
  expect(font.lineHeight).toBe(Number(name.slice(-2)));
  expect(new Set([...'0123456789+- '].map((digit) => widthOf(digit, font))).size).toBe(1);
  expect(widthOf('00:00', font)).toBeLessThanOrEqual(128);
  for (const character of '0123456789:.,-+%°/CFQ') {
    const { top, height } = maskOf(font, character);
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
  const levels = fc.option(fc.array(fc.nat(15), { minLength: 1 }), { freq: 2, nil: undefined });
  fc.assert(
    fc.property(entries, levels, (entries, levels) => {
      entries.sort(([first], [second]) => first - second);
      const shaded = (glyph) =>
        levels
          ? { ...glyph, shades: glyph.pixels.map((_, at) => 17 * levels[at % levels.length]) }
          : glyph;
      const glyphs = new Map(entries.map(([at, parts]) => [at, shaded(glyphOf(...parts))]));
      const { odds, fonts } = packFonts([glyphs]);
      const font = packedFont({ ascent: 9, descent: 2, ...fonts[0] }, odds, levels && storedShades);
      const found = Array.from({ length: 0x180 }, (_, at) => at)
        .filter((at) => font.has(String.fromCharCode(at)))
        .map((at) => [at, maskOf(font, String.fromCharCode(at))]);
      expect(found).toEqual([...glyphs]);
    }),
    { numRuns: 20 },
  );
});

test('shades are made once, and only when a glyph is drawn smooth', () => {
  const { odds, fonts } = packFonts([new Map([[0x41, glyphOf([[0, -1]], 2)]])]);
  const shading = vi.fn(() => Uint8Array.of(34));
  const [{ glyph }] = shapeOf(
    packedFont({ ascent: 1, descent: 0, ...fonts[0] }, odds, shading),
    'A',
  );
  expect([...glyph.mask(false).pixels]).toEqual([255]);
  expect(shading).not.toHaveBeenCalled();
  expect([...glyph.mask(true).pixels, ...glyph.mask(true).pixels]).toEqual([34, 34]);
  expect(shading).toHaveBeenCalledOnce();
});

test.each([
  ['fonts', 150_000],
  ['faces', 140_000],
])('the %s stay under %i bytes, since a start reads them', (name, most) => {
  const file = new URL(`../src/bundled/${name}.generated.ts`, import.meta.url);
  expect(statSync(file).size).toBeLessThan(most);
});
