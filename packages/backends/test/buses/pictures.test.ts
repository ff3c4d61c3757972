import * as oledkit from 'oledkit';
import { expect, test, vi } from 'vitest';
import { expectGlass } from '../support/glass.js';
import { Board, PARALLEL, PINS, WIRINGS } from './rig/board.js';
import {
  DRAW,
  describeOnBothRoutes,
  describeWithShim,
  opening,
  runOn,
  runShared,
} from './rig/run.js';
import { sceneOnGlass } from './rig/scene.js';

async function show(panel, transport, options = {}) {
  const board = new Board(panel, { transport, ...options });
  expect(
    await runShared(board, `${opening(panel, transport)} ${DRAW} await display.close();`, options),
  ).toBeNull();
  expectGlass(board.emulator, sceneOnGlass(oledkit, panel));
  return board;
}

const longest = ({ transfers }) => Math.max(...transfers.map(({ length }) => length));

describeOnBothRoutes('the real transports, from surface.text to the glass', () => {
  test.each(WIRINGS)('%s on %s', async (panel, transport) => {
    const board = await show(panel, transport);
    expect(board.resets).toBe(transport.includes('reset') ? 1 : 0);
    expect(board.heldAtEnd).toEqual([]);
  });

  test('I2C splits long writes, at either address', async () => {
    expect(longest(await show('ssd1327-96x96', 'i2c:1,address=0x3d', { address: 0x3d }))).toBe(
      1024,
    );
    expect(longest(await show('ssd1306-64x32', 'i2c:1,chunkSize=31'))).toBe(31);
  });

  test('an adapter with only SMBus gets blocks of 32', async () => {
    const devices = { 'dev/i2c-1': 'i2c smbus 0' };
    expect(longest(await show('ssd1306-128x64', 'i2c:1', { devices }))).toBe(32);
  });

  test("SPI takes the panel's clock, and spidev's buffer size", async () => {
    const devices = {
      'dev/spidev0.0': 'spi 0 1000',
      'sys/module/spidev/parameters/bufsiz': '1000\n',
    };
    const board = await show('ssd1327-96x96', 'spi:0.0,dc=25', { devices });
    expect(longest(board)).toBe(896);
    expect(board.transfers[0]).toMatchObject({ mode: 0, speed: 6_250_000 });
    const other = await show('ssd1306-64x32', 'spi:0.0,dc=25,speed=2MHz,mode=3');
    expect(other.transfers[0]).toMatchObject({ mode: 3, speed: 2_000_000 });
  });

  test('the GPIO chip is found by its label, and RES keeps a pull-up after the end', async () => {
    const board = await show('ssd1306-64x32', 'spi:0.0,dc=25,reset=24');
    expect(board.chips.get(PINS.dc)).toBe(4);
    expect(board.pulls.get(PINS.reset)).toBe('up');
    const devices = { 'dev/gpiochip0': 'gpio 0 other 32 no-bias' };
    expect(
      (await show('ssd1306-64x32', 'spi:0.0,dc=25,gpioChip=other', { devices })).chips.get(PINS.dc),
    ).toBe(0);
  });

  test('a program that never closes still ends, with its picture lit', async () => {
    const [panel, transport] = ['ssd1306-64x32', 'i2c:1,reset=24'];
    const board = new Board(panel);
    await runOn(board, `${opening(panel, transport)} draw(display.surface); display.flush();`);
    expectGlass(board.emulator, sceneOnGlass(oledkit, panel));
  });

  // The real clock is the subject here: there is no event to wait for, as nothing may happen.
  test('an idle display runs no code', async () => {
    const body = `${opening('ssd1306-64x32', 'spi:0.0,dc=25,reset=24')} ${DRAW}
      const { createHook } = await import('node:async_hooks');
      const sleepsOf = (id) => Number(/\\svoluntary\\D+(\\d+)/.exec(readFileSync('/proc/' + id + '/status', 'utf8'))[1]);
      const childSleeps = () => children().reduce((sum, id) => sum + sleepsOf(id), 0);
      const isAsleep = (id) => /\\) S /.test(readFileSync('/proc/' + id + '/stat', 'utf8'));
      while (!children().every(isAsleep)) await sleep(1);
      const before = childSleeps();
      let callbacks = 0;
      const hook = createHook({ before: () => callbacks++ });
      await new Promise((resolve) => setImmediate(() => {
        hook.enable();
        setTimeout(() => resolve(hook.disable()), 200);
      }));
      const sleeps = childSleeps() - before;
      await display.close();
      return { callbacks, sleeps };`;
    const { callbacks, sleeps } = await runShared(new Board('ssd1306-64x32'), body);
    // The test's own timer, and a child that was slow to go to sleep after the flush.
    expect(callbacks).toBe(1);
    expect(sleeps).toBeLessThanOrEqual(1);
  });

  test('a failed ioctl rejects that flush, and the next one heals the panel', async () => {
    const panel = 'ssd1309-128x64';
    const board = new Board(panel);
    board.fault = (count) => {
      if (count !== 4) return 0;
      board.emulator.powerCycle();
      return 121;
    };
    const body = `${opening(panel, 'i2c:1', { retries: 0 })}
      draw(display.surface);
      const code = await display.flush().catch((error) => error.code);
      await display.flush();
      await display.close();
      return code;`;
    expect(await runShared(board, body)).toBe('NO_RESPONSE');
    expectGlass(board.emulator, sceneOnGlass(oledkit, panel));
  });
});

