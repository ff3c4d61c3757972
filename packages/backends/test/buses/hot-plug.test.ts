import * as oledkit from 'oledkit';
import { expect, test } from 'vitest';
import { expectGlass } from '../support/glass.js';
import { Board } from './rig/board.js';
import { DRAW, describeOnBothRoutes, describeWithShim, runOn } from './rig/run.js';
import { sceneOnGlass } from './rig/scene.js';

const EIO = 5;
const PANEL = 'ssd1306-128x64';

/** Text for a program that plugs and unplugs the files of its own machine. */
const PLUGS = `const fs = await import('node:fs');
  const at = (path) => process.env.FAKE_ROOT + path;
  function plug(bus, name, kind = 'i2c') {
    fs.mkdirSync(at('/sys/class/i2c-dev/i2c-' + bus), { recursive: true });
    fs.writeFileSync(at('/sys/class/i2c-dev/i2c-' + bus + '/name'), name);
    fs.writeFileSync(at('/new'), 'i2c ' + kind + ' 0');
    fs.renameSync(at('/new'), at('/dev/i2c-' + bus));
  }
  // The shim's devices are plain files, so they all have the device number 0:0.
  function showInSys(folder) {
    for (const path of ['/sys/dev/char', '/sys/devices/' + folder]) fs.mkdirSync(at(path), { recursive: true });
    fs.symlinkSync('../../devices/' + folder, at('/sys/dev/char/0:0'));
  }
  const unplug = (name) => fs.rmSync(at('/dev/' + name));
  const deadFiles = () => [process.pid, ...children()].flatMap((pid) =>
    fs.readdirSync('/proc/' + pid + '/fd').filter((fd) => {
      try { return /dev.*deleted/.test(fs.readlinkSync('/proc/' + pid + '/fd/' + fd)); } catch {}
    })).length;
  const panel = oledkit.getPanel('${PANEL}');
  const write = (transport) => transport.write([{ chip: 0, dc: 0, bytes: Uint8Array.of(0xe3) }])
    .then(() => 'sent', ({ code, message }) => code + ' ' + message);
  const keepAlive = setInterval(() => {}, 1e6);`;

