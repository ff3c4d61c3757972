// In a file of its own, since what the process has drawn before decides whether the timer starts.
import { Surface } from '@oledkit/core';
import { expect, test, vi } from 'vitest';

test('the wait before the warning about a light of 1 does not keep the program running', () => {
  const setTimer = vi.spyOn(globalThis, 'setTimeout');
  const surface = new Surface(4, 4);
  for (const fill of [0, 1]) surface.rect(0, 0, 4, 4, { fill });
  const timers = setTimer.mock.results.map(({ value }) => value);
  expect(timers.map((timer) => timer.hasRef())).toEqual([false]);
  clearTimeout(timers[0]);
});