describeWithShim('other wirings', () => {
  test('the GPIO chip is found where /dev cannot be listed', async () => {
    const board = new Board('ssd1306-64x32');
    const body = opening('ssd1306-64x32', 'spi:0.0,dc=25');
    expect(await runOn(board, body, { env: { FAKE_UNLISTABLE: '1' } })).toBeNull();
    expect(board.chips.get(PINS.dc)).toBe(4);
  });

  test.each([
    ['dc=25', 100],
    ['wires=3', 99],
  ])('SPI with %s keeps to chunkSize, in whole words', async (wiring, length) => {
    expect(longest(await show('ssd1306-64x32', `spi:0.0,${wiring},chunkSize=100`))).toBe(length);
  });

  test.each(['pinctrl-bcm2711', 'pinctrl-bcm2835'])(
    'an older Pi has its header on %s',
    async (label) => {
      const devices = { 'dev/gpiochip4': `gpio 4 ${label} 28 plain` };
      expect((await show('ssd1306-64x32', 'spi:0.0,dc=25', { devices })).chips.get(PINS.dc)).toBe(
        4,
      );
    },
  );

  test.each([
    [`parallel:8080,${PARALLEL},wr=23,rd=18`, 1],
    [`parallel:6800,${PARALLEL},enable=23,rw=18`, 0],
  ])('%s never asks the chip to read', async (transport, level) => {
    const board = new Board('ssd1315-64x48', { transport, strict: false });
    const drive = vi.spyOn(board, 'drive');
    const body = `${opening('ssd1315-64x48', transport, { keep: true })} await display.setContrast(9); await display.close();`;
    expect(await runShared(board, body)).toBeNull();
    expect(drive.mock.calls.filter(([line]) => line === 18)).toEqual([[18, level]]);
  });
});

describeOnBothRoutes('the real touch driver, on the bus of the panel', () => {
  test.each([
    ['polling', {}, 0x5d],
    ['probing the second address', {}, 0x14],
    [
      'with RST and INT wired',
      { reset: PINS.touchReset, interrupt: PINS.touchInterrupt, address: 0x14 },
      0x5d,
    ],
  ])('%s', async (_, wiring, address) => {
    const panel = 'ssd1309-128x64';
    const board = new Board(panel);
    board.touch = new oledkit.TouchEmulator({ width: 800, height: 480, address });
    const body = `${opening(panel, 'i2c:1')}
      const touch = await oledkit.openTouch({ display, ...${JSON.stringify(wiring)} });
      const events = [];
      const note = ({ type, x, y }) => { events.push([type, x, y]); draw(display.surface); display.flush(); };
      await new Promise((resolve) => {
        touch.on('down', note).on('move', note).on('up', note).on('up', resolve);
        console.log('ready');
      });
      await Promise.all([touch.close(), display.close()]);
      return events;`;
    async function onOutput(line) {
      if (line !== 'ready') return;
      await board.touch.press(400, 240);
      await board.touch.press(799, 0);
      await board.touch.release();
    }
    expect(await runShared(board, body, { onOutput })).toEqual([
      ['down', 64, 32],
      ['move', 127, 0],
      ['up', 127, 0],
    ]);
    expectGlass(board.emulator, sceneOnGlass(oledkit, panel));
    expect(board.heldAtEnd).toEqual([]);
  });

  test('process.exit does not hang on a wait for INT', async () => {
    const body = `${opening('ssd1309-128x64', 'i2c:1')}
      const touch = await oledkit.openTouch({ display, interrupt: ${PINS.touchInterrupt} });
      // A touch has come through, so the wait for the next edge has begun.
      await new Promise((resolve) => {
        touch.on('down', resolve);
        console.log('touch it');
      });
      heard().then(() => process.exit(0));
      return 'waiting';`;
    const board = new Board('ssd1309-128x64');
    const onOutput = () => board.touch.press(400, 240);
    expect(await runOn(board, body, { onOutput })).toBe('waiting');
  });
});
