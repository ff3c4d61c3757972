import { Surface, toImageData } from '@oledkit/core';
import { loadImage, toPng } from '@oledkit/image';
import jsQR from 'jsqr';
import sharp from 'sharp';
import { encode } from 'uqr';
import { expect, test } from 'vitest';
import { picture } from '../../../../test/support/picture.js';
import { bytesOf } from '../support/pictures.js';

const TEXT = 'https://example.org/';
const QR = encode(TEXT, { border: 0 }).data.map((row) =>
  row.map((isInk) => (isInk ? '#' : '.')).join(''),
);
const PANEL = { prepare: 'auto', width: 128, height: 64 };
const square = (x, y, height) => `M${x} ${y}h1v${height}h-1z`;
const dot = (x, y) => `M${x + 0.05} ${y + 0.5}a.45 .45 0 0 0 .9 0a.45 .45 0 0 0 -.9 0z`;

function svgOf(
  rows,
  { margin = 4, ink = '#000', paper = '#fff', shape = square, tall = 1, extra = '' } = {},
) {
  const path = rows.flatMap((row, y) =>
    [...row].map((cell, x) => (cell === '#' ? shape(x, y, tall) : '')),
  );
  const box = [-margin, -margin, rows[0].length + 2 * margin, rows.length * tall + 2 * margin];
  return bytesOf(
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="${box}"><rect x="-20" y="-20" width="200" height="200" fill="${paper}"/>` +
      `<path d="${path.join('')}" fill="${ink}"/>${extra}</svg>`,
  );
}
const resized = (svg, width) => sharp(svg, { density: 600 }).resize(width);

/** What a camera reads on the glass. It does not try the negative. */
function scan(glass) {
  const photo = new Surface(3 * glass.width, 3 * glass.height);
  photo.draw(glass, 0, 0, { scale: 3 });
  return jsQR(toImageData(photo).data, photo.width, photo.height, {
    inversionAttempts: 'dontInvert',
  })?.data;
}

/** The modules in the middle of a surface, if each is exactly `scale` pixels wide and high. */
function expectModules(surface, rows, scale) {
  const wanted = rows.flatMap((row) =>
    Array(scale).fill([...row].map((cell) => (cell === '#' ? '.' : '#').repeat(scale)).join('')),
  );
  const top = (surface.height - wanted.length) >> 1;
  const left = (surface.width - wanted[0].length) >> 1;
  const found = picture(surface).slice(top, top + wanted.length);
  expect(found.map((row) => row.slice(left - 1, left + wanted[0].length + 1))).toEqual(
    wanted.map((row) => `#${row}#`),
  );
}

test.each([
  ['an SVG', () => svgOf(QR)],
  ['an SVG with no ground', () => svgOf(QR, { paper: 'none' })],
  ['an SVG with no margin', () => svgOf(QR, { margin: 0 })],
  ['blue on cream', () => svgOf(QR, { ink: '#16c', paper: '#ffd' })],
  ['dots', () => svgOf(QR, { shape: dot })],
  ['a PNG of 200', () => resized(svgOf(QR), 200).png().toBuffer()],
  [
    'a PNG of 300',
    () =>
      resized(svgOf(QR, { margin: 1 }), 300)
        .threshold()
        .png()
        .toBuffer(),
  ],
  ['a PNG of 512', () => resized(svgOf(QR), 512).png().toBuffer()],
  ['a poor JPEG', () => resized(svgOf(QR), 150).jpeg({ quality: 50 }).toBuffer()],
])('a QR code as %s gets two pixels a module, and is read', async (_, make) => {
  const glass = await loadImage(await make(), PANEL);
  expectModules(glass, QR, 2);
  expect([scan(glass), glass.pixels[0]]).toEqual([TEXT, 0]);
});

test.each([
  ['a caption', '<rect x="3" y="28" width="19" height="2"/>'],
  ['a frame', '<rect x="-4" y="-4" width="33" height="33" fill="none" stroke="#000"/>'],
  [
    'a dark surround',
    '<rect x="-6" y="-6" width="37" height="37" fill="none" stroke="#000" stroke-width="4"/>',
  ],
])('a QR code with %s is read on gray and colour glass', async (_, extra) => {
  for (const glass of [{ levels: 16 }, { color: true }]) {
    const surface = await loadImage(svgOf(QR, { margin: 6, extra }), {
      ...PANEL,
      height: 96,
      ...glass,
    });
    expect([scan(surface), new Set(surface.pixels)]).toEqual([TEXT, new Set([0, 255])]);
  }
});

