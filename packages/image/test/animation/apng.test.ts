import { loadAnimation, loadImage } from '@oledkit/image';
import { expect, test, vi } from 'vitest';
import { apngOf } from '../support/apng.js';
import { collect } from '../support/pictures.js';

const rowsOf = async (file, options) =>
  (await collect(await loadAnimation(file, { gamma: 1, ...options }))).map(({ surface }) => [
    ...surface.pixels,
  ]);

test('it has its frames, delays and plays', async () => {
  const animation = await loadAnimation(
    apngOf([{ gray: 255 }, { gray: 0, delay: [7, 0] }], { plays: 3 }),
  );
  expect(animation).toMatchObject({ frameCount: 2, loops: 3 });
  expect((await collect(animation)).map(({ delay }) => delay)).toEqual([50, 70]);
});

test('frames are blended or replaced, then kept, cleared or taken back', async () => {
  const file = apngOf([
    { gray: 100 },
    { gray: 200, alpha: 128, left: 0, width: 1, blend: 1, dispose: 2 },
    { gray: 200, alpha: 51, left: 1, width: 1, dispose: 1 },
    { gray: 255, left: 3, width: 1 },
  ]);
  expect(await rowsOf(file)).toEqual([
    [100, 100, 100, 100],
    [150, 100, 100, 100],
    [100, 40, 100, 100],
    [100, 0, 100, 255],
  ]);
});

test('a frame that hangs over the edge is cut off there', async () => {
  const file = apngOf([{ gray: 100 }, { gray: 200, left: 3, width: 2 }, { gray: 9, left: 7 }]);
  expect((await rowsOf(file)).slice(1)).toEqual(Array(2).fill([100, 100, 100, 200]));
});

test('a stand-in picture is no frame, and is what loadImage gives', async () => {
  const file = apngOf([{ gray: 60 }, { gray: 90 }], { standIn: 255 });
  expect((await rowsOf(file)).map(([first]) => first)).toEqual([60, 90]);
  expect((await loadImage(file)).pixels[0]).toBe(255);
});

test('a single frame is shown in place of its stand-in', async () => {
  const file = apngOf([{ gray: 60 }], { standIn: 255 });
  expect(await rowsOf(file)).toEqual([[60, 60, 60, 60]]);
  expect((await loadImage(file, { gamma: 1 })).pixels[0]).toBe(60);
});

test.each([
  ['a missing frame', apngOf([{ gray: 255 }, { gray: 0 }], { claimed: 3 })],
  ['a frame larger than the picture', apngOf([{ gray: 255 }, { gray: 0, width: 9 }])],
])('with %s it is a still, and says so', async (_, file) => {
  const onWarning = vi.fn();
  expect(await rowsOf(file, { onWarning })).toEqual([[255, 255, 255, 255]]);
  expect(onWarning.mock.calls).toEqual([
    [{ code: 'FIRST_FRAME_ONLY', message: expect.stringMatching(/damaged/) }],
  ]);
});

test('autoLevels tones all frames alike, so what stands still does not flicker', async () => {
  const file = apngOf([{ gray: 100 }, { gray: 40, width: 1 }, { gray: 240, left: 1, width: 1 }]);
  expect((await rowsOf(file, { autoLevels: true })).map((row) => row[3])).toEqual([76, 76, 76]);
});