describeOnBothRoutes('an adapter that is unplugged', () => {
  test('is closed while nothing is written, and opened again when it returns', async () => {
    const body = `${PLUGS} hurry();
      plug(7, 'i2c-tiny-usb at bus 001 device 002');
      const transport = new oledkit.I2cTransport({ bus: 7 });
      const lost = await new Promise((onLost) => transport.open(panel, { onLost }).then(() => unplug('i2c-7')));
      const results = [lost.code, await write(transport), await write(transport), deadFiles()];
      plug(7, 'i915 gmbus dpb');
      results.push(await write(transport));
      plug(7, 'i2c-tiny-usb at bus 001 device 003');
      results.push(await write(transport));
      await transport.close();
      clearInterval(keepAlive);
      return results;`;
    const board = new Board(PANEL);
    const gone = expect.stringMatching(/^DEVICE_NOT_FOUND \/dev\/i2c-7 has gone/);
    const other = expect.stringMatching(/^DEVICE_NOT_FOUND .*now belongs to "i915.*udev link/);
    expect(await runOn(board, body)).toEqual(['DEVICE_NOT_FOUND', gone, gone, 0, other, 'sent']);
    expect(board.transfers).toHaveLength(1);
  });
});

describeWithShim('a device that is unplugged', () => {
  test('during a write is named as the cause, though its driver says EIO', async () => {
    const body = `${PLUGS}
      const transport = new oledkit.I2cTransport();
      await transport.open(panel);
      unplug('i2c-1');
      const result = await write(transport);
      await transport.close();
      clearInterval(keepAlive);
      return result;`;
    const board = Object.assign(new Board(PANEL), { fault: () => EIO });
    expect(await runOn(board, body)).toMatch(/^DEVICE_NOT_FOUND .*has gone/);
  });

  test('from a container, which keeps the file under a name of its own, is noticed in /sys', async () => {
    const body = `${PLUGS} hurry();
      plug(7, 'CP2112 SMBus Bridge on hidraw0');
      showInSys('usb1/i2c-7');
      const transport = new oledkit.I2cTransport({ bus: 1 });
      const onOpen = () => fs.rmSync(at('/sys/dev/char/0:0'));
      const lost = await new Promise((onLost) => transport.open(panel, { onLost }).then(onOpen));
      await transport.close();
      clearInterval(keepAlive);
      return [lost.code, transport.cost.perWrite];`;
    expect(await runOn(new Board(PANEL), body)).toEqual(['DEVICE_NOT_FOUND', 1050]);
  });

  test('is followed by its udev link to another number and another limit, and the picture returns', async () => {
    const body = `${PLUGS} hurry();
      plug(7, 'i2c-tiny-usb');
      fs.symlinkSync('i2c-7', at('/dev/oled'));
      let onError;
      const lost = new Promise((resolve) => (onError = resolve));
      const display = await oledkit.openDisplay({ panel, transport: 'i2c:/dev/oled', onError });
      ${DRAW}
      unplug('i2c-7');
      unplug('oled');
      const { message } = await lost;
      console.log('lost');
      await heard();
      plug(8, 'CP2112 SMBus Bridge on hidraw1', 'cp2112');
      fs.symlinkSync('i2c-8', at('/dev/oled'));
      await heard();
      await display.close();
      clearInterval(keepAlive);
      return message;`;
    const board = new Board(PANEL);
    const wanted = sceneOnGlass(oledkit, PANEL);
    async function onOutput(_, { say }) {
      board.emulator.powerCycle();
      board.transfers = [];
      say();
      await board.until(() => Buffer.compare(board.emulator.glass().pixels, wanted.pixels) === 0);
      say();
    }
    expect(await runOn(board, body, { onOutput })).toMatch(/\/dev\/oled has gone/);
    expectGlass(board.emulator, wanted);
    expect(Math.max(...board.transfers.map(({ length }) => length))).toBeLessThanOrEqual(60);
  });

  test.each([
    ['its label, under another number', 'cp2112_gpio', ['DEVICE_NOT_FOUND', 'down']],
    ['its number, which another chip must not take', 8, ['DEVICE_NOT_FOUND', 'down']],
  ])('with buttons on it is found again by %s', async (_, gpioChip, events) => {
    const returned = gpioChip === 8 ? 8 : 9;
    const body = `${PLUGS} hurry();
      const plugChip = (number, text) => {
        fs.writeFileSync(at('/new'), 'gpio ' + text + ' 8 plain');
        fs.renameSync(at('/new'), at('/dev/gpiochip' + number));
      };
      plugChip(8, '8 cp2112_gpio');
      showInSys('usb1/gpiochip8');
      const events = [];
      let onError;
      const lost = new Promise((resolve) => (onError = resolve));
      const buttons = await oledkit.openButtons({ pins: { key: 5 }, gpioChip: ${JSON.stringify(gpioChip)}, onError });
      plugChip(8, '66 other');
      events.push((await lost).code);
      // Several tries meet the other chip. A timer starts before each.
      await new Promise((resolve) => {
        const hurried = setTimeout;
        let tries = 0;
        globalThis.setTimeout = (...args) => (++tries === 3 && resolve(), hurried(...args));
      });
      plugChip(${returned}, '${returned} cp2112_gpio');
      console.log('back');
      events.push((await new Promise((resolve) => buttons.on('down', resolve))).type);
      await buttons.close();
      clearInterval(keepAlive);
      return events;`;
    const board = new Board(PANEL);
    expect(await runOn(board, body, { onOutput: () => board.setInput(5, 0) })).toEqual(events);
    expect([board.chips.get(5), board.heldAtEnd]).toEqual([returned, []]);
  });
});
