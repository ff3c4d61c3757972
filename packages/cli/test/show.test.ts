import { readFileSync, writeFileSync } from 'node:fs';
import { Emulator } from '@oledkit/backends';
import { Surface } from '@oledkit/core';
import { fixed5x7, fixed10x20 } from '@oledkit/fonts';
import { toGif } from '@oledkit/image';
import { beforeEach, expect, test, vi } from 'vitest';
import { picture } from '../../../test/support/picture.js';
import { drawn } from '../../core/test/support/surfaces.js';
import { temporaryFolder } from '../../image/test/support/folder.js';
import { run } from './support/run.js';

const bus = vi.hoisted(() => ({}));
// Whatever transport the command names, it gets the test's.
vi.mock('@oledkit/backends', async (original) => {
  const real = await original();
  const openDisplay = (options) => real.openDisplay({ ...options, transport: bus.transport });
  return { ...real, openDisplay };
});

const FLAGS = '-p ssd1327-96x96 -t test';
let emulator;
let corners;
beforeEach(() => {
  emulator = new Emulator('ssd1327-96x96');
  corners = [];
  bus.transport = {
    write(writes) {
      emulator.write(writes);
      corners.push(emulator.glass().pixels[0]);
    },
  };
});

const flat = (light) => drawn(96, 96, (surface) => surface.clear(light));

test('text stays lit afterwards, at the contrast asked for', async () => {
  expect(await run(`show --text Hi ${FLAGS} --panel-contrast 9`)).toMatchObject({
    code: 0,
    stderr: '',
  });
  expect(emulator.glass().pixels).toContain(255);
  expect(emulator.state().contrast).toBe(9);
});

test('the bus is closed at the end, also after a failure', async () => {
  bus.transport.close = vi.fn();
  expect((await run(`show --text Hi ${FLAGS}`)).code).toBe(0);
  expect((await run(`show --raw ${FLAGS}`, { input: 'short' })).code).toBe(1);
  expect(bus.transport.close).toHaveBeenCalledTimes(2);
});

test('an animation plays to its last frame', async () => {
  const input = await toGif([17, 34, 51].map(flat), { delay: 20, loops: 1 });
  await run(`show - ${FLAGS}`, { input });
  expect([corners[1], corners.at(-1)]).toEqual([17, 51]);
});

test('Ctrl-C ends an endless animation without an error', async () => {
  const input = await toGif([17, 34].map(flat), { delay: 20 });
  const stop = new AbortController();
  const running = run(`show - ${FLAGS}`, { input, signal: stop.signal });
  await vi.waitFor(() => expect(corners.length).toBeGreaterThan(3), { timeout: 20_000 });
  stop.abort();
  expect((await running).code).toBe(0);
});

test('a screen in JSON is drawn once, unless it can move', async () => {
  const lit = { kind: 'spacer', invert: true, grow: 1 };
  const still = await run(`show - ${FLAGS}`, { input: JSON.stringify(lit) });
  expect([still.code, emulator.glass().pixels[48 * 97]]).toEqual([0, 255]);
  for (const view of [
    { kind: 'pages', children: ['A', 'B'], interval: 20 },
    { kind: 'marquee', value: 'Far too long for one line of this panel', pause: 0 },
    { kind: 'spinner' },
    { kind: 'notice', value: 'Hi', duration: 1 },
  ]) {
    const pictures = new Set();
    bus.transport.write = (writes) => {
      emulator.write(writes);
      pictures.add(emulator.glass().pixels.join());
    };
    const stop = new AbortController();
    const input = JSON.stringify({ kind: 'stack', children: [null, 'Hall', view] });
    const running = run(`show - ${FLAGS}`, { input, signal: stop.signal });
    // The first is the cleared panel.
    await vi.waitFor(() => expect(pictures.size).toBeGreaterThan(2), { timeout: 20_000 });
    stop.abort();
    expect([await running, emulator.state().on]).toMatchObject([{ code: 0, stderr: '' }, true]);
    emulator.powerCycle();
  }
});

