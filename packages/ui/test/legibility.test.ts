// A number is never cut or hidden so that it reads as another, and siblings agree.
import { measureText, Surface } from '@oledkit/core';
import * as ui from '@oledkit/ui';
import { describe, expect, test } from 'vitest';
import {
  boxes,
  drawn,
  heardWarnings,
  isSame,
  lettering,
  litCount,
  rows,
  wordsIn,
} from './support/screens.js';

const { bar, column, custom, icon, item, log, menu, meter, row, stack, table, text } = ui;
const ignore = () => {};
const TRAINS = [
  ['08:11', 'London Paddington', 'Plat 4', 'On time'],
  ['08:19', 'Oxford', 'Plat 12', 'Exp 08:31'],
];
const baselineOf = ({ y, font }) => y + font.ascent;
const find = (all, start) => all.find(({ words }) => words.startsWith(start));

describe('a number', () => {
  test.each([
    ['text', (words) => text(words), 10],
    ['wrapped text', (words) => text(`The meter has read ${words} and more`, { maxLines: 2 }), 30],
    ['fitted text', (words) => text(`at ${words}`, { size: 'fit', maxLines: 1 }), 10],
    ['a row', (words) => row(['Energy', words]), 10],
    ['a meter', (words) => meter(0.5, { label: 'Energy', text: words }), 10],
    ['a menu', (words) => menu([item.info('A', ''), item.info('Energy', words)]), 30],
  ])('in %s shows whole or not at all', (_, make, height) => {
    for (let width = 6; width < 90; width += 3) {
      for (const { words, ...options } of lettering(make('-1234.5W'), width, height)) {
        if (!/\d/.test(words)) continue;
        expect(words).toContain('-1234.5W');
        const { font, maxLines = 1 } = options;
        expect(measureText(words, { font, width }).height).toBeLessThanOrEqual(
          maxLines * font.lineHeight,
        );
      }
    }
  });

  test('takes a smaller font before it breaks', () => {
    const [{ font }] = lettering(text('-12.5°C', { size: 'large' }), 40, 64);
    expect(measureText('-12.5°C', { font }).width).toBeLessThanOrEqual(40);
  });

  test('stays whole in a row while the words beside it give way', () => {
    const shown = lettering(row(['Temperature outside', '1013.25']), 64, 10);
    expect([shown[1].words, shown[1].font]).toEqual(['1013.25', shown[0].font]);
  });

  test('over a bar has a rim, and stands clear of it', () => {
    const words = text('47%', { align: 'center' });
    expect(lettering(stack([bar(0.47), words]))[0].outline).toBe(0);
    expect(lettering(words)[0].outline).toBeUndefined();
  });

  test('on a bar has every letter wholly dark or wholly lit', () => {
    const at = (share) => rows(bar(share, { text: '88' }), 40, 12).slice(2, -2);
    const ink = at(0).map((line) => line.slice(1, -1));
    const edges = new Set();
    for (let share = 0; share <= 1; share += 1 / 40) {
      const edge = [...at(share)[0].slice(1, -1)].findIndex((pixel, x) => pixel === ink[0][x]);
      if (
        edge > 0 &&
        ink.some((line) => line[edge - 1] === '#') &&
        ink.some((line) => line[edge] === '#')
      )
        edges.add(edge);
    }
    expect([...edges]).toEqual([]);
    expect(at(1)[3].slice(1, -1)).toBe(
      ink[3].replace(/./g, (pixel) => (pixel === '#' ? '.' : '#')),
    );
  });

  test('in percent agrees with its bar, and one far out of the default range warns', () => {
    const warnings = heardWarnings();
    for (const value of [47, 0.47])
      expect(rows(meter(value, { unit: '%' }))).toEqual(
        rows(meter(value, { unit: '%', max: 100 })),
      );
    meter(47, { unit: ' %' });
    bar(4);
    bar(47, { max: 10 });
    meter(4);
    expect(warnings).toEqual([]);
    meter(47);
    meter(470, { unit: '%' });
    expect(warnings).toEqual([
      expect.stringMatching(/far above 1,.*max: 100/),
      expect.stringMatching(/far above 100,/),
    ]);
  });
});

