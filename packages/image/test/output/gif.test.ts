import { createCanvas, loadImage as loadWithSkia } from '@napi-rs/canvas';
import { Surface } from '@oledkit/core';
import { loadAnimation, toGif, toPng } from '@oledkit/image';
import fc from 'fast-check';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { collect, failure, surfaceOf, surfaces } from '../support/pictures.js';

const look = { color: '#ffd040', pixelSize: 0.15, pixelPitch: 0.17 };
const rgbaOf = (file) => sharp(file, { animated: true }).ensureAlpha().raw().toBuffer();
const dots = (count) =>
  Array.from({ length: count }, (_, step) => surfaceOf(9, 5, (x, y) => +(x + y === step) * 255));

function noise(width, height) {
  let state = 1;
  return surfaceOf(width, height, () => {
    state = (state * 48271) % 0x7fffffff;
    return state & 255;
  });
}

test.each([{}, { scale: 3 }, { look }])('libvips sees what toPng draws (%o)', async (options) => {
  const frames = dots(5);
  const stills = frames.map(async (frame) => rgbaOf(await toPng(frame, options)));
  const expected = Buffer.concat(await Promise.all(stills));
  expect((await rgbaOf(await toGif(frames, options))).equals(expected)).toBe(true);
});

test('noise that fills the code table many times decodes alike in libvips and Skia', async () => {
  const surface = noise(301, 200);
  const [gif, expected] = [await toGif([surface]), await rgbaOf(await toPng(surface))];
  expect((await rgbaOf(gif)).equals(expected)).toBe(true);
  const context = createCanvas(301, 200).getContext('2d');
  context.drawImage(await loadWithSkia(gif), 0, 0);
  expect(expected.equals(Buffer.from(context.getImageData(0, 0, 301, 200).data))).toBe(true);
});

test('the 16 levels read back exactly', async () => {
  await fc.assert(
    fc.asyncProperty(surfaces(16), async (surface) => {
      const changed = surface.clone();
      changed.pixels.reverse();
      const frames = [surface, changed, changed, surface];
      const back = await collect(await loadAnimation(await toGif(frames)));
      expect(back.map((frame) => frame.surface.pixels)).toEqual(frames.map(({ pixels }) => pixels));
    }),
    { numRuns: 25 },
  );
});

test('a generator may redraw one surface', async () => {
  async function* redrawn() {
    const surface = new Surface(9, 5);
    for (const { pixels } of dots(3)) {
      surface.pixels.set(pixels);
      yield surface;
    }
  }
  expect(await toGif(redrawn())).toEqual(await toGif(dots(3)));
});

test('an unchanged frame costs a few bytes', async () => {
  const surface = noise(64, 64);
  expect((await toGif([surface, surface])).length - (await toGif([surface])).length).toBeLessThan(
    30,
  );
});

test('delays are kept, and their rounding does not add up', async () => {
  const delaysOf = async (gif) => (await sharp(await gif).metadata()).delay;
  const [first, second, third] = dots(3);
  const mixed = [first, { surface: second, delay: 1230 }, { surface: third, delay: 0 }];
  expect(await delaysOf(toGif(mixed))).toEqual([100, 1230, 20]);
  expect(await delaysOf(toGif(dots(3), { delay: 1000 / 30 }))).toEqual([30, 40, 30]);
});

test.each([
  [undefined, 0],
  [1, 1],
  [5, 5],
])('loops of %s read as %i in libvips', async (loops, loop) => {
  expect(await sharp(await toGif(dots(2), { loops })).metadata()).toMatchObject({ loop });
});

test.each([
  ['no frames', [], {}, /no frames/],
  ['a lone surface', new Surface(1, 1), {}, /iterable/],
  ['two sizes', [new Surface(1, 1), new Surface(2, 1)], {}, /1x1 like the first/],
  ['a null frame', [null], {}, /a Surface/],
  ['a bad delay', dots(1), { delay: -1 }, /delay/],
  ['no plays', dots(1), { loops: 0 }, /loops/],
])('%s is refused', async (_, frames, options, message) => {
  await expect(toGif(frames, options)).rejects.toEqual(failure('INVALID_ARGUMENT', message));
});
