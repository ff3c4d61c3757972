import { readdirSync, readFileSync } from 'node:fs';
import { inflateSync } from 'node:zlib';
import { definePanel, Emulator } from '@oledkit/backends';
import { expect, test } from 'vitest';
import { describeWithReference, referencePath } from '../../../../test/support/reference.js';
import { bytesOf, expectGlass } from '../support/glass.js';

const read = (file) => JSON.parse(readFileSync(referencePath(file), 'utf8'));

/** A frame's picture as a surface holds it. Colour is recorded as three steps a pixel. */
function lightsOf({ pixels, rgb }, { levels, bits }) {
  if (!rgb) return Buffer.from(pixels, 'base64').map((level) => (level * 255) / (levels - 1));
  const steps = inflateSync(Buffer.from(rgb, 'base64'));
  const count = steps.length / 3;
  return steps.map((_, at) => {
    const plane = Math.floor(at / count);
    return Math.round((255 * steps[3 * (at % count) + plane]) / (2 ** bits[plane] - 1));
  });
}

function replay(capture) {
  const { controller, width, height, columnOffset, frames } = capture;
  const panel = definePanel({ extends: `${controller}-${width}x${height}`, columnOffset });
  const emulator = new Emulator(panel, { strict: false });
  for (const frame of frames) {
    emulator.write(
      frame.writes.map(({ chip = 0, dc, hex }) => ({ chip, dc, bytes: bytesOf(hex) })),
    );
    const { pixels } = emulator.glass();
    const lights = lightsOf(frame, capture);
    // One recording is of black and white on colour glass.
    expectGlass(emulator, { pixels: pixels.map((_, at) => lights[at % lights.length]) });
  }
  return emulator;
}

describeWithReference("other drivers' recorded traffic", () => {
  const files = ['captures', 'captures-more'].flatMap((folder) =>
    readdirSync(referencePath(folder)).map((file) => `${folder}/${file}`),
  );

  test('is there', () => {
    expect(files.length).toBeGreaterThanOrEqual(57);
  });

  test.each(files)('%s replays pixel for pixel', (file) => {
    expect(replay(read(file)).glass().pixels).toContain(255);
  });

  test.each([
    ['luma-ssd1309-128x64.json', /8D is not a command/],
    ['u8g2-ssd1306-128x64.json', /command DB is 40/],
    ['luma-ssd1327-128x128.json', /08 is not a command/],
    ['luma-ssd1322-256x64.json', /command B1 is F0/],
  ])('the known fault of %s is listed', (file, fault) => {
    expect(replay(read(`captures/${file}`)).violations).toContainEqual(
      expect.stringMatching(fault),
    );
  });
});
