import { definePanel, openDisplay } from '@oledkit/backends';
import { expect, test } from 'vitest';
import { failure, openEmulated } from '../support/glass.js';

test.each([0, 90, 180, 270])('turned by %i, the band is the 16 yellow rows', async (rotation) => {
  const { display, emulator } = await openEmulated('ssd1306-128x64-yellow-blue', { rotation });
  const { x, y, width, height } = display.band;
  display.surface.rect(x, y, width, height, { fill: 255 });
  await display.flush();
  expect(emulator.glass().pixels).toEqual(new Uint8Array(128 * 64).fill(255, 0, 128 * 16));
});

test('glass of one colour has no band', async () => {
  expect((await openEmulated('ssd1306-128x64')).display.band).toBeUndefined();
});

test.each([
  [{ y: 64, height: 1 }, /look.band.y/],
  [{ y: 48, height: 17 }, /look.band.height/],
])('a band at %j is off the glass', (rows, message) => {
  const band = { ...rows, color: '#ffff00' };
  const look = { color: '#0000ff', pixelSize: 1, pixelPitch: 1, band };
  expect(() => definePanel({ extends: 'ssd1306-128x64', look })).toThrow(
    failure('INVALID_ARGUMENT', message),
  );
});

test('a panel with no look opens, and has no band', async () => {
  const { look, ...panel } = definePanel({ extends: 'ssd1306-128x64' });
  const display = await openDisplay({ panel, transport: { write() {} } });
  expect(display.band).toBeUndefined();
});
