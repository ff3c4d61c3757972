// Pushed screens, questions, and the entry of text and of times.
import { item, menu, pages, scroll, text } from '@oledkit/ui';
import { describe, expect, test, vi } from 'vitest';
import {
  drawn,
  isSame,
  lettering,
  litCount,
  pass,
  started,
  tap,
  times,
  useFakeClock,
  wait,
  wordsIn,
} from './support/screens.js';

useFakeClock();

const SIZES = [
  [128, 64],
  [128, 32],
  [64, 48],
  [96, 16],
];
const PENDING = Symbol('pending');
const answerOf = (promise) => Promise.race([promise, Promise.resolve(PENDING)]);

describe('push', () => {
  test.each([
    [['back']],
    [['left']],
    [['next', 'select']],
    [[{ type: 'long-press', x: 9, y: 9 }]],
    [[{ type: 'swipe', x: 9, y: 9, direction: 'right' }]],
  ])('%j pops a menu, and the place below is as it was', async (events) => {
    const onSelect = vi.fn();
    const { screen, send } = started(
      menu([item.info('A', 1), item.menu('B', [item.info('C', 1), item.action('D', onSelect)])]),
    );
    await send('next', 'select', 'next');
    const closed = screen.push(menu([item.info('Inner', 1)]));
    await pass(20);
    await send(...events);
    expect(await answerOf(closed)).toBeUndefined();
    await send('select');
    expect(onSelect).toHaveBeenCalledOnce();
  });

  test.each([
    [undefined, 'Below'],
    [() => {}, 'Above'],
  ])('with onInput %s, select leaves %s', async (onInput, words) => {
    const { screen, send, shows } = started('Below', { onInput });
    screen.push('Above');
    await pass(20);
    await send('select');
    expect(shows(words)).toBe(true);
  });

  test('only the top screen is described, and pop never takes the first', async () => {
    const below = vi.fn(() => 'Below');
    const { screen, change, shows } = started(below);
    await change(() => screen.push(() => 'Above'));
    expect([shows('Above'), below.mock.calls.length]).toEqual([true, 0]);
    await change(() => [screen.pop(), screen.pop()]);
    expect(shows('Below')).toBe(true);
    expect(() => screen.push({})).toThrow(/must be a view/);
  });

  test('a screen that ends answers its dialogs', async () => {
    const { screen } = started('Hi');
    const answers = [screen.confirm('Sure?'), screen.prompt('Name')];
    screen.stop();
    await screen;
    expect(await Promise.all([...answers, screen.confirm('Late?')])).toEqual([
      false,
      undefined,
      false,
    ]);
  });
});

describe('confirm', () => {
  test.each([
    [['select'], false],
    [['next', 'select'], true],
    [['previous', 'select'], true],
    [['next', 'next', 'select'], false],
    [['right', 'right', 'enter'], true],
    [['left', 'enter'], false],
    [['next', 'back'], false],
    [['eject', tap(1, 1)], PENDING],
  ])('%j answers %s, and nothing else hears it', async (events, expected) => {
    const [onInput, onChange] = [vi.fn(), vi.fn()];
    const { screen, send } = started(pages(['A', 'B'], { onChange }), { onInput });
    const answer = screen.confirm('Erase?');
    await pass(20);
    await send(...events);
    expect([await answerOf(answer), onInput.mock.calls, onChange.mock.calls]).toEqual([
      expected,
      [],
      [],
    ]);
  });

  test.each(SIZES)('on %ix%i, a tap on either word gives that answer', (width, height) => {
    for (const [word, calls] of [
      ['No', 0],
      ['Yes', 1],
    ]) {
      const onSelect = vi.fn();
      const view = menu([item.action('Erase', onSelect, { confirm: 'Erase all of the card?' })]);
      const { x, y } = lettering(view, width, height, { input: ['select'] }).find(
        ({ words }) => words === word,
      );
      drawn(view, width, height, { input: ['select', tap(x + 2, y + 5)] });
      expect(onSelect).toHaveBeenCalledTimes(calls);
    }
  });

  test('the answers may have other words', async () => {
    const [plain, german] = [undefined, { yes: 'Ja', no: 'Nein' }].map((options) => {
      const running = started('Hi');
      running.screen.confirm('OK?', options);
      return running.surface;
    });
    await pass(20);
    expect(isSame(plain, german)).toBe(false);
  });

  test('pushes alone never run an action that asks first', async () => {
    const onSelect = vi.fn();
    const { send } = started(menu([item.action('Erase', onSelect, { confirm: 'Sure?' })]));
    await send(...times(6, 'select'));
    expect(onSelect).not.toHaveBeenCalled();
    await send('select', 'next', 'select');
    expect(onSelect).toHaveBeenCalledOnce();
  });

  test.each([['Bob'], [undefined]])(
    'the question is withdrawn when its row becomes %s',
    async (then) => {
      let name = 'Alice';
      const onSelect = vi.fn();
      const ask = (label) => label && item.action(label, onSelect, { confirm: 'Delete?' });
      const { send, change } = started(() => menu([name, 'Carol'].map(ask)));
      await send('select', 'next');
      await change(() => (name = then));
      await send('select');
      expect(onSelect).not.toHaveBeenCalled();
    },
  );
});

