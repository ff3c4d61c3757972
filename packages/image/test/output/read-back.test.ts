import { decode, encode, Surface } from '@oledkit/core';
import { PIXEL_FORMATS } from '@oledkit/core/internal';
import {
  loadAnimation,
  loadImage,
  toCHeader,
  toGif,
  toMicroPython,
  toPng,
  toXbm,
} from '@oledkit/image';
import fc from 'fast-check';
import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import {
  collect,
  differences,
  failure,
  mean,
  processWarnings,
  surfaceOf,
  TEXT_ENCODINGS,
} from '../support/pictures.js';

const WRITERS = [toCHeader, toMicroPython];
const PAGE = { format: 'page' };
const stripes = surfaceOf(9, 9, (x, y) => ((x + 2 * y) % 3 === 0 ? 255 : 0));

function noise(width, height, seed) {
  const surface = new Surface(width, height, { color: true });
  surface.pixels.set(surface.pixels.map((_, at) => ((at + seed) ** 2 * 31 + at * 17) % 256));
  return surface;
}

test.each(PIXEL_FORMATS)('%s frames read back from both languages, at any size', async (format) => {
  const side = fc.integer({ min: 1, max: 21 });
  const options = fc.record({
    order: fc.constantFrom(undefined, 'high-first', 'low-first'),
    name: fc.constantFrom('a', 'b', 'a_width', 'x_data', 'my_frames', 'a_delays'),
  });
  const check = async (width, height, count, { order, name }, write) => {
    const packing = { format, order };
    const frames = Array.from({ length: count || 1 }, (_, seed) => ({
      surface: decode(encode(noise(width, height, seed), packing), { ...packing, width, height }),
      delay: count && 40 * seed,
    }));
    const text = write(count ? frames : frames[0].surface, { ...packing, name });
    const back = await loadAnimation(Buffer.from(text), {
      color: format === 'rgb565',
      onWarning() {},
    });
    const plain = ({ surface, delay }) => [surface.width, surface.pixels.join(), delay];
    expect((await collect(back)).map(plain)).toEqual(frames.map(plain));
  };
  await fc.assert(
    fc.asyncProperty(side, side, fc.nat(3), options, fc.constantFrom(...WRITERS), check),
    { numRuns: 25 },
  );
});

test.each([
  ...TEXT_ENCODINGS,
  ['no-break spaces', (text) => Buffer.from(text.replaceAll(' ', '\u00a0'))],
  [
    'a licence on top and its comment wrapped',
    (text) =>
      Buffer.from(
        `\n${text.replace('is dark; ', 'is\n# * dark;\n# ').replace(/^/, text[0] === '#' ? '# Mine\n' : '// Mine\n')}`,
      ),
  ],
])('an export saved with %s reads back', async (_, save) => {
  for (const write of WRITERS) {
    expect((await loadImage(save(write(stripes, PAGE)))).pixels).toEqual(stripes.pixels);
  }
});

test.each([
  ['lost its comment', (text) => text.replace(/.*\n/, ''), /lost the comment/],
  ['lost a byte', (text) => text.replace(/0x\w\w,/, ''), /17 bytes where 9x9 needs 18/],
  ['lost its end', (text) => text.slice(0, -30), /ends before its pixels/],
])('a header that has %s is refused', async (_, spoil, message) => {
  await expect(loadImage(Buffer.from(spoil(toCHeader(stripes, PAGE))))).rejects.toEqual(
    failure('INVALID_IMAGE', message),
  );
});

test('an export that loses its picture warns, and one that is dithered does not', () => {
  const warnings = processWarnings();
  const dim = surfaceOf(16, 16, (x) => (x === 0 ? 130 : 100));
  toCHeader(dim, { ...PAGE, dither: 'bayer' });
  toXbm(new Surface(8, 8));
  expect(warnings).toEqual([]);
  toCHeader(
    surfaceOf(16, 16, (x, y) => (x + y === 0 ? 255 : 100)),
    PAGE,
  );
  expect(warnings).toEqual([expect.stringMatching(/nearly blank.*prepare/)]);
});

test('unknown options of the exports are warned of', async () => {
  const warnings = processWarnings();
  toCHeader(stripes, { ...PAGE, nmae: 'a' });
  toMicroPython(stripes, { ...PAGE, dithr: 'none' });
  toXbm(stripes, { format: 'row' });
  await toPng(stripes, { scael: 2 });
  await toGif([stripes], { loop: 1 });
  expect(warnings.map((message) => message.split(',')[0])).toEqual([
    'toCHeader has no option "nmae"',
    'toMicroPython has no option "dithr"',
    'toXbm has no option "format"',
    'toPng has no option "scael"',
    'toGif has no option "loop"',
  ]);
});

describe('colour previews', () => {
  const flag = (color) => {
    const surface = new Surface(3, 1, { color: true });
    surface.setPixel(0, 0, '#ff8000');
    surface.setPixel(2, 0, color);
    return surface;
  };
  const rgbOf = async (file) => [
    ...(await sharp(file, { pages: -1 }).removeAlpha().raw().toBuffer()),
  ];

  test('a PNG holds sRGB, and a look adds gaps without a tint', async () => {
    expect(await rgbOf(await toPng(flag('blue')))).toEqual([255, 128, 0, 0, 0, 0, 0, 0, 255]);
    const look = { color: '#00ff00', pixelSize: 0.5, pixelPitch: 1 };
    const rgb = await rgbOf(await toPng(flag('blue'), { look }));
    expect(rgb.slice(0, 2)).toEqual([255, 128]);
    expect(rgb[3 * 4]).toBeLessThan(100);
  });

  test('every step of RGB565 comes back from a PNG, at any scale', async () => {
    const bytes = Buffer.alloc(128);
    for (let step = 0; step < 64; step++) {
      bytes.writeUInt16BE(((step >> 1) << 11) | (step << 5) | (31 - (step >> 1)), 2 * step);
    }
    const steps = decode(bytes, { format: 'rgb565', width: 8, height: 8 });
    for (const scale of [1, 3]) {
      const loaded = await loadImage(await toPng(steps, { scale }), { color: true, width: 8 });
      expect(loaded.pixels).toEqual(steps.pixels);
    }
  });

  test('a GIF holds few colours exactly, also when one plane changes or gray follows', async () => {
    const frames = [flag('blue'), flag('magenta'), surfaceOf(3, 1, () => 255)];
    expect(await rgbOf(await toGif(frames))).toEqual([
      ...[255, 128, 0, 0, 0, 0, 0, 0, 255],
      ...[255, 128, 0, 0, 0, 0, 255, 0, 255],
      ...Array(9).fill(255),
    ]);
  });

  test('a GIF of thousands of colours comes close', async () => {
    const ramps = new Surface(64, 64, { color: true });
    ramps.pixels.set(ramps.pixels.map((_, at) => 4 * (at < 4096 ? at & 63 : (at >> 6) & 63)));
    expect(
      mean(differences(await loadImage(await toGif([ramps]), { color: true }), ramps)),
    ).toBeLessThan(5);
  });
});
