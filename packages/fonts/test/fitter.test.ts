import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { loadFont } from '@oledkit/fonts';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readTables } from '../src/files/sfnt.js';
import { unpack } from '../src/files/unpack.js';
import { GridFitter } from '../src/outline/fitting/grid-fitter.js';
import { Rounding } from '../src/outline/fitting/rounding.js';
import { GlyphMaker } from '../src/outline/glyph-maker.js';
import { LetterGaps } from '../src/outline/letter-gaps.js';
import { extentOf, piecesOf, scaled } from '../src/outline/outline.js';
import { rasterise } from '../src/outline/rasterise.js';
import { openTypeface } from '../src/outline/typeface.js';
import { rectangle, squares, trueType } from './support/font-files.js';
import { DEJAVU, DEJAVU_MONO, inter, shown, widthOf } from './support/text.js';

const { resolve } = createRequire(import.meta.url);
const dseg = (style) => resolve(`dseg/fonts/DSEG7-Classic/DSEG7Classic-${style}.ttf`);
const SILKSCREEN = resolve('@fontsource/silkscreen/files/silkscreen-latin-400-normal.woff');
const INTER_THIN = inter('woff').replace('400', '100');
const FILES = [
  dseg('Regular'),
  dseg('BoldItalic'),
  SILKSCREEN,
  inter('woff'),
  INTER_THIN,
  inter('woff').replace('400-normal', '900-italic'),
  DEJAVU.replace('Sans.', 'Serif.'),
];
const maskOf = (font, letter) => font.shape(letter, {})[0].glyph.mask(false);
const isLit = ({ left, top, width, pixels }, x, y) =>
  x >= left && x < left + width && pixels[(y - top) * width + x - left] > 0;
const inkOf = (...call) => shown(...call).filter((row) => row.includes('#'));

/** The number of pieces of ink, of which those that meet at a corner are one. */
function countPieces(rows) {
  const cells = rows.map((row) => [...row]);
  const erase = (x, y) => {
    if (cells[y]?.[x] !== '#') return 0;
    cells[y][x] = '.';
    for (const down of [-1, 0, 1]) for (const right of [-1, 0, 1]) erase(x + right, y + down);
    return 1;
  };
  return cells.flatMap((row, y) => row.map((_, x) => erase(x, y))).filter(Boolean).length;
}

describe('over real fonts', async () => {
  const fonts = await Promise.all(
    FILES.map(async (path) => {
      const tables = readTables(await unpack(readFileSync(path), path), 0, path);
      const { harfBuzz, face } = await openTypeface(tables, path, false);
      return new harfBuzz.Font(face);
    }),
  );
  const letters = fc.constantFrom(...'aegijkmswxyzAEGKMNRWZ0123456789%:-+=é');
  const cases = fc.tuple(
    fc.nat(FILES.length - 1),
    fc.noBias(fc.integer({ min: 7, max: 32 })),
    letters,
  );
  const forAll = (check) =>
    fc.assert(
      fc.property(cases, ([file, size, letter]) => {
        const font = fonts[file];
        const maker = new GlyphMaker(font, size, { isHinted: false });
        const glyphOf = (each) => font.nominalGlyph(each.charCodeAt(0)) ?? 0;
        const fitter = new GridFitter(size, (each) => maker.designed(glyphOf(each)));
        const designed = maker.designed(glyphOf(letter));
        return check(
          designed,
          fitter.fit(designed, font.glyphHAdvance(glyphOf(letter)) * maker.scale),
        );
      }),
      { numRuns: 120 },
    );

  test('no point moves by a pixel or more', () =>
    forAll((designed, fitted) =>
      fitted.every((contour, index) =>
        contour.every(
          ({ x, y }, at) => Math.hypot(x - designed[index][at].x, y - designed[index][at].y) < 1,
        ),
      ),
    ));

  test('no stroke vanishes: each piece shows, and all ink has a lit pixel within two', () =>
    forAll((designed, fitted) => {
      const mask = rasterise(fitted, false);
      const anyLit = (left, top, right, bottom) => {
        for (let y = Math.floor(top); y < bottom; y++) {
          for (let x = Math.floor(left); x < right; x++) if (isLit(mask, x, y)) return true;
        }
        return false;
      };
      const shows = (piece) => {
        const [[left, right], [low, high]] = [extentOf([piece], 'x'), extentOf([piece], 'y')];
        return anyLit(left, -high, right, -low);
      };
      const fine = rasterise(scaled(designed, 2), true);
      const isNear = (coverage, at) => {
        const x = (fine.left + (at % fine.width) + 0.5) / 2;
        const y = (fine.top + Math.floor(at / fine.width) + 0.5) / 2;
        return coverage < 64 || anyLit(x - 1.5, y - 1.5, x + 1.5, y + 1.5);
      };
      return piecesOf(fitted).every(shows) && fine.pixels.every(isNear);
    }));
});

