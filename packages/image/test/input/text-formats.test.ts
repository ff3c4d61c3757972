import { OledError } from '@oledkit/core';
import { loadImage } from '@oledkit/image';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { picture } from '../../../../test/support/picture.js';
import { bytesOf, failure, surfaces, TEXT_ENCODINGS } from '../support/pictures.js';

const SHAPE = ['#..', '.##'];
const XBM = `/* Café, with a { brace */
#define dot_width 3
#define dot_height 2 // rows
#define dot_x_hot 1
static const unsigned char dot_bits[] PROGMEM = {
  0x01, /* 0xff, */ 0X06, };
`;
const TEXTS = [
  ['XBM', XBM],
  ['P1', 'P1\n# Café 9 9\n3 2\n0 1 1\n100\n'],
  ['P2', 'P2 # one\n3 # two\n2\n15\n15 0 0 # three\n0 15\t15\n'],
  ['P3', 'P3\n3 2\n1\n1 1 1  0 0 0  0 0 0\n0 0 0  1 1 1  1 1 1\n'],
];
const RAW = [
  ['P4', 'P4\n3 2\n\x60\x80'],
  ['P5', 'P5\n# note\n3 2\n255\n\xff\0\0\0\xff\xff'],
  ['P5 of 16 bits', 'P5 3 2 1023\n\x03\xff\0\0\0\0\0\0\x03\xff\x03\xff'],
  ['P5 with a CRLF header', 'P5\r\n3 2\r\n255\r\n\xff\0\0\0\xff\xff'],
  ['P5 with a BOM', '\xef\xbb\xbfP5 3 2 255\n\xff\0\0\0\xff\xff'],
  ['P6', `P6 3 2 255\n\xff\xff\xff${'\0'.repeat(9)}${'\xff'.repeat(6)}`],
];
const read = async (bytes) => picture(await loadImage(bytes));

describe.each(TEXTS)('%s', (_, text) => {
  test.each(TEXT_ENCODINGS)('saved with %s', async (_, save) => {
    expect(await read(save(text))).toEqual(SHAPE);
  });
});

test.each(RAW)('%s', async (_, text) => {
  expect(await read(bytesOf(text))).toEqual(SHAPE);
});

test.each([
  ['16-bit words, as X10 has', 'static short a_bits[] = { 0x0001, 0x0006 };'],
  ['decimal, binary and a spare zero', 'uint8_t a_bits[] = {1u, 0b110, 0};'],
])('an XBM with %s', async (_, array) => {
  expect(await read(bytesOf(`#define a_width 3\n#define a_height 2\n${array}`))).toEqual(SHAPE);
});

test('an XBM of 16-bit words holds 16 pixels in each', async () => {
  const xbm =
    '#define a_width 17\n#define a_height 1\nstatic unsigned short a_bits[] = {0x8102, 0x0001};';
  expect(await read(bytesOf(xbm))).toEqual(['.#......#......##']);
  expect(await read(bytesOf(xbm.replace('unsigned short', 'uint16_t')))).toEqual([
    '.#......#......##',
  ]);
  await expect(read(bytesOf(xbm.replace('0x8102', '0x10000')))).rejects.toEqual(
    failure('INVALID_IMAGE', /does not fit in 16 bits/),
  );
});

test('raw pixels that look like white space or a comment are pixels', async () => {
  const { pixels } = await loadImage(bytesOf('P5 4 1 255\n\n#\r '), { gamma: 1 });
  expect([...pixels]).toEqual([10, 35, 13, 32]);
});

test('any PGM reads back', async () => {
  await fc.assert(
    fc.asyncProperty(surfaces(256), fc.boolean(), async ({ width, height, pixels }, isRaw) => {
      const head = bytesOf(`P${isRaw ? 5 : 2}\n${width} ${height}\n255\n`);
      const file = Buffer.concat([head, isRaw ? pixels : bytesOf(pixels.join(' '))]);
      expect((await loadImage(file, { gamma: 1 })).pixels).toEqual(pixels);
    }),
  );
});

test.each([
  ['P2 2 2 255 1 2 3', /ends before its pixels/],
  ['P5 2 2 255 abc', /ends before its pixels/],
  ['P2 1 1 15 16', /value 16, above its largest of 15/],
  ['P2 1 1 0 0', /largest value is 0/],
  ['P2 2 1 255 1.5 2', /".5" where a number should be/],
  ['P2 1 1 255 1 2', /more values than 1x1 needs/],
  ['P1 0 4 ', /size is 0x4/],
  ['#define a_width 8\n{1}', /no #define of its height/],
  ['#define a_width 8\n#define a_height 2\n{1}', /1 values where 8x2 needs 2/],
  ['#define a_width 8\n#define a_height 1\n{1, 2}', /2 values where 8x1 needs 1/],
  ['#define a_width 8\n#define a_height 1\n{0x100}', /does not fit in 8 bits/],
  ['#define a_width 8\n#define a_height 1\n{0xZZ}', /"0xZZ" where a number/],
  ['#define a_width 8\n#define a_height 1\n{0x01', /ends before its pixels/],
])('%j is refused', async (text, message) => {
  await expect(loadImage(bytesOf(text))).rejects.toEqual(failure('INVALID_IMAGE', message));
});

test('a mangled file gives a surface or an error of ours', async () => {
  const insert = fc.oneof(
    fc.string({ unit: 'binary-ascii', maxLength: 3 }),
    fc.constantFrom('#', '\r', '\xff', '-1', '0', '65536', '9'.repeat(400), '1e9', '/*', '}'),
  );
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(4), insert), { minLength: 1, maxLength: 4 });
  const outcomes = new Set();
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...TEXTS, ...RAW), edits, async ([, text], changes) => {
      const characters = [...text];
      for (const [at, removed, added] of changes)
        characters.splice(at % text.length, removed, added);
      const loading = loadImage(bytesOf(characters.join('')), { width: 4, height: 4 });
      const result = await loading.catch((error) => error);
      if (result instanceof OledError) outcomes.add(result.code);
      else outcomes.add(result.pixels.length);
    }),
    { numRuns: 1500 },
  );
  expect(outcomes).toEqual(new Set([16, 'INVALID_IMAGE', 'TOO_LARGE']));
});
