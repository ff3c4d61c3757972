import { gzipSync } from 'node:zlib';
import { loadFont } from '@oledkit/fonts';
import { describe, expect, test, vi } from 'vitest';
import { readCharacterMap } from '../src/files/character-map.js';
import { join, numbers, packed, strikeTables, trueType } from './support/font-files.js';
import { fuzzBytes, fuzzText, warningsOf } from './support/loading.js';
import { failure, shown, widthOf } from './support/text.js';

// A lean install has neither.
vi.mock('harfbuzzjs', () => Promise.reject(new Error('Cannot find package')));
vi.mock('woff2-encoder/decompress', () => Promise.reject(new Error('Cannot find package')));

/** Wider than a byte, and unlike any mirror image of itself. */
const WIDE = ['##.......#', '#.#.....##', '#..#######'];
const OTHER = ['#########.', '#........#', '.#........'];
const inkOf = (text, font) => shown(text, { font }).filter((row) => row.includes('#'));
const spaced = (rows) => rows.map((row) => `${row}.`);

test.each([
  [trueType({ A: {} }), /harfbuzzjs/],
  [join('wOF2', Buffer.alloc(44)), /woff2-encoder/],
])('without its library, an outline font says what to install, case %#', async (file, name) => {
  await expect(loadFont(file)).rejects.toEqual(
    failure('MISSING_DEPENDENCY', new RegExp(`npm install .*${name.source}`)),
  );
});

test.each([12, 'bold', null])('the options %j are refused, with an example', (options) =>
  expect(loadFont(new Uint8Array(1), options)).rejects.toEqual(
    failure('INVALID_ARGUMENT', /must be an object, such as \{ size: 12 \}/),
  ),
);

describe('PCF', () => {
  function pcf({
    highByte = true,
    highBit = true,
    pad = 2,
    unit = 0,
    compressed = true,
    code = 0xb3,
    charset = ['ISO8859', '5'],
  } = {}) {
    const format = pad | (highByte << 2) | (highBit << 3) | (unit << 4);
    const fields = (size, ...values) =>
      join(
        values.map((value) => (highByte ? numbers(size, value) : numbers(size, value).reverse())),
      );
    const flipBits = (byte) =>
      Number.parseInt([...byte.toString(2).padStart(8, '0')].reverse().join(''), 2);
    const bits = packed(WIDE, 8 << pad).map((byte) => (highBit ? byte : flipBits(byte)));
    const ordered = bits.map((_, at) => bits[highByte === highBit ? at : at ^ ((1 << unit) - 1)]);
    const strings = `CHARSET_REGISTRY\0CHARSET_ENCODING\0${charset.join('\0')}\0`;
    const property = (key, value) => join(fields(4, key), numbers(1, 1), fields(4, value));
    const metrics = [0, 10, 11, 2, 1];
    const tables = [
      [
        1,
        format,
        fields(4, 2),
        property(0, 34),
        property(17, 35 + charset[0].length),
        Buffer.alloc(2),
        fields(4, strings.length),
        strings,
      ],
      [2, format, Buffer.alloc(8), fields(4, 3, 1)],
      compressed
        ? [4, format | 0x100, fields(2, 1), numbers(1, ...metrics.map((value) => value + 128))]
        : [4, format, fields(4, 1), fields(2, ...metrics, 0)],
      [8, format, fields(4, 1, 0, ...Array(4).fill(bits.length)), ordered],
      [32, format, fields(2, (code & 255) - 1, code & 255, code >> 8, code >> 8, 0, 0xffff, 0)],
    ];
    const little = (...values) => values.map((value) => numbers(4, value).reverse());
    const bodies = tables.map(([, itsFormat, ...parts]) => join(little(itsFormat), parts));
    const entries = tables.map(([type, itsFormat], at) =>
      little(type, itsFormat, 100, 8 + 16 * tables.length + join(bodies.slice(0, at)).length),
    );
    return join('\x01fcp', little(tables.length), entries, bodies);
  }

  test.each([
    {},
    { compressed: false, pad: 0 },
    { highByte: false, highBit: false, pad: 1 },
    { highByte: false, unit: 2 },
    { highBit: false, unit: 1 },
  ])('reads the layout %o', async (layout) => {
    const font = await loadFont(gzipSync(pcf(layout)));
    expect(shown('Г', { font })).toEqual(['...........', ...spaced(WIDE)]);
    expect([font.ascent, font.has('В')]).toEqual([3, false]);
  });

  test('maps codes of two bytes, and takes another charset', async () => {
    const japanese = await loadFont(pcf({ code: 0x2422, charset: ['JISX0208.1983', '0'] }));
    expect(inkOf('あ', japanese)).toEqual(spaced(WIDE));
    expect(inkOf('³', await loadFont(pcf(), { charset: 'unicode' }))).toEqual(spaced(WIDE));
  });

  test('keeps nothing of the bytes that it was given', async () => {
    const file = pcf();
    const font = await loadFont(file);
    file.fill(0);
    expect(inkOf('Г', font)).toEqual(spaced(WIDE));
  });

  test('is refused when cut off', async () => {
    for (const length of [4, 30, 120, pcf().length - 1]) {
      await expect(loadFont(pcf().subarray(0, length))).rejects.toEqual(
        failure('INVALID_FONT', /cut off/),
      );
    }
  });

  test('survives damage', () => fuzzBytes(pcf(), 'ГВ'));
});

