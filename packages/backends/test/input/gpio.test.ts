import { expect, test } from 'vitest';
import { Board } from '../buses/rig/board.js';
import { describeOnBothRoutes, describeWithShim, runOn } from '../buses/rig/run.js';

/** A contact that goes to `level` at `time`, and chatters for `duration` milliseconds first. */
const bouncing = (time, line, level, duration = 4) =>
  [0, 1, 2, 3, 4].map((step) => [time + (step * duration) / 4, line, (level + step) % 2]);

/** Opens `device`, and gives the first `count` events of those types. */
const hearing = (opening, types, count) => `
  const device = await oledkit.${opening};
  const events = [];
  const enough = new Promise((resolve) => {
    for (const type of ${JSON.stringify(types)})
      device.on(type, (event) => events.push(Object.values(event).join(' ')) === ${count} && resolve());
  });
  console.log('ready');
  await enough;
  await device.close();
  return events;`;

describeOnBothRoutes('on GPIO lines', () => {
  test('bouncing buttons give one event each, and a spike none', async () => {
    const board = new Board('ssd1306-64x32');
    const trace = [
      ...bouncing(0, 5, 0),
      ...bouncing(150, 5, 1),
      [200, 6, 0],
      [200.1, 6, 1],
      ...bouncing(320, 6, 0),
      ...bouncing(470, 6, 1),
    ];
    const opening =
      'openButtons({ pins: { next: 5, select: 6 }, debounce: 100, longPress: 60000 })';
    const body = hearing(opening, ['down', 'up', 'input'], 6);
    expect(await runOn(board, body, { onOutput: () => board.play(trace) })).toEqual([
      'down next',
      'next',
      'up next',
      'down select',
      'up select',
      'select',
    ]);
    expect(Object.fromEntries(board.pulls)).toEqual({ 5: 'up', 6: 'up' });
    expect(board.heldAtEnd).toEqual([]);
  });

  test('lines with no interrupt are polled', async () => {
    const board = new Board('ssd1306-64x32');
    const devices = { 'dev/gpiochip4': 'gpio 4 pinctrl-rp1 28 no-edges' };
    const body = `const buttons = await oledkit.openButtons({ pins: { key: 5 }, longPress: 60000 });
      for (const type of ['down', 'press']) {
        console.log(type);
        await new Promise((resolve) => buttons.on(type, resolve));
      }
      await buttons.close();
      return warnings;`;
    function onOutput(type) {
      expect(board.modes.get(5)).toBe('input');
      board.setInput(5, type === 'down' ? 0 : 1);
    }
    expect(await runOn(board, body, { devices, onOutput })).toEqual([]);
    expect(board.heldAtEnd).toEqual([]);
  });

  test('a bouncing knob that is spun loses no click, and its held button goes back', async () => {
    const board = new Board('ssd1306-64x32');
    // 250 clicks a second: faster than a hand can turn it.
    const clicks = [...Array(20).fill([17, 27]), ...Array(5).fill([27, 17])];
    const trace = clicks.flatMap((lines, click) =>
      [0, 1, 2, 3].flatMap((edge) => bouncing(4 * click + edge, lines[edge % 2], edge >> 1, 0.4)),
    );
    const opening = 'openEncoder({ a: 17, b: 27, button: 22, debounce: 100, longPress: 250 })';
    const onOutput = () => board.play([...trace, ...bouncing(110, 22, 0)]);
    expect(await runOn(board, hearing(opening, ['input'], 26), { onOutput })).toEqual([
      ...Array(20).fill('next'),
      ...Array(5).fill('previous'),
      'back',
    ]);
  });
});

describeWithShim('the wiring of buttons', () => {
  test.each([
    [{ wiredTo: 'supply' }, 'down', 1],
    [{ pull: false }, 'none', 0],
  ])('%j', async (options, pull, level) => {
    const board = new Board('ssd1306-64x32');
    board.setInput(5, 1 - level);
    const body = hearing(
      `openButtons(${JSON.stringify({ pins: { key: 5 }, ...options })})`,
      ['down'],
      1,
    );
    expect(await runOn(board, body, { onOutput: () => board.play([[0, 5, level]]) })).toEqual([
      'down key',
    ]);
    expect(board.pulls.get(5)).toBe(pull);
  });

  test('with a clock that counts from the start of the program, as in Bun and Deno', async () => {
    const board = new Board('ssd1306-64x32');
    const body = `const { bigint } = process.hrtime, start = bigint();
      process.hrtime.bigint = () => bigint() - start;
      ${hearing('openButtons({ pins: { key: 5 } })', ['down'], 1)}`;
    expect(await runOn(board, body, { onOutput: () => board.setInput(5, 0) })).toEqual([
      'down key',
    ]);
  });

  test('on two chips', async () => {
    const board = new Board('ssd1306-64x32');
    const body = hearing(
      `openButtons({ pins: { a: 5, b: 'gpio-brcmstb:6', c: '0:7' } })`,
      ['down'],
      3,
    );
    const onOutput = () => board.play([5, 6, 7].map((line) => [0, line, 0]));
    expect((await runOn(board, body, { onOutput })).sort()).toEqual(['down a', 'down b', 'down c']);
    expect([Object.fromEntries(board.chips), board.heldAtEnd]).toEqual([{ 5: 4, 6: 0, 7: 0 }, []]);
  });

  test('on two chips, of which the second refuses', async () => {
    const board = new Board('ssd1306-64x32');
    const body = `await oledkit.openButtons({ pins: { a: 5, b: '0:99' } });`;
    expect(await runOn(board, body)).toMatchObject({ message: expect.stringMatching(/GPIO 99/) });
    expect(board.heldAtEnd).toEqual([]);
  });

  test("the display's GPIO chip is theirs", async () => {
    const body = `await oledkit.openButtons({ pins: { key: 5 }, display: { transport: { gpioChip: 'gpiochip77' } } });`;
    expect(await runOn(new Board('ssd1306-64x32'), body)).toMatchObject({
      code: 'DEVICE_NOT_FOUND',
      message: expect.stringContaining('gpiochip77'),
    });
  });
});
