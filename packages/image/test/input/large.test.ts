import { statSync, truncateSync, writeFileSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { Surface } from '@oledkit/core';
import { loadImage, toCHeader, toXbm } from '@oledkit/image';
import sharp from 'sharp';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { temporaryFolder } from '../support/folder.js';
import { differences, failure, mean, painted, worstDifference } from '../support/pictures.js';

// Above 2 megapixels sharp shrinks a picture as it streams, which is another route through it.
describe('a large picture gives what a small one does', () => {
  const ramps = (side) =>
    painted(16, 12, (x, y) => [x * 17, y * 23, 90, 255 - x * 8]).resize(side, side * 0.75, {
      kernel: 'nearest',
    });
  const opaque = (image) => image.removeAlpha();
  const png = { compressionLevel: 1 };

  test.each([
    ['alpha', (image) => image.png(png)],
    ['gray', (image) => image.toColourspace('b-w').png(png)],
    ['16-bit gray', (image) => image.toColourspace('grey16').png(png)],
    ['16 bits', (image) => image.toColourspace('rgb16').png(png)],
    ['a profile and alpha', (image) => image.withIccProfile('p3').png(png)],
    ['a profile at 16 bits', (image) => image.toColourspace('rgb16').withIccProfile('p3').png(png)],
    ['EXIF orientation', (image) => opaque(image).withMetadata({ orientation: 6 }).jpeg()],
    ['CMYK', (image) => opaque(image).toColourspace('cmyk').jpeg()],
    ['CMYK with a profile', (image) => opaque(image).withIccProfile('cmyk').jpeg()],
    ['WebP', (image) => image.webp({ lossless: true, effort: 0 })],
  ])('with %s', async (_, save) => {
    const [small, large] = [await save(ramps(256)).toBuffer(), await save(ramps(1664)).toBuffer()];
    for (const more of [{}, { gamma: 1 }, { scaling: 'nearest' }]) {
      const options = { width: 16, height: 16, background: 40, ...more };
      const [one, other] = [await loadImage(small, options), await loadImage(large, options)];
      expect(mean(differences(one, other)), JSON.stringify(more)).toBeLessThan(1.5);
      expect(worstDifference(one, other), JSON.stringify(more)).toBeLessThan(9);
    }
  });
});

test.each(['png', 'jpeg'])(
  'fine checks in a large %s average to half the light',
  async (format) => {
    const checks = painted(1800, 1200, (x, y) => ((x + y) & 1) * 255);
    const file = await checks
      .toFormat(format, format === 'jpeg' ? { quality: 100 } : {})
      .toBuffer();
    const { pixels } = await loadImage(file, { width: 30 });
    expect(pixels.filter((light) => Math.abs(light - 127.5) > 3)).toHaveLength(0);
  },
);

test.each([
  ['png', { compressionLevel: 0 }],
  ['tiff', { compression: 'none' }],
  ['tiff', { compression: 'none', tile: true }],
])('a large %s file is read anew when it changes (%o)', async (format, options) => {
  const path = temporaryFolder()('photo [1].dat');
  for (const [background, light] of [
    ['white', 255],
    ['black', 0],
  ]) {
    const flat = sharp({ create: { width: 1800, height: 1700, channels: 3, background } });
    writeFileSync(path, await flat.toFormat(format, options).toBuffer());
    expect(statSync(path).size).toBeGreaterThan(8 * 2 ** 20);
    expect((await loadImage(path, { width: 1 })).pixels[0]).toBe(light);
  }
});

test.each(['png', 'jpeg'])('a large %s file is streamed, and never held whole', async (format) => {
  const path = temporaryFolder()('photo');
  const white = sharp({ create: { width: 8, height: 8, channels: 3, background: 'white' } });
  writeFileSync(path, await white.toFormat(format).toBuffer());
  // The decoder stops before these zeros.
  truncateSync(path, 9 * 2 ** 20);
  const file = await open(path);
  const read = vi.spyOn(Object.getPrototypeOf(file), 'read');
  onTestFinished(() => file.close().then(() => read.mockRestore()));
  expect((await loadImage(path, { width: 1 })).pixels[0]).toBe(255);
  const bytes = read.mock.settledResults.reduce((sum, { value }) => sum + value.bytesRead, 0);
  expect(bytes).toBeGreaterThan(0);
  expect(bytes).toBeLessThan(2 ** 20);
});

const dot = new Surface(1, 1);

test('a file may have 512 MiB', async () => {
  const path = temporaryFolder()('large.pgm');
  writeFileSync(path, 'P5 1 1 255\n');
  truncateSync(path, 512 * 2 ** 20 + 1);
  await expect(loadImage(path)).rejects.toEqual(failure('TOO_LARGE', /512 MiB/));
});

test.each([
  ['An SVG', 32, '<svg width="1" height="1"/>'],
  ['An XBM', 32, toXbm(dot)],
  ['An export', 192, toCHeader(dot, { format: 'page' })],
])('%s may have %i MiB', async (_, mebibytes, text) => {
  // Zeros that are never touched cost no memory.
  const file = Buffer.alloc(mebibytes * 2 ** 20 + 1);
  file.write(text.padEnd(2 ** 16));
  await expect(loadImage(file)).rejects.toEqual(failure('TOO_LARGE', `${mebibytes} MiB`));
});
