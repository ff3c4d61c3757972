// What the transports refuse and report, apart from opening. errors.test.ts has that.
import { getPanel, I2cTransport, ParallelTransport, SpiTransport } from '@oledkit/backends';
import { describe, expect, test } from 'vitest';
import { commands, failure } from '../support/glass.js';
import { Board } from './rig/board.js';
import { describeOnAnyRoute, describeWithShim, opening, runOn, runShared } from './rig/run.js';

const PANEL = 'ssd1306-64x32';
const BUS_8080 = { bus: '8080', data: [1, 2, 3, 4, 5, 6, 7, 8], dc: 9, wr: 10 };
const BUS_6800 = { ...BUS_8080, bus: '6800', wr: undefined, enable: 10 };

describe.each([
  [I2cTransport, {}],
  [SpiTransport, { dc: 25 }],
  [ParallelTransport, BUS_8080],
])('a transport that is not open, case %#', (Transport, options) => {
  test('refuses to write and to reset, but may be closed', async () => {
    const transport = new Transport({ ...options, reset: 24 });
    const closed = failure('CLOSED', /is not open. Pass it to openDisplay/);
    await expect(transport.write([commands('E3')])).rejects.toEqual(closed);
    await expect(transport.reset()).rejects.toEqual(closed);
    await expect(transport.close()).resolves.toBeUndefined();
  });

  test('has no reset without that line, and opens only for a panel', async () => {
    const transport = new Transport({ ...options, gpioChip: 'expander' });
    expect([transport.reset, transport.gpioChip]).toEqual([undefined, 'expander']);
    await expect(transport.open(PANEL)).rejects.toEqual(
      failure('INVALID_ARGUMENT', /^panel must be a panel/),
    );
    expect(() => new Transport({ ...options, gpioChip: '' })).toThrow(/^gpioChip must be a chip's/);
  });
});

test.each([
  [{ ...BUS_8080, bus: 'z80' }, /^bus must be one of/],
  [{ ...BUS_8080, data: [1, 2] }, /^data must be a list of 8 GPIO lines, from D0 to D7, not 2/],
  [{ ...BUS_8080, data: '12345678' }, /^data must be .*, not "12345678"/],
  [{ ...BUS_8080, cs: [11, 12, 13, 14, 15, 16, 17, 18, 19] }, /^cs must be at most 8 lines, not 9/],
  [{ ...BUS_8080, cs: [11, 11] }, /^cs and cs 2 are both GPIO 11/],
  [{ ...BUS_8080, rd: 8 }, /^D7 and rd are both GPIO 8/],
  [{ ...BUS_8080, wr: undefined }, /^wr is missing/],
  [{ ...BUS_8080, enable: 11 }, /^The 8080 bus has no option "enable"/],
  [{ ...BUS_6800, rw: 10 }, /^enable and rw are both GPIO 10/],
  [{ ...BUS_6800, dc: 65_536 }, /^dc must be the number of a GPIO line/],
])('a parallel bus is refused, case %#', (options, message) => {
  const given = Object.fromEntries(Object.entries(options).filter(([, one]) => one !== undefined));
  expect(() => new ParallelTransport(given)).toThrow(failure('INVALID_ARGUMENT', message));
});

test('a panel with one chip is refused by a transport that selects two', async () => {
  const transport = new SpiTransport({ device: ['/no/such/a', '/no/such/b'], dc: 25 });
  await expect(transport.open(getPanel(PANEL))).rejects.toEqual(
    failure('UNSUPPORTED', /has 1 chip, but this SPI transport selects 2. .* for each chip\.$/),
  );
});

test.each([
  [new SpiTransport({ dc: 25, speed: 1e6, chunkSize: 10 }), { perByte: 9, perWrite: 10 }],
  [new SpiTransport({ wires: 3, speed: 1e6, chunkSize: 10 }), { perByte: 9.5, perWrite: 0 }],
  [new I2cTransport({ chunkSize: 10 }), { perByte: 28, perWrite: 55 }],
  [new ParallelTransport(BUS_8080), { perByte: 10, perWrite: 15 }],
])('the cost of a byte includes its share of a chunk, case %#', (transport, cost) => {
  expect(transport.cost).toEqual(cost);
});

describeOnAnyRoute('a transport that is open', () => {
  test('refuses bad writes and a second opening, and skips empty writes', async () => {
    const board = new Board(PANEL);
    const body = `const transport = new oledkit.I2cTransport();
      const open = () => transport.open(oledkit.getPanel('${PANEL}'));
      await open();
      const write = { chip: 0, dc: 0, bytes: Uint8Array.of(0xe3) };
      const changes = [{ bytes: [0xe3] }, { dc: 2 }, { chip: 1 }, { chip: -1 }, { bytes: new Uint8Array() }];
      const calls = [open(), transport.write(write), ...changes.map((change) => transport.write([{ ...write, ...change }]))];
      const results = await Promise.all(calls.map((call) => call.catch(({ message }) => message)));
      await transport.close();
      return results;`;
    expect(await runShared(board, body)).toEqual([
      expect.stringMatching(/open already/),
      expect.stringMatching(/^writes must be an array/),
      ...Array(2).fill(expect.stringMatching(/^A write must be a chip, a dc of 0 or 1/)),
      ...Array(2).fill(expect.stringMatching(/^A write's chip must be from 0 to 0/)),
      null,
    ]);
    expect(board.transfers).toEqual([]);
  });

  test('selects only the chips that it has words for, on 3-wire SPI', async () => {
    const board = new Board('ssd1320-320x132', { transport: 'wires=3', strict: false });
    const body = `const panel = oledkit.getPanel('ssd1320-320x132');
      const transport = new oledkit.SpiTransport({ device: ['0.0', '0.1'], wires: 3 });
      await transport.open({ ...panel, controller: { ...panel.controller, threeWireFiller: 0xe3 } });
      await transport.write([{ chip: 1, dc: 0, bytes: Uint8Array.of(0xe3) }]);
      await transport.close();`;
    expect(await runShared(board, body)).toBeNull();
    expect(board.transfers).toMatchObject([{ select: 1, length: 9 }]);
  });

  test.each([
    ['i2c:1', 5, 'NO_RESPONSE', /^Nothing answered at address 0x3c on \/dev\/i2c-1 \(EIO\)/],
    ['i2c:1', 70, 'NO_RESPONSE', /\(ECOMM\).*"i2cdetect -y 1".*"ignoreNak=true"/],
    ['i2c:1', 62, 'TRANSFER_FAILED', /^The bus got stuck .*\(ETIME\).*pull-up/],
    ['i2c:1', 16, 'DEVICE_BUSY', /^Something else holds address 0x3c.*UU.*dtoverlay/],
    ['i2c:1', 95, 'UNSUPPORTED', /too long.*"chunkSize=15"/],
    ['i2c:1', 71, 'TRANSFER_FAILED', /^\/dev\/i2c-1 failed: ioctl failed with EPROTO.*"dmesg"/],
    ['spi:0.0,dc=25', 90, 'UNSUPPORTED', /spidev0.0 refused a transfer as too long.*chunkSize/],
    ['spi:0.0,dc=25,speed=1MHz', 22, 'UNSUPPORTED', /in SPI mode 0 at 1000000 Hz/],
    ['spi:0.0,dc=25', 108, 'DEVICE_NOT_FOUND', /spidev0.0 has gone/],
  ])('on %s explains the errno %i', async (transport, errno, code, message) => {
    const board = new Board(PANEL);
    board.fault = () => errno;
    expect(await runShared(board, opening(PANEL, transport, { retries: 0 }))).toEqual({
      code,
      message: expect.stringMatching(message),
    });
  });
});

describeWithShim(
  'the perl child',
  () => {
    // Bun counts the calls, where Node keeps only the last.
    test('is held and let go in turns, never twice in a row', async () => {
      const body = `const { ChildProcess } = await import('node:child_process');
        let calls = '';
        for (const name of ['ref', 'unref']) {
          const real = ChildProcess.prototype[name];
          ChildProcess.prototype[name] = function () { calls += name[0]; return real.call(this); };
        }
        ${opening(PANEL, 'spi:0.0,dc=25')} await display.close();
        return calls;`;
      expect(await runOn(new Board(PANEL), body)).toMatch(/^(ur)+$/);
    });
  },
  'perl',
);

describeOnAnyRoute('a failed opening', () => {
  test('keeps the error of the system call as its cause', async () => {
    const body = `const transport = new oledkit.SpiTransport({ dc: 8 });
      return transport.open(oledkit.getPanel('${PANEL}')).catch(({ code, cause }) => [code, cause.code]);`;
    expect(await runShared(new Board(PANEL), body)).toEqual(['DEVICE_BUSY', 'EBUSY']);
  });

  test.each(['container', 'KUBERNETES_SERVICE_HOST', 'SUPERVISOR_TOKEN'])(
    'knows a container by the variable %s',
    async (name) => {
      const body = `process.env.${name} = 'set';
        try { ${opening(PANEL, 'i2c:9')} } finally { delete process.env.${name}; }`;
      expect((await runShared(new Board(PANEL), body)).message).toContain('--device /dev/i2c-9');
    },
  );

  test('tells a service how to allow a device that its sandbox forbids', async () => {
    const machine = { forbidden: 'dev/i2c-1' };
    const { message } = await runShared(new Board(PANEL), opening(PANEL, 'i2c:1'), machine);
    expect(message).toContain('"DeviceAllow=/dev/i2c-1"');
  });

  test.each([
    ['', null],
    [',gpioChip=other', { code: 'DEVICE_NOT_FOUND', message: expect.stringMatching(/"other"/) }],
  ])('comes on a board with one GPIO chip only if another is named: %j', async (more, result) => {
    const body = `${opening(PANEL, `spi:0.0,dc=25${more}`)} await display.close();`;
    const devices = { 'dev/gpiochip4': undefined };
    expect(await runShared(new Board(PANEL), body, { devices })).toEqual(result);
  });

  test('speaks of containers only inside one', async () => {
    const messageOn = async (devices) =>
      (await runShared(new Board(PANEL), opening(PANEL, 'i2c:9'), { devices })).message;
    expect(await messageOn({})).not.toContain('container');
    expect(await messageOn({ '.dockerenv': '' })).toMatch(/--device \/dev\/i2c-9.*The host must/);
  });
});
