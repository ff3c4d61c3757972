// The faces of the themes. A test in the ui package holds that a theme uses no others.
import { createHash } from 'node:crypto';
import { encode, measureInk, Surface } from '@oledkit/core';
import * as older from '@oledkit/fonts';
import * as faces from '@oledkit/fonts/faces';
import { describe, expect, test } from 'vitest';
import { expectGolden } from '../../../test/support/golden.js';
import { picture } from '../../../test/support/picture.js';
import { spacingInSans8 } from '../scripts/faces/older-cells.js';
import { charactersOf, difference, pairsOf, shapeOf, span } from './support/glyphs.js';
import { shown, widthOf } from './support/text.js';

const FONTS = { ...older, ...faces };
/** Each face, the font whose place it takes, and the fewest pixels between its look-alikes. */
const FACES = [
  ['clear5', 'fixed4x6', 2],
  ['clear7', 'sans8', 3],
  ['clear8', 'sans10', 3],
  ['clear9', 'sans12', 3],
  ['clear14', 'sans18', 10],
  ['clear19', 'sans24', 14],
  ['clearBold8', 'sansBold10', 4],
  ['clearBold9', 'sansBold12', 4],
  ['clearDigits21', 'digits24', 10],
  ['clearDigits28', 'digits32', 20],
  ['clearDigits43', 'digits48', 40],
];
const LOOKALIKES = `3869 0O 0D 08 1lI 5S 8B 2Z 6G 17 UV uv vy g9 ıI
  3ЗЭ 6б 0О 4Ч ИНП ин ДЛА ЬЫ ЬБ зэ 0ΟΘ 0θ 1Ι ΛΑΔ νυ`.split(/\s+/);
const DIGITS = '0123456789';
const ALPHABETS = [
  `${span(0x41, 0x5a)}${span(0x61, 0x7a)}${span(0xc0, 0x10f)}${span(0x111, 0x17e)}ȘșȚțƠơƯư${span(0x1ea0, 0x1ef9)}`,
  span(0x400, 0x45f),
  span(0x386, 0x3ce),
];
const ORDINARY = 'Hbdfgjlpqy0,%°';

/** Released themes set sans8 with more room for some characters. */
const releasedWidth = (character, font) =>
  widthOf(character, font) + (font === older.sans8 ? spacingInSans8(character) : 0);

const risesOf = (font, text) =>
  Math.max(...shapeOf(font, text).map(({ glyph }) => -glyph.mask(false).top));

// The packer and the reader share their code, so only a picture can tell that both are right.
// It comes first because a glyph is unpacked only once, and mutation tests run the test that did it.
test.each([false, true])('a specimen of every face, with antialias %s', (antialias) => {
  const surface = new Surface(300, 232, { antialias });
  let y = 0;
  for (const [name] of FACES) {
    const font = FONTS[name];
    const text = font.has('a') ? '31.8% 1lI 0O (Voß) Žệ Жз Ωλ ▶' : '1238:69.0% -IO';
    surface.text(text, 1, y, { font });
    y += font.lineHeight;
  }
  const name = antialias ? 'smooth' : 'crisp';
  expectGolden(surface, new URL(`golden/faces-${name}.png`, import.meta.url));
});

test('a specimen of the narrow forms', () => {
  const surface = new Surface(300, 149, { antialias: true });
  let y = 0;
  for (const [name] of FACES.slice(0, -2)) {
    const font = FONTS[name].narrow;
    surface.text(font.has('a') ? 'Il1 I/O Total jet Día ВЫХОД щи' : '10 IO', 1, y, { font });
    y += font.lineHeight;
  }
  expectGolden(surface, new URL('golden/faces-narrow.png', import.meta.url));
});

test('every face is tested', () => {
  expect(Object.keys(faces).sort()).toEqual(FACES.map(([name]) => name).sort());
});

test('the widths of sans8 in released themes are those that the release drew', () => {
  const widths = charactersOf(older.sans8).map((each) => releasedWidth(each, older.sans8));
  expect(createHash('sha256').update(widths.join()).digest('hex').slice(0, 12)).toBe(
    'd9ac6ca8aea0',
  );
});

// No pair is kerned, so what holds for each character holds for all text.
describe.each(FACES)('the room that %s takes', (name, modelName) => {
  const [font, model] = [FONTS[name], FONTS[modelName]];
  const characters = charactersOf(font);

  test(`is no more across than in ${modelName}, in its narrow form`, () => {
    const isWrong = (each) =>
      widthOf(each, font.narrow) !== Math.min(widthOf(each, font), releasedWidth(each, model));
    expect(characters.filter(isWrong)).toEqual([]);
  });

  test(`is no higher for a letter with one accent than a view's line is in ${modelName}`, () => {
    const sample = [...ORDINARY].filter((each) => model.has(each)).join('');
    const { y, height } = measureInk(sample, { font: model });
    const line = Math.max(model.ascent - y, risesOf(model, 'H') + y + height - model.ascent - 1);
    const forms = name === 'clear5' ? [font.narrow] : [font, font.narrow];
    const isHigher = (each) =>
      /^\p{L}\p{M}$/u.test(each.normalize('NFD')) &&
      forms.some((form) => risesOf(form, each) > Math.max(line, risesOf(model, each)));
    expect(characters.filter(isHigher)).toEqual([]);
  });
});