test('rounding finds the cheapest of all choices', () => {
  const position = fc.integer({ min: 0, max: 40 }).map((tenths) => tenths / 10);
  const wish = fc.tuple(fc.nat(5), fc.nat(5), fc.integer({ min: -3, max: 3 }), fc.nat(9));
  const positions = fc.array(position, { minLength: 6, maxLength: 6 });
  fc.assert(
    fc.property(positions, fc.array(wish, { minLength: 8 }), (starts, wishes) => {
      const items = starts.map((position) => ({ position }));
      const rounding = new Rounding(items);
      const placeCost = (index) => (place) => (place - starts[index]) ** 2;
      const costs = wishes.map(
        ([, , wanted, weight]) =>
          (step) =>
            weight * Math.abs(step - wanted),
      );
      for (const [index, item] of items.entries()) rounding.addPlaceCost(item, placeCost(index));
      for (const [at, [low, high]] of wishes.entries()) {
        if (low !== high) rounding.addDistanceCost(items[low], items[high], costs[at]);
      }
      const total = (places) =>
        places.reduce((sum, place, index) => sum + placeCost(index)(place), 0) +
        wishes.reduce((sum, [low, high], at) => sum + costs[at](places[high] - places[low]), 0);
      const all = Array.from({ length: 64 }, (_, bits) =>
        total(starts.map((start, index) => ((bits >> index) & 1 ? Math.ceil : Math.floor)(start))),
      );
      expect(total([...rounding.solve().values()])).toBeCloseTo(Math.min(...all));
    }),
  );
});

test.each(['Regular', 'Bold', 'Light'])('a clock in DSEG7 %s shows its time', async (style) => {
  for (const size of [10, 13, 16, 24, 33, 48]) {
    const font = await loadFont(dseg(style), { size });
    // Top, middle and bottom bars, down the middle of each digit.
    const x = Math.floor(widthOf('8', font) / 2);
    const bars = [...'0248'].map((digit) => {
      const mask = maskOf(font, digit);
      const thirds = [0, 1, 2].map((third) =>
        Array.from({ length: size }, (_, y) => y).some(
          (y) => Math.floor((3 * y) / size) === third && isLit(mask, x, y - size),
        ),
      );
      return thirds.map(Number).join('');
    });
    expect(bars, `size ${size}`).toEqual(['101', '111', '010', '111']);
  }
});

test('a bar stays in the middle, whatever the heights of "x" and "o"', async () => {
  const bar = rectangle(100, 330, 500, 450);
  const file = trueType({
    x: { contours: [rectangle(100, 0, 500, 800)] },
    o: { contours: [rectangle(100, 0, 500, 450)] },
    '-': { contours: [bar] },
  });
  expect(maskOf(await loadFont(file, { size: 16 }), '-')).toMatchObject({ top: -7, height: 2 });
});

