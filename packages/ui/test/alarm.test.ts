// `run` has one timer, which repeats while frames keep a steady beat.
import { custom, marquee } from '@oledkit/ui';
import { expect, onTestFinished, test, vi } from 'vitest';
import { pass, started, useFakeClock } from './support/screens.js';

useFakeClock();

function spyOn(owner, name) {
  const spy = vi.spyOn(owner, name);
  onTestFinished(() => spy.mockRestore());
  return spy;
}

const moving = (fps) => custom(() => {}, { fps });

test.each([
  [50, 0],
  [5, 0],
  [4, 4],
])('%i frames a second make %i timers in a second', async (fps, count) => {
  const { frames } = started(moving(fps));
  await pass(1010);
  const timers = [spyOn(globalThis, 'setTimeout'), spyOn(globalThis, 'setInterval')];
  const before = frames.length;
  await pass(1000);
  expect(frames.length - before).toBe(fps);
  expect(timers.flatMap(({ mock }) => mock.calls)).toHaveLength(count);
  for (const timer of timers) timer.mockRestore();
});

test.each([
  [5, 520, false],
  [-5, 520, false],
  [6, 514, true],
  [-6, 520, true],
])(
  'a beat that is %i ms late goes on at %i, with a new timer: %s',
  async (lateness, next, isNew) => {
    const { frames } = started(moving(50), { fps: 1000 });
    await pass(490);
    const now = performance.now.bind(performance);
    const clock = spyOn(performance, 'now').mockImplementation(() => now() + lateness);
    const timer = spyOn(globalThis, 'setTimeout');
    await pass(32);
    expect([frames.at(-1).time, timer.mock.calls.length > 0]).toEqual([next, isNew]);
    for (const spy of [clock, timer]) spy.mockRestore();
  },
);

test('the timer stops repeating when the movement ends, and when the run does', async () => {
  let view = moving(50);
  const { screen, frames, change } = started(() => view);
  await pass(200);
  await change(() => (view = 'Still'));
  const count = frames.length;
  await pass(200);
  expect(frames).toHaveLength(count);
  await change(() => (view = moving(50)));
  await pass(200);
  screen.stop();
  expect(vi.getTimerCount()).toBe(0);
});

test("each step of a marquee calls the screen's function, so a plain variable shows at once", async () => {
  const describe = vi.fn(() =>
    marquee('The quick brown fox jumps over the lazy dog', { pause: 0 }),
  );
  const { frames } = started(describe);
  await pass(1000);
  expect(frames).toHaveLength(31);
  expect(describe).toHaveBeenCalledTimes(31);
});

test('an error that onError throws ends the run', async () => {
  const error = new Error('Enough.');
  const onError = () => {
    throw error;
  };
  const { screen } = started('Hi', { bus: () => Promise.reject(new Error('Gone.')), onError });
  const ending = expect(screen).rejects.toBe(error);
  await pass(10);
  await ending;
});

test('the first frame, which has no beat, starts no repeating timer', async () => {
  const repeat = spyOn(globalThis, 'setInterval');
  const { frames } = started('Still');
  await pass(10);
  expect([frames.length, repeat.mock.calls.length]).toEqual([1, 0]);
  repeat.mockRestore();
});

// A program's tests may fake one pair of timer functions and not the other.
test.each([
  [50, 'setInterval', 'clearInterval'],
  [2, 'setTimeout', 'clearTimeout'],
])('at %i frames a second, the timer of %s is ended by %s', async (fps, ...names) => {
  const [start, clear] = names.map((name) => spyOn(globalThis, name));
  const { screen } = started(moving(fps));
  await pass(200);
  screen.stop();
  expect(clear).toHaveBeenLastCalledWith(start.mock.results.at(-1).value);
  for (const spy of [start, clear]) spy.mockRestore();
});
