import { definePanel, Emulator, getPanel, openDisplay } from '@oledkit/backends';
import { Surface } from '@oledkit/core';
import { expect, test } from 'vitest';
import { expectGlass, failure, openShowing, scribble, wantedGlass } from '../support/glass.js';

async function showOn(panel, glassName) {
  const emulator = new Emulator(glassName);
  const display = await openDisplay({ panel, transport: { write: (all) => emulator.write(all) } });
  scribble(display.surface);
  await display.flush();
  return { emulator, wanted: wantedGlass(display) };
}

test.each([
  ['ssd1306-128x64', 40, 13],
  ['sh1106-128x64', 48, 16],
  ['ssd1322-256x64', 50, 7],
  ['ssd1320-320x132', 100, 32],
  ['ssd1351-128x96', 64, 20],
])('on the %s, %i rows at an offset of %i show that far down', async (name, height, rowOffset) => {
  const panel = definePanel({ extends: name, height, rowOffset });
  const { emulator, wanted } = await showOn(panel, name);
  const whole = new Surface(panel.width, emulator.panel.height, { color: panel.color });
  whole.draw(wanted, 0, rowOffset);
  expectGlass(emulator, whole);
});

test.each([0, 180])(
  'its own emulator matches, through scrolls, at %i degrees',
  async (rotation) => {
    const panel = definePanel({ extends: 'ssd1306-128x64', height: 40, rowOffset: 13 });
    const { display, emulator } = await openShowing(panel, { rotation, dither: 'none' });
    const lines = new Set();
    for (let move = 0; move < 20; move++) {
      display.surface.scroll(0, -4, { wrap: true });
      await display.flush();
      expectGlass(emulator, wantedGlass(display, 'none'));
      lines.add(emulator.state().startLine);
    }
    expect(lines.size).toBeGreaterThan(8);
    await expect(display.startScroll({ direction: 'up-left' })).rejects.toEqual(
      failure('UNSUPPORTED', /rowOffset/),
    );
    await display.startScroll({ direction: 'left' });
  },
);

test('the settings that an owner found for the 96x96 SSD1351 suit the listed glass', async () => {
  const setup = [...getPanel('ssd1351-96x96').setup, [0xca, 0x7f], [0xa2, 0x10]];
  const panel = definePanel({ extends: 'ssd1351-96x96', setup, rowOffset: 16 });
  const { emulator, wanted } = await showOn(panel, 'ssd1351-96x96');
  expectGlass(emulator, wanted);
});

test.each([
  [{ extends: 'ssd1306-128x32', rowOffset: 33 }, /rowOffset .*0 to 32/],
  [{ extends: 'sh1107-128x128', height: 96, rowOffset: 16 }, /takes no rowOffset/],
  [{ extends: 'sh1108-128x160', height: 96, rowOffset: 16 }, /takes no rowOffset/],
])('definePanel refuses %j', (options, message) => {
  expect(() => definePanel(options)).toThrow(failure('INVALID_ARGUMENT', message));
});

test('a rowOffset of 0 suits a chip whose start line moves no rows', () => {
  expect(definePanel({ extends: 'sh1107-128x128', rowOffset: 0 }).rowOffset).toBe(0);
});