describe('PSF', () => {
  const LETTER = ['#.#.....', '###.....', '#.#.....', '........'];
  const version1 = (mode, table = []) => {
    const cells = Buffer.alloc(4 * (mode & 1 ? 512 : 256));
    for (const cell of [0x48, 0x82]) cells.set(packed(LETTER, 8), 4 * cell);
    return join(numbers(1, 0x36, 0x04, mode, 4), cells, table);
  };
  const version2 = join(
    [0x864ab572, 0, 32, 1, 2, 6, 3, 10].map((value) => numbers(4, value).reverse()),
    packed([...WIDE, ...OTHER], 8),
    'Ж😀',
    numbers(1, 0xfe),
    'e\u0301',
    numbers(1, 0xff),
    'x',
    numbers(1, 0xff),
  );

  test('version 1 with no table is code page 437, and stands on the foot of its "H"', async () => {
    const font = await loadFont(gzipSync(version1(0)));
    expect(shown('é', { font })).toEqual(LETTER);
    expect([font.ascent, font.lineHeight]).toEqual([3, 4]);
    expect(shown('В', { font: await loadFont(version1(0), { charset: 'cp866' }) })).toEqual(LETTER);
  });

  test('version 1 with 512 cells and a table', async () => {
    const lists = Array.from({ length: 512 }, (_, cell) => (cell === 0x82 ? 'Ω€\ufffeab' : ''));
    const font = await loadFont(
      version1(3, Buffer.from(`${lists.join('\uffff')}\uffff`, 'utf16le')),
    );
    expect(shown('€', { font })).toEqual(LETTER);
    expect([...'ΩaH'].map((letter) => font.has(letter))).toEqual([true, false, false]);
  });

  test('a character that two cells list has the first, and a byte order mark is a character', async () => {
    const lists = Array.from({ length: 256 }, (_, cell) => (cell === 0x48 ? '\ufeffΩ' : ''));
    lists[0x49] = 'Ω';
    const table = Buffer.from(`${lists.join('\uffff')}\uffff`, 'utf16le');
    const font = await loadFont(version1(2, table));
    expect(shown('Ω', { font })).toEqual(LETTER);
    expect(font.has('\ufeff')).toBe(true);
    await expect(loadFont(version1(2, table.subarray(0, -1)))).rejects.toEqual(
      failure('INVALID_FONT', /table of characters is cut off/),
    );
  });

  test('a character of two UTF-16 units has its own direction', async () => {
    const hebrew = join(version2.subarray(0, -2), 'א', numbers(1, 0xff));
    const { bidiLevels } = await loadFont(hebrew);
    const levelsOf = (text) => [...bidiLevels([...text]).levels];
    // A Phoenician letter, an emoji, a bold digit and a Gothic letter.
    expect(levelsOf('a𐤀a')).toEqual([0, 1, 0]);
    expect(levelsOf('א😀א𝟏א𐌰')).toEqual([1, 1, 1, 2, 1, 2]);
  });

  test('version 2', async () => {
    const font = await loadFont(version2);
    expect([...'Ж😀x'].map((letter) => shown(letter, { font }))).toEqual([WIDE, WIDE, OTHER]);
    expect(font.has('e')).toBe(false);
  });

  test('keeps nothing of the bytes that it was given', async () => {
    const file = Buffer.from(version2);
    const font = await loadFont(file);
    file.fill(0);
    expect(shown('Ж', { font })).toEqual(WIDE);
  });

  test.each([20, 40, version2.length - 1])('is refused when cut to %i bytes', (length) =>
    expect(loadFont(version2.subarray(0, length))).rejects.toEqual(
      failure('INVALID_FONT', /cut off/),
    ),
  );

  test('survives damage', () => fuzzBytes(version2, 'Жx'));
});

