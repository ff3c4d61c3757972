import { encode, OledError, Surface } from '@oledkit/core';
import * as ui from '@oledkit/ui';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { ITEM_MAKERS, VIEW_MAKERS } from '../src/catalog.js';
import { anyScreen, damagedScreen } from './support/any-json.js';
import { drawn, rows, wordsIn } from './support/screens.js';

const { viewFromJson } = ui;
const column = (...children) => ({ kind: 'column', children });
const menu = (...items) => ({ kind: 'menu', items });
const nested = (depth) => (depth === 0 ? 'a' : column(nested(depth - 1)));

test('every view but custom, and every menu item, has a kind', () => {
  const others = ['custom', 'drawView', 'item', 'run', 'source', 'viewFromJson'];
  const names = (makers) => makers.map(({ name }) => name).sort();
  const views = Object.keys(ui).filter((name) => !others.includes(name));
  expect(names(VIEW_MAKERS)).toEqual(views.sort());
  expect(names(ITEM_MAKERS)).toEqual(Object.keys(ui.item).sort());
});

test.each([
  ['a string', 'Hello', () => ui.text('Hello')],
  ['a number', 21.5, () => ui.text(21.5)],
  [
    'a meter',
    { kind: 'meter', value: 22, max: 40, label: 'Air', unit: '°C', $schema: 'x' },
    () => ui.meter(22, { max: 40, label: 'Air', unit: '°C' }),
  ],
  ['a missing reading', { kind: 'meter', label: null, width: null }, () => ui.meter(null)],
  [
    'children of every sort',
    column('A', 7, null, false, { kind: 'divider' }, { kind: 'icon', value: 'bolt', size: 'fit' }),
    () => ui.column(['A', 7, ui.divider(), ui.icon('bolt', { size: 'fit' })]),
  ],
  [
    'lists',
    { kind: 'sparkline', value: [1, null, 3, 2], padding: [4, 9] },
    () => ui.sparkline([1, null, 3, 2], { padding: [4, 9] }),
  ],
  [
    'a menu',
    menu({ kind: 'toggle', label: 'Pump', value: true }, null, false, {
      kind: 'info',
      label: 'IP',
    }),
    () => ui.menu([ui.item.toggle('Pump', true, () => {}), ui.item.info('IP', null)]),
  ],
])('%s draws as the same view in code does', (_, json, view) => {
  expect(rows(viewFromJson(json))).toEqual(rows(view()));
});

test('a picture is packed pixels, or a surface', () => {
  const surface = new Surface(8, 2);
  surface.pixels.fill(255, 1, 12);
  const layout = { format: 'row', order: 'low-first' };
  const data = Buffer.from(encode(surface, layout)).toString('base64');
  for (const value of [{ width: 8, height: 2, ...layout, data }, surface]) {
    expect(rows(viewFromJson({ kind: 'picture', value }), 8, 2)).toEqual(['.#######', '####....']);
  }
});

describe('menu items', () => {
  const json = menu(
    { kind: 'action', key: 'go', label: 'Start' },
    { kind: 'toggle', key: 7, label: 'Pump', value: false },
    { kind: 'number', key: 'heat', label: 'Heat', value: 20, step: 5 },
    { kind: 'menu', label: 'More', items: [{ kind: 'action', label: 'No key' }] },
  );

  test.each([
    ['select', { key: 'go' }, json.items[0]],
    ['next select', { key: 7, value: true }, json.items[1]],
    ['next next select next', { key: 'heat', value: 25 }, json.items[2]],
    ['next next next select select', { key: 'No key' }, json.items[3].items[0]],
  ])('%s reports %j', (input, report, item) => {
    const onItem = vi.fn();
    drawn(viewFromJson(json, { onItem }), 128, 64, { input: input.split(' ') });
    expect(onItem.mock.calls).toStrictEqual([[report, item]]);
    expect(onItem.mock.calls[0][1]).toBe(item);
  });

  test('need no listener, but one that is given must be a function', () => {
    expect(rows(viewFromJson(json), 128, 64, { input: ['select'] })).toEqual(
      rows(viewFromJson(json)),
    );
    expect(() => viewFromJson(json, { onItem: 1 })).toThrow(/onItem must be a function/);
    expect(() => viewFromJson(json, null)).toThrow(/options must be an object/);
  });
});

const pixels = (value) => ({
  kind: 'picture',
  value: { width: 8, height: 1, format: 'row', ...value },
});

