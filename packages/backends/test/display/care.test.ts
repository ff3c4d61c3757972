import { definePanel, Emulator, openDisplay } from '@oledkit/backends';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import {
  expectGlass,
  failure,
  isDark,
  ONE_OF_EACH,
  openEmulated,
  openShowing,
} from '../support/glass.js';

beforeEach(() =>
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval'] }),
);
afterEach(() => vi.useRealTimers());

describe('the periodic refresh', () => {
  test.each(ONE_OF_EACH)(
    'heals a power cut that the bus did not report, on the %s',
    async (panel) => {
      const { display, emulator, wanted } = await openShowing(panel, { refreshInterval: 5000 });
      emulator.powerCycle();
      await display.flush();
      expect(isDark(emulator)).toBe(true);
      // What is drawn but not flushed must not show.
      display.surface.clear(255);
      await vi.advanceTimersByTimeAsync(5000);
      expectGlass(emulator, wanted);
    },
  );

  test.each(ONE_OF_EACH)('does not blink the %s at any command', async (panel) => {
    const { display, emulator, batches } = await openShowing(panel, { refreshInterval: 5000 });
    await display.setInverted(true);
    await display.setContrast(40);
    const [glass, state, count] = [emulator.glass(), emulator.state(), batches.length];
    await vi.advanceTimersByTimeAsync(5000);
    expect(batches).toHaveLength(count + 1);
    for (const write of batches.at(-1)) {
      const pieces =
        write.dc === 0 ? Array.from(write.bytes, (byte) => Uint8Array.of(byte)) : [write.bytes];
      for (const bytes of pieces) {
        emulator.write([{ ...write, bytes }]);
        expect(emulator.state()).toEqual(state);
        expectGlass(emulator, glass);
      }
    }
  });

  test('leaves a scroll and a sleep alone, as the shift does', async () => {
    const { display, emulator, batches } = await openShowing('ssd1306-128x64', {
      refreshInterval: 10,
      pixelShift: { interval: 10 },
    });
    await display.startScroll({ direction: 'left' });
    await vi.advanceTimersByTimeAsync(100);
    expect(batches).toHaveLength(3);
    await display.stopScroll();
    await display.sleep();
    await vi.advanceTimersByTimeAsync(100);
    expect(emulator.state()).toMatchObject({ on: false, pump: false });
  });

  test('does not pile up on a stuck bus', async () => {
    const write = vi.fn();
    const display = await openDisplay({
      panel: 'ssd1306-128x64',
      transport: { write },
      refreshInterval: 10,
    });
    write.mockReturnValueOnce(new Promise((resolve) => setTimeout(resolve, 995)));
    await vi.advanceTimersByTimeAsync(990);
    const closing = display.close();
    await vi.advanceTimersByTimeAsync(10);
    await closing;
    expect(write).toHaveBeenCalledTimes(3);
    expect(vi.getTimerCount()).toBe(0);
  });
});

test('pixel shift takes the flushed picture over a square, a pixel at a time', async () => {
  const { display, emulator } = await openEmulated('ssd1306-64x32', {
    pixelShift: { interval: 1000 },
  });
  display.surface.setPixel(5, 5);
  await display.flush();
  const places = [];
  for (let move = 0; move < 20; move++) {
    if (move % 2) await display.flush();
    const at = emulator.glass().pixels.indexOf(255);
    places.push([(at % 64) - 5, (at >> 6) - 5]);
    await vi.advanceTimersByTimeAsync(1000);
  }
  expect(new Set(places.map(String)).size).toBe(9);
  expect(
    places.slice(1).map(([x, y], at) => Math.abs(x - places[at][0]) + Math.abs(y - places[at][1])),
  ).toEqual(Array(19).fill(1));
  expect(display.surface.getPixel(5, 5)).toBe(255);
});

test('neither the shift nor the refresh touches a kept picture', async () => {
  const { emulator, wanted } = await openShowing('ssd1306-64x32');
  const care = { pixelShift: { interval: 10 }, refreshInterval: 10 };
  const transport = { write: (writes) => emulator.write(writes) };
  await openDisplay({ panel: emulator.panel, transport, keep: true, ...care });
  await vi.advanceTimersByTimeAsync(30);
  expectGlass(emulator, wanted);
});

