import { describe, expect, test } from 'vitest';
import {
  expectGlass,
  failure,
  hexOf,
  openEmulated,
  openShowing,
  wantedGlass,
} from '../support/glass.js';

/** Starts a scroll of one lit pixel, and gives its first step on the surface's axes. */
async function firstStep(panel, rotation, options, [x, y] = [20, 20]) {
  const { display, emulator } = await openEmulated(panel, { rotation });
  display.surface.setPixel(x, y);
  await display.flush();
  await display.startScroll(options);
  const lit = () => {
    const upright = display.surface.clone();
    upright.draw(emulator.glass(), 0, 0, { rotation: (360 - rotation) % 360 });
    const at = upright.pixels.indexOf(255);
    return [(at % upright.width) - x, Math.floor(at / upright.width) - y];
  };
  for (let time = 0; time < 400 && lit().join() === '0,0'; time += 10) emulator.advance(10);
  return lit().map(Math.sign);
}

const SIDEWAYS = [
  'ssd1305-128x32',
  'ssd1306-128x64',
  'ssd1309-128x64',
  'ssd1315-64x48',
  'ssd1316-128x32',
  'ssd1325-128x64',
  'ssd1327-96x96',
  'ssd1357-128x64',
];

describe.each(SIDEWAYS)('%s', (panel) => {
  test.each([
    [0, 'left', [-1, 0]],
    [0, 'right', [1, 0]],
    [180, 'left', [-1, 0]],
    [90, 'down', [0, 1]],
    [270, 'down', [0, 1]],
  ])('turned %i, it scrolls %s as the surface sees it', async (rotation, direction, step) => {
    expect(await firstStep(panel, rotation, { direction })).toEqual(step);
  });

  test.each(['stopScroll', 'flush'])(
    '%s ends a scroll and puts the picture back',
    async (method) => {
      const { display, emulator, wanted } = await openShowing(panel);
      await display.startScroll({ direction: 'left' });
      emulator.advance(700);
      await display.setContrast(3);
      await display.startScroll({ direction: 'right' });
      emulator.advance(700);
      expect(() => expectGlass(emulator, wanted)).toThrow();
      await display[method]();
      emulator.advance(700);
      expectGlass(emulator, wanted);
      display.surface.setPixel(0, 0);
      await display.flush();
      expectGlass(emulator, wantedGlass(display));
    },
  );
});

describe.each(['ssd1305-128x32', 'ssd1309-128x64', 'ssd1315-64x48', 'ssd1316-128x32'])(
  '%s',
  (panel) => {
    test.each([
      ['up', [0, -1]],
      ['down', [0, 1]],
      ['up-left', [-1, -1]],
    ])('scrolls %s', async (direction, step) => {
      expect(await firstStep(panel, 0, { direction })).toEqual(step);
    });

    test('comes back from a vertical scroll', async () => {
      const { display, emulator, wanted } = await openShowing(panel);
      await display.startScroll({
        direction: 'up',
        region: { x: 0, y: 8, width: wanted.width, height: 16 },
      });
      emulator.advance(300);
      await display.stopScroll();
      expectGlass(emulator, wanted);
    });
  },
);

test('only the region moves', async () => {
  const options = { direction: 'right', region: { x: 8, y: 16, width: 30, height: 8 } };
  expect(await firstStep('ssd1315-64x48', 0, options)).toEqual([1, 0]);
  expect(await firstStep('ssd1315-64x48', 180, options)).toEqual([1, 0]);
  expect(await firstStep('ssd1315-64x48', 0, options, [5, 20])).toEqual([0, 0]);
  expect(await firstStep('ssd1315-64x48', 0, options, [20, 24])).toEqual([0, 0]);
});

test.each([
  ['ssd1305-128x32', '26 01 00 01 03 2F'],
  ['ssd1306-128x64', '26 00 00 06 07 00 FF 2F'],
  ['ssd1309-128x64', '26 00 00 01 07 00 00 7F 2F'],
  ['ssd1315-64x48', '26 00 00 01 05 20 5F 2F'],
  ['ssd1316-128x32', '26 00 00 01 03 00 00 7F 2F'],
])('the %s has its own layout', async (panel, bytes) => {
  const { display, batches } = await openEmulated(panel);
  await display.startScroll({ direction: 'right', framesPerStep: 32 });
  expect(hexOf(batches.at(-1)[0].bytes)).toBe(bytes);
});

test.each([
  ['ssd1320-320x132', { direction: 'left' }, /setStartLine/],
  ['sh1106-128x64', { direction: 'left' }, /cannot scroll by itself/],
  ['ssd1306-128x64', { direction: 'up' }, /straight up or down/],
  [
    'ssd1306-128x64',
    { direction: 'left', region: { x: 0, y: 0, width: 64, height: 8 } },
    /whole rows/,
  ],
  [
    'ssd1309-128x64',
    { direction: 'up', region: { x: 0, y: 0, width: 64, height: 8 } },
    /whole rows/,
  ],
  [
    'ssd1309-128x64',
    { direction: 'left', region: { x: 0, y: 3, width: 64, height: 8 } },
    /bands of 8 rows/,
  ],
])('the %s refuses %j', async (panel, options, message) => {
  const { display } = await openEmulated(panel);
  await expect(display.startScroll(options)).rejects.toEqual(failure('UNSUPPORTED', message));
});

test.each([
  [{ x: 64, y: 0, width: 65, height: 8 }, /region.width .* 1 to 64/],
  [{ x: 0, y: 8, width: 128, height: 64 }, /region.height .* 1 to 56/],
  [{ x: 128, y: 0, width: 1, height: 8 }, /region.x/],
  [{ x: 0, y: -8, width: 1, height: 8 }, /region.y/],
])('the region %j is off the glass', async (region, message) => {
  const { display } = await openEmulated('ssd1309-128x64');
  await expect(display.startScroll({ direction: 'left', region })).rejects.toEqual(
    failure('INVALID_ARGUMENT', message),
  );
});

test('the start line is refused during a scroll', async () => {
  const { display } = await openEmulated('ssd1309-128x64');
  await display.startScroll({ direction: 'up' });
  await expect(display.setStartLine(1)).rejects.toEqual(failure('UNSUPPORTED', /stopScroll/));
});

test.each([
  [1, 0],
  [12, 1],
  [100, 2],
  [250, 3],
])('at %i frames a step the SSD1331 gets interval code %i', async (framesPerStep, code) => {
  const { display, emulator } = await openEmulated('ssd1331-96x64');
  await display.startScroll({ direction: 'left', framesPerStep });
  expect(emulator.register(0x27).at(-1)).toBe(code);
});

// The frames of a second are the oscillator's, over the clocks of a row, over 64 rows.
test.each([
  ['ssd1306-128x64', 107],
  ['ssd1309-128x64', 101],
  ['ssd1315-128x64', 104],
])('the emulated %s scrolls at %i frames a second', async (panel, frames) => {
  const { display, emulator } = await openEmulated(panel);
  display.surface.setPixel(0, 0);
  await display.flush();
  await display.startScroll({ direction: 'right', framesPerStep: 5 });
  emulator.advance(5000);
  expect(emulator.glass().pixels.indexOf(255)).toBe(frames);
});
