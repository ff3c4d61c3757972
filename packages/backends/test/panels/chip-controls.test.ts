// What only some of the colour and later chips can do, each seen on the emulated glass or registers.
import { chipSettings, Emulator, openDisplay } from '@oledkit/backends';
import { expect, test } from 'vitest';
import {
  commands,
  expectGlass,
  failure,
  hexOf,
  openEmulated,
  wantedGlass,
} from '../support/glass.js';

/** A dot at 20, 12 after 200 ms of a scroll at the chip's first speed. */
async function scrolled(panel, options) {
  const { display, emulator } = await openEmulated(panel);
  display.surface.setPixel(20, 12);
  await display.flush();
  await display.startScroll({ framesPerStep: 6, ...options });
  emulator.advance(200);
  const at = emulator.glass().pixels.indexOf(255);
  await display.stopScroll();
  expectGlass(emulator, wantedGlass(display));
  const { width } = display.panel;
  return [(at % width) - 20, Math.floor(at / width) - 12];
}

const rows = (y, height, width) => ({ x: 0, y, width, height });

test.each([
  ['ssd1331-96x64', { direction: 'left' }, [-3, 0]],
  ['ssd1331-96x64', { direction: 'down' }, [0, 3]],
  ['ssd1331-96x64', { direction: 'right', region: rows(10, 3, 96) }, [3, 0]],
  ['ssd1351-128x96', { direction: 'right', region: rows(10, 3, 128) }, [1, 0]],
  ['ssd1351-128x96', { direction: 'right', region: rows(10, 2, 128) }, [0, 0]],
  ['ssd1357-64x64', { direction: 'left' }, [-3, 0]],
  ['ch1115-128x64', { direction: 'left' }, [-3, 0]],
  ['ch1115-128x64', { direction: 'right', region: { x: 12, y: 8, width: 10, height: 8 } }, [-7, 0]],
])('the %s scrolls %j', async (panel, options, moved) => {
  expect(await scrolled(panel, options)).toEqual(moved);
});

test.each([
  ['ssd1331-96x64', { direction: 'up', region: rows(0, 32, 96) }, /all of its glass/],
  ['ch1115-128x64', { direction: 'up' }, /cannot scroll straight up/],
  ['ch1115-128x64', { direction: 'left', region: rows(3, 8, 128) }, /bands of 8 rows/],
])('the %s refuses to scroll %j', async (panel, options, message) => {
  await expect(scrolled(panel, options)).rejects.toEqual(failure('UNSUPPORTED', message));
});

const rising = (count, step) => Array.from({ length: count }, (_, at) => step * (at + 1));

test.each([
  ['ssd1331-96x64', 'masterCurrent', 16, '87 0F'],
  ['ssd1331-96x64', 'lowPower', true, 'B0 1A'],
  ['ssd1331-96x64', 'grayTable', rising(32, 3), 'B8 03 06'],
  ['ssd1351-128x96', 'masterCurrent', 8, 'C7 07'],
  ['ssd1351-128x96', 'grayTable', rising(63, 2), 'B8 02 04'],
  ['ssd1363-256x128', 'grayTable', rising(15, 4), 'B8 04 08'],
  ['ssd1363-256x128', 'currentReference', 'external', 'AD 80'],
  ['ssd1312-128x32', 'currentReference', 'internal', 'AD 50'],
  ['ssd1312-128x32', 'chargePump', 9, '8D 74'],
  ['ch1115-128x64', 'chargePump', 10, '30'],
  ['ch1116-128x64', 'chargePump', 6.4, '30'],
])('on the %s, %s outlasts a power cut', async (panel, name, value, start) => {
  const { display, emulator } = await openEmulated(panel);
  await display.apply(chipSettings[name](value));
  emulator.powerCycle();
  await display.refresh();
  const opcode = Number.parseInt(start, 16);
  expect(hexOf([opcode, ...emulator.register(opcode)]).slice(0, start.length)).toBe(start);
});

test.each([
  ['ssd1331-96x64', 'a gray table with none of its 32 arguments', 'B8'],
  ['ssd1312-128x32', 'a scroll', '26 00 00 00 07 00 FF 2F'],
  ['ch1115-128x64', 'a scroll', '26 00 00 07 2F'],
])('the %s opens after a program that left %s', async (panel, _, left) => {
  const transport = new Emulator(panel, { strict: false });
  transport.write([commands(left)]);
  const display = await openDisplay({ panel, transport, keep: true });
  await display.setInverted(true);
  expect(transport.state()).toMatchObject({ inverted: true, scrolling: false });
});
