import { Emulator, openDisplay } from '@oledkit/backends';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { failure, openShowing } from '../support/glass.js';
import { CAUSE } from '../support/wire.js';

beforeEach(() => vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] }));
afterEach(() => vi.useRealTimers());

async function open(options) {
  const emulator = new Emulator('ssd1306-128x64');
  const [supply, onError, close] = [vi.fn(), vi.fn(), vi.fn()];
  const write = vi.fn((writes) => emulator.write(writes));
  const transport = { write, close };
  const display = await openDisplay({
    panel: emulator.panel,
    transport,
    supply,
    onError,
    ...options,
  });
  supply.mockClear();
  return { display, emulator, supply, onError, write, close };
}

const never = () => new Promise(() => {});

/** What a promise has come to after that long. */
async function after(milliseconds, promise) {
  let result = 'pending';
  promise.then(
    () => (result = 'resolved'),
    (error) => (result = error),
  );
  await vi.advanceTimersByTimeAsync(milliseconds);
  return result;
}

test('off is heard though a plain close came first', async () => {
  const { display, emulator, supply, close } = await open();
  void display.close();
  expect(await after(100, display.close({ off: true }))).toBe('resolved');
  expect(emulator.state()).toMatchObject({ on: false, pump: false });
  expect(supply.mock.calls).toEqual([[false]]);
  expect(close).toHaveBeenCalledOnce();
});

test('once the transport is closed, off switches the supply, or else warns', async () => {
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  for (const options of [{}, { supply: undefined }]) {
    const { display, supply, write } = await open(options);
    await display.close();
    expect(await after(100, display.close({ off: true }))).toBe('resolved');
    expect(write).toHaveBeenCalledOnce();
    expect([supply, warn].map(({ mock }) => mock.calls.length)).toEqual(
      'supply' in options ? [0, 1] : [1, 0],
    );
  }
  warn.mockRestore();
});

test('the supply goes off, and the transport is closed, though the sleep fails', async () => {
  const { display, supply, write, close, onError } = await open();
  write.mockRejectedValue(CAUSE);
  expect(await after(100, display.close({ off: true }))).toMatchObject({ cause: CAUSE });
  expect(supply.mock.calls).toEqual([[false]]);
  expect(close).toHaveBeenCalledOnce();
  expect(onError).not.toHaveBeenCalled();
});

test('a failed close that nobody awaits goes to onError', async () => {
  const { display, write, onError } = await open();
  write.mockRejectedValue(CAUSE);
  void display.close({ of: true });
  void display.close({ off: true });
  await vi.advanceTimersByTimeAsync(100);
  expect(onError.mock.calls.map(([{ code }]) => code)).toEqual([
    'INVALID_ARGUMENT',
    'TRANSFER_FAILED',
  ]);
});

test.each([
  ['a flush', (display) => display.flush(), 3000 + 2 * 1030],
  ['the sleep itself', () => Promise.reject(), 3000 + 2 * 3],
])('off gives up when %s hangs, and switches the supply off', async (_, start, deadline) => {
  const { display, supply, write, close } = await open({ retries: 3 });
  write.mockClear().mockImplementation(never);
  close.mockImplementation(never);
  display.surface.clear(255);
  const hung = start(display);
  expect(await after(0, hung)).not.toBe('resolved');
  const closing = display.close({ off: true });
  expect(await after(deadline - 1, closing)).toBe('pending');
  expect(supply).not.toHaveBeenCalled();
  expect(await after(101, closing)).toEqual(failure('TRANSFER_FAILED', /still hung/));
  expect(await after(0, hung)).not.toBe('pending');
  expect(supply.mock.calls).toEqual([[false]]);
  expect(write).toHaveBeenCalledOnce();
  expect(close).toHaveBeenCalledOnce();
});

test('a slow bus that keeps moving meets no deadline, and leaves no timer', async () => {
  const { display, write } = await open();
  write.mockImplementation(() => new Promise((resolve) => setTimeout(resolve, 2900)));
  void display.setContrast(1);
  expect(await after(5900, display.close({ off: true }))).toBe('resolved');
  expect(vi.getTimerCount()).toBe(0);
});

test.each([
  ['sh1107-128x128', 'autoScroll', (display) => display.flush(display.surface.scroll(-8, 0))],
  ['ssd1306-128x64', 'autoScroll', (display) => display.flush(display.surface.scroll(0, -8))],
  ['ssd1306-128x64', 'setStartLine', (display) => display.setStartLine(8)],
  ['ssd1309-128x64', 'a scroll', (display) => display.startScroll({ direction: 'up' })],
])('off leaves the %s at its first line after %s, with no jump', async (panel, _, move) => {
  const { display, emulator, batches } = await openShowing(panel, { dither: 'none' });
  await move(display);
  const { startLine, scrolling } = emulator.state();
  expect(scrolling || startLine === 8).toBe(true);
  const replayed = new Emulator(panel);
  for (const batch of batches) replayed.write(batch);
  expect(await after(100, display.close({ off: true }))).toBe('resolved');
  expect(emulator.state()).toMatchObject({ on: false, startLine: 0, scrolling: false });
  replayed.write(batches.at(-1).slice(0, 1));
  expect(replayed.state().on).toBe(false);
});
