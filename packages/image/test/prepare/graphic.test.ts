import { loadImage } from '@oledkit/image';
import sharp from 'sharp';
import { describe, expect, test, vi } from 'vitest';
import { bytesOf, differences, mean, painted } from '../support/pictures.js';

const svg = (body) =>
  bytesOf(`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24">${body}</svg>`);
const ground = (fill) => `<rect width="24" height="24" fill="${fill}"/>`;
const disc = (fill, radius = 9) => `<circle cx="12" cy="12" r="${radius}" fill="${fill}"/>`;
const cross = (fill) => `<path d="M0 10h7V0h4v10h13v4H11v10H7V14H0z" fill="${fill}"/>`;
const GLASSES = [{ levels: 16 }, { color: true }];
const FORMS = [
  ['SVG', (file) => file],
  ['PNG', (file) => sharp(file, { density: 310 }).png().toBuffer()],
  [
    'JPEG',
    (file) => sharp(file, { density: 310 }).flatten({ background: '#fff' }).jpeg().toBuffer(),
  ],
];
const prepared = (file, options) => loadImage(file, { width: 24, prepare: 'auto', ...options });

describe.each(FORMS)('as %s', (_, save) => {
  test.each([
    ['a panda', `<circle cx="5" cy="5" r="4" fill="#333"/>${disc('#ddd')}${disc('#333', 3)}`],
    ['a red flag with a white cross', ground('#c8102e') + cross('#fff')],
    ['a white flag with a red disc', ground('#fff') + disc('#bc002d', 6)],
    ['a white flag with a navy cross', ground('#fff') + cross('#002f6c')],
    ['a logo on blue', ground('#1877f2') + disc('#fff', 5)],
    ['black on yellow', ground('#fd0') + disc('#000', 5)],
    ['black and gray on white', ground('#fff') + disc('#999') + disc('#000', 5)],
    [
      'black with a thin red ring',
      `${ground('#fff')}${disc('#f00', 6.3)}${disc('#fff', 6)}${disc('#000', 5)}`,
    ],
    ['one bright ink', disc('#5a3')],
  ])('%s keeps its tones and its ground', async (_, body) => {
    const file = await save(svg(body));
    for (const glass of GLASSES) {
      const plain = await loadImage(file, { width: 24, color: glass.color });
      expect(mean(differences(await prepared(file, glass), plain))).toBeLessThan(9);
    }
  });

  test.each([
    ['black on nothing', disc('#000')],
    ['dark gray on white', ground('#fff') + disc('#444')],
    ['navy on white', ground('#fff') + disc('navy')],
    ['a black cross that touches the border', ground('#fff') + cross('#000')],
  ])('%s is lit on a dark ground', async (_, body) => {
    const icon = await prepared(await save(svg(body)), { levels: 16 });
    expect([icon.getPixel(1, 1), icon.getPixel(9, 12)]).toEqual([0, 255]);
  });
});

