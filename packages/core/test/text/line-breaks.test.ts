import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { LINE_ENDING, splitGraphemes } from '../../src/text/graphemes.js';
import { canBreakAt } from '../../src/text/line-breaks.js';

/** From Debian's unicode-data. */
const UNICODE_TESTS = '/usr/share/unicode/auxiliary/LineBreakTest.txt';

/** The text, cut wherever layout may end a line. */
function piecesOf(text) {
  const pieces = [];
  for (const [place, part] of text.split(new RegExp(`(${LINE_ENDING.source})`)).entries()) {
    const isEnding = place % 2 === 1;
    if (!isEnding) pieces.push('');
    let index = 0;
    for (const unit of splitGraphemes(part).flatMap((grapheme) => grapheme.split(/(?<=^ )/))) {
      if (!isEnding && index > 0 && canBreakAt(part, index)) pieces.push('');
      pieces[pieces.length - 1] += unit;
      index += unit.length;
    }
  }
  return pieces.filter(Boolean);
}

test.each([
  ['signs', 'temp=-5.2 |at |-15 |or |+3 |or |−4 |or |.5'],
  ['units and currencies', '21°C |45% |$5 |(€3.50) |1,000.5¢'],
  ['dates, times and fractions', '2024-01-05 |12:48 |3/4'],
  ['hyphens and dashes', 'well-|known |--help |-v |a|—|b'],
  ['brackets and quotes', 'f(x) |( a ) |"b" |[c]d'],
  ['French spacing', 'Quoi ? |Note : |« oui » |non !'],
  ['a URL', 'https://|example.com/|a/|b?|c=1&d'],
  ['Japanese', '温|度､|「計」|キャッ|ト。|（あ）'],
  ['Korean and emoji', '한|글 |👍🏽|🇫🇮|🇸🇪'],
  ['glue and its opposite', 'a\u00a0b\u2060-\u2060c\u200b|d'],
  ['Thai', 'ภาษา|ไทย|ง่าย|มาก'],
])('lines may break only as marked, in %s', (_, marked) => {
  expect(piecesOf(marked.replaceAll('|', '')).join('|')).toBe(marked);
});

test('a long Thai text breaks between the words that Intl.Segmenter finds', () => {
  const text = 'วันนี้อากาศดีมากอุณหภูมิในกรุงเทพประมาณสามสิบองศาและไม่มีฝนตกตลอดทั้งวัน'.repeat(4);
  const words = [...new Intl.Segmenter('th', { granularity: 'word' }).segment(text)];
  expect(piecesOf(text)).toEqual(words.map(({ segment }) => segment));
});

test.each(['\x01', '\u200e', '/', '.', ' ', ') ', '1.'])(
  'the work for a run of %j grows only with its length',
  (repeated) => {
    const run = `1${repeated.repeat(1000)}%`;
    let reads = 0;
    const text = Object.assign(new String(run), {
      charCodeAt: (index) => {
        reads++;
        return run.charCodeAt(index);
      },
    });
    for (let index = 1; index < run.length; index++) canBreakAt(text, index);
    expect(reads / run.length).toBeLessThan(100);
  },
);

test.skipIf(!existsSync(UNICODE_TESTS))("98.5% of Unicode's own cases agree", () => {
  const cases = readFileSync(UNICODE_TESTS, 'utf8').match(/^×[^#]+/gm);
  const agreeing = cases.filter((line) => {
    const wanted = line
      .split('÷')
      .map((piece) => String.fromCodePoint(...(piece.match(/\w+/g) ?? []).map((hex) => `0x${hex}`)))
      .filter(Boolean);
    return piecesOf(wanted.join('')).join('÷') === wanted.join('÷');
  });
  expect(cases.length).toBeGreaterThan(7000);
  expect(agreeing.length / cases.length).toBeGreaterThan(0.985);
});

test('a grapheme of any length ends where the next one starts', () => {
  const long = `e${'\u0301'.repeat(3000)}`;
  expect(splitGraphemes(`${long}ab`)).toEqual([long, 'a', 'b']);
});
