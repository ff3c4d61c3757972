import { Emulator, listPanels, openDisplay } from '@oledkit/backends';
import { decode, dither, encode, Surface } from '@oledkit/core';
import { expect } from 'vitest';
import { firstDifference, noise } from '../../../core/test/support/surfaces.js';

export const PANELS = listPanels().map(({ name }) => name);
export const DATASHEET_PANELS = [
  'ssd1315-64x48',
  'ssd1305-128x32',
  'ssd1309-128x64',
  'ssd1357-128x64',
  'ssd1320-320x132',
];
/** One panel for each controller. */
export const ONE_OF_EACH = [
  ...new Map(
    listPanels()
      .toReversed()
      .map((panel) => [panel.controller, panel.name]),
  ).values(),
];

export const bytesOf = (hex) => Uint8Array.from(Buffer.from(hex.replaceAll(' ', ''), 'hex'));
export const hexOf = (bytes) =>
  Buffer.from(bytes)
    .toString('hex')
    .toUpperCase()
    .replace(/..(?!$)/g, '$& ');
export const commands = (hex, chip = 0) => ({ chip, dc: 0, bytes: bytesOf(hex) });
export const data = (hex, chip = 0) => ({ chip, dc: 1, bytes: bytesOf(hex) });

export const failure = (code, message = /./) =>
  expect.objectContaining({ name: 'OledError', code, message: expect.stringMatching(message) });

export function scribble({ pixels }, seed = 1) {
  pixels.set(noise(pixels.length, seed));
}

/** What the glass should show, worked out without the driver's frame path. */
export function wantedGlass({ surface, panel, rotation, levels }, method = 'blue-noise') {
  const { width, height, color } = surface;
  const layout = { format: 'rgb565', width, height };
  const shown = color
    ? decode(encode(surface, { format: 'rgb565', levels, dither: method }), layout)
    : dither(surface, { levels, method });
  const glass = new Surface(panel.width, panel.height, { color });
  glass.draw(shown, 0, 0, { rotation });
  return glass;
}

export function expectGlass(emulator, wanted) {
  expect(firstDifference(emulator.glass().pixels, wanted.pixels), 'the first wrong pixel').toBe(-1);
}

export const isDark = (emulator) => !emulator.glass().pixels.some(Boolean);

/** A display on an emulator, with a copy of every batch that it was sent. */
export async function openEmulated(panel, { strict, cost, ...options } = {}) {
  const emulator = new Emulator(panel, { strict });
  const batches = [];
  const transport = {
    cost,
    write(writes) {
      batches.push(writes.map((write) => ({ ...write, bytes: write.bytes.slice() })));
      emulator.write(writes);
    },
  };
  const display = await openDisplay({ panel, transport, ...options });
  return { display, emulator, batches };
}

/** The same, showing noise. */
export async function openShowing(panel, options) {
  const opened = await openEmulated(panel, options);
  scribble(opened.display.surface);
  await opened.display.flush();
  return { ...opened, wanted: wantedGlass(opened.display) };
}
