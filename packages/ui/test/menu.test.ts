import { item, menu, pages } from '@oledkit/ui';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { picture } from '../../../test/support/picture.js';
import { drawn, pass, started, tap, useFakeClock } from './support/screens.js';

useFakeClock();

function settings(options, menuOptions) {
  const state = { wifi: false, volume: 8, mode: 'Eco', resets: 0 };
  const set = (name) => (value) => (state[name] = value);
  const view = () =>
    menu(
      [
        item.toggle('Wi-Fi', state.wifi, set('wifi')),
        item.number('Volume', state.volume, set('volume'), { max: 10 }),
        item.choice('Mode', state.mode, ['Off', 'Eco', 'Max'], set('mode')),
        item.menu('More', [item.action('Reset', () => state.resets++)]),
        state.wifi && item.info('Address', '10.0.0.2'),
      ],
      { title: 'Settings', ...menuOptions },
    );
  return { state, ...started(view, options) };
}

test('next and select reach everything, and come back', async () => {
  const { state, send } = settings();
  await send('select', 'next', 'select', 'next', 'next', 'next', 'next', 'select');
  await send('next', 'select', 'next', 'select');
  await send('next', 'select', 'select', 'next', 'select');
  expect(state).toEqual({ wifi: true, volume: 1, mode: 'Max', resets: 1 });
  await send('next', 'next', 'select');
  expect(state.wifi).toBe(false);
});

test('on a knob a number stops at its ends, and back restores it', async () => {
  const { state, send } = settings({ actions: ['next', 'previous'] });
  await send('next', 'select', ...Array(5).fill('next'));
  expect(state.volume).toBe(10);
  await send(...Array(15).fill('previous'));
  expect(state.volume).toBe(0);
  await send('back');
  expect(state.volume).toBe(8);
});

test.each([
  [0.2, { max: 1, step: 0.1 }, ['next', 'next'], [0.3, 0.4]],
  [7, { step: 5 }, ['previous', 'next', 'next'], [5, 10, 15]],
  [9, { max: 10, step: 3 }, ['next', 'previous'], [10, 9]],
  [null, { min: 2 }, ['next', 'back'], [2]],
  [500, {}, ['previous'], [99]],
])('from %s with %o, %j reports %j', (value, range, input, expected) => {
  const heard = [];
  drawn(menu([item.number('N', value, (now) => heard.push(now), range)]), 64, 48, {
    input: ['select', ...input],
  });
  expect(heard).toEqual(expected);
});

test('back in the outermost list goes to onBack, or else to the program', async () => {
  const [onBack, onInput] = [vi.fn(), vi.fn()];
  await settings({ onInput }).send('next', 'back', 'eject');
  expect(onInput.mock.calls.flat()).toEqual([{ type: 'back' }, { type: 'eject' }]);
  await settings({}, { onBack }).send('back', 'previous', 'select');
  expect(onBack).toHaveBeenCalledTimes(2);
});

test('items may vanish while they are open', async () => {
  const onSelect = vi.fn();
  let items = [item.action('A', onSelect), item.menu('B', [item.number('C', 1, () => {})])];
  const { send } = started(() => menu(items));
  await send('next', 'select', 'select');
  items = items.slice(0, 1);
  // The first push was aimed at the number.
  await send('select');
  expect(onSelect).not.toHaveBeenCalled();
  await send('select');
  items = [];
  await send('next', 'select');
  expect(onSelect).toHaveBeenCalledOnce();
});

test('the selection, an open list and an open number follow their item as others come and go', async () => {
  const heard = [];
  const number = (name) => item.number(name, 1, () => heard.push(name));
  let names = ['A', 'B'];
  const { send } = started(() =>
    menu(
      names.map((outer) =>
        item.menu(
          outer,
          names.map((inner) => number(outer + inner)),
        ),
      ),
    ),
  );
  await send('next');
  names = ['New', 'A', 'B'];
  await send('select', 'next', 'select');
  names = ['A', 'B'];
  await send('next');
  expect(heard).toEqual(['BA']);
});

test('another title after an action is another menu, and so is one that a frame did not show', async () => {
  const heard = [];
  const items = ['A', 'B'].map((name) => item.action(name, () => heard.push(name)));
  let title = 'One';
  const { send, change } = started(() => title && menu(items, { title }));
  const retitle = (words) => change(() => (title = words));
  await send('next', 'select');
  await retitle('Two');
  await send('select', 'next');
  await retitle(null);
  await retitle('Two');
  await send('select');
  expect(heard).toEqual(['B', 'A', 'A']);
});

test('backLabel names the row that leads back', () => {
  const labelled = (options) => picture(drawn(menu([], { onBack() {}, ...options })));
  expect(labelled({ backLabel: 'Back' })).toEqual(labelled());
  expect(labelled({ backLabel: 'Zurück' })).not.toEqual(labelled());
});

test('an item whose label changes stays selected', async () => {
  let count = 0;
  const { send } = started(() =>
    menu([item.info('Top', 1), item.action(`Count ${count}`, () => count++)]),
  );
  await send('next', 'select', 'select');
  expect(count).toBe(2);
});

test.each([
  [1.5, { min: 0.5 }, '1.5'],
  [2, { step: 0.25, unit: ' V' }, '2.00 V'],
  [0.3, { step: 0.1 + 0.2 }, '0.3'],
])('the number %s with %o is worded %s', (value, range, words) => {
  const shown = (one) => picture(drawn(menu([one])));
  expect(shown(item.number('N', value, () => {}, range))).toEqual(shown(item.info('N', words)));
});

