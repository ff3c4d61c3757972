import { definePanel, Emulator, getPanel, listPanels } from '@oledkit/backends';
import { expect, test } from 'vitest';
import { expectGlass, failure, openShowing } from '../support/glass.js';

test('every panel is named for its chip and size, once, and passes the checks', () => {
  const panels = listPanels();
  for (const panel of panels) {
    expect(panel.name).toMatch(
      new RegExp(`^${panel.controller.name}-${panel.width}x${panel.height}(-|$)`),
    );
    expect(getPanel(panel)).toBe(getPanel(panel.name));
  }
  expect(new Set(panels.map(({ controller }) => controller.name)).size).toBe(22);
});

test.each([
  ['SSD1306-128X64', 'ssd1306-128x64'],
  ['hg007ws003', 'ssd1315-64x48'],
  ['IE-E-078080128W7-1', 'ssd1305-128x32'],
  ['weo012864q', 'ssd1309-128x64'],
  ['REX012864UWPP3N00000', 'ssd1357-128x64'],
  ['sog320132a', 'ssd1320-320x132'],
  ['Adafruit 4650', 'sh1107-64x128'],
  ['pim374', 'sh1107-128x128'],
  ['seeed_grove_128x128', 'sh1107-128x128'],
  ['waveshare-2.23', 'ssd1305-128x32'],
])('%s is the %s', (given, name) => {
  expect(getPanel(given).name).toBe(name);
});

test.each([
  ['ssd1390-128x64', /nearest are .*ssd1309-128x64/],
  ['ssd1306', /nearest are ssd1306-128x64, ssd1306-128x64-yellow-blue, ssd1306-128x32/],
  ['SOG320132', /nearest are ssd1320-320x132/],
  ['constructor\x1b[2J', /"constructor\\u001b\[2J"/],
])('the unknown %j gets suggestions', (name, message) => {
  expect(() => getPanel(name)).toThrow(failure('UNKNOWN_PANEL', message));
});

test.each([
  [{ columnOffset: 1 }, /columnOffset .* 0 to 0/],
  [{ colOffset: 1 }, /no option "colOffset"/],
  [{ comPins: 3 }, /comPins/],
  [{ nibbleOrder: 'low-first' }, /has no nibbleOrder/],
  [{ extends: 'ssd1327-128x128', comPins: 2 }, /has no comPins/],
  [{ setup: [0x81, 0x7f] }, /a list of commands/],
  [{ setup: [[0x81, 256]] }, /0 to 255/],
  [{ height: 65 }, /height/],
  [{ width: 129 }, /width/],
  [{ chips: [{ x: 0, width: 100, setup: [] }] }, /widths together/],
  [{ chips: [{ x: 1, width: 128, setup: [] }] }, /chip's x/],
  [{ chips: [{ x: 0, width: 128, setup: [1] }] }, /chip's setup/],
  [{ buses: ['usb'] }, /buses/],
  [{ maxSpiSpeed: 0 }, /maxSpiSpeed/],
])('definePanel refuses %j', (options, message) => {
  expect(() => definePanel({ extends: 'ssd1306-128x64', ...options })).toThrow(
    failure('INVALID_ARGUMENT', message),
  );
});

test("the vendor's segment pins work with the other nibble order", async () => {
  const { setup } = getPanel('ssd1320-320x132');
  const panel = definePanel({
    extends: 'ssd1320-320x132',
    setup: [...setup, [0xda, 0x32]],
    nibbleOrder: 'high-first',
  });
  const { batches, wanted } = await openShowing(panel);
  const listedGlass = new Emulator('ssd1320-320x132');
  for (const batch of batches) listedGlass.write(batch);
  expectGlass(listedGlass, wanted);
});

test('glass of another size needs only its size and its set-up', async () => {
  const setup = [...getPanel('ssd1306-128x64').setup, [0xa8, 19]];
  const panel = definePanel({
    extends: 'ssd1306-128x64',
    width: 45,
    height: 20,
    columnOffset: 7,
    setup,
  });
  for (const rotation of [0, 90]) {
    const { emulator, wanted } = await openShowing(panel, { rotation });
    expectGlass(emulator, wanted);
  }
});

// A made-up chip: the SSD1309's wire protocol, driven by its page pointer alone.
test('a controller and a panel come from outside, through public exports', async () => {
  const controller = {
    name: 'acme100',
    emulateAs: 'ssd1309',
    ram: { width: 128, height: 64, columnWidth: 1 },
    argumentDc: 0,
    addressing: 'pointer',
    packing: () => ({ format: 'page' }),
    address: ({ firstRow, firstColumn }) => [
      [0xb0 + firstRow],
      [firstColumn & 15],
      [0x10 + (firstColumn >> 4)],
    ],
  };
  const setup = [[0xa8, 47], [0xa1], [0xc8]];
  const panel = definePanel({
    extends: 'ssd1309-128x64',
    name: 'acme100-96x48',
    controller,
    width: 96,
    height: 48,
    setup,
  });
  const { display, emulator, wanted } = await openShowing(panel);
  for (const surface of [display.surface, wanted]) surface.rect(10, 10, 30, 20, { fill: 255 });
  await display.flush();
  expectGlass(emulator, wanted);
  await expect(display.setContrast(1)).rejects.toEqual(
    failure('UNSUPPORTED', /ACME100 has no contrast/),
  );
  const unknown = { ...panel, controller: { ...controller, emulateAs: undefined } };
  expect(() => new Emulator(unknown)).toThrow(failure('UNSUPPORTED', /emulateAs/));
});
