import {
  chipSettings,
  definePanel,
  Emulator,
  getPanel,
  I2cTransport,
  openDisplay,
  SpiTransport,
} from '@oledkit/backends';
import { OledError } from '@oledkit/core';
import { fixed6x10 } from '@oledkit/fonts';
import { describe, expect, test, vi } from 'vitest';
import {
  expectGlass,
  failure,
  ONE_OF_EACH,
  openEmulated,
  openShowing,
  scribble,
  wantedGlass,
} from '../support/glass.js';
import {
  CAUSE,
  cutsAfter,
  openOnWire,
  randomGaps,
  settled,
  useFakeClock,
} from '../support/wire.js';

useFakeClock();

const PANEL = 'ssd1306-128x64';

test.each([PANEL, 'sh1106-128x64', 'ssd1322-128x64'])(
  '%s: a data byte that is lost unnoticed spoils only its own flush',
  async (panel) => {
    const emulator = new Emulator(panel);
    let loses = false;
    const drop = (write) =>
      loses && write.bytes.length > 100 ? { ...write, bytes: write.bytes.subarray(1) } : write;
    const transport = { write: (writes) => emulator.write(writes.map(drop)) };
    const display = await openDisplay({ panel, transport });
    for (const light of [255, 0, 255]) {
      loses = light === 0;
      display.surface.clear(light);
      display.surface.rect(9, 9, 1, 1, { fill: 255 - light });
      await display.flush();
    }
    expectGlass(emulator, wantedGlass(display));
  },
);

test('a clock on a bus that loses a byte in 1,000 opens, stays on, and never rejects', async () => {
  const wire = { allowance: cutsAfter([500, ...randomGaps(1000, 1000)]) };
  const { display, emulator } = await openOnWire(PANEL, { wire, retries: 3 });
  let wentOff = false;
  wire.afterWrite = () => {
    wentOff ||= !emulator.state().on;
  };
  let recoveries = 0;
  for (let second = 0; second < 300; second++) {
    display.surface.clear();
    display.surface.text(`12:00:${second}`, 10, 20, { font: fixed6x10, scale: 2 });
    if ((await settled(display.flush())).bytes < 1000) continue;
    recoveries++;
    expectGlass(emulator, wantedGlass(display));
  }
  expect(recoveries).toBeGreaterThan(5);
  expect(wentOff).toBe(false);
});

test('it gets through a bus that never takes 100 bytes in a row', async () => {
  const wire = { allowance: cutsAfter(Array(1000).fill(99)) };
  const { display, emulator } = await openOnWire(PANEL, { wire, retries: 1 });
  scribble(display.surface);
  await display.flush();
  expectGlass(emulator, wantedGlass(display));
});

test('with no retries, the flush after a failed one goes in pieces', async () => {
  const { display, emulator, wire } = await openOnWire(PANEL);
  wire.allowance = (bytes) => Math.min(bytes, 40);
  scribble(display.surface);
  await expect(display.flush()).rejects.toEqual(failure('TRANSFER_FAILED'));
  await display.flush();
  expectGlass(emulator, wantedGlass(display));
});

test('a sleep after a fault darkens the glass before the RAM is written', async () => {
  const { display, emulator, wire } = await openOnWire(PANEL);
  wire.allowance = cutsAfter([0, 300]);
  await expect(display.refresh()).rejects.toThrow();
  await expect(display.sleep()).rejects.toThrow();
  expect(emulator.state().on).toBe(false);
});

test.each(ONE_OF_EACH)('%s: recovery breaks no rule, and leaves the glass on', async (panel) => {
  const emulator = new Emulator(panel);
  const write = vi.fn((writes) => emulator.write(writes));
  const display = await openDisplay({ panel, transport: { write }, levels: 2, retries: 1 });
  write.mockRejectedValueOnce(CAUSE).mockImplementation((writes) => {
    emulator.write(writes);
    if (!emulator.state().on) throw new OledError('PROTOCOL_VIOLATION', 'The glass went off.');
  });
  await display.setContrast(255);
  expect(emulator.state().contrast).toBe(255);
});

test.each([0, 1, 2, 3, 6])('a loss of power at fault %i of a flush is healed', async (fault) => {
  const { display, emulator, wire } = await openOnWire(PANEL, { retries: 3 });
  let count = 0;
  // A pass takes some 1,300 bytes, so the later faults each fall in another.
  const gaps = [50, 400, 300, 1400, 1400, 1400, 1400].slice(0, Math.max(3, fault + 1));
  wire.allowance = cutsAfter(gaps, () => count++ === fault && emulator.powerCycle());
  scribble(display.surface);
  await display.flush();
  expect(count).toBe(gaps.length);
  expectGlass(emulator, wantedGlass(display));
});

