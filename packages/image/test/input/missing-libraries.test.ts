import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { describe, expect, test, vi } from 'vitest';
import { describeWithReference, referencePath } from '../../../../test/support/reference.js';
import { apngOf, grayPng } from '../support/apng.js';
import { bmpOf, icoOf } from '../support/bitmaps.js';
import { temporaryFolder } from '../support/folder.js';
import {
  bytesOf,
  collect,
  differences,
  failure,
  mean,
  painted,
  pngOf,
  sample,
  worstDifference,
} from '../support/pictures.js';
import { NATIVE_LIBRARIES, without } from '../support/without.js';

const memoryInfo = vi.hoisted(() => vi.fn(() => ''));
vi.mock('node:fs', async (original) => {
  const files = await original();
  const readFileSync = (path, ...rest) =>
    path === '/proc/meminfo' ? memoryInfo() : files.readFileSync(path, ...rest);
  return { ...files, readFileSync };
});

const missing = (name) => failure('MISSING_DEPENDENCY', `npm install --include=optional ${name}`);
const lean = () => without(...NATIVE_LIBRARIES);
const AS_STORED = { color: true, gamma: 1 };
const ramps = () => painted(24, 16, (x, y) => [10 * x, 15 * y, 200 - 5 * x]);

test('without sharp, only its formats fail', async () => {
  const { loadImage, openCanvas } = await without('sharp');
  await expect(loadImage(await ramps().webp().toBuffer())).rejects.toEqual(missing('sharp'));
  const jpeg = await ramps().jpeg().toBuffer();
  const frame = jpeg.indexOf(bytesOf('\xff\xc0'));
  const arithmetic = Buffer.from(jpeg).fill(0xc9, frame + 1, frame + 2);
  const twelveBits = Buffer.from(jpeg).fill(12, frame + 4, frame + 5);
  await expect(loadImage(arithmetic)).rejects.toEqual(missing('sharp'));
  await expect(loadImage(twelveBits)).rejects.toEqual(missing('sharp'));
  expect((await openCanvas(2, 2)).toSurface().width).toBe(2);
});

test('without sharp, a PNG needs a whole header', async () => {
  const { loadImage } = await lean();
  const file = await pngOf(2, 2, () => 255);
  const [misnamed, short] = [
    Buffer.from(file).fill('x', 12, 13),
    Buffer.from(file).fill(4, 11, 12),
  ];
  for (const damaged of [file.subarray(0, 8), file.subarray(0, 10), misnamed, short]) {
    await expect(loadImage(damaged)).rejects.toEqual(failure('INVALID_IMAGE', /ends before/));
  }
});

test('without sharp, photos come out as with it, and upright', async () => {
  const files = await Promise.all([
    ramps().jpeg({ progressive: true, chromaSubsampling: '4:4:4' }).toBuffer(),
    ramps().toColourspace('b-w').jpeg().toBuffer(),
    ramps().withMetadata({ orientation: 6 }).png().toBuffer(),
    ...[1, 2, 3, 4, 5, 6, 7, 8].map((orientation) =>
      ramps().withMetadata({ orientation }).jpeg({ chromaSubsampling: '4:4:4' }).toBuffer(),
    ),
  ]);
  const loadAll = ({ loadImage }) => Promise.all(files.map((file) => loadImage(file, AS_STORED)));
  const wanted = await loadAll(await without());
  for (const [index, found] of (await loadAll(await lean())).entries()) {
    expect(worstDifference(found, wanted[index]), `file ${index}`).toBeLessThan(5);
  }
});