test('raw frames may arrive in any pieces, and one that is cut off is explained', async () => {
  const film = Buffer.concat([flat(255).pixels, flat(85).pixels]);
  const input = [film.subarray(0, 100), film.subarray(100), Buffer.alloc(5)];
  const { code, stderr } = await run(`show --raw --gamma 1 ${FLAGS}`, { input });
  expect(corners).toEqual([0, 255, 85]);
  expect([code, stderr]).toEqual([1, expect.stringMatching(/5 bytes into a frame.*scale=96:96/)]);
});

test.each([
  ['--auto-levels', 0, 255],
  ['--brightness 2', 136, 204],
  ['--contrast 10', 0, 0],
  ['--threshold 80', 0, 255],
  ['--invert', 187, 153],
])('raw frames heed %s', async (flag, ...lights) => {
  const frame = Buffer.alloc(96 * 96, 68).fill(102, 48 * 96);
  await run(`show --raw --gamma 1 ${FLAGS} ${flag}`, { input: frame });
  expect([0, 95].map((y) => emulator.glass().getPixel(0, y))).toEqual(lights);
});

test('raw frames are sharpened, and may have a size of their own', async () => {
  await run(`show --raw --gamma 1 ${FLAGS} --width 4 --height 1 --fit none --sharpen 4`, {
    input: Buffer.from([68, 68, 136, 136]),
  });
  expect(picture(emulator.glass())[47].slice(45, 51)).toBe('.42d8.');
});

test('a colour panel takes rgb24 frames, and what render packed', async () => {
  emulator = new Emulator('ssd1331-96x64');
  const shown = async (flags, input) => {
    await run(`show --raw -p ssd1331-96x64 -t test${flags}`, { input });
    return [0, 1, 2].map((plane) => emulator.glass().pixels[plane * 96 * 64]);
  };
  expect(await shown('', Buffer.alloc(96 * 64 * 3, 'ff00ff', 'hex'))).toEqual([255, 0, 255]);
  expect(await shown(' --packing rgb565', Buffer.alloc(96 * 64 * 2, '07e0', 'hex'))).toEqual([
    0, 255, 0,
  ]);
});

test.each([
  ['gray', 'ssd1331-96x64', /another format than 96x64 rgb24 .*-pix_fmt rgb24/],
  ['rgb24', 'ssd1327-96x96', /another format than 96x96 gray .*-pix_fmt gray/],
  ['rgb24', 'ssd1331-96x64', undefined],
  ['gray as rgb24', 'ssd1331-96x64', undefined],
  ['gray', 'ssd1327-96x96', undefined],
])('a film in %s on the %s gets the hint %s', async (format, panel, hint) => {
  emulator = new Emulator(panel);
  const gains = { gray: [1], rgb24: [1, 0.5, 0.2], 'gray as rgb24': [1, 1, 1] }[format];
  const frame = Array.from({ length: 96 * emulator.panel.height }, (_, index) =>
    gains.map(
      (gain) => gain * (128 + 60 * Math.sin((index % 96) / 7) + 60 * Math.cos(index / 96 / 4)),
    ),
  ).flat();
  const input = [Buffer.alloc(3 * frame.length), ...Array(6).fill(Buffer.from(frame))];
  const { code, stderr } = await run(`show --raw -p ${panel} -t test`, { input });
  expect([code, stderr.split('\n')]).toEqual([0, hint ? [expect.stringMatching(hint), ''] : ['']]);
});

test('a screen in JSON is shown', async () => {
  const input = '{ "kind": "bar", "value": 1 }';
  expect(await run(`show - ${FLAGS} --width 40`, { input })).toMatchObject({ code: 0, stderr: '' });
  expect(picture(emulator.glass())[48]).toMatch(/^\.{28}[^.].{38}[^.]\.{28}$/);
});

