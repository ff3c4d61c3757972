// A view of the program's own can do what the bundled ones do.
import { column, custom, item, menu, pages, row } from '@oledkit/ui';
import { describe, expect, test, vi } from 'vitest';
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
});

// A released program may keep a function of its own under such a name.
test.each([
  ['measure', undefined, /What measure gives must be .*ignored/],
  ['measure', { width: -1 }, /The width from measure .*ignored/],
  ['children', undefined, /The children of custom must be an array.*ignored/],
  ['children', [{}], /Each child of custom must be a view.*ignored/],
  ['layout', undefined, /What layout gives must be an array.*ignored/],
  ['layout', [{ x: 0, y: 0, width: 3 }], /The height from layout .*ignored/],
])('a %s function that gives %j is ignored, with a warning', (name, answer, warning) => {
  const heard = heardWarnings();
  const build = (probe) =>
    row([probe('own', { children: [probe('child')], [name]: () => answer })]);
  const whole = [0, 0, 30, 20];
  expect(boxes(build, 30, 20)).toEqual({
    own: whole,
    child: name === 'children' ? undefined : whole,
  });
  expect(heard).toEqual([expect.stringMatching(warning)]);
});

test('it keeps state, takes input, and shows views', async () => {
  const onInput = vi.fn();
  const counter = () =>
    custom(() => {}, {
      state: () => ({ count: 0 }),
      onInput: ({ type }, _, { state }) => type === 'next' && ++state.count,
      children: (_, { state, hasFocus }) => [`${state.count} ${hasFocus}`],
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

describe('a layout of your own', () => {
  /** Each child starts at the lower right corner of the one before. */
  function stairs(children) {
    const stepsOf = ({ x, y, width: room }, info) =>
      info.children.map((child) => {
        const { width, height } = child.measure(room);
        [x, y] = [x + width, y + height];
        return { x: x - width, y: y - height, width, height };
      });
    const measure = (width, info) => {
      const last = stepsOf({ x: 0, y: 0, width }, info).at(-1);
      return { width: last.x + last.width, height: last.y + last.height };
    };
    return custom(() => {}, { children, measure, layout: stepsOf });
  }

  test('measures and places several children', () => {
    const build = (probe) =>
      row(
        [
          stairs([probe('a', { width: 4, height: 2 }), false, probe('b', { width: 6, height: 3 })]),
          probe('c'),
        ],
        { gap: 0, align: 'start' },
      );
    expect(boxes(build, 30, 10)).toEqual({ a: [0, 0, 4, 2], b: [4, 2, 6, 3], c: [10, 0, 20, 10] });
  });

  test('follows a child that changes its size, and its children keep their state', async () => {
    let words = 'a';
    const view = () => row([stairs([words, pages(['1', '2'], { slide: 0, height: 20 })]), 'End']);
    const { send, change, shows } = started(view);
    await send('next');
    await change(() => (words = 'Longer'));
    expect(shows(view, { input: ['next'] })).toBe(true);
  });

  test('is told the least size and the baseline of a child', () => {
    const own = { width: 9, height: 8, minWidth: 3, minHeight: 2 };
    const children = [own, { ...own, baseline: 5 }].map((size) =>
      custom(() => {}, { measure: () => size }),
    );
    const sizes = [];
    drawn(
      custom((_, __, info) => sizes.push(...info.children.map((one) => one.measure(20))), {
        children,
      }),
    );
    expect(sizes).toEqual([
      { ...own, baseline: 8 },
      { ...own, baseline: 5 },
    ]);
  });

  test('hides a child with no box, and rounds boxes', () => {
    const placed = (given) =>
      boxes(
        (probe) => custom(() => {}, { children: [probe('a'), probe('b')], layout: () => given }),
        9,
        9,
      );
    expect(placed([undefined, { x: 0.6, y: 2.2, width: 3.5, height: 4 }])).toEqual({
      b: [1, 2, 4, 4],
    });
  });
});