describe('on 1-bit glass', () => {
  const band = (fill, y, height) => `<rect y="${y}" width="24" height="${height}" fill="${fill}"/>`;
  const grayOf = async (file, options) => {
    const art = await loadImage(file, { width: 24, ...options });
    return Math.round(mean(art.pixels));
  };

  test.each([
    ['a flag in three colours', ground('#ce1126') + band('#002868', 6, 12) + disc('#fff', 4.5)],
    ['a panda', disc('#eee') + band('#333', 0, 5) + disc('#777', 3)],
  ])('%s keeps its tones', async (_, body) => {
    const [auto, plain] = [await grayOf(svg(body), { prepare: 'auto' }), await grayOf(svg(body))];
    expect(Math.abs(auto - plain)).toBeLessThan(9);
    expect(Math.abs((await grayOf(svg(body), { prepare: 'icon' })) - plain)).toBeGreaterThan(20);
  });

  test.each([
    ['a flag in two colours', ground('#c8102e') + cross('#fff')],
    ['a logo in two inks on a plain ground', ground('#fff') + disc('#c00') + disc('#00c', 5)],
    ['a white sign on a badge', disc('#c00') + disc('#fff', 5)],
    ['a badge with a speck of a third ink', disc('#c00') + disc('#fff', 5) + disc('#000', 1)],
    ['a drawing with little white', disc('#c00') + disc('#00c', 6) + disc('#fff', 2.5)],
    ['a drawing with little black', disc('#fff') + disc('#fa0', 6) + disc('#000', 2.5)],
  ])('%s is an icon', async (_, body) => {
    expect((await prepared(svg(body))).pixels).toEqual(
      (await prepared(svg(body), { prepare: 'icon' })).pixels,
    );
  });

  test.each([
    ['across', (_, y) => y, true],
    ['down', (x) => x, true],
    ['aslant', (x, y) => (x + y) % 24, false],
  ])('three hard stripes that run %s are dithered: %s', async (_, placeOf, isDithered) => {
    const paint = (x, y) => [0, 160, 255][Math.floor(placeOf(x, y) / 8)];
    const file = await painted(24, 24, paint).png().toBuffer();
    const [auto, art] = [await prepared(file), await prepared(file, { prepare: 'pixel-art' })];
    expect(mean(differences(auto, art)) > 0).toBe(isDithered);
  });

  test('two hard stripes are pixel art', async () => {
    const file = await painted(24, 24, (x) => (x < 12 ? 0 : 160))
      .png()
      .toBuffer();
    expect((await prepared(file)).pixels).toEqual(
      (await prepared(file, { prepare: 'pixel-art' })).pixels,
    );
  });
});

test('black that meets a transparent ground gets the dimmest level, and other black stays', async () => {
  const lightsOf = async (body, options) => {
    const art = await prepared(svg(body), { levels: 16, ...options });
    return [art.getPixel(0, 0), art.getPixel(5, 12), art.getPixel(12, 12)];
  };
  expect(await lightsOf(disc('#000') + disc('#fff', 4))).toEqual([0, 17, 255]);
  expect(await lightsOf(disc('#fff') + disc('#000', 4))).toEqual([0, 255, 0]);
  expect(await lightsOf(disc('#000') + disc('#fff', 4), { background: 255 })).toEqual([
    255, 0, 255,
  ]);
});

test('a black card with round corners stays black', async () => {
  const card = await prepared(svg(`<rect width="24" height="24" rx="3"/>${disc('#fff', 4)}`), {
    levels: 16,
  });
  expect(card.getPixel(5, 12)).toBe(0);
});

test('a grainy emblem keeps its plain ground', async () => {
  const paint = (x, y) =>
    Math.hypot(x - 30, y - 30) < 26
      ? 150 + ((x * 7 + y * y * 13) % 99)
      : 102 + ((x + 2 * y) % 3) * 2;
  const emblem = await prepared(await painted(60, 60, paint).png().toBuffer(), { levels: 16 });
  expect(emblem.getPixel(0, 0)).toBe(34);
});

test('a flag with hard edges keeps each stripe on gray glass', async () => {
  const stripes = [
    [200, 16, 46],
    [200, 200, 200],
    [0, 0, 128],
    [9, 9, 9],
  ];
  const flag = await painted(40, 10, (x) => stripes[Math.floor(x / 10)])
    .png()
    .toBuffer();
  expect([...(await prepared(flag, { levels: 16, width: 4 })).pixels]).toEqual([34, 153, 17, 0]);
});

test('a dull photo is still toned on gray and colour glass', async () => {
  const photo = await painted(60, 60, (x, y) => 60 + x / 2 + ((x * 7 + y * y * 13) % 9))
    .png()
    .toBuffer();
  for (const glass of GLASSES)
    expect((await prepared(photo, glass)).getPixel(23, 12)).toBeGreaterThan(120);
});

test('sharpen is warned of on flat art', async () => {
  const onWarning = vi.fn();
  await prepared(svg(disc('red')), { color: true, scaling: 'smooth', onWarning });
  await prepared(svg(disc('red')), { color: true, sharpen: 1, onWarning });
  expect(onWarning.mock.calls).toEqual([
    [{ code: 'NOT_A_PHOTO', message: expect.stringMatching(/for flat art/) }],
  ]);
});
