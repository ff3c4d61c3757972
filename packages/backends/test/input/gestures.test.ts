import { Emulator, openDisplay, openTouch, TouchEmulator } from '@oledkit/backends';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Gestures } from '../../src/input/touch/gestures.js';

/** Plays steps such as "down 5 5", "600" (a wait), and "lost 5 5". A fourth word is the finger. */
function gesturesOf(script) {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const told = [];
  const gestures = new Gestures((gesture) => told.push(Object.values(gesture).join(' ')));
  for (const step of script.split(', ')) {
    const [word, ...numbers] = step.split(' ');
    const [x, y, id = 0] = numbers.map(Number);
    const canceled = word === 'lost';
    if (numbers.length === 0) vi.advanceTimersByTime(Number(word));
    else gestures.follow({ type: canceled ? 'up' : word, x, y, id, canceled });
  }
  return told.join(', ');
}

test.each([
  ['down 5 5, 599, up 5 5, 1000', 'tap 5 5'],
  ['down 5 5, move 9 5, up 9 5', 'tap 5 5'],
  ['down 5 5, 600, up 5 5', 'long-press 5 5'],
  ['down 5 5, move 10 5, move 10 6, 1000, up 10 6', 'drag 10 5 5 0, drag 10 6 0 1'],
  ['down 5 5, 600, move 30 5, up 30 5', 'long-press 5 5, drag 30 5 25 0'],
  ['down 20 20, move 32 25, 500, up 32 25', 'drag 32 25 12 5, swipe 20 20 right'],
  ['down 20 20, move 8 20, up 8 20', 'drag 8 20 -12 0, swipe 20 20 left'],
  ['down 20 20, move 25 5, up 25 5', 'drag 25 5 5 -15, swipe 20 20 up'],
  ['down 20 20, move 20 40, up 20 40', 'drag 20 40 0 20, swipe 20 20 down'],
  ['down 20 20, move 31 20, up 31 20', 'drag 31 20 11 0'],
  ['down 20 20, move 60 20, 501, up 60 20', 'drag 60 20 40 0'],
  ['down 5 5, lost 5 5, 1000', ''],
  ['down 5 5, down 50 5 1, up 5 5, move 90 5 1, 1000, up 90 5 1, down 1 1, up 1 1', 'tap 1 1'],
])('%s gives %j', (script, gestures) => {
  expect(gesturesOf(script)).toBe(gestures);
});

test('a touch screen tells gestures by name and as input, in the turned picture', async () => {
  const panel = 'ssd1309-128x64';
  const display = await openDisplay({ panel, transport: new Emulator(panel), rotation: 180 });
  const emulator = new TouchEmulator(display.panel);
  const touch = await openTouch({ display, emulator, interrupt: 4 });
  onTestFinished(() => touch.close());
  const heard = [];
  for (const type of ['drag', 'input']) touch.on(type, (event) => heard.push(event));
  await emulator.press(10, 10);
  await emulator.press(18, 10);
  const drag = { type: 'drag', x: 109, y: 53, deltaX: -8, deltaY: 0 };
  expect(heard.filter(({ type }) => type === 'drag')).toEqual([drag, drag]);
});
