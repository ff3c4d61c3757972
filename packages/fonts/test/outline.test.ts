import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { OledError, Surface } from '@oledkit/core';
import { loadFont } from '@oledkit/fonts';
import fc from 'fast-check';
import openType from 'opentype.js';
import { describe, expect, test, vi } from 'vitest';
import { BUILT_LIBRARY } from '../../../test/support/built.js';
import { expectGolden } from '../../../test/support/golden.js';
import { readTables } from '../src/files/sfnt.js';
import { MaskCache } from '../src/outline/mask-cache.js';
import { openTypeface } from '../src/outline/typeface.js';
import { join, numbers, rectangle, strikeTables, trueType } from './support/font-files.js';
import { warningsOf } from './support/loading.js';
import { DEJAVU, DEJAVU_MONO, failure, inter, render, shown, widthOf } from './support/text.js';

const font = await loadFont(DEJAVU, { size: 24 });
const glyphsOf = (text, rightToLeft = false) =>
  font.shape(text, { rightToLeft, ligatures: true }).map(({ glyph }) => glyph);

test.each([false, true])('a specimen with antialias %s', async (antialias) => {
  const surface = new Surface(300, 130, { antialias });
  let y = 0;
  for (const [file, sizes] of [
    [DEJAVU, [8, 10, 12, 24]],
    [inter('woff2'), [8, 10, 12]],
  ]) {
    for (const size of sizes) {
      const font = await loadFont(file, { size });
      surface.text('Hamburgefonstiv 21.5 °C, jinx é 0348', 1, y, { font });
      y += font.lineHeight;
    }
  }
  surface.text('Ελλάδα Привет שלום (א) مرحبا 123', 1, y, {
    font: await loadFont(DEJAVU, { size: 14 }),
  });
  expect(surface.pixels.some((light) => light % 255 > 0)).toBe(antialias);
  expectGolden(
    surface,
    new URL(`golden/specimen-${antialias ? 'smooth' : 'crisp'}.png`, import.meta.url),
  );
});

test('pairs kern, also in WOFF and WOFF2, which look alike', async () => {
  const [woff, woff2] = await Promise.all(
    ['woff', 'woff2'].map((kind) => loadFont(inter(kind), { size: 24 })),
  );
  for (const each of [font, woff, woff2])
    expect(widthOf('AV', each)).toBeLessThan(widthOf('A', each) + widthOf('V', each));
  expect(shown('HILT', { font: woff })).toEqual(shown('HILT', { font: woff2 }));
});

test('Arabic joins', () => {
  expect(new Set([...glyphsOf('ببب', true), ...glyphsOf('ب', true)]).size).toBe(4);
});

test('Hebrew runs right to left, with its numbers left to right and its brackets turned', () => {
  const inOrderSeen = `\u202d${'(12) בא'}\u202c`;
  expect(shown('אב (12)', { font })).toEqual(shown(inOrderSeen, { font }));
  expect(shown('אב', { font })).not.toEqual(shown('\u202dאב\u202c', { font }));
});

test('an OTF with cubic outlines', async () => {
  const path = new openType.Path();
  path.moveTo(100, 0);
  path.lineTo(500, 0);
  path.curveTo(500, 100, 500, 200, 500, 300);
  path.lineTo(100, 300);
  const glyphs = [
    new openType.Glyph({ name: '.notdef', advanceWidth: 600, path: new openType.Path() }),
    new openType.Glyph({ name: 'A', unicode: 65, advanceWidth: 600, path }),
  ];
  const file = new openType.Font({
    familyName: 'Box',
    styleName: 'Plain',
    unitsPerEm: 1000,
    ascender: 400,
    descender: -100,
    glyphs,
  }).toArrayBuffer();
  expect(Buffer.from(file).toString('latin1', 0, 4)).toBe('OTTO');
  expect(shown('A', { font: await loadFont(new Uint8Array(file), { size: 10 }) })).toEqual([
    '......',
    '.####.',
    '.####.',
    '.####.',
    '......',
  ]);
});

/** A collection of whole font files, whose table offsets must then count from its start. */
function collectionOf(files) {
  const head = Buffer.alloc(12 + 4 * files.length);
  head.write('ttcf\0\x01', 'latin1');
  head.writeUInt32BE(files.length, 8);
  let start = head.length;
  for (const [index, file] of files.entries()) {
    head.writeUInt32BE(start, 12 + 4 * index);
    for (let at = 20; at < 12 + 16 * file.readUInt16BE(4); at += 16)
      file.writeUInt32BE(file.readUInt32BE(at) + start, at);
    start += file.length;
  }
  return Buffer.concat([head, ...files]);
}

