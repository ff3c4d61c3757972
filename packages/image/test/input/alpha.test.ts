import { Surface } from '@oledkit/core';
import { loadAnimation, loadImage } from '@oledkit/image';
import { expect, test, vi } from 'vitest';
import { picture } from '../../../../test/support/picture.js';
import { apngOf } from '../support/apng.js';
import { bytesOf, collect, pngOf, worstDifference } from '../support/pictures.js';

const ALPHA = { alpha: true };
const svg = (body) => bytesOf(`<svg viewBox="0 0 12 12">${body}</svg>`);

/** What a picture gives when it is drawn on a ground. */
function over(light, sprite) {
  const surface = new Surface(sprite.width, sprite.height, { color: sprite.color });
  surface.clear(light);
  surface.draw(sprite, 0, 0);
  return surface;
}

test('colours stay whole, hidden ones stay out, and the margins are transparent', async () => {
  const file = await pngOf(4, 2, (x) => (x === 0 ? [255, 0, 0, 255] : [0, 255, 0, 0]));
  const icon = await loadImage(file, { ...ALPHA, color: true, width: 4, height: 1, background: 9 });
  expect([...icon.alpha.pixels]).toEqual([0, 128, 0, 0]);
  expect([...icon.pixels]).toEqual([9, 255, 9, 9, 9, 0, 9, 9, 9, 0, 9, 9]);
  expect((await loadImage(file)).alpha).toBeUndefined();
});

test.each([
  {},
  { color: true, width: 5 },
  { invert: true, width: 20, height: 12 },
  { alphaAsLight: true, scaling: 'nearest', width: 4 },
  { brightness: 1.5, fit: 'cover', width: 3, height: 9 },
])('drawn on a ground, it equals loading on that ground (%o)', async (options) => {
  const file = await pngOf(9, 7, (x, y) => [30 * x, 40 * y, 90, (x * y * 23) % 256]);
  const kept = await loadImage(file, { ...options, ...ALPHA });
  const flattened = await loadImage(file, { ...options, background: 120 });
  expect(worstDifference(over(120, kept), flattened)).toBeLessThanOrEqual(2);
});

test('black ink is no cause for a warning, as it may be meant for a light ground', async () => {
  const onWarning = vi.fn();
  await loadImage(svg('<rect width="6" height="6"/>'), { ...ALPHA, onWarning });
  expect(onWarning).not.toHaveBeenCalled();
});

test.each([undefined, 'auto', 'photo', 'icon', 'pixel-art'])(
  'with prepare %s, each frame has its own alpha, also when played again',
  async (prepare) => {
    const file = apngOf([
      { gray: 255, width: 1, dispose: 1 },
      { gray: 255, left: 2, width: 2 },
    ]);
    const animation = await loadAnimation(file, { ...ALPHA, prepare });
    for (let play = 0; play < 2; play++) {
      const frames = await collect(animation);
      expect(frames.map(({ surface }) => picture(over(17, surface))[0])).toEqual(['#111', '11##']);
    }
  },
);

test('on 1-bit glass an icon is solid or clear, and the sign on a badge hides the ground', async () => {
  const badge = svg(
    '<circle cx="6" cy="6" r="5" fill="navy"/><rect x="5" y="3" width="2" height="6" fill="white"/>',
  );
  const icon = await loadImage(badge, { ...ALPHA, prepare: 'auto', width: 16, height: 12 });
  expect(new Set(icon.alpha.pixels)).toEqual(new Set([0, 255]));
  expect(picture(over(17, icon))[5]).toBe('111####..####111');
});

test('prepared art keeps its black, and its soft edges have no dark fringe', async () => {
  const art = svg('<rect width="4" height="12"/><rect x="6" width="3.5" height="12" fill="#fff"/>');
  const icon = await loadImage(art, { ...ALPHA, prepare: 'auto', levels: 16 });
  expect(picture(over(255, icon))[5]).toBe('....########');
  expect(icon.alpha.getPixel(9, 5)).toBeCloseTo(128, -1);
});
