// The service on a fake clock, with no network.
import { OledError, Surface } from '@oledkit/core';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { statusOf } from '../../src/serve/refusal.js';
import { Service } from '../../src/serve/service.js';

beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] }));
afterEach(() => void vi.useRealTimers());

function makeService() {
  const log = [];
  const display = { surface: new Surface(64, 32), levels: 2 };
  for (const name of ['flush', 'wake', 'sleep', 'setBrightness'])
    display[name] = vi.fn(async () => {});
  const host = { stderr: { write: (text) => log.push(text) } };
  const service = new Service(host, display, { duration: 0, lifetime: 0 });
  const states = [];
  service.on('state', () => states.push(service.state));
  return { service, display, log, states };
}

const body = (json) => ({ bytes: Buffer.from(JSON.stringify(json)) });

test('the state is told when it changes, and only then', async () => {
  const { service, states } = makeService();
  for (const view of ['One', 'Two']) await service.setPage('a', body({ view }));
  for (const change of [{ on: true }, { brightness: 0.5 }, { on: false }, { on: false }])
    await service.setDisplay(body(change));
  expect(states).toEqual([
    { on: true, brightness: 1, page: 'a' },
    { on: true, brightness: 0.5, page: 'a' },
    { on: false, brightness: 0.5, page: 'a' },
  ]);
});

test('a setting or a notice ends the sleep of panel care, unless the glass is switched off', async () => {
  const { service, display } = makeService();
  await service.setDisplay(body({}));
  await service.addNotice(body({ view: 'Door' }));
  expect(display.wake).toHaveBeenCalledTimes(2);
  await service.setDisplay(body({ on: false }));
  await service.setDisplay(body({ brightness: 0.1 }));
  expect([display.wake, display.sleep].map(({ mock }) => mock.calls.length)).toEqual([2, 1]);
});

test('a bus fault is part of the state, and is probed each second until it ends', async () => {
  const { service, display, log, states } = makeService();
  const fault = new Error('Loose wire.');
  display.wake.mockRejectedValue(fault);
  display.flush.mockRejectedValueOnce(fault);
  for (const _ of [1, 2]) service.controls.rouse();
  await vi.advanceTimersByTimeAsync(1999);
  expect(states.map(({ error }) => error)).toEqual(['Loose wire.']);
  await vi.advanceTimersByTimeAsync(1);
  expect(states.map(({ error }) => error)).toEqual(['Loose wire.', undefined]);
  expect(log).toEqual([
    expect.stringMatching(/Loose wire. Trying again.\n$/),
    'oledkit serve: the panel answers again\n',
  ]);
});

test('a display that was closed is no fault, and is not probed again', async () => {
  const { service, display } = makeService();
  const closed = new OledError('CLOSED', 'Closed.');
  service.controls.noteFault(closed);
  expect(service.state.error).toBeUndefined();
  display.flush.mockRejectedValue(closed);
  service.controls.noteFault(new Error('Loose wire.'));
  await vi.advanceTimersByTimeAsync(5000);
  expect(display.flush).toHaveBeenCalledOnce();
});

test('the log gets at most 20 warnings in a minute', () => {
  const { service, log } = makeService();
  for (let second = 0; second < 62; second++) {
    service.warn(`${second}`);
    vi.advanceTimersByTime(1000);
  }
  expect(log.slice(18).map((line) => line.match(/\d+/)[0])).toEqual(['18', '19', '60', '61']);
});

test('a picture that is asked for before the screen runs waits for the first frame', async () => {
  const { service, display } = makeService();
  const picture = service.screen.picture();
  const stop = new AbortController();
  const running = service.screen.run(() => ['Help'], [], stop.signal);
  await vi.advanceTimersByTimeAsync(50);
  expect(await picture).toBe(display.surface);
  expect(display.surface.pixels).toContain(255);
  stop.abort();
  await running;
});

test("an error that is not the sender's fault has the status 500", () => {
  const errors = [new TypeError('Bug'), new OledError('INVALID_ARGUMENT', 'Bad')];
  expect(errors.map(statusOf)).toEqual([500, 400]);
});