describe('the keyboard', () => {
  const key = (row, column) => [
    ...times(row, 'next'),
    'select',
    ...times(column, 'next'),
    'select',
  ];

  test.each([
    ['two buttons', [...key(0, 1), ...key(4, 1), ...key(1, 0), ...key(2, 0), ...key(1, 3)], 'abK1'],
    [
      'a knob',
      ['select', 'previous', 'select', 'previous', 'select', 'previous', 'previous', 'select'],
      'aj',
    ],
    ['a joystick', ['down', 'left', 'enter', 'enter', 'up', 'up', 'left', 'enter'], 'att'],
    ['delete', [...key(4, 0), 'select', ...times(3, 'next'), 'select'], ''],
    ['a way out of a row', ['select', ...times(10, 'next'), ...key(4, 3)], 'a'],
    ['back, in a row', ['select', 'back', ...key(4, 3)], 'a'],
    ['back', [...key(0, 0), 'back'], undefined],
    ['the cross', key(4, 4), undefined],
    ['a full field', [...times(12, 'select'), ...key(4, 3)], 'aaaa'],
  ])('with %s', async (_, events, expected) => {
    const { screen, send } = started('Hi', { width: 128, height: 32 });
    const answer = screen.prompt('Name', { value: 'a', maxLength: 4 });
    await pass(20);
    await send(...events);
    expect(await answerOf(answer)).toBe(expected);
  });

  const entry = (onChange, options) => menu([item.text('Name', '', onChange, options)]);
  const drag = (deltaY, y) => ({ type: 'drag', x: 30, y, deltaX: 0, deltaY });

  test.each(SIZES)('on %ix%i, a finger types and finishes', (width, height) => {
    const onChange = vi.fn();
    const shown = lettering(entry(onChange), width, height, { input: ['select'] });
    const on = (letter) =>
      shown.filter(({ words }) => words === letter).map(({ x, y }) => tap(x + 1, y + 6));
    const input = [
      'select',
      ...on('h'),
      ...on('i'),
      drag(-99, height - 3),
      tap(0.68 * width, height - 3),
    ];
    drawn(entry(onChange), width, height, { input });
    expect(onChange.mock.calls).toEqual([['hi']]);
  });

  test('every printable ASCII character has a key', () => {
    const layers = [[], key(4, 1), key(4, 2)].flatMap((input) =>
      wordsIn(
        entry(() => {}),
        128,
        64,
        { input: ['select', ...input] },
      ),
    );
    const ascii = Array.from({ length: 94 }, (_, code) => String.fromCharCode(33 + code));
    expect(layers).toEqual(expect.arrayContaining(ascii));
  });

  test('a mask shows only the last character, for a second', () => {
    const field = (time, mask) =>
      wordsIn(
        entry(() => {}, { mask }),
        128,
        64,
        { input: ['select', ...key(0, 0), ...key(0, 1)], time },
      )[0];
    expect([field(999, true), field(1000, true), field(1000, false)]).toEqual([
      expect.stringMatching(/^[^a]b$/),
      expect.stringMatching(/^[^ab]{2}$/),
      'ab',
    ]);
    expect(wordsIn(menu([item.text('Key', 'secret', () => {}, { mask: true })]))).toEqual([
      'Key',
      '****',
    ]);
  });

  test('of a long text, the end shows', () => {
    const [field] = wordsIn(menu([item.text('Name', `${'a'.repeat(99)}xyz`, () => {})]), 64, 48, {
      input: ['select'],
    });
    expect(field).toMatch(/^a{3,20}xyz$/);
  });
});

test.each([
  [['next', 'select', 'previous', 'select'], ['00:59']],
  [['up', 'up', 'right', 'down', 'left', 'down', 'right', 'enter'], ['00:59']],
  [[tap(25, 60), tap(85, 20), tap(124, 40)], ['22:01']],
  [[{ type: 'drag', x: 85, y: 40, deltaX: 0, deltaY: -21 }, tap(124, 40)], ['23:05']],
  [['next', 'select', 'back'], []],
  [['next', { type: 'long-press', x: 25, y: 40 }], []],
])('from 23:00, %j sets %j', (input, expected) => {
  const onChange = vi.fn();
  const words = wordsIn(menu([item.time('Wake', '23:00', onChange)]), 128, 64, {
    input: ['select', ...input],
  });
  expect([onChange.mock.calls.flat(), words]).toEqual([expected, ['Wake', '23:00']]);
});

