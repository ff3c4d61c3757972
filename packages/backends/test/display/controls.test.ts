import { chipSettings, definePanel, getPanel } from '@oledkit/backends';
import { describe, expect, test } from 'vitest';
import {
  expectGlass,
  failure,
  hexOf,
  isDark,
  ONE_OF_EACH,
  openEmulated,
  openShowing,
  scribble,
  wantedGlass,
} from '../support/glass.js';

const changed = (surface, change) => {
  const copy = surface.clone();
  change(copy);
  return copy;
};

describe.each(ONE_OF_EACH)('%s', (panel) => {
  const { controller, chips } = getPanel(panel);

  test('contrast reaches every chip, over its whole range', async () => {
    const { display, emulator } = await openEmulated(panel);
    for (const contrast of [0, 100, 255]) {
      await display.setContrast(contrast);
      for (const chip of chips.keys())
        expect(Math.abs(emulator.state(chip).contrast - contrast)).toBeLessThanOrEqual(1);
    }
  });

  test("invert and all on keep out of each other's way", async () => {
    const { display, emulator, wanted } = await openShowing(panel);
    await display.setInverted(true);
    await display.setAllOn(true);
    expectGlass(
      emulator,
      changed(wanted, (glass) => glass.clear(255)),
    );
    await display.setAllOn(false);
    expectGlass(
      emulator,
      changed(wanted, (glass) => glass.invert()),
    );
    await display.setInverted(false);
    expectGlass(emulator, wanted);
  });

  test('a sleeping panel takes a flush, and shows it on waking', async () => {
    const { display, emulator } = await openShowing(panel);
    await display.sleep();
    scribble(display.surface, 2);
    await display.flush();
    expect(isDark(emulator)).toBe(true);
    await display.wake();
    expectGlass(emulator, wantedGlass(display));
  });

  test('the frame rate keeps what is not given', async () => {
    const { display, emulator } = await openEmulated(panel);
    await display.setFrameRate({ oscillator: 12 });
    await display.setFrameRate({ divider: 2 });
    expect(emulator.register(controller.clock.opcode)).toEqual([0xc1]);
  });

  test(
    controller.startLine ? 'the start line moves the picture' : 'there is no start line',
    async () => {
      const { display, emulator, wanted } = await openShowing(panel);
      if (!controller.startLine)
        return expect(display.setStartLine(3)).rejects.toEqual(failure('UNSUPPORTED'));
      await display.setStartLine(3);
      const [dx, dy] = controller.startLine.axis === 'x' ? [-3, 0] : [0, -3];
      const wrap = dx
        ? wanted.width === controller.ram.width
        : wanted.height === controller.ram.height;
      expectGlass(
        emulator,
        changed(wanted, (glass) => glass.scroll(dx, dy, { wrap })),
      );
    },
  );

  test(
    controller.lock ? 'a locked chip still takes flushes and controls' : 'there is no lock',
    async () => {
      const { display, emulator } = await openShowing(panel);
      if (!controller.lock)
        return expect(display.setLocked(true)).rejects.toEqual(
          failure('UNSUPPORTED', /no command lock/),
        );
      await display.setLocked(true);
      for (const light of [255, 0, 255]) {
        display.surface.setPixel(1, 1, light);
        await display.flush();
        expectGlass(emulator, wantedGlass(display));
      }
      await display.setContrast(255);
      expect(emulator.state()).toMatchObject({ locked: true, contrast: 255 });
      expect(await display.flush()).toEqual({ bytes: 0, writes: 0 });
      await display.setLocked(false);
      expect(emulator.state().locked).toBe(false);
    },
  );
});

test('after raw commands the next flush puts the picture right', async () => {
  const { display, emulator, wanted } = await openShowing('ssd1309-128x64');
  await display.send([
    [0x2c, 0, 0, 1, 7, 0, 0, 127],
    [0x20, 0x02],
    [0xd9, 0x34],
  ]);
  expect(() => expectGlass(emulator, wanted)).toThrow();
  await display.flush();
  expectGlass(emulator, wanted);
  expect(emulator.register(0xd9)).toEqual([0x34]);
});

test('a refused control changes nothing', async () => {
  const { display, batches } = await openShowing('ssd1306-128x64');
  await expect(display.setContrast(256)).rejects.toEqual(failure('INVALID_ARGUMENT', /0 to 255/));
  await expect(display.setStartLine(64)).rejects.toEqual(failure('INVALID_ARGUMENT', /0 to 63/));
  await expect(display.setFrameRate(60)).rejects.toEqual(
    failure('INVALID_ARGUMENT', /oscillator, divider/),
  );
  await expect(display.send([0xa7])).rejects.toEqual(
    failure('INVALID_ARGUMENT', /list of commands/),
  );
  await display.flush();
  expect(batches).toHaveLength(2);
});

