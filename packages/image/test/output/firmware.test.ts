import { execFileSync, spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { decode, encode, Surface } from '@oledkit/core';
import { loadImage, toCHeader, toMicroPython, toXbm } from '@oledkit/image';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { temporaryFolder } from '../support/folder.js';
import { failure, surfaceOf, surfaces } from '../support/pictures.js';

const lacks = (program) => spawnSync(program, ['--version']).status !== 0;
const hex = (bytes) => Buffer.from(bytes).toString('hex');
const ramp = (shift) => surfaceOf(17, 13, (x, y) => ((x + y + shift) % 16) * 17);
const NIBBLE = { format: 'nibble' };
const FRAMES = [ramp(0), { surface: ramp(5), delay: 70_000.4 }];

const NAMES = [
  [undefined, 'image'],
  ['my-logo.v2', 'my_logo_v2'],
  ['8ball', 'image_8ball'],
  ['int', 'int'],
  ['class', 'class'],
  ['SIZE', 'SIZE'],
  ['__Café  crème__', 'Cafe_creme'],
  ['温度', 'image'],
  ['a */\n#error "b"; \\', 'a_error_b'],
  ['x'.repeat(500), 'x'.repeat(48)],
];

describe('XBM', () => {
  test('a set bit is lit, and the left one is lowest', () => {
    expect(
      toXbm(
        surfaceOf(9, 1, (x) => (x % 8 === 0 ? 255 : 0)),
        { name: 'dots' },
      ),
    ).toBe(
      '#define dots_width 9\n#define dots_height 1\n' +
        'static unsigned char dots_bits[] = {\n  0x01, 0x01\n};\n',
    );
  });

  test('reads back at any size, under any name', async () => {
    const names = fc.oneof(fc.string(), fc.constantFrom('width', 'height', 'short', 'a width'));
    await fc.assert(
      fc.asyncProperty(surfaces(2), names, async (surface, name) => {
        const back = await loadImage(Buffer.from(toXbm(surface, { name })));
        expect([back.width, back.pixels]).toEqual([surface.width, surface.pixels]);
      }),
    );
  });

  test('dithers on request', async () => {
    const xbm = toXbm(
      surfaceOf(8, 8, () => 64),
      { dither: 'bayer' },
    );
    expect((await loadImage(Buffer.from(xbm))).pixels.filter(Boolean)).toHaveLength(16);
  });
});

test.each([
  ['page', 2],
  ['row', 2],
  ['nibble', 16],
  ['byte', 16],
  ['rgb666', 16],
])('%s bytes in a header read back at any size', (format, levels) => {
  const orders = fc.constantFrom(undefined, 'high-first', 'low-first');
  fc.assert(
    fc.property(surfaces(levels), orders, (surface, order) => {
      const bytes = Uint8Array.from(toCHeader(surface, { format, order }).match(/0x\w\w/g), Number);
      const { width, height } = surface;
      expect(decode(bytes, { width, height, format, order }).pixels).toEqual(surface.pixels);
    }),
    { numRuns: 30 },
  );
});

describe.skipIf(lacks('gcc'))('gcc', () => {
  /** Compiles headers, each included twice, with a `main` made of `body`, and runs it. */
  function run(headers, body) {
    const path = temporaryFolder();
    const includes = headers.map((header, index) => {
      writeFileSync(path(`${index}.h`), header);
      return `#include "${index}.h"\n`.repeat(header.includes('#ifndef') ? 2 : 1);
    });
    const source = `#include <limits.h>\n#include <stdio.h>\n${includes.join('')}
      static void dump(const void *bytes, size_t count) {
        for (size_t at = 0; at < count; at++) printf("%02x", ((const unsigned char *)bytes)[at]);
      }
      int main(void) { ${body} }`;
    const flags = ['-std=c2x', '-Wall', '-Wextra', '-pedantic', '-Werror', '-I', path()];
    execFileSync('gcc', [...flags, '-x', 'c', '-', '-o', path('main')], { input: source });
    return execFileSync(path('main'), { encoding: 'utf8' });
  }

  test.each(NAMES)('compiles a header and an XBM named %j', (name, prefix) => {
    const headers = [toCHeader(ramp(0), { ...NIBBLE, name }), toXbm(ramp(0), { name })];
    const body = `printf("%dx%d %d ", ${prefix}_width, ${prefix}_height, (int)sizeof ${prefix}_bits);
      dump(${prefix}_data, sizeof ${prefix}_data);`;
    expect(run(headers, body)).toBe(`17x13 39 ${hex(encode(ramp(0), NIBBLE))}`);
  });

  test('compiles an animation', () => {
    const body = `printf("%d %d %d ", image_frame_count, (int)image_delays[0], (int)image_delays[1]);
      dump(image_frames[1], sizeof image_frames[1]);`;
    expect(run([toCHeader(FRAMES, NIBBLE)], body)).toBe(
      `2 100 70000 ${hex(encode(ramp(5), NIBBLE))}`,
    );
  });
});

describe.skipIf(lacks('python3'))('Python', () => {
  const run = (module, values) =>
    execFileSync('python3', { input: `${module}print(${values}, end='')`, encoding: 'utf8' });

  test.each(NAMES)('runs a module named %j', (name, prefix) => {
    const module = toMicroPython(ramp(0), { ...NIBBLE, name });
    expect(run(module, `${prefix}_width, ${prefix}_height, ${prefix}_data.hex()`)).toBe(
      `17 13 ${hex(encode(ramp(0), NIBBLE))}`,
    );
  });

  test.each([
    [FRAMES, '(100, 70000) 2'],
    [[ramp(5)], '(100,) 1'],
  ])('runs an animation', (frames, expected) => {
    const values = 'image_delays, len(image_frames), image_frames[-1].hex()';
    expect(run(toMicroPython(frames, NIBBLE), values)).toBe(
      `${expected} ${hex(encode(ramp(5), NIBBLE))}`,
    );
  });
});

test.each([
  [{ format: 'page' }, 'MONO_VLSB', 'top one in bit 0'],
  [{ format: 'page', order: 'high-first' }, undefined, 'top one in bit 7'],
  [{ format: 'row' }, 'MONO_HLSB', 'left one in bit 7'],
  [{ format: 'row', order: 'low-first' }, 'MONO_HMSB', 'left one in bit 0'],
  [{ format: 'nibble' }, 'GS4_HMSB', 'left one high'],
  [{ format: 'nibble', order: 'low-first' }, undefined, 'left one low'],
  [{ format: 'byte' }, 'GS8', 'a byte is a pixel'],
])('the comment for %o names framebuf %s', (options, mode, layout) => {
  const module = toMicroPython(ramp(0), options);
  expect(/framebuf\.(\w+)/.exec(module)?.[1]).toBe(mode);
  expect(module).toContain(layout);
});

test.each([
  ['no options', ramp(0), undefined, /options/],
  ['no format', ramp(0), {}, /format/],
  ['a number for a name', ramp(0), { ...NIBBLE, name: 7 }, /name/],
  ['no frames', [], NIBBLE, /no frames/],
  ['two sizes', [ramp(0), new Surface(1, 1)], NIBBLE, /like the first/],
  ['a path', 'logo.png', NIBBLE, /a Surface/],
])('%s is refused', (_, source, options, message) => {
  for (const write of [toCHeader, toMicroPython]) {
    expect(() => write(source, options)).toThrow(failure('INVALID_ARGUMENT', message));
  }
});
