// A view of the program's own can do what the bundled ones do.
import { column, custom, item, menu, row, text } from '@oledkit/ui';
import { expect, test, vi } from 'vitest';
import {
  boxes,
  drawn,
  heardWarnings,
  pass,
  started,
  tap,
  useFakeClock,
} from './support/screens.js';

useFakeClock();

test('it has a size of its own, and grows along an axis that it leaves out', () => {
  const build = (probe) =>
    row(
      [
        probe('a', { measure: (room) => ({ width: room / 2, minWidth: 9, height: 4 }) }),
        probe('b', { measure: () => ({ minWidth: 20 }) }),
      ],
      { gap: 0 },
    );
  expect(boxes(build, 60, 10)).toEqual({ a: [0, 3, 30, 4], b: [30, 0, 30, 10] });
  expect(boxes(build, 30, 10).a[2]).toBe(10);
  expect(() => drawn(row([custom(() => {}, { measure: () => ({ width: -1 }) })]))).toThrow(
    /The width from measure/,
  );
});

test('it keeps state, takes input, and shows views', async () => {
  const onInput = vi.fn();
  const counter = () =>
    custom(() => {}, {
      state: () => ({ count: 0 }),
      onInput: ({ type }, _, { state }) => type === 'next' && ++state.count,
      child: (_, { state, hasFocus }) => text(`${state.count} ${hasFocus}`, { outline: undefined }),
    });
  const { send, shows } = started(counter, { onInput });
  await send('next', 'select', 'next');
  expect([shows('2 true'), onInput.mock.calls]).toEqual([true, [[{ type: 'select' }]]]);
});

test.each([
  [false, ['tap'], 2],
  [true, ['select', 'tap'], 0],
])('with modal %s it hears %j', async (modal, expected, selects) => {
  const [heard, onSelect] = [[], vi.fn()];
  const pad = custom(() => {}, { height: 20, modal, onInput: ({ type }) => heard.push(type) });
  const { send } = started(column([pad, menu([item.action('Go', onSelect)])]));
  await send('select', tap(9, 26), tap(9, 9));
  expect([heard, onSelect.mock.calls.length]).toEqual([expected, selects]);
});

test('it can ask to be drawn at a time', async () => {
  const { frames } = started(
    custom((_, __, { time, redrawAt }) => time < 500 && redrawAt(time + 300), { shows: [] }),
  );
  await pass(2000);
  expect(frames.map(({ time }) => time)).toEqual([0, 300, 600]);
});

test('an option that a release ignored may still have any value', () => {
  const warnings = heardWarnings();
  drawn(custom(() => {}, { state: 3, key: {} }));
  expect(warnings).toEqual([
    expect.stringMatching(/^state must.*ignored/),
    expect.stringMatching(/^key must.*ignored/),
  ]);
});
