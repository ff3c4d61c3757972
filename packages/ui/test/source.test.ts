import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { source } from '@oledkit/ui';
import { expect, test, vi } from 'vitest';
import { drawn, heardWarnings, pass, started, useFakeClock, wait } from './support/screens.js';

useFakeClock();

const wordsOf = ({ value, error, loading }) =>
  `${value ?? 'none'} ${error?.message ?? 'fine'} ${loading}`;

/** A source whose readings each take `takes`, and the times at which they began, to 10 ms. */
function timed(takes, answer, options) {
  const starts = [];
  const read = vi.fn(async () => {
    starts.push(10 * Math.floor(Date.now() / 10));
    await wait(takes);
    return answer(starts.length);
  });
  return { starts, read, slow: source(read, options) };
}

test('it holds up no frame, and each answer is shown', async () => {
  const { slow } = timed(4000, (count) => count, { every: 10_000 });
  const { shows } = started(() => wordsOf(slow));
  for (const [pause, words] of [
    [20, 'none fine true'],
    [4020, '1 fine false'],
    [6000, '1 fine true'],
    [4000, '2 fine false'],
  ]) {
    await pass(pause);
    expect(shows(words), words).toBe(true);
  }
});

test('it starts only when a running screen looks, and ends with that screen', async () => {
  const { slow, read } = timed(500, () => 1, { every: 1000 });
  drawn(() => wordsOf(slow));
  slow.refresh();
  const { screen } = started('Hi');
  await pass(3000);
  expect(read).not.toHaveBeenCalled();
  screen.push(() => wordsOf(slow));
  await pass(1200);
  screen.pop();
  await pass(9000);
  expect(read.mock.calls.map(([{ signal }]) => signal.aborted)).toEqual([false, true]);
  screen.push(() => wordsOf(slow));
  await pass(700);
  screen.stop();
  await screen;
  expect([read.mock.calls.length, vi.getTimerCount()]).toEqual([3, 0]);
});

test('two screens share one source, which lasts as long as either', async () => {
  const { slow, starts } = timed(100, (count) => count, { every: 1000 });
  const [first, second] = [0, 1].map(() => started(() => `${slow.value}`));
  await pass(500);
  first.screen.stop();
  await pass(1000);
  expect([starts, second.shows('2')]).toEqual([[0, 1000], true]);
});

test('readings never overlap, even when they are asked for', async () => {
  const [overdue, asked] = [timed(400, () => 1, { every: 100 }), timed(400, () => 1)];
  started(() => wordsOf(overdue.slow) + wordsOf(asked.slow));
  await pass(100);
  asked.slow.refresh();
  await pass(900);
  asked.slow.refresh();
  await pass(100);
  expect([overdue.starts, asked.starts]).toEqual([
    [0, 400, 800],
    [0, 400, 1000],
  ]);
});

test('a failure keeps the value, and the pauses grow to a minute', async () => {
  const { slow, starts } = timed(
    0,
    (count) => (count === 1 || count === 10 ? count : Promise.reject('Down')),
    { every: 100_000 },
  );
  const { shows } = started(() => wordsOf(slow));
  await pass(100_500);
  expect(shows('1 Down false')).toBe(true);
  await pass(190_000);
  const pauses = starts.slice(1).map((start, index) => Math.round((start - starts[index]) / 1000));
  expect(pauses).toEqual([100, 1, 2, 4, 8, 16, 32, 60, 60]);
  expect(shows('10 fine false')).toBe(true);
});

test.each([
  [undefined, 30_000],
  [200, 200],
])('with timeout %s, a reading is given up after %i ms', async (timeout, limit) => {
  const { slow, read } = timed(limit + 500, () => 'late', { timeout });
  started(() => wordsOf(slow));
  await pass(limit - 10);
  expect(slow.error).toBeUndefined();
  await pass(900);
  expect(wordsOf(slow)).toBe(`none No answer came within ${limit / 1000} s. false`);
  expect(read.mock.calls[0][0].signal.aborted).toBe(true);
});

test('one that is made for each frame gets a warning, and does not pile up', async () => {
  const warnings = heardWarnings();
  started(() => wordsOf(source(() => 1, { every: 5000 })));
  await pass(1000);
  expect(warnings).toEqual([expect.stringMatching(/Make it once/)]);
  expect(vi.getTimerCount()).toBeLessThan(4);
});

test('bad arguments are refused', () => {
  expect(() => source(Promise.resolve())).toThrow(/read must be a function/);
  expect(() => source(() => 1, { every: 0 })).toThrow(/every must be/);
});

test.each([
  [5000, [0, 5000, 10_000], 11_000],
  [1e9, [0, 61_200], 62_000],
])(
  'a call that ignores its deadline and takes %i ms is followed at %j',
  async (takes, expected, until) => {
    const { slow, starts } = timed(takes, () => 'late', { timeout: 200 });
    started(() => wordsOf(slow));
    await pass(3000);
    slow.refresh();
    await pass(until - 3000);
    expect([starts, slow.value]).toEqual([expected, undefined]);
  },
);

test('a screen that is closed and opened again waits for the call that it left running', async () => {
  const { slow, starts } = timed(1000, (count) => count);
  const { screen } = started('Hi');
  for (const pause of [100, 1100]) {
    screen.push(() => wordsOf(slow));
    await pass(pause);
    screen.pop();
  }
  screen.push(() => wordsOf(slow));
  await pass(100);
  screen.pop();
  await pass(70_000);
  expect(starts).toEqual([0, 1000]);
});

test('one that the program has replaced stops reading', async () => {
  setFlagsFromString('--expose-gc');
  const reads = [vi.fn(), vi.fn()];
  let current = source(reads[0], { every: 1000 });
  const { change } = started(() => wordsOf(current));
  await pass(100);
  await change(() => (current = source(reads[1], { every: 1000 })));
  runInNewContext('gc')();
  await pass(3500);
  expect(reads.map(({ mock }) => mock.calls.length)).toEqual([1, 4]);
});
