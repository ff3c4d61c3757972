import { chipSettings, definePanel, getPanel, openDisplay } from '@oledkit/backends';
import { describe, expect, test, vi } from 'vitest';
import {
  expectGlass,
  failure,
  hexOf,
  isDark,
  openEmulated,
  openShowing,
} from '../support/glass.js';
import { useFakeClock } from '../support/wire.js';

useFakeClock();

const sent = (batches) =>
  batches
    .at(-1)
    .map(({ bytes }) => hexOf(bytes))
    .join(' ');

test.each([
  ['ssd1306-128x64', 1, 'D9 F1 DB 30 81 FF'],
  ['ssd1306-128x64', 0.625, 'D9 F1 DB 30 81 47'],
  ['ssd1306-128x64', 0.25, 'D9 F1 DB 30 81 0A'],
  ['ssd1306-128x64', 0.125, 'D9 71 DB 30 81 0A'],
  ['ssd1306-128x64', 0.02, 'D9 11 DB 20 81 0A'],
  ['ssd1306-128x64', 1e-9, 'D9 11 DB 00 81 0A'],
  ['ssd1305-128x32', 1e-9, 'D9 13 DB 2C 81 0A'],
  ['ssd1309-128x64', 1e-9, 'D9 11 DB 20 81 0A'],
  ['ssd1312-128x64', 1e-9, 'D9 11 DB 40 81 0A'],
  ['ssd1315-128x64', 1e-9, 'D9 12 DB 00 81 0A'],
  ['ssd1316-128x32', 1e-9, 'D9 12 DB 20 81 0A'],
  ['sh1106-128x64', 1e-9, 'D9 11 81 01'],
  ['sh1122-256x64', 1e-9, 'D9 21 81 01'],
  ['ssd1320-160x80', 1e-9, 'BC 08 81 04'],
  ['ssd1322-256x64', 0.125, 'C7 02 BB 1F BE 07 C1 04'],
  ['ssd1322-256x64', 1e-9, 'C7 00 BB 17 BE 04 C1 04'],
  ['ssd1325-128x64', 1e-9, '84 BE 11 81 01 E3'],
  ['ssd1327-128x128', 1e-9, 'BC 05 BE 05 81 01'],
  ['ssd1362-256x64', 1e-9, 'BC 08 BE 05 81 04'],
  ['ssd1363-256x128', 1e-9, 'BB 06 C1 01'],
  ['ssd1333-176x176', 1, 'C7 0F BB 17 C1 A0 A0 A0'],
  ['ssd1333-176x176', 1e-9, 'C7 00 BB 08 C1 0C 0C 0C'],
  ['ssd1331-96x64', 1e-9, '87 00 BB 20 81 0C 82 07 83 0A'],
  ['ssd1351-128x128', 1e-9, 'C7 00 BB 10 C1 0C 08 0C'],
  ['ssd1357-64x64', 1e-9, 'C7 00 BB 10 C1 0C 04 0C'],
])('the %s at %d gets %s', async (panel, brightness, bytes) => {
  const { display, batches } = await openEmulated(panel);
  await display.setBrightness(brightness);
  expect(sent(batches)).toBe(bytes);
});

test('an SSD1306 that may be an SH1106 keeps its VCOMH', async () => {
  const panel = definePanel({ extends: 'ssd1306-128x64', pageAddressing: true });
  const { display, batches } = await openEmulated(panel);
  await display.setBrightness(0.001);
  expect(sent(batches)).toBe('D9 11 DB 30 81 0A');
});

test('0 is dark through flushes and wakes, and more brings the picture back', async () => {
  const { display, emulator, wanted } = await openShowing('ssd1306-128x64');
  await display.setBrightness(0);
  await display.wake();
  await display.refresh();
  expect(isDark(emulator)).toBe(true);
  expect(await display.flush()).toEqual({ bytes: 0, writes: 0 });
  await display.setBrightness(0.001);
  expectGlass(emulator, wanted);
  await display.sleep();
  await display.setBrightness(1);
  expect(isDark(emulator)).toBe(true);
});

