import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { decode, encode, Surface, toImageData } from '@oledkit/core';
import { fixed4x6, loadFont } from '@oledkit/fonts';
import { clear7 } from '@oledkit/fonts/faces';
import * as ui from '@oledkit/ui';
import fc from 'fast-check';
import jsQR from 'jsqr';
import { describe, expect, test, vi } from 'vitest';
import { iconsModule } from '../scripts/generate-icons.js';
import { allIcons } from '../src/icons/draw-icon.js';
import { metricsOf } from '../src/screen/lettering.js';
import { boxes, drawn, heardWarnings, litCount, rows } from './support/screens.js';

const {
  bar,
  barChart,
  column,
  custom,
  gauge,
  icon,
  marquee,
  meter,
  picture,
  qr,
  row,
  sparkline,
  spinner,
  text,
} = ui;
const DEJA_VU = createRequire(import.meta.url).resolve('dejavu-fonts-ttf/ttf/DejaVuSans.ttf');
const outlineFont = await loadFont(DEJA_VU, { size: 13 });
const LONG = 'The quick brown fox jumps over the lazy dog';
const litRows = (...args) => rows(...args).filter((line) => /[^.]/.test(line)).length;

describe('text', () => {
  test.each([null, undefined, Number.NaN, Infinity])('%s shows as dashes', (value) => {
    expect(rows(text(value))).toEqual(rows(text('--')));
  });

  test('a number shows without the noise of binary fractions', () => {
    expect(rows(text(0.1 + 0.2))).toEqual(rows('0.3'));
  });

  test('wraps into the room that it has, and maxLines cuts it', () => {
    expect(litRows(text(LONG), 64, 48)).toBeGreaterThan(20);
    const starts = [...LONG].map((_, end) => rows(`${LONG.slice(0, end)}…`, 64, 48)).slice(8, 18);
    expect(starts).toContainEqual(rows(text(LONG, { maxLines: 1 }), 64, 48));
  });

  test.each(['Édith (Å) ç', '48°', 'wait', 'jog'])('no pixel of %s is clipped', (words) => {
    const whole = new Surface(100, 30);
    whole.text(words, 5, 5, { font: clear7 });
    expect(litCount(drawn(row([text(words)]), 100, 30))).toBe(litCount(whole));
    expect(litCount(drawn(column([text(words, { align: 'right' })]), 100, 30))).toBe(
      litCount(whole),
    );
  });

  test.each([
    [64, 32, 21],
    [128, 32, 28],
    [128, 64, 43],
    [320, 132, 86],
  ])('fitted digits on %ix%i are %i pixels high', (width, height, expected) => {
    expect(litRows(text('12:48', { size: 'fit' }), width, height)).toBe(expected);
  });

  test('fitted words shrink before they break, and a font of your own is enlarged', () => {
    expect(litRows(text('HHHHHHHHH', { size: 'fit' }), 64, 48)).toBeLessThan(10);
    expect(litRows(text('H', { size: 'fit', font: fixed4x6 }), 64, 32)).toBe(30);
  });

  test('small letters do not touch', () => {
    const lines = rows('Wi-Fi22°Ctry', 64, 12);
    const columns = Array.from(lines[0], (_, x) =>
      lines.some((line) => line[x] === '#') ? '#' : '.',
    );
    expect(columns.join('').match(/#+/g)).toHaveLength(12);
  });

  test('only the first 4096 characters count', () => {
    expect(rows(marquee(`${' '.repeat(4095)}AB`))).toEqual(rows(marquee('A')));
  });
});

describe('marquee', () => {
  const at = (time, options) => rows(marquee(LONG, options), 64, 12, { time });
  const movedBy = (pixels, lines) => lines.map((line) => line.slice(pixels, pixels + 40));

  test('short text stays still', () => {
    expect(rows(marquee('Hi'), 64, 12, { time: 4000 })).toEqual(rows('Hi', 64, 12));
  });

  test('rests, and then moves one pixel a step', () => {
    expect(at(1499)).toEqual(at(0));
    for (let step = 1; step < 20; step++)
      expect(movedBy(0, at(1467 + 33 * step))).toEqual(movedBy(step, at(0)));
  });

  test('comes round again with no jump', () => {
    const shown = Array.from({ length: 300 }, (_, step) => at(33 * step, { pause: 0 }));
    for (let step = 1; step < shown.length; step++)
      expect(shown[step][5].slice(0, -1)).toBe(shown[step - 1][5].slice(1));
  });

  test('right-to-left text shows its start, at the right, and moves to the right', () => {
    const words = 'שלום עולם, זהו משפט ארוך מאוד';
    const hebrew = (time) =>
      rows(marquee(words, { font: outlineFont, speed: 30 }), 64, 20, { time });
    const whole = rows(text(words, { font: outlineFont, align: 'right' }), 300, 20);
    expect(hebrew(0)).toEqual(whole.map((line) => line.slice(-64)));
    expect(hebrew(1500 + 33 * 4)).toEqual(whole.map((line) => line.slice(-69, -5)));
  });

  test('fast text takes longer steps, all alike', () => {
    for (let step = 1; step < 6; step++) {
      expect(movedBy(0, at(20 * step, { speed: 150, pause: 0 }))).toEqual(movedBy(3 * step, at(0)));
    }
  });
});

describe('bars and charts', () => {
  const middle = (value, options) => rows(bar(value, options), 14, 6)[2];

  test('only the ends of the range are empty and full', () => {
    expect([-5, 0, 0.001, 0.5, 0.999, 1, Infinity].map((value) => middle(value))).toEqual([
      '#............#',
      '#............#',
      '#.#..........#',
      '#.#####......#',
      '#.#########..#',
      '#.##########.#',
      '#.##########.#',
    ]);
  });

  test('ranges: of your own, backwards, empty and missing', () => {
    expect(middle(30, { min: 20, max: 40 })).toBe(middle(0.5));
    expect(middle(38, { min: 40, max: 20 })).toBe(middle(0.1));
    expect(middle(3, { max: 0 })).toBe(middle(0));
    for (const missing of [middle(null), middle(Number.NaN), middle(1, { max: Number.NaN })]) {
      expect(missing).toBe('#.#.#.#.#.#.#.');
    }
  });

  test('a vertical bar fills from the bottom', () => {
    expect(rows(bar(0.5, { vertical: true }), 2, 4, { kind: 'gray' })).toEqual([
      '11',
      '11',
      'bb',
      'bb',
    ]);
  });

  test('a sparkline joins its readings, and breaks at a missing one', () => {
    expect(rows(sparkline([0, 3, 3, null, 1, 1]), 6, 4, { kind: 'gray' })).toEqual([
      '.bb...',
      '.b1...',
      '.b1.bb',
      'b11111',
    ]);
  });

  test('a sparkline shows the newest readings, and a level one lies in the middle', () => {
    expect(rows(sparkline([9, 9, 1, 2, 3]), 3, 3, { kind: 'gray' })).toEqual(['..b', '.b1', 'b11']);
    expect(rows(sparkline([5, 5], { length: 4 }), 4, 3, { kind: 'gray' })).toEqual([
      '....',
      '..bb',
      '1111',
    ]);
  });

  test('the limits of a chart may be null, and options may be the getters of a class', () => {
    class Range {
      get max() {
        return 4;
      }
    }
    expect(rows(sparkline([1, 2], { min: null, max: null }))).toEqual(rows(sparkline([1, 2])));
    expect(middle(2, new Range())).toBe(middle(0.5));
  });

  test('a level line lies in the middle above a fixed floor too', () => {
    expect(rows(sparkline([5], { min: 0 }), 2, 3, { kind: 'gray' })).toEqual(['..', 'bb', '11']);
  });

  test('a peak shows only above its bar', () => {
    const options = { theme: { accent: 102, foreground: 255 }, kind: 'gray' };
    const lights = (peak) => [...drawn(barChart([0.5], { peaks: [peak] }), 1, 4, options).pixels];
    expect([0.25, 0.5, 0.75].map(lights)).toEqual([
      [0, 0, 102, 102],
      [0, 0, 102, 102],
      [0, 255, 102, 102],
    ]);
  });

  test('a bar chart has peaks, and joins readings that do not fit', () => {
    const chart = barChart(new Float32Array([0, 0, 0.1, 0.5, 1, 0]), { peaks: [0, 0, 1, 1, 0, 0] });
    expect(rows(chart, 5, 4)).toEqual(['..#.#', '....#', '..#.#', '#.#.#']);
  });

  test.each([
    [0.424, {}, '42%'],
    [48.4, { max: 90, unit: '°' }, '48°'],
    [3.14, { max: 5, unit: ' V' }, '3.1 V'],
    [-0.01, { min: -5, max: 5 }, '0.0'],
    [21.46, { max: 40, decimals: 1 }, '21.5'],
    [null, {}, '--'],
  ])('the reading %s with %o is worded %s', (value, options, words) => {
    for (const view of [gauge, meter])
      expect(rows(view(value, options))).toEqual(rows(view(value, { ...options, text: words })));
  });
});

describe('icons', () => {
  test('each shows at 8 and at 16 pixels, crisp, and unlike every other', () => {
    for (const size of [8, 16]) {
      const pictures = [...allIcons().keys()].map((name) =>
        rows(icon(name, { size }), size, size, { kind: 'gray' }).join(''),
      );
      expect(pictures.filter((pixels) => !/^[.#]*#[.#]*$/.test(pixels))).toEqual([]);
      expect(new Set(pictures).size).toBeGreaterThan(size === 8 ? 235 : pictures.length - 1);
    }
  });

  test('a level fills a battery, and only 0 or no reading is empty', () => {
    const cells = (level) => rows(icon('battery', { level }), 8, 8)[2];
    expect([null, 0, 0.01, 0.6, 7].map(cells)).toEqual([
      '#.....#.',
      '#.....#.',
      '##....#.',
      '####..#.',
      '#######.',
    ]);
  });

  test.each(['signal', 'volume', 'wifi'])('%s grows with its level', (name) => {
    const lit = [0.3, 1].map((level) => litCount(drawn(icon(name, { level, size: 16 }), 16, 16)));
    expect(lit[0]).toBeLessThan(lit[1]);
  });

  test('the generated file is current', () => {
    expect(readFileSync(new URL('../src/icons/icons.generated.ts', import.meta.url), 'utf8')).toBe(
      iconsModule(),
    );
  });
});

describe('qr', () => {
  test.each([
    ['http://192.168.1.42', 128, 32, 'mono'],
    ['WIFI:T:WPA;S:Café ☕;P:secret;;', 64, 48, 'mono'],
    ['https://example.com/a', 128, 64, 'gray'],
    [LONG.repeat(3), 128, 128, 'color'],
  ])('a decoder reads %s on %ix%i', (content, width, height, kind) => {
    const photo = new Surface(4 * width + 16, 4 * height + 16);
    photo.draw(drawn(qr(content), width, height, { kind }), 8, 8, { scale: 4 });
    const found = jsQR(toImageData(photo).data, photo.width, photo.height, {
      inversionAttempts: 'dontInvert',
    });
    expect(found?.data).toBe(content);
  });

  test('it is dark on light, whatever the theme', () => {
    const theme = { background: 255, foreground: 0 };
    expect(rows(qr('a'), 23, 23, { theme })).toEqual(rows(qr('a'), 23, 23));
  });

  test('the largest code holds 2,953 bytes', () => {
    expect(litRows(qr('a'.repeat(2953)), 179, 179)).toBe(179);
  });

  test('a box that is too small shows a warning sign, and not half a code', () => {
    expect(rows(qr('a'), 96, 16)).toEqual(rows(icon('warning'), 96, 16));
  });
});

test('a picture shrinks, grows, covers or is cut', () => {
  const source = new Surface(4, 2);
  source.pixels.set([255, 0, 255, 255, 255, 0, 0, 0]);
  expect(rows(picture(source), 6, 2)).toEqual(['.#.##.', '.#....']);
  expect(rows(picture(source), 2, 1)).toEqual(['88']);
  expect(rows(picture(source, { fit: 'none' }), 2, 2)).toEqual(['.#', '..']);
  expect(rows(picture(source, { fit: 'cover' }), 4, 4)).toEqual(['..##', '..##', '....', '....']);
  expect(rows(picture(source, { fit: 'contain' }), 8, 4)[0]).toBe('##..####');
});

describe('gauge', () => {
  const options = { max: 260, unit: '°', label: 'Nozzle' };

  test('in a box that is too small for its reading, it is a meter', () => {
    for (let side = 1; side < 25; side++)
      expect(rows(gauge(205, options), 64, side)).toEqual(rows(meter(205, options), 64, side));
    expect(rows(gauge(205, options), 128, 40)).not.toEqual(rows(meter(205, options), 128, 40));
  });

  test('a low column keeps it, and what follows it', () => {
    const build = (probe) => column(['Title', row([gauge(0.5)]), probe('a', { height: 8 })]);
    expect(boxes(build, 128, 32).a).toEqual([0, 24, 128, 8]);
  });

  test('a wide label stands clear of the arc', () => {
    const lines = rows(gauge(205, options), 40, 38).map((line) => (line.includes('#') ? '#' : '.'));
    expect(lines.join('')).toMatch(/#\.+#/);
  });
});

test('a spinner turns once in 800 ms', () => {
  const at = (time) => rows(spinner(), 8, 8, { time });
  expect(at(100)).not.toEqual(at(0));
  expect(at(800)).toEqual(at(0));
});

describe('on any surface', () => {
  const reading = fc.oneof(fc.double({ min: 0, max: 1 }), fc.double(), fc.constant(null));
  const words = fc.oneof(
    fc.constantFrom(LONG, '12:48', 'Two\nlines', '日本語', 'שלום'),
    fc.string(),
  );
  const options = fc.record(
    {
      grow: fc.nat(3),
      height: fc.nat(40),
      padding: fc.nat(3),
      optional: fc.boolean(),
      border: fc.boolean(),
      invert: fc.boolean(),
      color: fc.constantFrom('muted', 'danger', 'tomato', '#123', 77),
    },
    { requiredKeys: [] },
  );
  const made = (make, ...parts) => fc.tuple(...parts, options).map((args) => make(...args));
  const { view } = fc.letrec((tie) => ({
    view: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(
        ...[text, marquee].map((make) => made(make, words)),
        made((value, own) => text(value, { ...own, size: 'fit' }), words),
        made((value, own) => marquee(value, { ...own, font: outlineFont }), words),
        ...[bar, gauge, meter].map((make) => made(make, reading)),
        made((value, label, own) => meter(value, { ...own, label, icon: 'fan' }), reading, words),
        ...[sparkline, barChart].map((make) => made(make, fc.array(reading))),
        made((own) => icon('cloud', { ...own, size: 'fit' })),
        made(
          (label, own) =>
            ui.menu([ui.item.info(label, label), ui.item.toggle(label, true, () => {})], {
              ...own,
              title: label,
            }),
          words,
        ),
        made(qr, fc.constant('a')),
        made(spinner),
        made((value, own) => ui.stack([ui.notice(value, own)]), words),
      ),
      ...[row, column, ui.stack, ui.grid, ui.pages].map((make) =>
        made(make, fc.array(tie('view'), { maxLength: 4 })),
      ),
    ),
  }));
  const side = fc.integer({ min: 1, max: 130 });

  test.each([
    ['mono', { format: 'page' }],
    ['gray', { format: 'nibble' }],
    ['color', { format: 'rgb565' }],
  ])('%s: any view draws, the same each time, and on exact levels', (kind, { format }) => {
    fc.assert(
      fc.property(view, side, side, fc.nat(12_000), (shown, width, height, time) => {
        const surface = drawn(shown, width, height, { kind, time });
        const glass = decode(encode(surface, { format }), { format, width, height });
        expect(Buffer.compare(glass.pixels, surface.pixels)).toBe(0);
        expect(
          Buffer.compare(drawn(shown, width, height, { kind, time }).pixels, surface.pixels),
        ).toBe(0);
      }),
      { numRuns: 50 },
    );
  });
});

describe('themes', () => {
  const themeOn = (width, height, options) => {
    let found;
    drawn(
      custom((_, __, { theme }) => (found = theme)),
      width,
      height,
      options,
    );
    return found;
  };

  test('follow the depth, and take changes', () => {
    expect(themeOn(128, 64, { kind: 'gray', levels: 2 }).muted).toBe(255);
    expect(themeOn(128, 64, { kind: 'gray', theme: { muted: 90, gap: 7 } })).toMatchObject({
      muted: 85,
      gap: 7,
    });
  });

  test.each([
    [111, 64, [11, 11, 13, 15, 8, 2, 0, 1]],
    [112, 63, [11, 11, 13, 15, 8, 2, 0, 1]],
    [112, 64, [11, 13, 13, 23, 8, 2, 0, 2]],
    [239, 112, [11, 13, 13, 23, 8, 2, 0, 2]],
    [240, 111, [11, 13, 13, 23, 8, 2, 0, 2]],
    [240, 112, [15, 23, 23, 29, 16, 5, 4, 3]],
    [320, 240, [15, 23, 23, 29, 16, 5, 4, 3]],
  ])('%ix%i has the fonts and lengths of the docs', (width, height, expected) => {
    const theme = themeOn(width, height);
    const fonts = ['small', 'body', 'title', 'large'].map(
      (name) => theme[`${name}Font`].lineHeight,
    );
    expect([...fonts, theme.iconSize, theme.gap, theme.margin, theme.radius]).toEqual(expected);
  });

  test('the children of a view take its colour, and its neighbours do not', () => {
    const lit = (surface, _, { theme }) => surface.clear(theme.foreground);
    const view = row([column([custom(lit)], { color: 'muted' }), custom(lit)], { gap: 0 });
    expect(rows(view, 16, 1, { kind: 'gray' })).toEqual(['66666666########']);
  });

  test('a 1-bit theme can be dark on light', () => {
    const swapped = rows(meter(0.5, { color: 'red' }), 64, 20, {
      theme: { background: 255, foreground: 0 },
    });
    expect(
      swapped.map((line) => line.replace(/./g, (pixel) => (pixel === '#' ? '.' : '#'))),
    ).toEqual(rows(meter(0.5), 64, 20));
  });
});

test.each([
  [() => column('a', 'b'), /The options of column must be an object/],
  [() => column(text('a')), /children of column must be an array/],
  [() => row([{ text: 'a' }]), /Each child of row must be a view/],
  [() => drawn(async () => 'a'), /is an await missing/],
  [() => text({}), /text must be a string or a number/],
  [() => text('a', { size: 24 }), /size must be one of .*"fit"/],
  [() => text('a', { width: -1 }), /width must be a number from 0/],
  [() => bar('42'), /value must be a number/],
  [() => sparkline(3), /values must be an array/],
  [() => icon('play'), /Did you mean "media-play"/],
  [() => icon('termometer'), /Did you mean "thermometer"/],
  [() => custom(), /draw must be a function/],
  [() => qr('é'.repeat(1477)), /at most 2953 bytes/],
  [() => drawn('a', 9, 9, { theme: { bodyFont: 'sans' } }), /theme.bodyFont must be a font/],
  [() => drawn('a', 9, 9, { time: Number.NaN }), /time must be/],
])('bad input %# is refused with its cause', (attempt, message) => {
  expect(attempt).toThrow(
    expect.objectContaining({ name: 'OledError', message: expect.stringMatching(message) }),
  );
});

test('what is kept between frames stays bounded as the text changes', () => {
  for (let count = 0; count < 300; count++) drawn(marquee(`${count}`), 8, 8);
  expect(metricsOf(clear7).lines.size).toBeLessThanOrEqual(256);
});

test('a misspelt option, and a notice outside a stack, get a warning', () => {
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  row([], { gapp: 1 });
  expect(warn.mock.calls[0][0]).toMatch(/row has no option "gapp".*Did you mean "gap"/);
  row([ui.notice('Hi')]);
  expect(warn.mock.calls[1][0]).toMatch(/A notice in a row gets no room/);
  warn.mockRestore();
});

test('a bad colour or limit gets a warning, and a chart that is hidden is not read', () => {
  const warnings = heardWarnings();
  const hidden = [ui.sparkline(['7'], { length: 1, min: '0' }), ui.barChart(['7'], { max: '9' })];
  const shown = (first) => rows(ui.pages([first, ...hidden]), 32, 16, { input: ['select'] });
  expect(shown(text('a', { color: 'bluish' }))).toEqual(shown('a'));
  expect(warnings.map((warning) => warning.match(/^(\w+).*ignored/)?.[1])).toEqual([
    'min',
    'max',
    'color',
  ]);
});

test('a falsy font and a third entry of padding are ignored', () => {
  expect(rows(text('a', { size: 'fit', font: false, padding: [1, 9, 'x'] }))).toEqual(
    rows(text('a', { size: 'fit', padding: [1, 9] })),
  );
});

test('on 256x64, a notice leaves no part of a line around it', () => {
  const over = (page) => rows(ui.stack([page, ui.notice('Backup done')]), 256, 64);
  expect(over(LONG.repeat(9))).toEqual(over(null));
});
