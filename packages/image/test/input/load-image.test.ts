import { loadImage } from '@oledkit/image';
import { describe, expect, test, vi } from 'vitest';
import { picture } from '../../../../test/support/picture.js';
import { failure, mean, pngOf, processWarnings } from '../support/pictures.js';

const lights = async (colors, options) => {
  const png = await pngOf(colors.length, 1, (x) => colors[x]);
  return [...(await loadImage(png, options)).pixels];
};

describe('light', () => {
  test('sRGB is decoded, unless gamma says otherwise', async () => {
    expect(await lights([0, 128, 188, 255])).toEqual([0, 55, 128, 255]);
    expect(await lights([0, 128, 188, 255], { gamma: 1 })).toEqual([0, 128, 188, 255]);
    expect(await lights([0, 128, 188, 255], { gamma: 2 })).toEqual([0, 64, 139, 255]);
  });

  test('colours give their true luminance', async () => {
    const primaries = [0, 1, 2].map((channel) => [0, 0, 0].with(channel, 255));
    expect(await lights(primaries)).toEqual([54, 182, 18]);
  });

  test('alpha mixes light with the background, which invert leaves alone', async () => {
    const white = [0, 128, 255].map((alpha) => [255, 255, 255, alpha]);
    expect(await lights(white)).toEqual([0, 128, 255]);
    expect(await lights(white, { background: 100 })).toEqual([100, 178, 255]);
    expect(await lights(white, { background: 100, invert: true })).toEqual([100, 50, 0]);
  });
});

describe('scaling', () => {
  const wide = () => pngOf(4, 2, (x) => (x === 1 ? 0 : 255));
  const fitted = async (options) => picture(await loadImage(await wide(), options));

  test('contain centres the picture on the background', async () => {
    const rows = await fitted({ width: 4, height: 4, background: 17, invert: true });
    expect(rows).toEqual(['1111', '.#..', '.#..', '1111']);
  });

  test('cover crops both ends, and fill stretches', async () => {
    expect(await fitted({ width: 2, height: 2, fit: 'cover' })).toEqual(['.#', '.#']);
    expect(await fitted({ width: 4, height: 3, fit: 'fill' })).toEqual(['#.##', '#.##', '#.##']);
  });

  test('none centres or crops, and never scales', async () => {
    expect(await fitted({ width: 6, height: 1, fit: 'none' })).toEqual(['.#.##.']);
    expect(await fitted({ width: 2, fit: 'none' })).toEqual(['.#', '.#']);
  });

  test('one side alone keeps the shape', async () => {
    expect(await loadImage(await wide(), { width: 10 })).toMatchObject({ width: 10, height: 5 });
    expect(await loadImage(await wide(), { height: 1 })).toMatchObject({ width: 2, height: 1 });
  });

  test('nearest keeps hard edges', async () => {
    expect(await fitted({ width: 8, scaling: 'nearest' })).toEqual(Array(4).fill('##..####'));
  });

  test('a sliver keeps one pixel', async () => {
    const surface = await loadImage(await pngOf(900, 1, () => 255), { width: 3, height: 3 });
    expect(picture(surface)).toEqual(['...', '###', '...']);
  });

  test('fine checks average to half the light, not to sRGB 128', async () => {
    const checks = await pngOf(600, 400, (x, y) => ((x + y) & 1) * 255);
    const { pixels } = await loadImage(checks, { width: 37 });
    expect(pixels.filter((light) => Math.abs(light - 127.5) > 1)).toHaveLength(0);
  });

  test('the colour of a transparent pixel does not bleed', async () => {
    const pair = [
      [255, 255, 255, 0],
      [0, 0, 0, 255],
    ];
    expect(await lights(pair, { width: 1 })).toEqual([0]);
  });
});

describe('adjustments', () => {
  test('autoLevels stretches a dull picture, and leaves a flat one', async () => {
    expect(await lights([60, 80, 160], { autoLevels: true, gamma: 1 })).toEqual([0, 51, 255]);
    expect(await lights([60, 61, 62], { autoLevels: true, gamma: 1 })).toEqual([60, 61, 62]);
  });

  test('autoLevels looks past a glint, and past margins', async () => {
    const dull = await pngOf(1000, 1, (x) => (x === 0 ? 255 : 50 + (x & 1) * 50));
    const { pixels } = await loadImage(dull, { autoLevels: true, width: 1000, height: 3 });
    expect(mean(pixels.subarray(1000, 2000))).toBeCloseTo(127.7, 0);
  });

  test('autoLevels takes two colours to white and black', async () => {
    const colors = [
      [200, 60, 60],
      [0, 20, 90],
    ];
    expect(await lights(colors, { autoLevels: true })).toEqual([255, 0]);
  });

  test('threshold cuts at an sRGB value, however dark, and invert gives the rest', async () => {
    for (const threshold of [3, 40, 128, 254]) {
      const grays = [threshold - 1, threshold];
      expect(await lights(grays, { threshold })).toEqual([0, 255]);
      expect(await lights(grays, { threshold, invert: true })).toEqual([255, 0]);
    }
    expect(
      await lights(
        [
          [255, 0, 0],
          [0, 0, 255],
        ],
        { threshold: 100 },
      ),
    ).toEqual([255, 0]);
  });

  test('brightness and contrast work as in CSS', async () => {
    expect(await lights([0, 50, 200], { brightness: 2, gamma: 1 })).toEqual([0, 100, 255]);
    expect(await lights([20, 100, 150], { contrast: 3, gamma: 1 })).toEqual([0, 45, 195]);
  });

  test('sharpen steepens an edge and leaves flat parts', async () => {
    const edge = await lights([64, 64, 64, 144, 144, 144], { sharpen: 1, gamma: 1 });
    expect(edge).toEqual([64, 64, 49, 169, 144, 144]);
  });

  test('a threshold goes by the luminance of a colour', async () => {
    // The sRGB grays that are as bright are 60 and 109.
    const colors = [
      [128, 0, 0],
      [0, 128, 0],
    ];
    expect(await lights(colors, { threshold: 55 })).toEqual([255, 255]);
    expect(await lights(colors, { threshold: 65 })).toEqual([0, 255]);
    expect(await lights(colors, { threshold: 115 })).toEqual([0, 0]);
  });

  test('sharpen works down as it does across', async () => {
    const file = await pngOf(2, 6, (_, y) => (y < 3 ? 64 : 144));
    const { pixels } = await loadImage(file, { sharpen: 1, gamma: 1 });
    expect([...pixels]).toEqual([64, 64, 49, 169, 144, 144].flatMap((light) => [light, light]));
  });
});