test('a TTC gives each of its faces', async () => {
  const collection = collectionOf([DEJAVU, DEJAVU_MONO].map((path) => readFileSync(path)));
  expect(shown('il', { font: await loadFont(collection, { size: 24 }) })).toEqual(
    shown('il', { font }),
  );
  const mono = await loadFont(collection, { face: 1 });
  expect(widthOf('i', mono)).toBe(widthOf('W', mono));
  await expect(loadFont(collection, { face: 2 })).rejects.toEqual(
    failure('INVALID_ARGUMENT', /no face 2/),
  );
});

test.each([DEJAVU, inter('woff'), inter('woff2')])(
  'a cut-off file is refused, case %#',
  async (path) => {
    const file = readFileSync(path);
    for (const length of [6, 100, file.length >> 1]) {
      await expect(loadFont(file.subarray(0, length))).rejects.toEqual(
        failure('INVALID_FONT', /cut off/),
      );
    }
  },
);

test.each([
  ['a file', () => Buffer.alloc(128 * 2 ** 20 + 1)],
  ['the stated size of a WOFF2', () => readFileSync(inter('woff2')).fill(8, 16, 20)],
  ['a table of a WOFF', () => readFileSync(inter('woff')).fill(8, 56, 60)],
])('%s may not pass 128 MiB', (_, make) =>
  expect(loadFont(make())).rejects.toEqual(failure('TOO_LARGE', /128 MiB/)),
);

test('a WOFF table does not unpack past its stated size', async () => {
  const file = readFileSync(inter('woff'));
  const lengthAt = file.indexOf('glyf') + 12;
  file.writeUInt32BE(file.readUInt32BE(lengthAt) - 1, lengthAt);
  await expect(loadFont(file)).rejects.toEqual(failure('INVALID_FONT', /stated size/));
});

test('a glyph far larger than its em is blank, and takes no memory', async () => {
  const font = await loadFont(trueType({ A: block(5000) }), { size: 1000 });
  expect(font.shape('A', {})[0].glyph.mask(false).pixels.length).toBe(0);
});

test('size runs from 1 to 1024', async () => {
  const load = (size) => loadFont(trueType({ A: block(500) }), { size });
  for (const size of [1, 1024]) expect((await load(size)).lineHeight).toBeGreaterThanOrEqual(size);
  for (const size of [0.9, 1025]) {
    await expect(load(size)).rejects.toEqual(failure('INVALID_ARGUMENT', /size/));
  }
});

test('all sizes share the file', async () => {
  const tables = () => readTables(readFileSync(DEJAVU), 0, 'DejaVu');
  const first = await openTypeface(tables(), 'DejaVu', false);
  expect((await openTypeface(tables(), 'DejaVu', false)) === first).toBe(true);
});

test('an error names the file', async () => {
  await expect(loadFont(import.meta.url)).rejects.toEqual(
    failure('INVALID_FONT', /outline\.test\.ts.*not a font/),
  );
  await expect(loadFont('absent.ttf')).rejects.toEqual(
    failure('FILE_UNREADABLE', /"absent\.ttf".*no such file/),
  );
});

test('damaged tables give a font that draws, or an OledError', async () => {
  const whole = readFileSync(DEJAVU_MONO);
  const place = fc.oneof(fc.nat(400), fc.nat(40_000), fc.nat(whole.length - 1));
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.tuple(place, fc.nat(255)), { minLength: 30, maxLength: 30 }),
      async (edits) => {
        const file = Buffer.from(whole);
        for (const [at, byte] of edits) file[at] = byte;
        const font = await loadFont(file).catch(
          (error) => void expect(error).toBeInstanceOf(OledError),
        );
        if (font) expect(render('Hé1', { font }, { width: 30, height: 20 }).width).toBe(30);
      },
    ),
    { numRuns: 25 },
  );
});

test('the glyph cache drops its oldest masks', () => {
  const cache = new MaskCache();
  const slots = Array.from({ length: 100 }, () => ({}));
  for (const slot of slots) cache.keep(slot, { pixels: new Uint8Array(100_000) });
  expect(slots.map(({ mask }) => Boolean(mask))).toEqual([
    ...Array(80).fill(false),
    ...Array(20).fill(true),
  ]);
});

const block = (width, height = 100, advance = width + 100) => ({
  contours: [rectangle(0, 0, width, height)],
  advance,
});
const inkOf = (text, font) => shown(text, { font }).filter((row) => row.includes('#'));

test('Arabic joins by its presentation forms in a font with no shaping tables', async () => {
  // Beh alone, final, initial and medial, then lam with alef.
  const forms = ['\ufe8f', '\ufe90', '\ufe91', '\ufe92', '\ufefb'];
  const glyphs = Object.fromEntries(forms.map((form, index) => [form, block(100 * (index + 1))]));
  const more = { '\ufedd': block(900), '\ufe8d': block(900) };
  const font = await loadFont(trueType({ ...glyphs, ...more }), { size: 10 });
  expect(inkOf('ببب', font)).toEqual(['##.####.###.']);
  const shaped = font.shape('لاب', { rightToLeft: true, ligatures: true });
  expect(shaped.map(({ cluster, advance }) => [cluster, advance])).toEqual([
    [2, 2],
    [0, 6],
  ]);
});

