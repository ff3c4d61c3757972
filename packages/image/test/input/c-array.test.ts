import { dither, encode } from '@oledkit/core';
import { loadImage, toCHeader } from '@oledkit/image';
import { expect, test } from 'vitest';
import { picture } from '../../../../test/support/picture.js';
import {
  bytesOf,
  failure,
  processWarnings,
  surfaceOf,
  TEXT_ENCODINGS,
} from '../support/pictures.js';

const ring = surfaceOf(32, 24, (x, y) => (Math.abs(Math.hypot(x - 14, y - 11) - 8) < 3 ? 255 : 0));
const SIZE = { width: 32, height: 24 };
const listOf = (bytes) => [...bytes].map((byte) => `0x${byte.toString(16)}`).join(', ');
const arrayOf = (bytes) => `const unsigned char logo [] PROGMEM = {\n${listOf(bytes)}\n};\n`;
const rows = encode(ring, { format: 'row' });
const read = async (text, options) => picture(await loadImage(bytesOf(text), options));

test.each([
  { format: 'row' },
  { format: 'row', order: 'low-first' },
  { format: 'page' },
  { format: 'nibble' },
  { format: 'byte' },
])('the packing %o is worked out', async (packing) => {
  expect(await read(arrayOf(encode(ring, packing)), SIZE)).toEqual(picture(ring));
});

test.each([{ format: 'row' }, { format: 'row', order: 'low-first' }, { format: 'page' }])(
  'the packing %o of a dithered picture is worked out',
  async (packing) => {
    const size = { width: 64, height: 32 };
    const waves = surfaceOf(64, 32, (x, y) => 128 + 100 * Math.sin(x / 9) * Math.cos(y / 7));
    const dots = dither(waves, { levels: 2, method: 'floyd-steinberg' });
    expect(await read(arrayOf(encode(dots, packing)), size)).toEqual(picture(dots));
  },
);

test.each(['high-first', 'low-first'])('colours with %s bytes are worked out', async (order) => {
  const shade = surfaceOf(32, 24, (x, y) => 4 * x + 5 * y);
  const file = bytesOf(arrayOf(encode(shade, { format: 'rgb565', order })));
  const options = { ...SIZE, color: true };
  const told = await loadImage(file, { ...options, packing: { format: 'rgb565', order } });
  expect((await loadImage(file, options)).pixels).toEqual(told.pixels);
});

test.each([
  ['names in capitals', '#define LOGO_WIDTH 8\n#define LOGO_HEIGHT 1\nchar logo[] = { 0x03 };'],
  ['a spare zero', '#define LOGO_WIDTH 8\n#define LOGO_HEIGHT 1\nchar logo[] = { 0x03, 0x00 };'],
  ['a hexadecimal size', '#define LogoWidth 0x8\n#define LogoHeight 0x1\nchar logo[] = { 3 };'],
  ['16-bit words', '#define LOGO_WIDTH 8\n#define LOGO_HEIGHT 1\nshort logo[] = { 0x0003 };'],
  [
    'a second width',
    '#define A_WIDTH 8\n#define A_HEIGHT 1\n#define LINE_WIDTH 2\nchar a[] = { 0x03 };',
  ],
])('an XBM with %s and no "bits" in its name is still an XBM', async (_, text) => {
  expect(await read(text)).toEqual(['##......']);
});

test('an array that cannot be an XBM is guessed, unless it is named as one', async () => {
  const size = '#define a_width 8\n#define a_height 1\n';
  expect(await read(`${size}byte a[] = { B00000011 };`)).toEqual(['......##']);
  await expect(read(`${size}char a_bits[] = { 1, 2, 3, 4 };`)).rejects.toEqual(
    failure('INVALID_IMAGE', /4 values where 8x1 needs 1/),
  );
});

test.each([
  ['a comment', `// 'logo', 32x24px\n${arrayOf(rows)}const unsigned char* all[1] = { logo };`],
  [
    'macros',
    `#define SCREEN_WIDTH 128\n#define LOGO_HEIGHT 24\n#define LOGO_WIDTH 32\n${arrayOf(rows)}`,
  ],
  [
    'constants',
    `const uint16_t logoWidth = 32;\nconst uint16_t logoHeight = 24;\n${arrayOf(rows)}`,
  ],
  ['a comment on a bare list', `// 32 x 24 pixels\n${listOf(rows)}`],
])('the size may stand in %s, and the picture can then be scaled', async (_, text) => {
  for (const [, save] of TEXT_ENCODINGS)
    expect(picture(await loadImage(save(text)))).toEqual(picture(ring));
  expect(await loadImage(bytesOf(text), { width: 16 })).toMatchObject({ width: 16, height: 12 });
});

test('without evidence the left pixel is the highest bit, unless packing says otherwise', async () => {
  const text = 'static const byte a[2] = { B11000001, B00000011 };';
  const size = { width: 8, height: 2 };
  expect(await read(text, size)).toEqual(['##.....#', '......##']);
  const packing = { format: 'row', order: 'low-first' };
  expect(await read(text, { ...size, packing })).toEqual(['#.....##', '##......']);
});

test('packing overrules what looks like an XBM, and reads an export without its comment', async () => {
  const packing = { format: 'row' };
  const text = '#define a_width 8\n#define a_height 1\nchar a[] = { 0x80 };';
  expect([await read(text), await read(text, { packing })]).toEqual([['.......#'], ['#.......']]);
  expect(await read(text.replace('a_width', 'A_WIDTH').replace('a[]', 'a_bits[]'))).toEqual([
    '.......#',
  ]);
  const bare = toCHeader(ring, packing).replace(/.*\n/, '');
  expect(await read(bare, { packing })).toEqual(picture(ring));
});

test.each([
  ['uint16_t', 'const uint16_t a[] = { 0x001f, 0x0000 };', [0, 0, 0, 0, 255, 0]],
  ['wide values', 'const color_t a[] = { 0xf800, 0x8410 };', [255, 59, 0, 57, 0, 59]],
  ['pairs of bytes', 'const uint8_t a[] = { 0xf8, 0x00, 0x84, 0x10 };', [255, 59, 0, 57, 0, 59]],
])('colours as %s are RGB565 in sRGB', async (_, text, lights) => {
  expect([
    ...(await loadImage(bytesOf(text), { width: 2, height: 1, color: true })).pixels,
  ]).toEqual(lights);
});

test.each([
  [arrayOf(rows), {}, /does not state its size. Give its width and height/],
  [arrayOf(rows), { width: 32 }, /does not state its size/],
  [arrayOf(rows), { width: 30, height: 30 }, /96 values do not make 30x30 pixels in any usual/],
  [arrayOf(rows), { ...SIZE, packing: { format: 'byte' } }, /in the byte packing/],
  [arrayOf(rows).slice(0, -9), SIZE, /ends before its pixels/],
])('an array that cannot be read is explained (%#)', async (text, options, message) => {
  await expect(read(text, options)).rejects.toEqual(failure('INVALID_IMAGE', message));
});

test('a wrong packing is warned of and ignored', async () => {
  const warnings = processWarnings();
  expect(await read(arrayOf(rows), { ...SIZE, packing: 'page' })).toEqual(picture(ring));
  await read(arrayOf(rows), { ...SIZE, packing: { format: 'rows' } });
  expect(warnings).toEqual([
    expect.stringMatching(/packing must be an object/),
    expect.stringMatching(/format must be one of/),
  ]);
});
