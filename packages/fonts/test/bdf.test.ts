import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { OledError } from '@oledkit/core';
import { loadFont } from '@oledkit/fonts';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { describeWithReference, referencePath } from '../../../test/support/reference.js';
import { parseBdf } from '../src/bitmap/parse-bdf.js';
import { failure, render, shown, widthOf } from './support/text.js';

const SMALL = `STARTFONT 2.1
COMMENT one glyph
FONTBOUNDINGBOX 3 4 0 -1
STARTPROPERTIES 2
CHARSET_REGISTRY "ISO8859"
CHARSET_ENCODING "5"
ENDPROPERTIES
CHARS 1
STARTCHAR ge
ENCODING 179
DWIDTH 4 0
BBX 3 3 0 0
BITMAP
E0
80
80
ENDCHAR
ENDFONT
`;

test.each([
  ['as it is', Buffer.from(SMALL)],
  ['with a BOM and CRLF', Buffer.from(`\ufeff${SMALL.replaceAll('\n', '\r\n')}`)],
  ['in UTF-16', Buffer.from(`\ufeff${SMALL}`, 'utf16le')],
  ['gzipped', gzipSync(SMALL)],
])('a font in a legacy charset loads %s', async (_, bytes) => {
  expect(shown('Г', { font: await loadFont(bytes) })).toEqual(['###.', '#...', '#...', '....']);
});

test.each([
  [SMALL.slice(0, -20), /cut off/],
  [SMALL.replace('80\n80', '80'), /line 16, a glyph has 2 of its 3 rows/],
  [SMALL.replace('BBX 3', 'BBX 99999999'), /line 12, BBX needs 4 whole numbers up to 1024/],
  ['<html>', /not a font in a known format/],
  ['\x01fcp', /pcf2bdf/],
  ['', /empty/],
])('a bad file is explained, case %#', async (text, message) => {
  await expect(loadFont(Buffer.from(text))).rejects.toEqual(failure('INVALID_FONT', message));
});

test('a file that unpacks past the limit is refused', async () => {
  await expect(loadFont(gzipSync(Buffer.alloc(129 * 2 ** 20), { level: 1 }))).rejects.toEqual(
    failure('TOO_LARGE', /128 MiB/),
  );
});

test('any damage gives a font that draws, or an OledError', async () => {
  const edit = fc.tuple(
    fc.nat(SMALL.length),
    fc.nat(12),
    fc.oneof(fc.string(), fc.constantFrom('-1', '0', '999', '\n', 'ENDCHAR\n', 'BITMAP\n')),
  );
  await fc.assert(
    fc.asyncProperty(fc.array(edit, { minLength: 1, maxLength: 3 }), async (edits) => {
      const text = edits.reduce(
        (text, [at, length, insert]) => text.slice(0, at) + insert + text.slice(at + length),
        SMALL,
      );
      const font = await loadFont(Buffer.from(text)).catch(
        (error) => void expect(error).toBeInstanceOf(OledError),
      );
      if (font) expect(render('Г³a', { font }).height).toBeGreaterThan(0);
    }),
    { numRuns: 1000 },
  );
});

describeWithReference('the sample fonts', () => {
  const pathOf = (name) => referencePath('samples/bdf', `${name}.bdf`);

  test.each([
    // Two of its 756 glyphs have no code.
    ['helvR08', 754, 23],
    ['6x13O', 770, 30],
    ['etl14-thai', 182, 35],
    // Of its 224, 33 have no code and two share one.
    ['win_crox1h', 189, 24],
    ['micro', 128, 20],
    ['b12-cjk-subset', 304, 30],
  ])('%s has %i characters, and "Hello" is %i wide', async (name, count, width) => {
    const text = readFileSync(pathOf(name), 'utf8');
    expect(parseBdf(text, name).glyphs.size).toBe(count);
    const plain = await loadFont(pathOf(name));
    expect(widthOf('Hello', plain)).toBe(width);
    const changed = await loadFont(gzipSync(`\ufeff${text.replaceAll('\n', '\r\n')}`));
    expect(shown('Hello', { font: changed })).toEqual(shown('Hello', { font: plain }));
  });

  test('a glyph may start left of its pen', async () => {
    const [{ glyph }] = (await loadFont(pathOf('helvR08'))).shape('j', {});
    expect(glyph.mask(false)).toMatchObject({ width: 2, height: 10, left: -1, top: -8 });
  });

  test('legacy charsets map to Unicode, by the file or by the option', async () => {
    const asCoded = (name) => loadFont(pathOf(name), { charset: 'unicode' });
    expect(shown('ก', { font: await loadFont(pathOf('etl14-thai')) })).toEqual(
      shown('\xa1', { font: await asCoded('etl14-thai') }),
    );
    const cyrillic = await loadFont(pathOf('win_crox1h'), { charset: 'windows-1251' });
    expect(shown('А', { font: cyrillic })).toEqual(
      shown('\xc0', { font: await asCoded('win_crox1h') }),
    );
  });

  test('half and full widths mix', async () => {
    expect(widthOf('温度 21', await loadFont(pathOf('b12-cjk-subset')))).toBe(42);
  });
});