test.each([
  [0, 1],
  [1, 8],
  [4, 2],
  [9, 1],
])('with %i faults in each pass of pieces, a batch makes %i', async (faults, passes) => {
  const write = vi.fn();
  const display = await openDisplay({ panel: PANEL, transport: { write }, retries: 1 });
  const pieces = [];
  write.mockRejectedValueOnce(CAUSE).mockImplementation((writes) => {
    const pixels = writes.find(({ dc }) => dc === 1);
    const isRetry = writes[0].bytes[0] === 0xe3;
    if (pixels?.bytes.length > 32 || (pixels && !isRetry && pieces.length % 32 < faults))
      throw CAUSE;
    if (pixels) pieces.push(pixels.bytes.length);
  });
  await display.setContrast(1);
  expect(pieces).toEqual(Array(32 * passes).fill(32));
});

test.each([
  ['ssd1363-256x128', 256 * 160],
  ['ssd1327-96x96', 128 * 128],
  ['sh1122-256x64', 256 * 64],
])(
  'one refused byte on the %s costs the RAM that can show, in few writes',
  async (panel, pixels) => {
    const { display, emulator, wire } = await openOnWire(panel, { retries: 4 });
    wire.allowance = cutsAfter([0]);
    display.surface.setPixel(0, 0);
    const { bytes, writes } = await display.flush();
    expect(bytes - pixels / 2).toBeGreaterThan(0);
    expect(bytes - pixels / 2).toBeLessThan(300);
    expect(writes).toBeLessThan(140);
    expectGlass(emulator, wantedGlass(display));
  },
);

test('after a clean pass of pieces, writes are whole again', async () => {
  const { display, wire } = await openOnWire(PANEL, { retries: 1 });
  wire.allowance = cutsAfter([0, 100]);
  await display.refresh();
  expect(await display.flush()).toEqual({ bytes: 0, writes: 0 });
  display.surface.clear(255);
  expect(await display.flush()).toEqual({ bytes: 1030, writes: 2 });
});

test('I2C alone has retries by default', () => {
  expect([new I2cTransport().retries, new SpiTransport({ dc: 25 }).retries]).toEqual([
    4,
    undefined,
  ]);
});

describe('raw commands', () => {
  const ONE_COLUMN = [0x2c, 0, 0, 1, 7, 0, 0, 127];

  /** `failing` has the numbers of the writes that fail, though the chip has taken them. */
  async function openCounting(...failing) {
    const emulator = new Emulator('ssd1309-128x64');
    const wire = { writes: -1, shifts: 0 };
    const write = async (writes) => {
      emulator.write(writes);
      if (writes.some(({ bytes }) => Buffer.from(bytes).includes(Buffer.from(ONE_COLUMN))))
        wire.shifts++;
      if (failing.includes(++wire.writes)) throw CAUSE;
    };
    const options = { panel: emulator.panel, transport: { write }, retries: 1, onError() {} };
    return { display: await openDisplay(options), emulator, wire };
  }

  test('that set a register are tried again, and they alone come back after a fault', async () => {
    const { display, emulator } = await openCounting(2);
    await display.send([[0xdc, 0x03]]);
    emulator.powerCycle();
    await display.send([[0xd9, 0x34]]);
    expect([emulator.register(0xd9), emulator.register(0xdc)]).toEqual([[0x34], undefined]);
  });

  test('of any other kind go once, and their failure fails no other call', async () => {
    const { display, emulator, wire } = await openCounting(3);
    void display.setContrast(1);
    scribble(display.surface);
    const flush = display.flush();
    await expect(display.send([ONE_COLUMN])).rejects.toEqual(failure('TRANSFER_FAILED'));
    await flush;
    await vi.advanceTimersByTimeAsync(1000);
    expect(wire.shifts).toBe(1);
    expectGlass(emulator, wantedGlass(display));
  });

  test('wait for a recovery, however many passes that takes', async () => {
    const { display, wire } = await openCounting(1, 2, 4, 9);
    await expect(display.setContrast(1)).rejects.toThrow();
    await settled(display.send([ONE_COLUMN]));
    expect(wire.shifts).toBe(1);
  });

  test.each([
    ['ssd1351-128x128', [0xa0, 0x70], true],
    ['ssd1351-128x128', [0xa0, 0xb4], false],
    ['ssd1309-128x64', [0x20, 0x01], false],
    ['ssd1309-128x64', [0xae], false],
  ])('to the %s, %j outlasts a flush (%s), or else warns', async (panel, command, isKept) => {
    const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
    const { display, emulator } = await openEmulated(panel);
    await display.send([command]);
    await display.flush();
    const [opcode, ...values] = command;
    if (values.length > 0) expect(emulator.register(opcode)[0] === values[0]).toBe(isKept);
    expect(warn.mock.calls.map(([text]) => /will undo command/.test(text))).toEqual(
      isKept ? [] : [true],
    );
    warn.mockRestore();
  });
});

