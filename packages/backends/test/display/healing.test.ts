// Recovery in time: outages, dead buses, and what the display does by itself afterwards.
import { Emulator, openDisplay } from '@oledkit/backends';
import { OledError } from '@oledkit/core';
import { describe, expect, test, vi } from 'vitest';
import { expectGlass, failure, hexOf, isDark, scribble, wantedGlass } from '../support/glass.js';
import {
  CAUSE,
  cutsAfter,
  openOnWire,
  randomGaps,
  settled,
  useFakeClock,
} from '../support/wire.js';

useFakeClock();
const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});

/** `bus.fault(writes)` gives the error for a write, if any. `bus.tries` has the time of each. */
async function open(options) {
  const emulator = new Emulator('ssd1306-128x64', { strict: false });
  const bus = { tries: [], onError: vi.fn() };
  const transport = {
    open: (_, { onLost }) => Object.assign(bus, { onLost }),
    async write(writes) {
      bus.tries.push(Date.now());
      const error = bus.fault?.(writes);
      if (error) throw error;
      emulator.write(writes);
    },
  };
  const { panel } = emulator;
  const display = await openDisplay({ panel, transport, onError: bus.onError, ...options });
  bus.tries.length = 0;
  scribble(display.surface);
  const cutPower = (until = Infinity) => {
    emulator.powerCycle();
    bus.fault = () => Date.now() < until && CAUSE;
  };
  return { display, emulator, bus, cutPower, wanted: wantedGlass(display) };
}

test.each([
  [10, 4],
  [50, 2],
  [400, 4],
])('a power cut of %i ms heals within the flush, with %i retries', async (length, retries) => {
  const { display, emulator, cutPower, wanted } = await open({ retries });
  cutPower(length);
  await settled(display.flush());
  expectGlass(emulator, wanted);
  await vi.advanceTimersByTimeAsync(250);
  expect(vi.getTimerCount()).toBe(0);
});

test('the tries are spaced, and those of the healing are two a second', async () => {
  const { display, bus, cutPower } = await open({ retries: 5 });
  cutPower();
  await expect(settled(display.flush())).rejects.toEqual(failure('TRANSFER_FAILED'));
  await vi.advanceTimersByTimeAsync(1500);
  expect(bus.tries).toEqual([0, 0, 60, 180, 430, 680, 1180, 1680, 2180]);
  expect(bus.onError).not.toHaveBeenCalled();
});

test.each([
  ['dead', 0, () => CAUSE],
  ['dead', 4, () => CAUSE],
  ['half dead', 0, (writes) => writes.some(({ dc }) => dc === 1) && CAUSE],
])(
  'a %s bus with %i retries is not hammered by a program that insists',
  async (_, retries, fault) => {
    const { display, bus } = await open({ retries });
    let failures = 0;
    bus.fault = (writes) => fault(writes) && ++failures && CAUSE;
    const insist = () => display.refresh().catch(insist);
    void insist();
    await vi.advanceTimersByTimeAsync(10_000);
    expect(failures).toBeGreaterThan(30);
    expect(failures).toBeLessThan(45);
  },
);

test.each([0, 4])(
  'with %i retries the glass heals by itself when the bus returns',
  async (retries) => {
    const { display, emulator, bus, cutPower, wanted } = await open({ retries });
    cutPower(60_000);
    void display.flush();
    void display.setContrast(7);
    display.surface.clear();
    await vi.advanceTimersByTimeAsync(60_500);
    expectGlass(emulator, wanted);
    expect(emulator.state().contrast).toBe(7);
    expect(bus.onError).toHaveBeenCalledTimes(2);
    expect(vi.getTimerCount()).toBe(0);
  },
);

test.each([
  ['the next flush', (display) => display.flush()],
  ['waiting', () => vi.advanceTimersByTimeAsync(2000)],
  ['closing', (display) => display.close()],
])('when every eighth write cuts the power, %s heals it', async (_, next) => {
  const { display, emulator, bus, wanted } = await open({ retries: 4 });
  let count = 0;
  bus.fault = (writes) => {
    if (count++ % 8 !== 0 && writes.every(({ bytes }) => bytes.length < 100)) return undefined;
    emulator.powerCycle();
    return CAUSE;
  };
  await settled(display.flush());
  expect(isDark(emulator)).toBe(true);
  bus.fault = undefined;
  await next(display);
  expectGlass(emulator, wanted);
});

