// The faces of the themes. A test in the ui package holds that a theme uses no others.
import { encode, measureInk, Surface } from '@oledkit/core';
import * as older from '@oledkit/fonts';
import * as faces from '@oledkit/fonts/faces';
import { describe, expect, test } from 'vitest';
import { expectGolden } from '../../../test/support/golden.js';
import { picture } from '../../../test/support/picture.js';
import { charactersOf, difference, pairsOf, shapeOf, span } from './support/glyphs.js';
import { shown, widthOf } from './support/text.js';

const FONTS = { ...older, ...faces };
/**
 * Each face, the font whose place it takes, the fewest pixels between its look-alikes, and the only
 * ASCII characters that are wider than in that font.
 */
const FACES = [
  ['clear5', 'fixed4x6', 2, '#&DMNOQVWmw~'],
  ['clear7', 'sans8', 3, 'I'],
  ['clear8', 'sans10', 3, '/IT\\jl{}'],
  ['clear9', 'sans12', 3, 'I`ft'],
  ['clear14', 'sans18', 10, '*/I\\`'],
  ['clear19', 'sans24', 14, 'I'],
  ['clearBold8', 'sansBold10', 4, 'I'],
  ['clearBold9', 'sansBold12', 4, 'I'],
  ['clearDigits21', 'digits24', 10, 'IO'],
  ['clearDigits28', 'digits32', 20, 'IO'],
  ['clearDigits43', 'digits48', 40, 'IO'],
];
const LOOKALIKES = `3869 0O 0D 08 1lI 5S 8B 2Z 6G 17 UV uv vy g9 ıI
  3ЗЭ 6б 0О 4Ч ИНП ин ДЛА ЬЫ ЬБ зэ 0ΟΘ 0θ 1Ι ΛΑΔ νυ`.split(/\s+/);
const DIGITS = '0123456789';
const ALPHABETS = [
  `${span(0x41, 0x5a)}${span(0x61, 0x7a)}${span(0xc0, 0x10f)}${span(0x111, 0x17e)}ȘșȚțƠơƯư${span(0x1ea0, 0x1ef9)}`,
  span(0x400, 0x45f),
  span(0x386, 0x3ce),
];
const STATUS = [
  '21.5°C',
  '100%',
  '12:48',
  '-67 dBm',
  '192.168.100.200',
  'b8:27:eb:12:34:56',
  'CPU 31% RAM 412 MB',
  'Wind from west 12 km/h',
  'Living room humidity',
  'Brightness and contrast',
  'Wi-Fi disconnected',
  'London Paddington Plat 4',
  'The quick brown fox jumps over the lazy dog',
  'Größe der Übertragung',
  'Température extérieure',
  'Настройки подключения к сети',
  'Θερμοκρασία δωματίου',
  'Nhiệt độ trong phòng',
  'Музыка на кухне',
  'Температура воздуха',
  'Заряд батареи',
];

/** The released themes set sans8 with a dark column before each glyph, so that it could be read. */
function releasedWidth(text, font) {
  if (font !== older.sans8) return widthOf(text, font);
  // The ink of these two was one column wider in that release.
  const extra = text.match(/[aW]/g)?.length ?? 0;
  return shapeOf(font, text).reduce((sum, { glyph, advance }) => {
    const { left, width } = glyph.mask(false);
    return sum + Math.max(advance, Math.max(left, 1) + width);
  }, extra);
}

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

test('every face is tested', () => {
  expect(Object.keys(faces).sort()).toEqual(FACES.map(([name]) => name).sort());
});

describe.each(FACES)('%s', (name, modelName, leastDifference, widerCharacters) => {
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

  const isWider = (text) => hasAll(text) && widthOf(text, font) > releasedWidth(text, model);

  // Since no pair is kerned, this holds for every ASCII text without those characters.
  test(`has no ASCII character wider than in ${modelName}, except ${widerCharacters}`, () => {
    expect([...span(0x20, 0x7e)].filter(isWider).join('')).toBe(widerCharacters);
  });

  test(`sets status text no wider than ${modelName} does`, () => {
    // Three columns cannot tell Cyrillic or Greek letters apart, so there the smallest is wider.
    const isExcused = (text) => name === 'clear5' && /[α-ωа-я]/.test(text);
    expect(STATUS.filter((text) => !isExcused(text) && isWider(text))).toEqual([]);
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
