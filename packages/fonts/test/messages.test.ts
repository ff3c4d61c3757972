// What the readers say about damaged files and wrong options, and cases that few fonts meet.
import { gzipSync } from 'node:zlib';
import { loadFont } from '@oledkit/fonts';
import { expect, test } from 'vitest';
import { scriptStarts } from '../src/outline/scripts.js';
import { join, numbers, rectangle, trueType } from './support/font-files.js';
import { warningsOf } from './support/loading.js';

const BDF_LINES =
  'STARTFONT 2.1|FONTBOUNDINGBOX 1 1 0 0||CHARS 1|STARTCHAR a|ENCODING x|BITMAP|80|ENDCHAR|ENDFONT';
const GLYPHS = { a: { contours: [rectangle(0, 0, 500, 500)] } };

test.each(['\n', '\r\n', '\r'])('lines that end in %j are counted once each', async (end) => {
  await expect(loadFont(Buffer.from(BDF_LINES.replaceAll('|', end)))).rejects.toThrow(
    /at line 6, ENCODING needs a whole number up to \d+, not "x"/,
  );
});

test.each([
  [0, 8, 8],
  [8, 0, 8],
  [9, 8, 15],
  [1025, 1, 129],
])('a PSF with cells of %ix%i pixels in %i bytes is damaged', async (width, height, bytes) => {
  const header = Uint32Array.of(0x864ab572, 0, 32, 0, 1, bytes, height, width);
  await expect(loadFont(join(header.buffer, Buffer.alloc(bytes)))).rejects.toThrow(
    `its cells cannot be ${width}x${height} pixels in ${bytes} bytes. Get a fresh copy`,
  );
});

test('an error keeps what caused it, if anything did', async () => {
  const errorOf = (file) => loadFont(file).catch((error) => error);
  const cutOff = gzipSync(BDF_LINES).subarray(0, 20);
  expect((await errorOf(cutOff)).cause).toMatchObject({ code: 'Z_BUF_ERROR' });
  expect(await errorOf(Buffer.from('STARTFONT 2.1\n'))).not.toHaveProperty('cause');
});

test.each([
  [{ features: 'tnum' }, /^features must be an object such as \{ tnum: true \}, not "tnum"/],
  [{ variations: [700] }, /^variations must be an object such as \{ wght: 700 \}/],
  [{ variations: { weight: 700 } }, /^A tag in variations must be four letters, as in \{ wght/],
  [{ features: { tnum: -1 } }, /^features.tnum must be a value as in \{ tnum: true \}, not -1/],
])('the option %j is ignored, with one warning', async (options, message) => {
  expect(await warningsOf(() => loadFont(trueType(GLYPHS), options))).toEqual([
    expect.stringMatching(message),
  ]);
});

test.each([
  [0, 20],
  [250, 25],
  [-250, 20],
])('a line gap of %i units makes lines %i pixels high', async (gap, lineHeight) => {
  const hhea = join(numbers(2, 1, 0, 800, -200, gap), Buffer.alloc(24), numbers(2, 2));
  const font = await loadFont(trueType(GLYPHS, { hhea }), { size: 20 });
  expect([font.ascent, font.lineHeight]).toEqual([16, lineHeight]);
});

test.each([
  ['Plain 21 °C', [0]],
  ['αβאב', [0, 2]],
  ['Да 1, ok', [0, 6]],
])('the scripts of %j start at %j', (text, starts) => {
  expect(scriptStarts(text)).toEqual(starts);
});
