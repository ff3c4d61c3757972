import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { decode, dither, Surface } from '@oledkit/core';
import { loadAnimation, loadImage, toGif, toPng } from '@oledkit/image';
import { PNG } from 'pngjs';
import { describe, expect, test } from 'vitest';
import { expectGolden } from '../../../test/support/golden.js';
import { picture } from '../../../test/support/picture.js';
import { describeWithReference, referencePath } from '../../../test/support/reference.js';
import { drawn, firstDifference } from '../../core/test/support/surfaces.js';
import { temporaryFolder } from '../../image/test/support/folder.js';
import { run } from './support/run.js';

const SMALL = '--panel ssd1306-64x32';
const corner = drawn(64, 32, (surface) => surface.rect(0, 0, 9, 5, { fill: 255 }));
const input = await toPng(corner);
const animation = await toGif([corner, new Surface(64, 32), corner], { delay: 20, loops: 1 });

test('text is set in the largest font that fits', async () => {
  const output = temporaryFolder()('out.PNG');
  expect(
    await run(['render', '--text', '21.5 °C', '--panel', 'ssd1315-64x48', '-o', output]),
  ).toMatchObject({ code: 0, stderr: '' });
  expectGolden(await loadImage(output), new URL('golden/text.png', import.meta.url));
});

test('piped text is the same however it was saved, and a code page is warned of', async () => {
  const render = (input) => run(`render --text - ${SMALL} --format xbm`, { input });
  const plain = await render('21 °C\ndry');
  expect(plain.stderr).toBe('');
  expect(await render(Buffer.from('\ufeff21 °C  \r\ndry\r\n', 'utf16le'))).toEqual(plain);
  expect((await render(Buffer.from('21 °C', 'latin1'))).stderr).toMatch(/not UTF-8.*iconv/);
});

test.each([
  ['12:48', 40],
  ['Hi', 54],
])('%s fills the panel', async (text, leastHeight) => {
  const { pixels } = await loadImage(
    (await run(`render --text ${text} -p ssd1306-128x64 -o -`)).bytes,
  );
  const [top, bottom] = [pixels.indexOf(255) >> 7, pixels.lastIndexOf(255) >> 7];
  expect(bottom - top).toBeGreaterThanOrEqual(leastHeight);
  expect(Math.abs(top - (63 - bottom))).toBeLessThanOrEqual(1);
});

test('piped text loses its colour codes, and may run to 1 MiB but no further', async () => {
  const render = (input) => run(`render --text - ${SMALL} --format xbm`, { input });
  expect(await render('\x1b[1;32mok\x1b[0m \n')).toEqual(await render('ok'));
  const most = Buffer.alloc(2 ** 20, 'word ');
  expect(await render(most)).toEqual(await render(most.subarray(0, 400)));
  expect(await render([most, 'a'])).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/limit of 1 MiB/),
  });
});

test('text that lies past many blanks is drawn, or is warned of', async () => {
  const render = (input) => run(`render --text - ${SMALL} --format xbm`, { input });
  expect(await render(`up${' '.repeat(900)}\ndown`)).toEqual(await render('up\ndown'));
  for (const blank of ['\n', '\u200b']) {
    expect((await render(`up${blank.repeat(900)}down`)).stderr).toMatch(/does not fit/);
  }
});

describe('a bitmap for firmware', () => {
  const icon = drawn(21, 13, (surface) =>
    surface.polygon([
      [0, 0],
      [20, 0],
      [0, 12],
    ]),
  );
  const exported = async (flags) => {
    const { bytes, stderr } = await run(`render - --format c ${flags}`, {
      input: await toPng(icon),
    });
    expect(stderr).toBe('');
    return loadImage(bytes);
  };

  test.each([
    '--packing row',
    `${SMALL} --fit none`,
    `${SMALL} --width 21`,
    '--height 13 --threshold 9',
  ])('has its own size with %s', async (flags) =>
    expect(picture(await exported(flags))).toEqual(picture(icon)),
  );

  test('takes any size, and turns as the glass would', async () => {
    expect(await exported('--width 16 --height 16')).toMatchObject({ width: 16, height: 16 });
    const turned = '--rotation 90 --prepare auto';
    expect(await exported(`--width 32 --height 64 ${turned}`)).toEqual(
      await exported(`${SMALL} ${turned}`),
    );
  });

  test('renders as the picture that it was made from', async () => {
    const header = (await run(`render --text Hi ${SMALL} --format c`)).stdout;
    expect((await run(`render - ${SMALL} --format c`, { input: header })).stdout).toBe(header);
  });

  test('that comes out blank is warned of, and a threshold cures it', async () => {
    const render = (flags) => run(`render - ${SMALL} ${flags}`, { input: 'P3 1 1 255 255 0 0' });
    expect((await render('--dither none')).stderr).toMatch(
      /nearly blank.*--prepare auto.*--threshold/,
    );
    expect(await render('--threshold 100')).toMatchObject({
      stderr: '',
      stdout: expect.stringContaining('████'),
    });
  });
});

