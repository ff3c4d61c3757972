import { definePanel, getPanel, openDisplay } from '@oledkit/backends';
import { expect, onTestFinished, test, vi } from 'vitest';
import { resolveTransport } from '../../src/open/resolve-transport.js';
import { failure } from '../support/glass.js';
import { CAUSE } from '../support/wire.js';

test.each([
  ['i2c:1,address=0x3c,ADDRESS=0x3d', /"address" is given twice/],
  ['i2c:1,bus=2', /"bus" is given twice/],
  ['i2c:1,0x3c', /name=value/],
  ['i2c:1,address=', /name=value/],
  ['i2c:1,address=0x07', /7-bit/],
  ['i2c:1,chunkSize=8192', /1 to 8191/],
  ['i2c:65536', /bus must be/],
  ['i2c:1'.padEnd(1001), /at most 1000 characters/],
])('a transport string is refused, case %#', (text, message) => {
  expect(() => resolveTransport(text)).toThrow(failure('INVALID_ARGUMENT', message));
});

test.each([
  [false, [[true], [false]]],
  [true, [[true]]],
])('an open with keep: %s that fails lets go, and switches the supply %j', async (keep, calls) => {
  const [close, supply] = [vi.fn(), vi.fn()];
  const transport = { write: () => Promise.reject(CAUSE), close };
  const opening = openDisplay({ panel: 'ssd1306-128x64', transport, supply, keep });
  await expect(opening).rejects.toMatchObject({ cause: CAUSE });
  expect(close).toHaveBeenCalledOnce();
  expect(supply.mock.calls).toEqual(calls);
});

test('an SH1106 gets 100 ms from its supply to its first command', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout'] });
  onTestFinished(() => vi.useRealTimers());
  const write = vi.fn();
  const opening = openDisplay({ panel: 'sh1106-128x64', transport: { write }, supply() {} });
  await vi.advanceTimersByTimeAsync(99);
  expect(write).not.toHaveBeenCalled();
  await vi.advanceTimersByTimeAsync(1);
  await opening;
  expect(write).toHaveBeenCalledOnce();
});

test('what a controller throws while opening is its own failure', async () => {
  const setup = () => {
    throw CAUSE;
  };
  const controller = { ...getPanel('ssd1327-96x96').controller, setup };
  const panel = definePanel({ extends: 'ssd1327-96x96', controller });
  await expect(openDisplay({ panel, transport: { write() {} } })).rejects.toMatchObject({
    code: 'CALLBACK_FAILED',
    cause: CAUSE,
  });
});
