import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { decode, dither, Surface } from '@oledkit/core';
import { loadAnimation, loadImage, toGif, toPng } from '@oledkit/image';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { expectGolden } from '../../../test/support/golden.js';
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

test('a black icon is warned of, with both cures', async () => {
  const icon =
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 8 8"><circle cx="4" cy="4" r="3"/></svg>';
  expect((await run(`render - ${SMALL}`, { input: icon })).stderr).toMatch(
    /--invert or --alpha-as-light/,
  );
  expect(await run(`render - ${SMALL} --alpha-as-light`, { input: icon })).toMatchObject({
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
