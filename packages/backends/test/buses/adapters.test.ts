import * as oledkit from 'oledkit';
import { expect, onTestFinished, test, vi } from 'vitest';
import { LengthLimit } from '../../src/linux/links/length-limit.js';
import { Link } from '../../src/linux/links/link.js';
import { expectGlass } from '../support/glass.js';
import { Board } from './rig/board.js';
import { DRAW, describeOnAnyRoute, opening, runShared } from './rig/run.js';
import { sceneOnGlass } from './rig/scene.js';

const EINVAL = 22;
const ETIMEDOUT = 110;
const EREMOTEIO = 121;
const PANEL = 'ssd1306-128x64';
const named = (bus, name) => ({ [`sys/class/i2c-dev/i2c-${bus}/name`]: `${name}\n` });
const TEN_KILOHERTZ = {
  'sys/bus/i2c/devices/i2c-1/of_node/clock-frequency': Uint8Array.of(0, 0, 0x27, 0x10),
};
const CHANNEL = { 'dev/i2c-22': 'i2c i2c 0', ...named(22, 'i2c-1-mux (chan_id 2)') };
const CP2112 = { 'dev/i2c-1': 'i2c cp2112 0', ...named(1, 'CP2112 SMBus Bridge on hidraw0') };

/** The kernel gives a message one second, and this bus runs at 6.25 kHz. */
const slowBus = (_, { bytes }) => ((bytes.length + 2) * 9 > 6250 ? ETIMEDOUT : 0);