describe('an outline on the grid is untouched', () => {
  test.each([8, 16])('in Silkscreen at %i', async (size) => {
    const text = 'The quick brown fox 0123456789';
    const font = await loadFont(SILKSCREEN, { size });
    const asDesigned = await loadFont(SILKSCREEN, { size, hinting: 'none' });
    expect(shown(text, { font, antialias: true })).toEqual(shown(text, { font: asDesigned }));
  });

  test('in any pixel font', () => {
    const row = fc.stringMatching(/^[#.]{5}$/);
    const picture = fc
      .array(row, { minLength: 5, maxLength: 5 })
      .map((rows) => ['#...#', ...rows, '..#..']);
    return fc.assert(
      fc.asyncProperty(picture, picture, async (first, second) => {
        const [x, o] = [first, second.slice(3)].map((rows) => ({
          contours: squares(rows),
          advance: 500,
        }));
        const font = await loadFont(trueType({ x, o }), { size: 10 });
        const both = first.map((cells, y) => cells + (y < 3 ? '.....' : second[y]));
        expect(shown('xo', { font }).slice(1, 8)).toEqual(both);
      }),
      { numRuns: 15 },
    );
  });
});

test.each([8, 9, 10, 11, 12])('at %i the dot of an i stands clear, over its stem', async (size) => {
  const rows = inkOf('i', { font: await loadFont(inter('woff'), { size }) });
  expect(countPieces(shown('i', { font: await loadFont(inter('woff'), { size }) }))).toBe(2);
  expect(new Set(rows).size).toBe(1);
});

test.each([8, 9, 10])('at %i narrow letters keep their arms', async (size) => {
  const font = await loadFont(inter('woff'), { size });
  const rowsOf = (letter) => inkOf(` ${letter} `, { font }).map((row) => row.replaceAll('.', ' '));
  for (const bracket of '[]') expect(rowsOf(bracket)[0].trim(), bracket).toMatch(/##/);
  for (const letter of 'tf') expect(rowsOf(letter).join('\n'), letter).toMatch(/###/);
});

test.each([9, 12, 16])('at %i hairlines stay in one piece', async (size) => {
  const font = await loadFont(INTER_THIN, { size });
  const broken = [...'zvwkyNZAMW27/'].filter(
    (letter) => countPieces(shown(` ${letter} `, { font })) !== 1,
  );
  expect(broken).toEqual([]);
});

describe('a thin slanted stroke', () => {
  const fit = (...contours) => {
    const outline = contours.map((contour) => contour.map(([x, y]) => ({ x, y, onCurve: true })));
    return new GridFitter(10, () => []).fit(outline, 8);
  };

  test('keeps its thickness between bars that grow', () => {
    // A "Z" of strokes 0.2 wide. Points 1 and 2 are the left side of its diagonal, 6 and 7 the right.
    const [z] = fit([
      [0.5, 0],
      [0.5, 0.2],
      [5.2, 6.8],
      [0.5, 6.8],
      [0.5, 7],
      [5.5, 7],
      [5.5, 6.8],
      [0.8, 0.2],
      [5.5, 0.2],
      [5.5, 0],
    ]);
    const leftAt = (y) => z[1].x + ((y - z[1].y) * (z[2].x - z[1].x)) / (z[2].y - z[1].y);
    for (const { x, y } of [z[6], z[7]]) expect(x - leftAt(y)).toBeGreaterThan(0.1);
  });

  test('does not fold flat when it stands alone, as an accent does', () => {
    const accent = fit([
      [1.1, 5.65],
      [3.7, 6.3],
      [3.9, 6.25],
      [1.3, 5.6],
    ]);
    expect(extentOf(accent, 'y')).toEqual([expect.closeTo(5, 0), expect.closeTo(6, 0)]);
  });
});

test('a speck between the centres of pixels shows', async () => {
  const contours = [rectangle(100, 0, 200, 300), rectangle(110, 510, 130, 530)];
  const font = await loadFont(trueType({ i: { contours, advance: 300 } }), {
    size: 10,
    hinting: 'none',
  });
  expect(
    shown('i', { font })
      .map((row) => row[1])
      .join(''),
  ).toBe('..#..###..');
});

describe('letters that were apart stay apart', () => {
  test.each([
    [DEJAVU, 9],
    [DEJAVU, 11],
    [inter('woff'), 9],
  ])('case %#', async (file, size) => {
    const font = await loadFont(file, { size });
    const piecesIn = (text) => countPieces(shown(` ${text} `, { font }));
    for (const word of ['WiFi', 'Fire', 'Type', 'very', '2058']) {
      const apart = [...word].reduce((sum, letter) => sum + piecesIn(letter), 0);
      expect(piecesIn(word), word).toBe(apart);
    }
  });

  test('and those that were joined stay joined', async () => {
    const font = await loadFont(DEJAVU, { size: 11 });
    expect(countPieces(shown('___', { font }))).toBe(1);
    expect(countPieces(shown('سلم', { font }))).toBe(1);
  });

  test('up to size 40', async () => {
    const file = trueType({ n: { contours: [rectangle(10, 0, 500, 500)], advance: 500 } });
    const widthAt = async (size) => widthOf('nn', await loadFont(file, { size }));
    expect([await widthAt(40), await widthAt(42)]).toEqual([41, 42]);
  });

  test('a pair is measured once, and forgotten when thousands have followed', () => {
    const gaps = new LetterGaps({ isHinted: true, size: 10, scale: 0.01 }, () => undefined);
    let masks = 0;
    const mask = () => ({ height: 0, serial: masks++ });
    const masksFor = (index) => {
      const [letter, before] = [{ index, units: 500, advance: 5, mask }, masks];
      gaps.keep(letter, letter, 5, 500);
      return masks - before;
    };
    expect([masksFor(0), masksFor(0)]).toEqual([2, 0]);
    for (let index = 1; index < 5000; index++) masksFor(index);
    expect(masksFor(0)).toBe(2);
  });

  test('a monospaced font keeps its pitch', async () => {
    const font = await loadFont(DEJAVU_MONO, { size: 9 });
    expect(widthOf('WWmmAA', font)).toBe(6 * widthOf('i', font));
  });

  test('digits of one width that crowd all gain a pixel', async () => {
    const digit = { contours: [rectangle(20, 0, 420, 700)], advance: 445 };
    const file = trueType(Object.fromEntries([...'0123456789'].map((each) => [each, digit])));
    const rows = (options) => loadFont(file, options).then((font) => inkOf('123', { font }));
    expect((await rows({ size: 10, hinting: 'none' }))[0]).toBe('############');
    expect((await rows({ size: 10 }))[0]).toBe('####.####.####.');
  });
});
