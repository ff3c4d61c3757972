import { Surface } from '@oledkit/core';
import { loadAnimation, loadImage, toGif } from '@oledkit/image';
import sharp from 'sharp';
import { expect, test, vi } from 'vitest';
import { picture } from '../../../../test/support/picture.js';
import { collect, pngOf } from '../support/pictures.js';

const svg = (body, attributes = '') =>
  Buffer.from(
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24" ${attributes}>${body}</svg>`,
  );
const clock = (stroke = 'black', ground = 'none') =>
  svg(
    `<rect width="24" height="24" fill="${ground}" stroke="none"/><circle cx="12" cy="12" r="9"/><path d="M12 6v6h5"/>`,
    `fill="none" stroke="${stroke}" stroke-width="2"`,
  );
const prepared = (source, width, options) =>
  loadImage(source, { width, prepare: 'auto', ...options });

/** How many separate regions have this light. Lit pixels also join at their corners. */
function regions({ width, height, pixels }, light) {
  const left = new Set([...pixels.keys()].filter((index) => pixels[index] === light));
  const visit = (x, y) => {
    if (x < 0 || x >= width || y < 0 || y >= height || !left.delete(y * width + x)) return;
    for (const across of [-1, 0, 1]) {
      for (const down of [-1, 0, 1]) if (light || !across || !down) visit(x + across, y + down);
    }
  };
  let count = 0;
  for (const index of left) {
    count++;
    visit(index % width, Math.floor(index / width));
  }
  return count;
}

test('a black line icon is lit, round and one pixel thick', async () => {
  expect(picture(await prepared(clock(), 16))).toEqual([
    '................',
    '....#######.....',
    '...##.....##....',
    '..##...#...##...',
    '.##....#....##..',
    '.#.....#.....#..',
    '.#.....#.....#..',
    '.#.....####..#..',
    '.#...........#..',
    '.#...........#..',
    '.##.........##..',
    '..##.......##...',
    '...##.....##....',
    '....#######.....',
    '................',
    '................',
  ]);
});

test.each([
  ['navy', 'none'],
  ['#0008', 'none'],
  ['black', 'white'],
  ['yellow', 'white'],
  ['#c00', '#080'],
])('%s ink on %s gives a lit ring and lit hands', async (stroke, ground) => {
  const jpeg = ground === 'white' && stroke === 'black';
  const source = jpeg
    ? await sharp(clock(stroke, ground), { density: 400 }).jpeg().toBuffer()
    : clock(stroke, ground);
  const icon = await prepared(source, 20);
  expect([icon.pixels[0], regions(icon, 255), regions(icon, 0)]).toEqual([0, 2, 2]);
});

test.each([12, 17, 32])('hairlines stay whole at %i pixels', async (size) => {
  const lines = svg(
    '<circle cx="12" cy="12" r="9.3"/><path d="M9 10 15 13.5"/>',
    'fill="none" stroke="black" stroke-width="0.25"',
  );
  const icon = await prepared(lines, size);
  expect([regions(icon, 255), regions(icon, 0)]).toEqual([2, 2]);
});

test('a sign on a badge stays dark, and inks side by side are parted by a seam', async () => {
  const middleRow = async (body) => picture(await prepared(svg(body), 12))[5];
  const badge =
    '<rect x="2" y="2" width="20" height="20" fill="navy"/><rect x="10" y="6" width="4" height="12" fill="white"/>';
  expect(await middleRow(badge)).toBe('.####..####.');
  const pair =
    '<rect x="2" y="2" width="11" height="20"/><rect x="13" y="2" width="9" height="20" fill="gold"/>';
  expect(await middleRow(pair)).toBe('.#####.####.');
});

test('with 16 levels its edges are smooth, and on those levels', async () => {
  const lights = new Set((await prepared(clock(), 16, { levels: 16 })).pixels);
  expect(lights.size).toBeGreaterThan(4);
  expect([...lights].filter((light) => light % 17 !== 0)).toEqual([]);
});

test('in colour, ink keeps its hue and black turns white', async () => {
  const pair = svg(
    '<rect width="8" height="24"/><rect x="16" width="8" height="24" fill="maroon"/>',
  );
  const { pixels } = await prepared(pair, 3, { prepare: 'icon', color: true });
  const at = (x) => [0, 9, 18].map((plane) => pixels[plane + 3 + x]);
  expect([at(0), at(1), at(2)]).toEqual([
    [255, 255, 255],
    [0, 0, 0],
    [173, 0, 0],
  ]);
});

test('an animated icon keeps its colours, even if its first frame has none', async () => {
  const frames = ['white', 'red'].map((fill) => {
    const frame = new Surface(12, 12, { color: true });
    frame.rect(3, 3, 6, 6, { fill });
    return frame;
  });
  const animation = await loadAnimation(await toGif(frames), { prepare: 'icon', color: true });
  const greens = (await collect(animation)).map(({ surface }) => surface.pixels[144 + 6 * 12 + 6]);
  expect(greens).toEqual([255, 0]);
});

test.each([
  [243, 0],
  [242, 255],
])(
  'beside black ink on white, an area of gray %i leaves the ground at %i',
  async (gray, ground) => {
    // Nearly white paper is ground, and the ink is lit. A darker area is a second ink, so the tones stay.
    const isIn = (x, y, middle) => Math.hypot(x - middle, y - 48) < 18;
    const file = await pngOf(96, 96, (x, y) => (isIn(x, y, 26) ? 0 : isIn(x, y, 70) ? gray : 255));
    expect((await prepared(file, 24, { levels: 16 })).getPixel(0, 0)).toBe(ground);
  },
);

test('invert gives the negative, and so does a lit background', async () => {
  const negative = (await prepared(clock(), 12)).pixels.map((light) => 255 - light);
  expect((await prepared(clock(), 12, { invert: true })).pixels).toEqual(negative);
  expect((await prepared(clock(), 12, { background: 255 })).pixels).toEqual(negative);
});

test('prepared as a photo it is blank, and warns', async () => {
  const onWarning = vi.fn();
  await prepared(clock(), 12, { prepare: 'photo', onWarning });
  expect(onWarning).toHaveBeenCalledWith(expect.objectContaining({ code: 'DARK_INK' }));
});

test.each([
  ['red', 255],
  ['#333', 255],
  ['#181818', 0],
])('a picture that is %s all over has the light %i', async (fill, light) => {
  const plain = svg(`<rect width="24" height="24" fill="${fill}"/>`);
  const { pixels } = await prepared(plain, 4, { prepare: 'icon' });
  expect(new Set(pixels)).toEqual(new Set([light]));
});