describe('Adafruit GFX', () => {
  const HEADER = `#pragma once
#include <Adafruit_GFX.h>
#define EXTENDED 0
const uint8_t TinyBitmaps[3] PROGMEM = {
#if (EXTENDED)
  0xFF,
#else
  0xF2, 0x00, /* '{' */
#endif
  B11010000 };
const GFXglyph TinyGlyphs[] PROGMEM = {
  {     0,   3,   3,   4,    0,   -3 },   // 0x7B '{'
  {     0,   0,   0,   0,    0,    0 },   // 0x7C "absent
  {     2,   2,   2,   3,    1,   -1 } }; // 0x7D '}'
const GFXfont Tiny PROGMEM = {
  (uint8_t  *)TinyBitmaps, (GFXglyph *)TinyGlyphs, '{', 0x7E, 5 };
`;
  const DRAWN = ['###....', '#......', '#....##', '......#', '.......'];

  test.each([
    ['as it is', Buffer.from(HEADER)],
    ['in UTF-16 with CRLF', Buffer.from(`\ufeff${HEADER.replaceAll('\n', '\r\n')}`, 'utf16le')],
    ['with indented directives', Buffer.from(HEADER.replace(/^#/gm, '  # '))],
    ['with no space before a condition', Buffer.from(HEADER.replace('#else', '#elif!EXTENDED'))],
    [
      'with a # inside a line',
      Buffer.from(HEADER.replace('const GFXfont', 'JOIN(a##b); const GFXfont')),
    ],
    ['in include guards', Buffer.from(`#ifndef T_H\n#define T_H\n${HEADER}#endif`)],
    [
      'with suffixes and octal',
      Buffer.from(HEADER.replace('0xF2', '0362u').replace('5 }', '5UL, }')),
    ],
  ])('loads %s', async (_, file) => {
    const font = await loadFont(file);
    expect(shown('{}', { font })).toEqual(DRAWN);
    expect([font.ascent, font.has('|'), font.has('~')]).toEqual([3, false, false]);
  });

  test('face picks one of several fonts', async () => {
    const file = Buffer.from(
      HEADER + HEADER.replaceAll('Tiny', 'Next').replace("'{', 0x7E", '65, 67'),
    );
    expect(shown('AC', { font: await loadFont(file, { face: 1 }) })).toEqual(DRAWN);
    await expect(loadFont(file, { face: 2 })).rejects.toEqual(
      failure('INVALID_ARGUMENT', /face 2/),
    );
  });

  test.each([
    [HEADER.slice(0, 300), /cut off/],
    ['const uint8_t u8g2_font_5x7[9] U8G2_FONT_SECTION("a") = "\\277\\0";', /no GFXfont.*BDF/],
    [HEADER.replace('*)TinyGlyphs', '*)Elsewhere'), /needs the array "Elsewhere"/],
    [HEADER.replace('2,   2,   2', '9,   2,   2'), /glyph 125 lies past the end/],
    [HEADER.replace('1,   -1', '1'), /glyph 125 is not the six numbers/],
    [`uint8_t deep[] = ${'{'.repeat(100_000)}`, /cut off/],
  ])('a bad header is explained, case %#', (text, message) =>
    expect(loadFont(Buffer.from(text))).rejects.toEqual(failure('INVALID_FONT', message)),
  );

  test('survives damage', () =>
    fuzzText(HEADER, ['{', '}', '-', '999', '/*', "'", '\n#if 0\n', '[', ','], '{}'));
});

describe('embedded bitmaps', () => {
  const letters = { A: {}, B: {}, C: {}, ' ': { advance: 500 } };
  const otb = (strikes, more) => trueType(letters, { ...strikeTables(strikes), ...more });
  const range = (index, image) => ({ first: 1, glyphs: [WIDE, OTHER], index, image });

  test.each([
    [1, 1],
    [1, 2],
    [2, 5],
    [3, 6],
    [4, 7],
    [5, 5],
  ])('index format %i with image format %i', async (index, image) => {
    const font = await loadFont(otb([{ size: 12, ranges: [range(index, image)] }]));
    expect([inkOf('A', font), inkOf('B', font)]).toEqual([spaced(WIDE), spaced(OTHER)]);
    expect([font.ascent, font.lineHeight, font.bitmap, font.has('C')]).toEqual([
      11,
      12,
      true,
      false,
    ]);
    expect(widthOf('A B', font)).toBe(11 + 6 + 11);
  });

  test('gray pixels are lit from half on', async () => {
    const tables = strikeTables([{ size: 12, ranges: [{ first: 1, glyphs: [['...##.##']] }] }]);
    // The strike's bits a pixel, and the glyph's width: its pixels are then 0, 1, 2 and 3.
    [tables.EBLC[54], tables.EBDT[5]] = [2, 4];
    expect(inkOf('A', await loadFont(trueType(letters, tables)))[0]).toMatch(/^\.\.##\.*$/);
  });

  const built = (image, parts) => ({
    size: 12,
    ranges: [
      { first: 1, glyphs: [['##', '#.']] },
      { first: 2, glyphs: [{ box: ['....', '....', '....'], parts }], image },
    ],
  });

  test.each([8, 9])('image format %i builds a glyph of others', async (image) => {
    const font = await loadFont(
      otb([
        built(image, [
          [1, 0, 0],
          [1, 2, 1],
        ]),
      ]),
    );
    expect(inkOf('B', font)).toEqual(['##...', '#.##.', '..#..']);
  });

  test('a glyph built of itself is absent', async () => {
    expect(
      (
        await loadFont(
          otb([
            built(8, [
              [2, 0, 0],
              [2, 0, 0],
            ]),
          ]),
        )
      ).has('B'),
    ).toBe(false);
  });

  const sizes = [16, 8].map((size) => ({
    size,
    ranges: [{ first: 1, glyphs: [['#'.repeat(size)]] }],
  }));

  test('size picks a strike, and else the nearest with a warning', async () => {
    const widthAt = async (size) =>
      widthOf('A', await loadFont(otb(sizes, { glyf: undefined }), { size }));
    const warnings = await warningsOf(async () => {
      expect(await Promise.all([8, 16, undefined, 15].map(widthAt))).toEqual([9, 17, 9, 17]);
    });
    expect(warnings).toEqual([expect.stringMatching(/Size 16 stands in for 15.*: 8, 16\./)]);
  });

  test.each([
    [
      'segments',
      [3, 1],
      numbers(2, 4, 0, 0, 6, 0, 0, 0, 66, 98, 0xffff, 0, 65, 97, 0xffff, -64, 0, 1, 0, 4, 0, 0, 7),
      [
        [65, 1],
        [66, 2],
        [98, 7],
      ],
    ],
    [
      'symbols',
      [3, 0],
      numbers(2, 6, 0, 0, 0xf041, 1, 5),
      [
        [0xf041, 5],
        [65, 5],
      ],
    ],
    [
      'bytes',
      [1, 0],
      join(
        numbers(2, 0, 0, 0),
        Buffer.alloc(65),
        numbers(1, 3),
        Buffer.alloc(62),
        Buffer.alloc(128, 9),
      ),
      [[65, 3]],
    ],
  ])('a character map of %s', (_, encoding, subtable, expected) => {
    const cmap = join(numbers(2, 0, 1, ...encoding, 0, 12), subtable);
    const tables = new Map(Object.entries({ cmap, maxp: numbers(2, 1, 0, 10) }));
    expect([...readCharacterMap(tables)]).toEqual(expected);
  });

  test('survive damage', () => {
    const ranges = [range(4, 7), { ...built(9, [[1, 0, 0]]).ranges[1], first: 3 }];
    return fuzzBytes(otb([{ size: 12, ranges }], { glyf: undefined }), 'ABC ');
  });
});