describe('a font with outlines and bitmaps', () => {
  const strikes = strikeTables([{ size: 10, ranges: [{ first: 1, glyphs: [['#.#']] }] }]);
  const file = trueType({ A: block(500), B: block(200) }, strikes);

  test('shows the bitmaps at their size, and outlines where they lack a glyph', async () => {
    expect(inkOf('AB', await loadFont(file, { size: 10 }))).toEqual(['#.#.##.']);
  });

  test('shows outlines once an axis leaves its default', async () => {
    // One axis, from 100 to 900 with the default 400, in 16.16 fixed point.
    const fvar = join(
      numbers(2, 1, 0, 16, 2, 1, 20, 0, 8),
      'wght',
      numbers(2, 100, 0, 400, 0, 900, 0, 0, 0),
    );
    const variable = trueType({ A: block(500) }, { ...strikes, fvar });
    const at = async (wght) =>
      inkOf('A', await loadFont(variable, { size: 10, variations: { wght } }));
    expect([await at(400), await at(700)]).toEqual([['#.#.'], ['#####.']]);
  });

  test('shows outlines at other sizes, with no hinting, and if the bitmaps are damaged', async () => {
    const damaged = trueType({ A: block(500) }, { ...strikes, EBDT: numbers(1, 0) });
    expect(inkOf('A', await loadFont(file, { size: 20 }))[0]).toBe('##########..');
    expect(inkOf('A', await loadFont(file, { size: 10, hinting: 'none' }))).toEqual(['#####.']);
    expect(inkOf('A', await loadFont(damaged, { size: 10 }))).toEqual(['#####.']);
  });
});

describe('a font that would draw nothing', () => {
  const COLR = Buffer.alloc(14);
  const withoutLast = (file) => {
    // Takes the last character out of the map, which leaves its glyph with none.
    const count = file.indexOf(numbers(4, 40, 0, 2)) + 8;
    file.writeUInt32BE(1, count);
    return file;
  };
  const glyphs = { A: {}, B: block(500) };

  test.each([
    [trueType({ A: {} }), /neither outlines nor bitmaps/],
    [withoutLast(trueType(glyphs, { COLR })), /colour pictures/],
    [trueType({ A: {} }, { glyf: undefined, CBDT: COLR }), /colour pictures/],
  ])('is refused with the cause, case %#', (file, cause) =>
    expect(loadFont(file)).rejects.toEqual(failure('UNSUPPORTED', cause)),
  );

  test('is not one whose glyphs only a ligature may reach', async () => {
    expect((await loadFont(withoutLast(trueType(glyphs)))).has('A')).toBe(true);
  });

  test('a colour font with some outlines lacks its other characters', async () => {
    const font = await loadFont(trueType({ ...glyphs, ' ': {} }, { COLR }));
    expect([...'AB '].map((letter) => font.has(letter))).toEqual([false, true, true]);
  });
});

describe('TrueType instructions', () => {
  // SVTCA[y], PUSHW[2] point 1, point 2, distance; twice SHPIX: lifts the top of a rectangle.
  const lift = (pixels) =>
    [1, 2].flatMap((point) => [0x00, 0xb9, ...numbers(2, point, 64 * pixels), 0x38]);
  const bar = (program) => ({ ...block(230, 220), program });
  const heightOf = async (glyphs, options) => {
    const font = await loadFont(trueType(glyphs, { fpgm: numbers(1, 0x00) }), {
      size: 10,
      ...options,
    });
    return inkOf('A', font).length;
  };
  const UNKNOWN_INSTRUCTION = [0x91];

  test('run, unless hinting is off', async () => {
    expect(await heightOf({ A: bar(lift(2)) })).toBe(4);
    expect(await heightOf({ A: bar(lift(2)) }, { hinting: 'none' })).toBe(2);
  });

  test('give way to the fitter if they throw a point far, or fail on a common letter', async () => {
    expect(await heightOf({ A: bar(lift(4)) })).toBe(2);
    expect(await heightOf({ A: bar(lift(2)), n: bar(UNKNOWN_INSTRUCTION) })).toBe(2);
  });

  test('leave a glyph on the grid alone', async () => {
    expect(await heightOf({ A: { ...block(200, 200), program: lift(2) } })).toBe(2);
  });

  test('keep no glyph that they have parsed', async () => {
    const parse = vi.spyOn(createRequire(import.meta.url)('opentype.js'), 'parse');
    const font = await loadFont(DEJAVU.replace('Sans.', 'Sans-Bold.'));
    render('abcdefghijklm', { font });
    expect(Object.keys(parse.mock.results[0].value.glyphs.glyphs)).toHaveLength(1);
    parse.mockRestore();
  });
});

