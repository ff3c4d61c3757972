import { loadAnimation, loadImage } from '@oledkit/image';
import fc from 'fast-check';
import { GifWriter } from 'omggif';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { collect, failure, painted } from '../support/pictures.js';

const AS_STORED = { color: true, gamma: 1, onWarning() {} };
const PALETTE = [0x000000, 0xffffff, 0x808080, 0x404040];

/** A GIF of one frame in `box`, on a screen of 4x2. */
function gifOf(box, indexes, options = {}, palette = PALETTE) {
  const bytes = Buffer.alloc(200);
  const writer = new GifWriter(bytes, 4, 2, { palette, loop: options.loop });
  writer.addFrame(...box, indexes, options);
  return bytes.subarray(0, writer.end());
}

test.each([
  [2, false],
  [16, true],
  [256, false],
  [256, true],
])('%i colours (interlaced: %s) decode as they do in sharp', async (colours, progressive) => {
  // Noise fills the code table several times over, and the flat band gives long runs.
  const paint = (x, y) => (y < 20 ? [9, 9, 9] : [(x * x * y) % 256, (x * 31 + y * y) % 256, 2 * y]);
  const file = await painted(131, 101, paint).gif({ colours, progressive, effort: 1 }).toBuffer();
  const wanted = await loadImage(await sharp(file).png().toBuffer(), AS_STORED);
  expect((await loadImage(file, AS_STORED)).pixels.join()).toBe(wanted.pixels.join());
});

test('a frame smaller than its screen lies at its place, with its own palette', async () => {
  const file = gifOf([1, 1, 3, 1], [0, 1, 0], { palette: [0x505050, 0xffffff], transparent: 1 });
  const { pixels } = await loadImage(file, { gamma: 1, background: 7 });
  expect([...pixels]).toEqual([7, 7, 7, 7, 7, 0x50, 7, 0x50]);
});

test('a single frame is a still, whatever its delay and loop count', async () => {
  const animation = await loadAnimation(gifOf([1, 1, 1, 1], [1], { delay: 50, loop: 0 }));
  expect([animation.loops, (await collect(animation))[0].delay]).toEqual([1, 0]);
});

test('without any palette, 0 is black and 1 is white', async () => {
  const file = gifOf([0, 0, 4, 2], [0, 1, 1, 0, 1, 0, 0, 1], {}, [0x101010, 0x202020]);
  const bare = Buffer.concat([file.subarray(0, 13), file.subarray(19)]);
  bare[10] = 0;
  expect([...(await loadImage(bare)).pixels]).toEqual([0, 255, 255, 0, 255, 0, 0, 255]);
});

test.each([
  ['an unknown code', 37, 0b111100, /unknown code/],
  ['12 bits a pixel', 35, 12, /12 bits/],
  ['no bits a pixel', 35, 0, /0 bits/],
])('%s is refused', async (_, position, byte, message) => {
  const file = gifOf([0, 0, 4, 2], [0, 1, 2, 3, 3, 2, 1, 0]);
  file[position] = byte;
  await expect(loadImage(file)).rejects.toEqual(failure('INVALID_IMAGE', message));
});

test.each([
  ['an early end code', 37, 0b101100, [7, 7, 7, 7, 7, 7, 7, 7]],
  ['more rows than data', 32, 3, [0, 255, 128, 64, 64, 128, 255, 0, 7, 7, 7, 7]],
  ['an empty frame', 30, 0, [7, 7, 7, 7, 7, 7, 7, 7]],
])('with %s, the missing pixels are transparent', async (_, position, byte, lights) => {
  const file = gifOf([0, 0, 4, 2], [0, 1, 2, 3, 3, 2, 1, 0]);
  file[position] = byte;
  expect([
    ...(await loadImage(file, { ...AS_STORED, color: false, background: 7 })).pixels,
  ]).toEqual(lights);
});

test('a damaged GIF loads or is refused, and never hangs', async () => {
  const paint = (x, y) => [(x * y * 9) % 256, 10 * x, 0];
  const file = await painted(24, 24, paint).gif({ colours: 8 }).toBuffer();
  await fc.assert(
    fc.asyncProperty(fc.nat(file.length - 1), fc.nat(255), async (position, byte) => {
      const damaged = Buffer.from(file).fill(byte, position, position + 1);
      const outcome = await loadAnimation(damaged, {
        ...AS_STORED,
        width: 4,
        height: 4,
        maxPixels: 1e5,
      })
        .then(collect)
        .catch((error) => error);
      expect(Array.isArray(outcome) || outcome.name === 'OledError').toBe(true);
    }),
    { numRuns: 200 },
  );
});

test('maxPixels also counts a later frame that hangs over the screen', async () => {
  const bytes = Buffer.alloc(200);
  const writer = new GifWriter(bytes, 1, 1, { palette: PALETTE });
  writer.addFrame(0, 0, 1, 1, [1]);
  writer.addFrame(0, 0, 3, 3, Array(9).fill(1));
  const file = bytes.subarray(0, writer.end());
  await expect(loadAnimation(file, { maxPixels: 8 })).rejects.toEqual(
    failure('TOO_LARGE', /9 pixels.*limit of 8/),
  );
  expect((await loadAnimation(file, { maxPixels: 9 })).frameCount).toBe(2);
});
