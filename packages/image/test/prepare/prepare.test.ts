import { decode, dither, encode } from '@oledkit/core';
import { loadAnimation, loadImage, toGif, toPng } from '@oledkit/image';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { expectGolden } from '../../../../test/support/golden.js';
import { picture } from '../../../../test/support/picture.js';
import { collect, failure, mean, pngOf, surfaceOf } from '../support/pictures.js';

const AUTO = { prepare: 'auto' };

/** From 0 to 1: a shaded ball on a striped slope, with grain. */
function scene(x, y) {
  const fromBall = Math.hypot(x - 36, y - 28) / 20;
  const tone =
    fromBall < 1
      ? 1 - (0.6 * Math.hypot(x - 30, y - 22)) / 26
      : x / 220 + 0.08 * Math.sin(y / 3) + 0.1;
  return tone + ((x * 7 + y * y * 13) % 5) / 150;
}
const photoOf = (colorOf) => pngOf(96, 64, (x, y) => colorOf(scene(x, y)));

describe('a photo', () => {
  test('is toned, sharpened and dithered', async () => {
    const photo = await loadImage(await photoOf((tone) => 200 * tone), AUTO);
    expectGolden(photo, new URL('golden/photo.png', import.meta.url));
  });

  test('is not sharpened if sharpen is 0', async () => {
    const file = await photoOf((tone) => 200 * tone);
    const [soft, usual] = await Promise.all(
      [0, undefined].map((sharpen) => loadImage(file, { ...AUTO, levels: 256, sharpen })),
    );
    const edgeOf = (photo) =>
      photo.getPixel(16, 28) - photo.getPixel(15, 28) + photo.getPixel(17, 28);
    expect(edgeOf(soft)).toBeLessThan(edgeOf(usual));
  });

  test.each([
    ['dark', (tone) => 35 * tone],
    ['pale and flat', (tone) => 190 + 30 * tone],
    [
      'of two colours that are equally bright',
      (tone) =>
        [255 * tone ** 0.45, 148 * Math.max(0, 1 - tone) ** 0.45, 0].map((value) =>
          Math.min(255, value),
        ),
    ],
  ])('that is %s still shows its subject', async (_, colorOf) => {
    const photo = await loadImage(await photoOf(colorOf), { ...AUTO, levels: 16 });
    const around = (x, y) =>
      mean(
        [-1, 0, 1].flatMap((step) => [photo.getPixel(x + step, y), photo.getPixel(x, y + step)]),
      );
    expect(Math.abs(around(30, 22) - around(6, 14))).toBeGreaterThan(170);
  });
});

describe('pixel art', () => {
  const ART = ['#..', '.##'];
  const artOf = (block, lit = 255, dark = 0) =>
    pngOf(3 * block, 2 * block, (x, y) =>
      ART[Math.floor(y / block)][Math.floor(x / block)] === '#' ? lit : dark,
    );

  test.each([
    [1, { width: 5, height: 2 }, ['.#...', '..##.']],
    [1, { width: 8, height: 5 }, ['.##.....', '.##.....', '...####.', '...####.', '........']],
    [1, { width: 7, height: 2, fit: 'fill' }, ['##.....', '..####.']],
    [1, { width: 4, height: 2, fit: 'cover' }, ['#...', '.###']],
    [7, { width: 4, height: 2 }, ['#...', '.##.']],
    [2, { width: 6, height: 2, fit: 'none' }, ['##....', '..####']],
  ])('of squares of %i with %j is scaled by a whole number', async (block, options, rows) => {
    expect(picture(await loadImage(await artOf(block), { ...AUTO, ...options }))).toEqual(rows);
  });

  test.each([
    ['two dark colours', [90, 20, 20], [0, 0, 50]],
    ['two colours that are equally bright', [255, 0, 0], [0, 147, 0]],
    ['black on nothing', [0, 0, 0, 255], [0, 0, 0, 0]],
  ])('in %s is lit and dark, with no dither', async (_, lit, dark) => {
    expect(picture(await loadImage(await artOf(1, lit, dark), AUTO))).toEqual(ART);
  });

  test('keeps its colours on colour glass', async () => {
    const art = await loadImage(await artOf(1, [255, 0, 0], [0, 0, 255]), { ...AUTO, color: true });
    expect([0, 6, 12].map((plane) => [...art.pixels.subarray(plane, plane + 2)])).toEqual([
      [255, 0],
      [0, 0],
      [0, 255],
    ]);
  });

  test('a preview of 16 levels comes back as it was', async () => {
    const ramp = surfaceOf(16, 3, (x) => 17 * x);
    expect((await loadImage(await toPng(ramp), { ...AUTO, levels: 16 })).pixels).toEqual(
      ramp.pixels,
    );
  });
});

test.each(['photo', 'icon', 'pixel-art'])(
  'in an animated %s, what stands still stays still',
  async (prepare) => {
    const frames = [4, 14, 24].map((left) =>
      surfaceOf(48, 32, (x, y) =>
        y < 8 && x >= left && x < left + 8 ? 255 : 120 * scene(2 * x, 2 * y) ** 2,
      ),
    );
    const shown = await collect(await loadAnimation(await toGif(frames), { prepare, fit: 'none' }));
    const below = ({ surface }) =>
      surface.pixels.subarray((prepare === 'icon' ? 10 : 8) * 48).join();
    expect(new Set(shown.map(below)).size).toBe(1);
    expect(new Set(shown.map(({ surface }) => surface.pixels.join())).size).toBe(3);
  },
);

test('a long blink is not judged by its dark frames alone', async () => {
  const frames = Array.from({ length: 30 }, (_, index) =>
    surfaceOf(2, 1, (x) => (index % 2) * x * 3),
  );
  const shown = await collect(await loadAnimation(await toGif(frames), AUTO));
  expect(shown.map(({ surface }) => surface.pixels[1])).toEqual(
    frames.map((_, index) => (index % 2) * 255),
  );
});

test('any picture comes out at its size and on exact levels, so no dither changes it', async () => {
  const side = fc.integer({ min: 1, max: 14 });
  const options = fc.record({
    prepare: fc.constantFrom('auto', 'photo', 'icon', 'pixel-art'),
    fit: fc.constantFrom('contain', 'cover', 'fill', 'none'),
    levels: fc.constantFrom(2, 4, 16),
    color: fc.boolean(),
    invert: fc.boolean(),
    background: fc.constantFrom(0, 100, 'teal'),
    width: side,
    height: side,
  });
  const values = fc.array(fc.constantFrom(0, 90, 255), { minLength: 1, maxLength: 9 });
  await fc.assert(
    fc.asyncProperty(side, side, values, options, async (across, down, bytes, given) => {
      const paint = (x, y) =>
        [0, 1, 2, 3].map((channel) => bytes[(x + 3 * y + channel) % bytes.length]);
      const result = await loadImage(await pngOf(across, down, paint), {
        ...given,
        onWarning() {},
      });
      const { width, height, color, levels } = given;
      expect(result).toMatchObject({ width, height, color });
      const layout = { format: 'rgb565', width, height };
      const again =
        color && levels === 16
          ? decode(encode(result, { format: 'rgb565', dither: 'sierra' }), layout)
          : dither(result, { levels });
      expect(again.pixels.join()).toBe(result.pixels.join());
    }),
    { numRuns: 60 },
  );
});

test('past 4 megapixels it asks for a size', async () => {
  await expect(loadImage(await pngOf(1, 1, () => 0), { ...AUTO, width: 2001 })).rejects.toEqual(
    failure('TOO_LARGE', /4 megapixels. Give it the width and height/),
  );
});
