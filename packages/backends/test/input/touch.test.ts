import { Emulator, openDisplay, openTouch, TouchEmulator } from '@oledkit/backends';
import { expect, onTestFinished, test, vi } from 'vitest';
import { failure, hexOf } from '../support/glass.js';

const PANEL = 'ssd1309-128x64';

async function open({
  rotation,
  chip = new TouchEmulator({ width: 128, height: 64 }),
  ...options
} = {}) {
  const glass = new Emulator(PANEL);
  const display = await openDisplay({ panel: PANEL, transport: glass, rotation });
  const errors = [];
  const touch = await openTouch({
    display,
    emulator: chip,
    pollInterval: 1,
    onError: (error) => errors.push(error),
    ...options,
  });
  onTestFinished(() => touch.close());
  const events = [];
  for (const type of ['down', 'move', 'up']) touch.on(type, (event) => events.push(event));
  const spelled = () => events.map(({ type, id, x, y }) => `${type} ${id} ${x},${y}`);
  return { display, glass, chip, touch, events, spelled, errors };
}

test.each([0, 90, 180, 270])(
  'turned %i, drawing at a touch lights the pixel under the finger',
  async (rotation) => {
    const { display, glass, chip, events } = await open({ rotation });
    await chip.press(100, 9);
    display.surface.setPixel(events[0].x, events[0].y);
    await display.flush();
    expect(glass.glass().getPixel(100, 9)).toBe(255);
  },
);

test("the chip's own range and axes are mapped onto the glass", async () => {
  const chip = new TouchEmulator({ width: 480, height: 800 });
  const { spelled } = await open({ chip, swapAxes: true, mirrorY: true });
  await chip.press(0, 400);
  expect(spelled()).toEqual(['down 0 64,63']);
});

test.each([{}, { interrupt: 4 }])('fingers are followed by their ids, with %j', async (wiring) => {
  const { chip, spelled } = await open(wiring);
  await chip.press(1, 1, { id: 3 });
  await chip.press(9, 9, { id: 0 });
  await chip.release(3);
  await chip.press(9, 9, { id: 0 });
  await chip.press(8, 9, { id: 0 });
  await chip.release();
  expect(spelled()).toEqual(['down 3 1,1', 'down 0 9,9', 'up 3 1,1', 'move 0 8,9', 'up 0 8,9']);
});

test('both pins choose the address', async () => {
  const { chip } = await open({ reset: 17, interrupt: 4, address: 0x14 });
  expect(Buffer.from(chip.transfer(0x14, Uint8Array.of(0x81, 0x40), 3)).toString()).toBe('911');
  expect(() => chip.transfer(0x5d, new Uint8Array())).toThrow(failure('NO_RESPONSE'));
});

test('a missing chip is explained', async () => {
  const chip = Object.assign(new TouchEmulator({ width: 1, height: 1 }), { connected: false });
  await expect(open({ chip })).rejects.toEqual(
    failure('NO_RESPONSE', /0x5d or 0x14.*own connector/),
  );
  await expect(open({ address: 0xba })).rejects.toEqual(failure('INVALID_ARGUMENT', /8-bit form/));
});

test('a loose cable cancels the stroke and is reported once, and then touches come again', async () => {
  const { chip, events, errors, spelled } = await open();
  await chip.press(5, 5);
  chip.connected = false;
  await vi.waitFor(() => expect(events.at(-1)).toMatchObject({ type: 'up', canceled: true }), {
    timeout: 20_000,
  });
  chip.connected = true;
  await chip.release();
  await chip.press(7, 7);
  expect(spelled().at(-1)).toBe('down 0 7,7');
  expect(errors).toEqual([failure('NO_RESPONSE', /will be retried/)]);
});

test('a listener that throws stops nothing, and close stops everything', async () => {
  const { chip, touch, errors, spelled } = await open();
  touch.on('down', () => Promise.reject(new Error('oops')));
  await chip.press(1, 1);
  await chip.release();
  expect(errors).toEqual([failure('CALLBACK_FAILED', /oops/)]);
  await Promise.all([touch.close(), touch.close()]);
  const transfer = vi.spyOn(chip, 'transfer');
  vi.useFakeTimers();
  void chip.press(2, 2);
  await vi.advanceTimersByTimeAsync(1000);
  vi.useRealTimers();
  expect(transfer).not.toHaveBeenCalled();
  expect(spelled()).toHaveLength(2);
  expect(() => touch.on('up', () => {})).toThrow(failure('CLOSED'));
});

test('with no INT it reads every 10 ms, and never writes the configuration', async () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const chip = new TouchEmulator({ width: 128, height: 64 });
  const transfer = vi.spyOn(chip, 'transfer');
  await open({ chip, pollInterval: undefined });
  const atOpen = transfer.mock.calls.length;
  await vi.advanceTimersByTimeAsync(100);
  expect(transfer).toHaveBeenCalledTimes(atOpen + 10);
  const written = transfer.mock.calls.map(([, bytes]) => hexOf(bytes));
  expect(written.filter((bytes) => bytes.length > 5)).toEqual(['81 4E 00']);
});

/** Has the chip give other bytes for reads from one register on. */
function distort(chip, register, change) {
  const transfer = chip.transfer.bind(chip);
  return vi.spyOn(chip, 'transfer').mockImplementation((address, bytes, length) => {
    const answer = transfer(address, bytes, length);
    return hexOf(bytes) === register ? change(answer) : answer;
  });
}

test('a report of more fingers than the chip follows is dropped, and the next is read', async () => {
  const { chip, spelled } = await open();
  const noise = distort(chip, '81 4E', ([status]) => Uint8Array.of(status && 0x86));
  await chip.press(1, 1);
  expect(spelled()).toEqual([]);
  noise.mockRestore();
  await chip.press(1, 1);
  expect(spelled()).toEqual(['down 0 1,1']);
});

test("a point beyond the sensor's range lands on the edge of the glass", async () => {
  const { chip, spelled } = await open();
  distort(chip, '81 4F', (point) => point.fill(200, 1, 2).fill(64, 3, 4));
  await chip.press(1, 1);
  expect(spelled()).toEqual(['down 0 127,63']);
});

test('another chip at that address is not taken for a GT911', async () => {
  const chip = new TouchEmulator({ width: 128, height: 64 });
  distort(chip, '81 40', () => Buffer.from('9271'));
  await expect(open({ chip })).rejects.toEqual(failure('UNSUPPORTED', /"9271"/));
});
