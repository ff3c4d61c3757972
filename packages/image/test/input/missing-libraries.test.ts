import { afterEach, expect, test, vi } from 'vitest';
import { bmpOf } from '../support/bitmaps.js';
import { bytesOf, failure, pngOf } from '../support/pictures.js';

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