describe('on colour glass', () => {
  const COLOR = '-p ssd1331-96x64';
  const rgbAt = (bytes, x, y) => [
    ...PNG.sync
      .read(bytes)
      .data.subarray(4 * (96 * y + x))
      .subarray(0, 3),
  ];

  test('text and its ground take CSS colours', async () => {
    const { bytes } = await run(`render --text I ${COLOR} --color ff0000 --background blue -o -`);
    expect([rgbAt(bytes, 0, 0), rgbAt(bytes, 48, 32)]).toEqual([
      [0, 0, 255],
      [255, 0, 0],
    ]);
  });

  test('exports are RGB565, unless a gray packing is asked for', async () => {
    const render = async (flags) =>
      (
        await run(`render - ${COLOR} --fit fill --format raw ${flags}`.trim(), {
          input: 'P3 1 1 255 255 0 0',
        })
      ).bytes;
    expect(await render('')).toEqual(Buffer.alloc(96 * 64 * 2, 'f800', 'hex'));
    expect(await render('--packing nibble --dither none')).toEqual(Buffer.alloc(48 * 64, 0x33));
  });

  test('the test pattern has red, green and blue in that order', async () => {
    const { bytes } = await run(`test-pattern ${COLOR} -o -`);
    expect([4, 34, 64].map((x) => rgbAt(bytes, x, 40))).toEqual([
      [255, 0, 0],
      [0, 255, 0],
      [0, 0, 255],
    ]);
  });

  test.each([
    [24, '38;2;255;0;0;'],
    [8, '38;5;196;'],
  ])('a narrow terminal of %i bits shows the colours', async (depth, code) => {
    const terminal = { isTTY: true, columns: 80, getColorDepth: () => depth };
    expect((await run(`test-pattern ${COLOR}`, { terminal })).stdout).toContain(code);
  });
});

test('a wide panel is shrunk into 80 columns, not cut off', async () => {
  const { stdout, stderr } = await run('test-pattern -p ssd1322-256x64', {
    terminal: { isTTY: true, columns: 80 },
  });
  expect(stdout).toMatch(/^(.{63}[^⠀]\n){8}$/);
  expect(stderr).toMatch(/1\/2 of the size/);
});

test.each(['ssd1306-128x64', 'ssd1306-64x32', 'ssd1320-320x132'])(
  'the test pattern of the %s',
  async (panel) => {
    const { bytes } = await run(`test-pattern -p ${panel} -o -`);
    expectGolden(await loadImage(bytes), new URL(`golden/pattern-${panel}.png`, import.meta.url));
  },
);

describeWithReference('photos', () => {
  test.each(['camera.png', 'chelsea.png', 'rocket.jpg'])(
    '%s comes back from the glass dithered',
    async (name) => {
      const path = referencePath('samples/photos', name);
      const { bytes } = await run(['render', path, '--panel', 'ssd1320-320x132', '-o', '-']);
      const wanted = dither(await loadImage(path, { width: 320, height: 132 }), { levels: 16 });
      expect(firstDifference((await loadImage(bytes)).pixels, wanted.pixels)).toBe(-1);
    },
  );
});

test('the PNG is the glass, so set-up bytes and rotation show in it', async () => {
  const glassWith = async (...flags) =>
    loadImage(
      (await run(['render', '-', ...SMALL.split(' '), '-o', '-', ...flags], { input })).bytes,
    );
  expect((await glassWith('--setup', 'A7')).getPixel(63, 31)).toBe(255);
  expect((await glassWith('--setup', 'A0')).getPixel(63, 0)).toBe(255);
  expect((await glassWith('--rotation', '180')).getPixel(63, 31)).toBe(255);
});

test('--look gives the colour and the gaps', async () => {
  const { width, data } = PNG.sync.read(
    (await run('render - -p ssd1309-128x64 --look -o -', { input })).bytes,
  );
  expect([width, ...data.subarray(0, 3)]).toEqual([768, 0, 255, 0]);
  expect(data[4 * 5 + 1]).toBeLessThan(220);
});

test('raw bytes and XBM read back', async () => {
  const raw = await run(`render - ${SMALL} --format raw --packing row -o -`, { input });
  expect(decode(raw.bytes, { format: 'row', width: 64, height: 32 }).pixels).toEqual(corner.pixels);
  const xbm = await run(`render - ${SMALL} --format xbm`, { input });
  expect((await loadImage(xbm.bytes)).pixels).toEqual(corner.pixels);
});