describe.each(
  FACES.flatMap(([name, modelName, leastDifference]) => [
    [name, modelName, leastDifference, FONTS[name]],
    [`${name}.narrow`, modelName, 1, FONTS[name].narrow],
  ]),
)('%s', (name, modelName, leastDifference, font) => {
  const model = FONTS[modelName];
  const characters = charactersOf(font);
  const hasAll = (text) => [...text].every((character) => font.has(character));

  test(`has the lines and the characters of ${modelName}, and capitals as its name says`, () => {
    expect([font.ascent, font.lineHeight]).toEqual([model.ascent, model.lineHeight]);
    expect(characters).toEqual(charactersOf(model));
    expect(`${measureInk('H', { font }).height}`).toBe(name.match(/\d+/)[0]);
  });

  test('keeps every pair apart, since each glyph leaves the last column of its cell dark', () => {
    const meantToJoin = /[\p{M}\u00ad\u2500-\u259f]/u;
    const crowding = characters.filter((character) => {
      if (meantToJoin.test(character)) return false;
      const [{ glyph, advance, offsetX }] = shapeOf(font, character);
      return [false, true].some((antialias) => {
        const { left, width } = glyph.mask(antialias);
        return width > 0 && (offsetX + left < 0 || offsetX + left + width >= advance);
      });
    });
    expect(crowding).toEqual([]);
    // No pair is kerned, so that what holds for a glyph holds in any company.
    for (const text of ['AVATAR', 'Wi-Fi', '44°C', 'µg/m³'].filter(hasAll)) {
      expect(widthOf(text, font)).toBe([...text].reduce((sum, one) => sum + widthOf(one, font), 0));
    }
  });

  test(`has look-alikes that differ in ${leastDifference} pixels or more`, () => {
    const pairs = LOOKALIKES.flatMap(pairsOf).filter(hasAll);
    expect(pairs.filter((pair) => difference(font, pair) < leastDifference)).toEqual([]);
  });

  test('has no two letters or digits of an alphabet that are the same', () => {
    for (const alphabet of ALPHABETS) {
      const byPicture = new Map();
      for (const character of (DIGITS + alphabet).match(/[\p{L}\d]/gu).filter(hasAll)) {
        // A narrow cell has no room for the shape of every accent.
        if (name.endsWith('narrow') && /\p{M}|ł/u.test(character.normalize('NFD'))) continue;
        const { top, width, pixels } = shapeOf(font, character)[0].glyph.mask(false);
        const key = `${top} ${width} ${pixels}`;
        byPicture.set(key, (byPicture.get(key) ?? '') + character);
      }
      expect([...byPicture.values()].filter((same) => same.length > 1)).toEqual([]);
    }
  });

  test('has digits of one width', () => {
    expect(new Set([...DIGITS].map((digit) => widthOf(digit, font)))).toEqual(
      new Set([widthOf('0', model)]),
    );
  });

  test('is crisp without antialiasing, and on the 16 levels with it', () => {
    const lightsOf = (antialias) => {
      const lights = new Set();
      for (const character of characters) {
        for (const { glyph } of shapeOf(font, character)) {
          for (const light of glyph.mask(antialias).pixels) lights.add(light);
        }
      }
      return [...lights];
    };
    expect(lightsOf(false).sort()).toEqual([0, 255]);
    const smooth = lightsOf(true);
    expect(smooth.filter((light) => light % 17 !== 0)).toEqual([]);
    expect(smooth.length > 2).toBe(!/^clear[57]/.test(name));
    expect(font.bitmap).toBe(smooth.length === 2);
  });
});

test.each(['clear7', 'clear8', 'clear9', 'clear14', 'clear19', 'clearBold8', 'clearBold9'])(
  'on the top line, %s still tells stacked accents apart',
  (name) => {
    const font = FONTS[name];
    const same = ['ÂẤẦ', 'ÊẾỀ', 'ốồô'].flatMap(pairsOf);
    expect(same.filter((pair) => difference(font, pair, -font.ascent) === 0)).toEqual([]);
  },
);

test('a small face shades its curves and slants, but not its sides, square corners or narrow gaps', () => {
  expect(shown('Lov', { font: faces.clear8, antialias: true }).slice(3, 11)).toEqual([
    '#...............',
    '#...............',
    '#.....##..#...#.',
    '#....#22#.#2.2#.',
    '#....#..#..#.#..',
    '#....#..#..#.#..',
    '#....#22#..2#2..',
    '####..##....#...',
  ]);
});

test('smooth text passes through dithering unchanged, wherever it is', () => {
  const surface = new Surface(96, 30, { antialias: true });
  surface.text('Süß 38%', 1, 1, { font: faces.clear19 });
  const [dithered, plain] = ['blue-noise', 'none'].map((dither) =>
    encode(surface, { format: 'nibble', dither }),
  );
  expect(dithered).toEqual(plain);
  expect(picture(surface).join('')).toMatch(/7/);
});