describe('colour', () => {
  const ORANGE_AND_CLEAR = [
    [255, 128, 0, 255],
    [9, 9, 9, 0],
  ];

  test('gives three planes of light, with a CSS colour behind and in the margins', async () => {
    const options = { color: true, background: 'blue', width: 4, height: 1 };
    expect(await lights(ORANGE_AND_CLEAR, options)).toEqual([
      0, 255, 0, 0, 0, 55, 0, 0, 255, 0, 255, 255,
    ]);
  });

  test('is averaged and cut plane by plane', async () => {
    expect(await lights(ORANGE_AND_CLEAR, { color: true, width: 1 })).toEqual([128, 28, 0]);
    expect(await lights(ORANGE_AND_CLEAR, { color: true, threshold: 100 })).toEqual([
      255, 0, 255, 0, 0, 0,
    ]);
  });
});

describe('warnings', () => {
  test.each([
    ['a dark photo', [10, 20, 50], {}, ['NEARLY_BLANK']],
    ['a picture under its threshold', [90, 120], { threshold: 200 }, ['NEARLY_BLANK']],
    ['one star in the night', [255, ...Array(999).fill(0)], {}, []],
  ])('%s', async (_, grays, options, codes) => {
    const onWarning = vi.fn();
    await lights(grays, { ...options, onWarning });
    expect(onWarning.mock.calls.map(([{ code }]) => code)).toEqual(codes);
  });

  test.each([
    [[255], { widht: 64 }, /loadImage has no option "widht".*"width"/],
    [[255], { levels: 16 }, /ignored without prepare/],
    [[255], { threshold: 256 }, /threshold must be .* ignored/],
    [[255], { prepare: true, threshold: null }, /prepare must be one of "auto".* ignored/],
    [[255], { color: 'red' }, /color must be .* ignored/],
    [[10, 20, 50], {}, /nearly blank. Set prepare/],
  ])('%j with %j gives one process warning', async (grays, options, message) => {
    const warnings = processWarnings();
    await lights(grays, options);
    await lights(grays, options);
    expect(warnings).toEqual([expect.stringMatching(message)]);
  });
});

describe('dark ink on a transparent ground', () => {
  const ink = (gray, groundAlpha = 0) => [
    [gray, gray, gray, 255],
    [0, 0, 0, groundAlpha],
  ];

  test('draws a warning that names the cures', async () => {
    const onWarning = vi.fn();
    await lights(ink(30), { onWarning, width: 8, height: 8 });
    expect(onWarning.mock.calls).toEqual([
      [{ code: 'DARK_INK', message: expect.stringMatching(/invert or alphaAsLight/) }],
    ]);
  });

  test.each([
    ['invert', ink(0), { invert: true }, [255, 0]],
    ['alphaAsLight', ink(0), { alphaAsLight: true }, [255, 0]],
    ['a lit background', ink(0), { background: 255 }, [0, 255]],
    ['light ink', ink(255), {}, [255, 0]],
    ['an opaque black picture', ink(0, 255), {}, [0, 0]],
  ])('draws none with %s', async (_, colors, options, expected) => {
    const onWarning = vi.fn();
    expect(await lights(colors, { ...options, onWarning })).toEqual(expected);
    expect(onWarning).not.toHaveBeenCalled();
  });
});

test.each([
  [{ width: 0 }, /width/],
  [{ height: 1.5 }, /height/],
  [{ fit: 'stretch' }, /fit must be one of "contain"/],
  [{ scaling: 'cubic' }, /scaling/],
  [{ background: 256 }, /background/],
  [{ gamma: 0 }, /gamma/],
  [{ invert: 'yes' }, /invert/],
  [{ autoLevels: 1 }, /autoLevels/],
  [{ brightness: Number.NaN }, /brightness/],
  [{ contrast: -1 }, /contrast/],
  [{ sharpen: true }, /sharpen/],
  [{ prepare: 'auto', levels: 1 }, /levels/],
  [{ prepare: 'auto', dither: 'fast' }, /dither/],
  [{ onWarning: 'log' }, /onWarning/],
  [null, /options/],
])('%o is refused before the file is read', async (options, message) => {
  await expect(loadImage('absent.png', options)).rejects.toEqual(
    failure('INVALID_ARGUMENT', message),
  );
});
