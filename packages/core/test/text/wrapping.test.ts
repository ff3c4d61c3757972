// Where lines end in status text, read back through a font whose one pixel is the character's number.
import { measureText, Surface } from '@oledkit/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

const CHARACTERS = [' '];

function glyphFor(character) {
  if (!CHARACTERS.includes(character)) CHARACTERS.push(character);
  const pixels = Uint8Array.of(CHARACTERS.indexOf(character));
  return { mask: () => ({ width: 1, height: 1, left: 0, top: -1, pixels }) };
}

const font = {
  ascent: 1,
  lineHeight: 1,
  bitmap: false,
  has: () => true,
  shape: (text) =>
    [...text].map((character, cluster) => {
      return { glyph: glyphFor(character), cluster, advance: 1, offsetX: 0, offsetY: 0 };
    }),
};

function linesOf(text, width) {
  const surface = new Surface(width, text.length, { antialias: true });
  surface.text(text, 0, 0, { font, width });
  const shown = Array.from(surface.pixels, (number) => CHARACTERS[number]).join('');
  const lines = shown.match(new RegExp(`.{${width}}`, 'g'));
  return lines.map((line) => line.trimEnd()).filter(Boolean);
}

// A bar marks each break, and a space before it is one that the break hides.
test.each([
  ['a reading keeps its unit', 21, 'Wind from west |12 km/h'],
  ['so does one with a sign', 12, 'Outside |-12.5 °C'],
  ['and one in Cyrillic', 12, 'Мощность |12 кВт'],
  ['and a time of day', 14, 'Alarm at |7:30 pm'],
  ['a word that only starts like a unit is not held', 11, 'Backup of 3 |months'],
  ['a reading that fits no line breaks at its space', 7, 'at 1013 |hPa/min'],
  ['so does one that starts its line', 6, '1013 |hPa'],
  ['and not inside its unit', 8, '12 |km/min'],
  ['French punctuation is not left alone', 5, 'Sto|p !'],
  ['a slash does not split a short word', 7, 'Disk |I/O'],
  ['nor a path that fits on the next line', 14, 'Opened |/dev/i2c-1'],
  ['a hyphen splits long words', 12, 'It is well-|known'],
  ['but leaves no scrap', 11, 'Lost my |Wi-Fi'],
  ['a long address may start on a line that has begun', 13, 'URL: http://|a.io/bc/d'],
  ['but not with a scrap', 9, 'In |x/abcdefg|hijk'],
  ['a unit that cannot stay goes down whole', 6, '-12.5|°C'],
  ['also with a slash in it', 6, '120|MB/s'],
  ['a unit of one letter is not left alone', 5, '-12|.5V'],
  ['a number goes down with its sign', 7, 'temp=|-5.2'],
  ['an IP address breaks after its dots', 7, '192.|168.|100.200'],
  ['unless that takes a line more', 5, '192.1|68.10|0.200'],
  ['a MAC address', 7, 'b8:27:|eb:12:|34:56'],
  ['a date starts no line with a minus', 7, '2024-|01-05'],
  ['a URL', 12, 'https://|example.com/|docs/a?b=1'],
  ['a path may start a line', 9, 'Reading |.env'],
  ['a word leaves no single letter', 10, 'Temperatu|re'],
  ['Japanese breaks as Unicode says', 5, 'abc温度|計。'],
])('%s', (_, width, marked) => {
  const lines = marked.split('|').map((line) => line.trimEnd());
  expect(linesOf(marked.replaceAll('|', ''), width)).toEqual(lines);
});

test.each([
  ['spaces', ' '],
  ['tabs', '\t'],
  ['Ogham spaces', '\u1680'],
  ['em spaces', '\u2003'],
  ['ideographic spaces', '\u3000'],
])('%s at a break take no room on either line', (_, space) => {
  for (const count of [1, 9]) {
    const size = measureText(`ab${space.repeat(count)}cd`, { font, width: 4 });
    expect(size).toMatchObject({ width: 2, height: 2 });
  }
});

test('a word of more than 128 characters is cut at the edge, until no more than that is left', () => {
  const lengths = linesOf('abcde.'.repeat(23), 10).map((line) => line.length);
  expect(lengths).toHaveLength(14);
  expect(lengths[0]).toBe(10);
  expect(linesOf(`abcdefg.${'x'.repeat(120)}`, 10)[0]).toBe('abcdefg.');
  expect(linesOf(`abcdefg.${'x'.repeat(127)}`, 10)[0]).toBe('abcdefg.xx');
});

describe('any address', () => {
  const octet = fc.nat(255).map((value) => value.toString(16).padStart(2, '0'));
  const address = fc.oneof(
    fc.ipV4(),
    fc.ipV6(),
    fc.array(octet, { minLength: 6, maxLength: 6 }).map((octets) => octets.join(':')),
    fc.date({ noInvalidDate: true }).map((date) => date.toISOString()),
    fc.webUrl().filter((url) => url.length <= 128),
    fc.uuid(),
  );

  test('loses nothing, takes no more lines than a plain cut, and leaves no scrap', () => {
    fc.assert(
      fc.property(address, fc.integer({ min: 5, max: 24 }), (text, width) => {
        const lines = linesOf(text, width);
        expect(lines.join('')).toBe(text);
        expect(lines).toHaveLength(Math.ceil(text.length / width));
        expect(lines.filter((line) => line.length === 1)).toEqual([]);
      }),
      { numRuns: 200 },
    );
  });
});
