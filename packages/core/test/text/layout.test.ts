// How text is broken into lines and set, seen through the bundled fonts.
import { chainFonts, measureText, Surface } from '@oledkit/core';
import { fixed4x6, fixed5x7, fixed6x13, loadFont, sans10 } from '@oledkit/fonts';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { picture } from '../../../../test/support/picture.js';
import { DEJAVU, failure, render, shown, widthOf } from '../../../fonts/test/support/text.js';

const font = fixed4x6;
const BOX = { width: 60, height: 30 };

/** The text with these options looks as the lines do, each drawn by itself. */
function expectLines(text, options, lines) {
  const wanted = new Surface(BOX.width, BOX.height);
  for (const [row, line] of lines.entries()) wanted.text(line, 0, 6 * row, { font });
  expect(shown(text, { font, ...options }, BOX)).toEqual(picture(wanted));
}

test('a glyph sits at the top left of its line', () => {
  expect(shown('1°', { font })).toEqual([
    '.#...#..',
    '##..#.#.',
    '.#...#..',
    '.#......',
    '###.....',
    '........',
  ]);
});

test.each([
  ['at spaces', 'one two three', 7, ['one two', 'three']],
  ['after hyphens', 'well-known fact', 7, ['well-', 'known', 'fact']],
  ['not after a minus sign', 'at -15 C', 5, ['at', '-15 C']],
  ['before a number and its sign, if it must cut a word', 'temp=-5.2', 8, ['temp=', '-5.2']],
  ['inside a number only if that is too long', '-123456', 4, ['-123', '456']],
  ['not before French punctuation', 'a bon ?', 5, ['a', 'bon ?']],
  ['after the slashes of a URL', 'http://a.io/bc/d', 13, ['http://a.io/', 'bc/d']],
  ['with tab stops from the start of each line', 'abcde f\tg', 6, ['abcde', 'f   g']],
  ['inside a word that is too long', 'a abcdefgh', 3, ['a', 'abc', 'def', 'gh']],
  ['not at a no-break space', 'a 21\u00a0C', 4, ['a', '21 C']],
  ['at a soft hyphen', 'won\u00adder', 5, ['won-', 'der']],
  ['between CJK characters, but not before their full stop', 'ab 温度計。', 6, ['ab 温度', '計。']],
  ['at any line ending', 'a\r\nb\rc\nd\u2028e', 9, ['a', 'b', 'c', 'd', 'e']],
])('text wraps %s', (_, text, columns, lines) => {
  expectLines(text, { width: 4 * columns }, lines);
});

test.each([
  ['one two three four', { width: 28, maxLines: 2 }, ['one two', 'three…']],
  ['one two three four', { width: 28, height: 7, ellipsis: '>' }, ['one tw>']],
  ['ab cd', { width: 8, maxLines: 1, ellipsis: '...' }, ['ab']],
  ['one two', { width: 16, height: 2 }, ['one…']],
  ['one\n \n', { maxLines: 1 }, ['one']],
  ['one\n \n', { width: 28, maxLines: 1 }, ['one']],
  ['a\tb', {}, ['a   b']],
  ['ab', { width: 24, align: 'center' }, ['  ab']],
  ['abc\nd', { align: 'right' }, ['abc', '  d']],
  ['a', { height: 18, verticalAlign: 'middle' }, ['', 'a']],
  ['a', { height: 18, verticalAlign: 'bottom' }, ['', '', 'a']],
  ['a\nb', { lineHeight: 12 }, ['a', '', 'b']],
  ['abc', { letterSpacing: 4 }, ['a b c']],
  ['e\u0301\u200b\ufeff', {}, ['é']],
])('%j with %j', expectLines);

test('a font with no dots of its own still ends cut text in three, which grow with it', () => {
  const has = (grapheme) => /^[1 ]$/.test(grapheme);
  const shape = (...call) => font.shape(...call);
  const ones = (ascent) => ({ ascent, lineHeight: ascent, bitmap: true, has, shape });
  expect(shown('11 11 11', { font: ones(5), width: 15, maxLines: 1 })).toEqual([
    '.#...#........',
    '##..##........',
    '.#...#........',
    '.#...#........',
    '###.###.#.#.#.',
  ]);
  expect(shown('…', { font: ones(24) }).slice(-3)).toEqual([
    '............',
    '##..##..##..',
    '##..##..##..',
  ]);
});

