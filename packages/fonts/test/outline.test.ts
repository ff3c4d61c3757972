import { readFileSync } from 'node:fs';
import { OledError, Surface } from '@oledkit/core';
import { loadFont } from '@oledkit/fonts';
import fc from 'fast-check';
import openType from 'opentype.js';
import { expect, test } from 'vitest';
import { expectGolden } from '../../../test/support/golden.js';
import { MaskCache } from '../src/outline/mask-cache.js';
import { DEJAVU, DEJAVU_MONO, failure, inter, render, shown, widthOf } from './support/text.js';

const font = await loadFont(DEJAVU, { size: 24 });
const glyphsOf = (text, rightToLeft = false) =>
  font.shape(text, { rightToLeft, ligatures: true }).map(({ glyph }) => glyph);

test.each([false, true])('a specimen with antialias %s', async (antialias) => {
  const surface = new Surface(300, 130, { antialias });
  let y = 0;
  for (const [file, sizes] of [
    [DEJAVU, [8, 10, 12, 24]],
    [inter('woff2'), [8, 10, 12]],
  ]) {
    for (const size of sizes) {
      const font = await loadFont(file, { size });
      surface.text('Hamburgefonstiv 21.5 °C, jinx é 0348', 1, y, { font });
      y += font.lineHeight;
    }
  }
  surface.text('Ελλάδα Привет שלום (א) مرحبا 123', 1, y, {
    font: await loadFont(DEJAVU, { size: 14 }),
  });
  expect(surface.pixels.some((light) => light % 255 > 0)).toBe(antialias);
  expectGolden(
    surface,
    new URL(`golden/specimen-${antialias ? 'smooth' : 'crisp'}.png`, import.meta.url),
  );
});

test('pairs kern, also in WOFF and WOFF2, which look alike', async () => {
  const [woff, woff2] = await Promise.all(
    ['woff', 'woff2'].map((kind) => loadFont(inter(kind), { size: 24 })),
  );
  for (const each of [font, woff, woff2])
    expect(widthOf('AV', each)).toBeLessThan(widthOf('A', each) + widthOf('V', each));
  expect(shown('HILT', { font: woff })).toEqual(shown('HILT', { font: woff2 }));
});

test('Arabic joins', () => {
  expect(new Set([...glyphsOf('ببب', true), ...glyphsOf('ب', true)]).size).toBe(4);
});

test('Hebrew runs right to left, with its numbers left to right and its brackets turned', () => {
  const inOrderSeen = `\u202d${'(12) בא'}\u202c`;
  expect(shown('אב (12)', { font })).toEqual(shown(inOrderSeen, { font }));
  expect(shown('אב', { font })).not.toEqual(shown('\u202dאב\u202c', { font }));
});

test('the dot of an i stays clear of its stem in a font with no hints', async () => {
  for (const size of [8, 9, 10, 11, 12]) {
    const rows = shown('i', { font: await loadFont(inter('woff2'), { size }) });
    expect(rows.map((row) => (row.includes('#') ? '#' : '.')).join(''), `size ${size}`).toMatch(
      /#\.+##/,
    );
  }
});

test('an OTF with cubic outlines', async () => {
  const path = new openType.Path();
  path.moveTo(100, 0);
  path.lineTo(500, 0);
  path.curveTo(500, 100, 500, 200, 500, 300);
  path.lineTo(100, 300);
  const glyphs = [
    new openType.Glyph({ name: '.notdef', advanceWidth: 600, path: new openType.Path() }),
    new openType.Glyph({ name: 'A', unicode: 65, advanceWidth: 600, path }),
  ];
  const file = new openType.Font({
    familyName: 'Box',
    styleName: 'Plain',
    unitsPerEm: 1000,
    ascender: 400,
    descender: -100,
    glyphs,
  }).toArrayBuffer();
  expect(Buffer.from(file).toString('latin1', 0, 4)).toBe('OTTO');
  expect(shown('A', { font: await loadFont(new Uint8Array(file), { size: 10 }) })).toEqual([
    '......',
    '.####.',
    '.####.',
    '.####.',
    '......',
  ]);
});

/** A collection of whole font files, whose table offsets must then count from its start. */
function collectionOf(files) {
  const head = Buffer.alloc(12 + 4 * files.length);
  head.write('ttcf\0\x01', 'latin1');
  head.writeUInt32BE(files.length, 8);
  let start = head.length;
  for (const [index, file] of files.entries()) {
    head.writeUInt32BE(start, 12 + 4 * index);
    for (let at = 20; at < 12 + 16 * file.readUInt16BE(4); at += 16)
      file.writeUInt32BE(file.readUInt32BE(at) + start, at);
    start += file.length;
  }
  return Buffer.concat([head, ...files]);
}

test('a TTC gives each of its faces', async () => {
  const collection = collectionOf([DEJAVU, DEJAVU_MONO].map((path) => readFileSync(path)));
  expect(shown('il', { font: await loadFont(collection, { size: 24 }) })).toEqual(
    shown('il', { font }),
  );
  const mono = await loadFont(collection, { face: 1 });
  expect(widthOf('i', mono)).toBe(widthOf('W', mono));
  await expect(loadFont(collection, { face: 2 })).rejects.toEqual(
    failure('INVALID_ARGUMENT', /no face 2/),
  );
});

test.each([DEJAVU, inter('woff'), inter('woff2')])(
  'a cut-off file is refused, case %#',
  async (path) => {
    const file = readFileSync(path);
    for (const length of [6, 100, file.length >> 1]) {
      await expect(loadFont(file.subarray(0, length))).rejects.toEqual(
        failure('INVALID_FONT', /cut off/),
      );
    }
  },
);

test('an error names the file', async () => {
  await expect(loadFont(import.meta.url)).rejects.toEqual(
    failure('INVALID_FONT', /outline\.test\.ts.*not a font/),
  );
  await expect(loadFont('absent.ttf')).rejects.toEqual(
    failure('FILE_UNREADABLE', /"absent\.ttf".*no such file/),
  );
});

test('damaged tables give a font that draws, or an OledError', async () => {
  const whole = readFileSync(DEJAVU_MONO);
  const place = fc.oneof(fc.nat(400), fc.nat(40_000), fc.nat(whole.length - 1));
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.tuple(place, fc.nat(255)), { minLength: 30, maxLength: 30 }),
      async (edits) => {
        const file = Buffer.from(whole);
        for (const [at, byte] of edits) file[at] = byte;
        const font = await loadFont(file).catch(
          (error) => void expect(error).toBeInstanceOf(OledError),
        );
        if (font) expect(render('Hé1', { font }, { width: 30, height: 20 }).width).toBe(30);
      },
    ),
    { numRuns: 25 },
  );
});

test('the glyph cache drops its oldest masks', () => {
  const cache = new MaskCache();
  const slots = Array.from({ length: 100 }, () => ({}));
  for (const slot of slots) cache.keep(slot, { pixels: new Uint8Array(100_000) });
  expect(slots.map(({ mask }) => Boolean(mask))).toEqual([
    ...Array(80).fill(false),
    ...Array(20).fill(true),
  ]);
});