describe('options', () => {
  const { resolve } = createRequire(import.meta.url);
  const VARIABLE = resolve('@fontsource-variable/orbitron/files/orbitron-latin-wght-normal.woff2');
  const lightOf = (font) => render('Hot', { font }).pixels.reduce((sum, light) => sum + light, 0);

  test('variations set an axis, for that font alone', async () => {
    const plain = await loadFont(VARIABLE, { size: 20 });
    const bold = await loadFont(VARIABLE, { size: 20, variations: { wght: 900 } });
    expect(lightOf(bold)).toBeGreaterThan(1.4 * lightOf(plain));
  });

  test('features turn on and off', async () => {
    const [plain, tabular] = await Promise.all(
      [{}, { tnum: true }].map((features) => loadFont(inter('woff'), { size: 20, features })),
    );
    expect(widthOf('111', plain)).toBeLessThan(widthOf('000', plain));
    expect(widthOf('111', tabular)).toBe(widthOf('000', tabular));
    const bare = await loadFont(DEJAVU, { size: 24, features: { kern: false, liga: 0 } });
    expect(widthOf('AV', bare)).toBe(widthOf('A', bare) + widthOf('V', bare));
    expect([font, bare].map((each) => each.shape('fi', { ligatures: true }).length)).toEqual([
      1, 2,
    ]);
  });

  test('are read at the call', async () => {
    const options = { size: 24, features: { kern: true } };
    const loading = loadFont(DEJAVU, options);
    Object.assign(options, { size: 8 }).features.kern = false;
    expect(widthOf('AVAV', await loading)).toBe(widthOf('AVAV', font));
  });

  const SMALL = trueType({ A: block(500) });
  const BITMAPS = trueType(
    { A: {} },
    strikeTables([{ size: 12, ranges: [{ first: 1, glyphs: [['#']] }] }]),
  );

  test.each([
    [SMALL, { weight: 700 }, /no option "weight".*variations: \{ wght: 700 \}/],
    [SMALL, { hintng: 'none' }, /Did you mean "hinting"/],
    [SMALL, { hinting: 'full' }, /hinting must be "auto" or "none", not "full"/],
    [SMALL, { features: ['tnum'] }, /features must be an object/],
    [SMALL, { variations: { wght: 'bold' } }, /variations\.wght must be/],
    [SMALL, { variations: { weight: 700 } }, /four letters/],
    [SMALL, { variations: { wght: 700 } }, /not a variable font/],
    [SMALL, { features: { smcp: true } }, /"smcp" is ignored/],
    [VARIABLE, { variations: { wdth: 50 } }, /It has "wght"/],
    [VARIABLE, { variations: { wght: 100 } }, /from 400 to 900/],
    [BITMAPS, { features: { tnum: true } }, /has only bitmaps/],
  ])('a slip gets one warning and a font, case %#', async (file, options, message) => {
    const twice = () => Promise.all([loadFont(file, options), loadFont(file, options)]);
    expect(await warningsOf(twice)).toEqual([expect.stringMatching(message)]);
  });

  test('tnum gets none where the digits are of one width already', async () => {
    expect(await warningsOf(() => loadFont(DEJAVU, { features: { tnum: true } }))).toEqual([]);
  });
});

test('a font that finds no memory says so', async () => {
  const failing = vi.spyOn(Buffer, 'compare').mockImplementation(() => {
    throw new RangeError('Array buffer allocation failed');
  });
  await expect(loadFont(DEJAVU)).rejects.toEqual(failure('TOO_LARGE', /not enough memory/));
  failing.mockRestore();
});

test.runIf(process.platform === 'linux' && process.arch.endsWith('64'))(
  'so do the libraries, under a limit on addresses',
  () => {
    const program = `
      const { loadFont } = await import(${JSON.stringify(BUILT_LIBRARY)});
      for (const file of process.argv.slice(1)) {
        await loadFont(file).catch(({ code, message }) => console.log(code, message));
      }`;
    const command = [
      process.execPath,
      '--input-type=module',
      '-e',
      program,
      DEJAVU,
      inter('woff2'),
    ];
    const run = spawnSync('sh', ['-c', 'ulimit -v 1500000; exec "$@"', 'sh', ...command]);
    expect(`${run.stdout}`).toMatch(/^(TOO_LARGE .* more memory .*ulimit -v.*\n){2}$/);
    expect([`${run.stderr}`, run.status]).toEqual(['', 0]);
  },
);
