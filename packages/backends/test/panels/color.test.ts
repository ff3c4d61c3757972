import { definePanel, Emulator, getPanel, listPanels, openDisplay } from '@oledkit/backends';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { expectGlass, failure, openEmulated, openShowing } from '../support/glass.js';

const COLOR_PANELS = listPanels()
  .filter(({ color }) => color)
  .map(({ name }) => name);

const contrastsOf = (emulator) =>
  emulator.register(0xc1) ?? [0x81, 0x82, 0x83].flatMap((opcode) => emulator.register(opcode));

async function showRed(panel, transport) {
  const display = await openDisplay({ panel, transport });
  display.surface.clear('red');
  await display.flush();
  const { pixels } = transport.glass();
  return [0, 1, 2].map((plane) => pixels[(plane * pixels.length) / 3]);
}

afterEach(() => vi.useRealTimers());

test('seven panels have colour', () => {
  expect(COLOR_PANELS).toHaveLength(7);
});

describe.each(COLOR_PANELS)('%s', (name) => {
  test('swapRedBlue mends glass that shows red as blue', async () => {
    const swapped = definePanel({ extends: name, swapRedBlue: true });
    expect(await showRed(name, new Emulator(name))).toEqual([255, 0, 0]);
    expect(await showRed(name, new Emulator(swapped))).toEqual([0, 0, 255]);
    expect(await showRed(swapped, new Emulator(swapped))).toEqual([255, 0, 0]);
  });

  test('contrast, idle dimming and recovery keep the white balance', async () => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    const idle = { dimAfter: 1000, dimContrast: 40 };
    const { display, emulator } = await openEmulated(name, { idle });
    const balance = contrastsOf(emulator);
    const at = (value) =>
      balance.map((share) => Math.max(1, Math.round((value * share) / Math.max(...balance))));
    expect(new Set(balance).size > 1).toBe(name !== 'ssd1333-176x176');
    for (const value of [0, 255, 100]) {
      await display.setContrast(value);
      expect(contrastsOf(emulator)).toEqual(at(value));
    }
    await vi.advanceTimersByTimeAsync(1001);
    expect(contrastsOf(emulator)).toEqual(at(40));
    await display.wake();
    emulator.powerCycle();
    await display.refresh();
    expect(contrastsOf(emulator)).toEqual(at(100));
    expect(emulator.state().contrast).toBe(100);
  });
});

test('a set-up with no light has no balance to keep', async () => {
  const setup = [...getPanel('ssd1351-128x128').setup, [0xc1, 0, 0, 0]];
  const { display, emulator } = await openEmulated(
    definePanel({ extends: 'ssd1351-128x128', setup }),
  );
  await display.setContrast(9);
  expect(contrastsOf(emulator)).toEqual([9, 9, 9]);
});

test("start lines count from the 128x96 glass's own", async () => {
  const { display, emulator, wanted } = await openShowing('ssd1351-128x96');
  await display.setStartLine(5);
  wanted.scroll(0, -5);
  expectGlass(emulator, wanted);
});

test('a kept SSD1351 takes a contrast, though the program before shut its second lock', async () => {
  const transport = new Emulator('ssd1351-128x128');
  const display = await openDisplay({ panel: transport.panel, transport, keep: true });
  await display.setContrast(50);
  expect(contrastsOf(transport)).toEqual([50, 32, 50]);
});

test.each([
  [{ extends: 'ssd1327-128x128', color: true }, /"ssd1327" cannot show colour/],
  [{ extends: 'ssd1351-128x128', color: false }, /"ssd1351" drives only colour glass/],
  [{ extends: 'ssd1357-128x64', swapRedBlue: true }, /swapRedBlue is for colour glass/],
  [{ extends: 'ssd1351-128x128', swapRedBlue: 'yes' }, /swapRedBlue must be true or false/],
])('definePanel refuses %j', (options, message) => {
  expect(() => definePanel(options)).toThrow(failure('INVALID_ARGUMENT', message));
});