test('a loss that the transport reports between two writes is healed', async () => {
  const { display, emulator, bus, cutPower, wanted } = await open();
  await display.flush();
  cutPower(3000);
  bus.onLost(new OledError('DEVICE_NOT_FOUND', 'Unplugged.'));
  await vi.advanceTimersByTimeAsync(3500);
  expectGlass(emulator, wanted);
  expect(bus.onError.mock.calls).toEqual([[failure('DEVICE_NOT_FOUND')]]);
});

test('a setting that needs dark glass still gets it, though its batch failed and a wake follows', async () => {
  const { display, bus } = await open();
  bus.fault = () => CAUSE;
  await expect(display.apply({ commands: () => [[0xd9, 0x31]], asleep: true })).rejects.toThrow();
  const sent = [];
  bus.fault = (writes) => void sent.push(...writes.map(({ bytes }) => hexOf(bytes)));
  await settled(display.wake());
  expect(sent.join(' ')).toMatch(/\bAE\b.*D9 31.*\bAF\b/);
});

test('a failure that cannot pass is not tried again', async () => {
  const { display, bus } = await open({ retries: 4 });
  bus.fault = () => new OledError('UNSUPPORTED', 'Never.');
  await expect(display.flush()).rejects.toEqual(failure('UNSUPPORTED'));
  await vi.advanceTimersByTimeAsync(5000);
  expect(bus.tries).toHaveLength(1);
});

test.each([false, true])('close with off: %s gives a dead bus one try, the last', async (off) => {
  const { display, bus, cutPower } = await open({ retries: 4 });
  cutPower();
  await expect(settled(display.flush())).rejects.toThrow();
  bus.tries.length = 0;
  await settled(display.close({ off }).catch(() => {}));
  await vi.advanceTimersByTimeAsync(5000);
  expect(bus.tries).toEqual([680]);
});

test('close gets one retry even where the display has none', async () => {
  const { display, emulator, bus } = await open();
  bus.fault = () => bus.tries.length === 1 && CAUSE;
  await settled(display.close({ off: true }));
  expect(emulator.state().on).toBe(false);
});

test('an open that fails does not go on trying', async () => {
  const write = vi.fn().mockRejectedValue(CAUSE);
  await expect(openDisplay({ panel: 'ssd1306-128x64', transport: { write } })).rejects.toThrow();
  await vi.advanceTimersByTimeAsync(5000);
  expect(write).toHaveBeenCalledOnce();
});

test('only a pause that a call waits for keeps the process alive', async () => {
  const { display, cutPower } = await open();
  const timers = vi.spyOn(globalThis, 'setTimeout');
  const holding = () => timers.mock.results.filter(({ value }) => value.hasRef()).length;
  cutPower();
  for (const _ of [1, 2]) await expect(display.flush()).rejects.toThrow();
  expect([timers.mock.calls.length > 0, holding()]).toEqual([true, 0]);
  const flush = display.flush();
  expect(holding()).toBe(1);
  await expect(settled(flush)).rejects.toThrow();
  timers.mockRestore();
});

test('an onError that refreshes comes to an end when the display is closed', async () => {
  const { display, bus, cutPower } = await open();
  bus.onError.mockImplementation(
    () => void (bus.onError.mock.calls.length < 99 && display.refresh()),
  );
  cutPower();
  void display.flush();
  await settled(display.close());
  await vi.advanceTimersByTimeAsync(1000);
  expect(bus.onError.mock.calls.map(([{ code }]) => code)).toEqual(['TRANSFER_FAILED', 'CLOSED']);
});

