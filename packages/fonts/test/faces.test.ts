// The faces of the themes. A test in the ui package holds that a theme uses no others.
import { encode, measureInk, Surface } from '@oledkit/core';
import * as older from '@oledkit/fonts';
import * as faces from '@oledkit/fonts/faces';
import { describe, expect, test } from 'vitest';
import { picture } from '../../../test/support/picture.js';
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
/** With the room that each took in the small font of the released themes: sans8, kept apart. */
const STATUS = [
  ['21.5°C', 27],
  ['100%', 22],
  ['12:48', 22],
  ['-67 dBm', 32],
  ['192.168.100.200', 66],
  ['b8:27:eb:12:34:56', 69],
  ['CPU 31% RAM 412 MB', 90],
  ['Wind from west 12 km/h', 93],
  ['Living room humidity', 81],
  ['Brightness and contrast', 97],
  ['Wi-Fi disconnected', 74],
  ['London Paddington Plat 4', 105],
  ['The quick brown fox jumps over the lazy dog', 171],
  ['Größe der Übertragung', 93],
  ['Température extérieure', 89],
  ['Настройки подключения к сети', 118],
  ['Θερμοκρασία δωματίου', 106],
  ['Nhiệt độ trong phòng', 85],
];

test('every face is tested', () => {
  expect(Object.keys(faces).sort()).toEqual(FACES.map(([name]) => name).sort());
});

describe.each(FACES)('%s', (name, modelName, leastDifference) => {
  const [font, model] = [FONTS[name], FONTS[modelName]];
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

  test(`sets status text no wider than ${modelName} does`, () => {
    const wider = STATUS.filter(
      ([text, small]) =>
        hasAll(text) && widthOf(text, font) > (name === 'clear7' ? small : widthOf(text, model)),
    );
    // Three columns cannot tell Cyrillic or Greek letters apart, so there the smallest is wider.
    const excused = name === 'clear5' ? ['Настройки', 'Θερμοκρασία'] : [];
    expect(wider.map(([text]) => text.split(' ')[0])).toEqual(excused);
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
    expect(smooth.length > 2).toBe(!['clear5', 'clear7'].includes(name));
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

test('a small face shades its curves and slants, but not its square corners or narrow gaps', () => {
  expect(shown('Lov', { font: faces.clear8, antialias: true }).slice(3, 11)).toEqual([
    '#...............',
    '#...............',
    '#....2##2.#...#.',
    '#....#22#.#2.2#.',
    '#....#..#.2#.#2.',
    '#....#..#..#.#..',
    '#....#22#..2#2..',
    '####.2##2...#...',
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