describe('chip settings', () => {
  const ramp = (step) => Array.from({ length: 15 }, (_, index) => step * (index + 1));
  const {
    grayTable,
    masterCurrent,
    dimMode,
    lowPower,
    areaColors,
    fade,
    chargePump,
    currentReference,
    brightnessPreset,
  } = chipSettings;

  test.each([
    ['ssd1320-160x80', grayTable(ramp(1)), `BE ${hexOf(ramp(1))}`],
    ['ssd1320-160x80', grayTable('default'), 'BF'],
    ['ssd1322-256x64', grayTable(ramp(12)), `B8 ${hexOf(ramp(12))} 00`],
    [
      'ssd1325-128x64',
      grayTable([1, 2, 4, 7, 11, 16, 22, 29, 37, 38, 39, 40, 41, 42, 43]),
      'B8 01 10 32 54 76 00 00 00 B2 35 E3',
    ],
    ['ssd1327-96x96', grayTable(ramp(4)), `B8 ${hexOf(ramp(4))}`],
    [
      'ssd1357-128x64',
      grayTable(ramp(4).map((width) => width - 1)),
      `B8 ${hexOf([...Array(63).keys()])}`,
    ],
    ['ssd1362-256x64', grayTable(ramp(10)), `B8 ${hexOf(ramp(10))}`],
    ['ssd1357-128x64', masterCurrent(8), 'C7 07'],
    ['ssd1325-128x64', masterCurrent(8), '85 E3'],
    ['ssd1305-128x32', dimMode({ contrast: 16 }), 'AB 00 10 10 AC'],
    ['ssd1305-128x32', lowPower(false), 'D8 00'],
    [
      'ssd1305-128x32',
      areaColors({ banks: 'ABCDd' }),
      '91 3F 3F 3F 3F 92 E4 03 00 00 93 00 00 00 00 82 80 D8 35',
    ],
    ['ssd1315-64x48', fade('blink', 32), '23 33'],
    ['ssd1315-64x48', chargePump(9), 'AE 8D 95 AF'],
    ['sh1106-128x64', chargePump(7.4), 'AE AD 8B 31 AF'],
    ['ssd1315-64x48', currentReference('internal'), 'AE AD 30 AF'],
    ['ssd1315-64x48', currentReference('internal', 19), 'AE AD 10 AF'],
    ['ssd1362-256x64', currentReference('internal'), 'AE AD 9E AF'],
  ])('%s, case %#', async (panel, setting, bytes) => {
    const { display, batches } = await openEmulated(panel);
    await display.apply(setting);
    expect(
      batches
        .at(-1)
        .map((write) => hexOf(write.bytes))
        .join(' '),
    ).toBe(bytes);
  });

  test.each([
    ['ssd1306-128x64', fade('out'), 'UNSUPPORTED', /SSD1306 has no fade .* SSD1315/],
    ['ssd1315-64x48', fade('in'), 'INVALID_ARGUMENT', /"out", "blink"/],
    ['ssd1309-128x64', grayTable(ramp(1)), 'UNSUPPORTED', /no gray table/],
    ['ssd1327-96x96', grayTable(ramp(1).reverse()), 'INVALID_ARGUMENT', /Pulse width 2/],
    ['ssd1362-256x64', grayTable(ramp(1)), 'INVALID_ARGUMENT', /above 140/],
    ['ssd1320-320x132', brightnessPreset(50), 'INVALID_ARGUMENT', /110, 90, 10/],
    ['ssd1320-160x80', brightnessPreset(90), 'UNSUPPORTED', /setContrast/],
  ])('%s refuses case %#', async (panel, setting, code, message) => {
    const { display } = await openEmulated(panel);
    await expect(display.apply(setting)).rejects.toEqual(failure(code, message));
  });

  test('a controller from outside has its own, or those of the chip that it emulates', async () => {
    const { settings, ...bare } = getPanel('ssd1315-64x48').controller;
    const own = { lowPower: (chip, on) => [[0x81, on ? 1 : chip.original(0x81)[1]]] };
    const controller = { ...bare, name: 'acme', emulateAs: 'ssd1315', settings: own };
    const { display, emulator } = await openEmulated(
      definePanel({ extends: 'ssd1315-64x48', controller }),
    );
    await display.apply(lowPower(true));
    await display.apply(chargePump(9));
    expect([0x81, 0x8d].map((opcode) => emulator.register(opcode))).toEqual([[1], [0x95]]);
  });

  test('one from outside is sent as given, and what it throws is its own failure', async () => {
    const { display, batches } = await openEmulated('ssd1306-128x64');
    await display.apply({ commands: () => [[0xa7], [0xd9, 0x22], [0xa6]] });
    expect(hexOf(batches.at(-1)[0].bytes)).toBe('A7 D9 22 A6');
    await expect(display.apply({ commands: () => null.length })).rejects.toEqual(
      failure('CALLBACK_FAILED'),
    );
  });

  test('dim mode does not wake a sleeping panel, and is how it then wakes', async () => {
    const { display, emulator, batches } = await openEmulated('ssd1305-128x32');
    await display.sleep();
    await display.apply(dimMode({ contrast: 1 }));
    expect(emulator.state().on).toBe(false);
    await display.wake();
    expect(hexOf(batches.at(-1)[0].bytes)).toBe('AC');
  });

  test('a fade darkens the glass over time', async () => {
    const { display, emulator, wanted } = await openShowing('ssd1315-64x48');
    await display.apply(fade('out'));
    emulator.advance(500);
    expect(emulator.state().contrast).toBeLessThan(0x7d);
    expectGlass(emulator, wanted);
    emulator.advance(2000);
    expect(isDark(emulator)).toBe(true);
    await display.apply(fade('off'));
    expectGlass(emulator, wanted);
  });
});