describe('a gray panel on a bus that loses a byte in 1,000', () => {
  const FRAME_BYTES = 8192;

  async function openNoisy() {
    const opened = await openOnWire('ssd1327-128x128', { retries: 4, onError() {} });
    const { display, wire } = opened;
    wire.allowance = cutsAfter(randomGaps(1000, 2000));
    scribble(display.surface);
    await settled(display.flush());
    return opened;
  }

  test('shows each change at once, for much less than a frame', async () => {
    const { display, emulator } = await openNoisy();
    let bytes = 0;
    for (let second = 0; second < 20; second++) {
      display.surface.rect(6 * second, 120 - 6 * second, 8, 8, { fill: 17 * (second % 16) });
      bytes += (await settled(display.flush())).bytes;
      expectGlass(emulator, wantedGlass(display));
    }
    expect(bytes / 20).toBeLessThan(FRAME_BYTES / 4);
    expect(warn.mock.calls.map(([text]) => /Lower the bus speed/.test(text))).toEqual([true]);
  });

  test('does not start again from nothing when the first byte of a healing is lost', async () => {
    const { display, wire } = await openNoisy();
    wire.allowance = cutsAfter([0, ...Array(99).fill(500)]);
    await vi.advanceTimersByTimeAsync(500);
    expect((await settled(display.flush())).bytes).toBeLessThan(FRAME_BYTES / 4);
  });

  test('goes on with the very piece at which the last healing stopped', async () => {
    const { display, emulator, wire } = await openNoisy();
    const write = vi.spyOn(emulator, 'write');
    const isPiece = ({ dc, bytes }) => dc === 1 && bytes.length === 32;
    const piecesSent = () =>
      write.mock.calls
        .flat(2)
        .filter(isPiece)
        .map(({ bytes }) => hexOf(bytes));
    // The emulator is given the bytes in place, and the display uses that memory again.
    const real = Emulator.prototype.write.bind(emulator);
    write.mockImplementation((writes) => {
      writes[0].bytes = writes[0].bytes.slice();
      real(writes);
    });
    let count = 0;
    wire.allowance = (bytes) => (bytes === 32 && ++count % 5 === 0 ? 0 : bytes);
    await vi.advanceTimersByTimeAsync(3000);
    const healed = piecesSent();
    write.mockClear();
    wire.allowance = undefined;
    await settled(display.refresh());
    expect(healed.length).toBeGreaterThan(12);
    expect(piecesSent().join()).toContain(healed.join());
  });

  test('neither moves the picture nor leaves a hardware scroll with spoilt RAM', async () => {
    const { display, emulator } = await openNoisy();
    display.surface.pixels.set(wantedGlass(display).pixels);
    await settled(display.flush());
    display.surface.scroll(0, -8, { wrap: true });
    await settled(display.flush());
    expect(emulator.state().startLine).toBe(0);
    await settled(display.startScroll({ direction: 'left' }));
    emulator.advance(1000);
    await settled(display.setContrast(9));
    expectGlass(emulator, wantedGlass(display));
  });

  test.each([
    ['waiting', () => vi.advanceTimersByTimeAsync(15_000)],
    ['a refresh', (display) => settled(display.refresh())],
    ['closing', (display) => settled(display.close())],
  ])('gets its picture back after a power cut, by %s', async (_, next) => {
    const { display, emulator } = await openNoisy();
    await vi.advanceTimersByTimeAsync(1500);
    emulator.powerCycle();
    await next(display);
    expectGlass(emulator, wantedGlass(display));
  });

  test('is healed whole by the first flush on a clean bus, and then left alone', async () => {
    const { display, emulator, wire } = await openNoisy();
    await vi.advanceTimersByTimeAsync(1500);
    emulator.powerCycle();
    wire.allowance = undefined;
    await settled(display.flush());
    expectGlass(emulator, wantedGlass(display));
    expect(await display.flush()).toEqual({ bytes: 0, writes: 0 });
  });

  test('does not trust a pass whose only fault came among its commands', async () => {
    const { display, emulator, wire } = await openNoisy();
    wire.allowance = cutsAfter([60], () => emulator.powerCycle());
    await settled(display.flush());
    await vi.advanceTimersByTimeAsync(500);
    expectGlass(emulator, wantedGlass(display));
  });

  test('does not lose a change whose flush failed', async () => {
    const { display, emulator, wire } = await openNoisy();
    wire.downUntil = Infinity;
    scribble(display.surface, 2);
    await expect(settled(display.flush())).rejects.toEqual(failure('TRANSFER_FAILED'));
    wire.downUntil = undefined;
    await settled(display.flush());
    expectGlass(emulator, wantedGlass(display));
  });
});
