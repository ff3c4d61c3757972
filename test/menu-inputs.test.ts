// From emulated contacts and fingers, through a menu and the driver, to emulated glass.
import {
  ButtonEmulator,
  Emulator,
  EncoderEmulator,
  openButtons,
  openDisplay,
  openEncoder,
  openTouch,
  Surface,
  TouchEmulator,
} from 'oledkit';
import { drawView, item, menu, run } from 'oledkit/ui';
import { expect, onTestFinished, test, vi } from 'vitest';
import { picture } from './support/picture.js';

const PANEL = 'ssd1309-128x64';
const rowY = (index) => 19 + 12 * index;

function settings(state) {
  const set = (name) => (value) => (state[name] = value);
  const items = [
    item.toggle('Wi-Fi', state.wifi, set('wifi')),
    item.number('Volume', state.volume, set('volume'), { max: 10 }),
    item.choice('Mode', state.mode, ['Off', 'Eco', 'Max'], set('mode')),
  ];
  return menu(items, { title: 'Settings' });
}

/** Each opens its input, and gives the way to change all three settings with it. */
const USERS = {
  async 'two buttons'(display) {
    const emulator = new ButtonEmulator();
    const input = await openButtons({ display, pins: { next: 5, select: 6 }, emulator });
    const press = (names) => names.split(' ').map((name) => emulator.press(name));
    async function work() {
      press('select next select next');
      emulator.press('select', 1000); // Held, it is `back`, which restores the number.
      press('select next next select next select next select');
    }
    return { input, work, select: () => press('select') };
  },
  async 'a joystick'(display) {
    const emulator = new ButtonEmulator();
    const pins = { up: 6, down: 19, left: 5, right: 26, enter: 13 };
    const input = await openButtons({ display, pins, emulator });
    const names = 'enter right down right up right enter down right left enter down enter';
    return { input, work: () => names.split(' ').map((name) => emulator.press(name)) };
  },
  async 'a knob'(display) {
    const emulator = new EncoderEmulator();
    const input = await openEncoder({ display, a: 17, b: 27, button: 22, emulator });
    async function work() {
      for (const clicks of [0, 1, 9, 0, -3, 1, 1]) {
        if (clicks) emulator.turn(clicks);
        emulator.press();
      }
    }
    return { input, work };
  },
  async touch(display) {
    const emulator = new TouchEmulator(display.panel);
    const input = await openTouch({ display, emulator });
    async function stroke(...points) {
      for (const [x, y] of points) await emulator.press(x, y);
      await emulator.release();
    }
    async function work() {
      await stroke([60, rowY(0)]);
      await stroke([60, rowY(1)]);
      await stroke([20, 40], [50, 40], [74, 40]);
      for (const tap of [
        [120, 40],
        [60, 3],
        [60, rowY(2)],
        [60, rowY(2)],
      ])
        await stroke(tap);
    }
    return { input, work };
  },
};

async function started(name, options) {
  const emulator = new Emulator(PANEL);
  const display = await openDisplay({ panel: PANEL, transport: emulator, ...options });
  const user = await USERS[name](display);
  const state = { wifi: false, volume: 5, mode: 'Eco' };
  const screen = run(display, () => settings(state), { inputs: [user.input] });
  onTestFinished(() => screen.stop());
  return { ...user, emulator, screen, state };
}

test.each(Object.keys(USERS))('one menu is worked by %s', async (name) => {
  const { work, emulator, screen, state } = await started(name);
  await work();
  expect(state).toEqual({ wifi: true, volume: 7, mode: 'Max' });
  const expected = new Surface(128, 64);
  drawView(expected, settings(state), { input: ['next', 'next'] });
  await vi.waitFor(() => expect(picture(emulator.glass())).toEqual(picture(expected)), 30_000);
  screen.stop();
  await screen;
  expect(emulator.state().on).toBe(false);
});

test('a button of any other name reaches the program, and wakes the glass', async () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const [glass, emulator, onInput] = [new Emulator(PANEL), new ButtonEmulator(), vi.fn()];
  const display = await openDisplay({ panel: PANEL, transport: glass, idle: { sleepAfter: 5000 } });
  const inputs = [await openButtons({ display, pins: { key1: 21 }, emulator })];
  const screen = run(display, settings({ mode: 'Eco' }), { inputs, onInput });
  onTestFinished(() => screen.stop());
  for (const wait of [6000, 500]) {
    await vi.advanceTimersByTimeAsync(wait);
    emulator.press('key1');
  }
  expect(glass.state().on).toBe(true);
  expect(onInput.mock.calls).toEqual([[{ type: 'key1', button: 'key1' }]]);
});

test('a still screen sends nothing', async () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const { emulator } = await started('two buttons');
  await vi.advanceTimersByTimeAsync(100);
  const write = vi.spyOn(emulator, 'write');
  await vi.advanceTimersByTimeAsync(5000);
  expect(write).not.toHaveBeenCalled();
});

test.each([
  ['sleeping', { sleepAfter: 5000 }, false],
  ['dimmed', { dimAfter: 5000 }, true],
])('a press on %s glass, with %o, works the menu: %s', async (_, idle, works) => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const { select, emulator, state } = await started('two buttons', { idle });
  await vi.advanceTimersByTimeAsync(6000);
  expect(emulator.state().on).toBe(works);
  select();
  await vi.advanceTimersByTimeAsync(500);
  expect([emulator.state().on, state.wifi]).toEqual([true, works]);
  select();
  expect(state.wifi).toBe(!works);
});
