import { Surface } from '@oledkit/core';
import { toGif, toPng } from '@oledkit/image';
import sharp from 'sharp';
import { expect, test } from 'vitest';

const band = { y: 1, height: 1, color: '#ffe040' };
const look = { color: '#40c8ff', pixelSize: 1, pixelPitch: 1, band };
const [YELLOW, BLUE] = ['ffe040', '40c8ff'];

test.each([
  ['PNG', toPng],
  ['GIF', (surface, options) => toGif([surface], options)],
])('a %s shows the band of a look in its own colour', async (_, save) => {
  const surface = new Surface(1, 3);
  surface.pixels.fill(255);
  const file = await save(surface, { look, scale: 2 });
  const pixels = await sharp(file).removeAlpha().raw().toBuffer();
  expect(pixels.toString('hex')).toBe(BLUE.repeat(4) + YELLOW.repeat(4) + BLUE.repeat(4));
});

test.each([{ y: -1 }, { height: 0 }, { color: 'yellow' }])('%j is refused', async (change) => {
  const options = { look: { ...look, band: { ...band, ...change } } };
  await expect(toPng(new Surface(1, 1), options)).rejects.toThrow(/look\.band\./);
});