test("it outlasts a power cut, and leaves the program's own settings underneath", async () => {
  const { display, emulator } = await openEmulated('ssd1322-256x64');
  const drive = () => [0xc7, 0xbb, 0xc1].flatMap((opcode) => emulator.register(opcode));
  await display.apply(chipSettings.masterCurrent(8));
  await display.setBrightness(0.001);
  emulator.powerCycle();
  await display.refresh();
  expect(drive()).toEqual([0, 0x17, 4]);
  await display.setBrightness(1);
  expect(drive()).toEqual([7, 0x1f, 255]);
  await display.setBrightness(0);
  await display.setContrast(99);
  expect([emulator.state().on, ...drive()]).toEqual([true, 7, 0x1f, 99]);
});

test.each([-0.1, 1.1, 50, Number.NaN, '1', undefined])('%s is refused', async (brightness) => {
  const { display } = await openEmulated('ssd1306-128x64');
  await expect(display.setBrightness(brightness)).rejects.toEqual(
    failure('INVALID_ARGUMENT', /brightness .*0 to 1/),
  );
});

test('a controller from outside dims by its contrast alone, if it has one', async () => {
  const { dimming, ...controller } = getPanel('ssd1306-128x64').controller;
  const { display, batches } = await openEmulated(
    definePanel({ extends: 'ssd1306-128x64', controller }),
  );
  await display.setBrightness(0.5);
  expect(sent(batches)).toBe('81 41');
  const panel = definePanel({
    extends: 'ssd1306-128x64',
    controller: { ...controller, contrast: undefined },
  });
  const plain = await openEmulated(panel, { idle: { dimAfter: 1, dimBrightness: 0.1 } });
  await expect(plain.display.setBrightness(1)).rejects.toEqual(failure('UNSUPPORTED'));
  await vi.advanceTimersByTimeAsync(1);
  expect(plain.batches).toHaveLength(1);
});

describe('idle', () => {
  const driveOf = (emulator) =>
    hexOf([0xd9, 0xdb, 0x81].flatMap((opcode) => emulator.register(opcode)));

  test.each([
    [{ dimBrightness: 0.01 }, () => {}, '11 00 0A', 'F1 30 CF'],
    [{ dimBrightness: 0.125 }, (display) => display.setBrightness(1), '71 30 0A', 'F1 30 FF'],
    [{ dimBrightness: 0.5 }, (display) => display.setBrightness(0.125), '71 30 0A', '71 30 0A'],
    [{ dimBrightness: 0.5 }, (display) => display.setContrast(3), 'F1 30 03', 'F1 30 03'],
    [{ dimBrightness: 0 }, (display) => display.setContrast(3), '11 00 0A', 'F1 30 03'],
    [{}, (display) => display.setBrightness(1), 'F1 30 10', 'F1 30 FF'],
    [{}, (display) => display.setBrightness(0.125), '71 30 0A', '71 30 0A'],
  ])('with %j dims but never brightens, case %#', async (options, set, dimmed, awake) => {
    const { display, emulator } = await openEmulated('ssd1306-128x64', {
      idle: { dimAfter: 1000, ...options },
    });
    await set(display);
    await vi.advanceTimersByTimeAsync(1000);
    expect(driveOf(emulator)).toBe(dimmed);
    await display.wake();
    expect(driveOf(emulator)).toBe(awake);
  });

  test('refuses a brightness above 1', async () => {
    const options = {
      panel: 'ssd1306-128x64',
      transport: { write() {} },
      idle: { dimBrightness: 16 },
    };
    await expect(openDisplay(options)).rejects.toEqual(
      failure('INVALID_ARGUMENT', /idle.dimBrightness/),
    );
  });
});