describe('without sharp, a JPEG', () => {
  async function claiming(width, height) {
    const file = await ramps().jpeg().toBuffer();
    const frame = file.indexOf(bytesOf('\xff\xc0'));
    file.writeUInt16BE(height, frame + 5);
    file.writeUInt16BE(width, frame + 7);
    return file;
  }
  const SMALL = { width: 8, height: 8 };

  test('that is too large is refused by its header', async () => {
    const { loadImage } = await lean();
    await expect(loadImage(await claiming(20000, 20000), SMALL)).rejects.toEqual(
      failure('TOO_LARGE', /250 megapixels/),
    );
    await expect(loadImage(await claiming(1000, 1000), { maxPixels: 999_999 })).rejects.toEqual(
      failure('TOO_LARGE', /limit of 999999/),
    );
  });

  test.each([
    ['MemAvailable: 200000 kB\nSwapFree: 100000 kB', /not enough memory/],
    ['MemAvailable: 200000 kB\nSwapFree: 200000 kB', /damaged/],
    ['', /damaged/],
  ])(
    'is decoded only if it fits in memory and swap, where they are known (%#)',
    async (text, message) => {
      const { loadImage } = await lean();
      memoryInfo.mockReturnValueOnce(text).mockReturnValueOnce(text);
      // It takes 360 MB, and its first table is wrong, so that decoding it fails at once.
      const file = await claiming(4000, 3000);
      file[file.indexOf(bytesOf('\xff\xdb')) + 4] = 0x20;
      await expect(loadImage(file, SMALL)).rejects.toThrow(message);
    },
  );

  test('that is cut short is refused', async () => {
    const { loadImage } = await lean();
    const file = await ramps().jpeg().toBuffer();
    for (const length of [3, 100, file.length - 30]) {
      await expect(loadImage(file.subarray(0, length))).rejects.toEqual(
        failure('INVALID_IMAGE', /damaged/),
      );
    }
  });

  test('loads from a large file, and with damaged EXIF data', async () => {
    const { loadImage } = await lean();
    const file = await ramps().withMetadata({ orientation: 6 }).jpeg().toBuffer();
    file.fill(0xee, file.indexOf('Exif') + 10, file.indexOf('Exif') + 14);
    const path = temporaryFolder()('motion-photo.jpg');
    writeFileSync(path, Buffer.concat([file, Buffer.alloc(8 * 2 ** 20)]));
    expect(await loadImage(path)).toMatchObject({ width: 24, height: 16 });
  });
});

describe('without sharp, an SVG', () => {
  test('comes out as with it', async () => {
    const files = [
      '<svg viewBox="0 0 4 2"><rect x="1" width="2" height="1" fill="#f80" opacity="0.5"/></svg>',
      '<svg width="1in" height="0.5in"><circle cx="0.5in" cy="24" r="15pt" fill="teal"/></svg>',
      '<svg width="40" height="20" viewBox="0 0 1 1"><rect width="1" height="1" fill="red"/></svg>',
      '<svg><rect width="8" height="4" fill="blue"/></svg>',
    ].map(bytesOf);
    const loadAll = ({ loadImage }) =>
      Promise.all(
        files.map((file) => loadImage(file, { ...AS_STORED, width: 32, background: 40 })),
      );
    const wanted = await loadAll(await without());
    for (const [index, found] of (await loadAll(await lean())).entries()) {
      expect(mean(differences(found, wanted[index])), `file ${index}`).toBeLessThan(0.5);
    }
  });

  test('draws an embedded picture, but reads no file', async () => {
    const { loadImage } = await lean();
    const [white, path] = [await pngOf(1, 1, () => 255), temporaryFolder()('white.png')];
    writeFileSync(path, white);
    const lightWith = async (href) =>
      (
        await loadImage(
          bytesOf(`<svg viewBox="0 0 1 1"><image href="${href}" width="1" height="1"/></svg>`),
        )
      ).pixels[0];
    expect(await lightWith(`data:image/png;base64,${white.toString('base64')}`)).toBe(255);
    expect([await lightWith(path), await lightWith(pathToFileURL(path))]).toEqual([0, 0]);
  });

  test('that is damaged is refused, and the next one loads', async () => {
    const { loadImage } = await lean();
    await expect(loadImage(bytesOf('<svg viewBox="0 0 1 1"><g></svg>'))).rejects.toEqual(
      failure('INVALID_IMAGE', /damaged/),
    );
    expect((await loadImage(bytesOf('<svg viewBox="0 0 2 1"/>'))).width).toBe(2);
  });

  const label = bytesOf(
    '<svg viewBox="0 0 40 20"><text y="18" font-size="20" font-family="Nothing Known" fill="#fff">Hi</text></svg>',
  );

  test.skipIf(!existsSync('/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf'))(
    'has its text drawn',
    async () => {
      const { loadImage } = await lean();
      expect(mean((await loadImage(label)).pixels)).toBeGreaterThan(15);
    },
  );
});