test.each([
  [199, 200, fixed5x7],
  [200, 200, fixed10x20],
])(
  'show and console draw on a framebuffer of %ix%i, with no panel',
  async (width, height, font) => {
    const path = temporaryFolder()('fb');
    writeFileSync(path, Buffer.alloc(2 * width * height));
    const flags = `-t fb:${path},width=${width},height=${height},depth=16`;
    await run(`show - --fit fill ${flags}`, { input: 'P3 1 1 255 255 0 0' });
    expect(new Set(readFileSync(path).toString('hex').match(/..../g))).toEqual(new Set(['00f8']));
    await run(`console ${flags}`, { input: 'Hi' });
    const shown = readFileSync(path).filter((_, index) => index % 2 === 0);
    const wanted = drawn(width, height, (surface) => surface.text('Hi', 0, 0, { font }));
    expect(shown.equals(wanted.pixels)).toBe(true);
  },
);

test('console clears when it is told to', async () => {
  await run(`console ${FLAGS}`, { input: ['old\nlines\n', '\x1b[H\x1b[2J\x1b[3J', 'new'] });
  const wanted = drawn(96, 96, (surface) => surface.text('new', 0, 0, { font: fixed5x7 }));
  expect(picture(emulator.glass())).toEqual(picture(wanted));
});

test('a picture of a given size stands in the middle', async () => {
  await run(`show - ${FLAGS} --width 2 --background 17`, { input: 'P1 1 1 0' });
  expect(
    picture(emulator.glass())
      .slice(46, 50)
      .map((row) => row.slice(46, 50)),
  ).toEqual(['1111', '1##1', '1##1', '1111']);
});

test.each([
  ['clear', true],
  ['off', false],
])('%s leaves the glass dark', async (command, on) => {
  await run(`show --text Hi ${FLAGS}`);
  expect(await run(`${command} ${FLAGS}`)).toMatchObject({ code: 0, stderr: '' });
  expect(emulator.state().on).toBe(on);
  emulator.write([{ chip: 0, dc: 0, bytes: Uint8Array.of(0xaf) }]);
  expect(emulator.glass().pixels.some(Boolean)).toBe(false);
});

test('console warns once of a code page, and takes a colour', async () => {
  const input = [Buffer.from('21 °C\n', 'latin1'), Buffer.from('22 °C\n', 'latin1')];
  expect((await run(`console ${FLAGS} --color 34`, { input })).stderr).toMatch(
    /^.*not UTF-8.*iconv.*\n$/,
  );
  expect(new Set(emulator.glass().pixels)).toEqual(new Set([0, 34]));
});

test('console shows the end of a log', async () => {
  const lines = Array.from({ length: 30 }, (_, index) => `line ${index} é`);
  const bytes = Buffer.from(
    `\ufeff${lines.map((line) => `\x1b[32m${line}\x1b[0m\r\n`).join('')}`,
    'utf16le',
  );
  expect(
    (await run(`console ${FLAGS}`, { input: [bytes.subarray(0, 33), bytes.subarray(33)] })).code,
  ).toBe(0);
  const wanted = new Surface(96, 96);
  wanted.text(lines.slice(-13).join('\n'), 0, 0, { font: fixed5x7 });
  expect(picture(emulator.glass())).toEqual(picture(wanted));
});

test('a bus that fails ends the command with its reason', async () => {
  const { write } = bus.transport;
  bus.transport.write = (writes) =>
    corners.length > 0 ? Promise.reject(new Error('unplugged')) : write(writes);
  expect(await run(`console ${FLAGS}`, { input: 'a\n' })).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/unplugged/),
  });
});

test('the overrides reach the driver, and the test pattern says which to try', async () => {
  const { stderr } = await run(`test-pattern ${FLAGS} --column-offset 18`);
  expect(stderr).toMatch(/--column-offset/);
  expect(picture(emulator.glass())[50].slice(0, 4)).toBe('..#.');
});
