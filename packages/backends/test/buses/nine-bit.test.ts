import * as oledkit from 'oledkit';
import { expect, test } from 'vitest';
import { NineBitPacker } from '../../src/linux/links/nine-bit.js';
import { nineBitWrites } from './rig/board.js';
import { drawScene } from './rig/scene.js';

const write = (dc, ...bytes) => ({ chip: 0, dc, bytes: Uint8Array.from(bytes) });

test('eight words go into nine bytes, filled up with no-ops', () => {
  const packer = new NineBitPacker({ filler: 0xe3 });
  const packed = packer.pack([write(0, 0x15), write(1, 0x1c, 0x5b)]);
  expect(Buffer.from(packed).toString('hex')).toBe('0ac72b6e371b8dc6e3');
  expect([...packer.pack([write(1, ...Array(8).fill(0xff))])]).toEqual(Array(9).fill(0xff));
});

test('a chip with no no-op gets the display mode in force, which no argument or pixel changes', () => {
  const packer = new NineBitPacker({ filler: 'mode' });
  const sent = (...writes) => nineBitWrites(0, packer.pack(writes));
  expect(sent(write(0, 0xa7, 0xaf))).toEqual([write(0, 0xa7, 0xaf, ...Array(6).fill(0xa7))]);
  expect(sent(write(0, 0x5c), write(1, 0xa5)).at(-1)).toEqual(write(0, ...Array(6).fill(0xa7)));
});

/** The smallest panel of each chip that has 3-wire SPI. */
const PANELS = new Map(
  oledkit
    .listPanels()
    .filter(({ controller, buses }) => controller.threeWireFiller && buses.includes('spi'))
    .sort((one, other) => other.width * other.height - one.width * one.height)
    .map((panel) => [panel.controller.name, panel]),
);

test.each([...PANELS])('the filler changes nothing on the %s', async (_, panel) => {
  const [fourWire, threeWire] = [0, 1].map(() => new oledkit.Emulator(panel, { strict: true }));
  const packer = new NineBitPacker({ filler: panel.controller.threeWireFiller });
  let count = 0;
  function write(writes) {
    // Recovery comes in small pieces, each with its filler.
    if (++count === 2) throw new Error('A glitch.');
    fourWire.write(writes);
    threeWire.write(nineBitWrites(0, packer.pack(writes)));
  }
  const display = await oledkit.openDisplay({ panel, transport: { write }, retries: 1 });
  drawScene(oledkit, display.surface);
  await display.flush();
  await display.setInverted(true);
  for (let step = 0; step < 3; step++) {
    display.surface.setPixel(20 + 4 * step, 1, 255);
    await display.flush();
  }
  expect(new Set(threeWire.glass().pixels).size).toBeGreaterThan(1);
  expect(Buffer.compare(threeWire.glass().pixels, fourWire.glass().pixels)).toBe(0);
});
