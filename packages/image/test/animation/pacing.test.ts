import { getEventListeners } from 'node:events';
import { frameLoop, playAnimation } from '@oledkit/image';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { collect, failure, surfaceOf } from '../support/pictures.js';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

function abortAfter(milliseconds) {
  const controller = new AbortController();
  setTimeout(() => controller.abort(), milliseconds);
  return controller.signal;
}

/** Runs a loop on the fake clock, with a body that takes `work(turn)` milliseconds. */
async function run(loop, work = () => 0) {
  const start = performance.now();
  const result = { items: [], times: [] };
  const running = (async () => {
    for await (const item of loop) {
      result.times.push(performance.now() - start);
      await pause(work(result.items.push(item) - 1));
    }
    result.end = performance.now() - start;
  })();
  await vi.runAllTimersAsync();
  await running;
  return result;
}

describe('frameLoop', () => {
  test('keeps its rate without drift', async () => {
    const { items, times } = await run(frameLoop({ fps: 30, signal: abortAfter(10_010) }), () => 7);
    expect(items).toHaveLength(301);
    expect(times.filter((time, index) => Math.abs(time - items[index].elapsed) > 1)).toEqual([]);
  });

  test('drops the frames that a slow turn overran', async () => {
    const loop = frameLoop({ fps: 10, signal: abortAfter(650) });
    const { items, times } = await run(loop, (turn) => (turn === 1 ? 330 : 0));
    expect(items.map(({ index }) => index)).toEqual([0, 1, 4, 5, 6]);
    expect(items[2]).toEqual({ index: 4, elapsed: 400, dropped: 2 });
    expect(times.slice(3)).toEqual([500, 600]);
  });

  test('stops in mid wait, and leaves no timer or listener', async () => {
    const signal = abortAfter(2500);
    expect(await run(frameLoop({ fps: 1, signal }))).toMatchObject({ end: 2500 });
    expect(performance.now()).toBe(2500);
    expect(getEventListeners(signal, 'abort')).toEqual([]);
  });

  test('never starts on a signal that has fired', async () => {
    expect(await collect(frameLoop({ fps: 1, signal: AbortSignal.abort() }))).toEqual([]);
  });

  test.each([
    [{ fps: 0 }, /fps/],
    [{ fps: '30' }, /fps/],
    [{ fps: 1, signal: new AbortController() }, /AbortSignal/],
    [undefined, /options/],
  ])('refuses %o', async (options, message) => {
    await expect(collect(frameLoop(options))).rejects.toEqual(failure('INVALID_ARGUMENT', message));
  });
});

describe('playAnimation', () => {
  const animationOf = (delays, loops, decoding = 0) => ({
    frameCount: delays.length,
    loops,
    async *[Symbol.asyncIterator]() {
      for (const [index, delay] of delays.entries()) {
        if (decoding) await pause(decoding);
        yield { surface: surfaceOf(1, 1, () => index), delay };
      }
    },
  });
  const shown = ({ items }) => items.map(({ pixels }) => pixels[0]);

  test('shows each frame for its delay, as often as the file asks', async () => {
    const result = await run(playAnimation(animationOf([100, 300], 2)));
    expect(shown(result)).toEqual([0, 1, 0, 1]);
    expect(result).toMatchObject({ times: [0, 100, 400, 500], end: 800 });
  });

  test('loops overrules the file', async () => {
    const playing = playAnimation(animationOf([50, 50], Infinity), { loops: 1 });
    expect(shown(await run(playing))).toEqual([0, 1]);
  });

  test('a slow bus drops frames, but never the last', async () => {
    const result = await run(playAnimation(animationOf(Array(10).fill(20), 1)), () => 70);
    expect(shown(result)).toEqual([0, 3, 7, 9]);
  });

  test('slow decoding still shows frames', async () => {
    const result = await run(playAnimation(animationOf(Array(20).fill(20), 1, 100)));
    expect(shown(result).length).toBeGreaterThan(5);
  });

  test('a still picture shows once, whatever the loops', async () => {
    expect(shown(await run(playAnimation(animationOf([0], 1), { loops: Infinity })))).toEqual([0]);
  });

  test('an endless one stops on the signal', async () => {
    const playing = playAnimation(animationOf([100, 100], Infinity), { signal: abortAfter(450) });
    expect(await run(playing)).toMatchObject({ times: [0, 100, 200, 300, 400], end: 450 });
  });

  test('a missing await is pointed out', async () => {
    await expect(collect(playAnimation(Promise.resolve()))).rejects.toEqual(
      failure('INVALID_ARGUMENT', /await missing/),
    );
  });
});
