// Text that the fonts of released themes show whole is whole in the clear faces too.
import { measureText, Surface } from '@oledkit/core';
import * as older from '@oledkit/fonts';
import { clear7, clear8 } from '@oledkit/fonts/faces';
import * as ui from '@oledkit/ui';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { spacingInSans8 } from '../../fonts/scripts/faces/older-cells.js';
import { drawn, lettering } from './support/screens.js';

const { bar, column, icon, item, marquee, menu, meter, notice, row, stack, table, text } = ui;
const { sans8, sans10, sans12, sans18, sans24, sansBold10, sansBold12 } = older;

const spacedSans8 = {
  ascent: sans8.ascent,
  lineHeight: sans8.lineHeight,
  bitmap: true,
  has: (grapheme) => sans8.has(grapheme),
  shape: (words, options) =>
    sans8
      .shape(words, options)
      .map((one) => ({ ...one, advance: one.advance + spacingInSans8(words[one.cluster]) })),
};
const themeOf = (smallFont, bodyFont, titleFont, largeFont) => ({
  smallFont,
  bodyFont,
  titleFont,
  largeFont,
});
const PANELS = [
  [256, 32, themeOf(spacedSans8, spacedSans8, sansBold10, sansBold12)],
  [239, 64, themeOf(spacedSans8, sans10, sansBold10, sans18)],
  [400, 128, themeOf(sans12, sans18, sans18, sans24)],
];
/** Mostly the letters that are wider in some face. */
const ALPHABETS = ['IIITljftae', 'IíîïÄÖÍłæ', 'АБВЕОЭЫТХКМсыцщиюЙ', 'ΙΊΤΞλνφψςα', 'IỈưứớịĩn'];
const phrases = fc.constantFrom(...ALPHABETS).chain((alphabet) => {
  const word = fc.string({ unit: fc.constantFrom(...alphabet), minLength: 1, maxLength: 5 });
  const phrase = fc.array(word, { minLength: 1, maxLength: 2 }).map((words) => words.join(' '));
  return fc.uniqueArray(phrase, { minLength: 2, maxLength: 2 });
});

/** The lines that each phrase takes in a view of some width, or Infinity if it is not whole. */
function linesOf(view, width, wanted, [panelWidth, height], theme) {
  const spy = vi.spyOn(Surface.prototype, 'text');
  const surface = drawn(row([stack([view], { width, height })]), panelWidth, height, { theme });
  // A marquee that scrolls draws on a surface of its own.
  const calls = spy.mock.calls.filter((_, index) => spy.mock.contexts[index] === surface);
  spy.mockRestore();
  return wanted.map((phrase) => {
    const options = calls.find(([words]) => words === phrase)?.[3];
    if (!options) return Infinity;
    const { font, width: room, maxLines = 1 } = options;
    const lines = measureText(phrase, { font, width: room }).height / font.lineHeight;
    return lines <= maxLines ? lines : Infinity;
  });
}

test.each([
  ['one line', (one, _, size) => text(one, { size, maxLines: 1 }), 1],
  ['wrapped text', (one, _, size) => text(one, { size }), 1],
  ['a marquee', (one, _, size) => marquee(one, { size }), 1],
  ['a bar', (one) => bar(0, { text: one }), 1],
  ['a notice', (one, _, size) => notice(text(one, { size })), 1],
  ['a row', (one, other, size) => row([text(one, { size }), text(other, { size })]), 2],
  ['a row with a gap', (one, other) => row([one, ui.spacer(), text(other, { optional: true })]), 2],
  [
    'rows in a row',
    (one, other) => row([row([icon('sun'), one]), column([other], { border: true })]),
    2,
  ],
  [
    'a table',
    (one, other) => table([[one, other]], { columns: [{ grow: 1 }, { optional: true }] }),
    2,
  ],
  ['a meter', (label, other) => column([meter(0.5, { label, text: other, height: 30 })]), 2],
  ['a low meter', (label, other) => column([meter(0.5, { label, text: other, height: 9 })]), 2],
  [
    'a meter with an icon',
    (label, other) => column([meter(0.5, { label, text: other, icon: 'sun', height: 30 })]),
    2,
  ],
  ['a row of a menu', (one, other) => menu([item.action('.', () => {}), item.info(one, other)]), 2],
  ['the selected row', (one, value) => menu([item.action(one, () => {}, { value })]), 2],
])('%s is whole where it was in the older fonts, on no more lines', (_, make, count) => {
  const sizes = fc.constantFrom('small', 'body', 'title', 'large');
  fc.assert(
    fc.property(
      phrases,
      sizes,
      fc.constantFrom(...PANELS),
      fc.integer({ min: 1, max: 2 }),
      (both, size, panel, most) => {
        const [view, wanted] = [make(...both, size), both.slice(0, count)];
        const before = (width) => linesOf(view, width, wanted, panel, panel[2]);
        const fitted = (width) => Math.max(...before(width)) <= most;
        // The hardest width is one with no pixel to spare.
        let width = panel[0];
        fc.pre(fitted(width));
        for (let step = 256; step > 0; step >>= 1)
          if (width > step && fitted(width - step)) width -= step;
        const old = before(width);
        const now = linesOf(view, width, wanted, panel);
        expect(
          now.map((lines, index) => Math.max(lines, old[index])),
          `width ${width}`,
        ).toEqual(old);
      },
    ),
    { numRuns: 12 },
  );
});

test('letters narrow only where that shows the text whole', () => {
  const fontAt = (width) => lettering(text('Il1I', { maxLines: 1 }), width, 32)[0].font;
  const [snug, whole] = [clear7.narrow, clear7].map((font) => measureText('Il1I', { font }).width);
  expect([whole, whole - 1, snug].map(fontAt)).toEqual([clear7, clear7.narrow, clear7.narrow]);
  expect(lettering(text('III', { maxLines: 1 }), 5, 32)[0].font).toBe(clear7);
});

test('in a row, no more texts narrow than must', () => {
  const fontsAt = (view, width) => lettering(view, width, 32).map(({ font }) => font);
  expect(fontsAt(row(['II', 'II']), 20)).toEqual([clear7, clear7]);
  expect(fontsAt(row(['II', 'II']), 16)).toEqual([clear7.narrow, clear7]);
  expect(fontsAt(row(['II', text('Far too long', { optional: true })]), 20)).toEqual([clear7]);
  expect(fontsAt(row(['II', marquee('Far too long to stand still')]), 60)[0]).toBe(clear7);
});

test('the gap between two texts narrows to one space if that keeps both whole', () => {
  const startsAt = (width) => lettering(row(['ab', 'cd']), width, 32).map(({ x }) => x);
  expect([23, 22, 21].map(startsAt)).toEqual([
    [0, 14],
    [0, 12],
    [0, 12],
  ]);
  expect(startsAt(20)).toEqual([0]);
});

test('a row, a table and fitted text take a smaller face before narrow letters', () => {
  const words = 'I'.repeat(16);
  const fitted = text(`${words}${words}`, { size: 'fit', maxLines: 1 });
  for (const view of [
    row([words, 'Illllllllllllllllllllll']),
    table([[words, 'Illllllllllllllllllllll']]),
    fitted,
  ])
    expect(lettering(view).map(({ font }) => font)).not.toContain(clear8.narrow);
});
