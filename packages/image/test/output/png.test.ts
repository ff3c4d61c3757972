import { Surface } from '@oledkit/core';
import { loadImage, toPng } from '@oledkit/image';
import fc from 'fast-check';
import { PNG } from 'pngjs';
import { describe, expect, test } from 'vitest';
import { failure, surfaceOf, surfaces } from '../support/pictures.js';

const look = { color: '#40c8ff', pixelSize: 0.15, pixelPitch: 0.18 };

async function rendered(surface, options) {
  const { width, height, data } = PNG.sync.read(Buffer.from(await toPng(surface, options)));
  const at = (x, y) => [...data.subarray((y * width + x) * 4).subarray(0, 3)];
  return { width, height, at };
}

test('light is saved as sRGB, in plain squares', async () => {
  const { width, height, at } = await rendered(
    surfaceOf(3, 1, (x) => [0, 128, 255][x]),
    { scale: 3 },
  );
  expect([width, height]).toEqual([9, 3]);
  expect([0, 2, 3, 5, 6, 8].map((x) => at(x, 2)[0])).toEqual([0, 0, 188, 188, 255, 255]);
});

test('the 16 levels survive toPng and loadImage, at any scale', async () => {
  await fc.assert(
    fc.asyncProperty(surfaces(16), fc.integer({ min: 1, max: 5 }), async (surface, scale) => {
      const back = await loadImage(await toPng(surface, { scale }), { width: surface.width });
      expect(back.pixels).toEqual(surface.pixels);
    }),
    { numRuns: 40 },
  );
});

test('the picture is taken at the call', async () => {
  const surface = new Surface(1, 1);
  const saving = toPng(surface);
  surface.clear(255);
  expect((await loadImage(await saving)).pixels[0]).toBe(0);
});

describe('with a look', () => {
  const pair = () => surfaceOf(5, 1, (x) => (x < 2 ? 255 : 0));

  test("lit pixels have the panel's colour, with darker gaps between", async () => {
    const { width, height, at } = await rendered(pair(), { look });
    expect([width, height]).toEqual([30, 6]);
    for (const x of [0, 4, 6, 10]) expect(at(x, 2)).toEqual([0x40, 0xc8, 0xff]);
    expect(at(5, 2)[2]).toBeLessThan(90);
    expect(at(2, 5)[2]).toBeLessThan(90);
  });

  test('glow fades by the middle of the next pixel, and unlit ones barely show', async () => {
    const { at } = await rendered(pair(), { look });
    expect(at(12, 2)[2]).toBeGreaterThan(at(14, 2)[2]);
    expect(at(14, 2)).toEqual(at(26, 2));
    expect(at(26, 2)[2]).toBeLessThan(16);
    expect(at(23, 2)).toEqual([0, 0, 0]);
  });

  test('a small scale has colour but no gaps', async () => {
    const { at } = await rendered(pair(), { look, scale: 2 });
    expect(at(1, 1)).toEqual([0x40, 0xc8, 0xff]);
    expect(at(4, 0)).toEqual([0, 0, 0]);
  });
});

test.each([
  [{ scale: 0 }, 'INVALID_ARGUMENT', /scale/],
  [{ scale: 64 }, 'TOO_LARGE', /smaller scale/],
  [{ look: { ...look, color: 'blue' } }, 'INVALID_ARGUMENT', /look.color/],
  [{ look: { ...look, pixelSize: 1 } }, 'INVALID_ARGUMENT', /look.pixelSize/],
  [{ look: null }, 'INVALID_ARGUMENT', /look/],
])('%o is refused', async (options, code, message) => {
  await expect(toPng(new Surface(320, 132), options)).rejects.toEqual(failure(code, message));
});

test('only a surface is taken', async () => {
  await expect(toPng('a.png')).rejects.toEqual(failure('INVALID_ARGUMENT', /a Surface/));
});