describeOnAnyRoute('I2C messages fit', () => {
  test.each([
    ['a CP2112, whatever is asked', 'i2c:1,chunkSize=500', CP2112, 60, 1050],
    [
      'an FT260',
      'i2c:1',
      { 'dev/i2c-1': 'i2c ft260 0', ...named(1, 'FT260 usb-i2c bridge') },
      59,
      1050,
    ],
    ['a clock set to 10 kHz', 'i2c:1', TEN_KILOHERTZ, 276, 2005, slowBus],
    [
      'that clock behind a multiplexer',
      'i2c:22',
      { ...TEN_KILOHERTZ, ...CHANNEL },
      276,
      2005,
      slowBus,
    ],
    ['an adapter that says EINVAL', 'i2c:1,chunkSize=200', { 'dev/i2c-1': 'i2c cp2112 0' }, 49, 55],
    ['a limit that only a refusal tells', 'i2c:1', { 'dev/i2c-1': 'i2c short 0' }, 62, 55],
  ])('%s', async (_, transport, devices, longest, perWrite, fault = () => 0) => {
    const board = Object.assign(new Board(PANEL), { fault });
    const body = `${opening(PANEL, transport)} ${DRAW} await display.close(); return display.transport.cost.perWrite;`;
    expect(await runShared(board, body, { devices })).toBe(perWrite);
    expectGlass(board.emulator, sceneOnGlass(oledkit, PANEL));
    expect(Math.max(...board.transfers.map(({ length }) => length))).toBe(longest);
  });

  test('a limit of 40, but not under 31', async () => {
    const fault = (_, { bytes }) => (bytes.length > 40 ? EINVAL : 0);
    const board = Object.assign(new Board(PANEL), { fault });
    await runShared(board, `${opening(PANEL, 'i2c:1')} await display.close();`);
    const [refused, ...rest] = board.transfers.map(({ length }) => length);
    expect([refused > 40, Math.max(...rest)]).toEqual([true, 31]);
  });

  test('a slow clock that only a timeout tells', async () => {
    const board = Object.assign(new Board(PANEL), { fault: slowBus });
    const options = { panel: PANEL, transport: 'i2c:1', retries: 0 };
    const body = `const { message } = await oledkit.openDisplay(${JSON.stringify(options)}).catch((error) => error);
      ${opening(PANEL, 'i2c:1')} ${DRAW} await display.close();
      return message;`;
    const message = await runShared(board, body);
    expectGlass(board.emulator, sceneOnGlass(oledkit, PANEL));
    expect(message).toMatch(/ETIMEDOUT/);
    expect(message).not.toMatch(/slower/);
  });

  test.each([
    ['a refused one goes again in pieces', EINVAL, null, [10, 200, 49, 49, 49, 49, 4]],
    ['one that timed out has gone in part', ETIMEDOUT, 'TRANSFER_FAILED', [10, 200]],
  ])('with no byte sent twice: %s', async (_, errno, code, lengths) => {
    const fault = (_, { bytes }) => (bytes.length > 100 ? errno : 0);
    const board = Object.assign(new Board(PANEL, { strict: false }), { fault });
    const body = `const transport = new oledkit.I2cTransport();
      await transport.open(oledkit.getPanel('${PANEL}'));
      const writes = [10, 200].map((length) => ({ chip: 0, dc: 1, bytes: new Uint8Array(length) }));
      return transport.write(writes).catch(({ code }) => code).finally(() => transport.close());`;
    expect(await runShared(board, body)).toBe(code);
    expect(board.transfers.map(({ length }) => length)).toEqual(lengths);
  });

  test.each([
    ['ETIME', 62],
    ['EAGAIN', 11],
    ['EIO', 5],
  ])('an adapter that fails long ones with %s', async (_, errno) => {
    const fault = (_, { bytes }) => (bytes.length > 300 ? errno : 0);
    const board = Object.assign(new Board(PANEL), { fault });
    const body = `${opening(PANEL, 'i2c:1')} ${DRAW} await display.close();`;
    expect(await runShared(board, body)).toBeNull();
    expectGlass(board.emulator, sceneOnGlass(oledkit, PANEL));
    const lengths = board.transfers.map(({ length }) => length);
    expect(lengths.filter((length) => length > 300)).toEqual([1024]);
    expect(lengths.slice(-5)).toEqual([255, 255, 255, 255, 4]);
  });

  test.each([
    ['gpio', 'i2c:1,ignoreNak=true', null],
    ['gpio', 'i2c:1', { code: 'NO_RESPONSE', message: expect.stringMatching(/ignoreNak=true/) }],
    [
      'i2c',
      'i2c:1,IGNORENAK=true',
      { code: 'UNSUPPORTED', message: expect.stringMatching(/i2c-gpio.*D1 and D2/) },
    ],
  ])(
    'a module that never acknowledges, on an adapter of kind %s as %s',
    async (kind, transport, result) => {
      const board = new Board(PANEL);
      const hear = board.i2c.bind(board);
      board.i2c = (...message) => hear(...message) && `${EREMOTEIO}`;
      const body = `${opening(PANEL, transport, { retries: 0 })} ${DRAW} await display.close();`;
      expect(await runShared(board, body, { devices: { 'dev/i2c-1': `i2c ${kind} 0` } })).toEqual(
        result,
      );
      if (!result) expectGlass(board.emulator, sceneOnGlass(oledkit, PANEL));
    },
  );

  test('diagnoseBuses names a USB adapter, and the bus of a multiplexer', async () => {
    const body = 'return (await oledkit.diagnoseBuses()).map(({ message }) => message).join();';
    const text = await runShared(new Board(PANEL), body, { devices: { ...CP2112, ...CHANNEL } });
    expect(text).toMatch(/"i2c:1", on CP2112.*"i2c:22", a multiplexer's channel on bus 1/);
  });
});

test('a closing link gives a write 2 seconds, and 1.5 ms for each byte', async () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const stop = vi.fn();
  const link = await Link.open('test', {}, async (keep) => {
    keep({ handle: { system: { stop }, lossListeners: new Set() } });
    return () => new Promise(() => {});
  });
  void link.write([{ chip: 0, dc: 1, bytes: new Uint8Array(1000) }]);
  await vi.advanceTimersByTimeAsync(60_000);
  link.prepareToClose();
  await vi.advanceTimersByTimeAsync(3500);
  expect(stop).not.toHaveBeenCalled();
  await vi.advanceTimersByTimeAsync(10);
  expect(stop).toHaveBeenCalledOnce();
});

test.each([
  ['a first long message that fails', '+10 1024', 255],
  ['each failure in turn', '+10 1024 +10 255 +10 62', 31],
  ['one glitch on a bus that has carried as much', '+1024 1024', 1024],
  ['glitches with long messages between', '+1024 1024 +1024 1024', 1024],
  ['a bus that has stopped carrying as much', '+1024 1024 +10 1024', 255],
  ['a dead bus', '+1024 1024 1024 500', 1024],
  ['a short message', '+10 31', 1024],
])('the limit after %s', (_, history, bytes) => {
  const limit = new LengthLimit(1024);
  for (const step of history.split(' ')) {
    if (step.startsWith('+')) limit.noteSent(Number(step));
    else expect(limit.noteFailure(Number(step), 'EIO')).toBe(false);
  }
  expect(limit.bytes).toBe(bytes);
});

test('a missing answer says nothing about the limit', () => {
  const limit = new LengthLimit(1024);
  limit.noteSent(10);
  limit.noteFailure(1024, 'EREMOTEIO');
  expect(limit.bytes).toBe(1024);
});