describe('item.view', () => {
  test.each([['select'], ['back'], [tap(60, 40)]])('%j closes it', (event) => {
    const view = menu([item.view('About', ({ width }) => `${width} wide`)]);
    expect(wordsIn(view, 128, 64, { input: ['select', 'next'] })).toEqual(['128 wide']);
    expect(wordsIn(view, 128, 64, { input: ['select', event] })).toEqual(['About']);
  });

  test('a menu in it has a row that leads back', () => {
    const view = menu([item.view('More', menu([item.info('A', 1)]))]);
    expect(wordsIn(view, 128, 64, { input: ['select', 'next', 'select'] })).toEqual(['More']);
  });
});

describe('a menu that loads', () => {
  test('does so each time that it opens, and drops an answer that comes too late', async () => {
    const onSelect = vi.fn();
    const load = vi.fn(() => wait(500).then(() => [item.action('Go', onSelect)]));
    const { send, change } = started(() => menu([item.menu('Scan', load)]));
    await change(() => {});
    expect(load).not.toHaveBeenCalled();
    await send('select', 'select', 'back');
    await pass(300);
    await send('select');
    await pass(300);
    await send('select');
    await pass(300);
    await send('select');
    expect(load.mock.calls.map(([{ signal }]) => signal.aborted)).toEqual([true, false]);
    expect(onSelect).toHaveBeenCalledOnce();
  });

  test('shows a failure, and select tries again', async () => {
    const items = [item.info('Found', 1)];
    const load = vi.fn().mockRejectedValueOnce(new Error('No radio')).mockResolvedValue(items);
    const { send, shows } = started(menu([item.menu('Scan', load)]));
    const looksLike = (rows) => shows(menu([item.menu('Scan', rows)]), { input: ['select'] });
    await send('select');
    expect(looksLike([item.action('No radio', () => {}, { icon: 'warning' })])).toBe(true);
    await send('select');
    expect(looksLike(items)).toBe(true);
  });

  test.each([
    ['async', (rows) => Promise.resolve(rows)],
    ['plain', (rows) => rows],
  ])('by a %s function shows a value that was changed', async (_, give) => {
    const heard = [];
    const { send } = started(
      menu([
        item.menu('More', () => give([item.toggle('On', heard.at(-1), (on) => heard.push(on))])),
      ]),
    );
    for (let count = 0; count < 3; count++) await send('select');
    expect(heard).toEqual([true, false]);
  });
});

describe('scroll', () => {
  const lines = text([...'abcdefgh'].join('\n'));
  const topOf = (view, input) =>
    lettering(view, 128, 32, { input })[0].y - lettering(view, 128, 32)[0].y;

  test('moves by lines to the end, and with one button comes round', () => {
    const tops = [1, 2, 5, 6].map((count) => topOf(scroll(lines), times(count, 'next')));
    expect(tops).toEqual([-11, -22, expect.toSatisfy((top) => top < -44 && top > -56), 0]);
    expect(topOf(scroll(lines), ['previous', ...times(9, 'next')])).toBe(tops[2]);
    expect(topOf(scroll(lines), [{ type: 'drag', x: 9, y: 9, deltaX: 0, deltaY: -7 }])).toBe(-7);
  });

  test('shows no part of a line', () => {
    const lit = (height) =>
      litCount(drawn(scroll(lines), 64, height, { theme: { muted: 0, faint: 0 }, kind: 'gray' }));
    expect([lit(26), lit(32) > lit(26)]).toEqual([lit(21), true]);
  });

  test('on a page, it lets the page turn at its end', () => {
    const onChange = vi.fn();
    const turnsAfter = (count) =>
      [
        drawn(pages([scroll(lines), 'B'], { onChange, indicator: false }), 128, 32, {
          input: times(count, 'next'),
        }),
        onChange.mock.calls.length,
      ][1];
    expect([turnsAfter(5), turnsAfter(6)]).toEqual([0, 1]);
  });

  test('what fits takes no input, and has no bar', async () => {
    const onInput = vi.fn();
    const { send, surface } = started(scroll('Hi'), { onInput });
    await send('next');
    expect([onInput.mock.calls.length, surface.getPixel(127, 9)]).toEqual([1, 0]);
  });
});
