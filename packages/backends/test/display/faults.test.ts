import { chipSettings, Emulator, openDisplay } from '@oledkit/backends';
import { describe, expect, test, vi } from 'vitest';
import {
  commands,
  data,
  expectGlass,
  failure,
  isDark,
  ONE_OF_EACH,
  openEmulated,
  openShowing,
  scribble,
  wantedGlass,
} from '../support/glass.js';
import { CAUSE, cutsAfter, openOnWire, settled, useFakeClock } from '../support/wire.js';

useFakeClock();

async function openFaulty(panel, options) {
  const { display, emulator, wire } = await openOnWire(panel, options);
  /** Says whether the action failed. */
  async function cutAt(bytes, action = () => display.flush()) {
    wire.allowance = cutsAfter([bytes]);
    const error = await settled(action()).then(
      () => undefined,
      (error) => error,
    );
    if (error)
      expect(error).toMatchObject({ name: 'OledError', code: 'TRANSFER_FAILED', cause: CAUSE });
    wire.allowance = undefined;
    return error !== undefined;
  }
  return { display, emulator, cutAt };
}

test.each(ONE_OF_EACH)(
  '%s: a recovery cut at each byte of its commands is recovered from',
  async (panel) => {
    const { display, emulator, cutAt } = await openFaulty(panel, { levels: 2 });
    // On some chips `B0` holds the row address.
    const opcodes = Array.from({ length: 128 }, (_, at) => 0x80 + at).filter(
      (opcode) => opcode !== 0xb0,
    );
    const registers = () => opcodes.map((opcode) => emulator.register(opcode)?.join());
    const before = registers();
    scribble(display.surface);
    const wanted = wantedGlass(display);
    let isWhole = true;
    for (let allowance = 0; allowance < 100; allowance++) {
      if (isWhole) await cutAt(0, () => display.refresh());
      expect(await cutAt(allowance)).toBe(true);
      // The set-up comes first, so all rounds but the last can stop short of the RAM.
      isWhole = !(await cutAt(allowance === 99 ? 1e6 : 200));
      if (isWhole) expectGlass(emulator, wanted);
      expect(emulator.state()).toMatchObject({ locked: false, scrolling: false, startLine: 0 });
      expect(
        registers().filter((value, at) => before[at] !== undefined && value !== before[at]),
      ).toEqual([]);
    }
  },
);

test.each([
  ['ssd1309-128x64', [commands('26 00 00 00 07 00 00 7F 2F FD 16')]],
  ['ssd1315-64x48', [commands('A7 23 30 53 29')]],
  ['ssd1320-160x132', [commands('A5 A2 10 BE 01')]],
  ['ssd1320-160x132', [commands('FD')]],
  ['ssd1357-128x64', [commands('96'), data('01 00 3F 00 01'), commands('9F FD'), data('16')]],
])('the %s opens from whatever a killed process left, case %#', async (panel, leftovers) => {
  const emulator = new Emulator(panel, { strict: false });
  emulator.write(leftovers);
  const display = await openDisplay({
    panel,
    transport: { write: (writes) => emulator.write(writes) },
  });
  scribble(display.surface);
  await display.flush();
  emulator.advance(10_000);
  expectGlass(emulator, wantedGlass(display));
});

test('every setting is back after a power cut', async () => {
  const { display, emulator, cutAt } = await openFaulty('ssd1322-256x64');
  await display.setContrast(9);
  await display.setInverted(true);
  await display.setStartLine(5);
  await display.setFrameRate({ oscillator: 3 });
  await display.apply(chipSettings.grayTable([0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 99]));
  await display.send([[0xbe, 0x02]]);
  await display.setLocked(true);
  await display.sleep();
  const snapshot = () => [
    emulator.state(),
    ...[0xb3, 0xb8, 0x00, 0xbe].map((opcode) => emulator.register(opcode)),
  ];
  const before = snapshot();
  expect(await cutAt(1, () => display.sleep())).toBe(true);
  emulator.powerCycle();
  await display.flush();
  expect(snapshot()).toEqual(before);
});

test('a control after a fault also restores the picture and a scroll', async () => {
  const { display, emulator, cutAt } = await openFaulty('ssd1306-128x64');
  scribble(display.surface);
  await display.flush();
  await cutAt(3, () => display.startScroll({ direction: 'left' }));
  await display.setContrast(1);
  expectGlass(emulator, wantedGlass(display));
  expect(emulator.state()).toMatchObject({ scrolling: true, contrast: 1 });
});

describe('a failure that nobody awaits', () => {
  const openFailing = async (onError) => {
    const write = vi.fn();
    const display = await openDisplay({ panel: 'ssd1306-128x64', transport: { write }, onError });
    write.mockImplementation(() => {
      throw CAUSE;
    });
    display.surface.clear(255);
    return display;
  };

  test('goes to onError before close resolves, and one that is awaited does not', async () => {
    const onError = vi.fn();
    const display = await openFailing(onError);
    await expect(display.flush()).rejects.toEqual(failure('TRANSFER_FAILED', /came loose/));
    await settled((async () => display.flush())()).catch(() => {});
    void display.flush();
    void display.setContrast(999);
    await settled(display.close());
    expect(onError.mock.calls.map(([error]) => error.code).sort()).toEqual([
      'INVALID_ARGUMENT',
      'TRANSFER_FAILED',
    ]);
  });

  test.each([undefined, () => Promise.reject(CAUSE)])(
    'is a process warning with onError %s',
    async (onError) => {
      const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
      const display = await openFailing(onError);
      void display.flush();
      await settled(display.close());
      expect(warn).toHaveBeenCalledWith(failure('TRANSFER_FAILED'));
      warn.mockRestore();
    },
  );
});

test.each(ONE_OF_EACH)(
  '%s: keep leaves the old picture until the first flush, and never darkens',
  async (panel) => {
    const { emulator, wanted } = await openShowing(panel);
    const transport = {
      reset: () => emulator.reset(),
      write(writes) {
        for (const write of writes) {
          emulator.write([write]);
          expect(emulator.state().on).toBe(true);
        }
      },
    };
    const display = await openDisplay({ panel, transport, keep: true });
    await display.setContrast(50);
    expectGlass(emulator, wanted);
    await display.flush();
    expect(isDark(emulator)).toBe(true);
  },
);

test.each(ONE_OF_EACH)('%s: keep also works on a panel that was never set up', async (panel) => {
  const { display, emulator } = await openEmulated(panel, { keep: true });
  scribble(display.surface);
  await display.flush();
  expectGlass(emulator, wantedGlass(display));
});