test('without sharp, PNG and APNG load', async () => {
  const { loadAnimation, loadImage } = await without('sharp');
  const icon = await pngOf(3, 1, (x) => [0, 0, 0, x === 1 ? 255 : 0]);
  expect([...(await loadImage(icon, { prepare: 'auto' })).pixels]).toEqual([0, 255, 0]);
  const frames = await collect(await loadAnimation(apngOf([{ gray: 0 }, { gray: 255 }])));
  expect(frames.map(({ surface }) => surface.pixels[0])).toEqual([0, 255]);
  expect((await loadImage(Buffer.concat([icon, Buffer.from('trailing')]))).width).toBe(3);
});

test.each([
  [
    'too few rows',
    () => grayPng(8, 8, Buffer.alloc(9 * 7)),
    'INVALID_IMAGE',
    /ends before its pixels/,
  ],
  ['endless rows', () => grayPng(8, 8, Buffer.alloc(100_000)), 'INVALID_IMAGE', /damaged/],
  [
    'a missing end',
    () => grayPng(8, 8, Buffer.alloc(72)).subarray(0, 45),
    'INVALID_IMAGE',
    /damaged/,
  ],
  ['20 megapixels', () => grayPng(5000, 4000, Buffer.alloc(1)), 'TOO_LARGE', /without sharp/],
])('without sharp, a PNG with %s is refused', async (_, make, code, message) => {
  const { loadImage } = await without('sharp');
  await expect(loadImage(make(), { width: 8 })).rejects.toEqual(failure(code, message));
});

describeWithReference('without sharp', () => {
  test('every sample PNG has the pixels that sharp finds', async () => {
    const names = readdirSync(referencePath('samples/png')).filter((name) => name.endsWith('.png'));
    const loadAll = ({ loadImage }) =>
      Promise.all(
        names.map((name) => loadImage(sample(`png/${name}`), { gamma: 1, background: 90 })),
      );
    const wanted = await loadAll(await without());
    const found = await loadAll(await without('sharp'));
    // One rounds 16 bits to 8, and the other cuts them.
    for (const [index, name] of names.entries()) {
      expect(worstDifference(found[index], wanted[index]), name).toBeLessThanOrEqual(
        name.includes('16') ? 2 : 0,
      );
    }
  });
});

test('without canvas, only ICO, rare BMPs and drawing fail', async () => {
  const { loadImage, openCanvas } = await without('@napi-rs/canvas');
  const icon = icoOf([1, await pngOf(1, 1, () => 255)]);
  const twoBits = bmpOf(1, 1, 0).fill(2, 28, 29);
  await expect(loadImage(icon)).rejects.toEqual(missing('@napi-rs/canvas'));
  await expect(loadImage(twoBits)).rejects.toEqual(missing('@napi-rs/canvas'));
  await expect(openCanvas(2, 2)).rejects.toEqual(missing('@napi-rs/canvas'));
  expect((await loadImage(bmpOf(2, 2, 90), { gamma: 1 })).pixels[0]).toBe(90);
});

test.each([
  ['ignored masks', 0, [0, 0, 0, 0], [30, 20, 10, 30, 20, 10]],
  ['an alpha mask', 3, [0xff0000, 0xff00, 0xff, 0xff000000], [30, 20, 10, 99, 99, 99]],
])('without canvas, a 32-bit BMP with %s is read', async (_, compression, masks, wanted) => {
  const { loadImage } = await without('@napi-rs/canvas');
  const header = Buffer.concat([bmpOf(2, 1, 0).subarray(0, 54), Buffer.alloc(68)]);
  [header[10], header[14], header[28], header[30]] = [122, 108, 32, compression];
  for (const [index, mask] of masks.entries()) header.writeUInt32LE(mask, 54 + 4 * index);
  const file = Buffer.concat([header, Uint8Array.of(10, 20, 30, 255, 10, 20, 30, 0)]);
  const { pixels } = await loadImage(file, { ...AS_STORED, background: 99 });
  expect([0, 2, 4, 1, 3, 5].map((index) => pixels[index])).toEqual(wanted);
});

test('with neither, Netpbm, XBM and the exports work', async () => {
  const { loadImage, toGif, toPng, toXbm } = await lean();
  const surface = await loadImage(bytesOf('P1 1 1 0'), { width: 3 });
  expect((await loadImage(bytesOf(toXbm(surface)))).pixels).toEqual(surface.pixels);
  expect(Buffer.from(await toPng(surface)).toString('latin1', 1, 4)).toBe('PNG');
  expect(Buffer.from(await toGif([surface])).toString('latin1', 0, 6)).toBe('GIF89a');
});
