import { fromImageData, OledError, Surface } from '@oledkit/core';
import { loadAnimation, loadImage } from '@oledkit/image';
import fc from 'fast-check';
import sharp from 'sharp';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { picture } from '../../../../test/support/picture.js';
import { collect, failure, pngOf, worstDifference } from '../support/pictures.js';

const DELAYS = [40, 250, 0, 1000];

/** A square that moves over a ground, so that encoders store patches and dispose of them. */
async function movingSquare(format, options, ground = [0, 0, 0, 0], ink = [255, 255, 255, 255]) {
  const frames = DELAYS.map((_, step) =>
    pngOf(24, 12, (x, y) => (Math.floor(x / 6) === step && y >= 6 ? ink : ground)),
  );
  return sharp(await Promise.all(frames), { join: { animated: true } })
    .toFormat(format, { delay: DELAYS, ...options })
    .toBuffer();
}

describe.each([
  ['gif', {}],
  ['webp', { lossless: true }],
])('an animated %s', (format, options) => {
  test('gives its frames and delays, with none read as 100 ms', async () => {
    const animation = await loadAnimation(await movingSquare(format, options), { width: 4 });
    expect(animation).toMatchObject({ width: 4, height: 2, frameCount: 4, loops: Infinity });
    const frames = await collect(animation);
    expect(frames.map(({ delay }) => delay)).toEqual([40, 250, 100, 1000]);
    expect(frames.map(({ surface }) => picture(surface).join('/'))).toEqual([
      '..../#...',
      '..../.#..',
      '..../..#.',
      '..../...#',
    ]);
  });

  test.each([1, 3])('says that it plays %i times', async (loop) => {
    const animation = await loadAnimation(await movingSquare(format, { ...options, loop }));
    expect(animation.loops).toBe(loop);
  });

  test('gives its first frame to loadImage', async () => {
    const first = await loadImage(await movingSquare(format, options), { width: 4 });
    expect(picture(first)).toEqual(['....', '#...']);
  });

  test('is refused when cut short', async () => {
    const file = await movingSquare(format, options);
    await expect(loadAnimation(file.subarray(0, -8))).rejects.toEqual(
      failure('INVALID_IMAGE', /ends before its pixels/),
    );
  });

  test('gives frames or an error of ours when mangled', async () => {
    const file = await movingSquare(format, options);
    const edit = fc.tuple(fc.nat(file.length - 1), fc.constantFrom(0, 1, 2, 9, 0x21, 0x2c));
    await fc.assert(
      fc.asyncProperty(edit, async ([at, value]) => {
        const loading = loadAnimation(Uint8Array.from(file).with(at, value), {
          width: 4,
          height: 2,
        });
        const result = await loading.then(collect).catch((error) => error);
        expect(result instanceof OledError || result[0].surface.width === 4).toBe(true);
      }),
      { numRuns: 60 },
    );
  });
});

test.each([
  ['gif', {}, [90, 20, 200, 255]],
  ['webp', { lossless: true, minSize: true }, [90, 20, 200, 255]],
  ['webp', { lossless: true, minSize: true }, [90, 20, 200, 100]],
  ['webp', { quality: 60 }, [90, 20, 200, 100]],
  ['webp', { mixed: true }, [0, 0, 0, 0]],
])('a %s (%o) on %j is painted as its own library paints it', async (format, options, ground) => {
  const file = await movingSquare(format, options, ground, [250, 180, 30, 200]);
  const frames = await collect(await loadAnimation(file, { background: 60 }));
  expect(frames).toHaveLength(4);
  for (const [page, { surface }] of frames.entries()) {
    const data = await sharp(file, { page }).ensureAlpha().raw().toBuffer();
    const expected = fromImageData({ width: 24, height: 12, data }, { background: 60 });
    expect(worstDifference(surface, expected)).toBeLessThanOrEqual(1);
  }
});

test.each([
  ['kept', 4, true],
  ['decoded again, past 8 MiB,', 2400, false],
])('frames that are %s are not spoilt by drawing on them', async (_, width, areCopied) => {
  const animation = await loadAnimation(await movingSquare('gif'), { width, scaling: 'nearest' });
  const clone = vi.spyOn(Surface.prototype, 'clone');
  onTestFinished(() => clone.mockRestore());
  for (let pass = 0; pass < (areCopied ? 3 : 2); pass++) {
    const corners = [];
    for await (const { surface } of animation) {
      corners.push(surface.pixels.at(-1));
      surface.clear(7);
    }
    expect(corners).toEqual([0, 0, 0, 255]);
  }
  expect(clone.mock.calls.length > 0).toBe(areCopied);
});

test('dark ink is warned of once', async () => {
  const onWarning = vi.fn();
  const file = await movingSquare('gif', {}, [0, 0, 0, 0], [0, 0, 0, 255]);
  const animation = await loadAnimation(file, { onWarning });
  await collect(animation);
  await collect(animation);
  expect(onWarning).toHaveBeenCalledOnce();
});

test('a still picture is one frame', async () => {
  const animation = await loadAnimation(await pngOf(2, 2, () => 255));
  expect(animation).toMatchObject({ frameCount: 1, loops: 1 });
  expect(await collect(animation)).toMatchObject([{ delay: 0 }]);
});
