import { expect, test } from 'vitest';
import { run } from '../../../cli/test/support/run.js';
import { Board } from './rig/board.js';
import { describeOnAnyRoute, opening, runShared } from './rig/run.js';

const EREMOTEIO = '121';

/** Chips by address, each a function from a message and a read length to the bytes read. */
class Chips extends Board {
  messages = [];
  /** The errno of an empty address. */
  silence = EREMOTEIO;

  constructor(chips) {
    super('ssd1306-64x32');
    this.chips = chips;
  }

  i2c(address, readLength, bytes) {
    this.messages.push([Number(address), ...bytes]);
    const read = this.chips[address]?.(bytes, Number(readLength));
    return read ? `0 ${Buffer.from(read).toString('hex')}` : this.silence;
  }
}

/** It follows the control bytes and the pointer commands, and a read of RAM starts with a dummy. */
function sh1106(status, ram = new Uint8Array(132 * 8)) {
  let [page, column] = [5, 0x47];
  return (bytes, readLength) => {
    let isData;
    for (let index = 0; index < bytes.length; index += 2) {
      const [control, byte] = bytes.subarray(index);
      isData = control & 0x40;
      if (byte === undefined) break;
      if (isData) ram[132 * page + column++] = byte;
      else if (byte < 0x10) column = (column & 0xf0) | byte;
      else if (byte < 0x20) column = (column & 0x0f) | ((byte & 0x0f) << 4);
      else page = byte - 0xb0;
    }
    return (isData ? [0xee, ram[132 * page + column]] : [status]).slice(0, readLength);
  };
}

const alwaysReads = (status) => (_, readLength) => Array(readLength).fill(status);
const refusesReads = (_, readLength) => (readLength ? undefined : []);

/** Runs the built command, which sets the exit code, and gathers what it prints. */
const command = (...args) => `
  const { spawnSync } = await import('node:child_process');
  const file = new URL('cli/index.js', LIBRARY).pathname;
  const { status, stdout, stderr } = spawnSync(process.env.SHIM_NODE ?? process.execPath, [file, ...${JSON.stringify(args)}]);
  return { status, text: stdout + '' + stderr };`;

describeOnAnyRoute('detect', () => {
  test('goes by the RAM test and not by the status, and says when it cannot tell', async () => {
    const ram = Uint8Array.from({ length: 132 * 8 }, (_, index) => index + 9);
    const before = ram.slice();
    let noise = 0;
    const cases = [
      [sh1106(0x06, ram), 'sh1106-family'],
      [alwaysReads(0x43), 'other-family'],
      [alwaysReads(0x01), 'other-family'],
      [alwaysReads(0x28), 'unknown'],
      [(bytes, length) => alwaysReads(0x10 + noise++)(bytes, length), 'unknown'],
      [refusesReads, 'unknown'],
      [undefined, 'nothing'],
      [alwaysReads(0x80), 'magnetometer'],
    ];
    const board = new Chips({});
    const body = `const found = [];
      for (let turn = 0; turn < ${cases.length / 2}; turn++) {
        console.log(turn);
        await heard();
        found.push(...(await oledkit.detectPanels(1)));
      }
      return found.map(({ chip }) => chip);`;
    function onOutput(turn, { say }) {
      board.chips = { 60: cases[2 * turn][0], 61: cases[2 * turn + 1][0] };
      board.messages = [];
      say();
    }
    expect(await runShared(board, body, { onOutput })).toEqual(cases.map(([, chip]) => chip));
    expect(ram).toEqual(before);
    // The last turn's: the magnetometer got no more than the lone control byte.
    expect(new Set(board.messages.map(String))).toEqual(new Set(['60,0', '61,0']));
  });

  test('an adapter with only SMBus tells which address answers, and no more', async () => {
    const board = new Chips({ 61: sh1106(0x08) });
    const devices = { 'dev/i2c-1': 'i2c smbus 0' };
    expect(await runShared(board, 'return oledkit.detectPanels(1);', { devices })).toEqual([
      { address: 0x3c, chip: 'nothing' },
      { address: 0x3d, chip: 'unknown' },
    ]);
    expect(board.messages.map(String)).toEqual(['60,0', '61,0']);
  });

  test.each([
    ['a CP2112', '110', 'CP2112 SMBus Bridge on hidraw0', undefined],
    ['an Orange Pi', '70', 'twi0', undefined],
    ['a stuck bus', '110', 'bcm2835', expect.stringMatching(/stuck.*0x3c.*ETIMEDOUT/)],
  ])('each address is reported on %s', async (_, silence, name, problem) => {
    const board = Object.assign(new Chips({ 61: sh1106(0x08) }), { silence });
    const devices = { 'sys/class/i2c-dev/i2c-1/name': name };
    expect(await runShared(board, 'return oledkit.detectPanels(1);', { devices })).toEqual([
      { address: 0x3c, chip: 'nothing', problem },
      { address: 0x3d, chip: 'sh1106-family' },
    ]);
  });

  test('the command names the address and what to try', async () => {
    expect(await runShared(new Chips({ 61: sh1106(0x08) }), command('detect', '1'))).toEqual({
      status: 0,
      text: expect.stringMatching(
        /^0x3c +Nothing.*\n0x3d .*SH1106 family.*\n.*test-pattern --panel sh1106-128x64 --transport i2c:1,address=0x3d\n.*size/,
      ),
    });
  });

  test('the command fails where nothing answers', async () => {
    expect(await runShared(new Chips({}), command('detect', '-t', 'i2c:1,reset=24'))).toEqual({
      status: 1,
      text: expect.stringMatching(/No panel was found/),
    });
  });

  test('an address that a program or the kernel holds is left alone', async () => {
    const board = new Board('ssd1306-64x32');
    let sent;
    const body = `${opening('ssd1306-64x32', 'i2c:1')}
      console.log('open');
      await heard();
      return oledkit.detectPanels('/dev/i2c-1').finally(() => display.close());`;
    function onOutput(_, { say }) {
      sent = board.transfers.length;
      say();
    }
    expect(
      await runShared(board, body, { onOutput, devices: { 'dev/i2c-1': 'i2c smbus 3d' } }),
    ).toEqual([
      { address: 0x3c, chip: 'busy', holder: 'this very program' },
      { address: 0x3d, chip: 'busy', holder: 'a kernel driver' },
    ]);
    expect(board.transfers).toHaveLength(sent);
  });
});

test.each([
  ['detect', /Name the I2C bus/],
  ['detect spi:0.0,dc=25', /is not an I2C bus/],
  ['detect 70000', /bus must be/],
])('"%s" asks no bus', async (line, message) => {
  expect(await run(line)).toMatchObject({ code: 2, stderr: expect.stringMatching(message) });
});