describe('siblings', () => {
  test.each([14, 15, 16])(
    'in a crowded row %i high keep a word space and one baseline',
    (height) => {
      const shown = lettering(row([...TRAINS[0], 'É']), 128, height);
      expect(new Set(shown.map(baselineOf)).size).toBe(1);
      const [platform, status] = [find(shown, 'Plat'), find(shown, 'On')];
      expect(status.x - platform.x).toBeGreaterThanOrEqual(measureText('Plat 4 ', platform).width);
    },
  );

  test.each([
    [128, 24],
    [128, 32],
    [127, 64],
    [256, 64],
  ])('meters side by side on %ix%i share fonts, heights and labels', (width, height) => {
    const heaters = [
      ['Nozzle', 205.5],
      ['Bed', 60],
    ].map(([label, value]) =>
      meter(value, { label, max: 260, unit: '°C', icon: label === 'Bed' ? 'fire' : 'thermometer' }),
    );
    const shown = lettering(row(heaters), width, height);
    const [one, other] = [find(shown, '206'), find(shown, '60')];
    expect([one.font, one.y]).toEqual([other.font, other.y]);
    expect(find(shown, 'Nozzle') === undefined).toBe(find(shown, 'Bed') === undefined);
  });

  test('meters in a column start their bars at one x', () => {
    const lines = rows(column(['sda', 'nvme0n1p2'].map((label) => meter(1, { label }))), 160, 22);
    const starts = lines.map((line) => line.search(/#{20}/)).filter((start) => start >= 0);
    expect([starts.length >= 8, Math.max(...starts) - Math.min(...starts) <= 2]).toEqual([
      true,
      true,
    ]);
  });

  test.each([
    ['rows', column(TRAINS.map((cells) => row(cells)))],
    ['a table', table(TRAINS)],
  ])('a larger panel shows no fewer letters of %s', (_, view) => {
    for (const height of [64, 128]) {
      const shown = lettering(view, 256, height);
      expect(shown.map(({ words, width }) => [words, width])).toEqual(
        TRAINS.flat().map((words) => [words, undefined]),
      );
      expect(new Set(shown.map(({ font }) => font)).size).toBe(1);
    }
  });

  test('a font that the program chose stays', () => {
    const [{ font: bodyFont }] = lettering(text('a', { size: 'large' }), 256, 128);
    expect(lettering(table(TRAINS), 256, 128, { theme: { bodyFont } })[0].font).toBe(bodyFont);
  });

  test('a fitted icon is in proportion to the fitted reading beside it', () => {
    const view = row([icon('sun', { size: 'fit' }), text('21.5°', { size: 'fit' }), 'Hall']);
    const lines = rows(view, 128, 128);
    const heightOf = (from, to) =>
      lines.filter((line) => line.slice(from, to).includes('#')).length;
    const { x } = lettering(view, 128, 128)[0];
    expect(heightOf(0, x)).toBeLessThan(2 * heightOf(x, 100));
  });

  test('two stacked sparklines both show', () => {
    const lines = [
      ui.sparkline([1, 1], { min: 0, max: 4 }),
      ui.sparkline([3, 3], { min: 0, max: 4 }),
    ];
    expect(rows(stack(lines), 1, 5, { kind: 'gray' }).join('')).toBe('.b.b1');
  });

  test('a container passes on the least size of its children', () => {
    const build = (probe) =>
      row([probe('a', { width: 10 }), column([row([probe('b', { width: 10 })])])]);
    expect([22, 21].map((width) => Object.keys(boxes(build, width, 9)))).toEqual([
      ['a', 'b'],
      ['a'],
    ]);
  });
});

describe('table', () => {
  const cell = (probe, name, width) => probe(name, { width, height: 4 });

  test('columns are as wide as their cells, or fixed, or grow, and align', () => {
    const columns = [{}, { width: 10, align: 'center' }, { grow: 1, align: 'end' }];
    const build = (probe) =>
      table(
        [
          [cell(probe, 'a', 3), cell(probe, 'b', 2), cell(probe, 'c', 4)],
          false,
          [cell(probe, 'd', 7), null, cell(probe, 'e', 6)],
        ],
        { columns, gap: 1 },
      );
    expect(boxes(build, 50, 20)).toEqual({
      a: [0, 0, 3, 4],
      b: [12, 0, 2, 4],
      c: [46, 0, 4, 4],
      d: [0, 6, 7, 4],
      e: [44, 6, 6, 4],
    });
  });

  test('optional columns go first, and then the growing one shrinks', () => {
    const view = table(TRAINS, { columns: [{}, { grow: 1 }, { optional: true }] });
    expect(wordsIn(view, 200, 32)).toEqual(TRAINS.flat());
    const cut = lettering(view, 110, 32).map(({ words, width }) => (width ? 'cut' : words));
    expect(cut).toEqual(['08:11', 'cut', 'On time', '08:19', 'Oxford', 'Exp 08:31']);
  });

  test('shows all its rows if smaller fonts allow, and keeps a column with one long number', () => {
    const stats = [...Array(5).fill(['Filament', '7']), ['IP', '192.168.100.200']];
    expect(wordsIn(ui.scroll(table(stats)), 112, 64)).toEqual(stats.flat());
    expect(wordsIn(table(stats), 64, 64)).toContain('7');
  });

  test('only whole rows show, and those that do not show take no width', () => {
    const build = (probe) =>
      table([[cell(probe, 'a', 3), cell(probe, 'b', 3)], [cell(probe, 'c', 30)]], { gap: 1 });
    expect(boxes(build, 50, 8)).toEqual({ a: [0, 0, 3, 4], b: [4, 0, 3, 4] });
    expect(boxes(build, 50, 9).c).toEqual([0, 5, 30, 4]);
  });
});

test('a notice on a low screen leaves no parts of lines round it', () => {
  const lit = custom((surface) => surface.clear(255));
  const corner = (height) => rows(stack([lit, ui.notice('Saved')]), 256, height)[0][0];
  expect([64, 96].map(corner)).toEqual(['.', '#']);
});

test('a log shows its newest lines, and the last at the bottom', () => {
  const shown = lettering(
    log(Array.from({ length: 1e5 }, (_, index) => `line ${index}`)),
    128,
    32,
  ).reverse();
  expect(shown.map(({ words }) => words)).toEqual(['line 99997', 'line 99998', 'line 99999']);
  expect(lettering(log(['one']), 128, 32)[0].y).toBe(shown[2].y);
});

describe('rows of a menu', () => {
  test('show values, labels of choices and formats', () => {
    const view = menu([
      item.action('Net', ignore, { value: 'open' }),
      item.choice('Mode', 2, [1, { value: 2, label: 'Eco' }], ignore),
      item.number('Nap', 90, ignore, { format: (minutes) => `${minutes / 60} h` }),
    ]);
    expect(wordsIn(view)).toEqual(['Net', 'open', 'Mode', 'Eco', 'Nap', '1.5 h']);
    const signal = (level) =>
      drawn(menu([item.menu('Net', [], { value: icon('wifi', { level }) })]));
    expect(isSame(signal(0.3), signal(1))).toBe(false);
  });

  test('a labelled choice reports its value, and a number may wrap both ways', () => {
    const heard = [];
    const hear = (value) => heard.push(value);
    drawn(menu([item.choice('Mode', 1, [1, { value: 2, label: 'Eco' }], hear)]), 64, 48, {
      input: ['select', 'next', 'select'],
    });
    drawn(menu([item.number('Hour', 0, hear, { max: 23, wrap: true })]), 64, 48, {
      input: ['select', 'previous', 'next'],
    });
    expect(heard).toEqual([2, 23, 0]);
  });

  test('an empty menu says so, and a narrow switch shows its state', () => {
    expect(wordsIn(menu(['', 0, null], { title: 'Networks' }), 128, 32)).toEqual(['Empty']);
    const [on, off] = [true, false].map((value) =>
      drawn(menu([item.toggle('Bluetooth', value, ignore)]), 32, 32),
    );
    expect(isSame(on, off)).toBe(false);
  });
});

describe.each([0, 48])('with a yellow band from row %i', (y) => {
  const band = { x: 0, y, width: 128, height: 16 };
  const edge = y || 16;
  const list = [...'ABCDEF'].map((name) => item.action(name, ignore, { confirm: 'Sure?' }));

  test.each([
    ['a menu', menu(list, { title: 'Title' }), []],
    ['a menu with no title', menu(list), []],
    ['a column', column([text('Title', { size: 'title' }), 'Two', 'Three', 'Title']), []],
    ['a question', menu(list), ['select']],
    ['the keyboard', menu([item.text('Title', '', ignore)]), ['select']],
  ])('no text of %s lies across its edge, and a title is in it', (_, view, input) => {
    const shown = lettering(view, 128, 64, { band, input });
    expect(shown.filter((one) => baselineOf(one) > edge && baselineOf(one) - 7 < edge)).toEqual([]);
    const inBand = shown.filter((one) => baselineOf(one) > y && baselineOf(one) <= y + 16);
    expect(inBand.map(({ words }) => words).filter(Boolean)).toEqual([
      expect.stringMatching(/^(Title|Sure\?|[A-F])$/),
    ]);
  });
});

test('text takes an outline, and has room for it', () => {
  const rimmed = drawn(row([text('Hg', { outline: 255, color: 0 })]), 40, 20);
  const [{ font }] = lettering('Hg', 40, 20);
  const whole = new Surface(40, 20);
  whole.text('Hg', 5, 5, { font, fill: 0, outline: 255 });
  expect(litCount(rimmed)).toBe(litCount(whole));
});

test('a picture with alpha lets the ground show, at any size', () => {
  const source = new Surface(4, 2);
  source.pixels.set([255, 255, 0, 255, 255, 255, 0, 255]);
  source.alpha = new Surface(4, 2);
  source.alpha.pixels.set([0, 0, 255, 0, 0, 0, 255, 0]);
  const view = stack([custom((surface) => surface.clear(136)), ui.picture(source)]);
  expect([rows(view, 4, 2)[0], rows(view, 2, 1)[0]]).toEqual(['88.8', '84']);
});

test('a screen that forgets its return gets a warning, and a word for an icon leads to it', () => {
  const warnings = heardWarnings();
  drawn(() => null);
  expect(warnings).toEqual([]);
  drawn(() => {});
  expect(warnings).toEqual([expect.stringMatching(/Is a return missing/)]);
  for (const [word, name] of [
    ['temperature', 'thermometer'],
    ['settings', 'cog'],
    ['ok', 'check'],
  ]) {
    expect(() => icon(word)).toThrow(`Did you mean "${name}"`);
  }
});
