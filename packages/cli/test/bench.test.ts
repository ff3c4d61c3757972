import { getKernels } from '@oledkit/core';
import { afterEach, expect, test, vi } from 'vitest';
import { rounded, timeOf } from '../src/bench/time.js';
import { Progress } from '../src/support/progress.js';
import { run } from './support/run.js';

vi.mock('../src/bench/time.js', { spy: true });
afterEach(() => {
  vi.useRealTimers();
  vi.mocked(timeOf).mockReset();
});

/** Runs each piece of work once, and gives as its time the number of the call, from 1. */
function recordWork() {
  const calls = [];
  vi.mocked(timeOf).mockImplementation(async (work, time) =>
    calls.push({ time, kernels: getKernels(), result: await work() }),
  );
  return calls;
}

test('bench times frames and encoders with both kernels, and cold work for longer', async () => {
  const calls = recordWork();
  const { machine, unit, results } = JSON.parse((await run('bench --time 2 --json')).stdout);
  expect([machine, unit]).toEqual([expect.stringContaining(process.arch), 'microseconds']);
  expect(results).toHaveLength(2 + 6 * 6);
  expect(results.slice(0, 4)).toEqual([
    { name: 'frame on ssd1309-128x64', simd: 1, plain: 2 },
    { name: 'frame on ssd1320-320x132', simd: 3, plain: 4 },
    { name: 'encode page 128x64 none', simd: 5, plain: 6, copy: 7 },
    { name: 'encode page 128x64 bayer', simd: 8, plain: 9, copy: 10 },
  ]);
  expect(calls.map(({ time }) => time)).toEqual([...Array(7).fill(30), ...Array(105).fill(2)]);
  expect(calls.slice(0, 2).map(({ kernels }) => kernels)).toEqual(['simd', 'plain']);
  expect(getKernels()).toBe('simd');

  // The work is real: a frame reaches the bus, and each encoder packs the whole photo.
  expect(calls[0].result.bytes).toBeGreaterThan(900);
  const firstOfEachFormat = calls.slice(4).filter((_, index) => index % 18 === 0);
  expect(firstOfEachFormat.map(({ result }) => result.length)).toEqual([
    1024, 1024, 21_120, 8192, 24_576, 32_768,
  ]);
  const [plainPage, photo, ditheredPage] = calls.slice(5).map(({ result }) => result);
  expect(new Set(photo).size).toBeGreaterThan(100);
  expect(ditheredPage).not.toEqual(plainPage);
});

test('bench prints a table, and refuses a time that is out of range', async () => {
  const calls = recordWork();
  expect((await run('bench')).stdout).toMatch(
    /^Node .*\n\nMicroseconds for +SIMD +Plain +Copy\nframe on ssd1309-128x64 +1 +2\n/,
  );
  expect(calls.at(-1).time).toBe(60);
  expect((await run('bench --time 0')).stderr).toMatch(/--time must be/);
});

test.each([
  ['plain', (tick) => tick()],
  ['awaited', (tick) => Promise.resolve().then(tick)],
])('the time of %s work is that of one run in the best of five batches', async (_, finish) => {
  vi.useFakeTimers();
  let runs = 0;
  // Batches of 1, 2 and 4 warm up. Of the five batches of 4, the third is the quick one.
  const tick = () => vi.advanceTimersByTime(++runs > 15 && runs <= 19 ? 2 : 3);
  expect([await timeOf(() => finish(tick), 120), runs]).toEqual([2000, 27]);
});

test('a time is rounded to three digits', () => {
  expect([1234.5, 0.012_345].map(rounded)).toEqual([1230, 0.0123]);
});

test('progress shows only for long work, and is taken off a terminal', async () => {
  vi.useFakeTimers();
  const written = [];
  const terminal = { isTTY: true, write: (text) => written.push(text) };
  await new Progress(terminal, 'Quick').until(Promise.resolve());
  await new Progress(terminal, 'Slow').until(vi.advanceTimersByTimeAsync(300));
  expect(written).toEqual(['\r\x1b[KSlow', '\r\x1b[K']);
});

test('in a log, work that lets no timer run gets a line every two seconds', async () => {
  vi.useFakeTimers({ toFake: ['performance'] });
  const written = [];
  const progress = new Progress({ write: (text) => written.push(text) }, 'Start');
  for (const step of [1, 2, 3, 4, 5]) {
    vi.advanceTimersByTime(1000);
    progress.update(`Step ${step}`);
  }
  await progress.until(Promise.resolve());
  expect(written).toEqual(['Step 2\n', 'Step 4\n']);
});