describe('the tries on a dead bus', () => {
  test.each([
    [{}, {}, CAUSE, 1],
    [{ retries: 2 }, {}, CAUSE, 3],
    [{}, { retries: 4 }, new OledError('NO_RESPONSE', 'Nobody.'), 5],
    [{ retries: 1 }, {}, new OledError('DEVICE_NOT_FOUND', 'Unplugged.'), 2],
    [{ retries: 1 }, {}, new OledError('PERMISSION_DENIED', 'Not yet.'), 2],
    [{ retries: 1 }, {}, new OledError('DEVICE_BUSY', 'Not yet.'), 2],
    [{ retries: 0 }, { retries: 4 }, CAUSE, 1],
    [{ retries: 2 }, {}, new OledError('CLOSED', 'Closed.'), 1],
  ])('with %j, a transport with %j and %s, are %i', async (options, fields, error, tries) => {
    const write = vi.fn();
    const display = await openDisplay({
      panel: PANEL,
      transport: { write, ...fields },
      ...options,
    });
    write.mockRejectedValue(error);
    for (const _ of ['whole', 'in pieces']) {
      write.mockClear();
      await expect(settled(display.setContrast(1))).rejects.toMatchObject({ cause: error });
      expect(write).toHaveBeenCalledTimes(tries);
    }
  });
});

test('a fault under keep leaves the kept picture, and the controls still arrive', async () => {
  const { emulator, wanted } = await openShowing(PANEL);
  const write = vi.fn((writes) => emulator.write(writes));
  const display = await openDisplay({ panel: PANEL, transport: { write }, keep: true });
  await display.sleep();
  for (const call of [() => display.setContrast(7), () => display.wake()]) {
    write.mockRejectedValueOnce(CAUSE);
    await expect(settled(call())).rejects.toEqual(failure('TRANSFER_FAILED'));
  }
  await settled(display.setInverted(false));
  await display.refresh();
  expect(emulator.state().contrast).toBe(7);
  expectGlass(emulator, wanted);
});

test('a setting that needs a dark glass still gets it after a fault', async () => {
  const emulator = new Emulator('sh1106-128x64');
  const write = vi.fn((writes) => emulator.write(writes));
  const display = await openDisplay({ panel: 'sh1106-128x64', transport: { write } });
  write.mockRejectedValueOnce(CAUSE);
  await expect(display.apply(chipSettings.chargePump('off'))).rejects.toThrow();
  await display.flush();
  expect(emulator.state()).toMatchObject({ on: true, pump: false });
});

test('nothing is sent of a batch that a controller left half built', async () => {
  const { controller } = getPanel(PANEL);
  const address = vi.fn(controller.address);
  const panel = definePanel({ extends: PANEL, controller: { ...controller, address } });
  const { display, emulator, batches } = await openEmulated(panel);
  display.surface.setPixel(0, 0);
  display.surface.setPixel(127, 63);
  address.mockImplementationOnce(controller.address).mockImplementationOnce(() => {
    throw CAUSE;
  });
  await expect(display.flush()).rejects.toEqual(failure('CALLBACK_FAILED'));
  expect(batches).toHaveLength(1);
  await display.flush();
  expect([...batches[1][0].bytes.subarray(0, 7)]).toEqual(Array(7).fill(0xe3));
  expectGlass(emulator, wantedGlass(display));
});

test.each([
  ['its own', (afterReset) => afterReset],
  ['several', (afterReset) => [[0x81, 0x80], ...afterReset]],
])('with %s values after a reset, only a converter that was off is set again', async (_, list) => {
  const { controller } = getPanel('sh1106-128x64');
  const panel = definePanel({
    extends: 'sh1106-128x64',
    controller: { ...controller, afterReset: list(controller.afterReset) },
  });
  const { display, emulator, wire } = await openOnWire(panel, { retries: 1 });
  wire.allowance = cutsAfter([0]);
  await display.refresh();
  expect(emulator.violations).toEqual([]);
  await display.apply(chipSettings.chargePump('off'));
  wire.allowance = cutsAfter([0], () => emulator.powerCycle());
  await display.refresh();
  expect(emulator.state()).toMatchObject({ on: true, pump: false });
});
