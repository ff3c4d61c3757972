import { Emulator, openDisplay } from '@oledkit/backends';
import { expect, test, vi } from 'vitest';
import { expectGlass, failure, isDark, openShowing } from '../support/glass.js';

const PANEL = 'ssd1327-96x96';

/** A bus that takes a turn of the event loop, and notes the level of the flat picture after each batch. */
async function openSlow() {
  const emulator = new Emulator(PANEL);
  const seen = [];
  let isSending = false;
  const transport = {
    async write(writes) {
      expect(isSending).toBe(false);
      isSending = true;
      await new Promise(setImmediate);
      emulator.write(writes);
      const lights = new Set(emulator.glass().pixels);
      expect(lights.size, 'a torn picture').toBe(1);
      seen.push([[...lights][0] / 17, emulator.state().contrast]);
      isSending = false;
    },
    close: vi.fn(() => expect(isSending).toBe(false)),
  };
  const display = await openDisplay({ panel: PANEL, transport });
  await display.setContrast(1);
  seen.length = 0;
  const flush = (level) => {
    display.surface.clear(17 * level);
    return display.flush();
  };
  return { display, transport, seen, flush };
}

test('a flush takes the picture as it is at the call', async () => {
  const { display, seen, flush } = await openSlow();
  const flushes = [flush(1), flush(2)];
  display.surface.clear(255);
  await Promise.all(flushes);
  expect(seen).toEqual([
    [1, 1],
    [2, 1],
  ]);
});

test('waiting flushes and controls merge', async () => {
  const { display, seen, flush } = await openSlow();
  await Promise.all([flush(1), flush(2), flush(3), display.setContrast(9), flush(4), flush(5)]);
  expect(seen).toEqual([
    [1, 1],
    [5, 9],
  ]);
});

test('calls that outrun the bus are never more than two batches behind', async () => {
  const { display, seen, flush } = await openSlow();
  const lags = [];
  for (let frame = 1; frame <= 60; frame++) {
    const batchesBefore = seen.length;
    void flush(frame % 16);
    void display.setContrast(frame).then(() => {
      expect(seen.at(-1)[1]).toBeGreaterThanOrEqual(frame);
      lags.push(seen.length - batchesBefore);
    });
    if (frame % 6 === 0) await new Promise(setImmediate);
  }
  await display.close();
  expect(lags).toHaveLength(60);
  expect(Math.max(...lags)).toBe(2);
});

test('send goes after all earlier calls and before all later ones, with its own copy', async () => {
  const { display, seen, flush } = await openSlow();
  const raw = [[0x81, 7]];
  const calls = [flush(1), flush(2), display.setContrast(5), display.send(raw)];
  raw[0][1] = 8;
  calls.push(display.send(raw), flush(3), display.setContrast(9));
  raw.length = 0;
  await Promise.all(calls);
  expect(seen).toEqual([
    [1, 1],
    [2, 7],
    [2, 8],
    [3, 9],
  ]);
});

test.each([undefined, true])('exclusive: %s reaches the transport', async (exclusive) => {
  const open = vi.fn();
  await openDisplay({ panel: PANEL, transport: { open, write() {} }, exclusive });
  expect(open.mock.calls[0][1]).toMatchObject({ exclusive: exclusive ?? false });
});

test('a flush resolves only once a picture at least as new is sent', async () => {
  const { seen, flush } = await openSlow();
  const checked = [1, 2, 3, 4].map((level) =>
    flush(level).then(() => expect(seen.at(-1)[0]).toBeGreaterThanOrEqual(level)),
  );
  await Promise.all(checked);
});

test('10,000 unawaited flushes on a slow bus share a few batches, and the last wins', async () => {
  const { display, seen, flush } = await openSlow();
  const promises = new Set();
  for (let count = 1; count <= 10_000; count++) {
    promises.add(flush(count % 16));
    if (count % 999 === 0) await new Promise(setImmediate);
  }
  void flush(7);
  await display.close();
  // Each promise stands for one copy of the picture.
  expect(promises.size).toBeLessThan(15);
  expect(seen.at(-1)).toEqual([7, 1]);
});

test('close is safe twice and during a flush, and use after it is an error', async () => {
  const { display, transport, seen, flush } = await openSlow();
  void flush(1);
  void flush(2);
  await Promise.all([display.close(), display.close(), display[Symbol.asyncDispose]()]);
  expect(seen.at(-1)).toEqual([2, 1]);
  expect(transport.close).toHaveBeenCalledOnce();
  await expect(display.flush()).rejects.toEqual(failure('CLOSED'));
  await expect(display.sleep()).rejects.toEqual(failure('CLOSED'));
});

test('the picture stays lit after close', async () => {
  const { display, emulator, wanted } = await openShowing('ssd1315-64x48');
  await display.close();
  expectGlass(emulator, wanted);
});

test('power comes up and goes down in the order of the datasheets', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout'] });
  const emulator = new Emulator('ssd1315-64x48');
  const steps = [];
  const transport = {
    open: () => steps.push('open'),
    reset: () => steps.push('reset'),
    write(writes) {
      emulator.write(writes);
      steps.push(`on ${emulator.state().on}, pump ${emulator.state().pump}`);
    },
    close: () => steps.push('close'),
  };
  const display = await openDisplay({
    panel: emulator.panel,
    transport,
    supply: (on) => steps.push(`supply ${on}`),
  });
  const closing = display.close({ off: true });
  await vi.advanceTimersByTimeAsync(99);
  expect(steps).toEqual([
    'open',
    'reset',
    'supply true',
    'on true, pump true',
    'on false, pump false',
    'supply false',
  ]);
  await vi.advanceTimersByTimeAsync(1);
  await closing;
  vi.useRealTimers();
  expect(steps.at(-1)).toBe('close');
  expect(isDark(emulator)).toBe(true);
});