describe('when idle', () => {
  const idle = { dimAfter: 1000, dimContrast: 5, sleepAfter: 3000 };

  test('the glass dims, then sleeps, and a changed picture brings it back', async () => {
    const options = { idle, refreshInterval: 400, pixelShift: { interval: 300 } };
    const { display, emulator } = await openShowing('ssd1315-64x48', options);
    await display.setContrast(200);
    await vi.advanceTimersByTimeAsync(999);
    await display.flush();
    expect(emulator.state().contrast).toBe(200);
    await vi.advanceTimersByTimeAsync(1000);
    expect(emulator.state()).toMatchObject({ on: true, contrast: 5 });
    await vi.advanceTimersByTimeAsync(2000);
    expect(emulator.state().on).toBe(false);
    display.surface.invert();
    await display.flush();
    expect(emulator.state()).toMatchObject({ on: true, pump: true, contrast: 200 });
  });

  test('the default contrast is 16, and a lower one stays', async () => {
    const { display, emulator } = await openShowing('ssd1309-128x64', { idle: { dimAfter: 1 } });
    await vi.advanceTimersByTimeAsync(1);
    expect(emulator.state().contrast).toBe(16);
    await display.setContrast(3);
    expect(emulator.state().contrast).toBe(3);
  });

  test('without wakeOnChange, only wake counts', async () => {
    const { display, emulator } = await openShowing('ssd1309-128x64', {
      idle: { ...idle, wakeOnChange: false },
    });
    await vi.advanceTimersByTimeAsync(3000);
    display.surface.invert();
    await display.flush();
    expect(emulator.state().on).toBe(false);
    await display.wake();
    expect(emulator.state()).toMatchObject({ on: true, contrast: 0xaf });
  });

  test('noteActivity ends the rest and starts the time again, and is otherwise silent', async () => {
    const { display, emulator, batches } = await openShowing('ssd1306-128x64', { idle });
    await vi.advanceTimersByTimeAsync(900);
    display.noteActivity();
    await vi.advanceTimersByTimeAsync(900);
    expect(batches).toHaveLength(2);
    await vi.advanceTimersByTimeAsync(2100);
    expect(emulator.state()).toMatchObject({ on: false, contrast: 5 });
    display.noteActivity();
    expect(emulator.state()).toMatchObject({ on: true, pump: true, contrast: 0xcf });
    await display.sleep();
    display.noteActivity();
    expect(emulator.state().on).toBe(false);
    await display.close();
    display.noteActivity();
    expect(vi.getTimerCount()).toBe(0);
  });

  test('a rest that falls due on a busy bus is dropped if activity follows', async () => {
    const emulator = new Emulator('ssd1309-128x64');
    const write = vi.fn((writes) => emulator.write(writes));
    const display = await openDisplay({ panel: emulator.panel, transport: { write }, idle });
    write.mockReturnValueOnce(new Promise((resolve) => setTimeout(resolve, 3500)));
    void display.setInverted(false);
    await vi.advanceTimersByTimeAsync(3200);
    display.noteActivity();
    await vi.advanceTimersByTimeAsync(500);
    expect(write).toHaveBeenCalledTimes(2);
  });

  test('a dimmed glass stays dim through a new contrast, and an unchanged flush sends nothing', async () => {
    const { display, emulator } = await openShowing('ssd1309-128x64', { idle });
    await vi.advanceTimersByTimeAsync(1000);
    await display.setContrast(99);
    expect(emulator.state().contrast).toBe(5);
    expect(await display.flush()).toEqual({ bytes: 0, writes: 0 });
    await display.wake();
    expect(emulator.state().contrast).toBe(99);
  });

  test("a change does not end the program's own sleep", async () => {
    const { display, emulator } = await openShowing('ssd1309-128x64', { idle });
    await display.sleep();
    await vi.advanceTimersByTimeAsync(3000);
    display.surface.invert();
    await display.flush();
    expect(emulator.state().on).toBe(false);
  });
});

test('no timer keeps the process alive', async () => {
  vi.useRealTimers();
  const timers = () => process.getActiveResourcesInfo().filter((kind) => kind === 'Timeout').length;
  const before = timers();
  const options = {
    refreshInterval: 1e6,
    pixelShift: true,
    idle: { dimAfter: 1e6, sleepAfter: 2e6 },
  };
  const display = await openDisplay({
    panel: 'ssd1306-128x64',
    transport: new Emulator('ssd1306-128x64'),
    ...options,
  });
  expect(timers()).toBe(before);
  await display.close();
});

test("the current is estimated from the datasheet's figures", async () => {
  const { display } = await openEmulated('ssd1320-320x132');
  expect(display.estimateCurrent()).toBe(0);
  display.surface.rect(0, 0, 160, 132, { fill: 255 });
  expect(display.estimateCurrent()).toBe(48);
  await display.setAllOn(true);
  expect(display.estimateCurrent()).toBe(95);
  await display.setContrast(53);
  expect(display.estimateCurrent()).toBe(47.5);
  await display.sleep();
  expect(display.estimateCurrent()).toBe(0);
  for (const power of [undefined, { currents: [] }]) {
    const other = await openEmulated(definePanel({ extends: 'sh1106-128x64', power }));
    expect(() => other.display.estimateCurrent()).toThrow(failure('UNSUPPORTED', /power field/));
  }
});