test.each([
  [null, /^view must be an object such as { "kind": "text", … }, not null/],
  [{}, /^view.kind is missing. It can be text, /],
  [
    column('a', { kind: 'metre' }),
    /^view.children\[1\].kind cannot be "metre". Did you mean "meter"/,
  ],
  [{ kind: 'custom' }, /^view.kind cannot be "custom"/],
  [{ kind: 'constructor' }, /^view.kind cannot be "constructor"/],
  [column(['a']), /^view.children\[0\] must be an object .* not an array/],
  [
    column({ kind: 'meter', lable: 'a' }),
    /^view.children\[0\] has no key "lable". Did you mean "label"/,
  ],
  [{ kind: 'qr', zzz: 1 }, /^view has no key "zzz". It can be value, /],
  [JSON.parse('{ "kind": "text", "__proto__": {} }'), /has no key "__proto__"/],
  [{ kind: 'pages', children: [], onChange: 'exit()' }, /has no key "onChange"/],
  [{ kind: 'text', font: '/a.ttf' }, /has no key "font"/],
  [{ kind: 'row' }, /^view.children is missing/],
  [{ kind: 'spacer', $schema: {} }, /^view.\$schema must be a string/],
  [{ kind: 'row', children: 'a' }, /^view.children must be an array, not "a"/],
  [{ kind: 'meter', value: '22' }, /^view.value must be a number/],
  [{ kind: 'text', align: 'centre' }, /^view.align cannot be "centre". Did you mean "center"/],
  [{ kind: 'text', padding: [1, -1] }, /^view.padding\[1\] must be a number from 0/],
  [{ kind: 'barChart', value: [1, 'x'] }, /^view.value\[1\] must be a number/],
  [
    { kind: 'icon', value: 'wify' },
    /^view.value: There is no icon named "wify". Did you mean "wifi"/,
  ],
  [{ kind: 'notice', value: 'a', when: {} }, /^view.when must be a string, a number, true/],
  [menu('Go'), /^view.items\[0\] must be an object such as { "kind": "action"/],
  [menu({ kind: 'toggel' }), /^view.items\[0\].kind .* Did you mean "toggle"/],
  [menu({ kind: 'action' }), /^view.items\[0\].label is missing/],
  [menu({ kind: 'number', label: 'a', min: 5, max: 1 }), /^view.items\[0\]: max must be/],
  [{ kind: 'picture', value: '/tmp/a.png' }, /^view.value must be pixels/],
  [pixels({ data: 'file:///a' }), /^view.value: data must be base64/],
  [pixels({ data: 'AAAA' }), /^view.value: .*bytes/],
  [pixels({}), /^view.value.data is missing/],
  [{ kind: 'text', '\x1b[2J': 1 }, /has no key "\\u001b\[2J"/],
])('%j is refused with its path', (json, message) => {
  expect(() => viewFromJson(json)).toThrow(
    expect.objectContaining({ code: 'INVALID_ARGUMENT', message: expect.stringMatching(message) }),
  );
});

test.each([
  ['32 views inside each other', 32, nested],
  ['1000 children and items', 1000, (count) => column(...Array(count).fill(null))],
  ['1000 children and items', 1000, (count) => menu(...Array(count).fill(null))],
  [
    '1000 children and items',
    1000,
    (count) => ({ kind: 'table', rows: [], columns: Array(count).fill({}) }),
  ],
  ['20000 list entries', 20_000, (count) => ({ kind: 'sparkline', value: Array(count).fill(1) })],
  ['250 views', 250, (count) => column(...Array(count).fill({ kind: 'spacer' }))],
  ['20000 list entries', 20_000, (length) => ({ kind: 'sparkline', value: [], length })],
  [
    '1000 children and items',
    9,
    (count) => ({ kind: 'table', rows: [Array(100).fill(1), ...Array(count).fill([1])] }),
  ],
  ['20000 characters', 20_000, (count) => column('a', 'b'.repeat(count - 1))],
  [
    '1000000 pixels',
    1000,
    (height) => pixels({ width: 1000, height, data: btoa('\0'.repeat(125 * height)) }),
  ],
])('a screen may have %s, and no more', (limit, most, make) => {
  expect(viewFromJson(make(most)).kind).toBe(make(most).kind);
  expect(() => viewFromJson(make(most + 1))).toThrow(
    expect.objectContaining({ code: 'TOO_LARGE', message: expect.stringContaining(limit) }),
  );
});

test('views side by side do not count as nested, and an object that holds itself is refused', () => {
  expect(viewFromJson(column(nested(31), nested(31))).kind).toBe('column');
  const loop = column();
  loop.children.push(loop);
  expect(() => viewFromJson(loop)).toThrow(/inside each other/);
});

test.each([
  ['any screen', anyScreen],
  ['a damaged screen', damagedScreen],
])('%s is refused with a path, or else takes input and draws', (_, screens) => {
  const warnings = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  const input = fc.array(fc.constantFrom('next', 'previous', 'select', 'back'), { maxLength: 4 });
  const kind = fc.constantFrom('mono', 'gray', 'color');
  const outcomes = new Set();
  const check = (json, input, kind, time) => {
    let view: unknown;
    try {
      view = viewFromJson(json);
    } catch (error) {
      expect([error instanceof OledError, error.message]).toEqual([
        true,
        expect.stringMatching(/^view/),
      ]);
    }
    outcomes.add(view !== undefined);
    if (view) drawn(view, 96, 48, { kind, input, time });
  };
  const numRuns = Number(process.env.FUZZ_RUNS ?? 200);
  fc.assert(fc.property(screens, input, kind, fc.nat(20_000), check), { numRuns });
  warnings.mockRestore();
  expect(outcomes).toContain(true);
});

test('a choice of a menu is a text, or a value with its label', () => {
  const menuWith = (choice) =>
    viewFromJson({
      kind: 'menu',
      items: [{ kind: 'choice', key: 'mode', label: 'Mode', value: 1, choices: ['Off', choice] }],
    });
  expect(wordsIn(menuWith({ value: 1, label: 'Low' }))).toContain('Low');
  expect(() => menuWith({ value: 1, lable: 'Low' })).toThrow(/"lable".*"label"/);
});
