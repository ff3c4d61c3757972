import { execFileSync, spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { encode, Surface } from '@oledkit/core';
import { loadImage, toCHeader, toMicroPython, toXbm } from '@oledkit/image';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { temporaryFolder } from '../support/folder.js';
import { failure, processWarnings, surfaceOf, surfaces } from '../support/pictures.js';

const lacks = (program) => spawnSync(program, ['--version']).status !== 0;
const hex = (bytes) => Buffer.from(bytes).toString('hex');
const ramp = (shift) => surfaceOf(17, 13, (x, y) => ((x + y + shift) % 16) * 17);
const NIBBLE = { format: 'nibble' };
const FRAMES = [ramp(0), { surface: ramp(5), delay: 70_000.4 }];

const SWATCHES = new Surface(4, 1, { color: true });
for (const [x, fill] of ['red', 'lime', 'blue', '#808080'].entries())
  SWATCHES.rect(x, 0, 1, 1, { fill });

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

describe.skipIf(lacks('gcc'))('gcc', () => {
  /** Compiles headers, each included twice, with a `main` made of `body`, and runs it. */
  function run(headers, body, defines = []) {
    const path = temporaryFolder();
    const includes = headers.map((header, index) => {
      writeFileSync(path(`${index}.h`), header);
      return `#include "${index}.h"\n`.repeat(header.includes('#ifndef') ? 2 : 1);
    });
    const source = `#include <limits.h>\n#include <stdio.h>\n${includes.join('')}
      static inline void dump(const void *bytes, size_t count) {
        for (size_t at = 0; at < count; at++) printf("%02x", ((const unsigned char *)bytes)[at]);
      }
      int main(void) { ${body} }`;
    const flags = ['-std=c2x', '-Wall', '-Wextra', '-pedantic', '-Werror', '-I', path()];
    execFileSync('gcc', [...flags, ...defines, '-x', 'c', '-', '-o', path('main')], {
      input: source,
    });
    return execFileSync(path('main'), { encoding: 'utf8' });
  }

  test('compiles a header and an XBM under any name', () => {
    const named = NAMES.filter(([name]) => name !== '温度');
    const headers = named.flatMap(([name]) => [
      toCHeader(ramp(0), { ...NIBBLE, name }),
      toXbm(ramp(0), { name }),
    ]);
    const bodies = named.map(
      ([
        ,
        prefix,
      ]) => `printf("%dx%d %d ", ${prefix}_width, ${prefix}_height, (int)sizeof ${prefix}_bits);
      dump(${prefix}_data, sizeof ${prefix}_data);`,
    );
    expect(run(headers, bodies.join(''))).toBe(
      `17x13 39 ${hex(encode(ramp(0), NIBBLE))}`.repeat(named.length),
    );
  });

  test("the pixels go where the board's PROGMEM puts them, unless that is turned off", () => {
    const headers = [
      toCHeader(ramp(0), NIBBLE),
      toCHeader(ramp(0), { ...NIBBLE, name: 'plain', progmem: false }),
    ];
    const body = `extern const uint8_t __start_flash[], __stop_flash[];
      printf("%d ", (int)(__stop_flash - __start_flash));
      dump(image_data, 1);
      dump(plain_data, 1);`;
    expect(run(headers, body, ['-DPROGMEM=__attribute__((section("flash")))'])).toBe('117 0101');
    expect(headers[0]).toContain('#ifdef __AVR__\n#include <avr/pgmspace.h>');
  });

  test('compiles 16-bit pixels, which a function for uint16_t takes without a cast', () => {
    const options = { format: 'rgb565', words: true };
    const headers = [
      toCHeader(SWATCHES, options),
      toCHeader([SWATCHES, SWATCHES], {
        ...options,
        steps: 'srgb',
        name: 'tft',
        order: 'low-first',
      }),
    ];
    const body = `const uint16_t *rows[] = { image_data, tft_frames[1] };
      for (int at = 0; at < 8; at++) printf("%04x ", rows[at / 4][at % 4]);
      printf("%d", (int)sizeof tft_frames);`;
    expect(run(headers, body)).toBe('f800 07e0 001f 39c7 f800 07e0 001f 8410 16');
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
  const printing = (module, values) => `${module}print(${values})\n`;

  test('runs a module under any name, and animations', () => {
    const stills = NAMES.map(([name, prefix]) =>
      printing(
        toMicroPython(ramp(0), { ...NIBBLE, name }),
        `${prefix}_width, ${prefix}_height, ${prefix}_data.hex()`,
      ),
    );
    const animations = [FRAMES, [ramp(5)]].map((frames) =>
      printing(
        toMicroPython(frames, NIBBLE),
        'image_delays, len(image_frames), image_frames[-1].hex()',
      ),
    );
    const input = [...stills, ...animations].join('');
    const [still, last] = [0, 5].map((shift) => hex(encode(ramp(shift), NIBBLE)));
    expect(execFileSync('python3', { input, encoding: 'utf8' }).trim().split('\n')).toEqual([
      ...NAMES.map(() => `17 13 ${still}`),
      `(100, 70000) 2 ${last}`,
      `(100,) 1 ${last}`,
    ]);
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
  [
    { format: 'rgb565' },
    'RGB565',
    'high byte first.\n# The matching frame buffer format is framebuf.RGB565.\nimage',
  ],
  [{ format: 'rgb565', order: 'low-first' }, 'RGB565', 'need the high byte first instead'],
  [{ format: 'rgb565', steps: 'srgb' }, 'RGB565', 'in sRGB, its high byte first'],
])('the comment for %o names framebuf %s', (options, mode, layout) => {
  const module = toMicroPython(ramp(0), options);
  expect(/framebuf\.(\w+)/.exec(module)?.[1]).toBe(mode);
  expect(module).toContain(layout);
});

test.each([
  [toCHeader, { words: true }, 58],
  [toCHeader, { words: true, steps: 'srgb' }, 59],
  [toCHeader, { steps: 'srgb', order: 'low-first' }, 59],
  [toMicroPython, { steps: 'srgb' }, 59],
])('a colour export reads back (%#)', async (write, options, gray) => {
  const file = Buffer.from(write(SWATCHES, { format: 'rgb565', ...options }));
  const { pixels } = await loadImage(file, { color: true });
  expect([...pixels]).toEqual([255, 0, 0, gray, 0, 255, 0, 57, 0, 0, 255, gray]);
});

test('steps and words are warned of where they mean nothing', () => {
  const warnings = processWarnings();
  expect(toCHeader(ramp(0), { ...NIBBLE, steps: 'srgb', words: true })).toBe(
    toCHeader(ramp(0), NIBBLE),
  );
  expect(toCHeader(SWATCHES, { format: 'rgb565', steps: 'tft' })).toContain('linear light');
  expect(warnings).toEqual([
    expect.stringMatching(/words is ignored/),
    expect.stringMatching(/steps is ignored/),
    expect.stringMatching(/steps must be one of "linear", "srgb"/),
  ]);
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
