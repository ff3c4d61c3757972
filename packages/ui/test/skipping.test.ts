// A frame draws only what has changed, and nobody can tell.
import { Surface } from '@oledkit/core';
import * as ui from '@oledkit/ui';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { isSame, pass, started, tap, useFakeClock } from './support/screens.js';

useFakeClock();

const LONG = 'The quick brown fox jumps over the lazy dog';
const ignore = () => {};

/** The frame that is being described. Custom views and pictures read it from outside. */
let frame = 0;
const shared = { picture: new Surface(9, 9), history: [] };

/** A function that gives one of a few values, and another one every few frames. */
const changing = (value) =>
  fc.tuple(fc.array(value, { minLength: 1, maxLength: 3 }), fc.integer({ min: 1, max: 4 })).map(
    ([values, period]) =>
      () =>
        values[Math.floor(frame / period) % values.length],
  );
const words = changing(fc.constantFrom(LONG, `${LONG} 2`, '12:48', '12:49', 'Édith', 'a\nb', ''));
const reading = changing(fc.constantFrom(0, 0.3, 1, null));
const options = changing(
  fc.oneof(
    { weight: 4, arbitrary: fc.constant({}) },
    fc.record(
      {
        key: fc.nat(2),
        grow: fc.nat(2),
        width: fc.nat(60),
        height: fc.nat(30),
        padding: fc.nat(2),
        optional: fc.boolean(),
        border: fc.boolean(),
        invert: fc.boolean(),
        color: fc.constantFrom('muted', 77),
      },
      { requiredKeys: [] },
    ),
  ),
);
const made = (make, ...parts) =>
  fc.tuple(...parts, options).map((given) => () => make(...given.map((part) => part())));
const { view } = fc.letrec((tie) => {
  const child = changing(
    fc.oneof(
      { weight: 5, arbitrary: tie('view') },
      fc.constant(() => false),
    ),
  ).map((pick) => () => pick()());
  const children = fc
    .tuple(fc.array(child, { minLength: 1, maxLength: 4 }), changing(fc.nat(1)))
    .map(
      ([all, start]) =>
        () =>
          all.slice(start()).map((one) => one()),
    );
  return {
    view: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(
        ...[ui.text, ui.text].map((make) => made(make, words)),
        made(
          (value, size, own) => ui.marquee(value, { ...own, size, pause: 0 }),
          words,
          changing(fc.constantFrom('body', 'title')),
        ),
        made((value, own) => ui.text(value, { ...own, size: 'fit', outline: 0 }), words),
        ...[ui.bar, ui.gauge].map((make) => made(make, reading)),
        made(
          (value, label, own) =>
            ui.meter(value, { ...own, label: label.slice(0, 9), max: 0.001, text: `${value}` }),
          reading,
          words,
        ),
        made((level, own) => ui.icon('wifi', { ...own, level }), reading),
        ...[ui.sparkline, ui.barChart].map((make) => made((own) => make(shared.history, own))),
        made((own) => ui.picture(shared.picture, own)),
        made(ui.spinner),
        made((own) => ui.custom((surface, { x, y }) => surface.circle(x + frame, y + 3, 5), own)),
        made((own) => ui.custom((surface) => surface.invert(), own)),
        made(
          (value, own) =>
            ui.custom((surface, { x, y }) => surface.circle(x, y, 9 * value), {
              ...own,
              shows: [value],
            }),
          reading,
        ),
        made(
          (label, title, own) =>
            ui.menu(
              [
                ui.item.info(label, frame >> 2),
                ui.item.number('N', 1, ignore),
                ui.item.time('T', '07:30', ignore),
                ui.item.action(LONG, ignore, { confirm: label }),
              ],
              { ...own, title },
            ),
          words,
          words,
        ),
      ),
      ...[ui.row, ui.column, ui.stack, ui.grid, ui.pages, ui.log].map((make) =>
        made(make, children),
      ),
      made((one, other, own) => ui.table([one, other], own), children, children),
      made(ui.scroll, child),
      made(
        (under, over, when, own) =>
          ui.stack([under, ui.notice(over, { ...own, when, duration: 150 })]),
        child,
        child,
        reading,
      ),
    ),
  };
});
const events = fc.array(fc.constantFrom([], [], ['next'], ['select'], ['back'], [tap(30, 20)]), {
  minLength: 8,
  maxLength: 12,
});

test.each(['mono', 'color'])(
  '%s: a picture made with skipped work equals one drawn afresh',
  (kind) =>
    fc.assert(
      fc.asyncProperty(view, events, async (describe, inputs) => {
        // The same white in other words is another theme, in which nothing is measured or drawn yet.
        let spaces = 1;
        const white = () => `rgb(255 255${' '.repeat(spaces++)}255)`;
        const twins = [() => 255, white].map((color) =>
          started(() => ui.stack([describe()], { color: color() }), { kind, width: 112 }),
        );
        shared.history.length = 0;
        for (const [count, input] of inputs.entries()) {
          frame = count;
          shared.history.push(count % 3);
          shared.picture.clear(255 * (count & 1));
          for (const twin of twins) {
            for (const event of input)
              twin.input.emit('input', event.type ? event : { type: event });
            twin.screen.redraw();
          }
          await pass(70);
          expect(isSame(...twins.map(({ surface }) => surface)), `frame ${count}`).toBe(true);
        }
        await Promise.all(twins.map(({ screen }) => [screen.stop(), screen][1]));
      }),
      { numRuns: Number(process.env.FUZZ_RUNS ?? 25) },
    ),
);

test('a frame letters only the text that has changed, and a marquee only once', async () => {
  let clock = '12:00';
  const { change } = started(() =>
    ui.column([
      ui.marquee(LONG, { pause: 0 }),
      clock,
      ui.table([['a', 'b']], { columns: [{ grow: 1 }] }),
      ui.menu([ui.item.action('Go', () => {})], { onBack() {}, padding: [0, 1] }),
    ]),
  );
  await pass(20);
  const spy = vi.spyOn(Surface.prototype, 'text');
  await pass(500);
  await change(() => (clock = '12:01'));
  expect(spy.mock.calls.map(([drawn]) => drawn)).toEqual(['12:01']);
  spy.mockRestore();
});

test('a custom view is drawn in each frame, unless it says what it shows', async () => {
  let value = 1;
  const [plain, told] = [vi.fn(), vi.fn()];
  const { change } = started(() => ui.row([ui.custom(plain), ui.custom(told, { shows: [value] })]));
  for (const next of [1, 1, 1, 2]) await change(() => (value = next));
  expect([plain.mock.calls.length, told.mock.calls.length]).toEqual([4, 2]);
});

test('what the program draws on the surface between frames is gone in the next one', async () => {
  const { surface, change, shows } = started('Hi');
  await pass(20);
  await change(() => surface.clear(255));
  expect(shows('Hi')).toBe(true);
});
