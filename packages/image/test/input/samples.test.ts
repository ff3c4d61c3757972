import { readdirSync } from 'node:fs';
import { fromImageData } from '@oledkit/core';
import { loadAnimation, loadImage } from '@oledkit/image';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { describeWithReference, referencePath } from '../../../../test/support/reference.js';
import { collect, differences, mean, sample, worstDifference } from '../support/pictures.js';
import { NATIVE_LIBRARIES, without } from '../support/without.js';

const load = (path, options) => loadImage(referencePath('samples', path), options);
const values = (path) => load(path, { gamma: 1 });
const count = ({ pixels }, light) => pixels.filter((value) => value === light).length;
/** By pngjs, which shares no code with sharp or Skia. */
const reference = (path, options) => fromImageData(PNG.sync.read(sample(path)), options);

describeWithReference('PngSuite', () => {
  const names = readdirSync(referencePath('samples/png')).filter((name) => name.endsWith('.png'));

  test.each(names)('%s has the pixels that another decoder finds', async (name) => {
    const surface = await load(`png/${name}`, { background: 99 });
    const side = name.startsWith('s') ? Number(name.slice(1, 3)) : 32;
    expect([surface.width, surface.height]).toEqual([side, side]);
    // 16 bits may round to 8 either way, and one step of sRGB is over two of light near white.
    const allowed = name.endsWith('16.png') ? 3 : 0;
    const expected = reference(`png/${name}`, { background: 99 });
    expect(worstDifference(surface, expected)).toBeLessThanOrEqual(allowed);
  });

  test.each(names.filter((name) => name.startsWith('basi')))(
    '%s equals its twin without interlacing',
    async (name) => {
      const twin = await load(`png/${name.replace('basi', 'basn')}`);
      expect((await load(`png/${name}`)).pixels).toEqual(twin.pixels);
    },
  );

  test.each(names.filter((name) => /^t|[46]a/.test(name)))(
    '%s shows the background where it is transparent',
    async (name) => {
      const { data } = PNG.sync.read(sample(`png/${name}`));
      const { pixels } = await load(`png/${name}`, { background: 99, invert: true });
      expect(new Set(pixels.filter((_, index) => data[index * 4 + 3] === 0))).toEqual(
        new Set([99]),
      );
    },
  );
});

/** Runs the tests once with the native libraries and once without. They get a `load` function. */
function describeEachInstall(title, defineTests) {
  for (const [install, lacking] of [
    ['full', []],
    ['lean', NATIVE_LIBRARIES],
  ]) {
    let library;
    describeWithReference(`${title} in the ${install} install`, () =>
      defineTests(async (path, options = { gamma: 1 }) => {
        library ??= await without(...lacking);
        return library.loadImage(referencePath('samples', path), options);
      }),
    );
  }
}

describeEachInstall('JPEG samples', (load) => {
  test.each([2, 3, 4, 5, 6, 7, 8])('EXIF orientation %i comes out upright', async (tag) => {
    const turned = await load(`jpeg/portrait_orientation_${tag}.jpg`);
    expect(mean(differences(turned, await load('jpeg/portrait.jpg')))).toBeLessThan(6);
  });

  test('a quarter turn swaps the sides', async () => {
    expect(await load('jpeg/orientation_rectangle.jpg')).toMatchObject({ width: 1, height: 2 });
  });

  test.each(['srgb', 1])('CMYK is close to its RGB twin with gamma %s', async (gamma) => {
    const cmyk = await load('jpeg/pil_sample_cmyk.jpg', { gamma });
    const rgb = await load('jpeg/pil_sample_rgb.jpg', { gamma });
    expect(mean(differences(cmyk, rgb))).toBeLessThan(10);
  });
});