test('a long selected item scrolls, and the others stay still', async () => {
  const long = item.action('A label that is far too long for the panel', () => {});
  const { surface, send } = started(menu([long, long]), { width: 64, height: 24 });
  await send('next');
  const before = picture(surface);
  await pass(1500);
  expect(picture(surface).slice(0, 12)).toEqual(before.slice(0, 12));
  expect(picture(surface).slice(12)).not.toEqual(before.slice(12));
});

test('the scroll bar follows the selection', () => {
  const list = menu(Array.from({ length: 9 }, (_, index) => item.info('Row', index)));
  const edge = (input) =>
    picture(drawn(list, 128, 30, { input }))
      .map((line) => line[127])
      .join('');
  expect(edge([])).toBe('#'.repeat(10) + '.'.repeat(20));
  expect(edge(['previous'])).toBe('.'.repeat(20) + '#'.repeat(10));
});

test('a menu on a page is entered with select, and left by its last row', async () => {
  const [onChange, onSelect] = [vi.fn(), vi.fn()];
  const { send } = started(pages([menu([item.action('A', onSelect)]), 'Other'], { onChange }));
  await send('next', 'next', 'select', 'select', 'next', 'select', 'next');
  expect(onChange.mock.calls.flat()).toEqual([1, 0, 1]);
  expect(onSelect).toHaveBeenCalledOnce();
});

test('any input on any size keeps every value within its range', () => {
  const point = { x: fc.integer({ min: -5, max: 130 }), y: fc.integer({ min: -5, max: 70 }) };
  const event = fc.oneof(
    fc.constantFrom('next', 'previous', 'select', 'back'),
    fc.record({ type: fc.constantFrom('tap', 'long-press'), ...point }),
    fc.record({
      type: fc.constant('drag'),
      ...point,
      deltaX: point.x,
      deltaY: fc.integer({ min: -99, max: 99 }),
    }),
    fc.record({
      type: fc.constant('swipe'),
      ...point,
      direction: fc.constantFrom('left', 'right', 'up'),
    }),
  );
  const view = menu(
    [
      item.number('N', 3, (value) => expect([0, 3, 6, 9, 10]).toContain(value), {
        max: 10,
        step: 3,
      }),
      item.menu('M', [item.choice('C', 1, [1, 2], (value) => expect([1, 2]).toContain(value))]),
      item.choice('Empty', 1, [], () => {}),
    ],
    { title: 'T' },
  );
  const side = fc.integer({ min: 1, max: 128 });
  fc.assert(
    fc.property(fc.array(event, { minLength: 15 }), side, side, (input, width, height) => {
      drawn(view, width, height, { input });
    }),
    { numRuns: 20 },
  );
});

describe('by touch', () => {
  const tapRow = (index) => tap(60, 19 + 12 * index);

  test('taps work every kind of item, and the heading leads back', async () => {
    const { state, send } = settings();
    await send(tapRow(0), tapRow(2), tapRow(0), tapRow(3), tapRow(0), tap(60, 3));
    await send(tapRow(1), tap(5, 40), tap(5, 40), tap(120, 40), tap(64, 40));
    expect(state).toEqual({ wifi: true, volume: 7, mode: 'Off', resets: 1 });
  });

  test('a drag sets a number, and a swipe leaves a list', async () => {
    const { state, send } = settings();
    const swipe = { type: 'swipe', x: 9, y: 40, direction: 'right' };
    await send(tapRow(1), { type: 'drag', x: 64, y: 40, deltaX: 9, deltaY: 0 }, swipe, tap(64, 40));
    await send(tapRow(3), swipe, tapRow(0));
    expect(state).toMatchObject({ volume: 5, wifi: true, resets: 0 });
  });

  test('taps stop at the largest number, and do not wrap', async () => {
    const { state, send } = settings();
    await send(tapRow(1), ...Array(4).fill(tap(120, 40)));
    expect(state.volume).toBe(10);
  });

  test('a menu on a page that is sliding away takes no tap', async () => {
    const onSelect = vi.fn();
    const { send } = started(pages([menu([item.action('A', onSelect)]), 'Other']));
    await send('next', tap(20, 4));
    expect(onSelect).not.toHaveBeenCalled();
  });

  test('a long press leaves a list', async () => {
    const { state, send } = settings();
    await send(tapRow(3), { type: 'long-press', x: 60, y: 40 }, tapRow(0));
    expect(state).toMatchObject({ wifi: true, resets: 0 });
  });

  test('a drag scrolls the list', () => {
    const heard = [];
    const items = Array.from({ length: 20 }, (_, index) =>
      item.action('Row', () => heard.push(index)),
    );
    const drag = { type: 'drag', x: 9, y: 9, deltaX: 0, deltaY: -5 };
    drawn(menu(items), 128, 30, { input: [...Array(6).fill(drag), tap(9, 2)] });
    expect(heard).toEqual([3]);
  });
});

test.each([
  [() => menu(['Wi-Fi']), /made by a function of item/],
  [() => item.action('Go'), /onSelect must be a function/],
  [() => item.number('N', 1, () => {}, { step: 0 }), /step must be more than 0/],
  [() => item.number('N', 1, () => {}, { min: 5, max: 1 }), /max must be/],
  [() => item.choice('C', 'a', 'abc', () => {}), /choices must be an array/],
])('bad input %# is refused', (attempt, message) => {
  expect(attempt).toThrow(message);
});
