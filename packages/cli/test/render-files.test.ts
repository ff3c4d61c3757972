import { execFileSync } from 'node:child_process';
import { createWriteStream, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { Surface } from '@oledkit/core';
import { loadImage, toCHeader, toMicroPython, toPng, toXbm } from '@oledkit/image';
import { describe, expect, test } from 'vitest';
import { picture } from '../../../test/support/picture.js';
import { drawn } from '../../core/test/support/surfaces.js';
import { temporaryFolder } from '../../image/test/support/folder.js';
import { run } from './support/run.js';

const SMALL = '--panel ssd1306-64x32';
const corner = drawn(4, 2, (surface) => surface.rect(0, 0, 3, 1, { fill: 255 }));

test('writing over the source is warned of, by whatever name', async () => {
  const path = temporaryFolder();
  writeFileSync(path('a.png'), await toPng(corner));
  symlinkSync(path('a.png'), path('link.png'));
  const render = (output) => run(['render', path('a.png'), '--width', '8', '-o', path(output)]);
  expect(await render('b.png')).toMatchObject({ code: 0, stderr: '' });
  expect(await render('b.png')).toMatchObject({ code: 0, stderr: '' });
  for (const output of ['a.png', 'link.png']) {
    expect(await render(output)).toMatchObject({
      code: 0,
      stderr: `oledkit: warning: The result has replaced its source, "${path('a.png')}". Give -o another name to keep both.\n`,
    });
  }
});

test('a named pipe is read once', async () => {
  const path = temporaryFolder()('pipe');
  execFileSync('mkfifo', [path]);
  createWriteStream(path).end(await toPng(corner));
  expect((await run(['render', path, '--width', '4'])).stdout).toBe('▀▀▀ \n');
});

describe('source code needs no panel', () => {
  const grays = drawn(3, 1, (surface) => surface.pixels.set([17, 136, 255]));
  const colors = new Surface(2, 1, { color: true });
  colors.pixels.set([255, 8, 0, 130, 0, 255]);

  test.each([
    ['an XBM', corner, toXbm(corner)],
    ['a header of grays', grays, toCHeader(grays, { format: 'nibble' })],
    ['a module of colours', colors, toMicroPython(colors, { format: 'rgb565' })],
  ])('%s becomes a PNG that has lost nothing', async (_, surface, text) => {
    const path = temporaryFolder();
    writeFileSync(path('logo'), text);
    expect(await run(['render', path('logo'), '-o', path('x.png')])).toMatchObject({
      code: 0,
      stderr: '',
    });
    expect((await loadImage(path('x.png'), { color: surface.color })).pixels).toEqual(
      surface.pixels,
    );
  });

  test('a 1-bit picture stays so when it is scaled', async () => {
    const { bytes } = await run('render - --width 7 -o -', { input: toXbm(corner) });
    expect(new Set((await loadImage(bytes)).pixels)).toEqual(new Set([0, 255]));
  });

  test("another tool's array takes its size and packing from the flags", async () => {
    const render = (flags) =>
      run(`render - ${flags}`.trim(), { input: 'char a[] = { 0xe0, 0x80 };' });
    expect((await render('--width 8 --height 2')).stdout).toBe('█▀▀     \n');
    expect(
      (await render('--width 8 --height 2 --input-packing row --input-order low-first')).stdout,
    ).toBe('     ▀▀█\n');
    expect((await render('--width 8 --height 2 --input-order low-first')).stderr).toMatch(
      /--input-order has no effect without --input-packing/,
    );
    expect(await render('')).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/Give its width and height/),
    });
  });

  test.each([
    ['a PNG', () => toPng(corner)],
    ['an SVG', () => '<svg viewBox="0 0 1 1"><!-- 0x1, --></svg>'],
  ])('but %s does', async (_, make) => {
    expect(await run('render - -o -', { input: await make() })).toMatchObject({
      code: 2,
      stdout: '',
      stderr: expect.stringMatching(/--panel/),
    });
  });
});

describe('colour for firmware', () => {
  const input = 'P3 3 1 255  255 0 0  128 128 128  33 32 33';
  const render = (flags) => run(`render - ${flags}`, { input });

  test.each([
    ['--words --dither none', '0xf800, 0x39c7, 0x0000,'],
    ['--words --steps srgb -p ssd1306-64x32 --fit none', '0xf800, 0x8410, 0x2104,'],
    ['--words --steps srgb', '0xf800, 0x8410, 0x2104,'],
    ['--words --steps srgb --prepare auto -p ssd1331-96x64 --width 3', '0xf800, 0x8410, 0x2104,'],
    ['--steps srgb --order low-first', '0x00, 0xf8, 0x10, 0x84, 0x04, 0x21,'],
  ])('%s gives %s', async (flags, values) => {
    const { stdout, stderr } = await render(`--format c ${flags}`);
    const type = flags.includes('words') ? 'uint16_t image_data[3]' : 'uint8_t image_data[6]';
    expect([stdout, stderr]).toEqual([
      expect.stringContaining(`${type} OLEDKIT_PROGMEM = {\n  ${values}\n}`),
      '',
    ]);
  });

  test('raw bytes may be in sRGB too, for a whole panel and with a dither', async () => {
    expect((await render('--format raw --steps srgb')).bytes.toString('hex')).toBe('f80084102104');
    const flat = async (flags) => {
      const line = `render - -p ssd1331-96x64 --fit fill --format raw --steps srgb${flags}`;
      return new Set(
        (await run(line, { input: 'P2 1 1 255 128' })).bytes.toString('hex').match(/..../g),
      );
    };
    expect(await flat('')).toEqual(new Set(['8410']));
    expect(await flat(' --dither bayer')).toEqual(new Set(['8410', '7c0f', '7bef']));
  });

  test.each([
    ['--format c --words --packing row', 2, '--words has no effect with --packing row'],
    ['--format micropython --words', 2, '--words has no effect on a .py file'],
    ['--format png --width 3 --steps srgb', 2, '--steps has no effect on a .png file'],
    ['--format c --words --order low-first', 0, '--order has no effect with --words'],
  ])('%s ends in %i', async (flags, code, message) => {
    expect(await render(flags)).toMatchObject({ code, stderr: expect.stringContaining(message) });
  });
});

describe('a screen in JSON', () => {
  const input = '\ufeff { "kind": "text", "value": "Hi" }';

  test('is drawn from a file of any name, and fills the panel also for firmware', async () => {
    const path = temporaryFolder();
    writeFileSync(path('screen.txt'), input);
    await run(['render', path('screen.txt'), ...SMALL.split(' '), '-o', path('a.xbm')]);
    const glass = await loadImage(readFileSync(path('a.xbm')));
    const piped = await run(`render - ${SMALL} --height 32 -o -`, { input });
    expect([glass.width, glass.height, glass.pixels.includes(255)]).toEqual([64, 32, true]);
    expect(picture(await loadImage(piped.bytes))).toEqual(picture(glass));
  });

  test('has no use for the flags of pictures and text', async () => {
    expect((await run(`render - ${SMALL} --invert --align left`, { input })).stderr).toBe(
      'oledkit: warning: --align has no effect on a screen in JSON. Leave it out.\n' +
        'oledkit: warning: --invert has no effect on a screen in JSON. Leave it out.\n',
    );
  });
});