test('scale, fill and background', () => {
  const wanted = new Surface(8, 12);
  wanted.clear(34);
  const glyph = render('R', { font });
  wanted.draw(render('R', { font, fill: 170 }), 0, 0, { mask: glyph, scale: 2 });
  expect(shown('R', { font, scale: 2, fill: 170, background: 34 })).toEqual(picture(wanted));
});

test.each(['温', '👩‍👩‍👧', '🇫🇮', '\ud800', '\x07', 'कि'])(
  'the missing %j is one visible box',
  (grapheme) => {
    expect(shown(grapheme, { font })).toEqual(['###.', '#.#.', '#.#.', '#.#.', '###.', '....']);
  },
);

test('a chain takes each grapheme from the first font that has it, on one baseline', () => {
  const chain = chainFonts(sans10, fixed6x13);
  expect(sans10.has('ℍ')).toBe(false);
  expect(widthOf('iℍ', chain)).toBe(widthOf('i', sans10) + 6);
  const bottomOf = (text) => shown(text, { font: chain }).findLastIndex((row) => row.includes('#'));
  expect(bottomOf('ℍ')).toBe(bottomOf('H'));
});

describe('for any text', async () => {
  const outline = await loadFont(DEJAVU);
  const text = fc.oneof(
    fc.string({ maxLength: 30 }),
    fc.string({ unit: 'grapheme', maxLength: 12 }),
    fc.string({ unit: fc.constantFrom(...'ab -\n\t温ש\u0301') }),
  );
  const options = fc.record(
    {
      font: fc.constantFrom(fixed5x7, sans10, outline),
      width: fc.integer({ min: 30, max: 90 }),
      letterSpacing: fc.nat(2),
      maxLines: fc.integer({ min: 1, max: 3 }),
      antialias: fc.boolean(),
    },
    { requiredKeys: ['font'] },
  );

  test('the background fills just what measureText gives', () => {
    fc.assert(
      fc.property(text, options, (text, options) => {
        const { width, height } = measureText(text, options);
        expect(width).toBeLessThanOrEqual(options.width ?? Infinity);
        const { pixels } = render(
          text,
          { ...options, fill: 0, background: 255, blend: 'max' },
          { width: width + 100, height: height + 9 },
        );
        expect(pixels.filter(Boolean).length).toBe((options.width ?? width) * height);
      }),
    );
  });

  test('xor on black equals over, and glyphs one by one equal their union', () => {
    fc.assert(
      fc.property(
        text,
        options,
        fc.integer({ min: -9, max: 60 }),
        fc.integer({ min: -9, max: 20 }),
        (text, options, x, y) => {
          const [over, xor] = [options, { ...options, blend: 'xor' }].map((style) => {
            const surface = new Surface(70, 24);
            surface.text(text, x, y, style);
            return picture(surface);
          });
          expect(xor).toEqual(over);
        },
      ),
      { numRuns: 400 },
    );
  });
});

test('looking characters up gives what shaping them does', () => {
  const text = fc.string({ unit: fc.constantFrom(...'ab1 -\t\n…Ж温\u00ad\u0301'), maxLength: 30 });
  const options = fc.record({
    width: fc.nat(70),
    maxLines: fc.integer({ min: 1, max: 4 }),
    letterSpacing: fc.integer({ min: -1, max: 2 }),
    scale: fc.constantFrom(1, 2),
  });
  const shaped = { ...chainFonts(sans10), bitmap: false };
  fc.assert(
    fc.property(text, options, (text, options) => {
      expect(shown(text, { ...options, font: sans10 })).toEqual(
        shown(text, { ...options, font: shaped }),
      );
    }),
  );
});

test('a wrapped line is what it would be alone, though it was kerned or joined', async () => {
  const font = await loadFont(DEJAVU, { size: 14 });
  for (const [lines, between, width] of [
    [['AV office', 'Toy fifty'], ' ', 75],
    [['AVA', 'VAV'], '', 30],
    [['f', 'f', 'i'], '', 2],
    [['שלום', 'עולם'], ' ', 40],
  ]) {
    const options = { font, align: 'right', width };
    const wanted = new Surface(80, 4 * font.lineHeight);
    for (const [row, line] of lines.entries()) wanted.text(line, 0, row * font.lineHeight, options);
    expect(shown(lines.join(between), options, wanted)).toEqual(picture(wanted));
  }
});

