import { writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { loadAnimation, loadImage } from '@oledkit/image';
import sharp from 'sharp';
import { describe, expect, test, vi } from 'vitest';
import { picture } from '../../../../test/support/picture.js';
import { bmpOf, icoOf } from '../support/bitmaps.js';
import { temporaryFolder } from '../support/folder.js';
import { bytesOf, failure, painted, pngOf, worstDifference } from '../support/pictures.js';

const FORMATS = ['png', 'jpeg', 'webp', 'avif', 'tiff', 'gif'];
const halves = () => painted(32, 16, (x) => (x < 16 ? 255 : 0));

describe('the format is told by content', () => {
  test.each(FORMATS)('%s, under a wrong name', async (format) => {
    const path = temporaryFolder()('Picture.BMP');
    writeFileSync(path, await halves().toFormat(format).toBuffer());
    for (const source of [path, pathToFileURL(path)]) {
      const { pixels } = await loadImage(source, { width: 2 });
      expect(pixels[0]).toBeGreaterThan(245);
      expect(pixels[1]).toBeLessThan(5);
    }
  });

  test('bytes may be a view into a larger buffer', async () => {
    const padded = new Uint8Array([1, 2, 3, ...(await halves().png().toBuffer()), 4]);
    expect(picture(await loadImage(padded.subarray(3, -1), { width: 2 }))).toEqual(['#.']);
  });

  test('a BMP of many bands', async () => {
    const { pixels } = await loadImage(bmpOf(301, 700, 188), { width: 30 });
    expect(new Set(pixels)).toEqual(new Set([128]));
  });

  test('an icon gives its largest image', async () => {
    const icon = icoOf([2, await pngOf(2, 2, () => 0)], [4, await pngOf(4, 4, (x) => x && 255)]);
    expect(picture(await loadImage(icon))).toEqual(Array(4).fill('.###'));
  });

  test("an icon's bitmap takes transparency from its mask", async () => {
    const colors = bmpOf(2, 2, 255, [2, 4]).subarray(14);
    const mask = Buffer.from([0x80, 0, 0, 0, 0, 0, 0, 0]);
    const icon = icoOf([2, Buffer.concat([colors, mask])]);
    expect(picture(await loadImage(icon, { background: 17 }))).toEqual(['##', '1#']);
  });
});

describe('colour', () => {
  const colors = () => painted(16, 16, (x, y) => [x * 17, y * 17, 60]);

  test.each([
    ['8 bits', (image) => image],
    ['16 bits', (image) => image.toColourspace('rgb16')],
  ])('an ICC profile is applied at %s', async (_, prepare) => {
    const plain = await loadImage(await colors().png().toBuffer());
    const tagged = await prepare(colors()).withIccProfile('p3').png().toBuffer();
    expect(worstDifference(await loadImage(tagged), plain)).toBeLessThanOrEqual(4);
  });

  test('a number for gamma overrules the profile', async () => {
    const tagged = await colors().withIccProfile('p3').png().toBuffer();
    const stripped = await sharp(tagged, { ignoreIcc: true }).png().toBuffer();
    const [one, other] = [tagged, stripped].map((file) => loadImage(file, { gamma: 1 }));
    expect(worstDifference(await one, await other)).toBe(0);
  });
});

test('a Lab TIFF loads', async () => {
  const entries = [
    [256, 1],
    [257, 1],
    [258, 8],
    [259, 1],
    [262, 8],
    [273, 8],
    [277, 3],
    [278, 1],
    [279, 3],
    [284, 1],
  ];
  const fields = entries.flatMap(([tag, value]) => [tag, 3, 1, 0, value, 0]);
  // The header, one pixel of full lightness, and a directory of 16-bit values.
  const words = Uint16Array.of(0x4949, 42, 12, 0, 255, 0, entries.length, ...fields, 0, 0);
  expect((await loadImage(new Uint8Array(words.buffer))).pixels[0]).toBeGreaterThan(250);
});

test('an AVIF sequence gives its first frame, and says so', async () => {
  const file = await painted(16, 16, () => 255)
    .avif({ effort: 0 })
    .toBuffer();
  file.write('avis', 8);
  const onWarning = vi.fn();
  expect(await loadAnimation(file, { onWarning })).toMatchObject({ width: 16, frameCount: 1 });
  expect(onWarning).toHaveBeenCalledWith(expect.objectContaining({ code: 'FIRST_FRAME_ONLY' }));
});

describe('what cannot be read', () => {
  test.each([
    ['', /it is empty/],
    ['hello', /no known picture format. Use a PNG/],
    ['%PDF-1.7\n', /no known picture format/],
    ['<!DOCTYPE html><html><svg/></html>', /HTML or XML, but not SVG/],
  ])('%j', async (text, message) => {
    await expect(loadImage(bytesOf(text))).rejects.toEqual(failure('INVALID_IMAGE', message));
  });

  test.each(FORMATS)('a %s that is cut short', async (format) => {
    const noise = painted(64, 64, (x, y) => (x * x * 31 + y * y * 17 + x * y) & 255);
    const file = await noise.toFormat(format).toBuffer();
    await expect(loadImage(file.subarray(0, file.length * 0.7))).rejects.toEqual(
      failure('INVALID_IMAGE', /damaged/),
    );
  });

  test('a BMP that is cut short', async () => {
    await expect(loadImage(bmpOf(8, 8, 255).subarray(0, 200))).rejects.toEqual(
      failure('INVALID_IMAGE', /ends before its pixels/),
    );
  });

  test('a valid file that the decoder lacks a feature for is not called damaged', async () => {
    const wrapsJpeg = bmpOf(1, 1, 0);
    wrapsJpeg.set([0, 0, 4], 28);
    const lossless = await halves().jpeg().toBuffer();
    lossless[lossless.indexOf('\xff\xc0', 0, 'latin1') + 1] = 0xc5;
    const sequenceAlone = bytesOf('\0\0\0\x10ftypavis\0\0\0\0');
    for (const file of [wrapsJpeg, lossless, sequenceAlone, bytesOf('BMW, a make of car')]) {
      await expect(loadImage(file)).rejects.toEqual(failure('INVALID_IMAGE', /^(?!.*damaged)/));
    }
  });

  test('a lack of memory is named', async () => {
    const file = bytesOf(`P1 77 1 ${'0'.repeat(77)}`);
    // Only the row that scaling holds, which is as long as the picture is wide.
    const construct = (Real, given) => {
      if (given[0] === 77) throw new RangeError('Array buffer allocation failed');
      return new Real(...given);
    };
    vi.stubGlobal('Float64Array', new Proxy(Float64Array, { construct }));
    const error = await loadImage(file).catch((thrown) => thrown);
    vi.unstubAllGlobals();
    expect(error).toEqual(failure('TOO_LARGE', /not enough memory/));
  });

  test('a missing file is named', async () => {
    await expect(loadImage('absent.png')).rejects.toEqual(
      failure('FILE_UNREADABLE', /"absent.png": there is no such file/),
    );
  });
});

describe('past 250 megapixels, the header alone gets a picture refused', () => {
  const claiming = async (format, change) => {
    const file = await halves().toFormat(format).toBuffer();
    change(file);
    return file;
  };

  test.each([
    ['BMP', () => bmpOf(1, 1, 0, [20000, 20000])],
    ['ICO', () => icoOf([1, bmpOf(1, 1, 0, [20000, 20000]).subarray(14)])],
    ['PGM', () => bytesOf('P5 20000 20000 255 ')],
    ['XBM', () => bytesOf('#define a_width 20000\n#define a_height 20000\n')],
    ['GIF', () => claiming('gif', (file) => file.writeUInt32LE(0x4e204e20, 6))],
    [
      'JPEG',
      () =>
        claiming('jpeg', (file) =>
          file.writeUInt32BE(0x4e204e20, file.indexOf('\xff\xc0', 0, 'latin1') + 5),
        ),
    ],
  ])('%s', async (_, make) => {
    await expect(loadImage(await make(), { width: 8, height: 8 })).rejects.toEqual(
      failure('TOO_LARGE', /20000x20000 .* 250 megapixels/),
    );
  });
});