test('a light code on a dark or clear ground stays so', async () => {
  const positive = await loadImage(svgOf(QR), { prepare: 'auto', width: 66 });
  for (const paper of ['#000', 'none']) {
    const negative = await loadImage(svgOf(QR, { ink: '#fff', paper }), {
      prepare: 'auto',
      width: 66,
    });
    expect(negative.pixels.map((light) => 255 - light).join()).toBe(positive.pixels.join());
  }
});

test('a code that only just fits loses its margin, and one that does not fit is still whole', async () => {
  const loadAt = (width) => loadImage(svgOf(QR), { prepare: 'auto', width, invert: true });
  expect(picture(await loadAt(25))).toEqual(QR);
  expect(picture(await loadAt(20))[0]).toMatch(/^#{5,6}\..*\.#{5,6}$/);
});

test.each([
  [128, 54, 2],
  [128, 53, 1],
  [54, 128, 2],
  [53, 128, 1],
])(
  'on %ix%i a module has %i pixels, so that a module of margin fits',
  async (width, height, scale) => {
    const surface = await loadImage(svgOf(QR, { margin: 0 }), { prepare: 'auto', width, height });
    const finderEdge = new RegExp(`#\\.{${7 * scale}}#`);
    const firstRow = picture(surface).find((row) => /#\.+#/.test(row));
    expect(firstRow.match(/#\.+#/)[0]).toMatch(finderEdge);
  },
);

test('a caption is kept, unless the code would not fit beside it', async () => {
  const file = svgOf(QR, { margin: 10, extra: '<rect x="3" y="29" width="19" height="4"/>' });
  const loadAt = (width) => loadImage(file, { prepare: 'auto', width, invert: true });
  expect(picture(await loadAt(45))[37]).toBe(`${'.'.repeat(13)}${'#'.repeat(19)}${'.'.repeat(13)}`);
  expect(picture(await loadAt(25))).toEqual(QR);
});

test('a saved screen with a code on it comes back as it was', async () => {
  const screen = new Surface(128, 64);
  screen.draw(await loadImage(svgOf(QR), { prepare: 'auto', width: 58 }), 1, 2);
  expect(picture(await loadImage(await toPng(screen), PANEL))).toEqual(picture(screen));
});

const noise = (x, y) => (x * x * 5 + y * 11 + x * y * 3) % 7 < 3;
const gridOf = (side, isInk) =>
  Array.from({ length: side }, (_, y) =>
    Array.from({ length: side }, (_, x) => (isInk(x, y) ? '#' : '.')).join(''),
  );

test.each([
  [
    'Data Matrix',
    4,
    gridOf(
      14,
      (x, y) =>
        x === 0 || y === 13 || (y === 0 ? x % 2 === 0 : x === 13 ? y % 2 === 1 : noise(x, y)),
    ),
  ],
  [
    'Aztec',
    3,
    gridOf(15, (x, y) => {
      const ring = Math.max(Math.abs(x - 7), Math.abs(y - 7));
      return ring < 5 ? ring % 2 === 0 : noise(x, y);
    }),
  ],
])('the modules of %s stay even', async (_, scale, rows) => {
  expectModules(
    await loadImage(svgOf(rows, { margin: scale === 4 ? 1.5 : 4 }), PANEL),
    rows,
    scale,
  );
});

// The EAN-8 of 96385074.
const BARS = '#.#...#.##.#.####.####.#.##.###.#.#.#..###.###..#.#...#..#.###..#.#';

test.each([128, 200])('the bars of a bar code stay even at %i pixels', async (width) => {
  const digits = '<circle cx="20" cy="33" r="2"/><circle cx="-3" cy="30" r="2"/>';
  const file = await resized(svgOf([BARS], { margin: 7, tall: 30, extra: digits }), 333)
    .png()
    .toBuffer();
  const scale = width === 128 ? 1 : 2;
  const wanted = [...`.${BARS}.`].map((cell) => (cell === '#' ? '.' : '#').repeat(scale)).join('');
  expect(picture(await loadImage(file, { ...PANEL, width, height: 100 }))[45]).toContain(wanted);
});

test.each([
  ['even stripes', svgOf(['#.'.repeat(20)], { tall: 30 })],
  ['a few uneven stripes', svgOf([BARS.slice(0, 31)], { tall: 30 })],
  ['a blocky pattern', svgOf(gridOf(21, noise))],
])('a picture of %s is no code, and is lit as an icon', async (_, file) => {
  const icon = await loadImage(file, { prepare: 'auto', width: 96, levels: 16 });
  expect(icon.getPixel(2, 2)).toBe(0);
});