describeEachInstall('BMP samples', (load) => {
  test.each([
    ['pal1', 'pal1'],
    ['pal1wb', 'pal1'],
    ['pal4', 'pal4'],
    ['pal4rle', 'pal4'],
    ['pal8', 'pal8'],
    ['pal8rle', 'pal8'],
    ['pal8topdown', 'pal8'],
    ['pal8w125', 'pal8w125'],
    ['rgb16-565', 'rgb16-565'],
    ['rgb24', 'rgb24'],
    ['rgb32', 'rgb24'],
  ])('%s equals %s.png', async (name, twin) => {
    const expected = reference(`bmp/expected/${twin}.png`, { gamma: 1 });
    const worst = worstDifference(await load(`bmp/${name}.bmp`), expected);
    expect(worst).toBeLessThanOrEqual(name === 'rgb16-565' ? 1 : 0);
  });
});

describeWithReference('Netpbm and XBM samples', () => {
  const portrait = (ending) => values(`netpbm-xbm/portrait${ending}`);

  test('raw and plain PBM agree, and 1 is black', async () => {
    const raw = await portrait('_1bit.pbm');
    expect([raw.width, count(raw, 255), count(raw, 0)]).toEqual([128, 5417, 128 * 128 - 5417]);
    expect((await portrait('_1bit_plain.pbm')).pixels).toEqual(raw.pixels);
  });

  test('raw and plain PGM agree', async () => {
    const raw = await portrait('_8bit.pgm');
    expect(mean(raw.pixels)).toBeCloseTo(84.2, 1);
    expect((await portrait('_8bit_plain.pgm')).pixels).toEqual(raw.pixels);
  });

  test('16 bits scale down', async () => {
    expect(mean((await portrait('_16bit.pgm')).pixels)).toBeCloseTo(84.2, 0);
  });

  test('the PPM is the same portrait', async () => {
    expect(
      mean(differences(await portrait('_8bit.ppm'), await portrait('_8bit.pgm'))),
    ).toBeLessThan(4);
  });

  test('the set bits of the XBM are lit, which gives a negative', async () => {
    const xbm = await portrait('.xbm');
    expect(count(xbm, 255)).toBe(10014);
    const { pixels } = await portrait('_8bit.pgm');
    const under = (light) => mean(pixels.filter((_, index) => xbm.pixels[index] === light));
    expect(under(0) - under(255)).toBeGreaterThan(50);
  });
});

describeWithReference('GIF samples', () => {
  const even = [500, 500, 500, 500];

  test.each([
    ['animation', 'animation', even],
    ['animation-speed', 'animation', [250, 500, 1000, 2000]],
    ['dispose-none', 'animation-fill', even],
    ['dispose-keep', 'animation-fill', even],
    ['dispose-restore-background', 'animation-erase', even],
    ['dispose-restore-previous', 'animation', even],
  ])('%s gives the frames of %s', async (name, twin, delays) => {
    const all = await collect(await loadAnimation(sample(`gif/${name}.gif`)));
    const frames = all.slice(name === 'dispose-restore-previous' ? 1 : 0);
    expect(frames.map(({ delay }) => delay)).toEqual(delays);
    expect(frames.map(({ surface }) => surface.pixels)).toEqual(
      delays.map((_, index) => reference(`gif/expected/${twin}.${index}.png`).pixels),
    );
  });
});

describeWithReference('photos', () => {
  test.each([
    ['camera.png', 512, 512, 129],
    ['chelsea.png', 451, 300, 120],
    ['rocket.jpg', 640, 427, 61],
  ])('%s keeps its size, and its light when scaled', async (name, width, height, luma) => {
    const whole = await load(`photos/${name}`);
    expect(whole).toMatchObject({ width, height });
    // The listed means weigh the channels by Rec. 601, and we by Rec. 709.
    expect(Math.abs(mean((await values(`photos/${name}`)).pixels) - luma)).toBeLessThan(3);
    const small = await load(`photos/${name}`, { width: 128, height: 64, fit: 'fill' });
    expect(mean(small.pixels)).toBeCloseTo(mean(whole.pixels), 0);
  });
});