test.each([
  ['my logo!.h', /static const uint8_t my_logo_frames\[3\]\[256\]/],
  ['2nd.py', /^image_2nd_frames = \(/m],
])('an animation becomes %s', async (name, code) => {
  const output = temporaryFolder()(name);
  await run(['render', '-', ...SMALL.split(' '), '-o', output], { input: animation });
  expect(readFileSync(output, 'utf8')).toMatch(code);
});

test.each([
  ['a.bin', 'raw'],
  ['a.raw', 'raw'],
  ['a.c', 'c --name a'],
  ['a.hpp', 'c --name a'],
  ['a.xbm', 'xbm --name a'],
  ['a.gif', 'gif'],
])('%s is written as --format %s', async (name, format) => {
  const output = temporaryFolder()(name);
  await run(['render', '--text', 'a', ...SMALL.split(' '), '-o', output]);
  const { bytes } = await run(`render --text a ${SMALL} --format ${format} -o -`);
  expect(readFileSync(output)).toEqual(bytes);
});

test('a piped picture may have 512 MiB, and source code 50 million pixels', async () => {
  const endless = await run(`render - ${SMALL}`, { input: Array(513).fill(Buffer.alloc(2 ** 20)) });
  expect(endless).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/input is past .* 512 MiB/),
  });
  const film = await toGif(
    Array.from({ length: 501 }, (_, index) =>
      drawn(1, 1, (surface) => surface.clear(255 * (index & 1))),
    ),
  );
  expect(await run('render - --width 400 --height 250 --format c', { input: film })).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/501 frames are past the limit of 500/),
  });
});

test('a GIF holds every frame, and a PNG warns that it does not', async () => {
  const gif = await run(`render - ${SMALL} --format gif -o -`, { input: animation });
  expect(await loadAnimation(gif.bytes)).toMatchObject({ frameCount: 3, loops: 1 });
  expect((await run(`render - ${SMALL} -o -`, { input: animation })).stderr).toMatch(
    /only the first of 3/,
  );
});

test('with no -o it is drawn in blocks, in colour, or in braille where that is too wide', async () => {
  const drawing = async (terminal) => (await run(`render - ${SMALL}`, { input, terminal })).stdout;
  expect(
    (await drawing())
      .split('\n')
      .slice(0, 4)
      .map((line) => line.trimEnd()),
  ).toEqual(['█████████', '█████████', '▀▀▀▀▀▀▀▀▀', '']);
  expect(await drawing({ isTTY: true, columns: 80, getColorDepth: () => 24 })).toContain(
    '\x1b[38;2;255;255;255;48;2;0;0;0m▀',
  );
  expect(await drawing({ isTTY: true, columns: 40 })).toMatch(/^⣿⣿⣿⣿⡇⠀{27}\n/);
});

test('an animation in a low terminal stays on its screen, so that it plays in place', async () => {
  const terminal = { isTTY: true, columns: 80, rows: 6 };
  const frames = (await run(`render - ${SMALL}`, { input: animation, terminal })).stdout;
  const heights = frames.split('\x1b[5A').map((frame) => frame.split('\n').length - 1);
  expect(heights.length).toBeGreaterThan(1);
  expect(new Set(heights)).toEqual(new Set([5]));
});

test('only a terminal plays an animation, and a still picture is never cut to its height', async () => {
  const linesOf = async (input, terminal) =>
    (await run(`render - ${SMALL}`, { input, terminal })).stdout.match(/\n/g).length;
  const whole = await linesOf(input, {});
  expect(await linesOf(animation, {})).toBe(whole);
  expect(await linesOf(input, { isTTY: true, columns: 80, rows: 3 })).toBe(whole);
});

test('a terminal gets source code, but no binary file', async () => {
  const render = (format) =>
    run(`render - ${SMALL} --format ${format} -o -`, { input, terminal: { isTTY: true } });
  expect(await render('png')).toMatchObject({ code: 2, stdout: '' });
  expect(await render('c')).toMatchObject({ code: 0, stdout: expect.stringContaining('#define') });
});

test('a flag that counts only for a photo is warned of when auto finds none', async () => {
  const render = (flag) => run(`render - ${SMALL} --prepare auto ${flag}`, { input });
  for (const flag of ['--sharpen 1', '--auto-levels', '--scaling smooth']) {
    expect((await render(flag)).stderr, flag).toMatch(/^.* no effect.*--prepare photo.*\n$/);
  }
  expect((await render('--scaling nearest')).stderr).toBe('');
});

test('a black icon is warned of, with its cures', async () => {
  const icon =
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 8 8"><circle cx="4" cy="4" r="3"/></svg>';
  expect((await run(`render - ${SMALL}`, { input: icon })).stderr).toMatch(
    /--prepare auto.*--invert or --alpha-as-light/,
  );
  expect(await run(`render - ${SMALL} --prepare auto`, { input: icon })).toMatchObject({
    stderr: '',
    stdout: expect.stringContaining('█'),
  });
});

test('a failure leaves the old file, and makes no new one', async () => {
  const inFolder = temporaryFolder();
  writeFileSync(inFolder('old.png'), 'old');
  for (const name of ['old.png', 'new.png']) {
    const result = await run(['render', '-', ...SMALL.split(' '), '-o', inFolder(name)], {
      input: input.subarray(0, 60),
    });
    expect(result).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/^oledkit: Cannot read .*damaged[^\n]*\n$/),
    });
  }
  expect([readFileSync(inFolder('old.png'), 'utf8'), existsSync(inFolder('new.png'))]).toEqual([
    'old',
    false,
  ]);
});
