import { readdirSync } from 'node:fs';
import { afterEach, expect, test, vi } from 'vitest';
import { describeWithReference, referencePath } from '../../../../test/support/reference.js';
import { apngOf, grayPng } from '../support/apng.js';
import { bmpOf } from '../support/bitmaps.js';
import { bytesOf, collect, failure, pngOf, sample, worstDifference } from '../support/pictures.js';

const LIBRARIES = ['sharp', '@napi-rs/canvas'];

function without(...names) {
  vi.resetModules();
  for (const name of names) vi.doMock(name, () => Promise.reject(new Error('no build')));
  return import('@oledkit/image');
}

const missing = (name) => failure('MISSING_DEPENDENCY', `npm install --include=optional ${name}`);

afterEach(() => {
  for (const name of LIBRARIES) vi.doUnmock(name);
});

test('without sharp, only its formats fail', async () => {
  const { loadImage, openCanvas } = await without('sharp');
  await expect(loadImage(bytesOf('\xff\xd8\xff'))).rejects.toEqual(missing('sharp'));
  await expect(loadImage(bytesOf('<svg viewBox="0 0 1 1"/>'))).rejects.toEqual(missing('sharp'));
  expect((await loadImage(bmpOf(2, 2, 255), { width: 1 })).pixels[0]).toBe(255);
  expect((await openCanvas(2, 2)).toSurface().width).toBe(2);
});

test('without sharp, PNG and APNG load', async () => {
  const { loadAnimation, loadImage } = await without('sharp');
  const icon = await pngOf(3, 1, (x) => [0, 0, 0, x === 1 ? 255 : 0]);
  expect([...(await loadImage(icon, { prepare: 'auto' })).pixels]).toEqual([0, 255, 0]);
  const frames = await collect(await loadAnimation(apngOf([{ gray: 0 }, { gray: 255 }])));
  expect(frames.map(({ surface }) => surface.pixels[0])).toEqual([0, 255]);
  expect((await loadImage(Buffer.concat([icon, Buffer.from('trailing')]))).width).toBe(3);
});

test.each([
  [
    'too few rows',
    () => grayPng(8, 8, Buffer.alloc(9 * 7)),
    'INVALID_IMAGE',
    /ends before its pixels/,
  ],
  ['endless rows', () => grayPng(8, 8, Buffer.alloc(100_000)), 'INVALID_IMAGE', /damaged/],
  [
    'a missing end',
    () => grayPng(8, 8, Buffer.alloc(72)).subarray(0, 45),
    'INVALID_IMAGE',
    /damaged/,
  ],
  ['20 megapixels', () => grayPng(5000, 4000, Buffer.alloc(1)), 'TOO_LARGE', /without sharp/],
])('without sharp, a PNG with %s is refused', async (_, make, code, message) => {
  const { loadImage } = await without('sharp');
  await expect(loadImage(make(), { width: 8 })).rejects.toEqual(failure(code, message));
});

describeWithReference('without sharp', () => {
  test('every sample PNG has the pixels that sharp finds', async () => {
    const names = readdirSync(referencePath('samples/png')).filter((name) => name.endsWith('.png'));
    const loadAll = ({ loadImage }) =>
      Promise.all(
        names.map((name) => loadImage(sample(`png/${name}`), { gamma: 1, background: 90 })),
      );
    const wanted = await loadAll(await without());
    const found = await loadAll(await without('sharp'));
    // One rounds 16 bits to 8, and the other cuts them.
    for (const [index, name] of names.entries()) {
      expect(worstDifference(found[index], wanted[index]), name).toBeLessThanOrEqual(
        name.includes('16') ? 2 : 0,
      );
    }
  });
});

test('without canvas, only BMP, ICO and drawing fail', async () => {
  const { loadImage, openCanvas } = await without('@napi-rs/canvas');
  await expect(loadImage(bmpOf(1, 1, 0))).rejects.toEqual(missing('@napi-rs/canvas'));
  await expect(openCanvas(2, 2)).rejects.toEqual(missing('@napi-rs/canvas'));
  expect((await loadImage(await pngOf(1, 1, () => 255))).pixels[0]).toBe(255);
});

test('with neither, Netpbm, XBM and the exports work', async () => {
  const { loadImage, toGif, toPng, toXbm } = await without(...LIBRARIES);
  const surface = await loadImage(bytesOf('P1 1 1 0'), { width: 3 });
  expect((await loadImage(bytesOf(toXbm(surface)))).pixels).toEqual(surface.pixels);
  expect(Buffer.from(await toPng(surface)).toString('latin1', 1, 4)).toBe('PNG');
  expect(Buffer.from(await toGif([surface])).toString('latin1', 0, 6)).toBe('GIF89a');
});
