import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { loadFont } from '@oledkit/fonts';
import { expect, test } from 'vitest';
import { describeWithReference, referencePath } from '../../../test/support/reference.js';
import { parseBdf } from '../src/bitmap/parse-bdf.js';
import { fuzzText, warningsOf } from './support/loading.js';
import { failure, shown, widthOf } from './support/text.js';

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
  [SMALL.replace('CHARS 1', 'CHARS 2').replace('ENDFONT', ''), /cut off/],
  [SMALL.replace('ENDFONT', 'ENCODING 1\nENDCHAR\nENDFONT'), /line 19, a glyph has no STARTCHAR/],
  ['', /empty/],
])('a bad file is explained, case %#', async (text, message) => {
  await expect(loadFont(Buffer.from(text))).rejects.toEqual(failure('INVALID_FONT', message));
});

test.each([
  ['no ENDFONT', SMALL.replace('ENDFONT\n', '')],
  ['neither that nor a count', SMALL.replace('ENDFONT\n', '').replace('CHARS 1\n', '')],
  ['too high a count', SMALL.replace('CHARS 1', 'CHARS 256')],
  ['a note between glyphs', SMALL.replace('ENDFONT', '# the end\nENDFONT')],
  ['an advance with decimals', SMALL.replace('DWIDTH 4 0', 'DWIDTH 3.8 0.0')],
  ['rows of other lengths', SMALL.replace('E0\n80', 'e\n8000')],
])('a font with %s loads', async (_, text) => {
  const font = await loadFont(Buffer.from(text));
  expect(shown('Г', { font })).toEqual(['###.', '#...', '#...', '....']);
});

test('a gray font is refused', async () => {
  const gray = SMALL.replace('COMMENT one glyph', 'SIZE 4 75 75 4');
  await expect(loadFont(Buffer.from(gray))).rejects.toThrow(/gray BDF/);
});

test('a font that states no height takes that of its glyphs', async () => {
  const text = SMALL.replace('ENDPROP', 'FONT_ASCENT 0\nFONT_DESCENT 0\nENDPROP');
  const font = await loadFont(Buffer.from(text));
  expect(shown('Г', { font })).toEqual(['###.', '#...', '#...']);
});

test('a short row is filled with dark pixels', async () => {
  const text = SMALL.replace('BBX 3', 'BBX 6').replace('DWIDTH 4', 'DWIDTH 6').replace('E0', 'F');
  expect(shown('Г', { font: await loadFont(Buffer.from(text)) })[0]).toBe('####..');
});

test('a font whose glyphs are all blank is refused', async () => {
  await expect(loadFont(Buffer.from(SMALL.replace('E0\n80\n80', '00\n00\n00')))).rejects.toEqual(
    failure('UNSUPPORTED', /draw nothing.*blank/),
  );
});

test('glyphs that an unknown charset hides get a warning', async () => {
  const file = Buffer.from(SMALL.replace('"ISO8859"', '"HOMEMADE"'));
  expect(await warningsOf(() => loadFont(file, { charset: 'iso-8859-5' }))).toEqual([]);
  expect(await warningsOf(() => loadFont(file))).toEqual([expect.stringMatching(/"HOMEMADE-5"/)]);
});

test('gunzip stops at the limit, whatever the file holds', async () => {
  const members = Array(129).fill(gzipSync(Buffer.alloc(2 ** 20)));
  // Were it unpacked to its end, the damage there would be reported.
  const file = Buffer.concat([...members, members[0].subarray(0, 100)]);
  await expect(loadFont(file)).rejects.toEqual(failure('TOO_LARGE', /128 MiB/));
});

test.each([
  ['BDF font', SMALL, 32],
  ['C header', 'const uint8_t bitmaps[] = {', 16],
])('a %s has a limit of its own', async (_, head, mebibytes) => {
  const file = Buffer.alloc(mebibytes * 2 ** 20 + 1, ' ');
  file.write(head);
  await expect(loadFont(file)).rejects.toEqual(failure('TOO_LARGE', `${mebibytes} MiB`));
});

test('any damage gives a font that draws, or an OledError', () =>
  fuzzText(SMALL, ['-1', '0', '999', '\n', 'ENDCHAR\n', 'BITMAP\n'], 'Г³a'));

describeWithReference('icon fonts of u8g2', () => {
  test.each(['no-endfont', 'zero-ascent'])('%s', async (name) => {
    const font = await loadFont(referencePath('cases', `${name}.bdf`));
    expect(shown('@', { font })).toEqual(['########', '#......#']);
  });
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
    expect(parseBdf(Buffer.from(text), name).glyphs.size).toBe(count);
    const plain = await loadFont(pathOf(name), { charset: 'unicode' });
    expect(widthOf('Hello', plain)).toBe(width);
    const changed = await loadFont(gzipSync(`\ufeff${text.replaceAll('\n', '\r\n')}`), {
      charset: 'unicode',
    });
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