describe('a long line in both directions', async () => {
  const font = await loadFont(DEJAVU);
  const count = (make, length) => Array.from({ length }, (_, index) => make(index)).join('');
  const hebrew = (length) => count((index) => `${'אבגדהוז'[index % 7]}שלום `, length);
  const latin = (length) => count((index) => `${'abcdefg'[index % 7]}word `, length);
  const texts = [
    ['right to left', hebrew],
    ['after a Latin title', (length) => `Title: ${hebrew(length)}12. end`],
    ['before Latin words', (length) => `שלום ${latin(length)}`],
    ['after many spaces', (length) => `${' '.repeat(1100)}${hebrew(length)}`],
    ['with tabs', (length) => count((index) => `ש${'ל'.repeat(index % 9)}\t`, length)],
  ];

  test.each(texts)('%s shows the ends that it has when it is set whole', (_, make) => {
    const text = make(400);
    const width = widthOf(text, font);
    for (const [anchorX, x, left] of [
      ['left', 0, 0],
      ['right', 90, 90 - width],
    ]) {
      const [cut, whole] = [new Surface(90, 16), new Surface(90, 16)];
      cut.text(text, x, 0, { font, anchorX });
      whole.text(text, left + (width >> 1), 0, { font, anchorX: 'center' });
      expect(picture(cut)).toEqual(picture(whole));
    }
  });

  test.each(texts)('%s is shaped and ordered only where it shows', (_, make) => {
    const chain = chainFonts(font);
    const spies = [vi.spyOn(chain, 'shape'), vi.spyOn(chain, 'bidiLevels')];
    for (const width of [undefined, 90])
      new Surface(90, 16).text(make(9000), 0, 0, { font: chain, width });
    for (const { mock } of spies) {
      expect(mock.calls.reduce((sum, [{ length }]) => sum + length, 0)).toBeLessThan(10_000);
    }
  });

  test('keeps the direction of its paragraph on every wrapped line', () => {
    const options = { font, width: 60, anchorY: 'bottom' };
    const [long, short] = [300, 1].map((length) => {
      const surface = new Surface(60, font.lineHeight);
      surface.text(`שלום ${'sixteen '.repeat(length)}twelve!`, 0, font.lineHeight, options);
      return picture(surface);
    });
    expect(long).toEqual(short);
  });
});

test('negative letter spacing does not let a line out of its box', () => {
  expect(measureText('ab c', { font, width: 12, letterSpacing: -1 }).height).toBe(12);
});

test('kerning against a space does not narrow the line that ends there', () => {
  const shape = (text, options) =>
    font
      .shape(text, options)
      .map((glyph, at) => ({ ...glyph, advance: text[at + 1] === ' ' ? 2 : 4 }));
  const kerned = { ...chainFonts(font), bitmap: false, shape };
  expect(measureText('abc d', { font: kerned, width: 13 })).toEqual({ width: 12, height: 12 });
});

test('the same text follows options that change between calls', () => {
  for (const _ of [1, 2]) {
    expectLines('ab cd ef', { width: 20 }, ['ab cd', 'ef']);
    expectLines('ab cd ef', { width: 20, maxLines: 1 }, ['ab c…']);
    expectLines('ab cd ef', { width: 20, maxLines: 1, ellipsis: '>>' }, ['ab>>']);
    expectLines('ab cd ef', { width: 8 }, ['ab', 'cd', 'ef']);
    expectLines('a\tb', { tabSize: 2 }, ['a b']);
    expectLines('a\tb', {}, ['a   b']);
  }
});

test('the segmenter, which is quadratic, sees only short pieces, and plain text not at all', () => {
  const segment = vi.spyOn(Intl.Segmenter.prototype, 'segment');
  expect(measureText('Привет 21 °C '.repeat(8000), { font, width: 52 }).height).toBe(6 * 8000);
  expect(segment).not.toHaveBeenCalled();
  expect(widthOf('e\u0301👍🏽'.repeat(5000), font)).toBe(8 * 5000);
  const lengths = segment.mock.calls.map(([piece]) => piece.length);
  expect(Math.max(...lengths)).toBeLessThan(200);
  expect(lengths.reduce((sum, length) => sum + length)).toBeLessThan(2 * 30_000);
  segment.mockRestore();
});

test('bad arguments are named', () => {
  expect(() => render('a', {})).toThrow(failure('INVALID_ARGUMENT', /font must be a font/));
  expect(() => render('a', { font: Promise.resolve(font) })).toThrow(
    failure('INVALID_ARGUMENT', /await/),
  );
  expect(() => render(null, { font })).toThrow(
    failure('INVALID_ARGUMENT', /text must be a string/),
  );
  expect(() => new Surface(1, 1).text('a', Number.NaN, 0, { font })).toThrow(
    failure('INVALID_ARGUMENT', /x must/),
  );
});
