import { readdirSync, readFileSync } from 'node:fs';
import { definePanel, Emulator } from '@oledkit/backends';
import { expect, test } from 'vitest';
import { describeWithReference, referencePath } from '../../../../test/support/reference.js';
import { bytesOf, expectGlass } from '../support/glass.js';

const read = (file) => JSON.parse(readFileSync(referencePath('captures', file), 'utf8'));

function replay({ controller, width, height, columnOffset, levels, frames }) {
  const panel = definePanel({ extends: `${controller}-${width}x${height}`, columnOffset });
  const emulator = new Emulator(panel, { strict: false });
  for (const { writes, pixels } of frames) {
    emulator.write(writes.map(({ chip = 0, dc, hex }) => ({ chip, dc, bytes: bytesOf(hex) })));
    const wanted = Buffer.from(pixels, 'base64').map((level) => (level * 255) / (levels - 1));
    expectGlass(emulator, { pixels: wanted });
  }
  return emulator;
}

describeWithReference("other drivers' recorded traffic", () => {
  // Colour glass is out of scope.
  const files = readdirSync(referencePath('captures')).filter(
    (file) => !file.includes('ssd1357-64x64'),
  );

  test('is there', () => {
    expect(files.length).toBeGreaterThanOrEqual(44);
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
    expect(replay(read(file)).violations).toContainEqual(expect.stringMatching(fault));
  });
});
