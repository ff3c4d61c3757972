import { definePanel, Emulator, getPanel, openDisplay } from '@oledkit/backends';
import { Surface } from '@oledkit/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { picture } from '../../../../test/support/picture.js';
import { firstDifference } from '../../../core/test/support/surfaces.js';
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

/** A cleared, lit panel that then gets these writes. */
async function after(panel, ...writes) {
  const { emulator } = await openEmulated(panel);
  emulator.write(writes);
  return emulator;
}

function litPixels(emulator) {
  const { width, pixels } = emulator.glass();
  return [...pixels.keys()]
    .filter((at) => pixels[at])
    .map((at) => `${at % width},${Math.floor(at / width)}`);
}

test('it starts asleep, with noise in its RAM', () => {
  const emulator = new Emulator('ssd1309-128x64');
  expect(isDark(emulator)).toBe(true);
  emulator.write([commands('AF')]);
  expect(litPixels(emulator).length / (128 * 64)).toBeCloseTo(0.5, 1);
});

test.each([
  [
    'horizontal mode wraps in its window',
    'ssd1306-128x64',
    '21 05 06 22 01 02',
    '01 00 02 00 04',
    ['5,10', '5,17'],
  ],
  [
    'vertical mode goes down first',
    'ssd1306-128x64',
    '20 01 21 05 06 22 01 02',
    '01 02 04',
    ['5,8', '6,10', '5,17'],
  ],
  ['page mode follows the pointer', 'sh1106-128x64', 'B1 04 11', '01 02', ['18,8', '19,9']],
  [
    'the SH1122 runs on into the next row',
    'sh1122-256x64',
    'B0 3F 0F 17',
    '0F F0',
    ['0,0', '255,63'],
  ],
  ['the SH1107 wraps within its page', 'sh1107-128x128', 'B0 0F 17', '01 02', ['127,0', '0,1']],
  [
    'the start line moves the picture up',
    'ssd1306-128x64',
    '42 21 00 00 22 00 00',
    '09',
    ['0,1', '0,62'],
  ],
  ['the offset does too', 'ssd1306-128x64', 'D3 01 21 00 00 22 00 00', '08', ['0,2']],
  ['zoom shows each row twice', 'ssd1315-128x64', 'D6 01 21 00 00 22 00 00', '02', ['0,2', '0,3']],
  [
    'an address is two pixels, here the low nibble first',
    'ssd1320-160x132',
    '21 02 02 22 03 04',
    '0F F0',
    ['4,3', '5,4'],
  ],
])('%s', async (_, panel, address, pixels, lit) => {
  expect(litPixels(await after(panel, commands(address), data(pixels)))).toEqual(lit);
});

test('a command may be split over writes', async () => {
  const emulator = await after('ssd1306-128x64', commands('81'), commands('AE'));
  expect(emulator.state()).toMatchObject({ on: true, contrast: 0xae });
});

test('a short multiplex leaves rows dark, and pump-fed glass needs its pump', async () => {
  const emulator = await after('ssd1306-128x64', commands('A5 A8 1F'));
  expect(
    picture(emulator.glass())
      .map((row) => row[0])
      .join(''),
  ).toBe('.'.repeat(32) + '#'.repeat(32));
  emulator.write([commands('8D 10')]);
  expect(isDark(emulator)).toBe(true);
});

test('a locked chip ignores commands and pixels', async () => {
  const emulator = await after('ssd1309-128x64', commands('FD 16 A7'), data('FF'));
  expect(isDark(emulator)).toBe(true);
  emulator.write([commands('FD 12'), data('01')]);
  expect(litPixels(emulator)).toEqual(['0,0']);
});

describe.each([
  ['ssd1306-128x64', [commands('FD')], /FD is not a command/],
  [
    'ssd1306-128x64',
    [commands('A8 05')],
    /Argument 1 of command A8 is 05, but must be from 0F to 3F/,
  ],
  ['ssd1315-64x48', [commands('81 00')], /command 81 is 00/],
  ['ssd1315-64x48', [commands('26 08 00 00 08 2F E3')], /Argument 1 of command 26 is 08/],
  [
    'ssd1306-128x64',
    [commands('26 00 00 00 07 00 FF 2F'), data('55')],
    /byte 55 .* during a scroll/,
  ],
  ['ssd1306-128x32', [commands('29 00 00 00 03 01 2F')], /2F needs a scroll area/],
  ['ssd1306-128x64', [commands('81'), data('7F')], /takes arguments with D\/C low/],
  ['ssd1357-128x64', [commands('A1 E3')], /A1 had 0 of its 1 .* D\/C high/],
  ['ssd1357-128x64', [data('FF')], /must follow command 5C/],
  ['ssd1320-160x132', [commands('21 05 04'), data('FF')], /first address is after its last/],
  ['ssd1320-160x132', [commands('2E')], /2E is not a command/],
  ['sh1106-128x64', [commands('AD 8B')], /AD may only be sent while the display is off/],
  ['sh1106-128x64', [commands('03 18'), data('01 02')], /02 was written past the end/],
  ['ssd1306-128x64', [commands('AF', 1)], /chip 1/],
])('a breach on the %s, case %#', (panel, writes, message) => {
  test('throws when strict, naming the byte and the rule', async () => {
    await expect(after(panel, ...writes)).rejects.toEqual(failure('PROTOCOL_VIOLATION', message));
  });

  test('is listed when lenient', async () => {
    const { emulator } = await openEmulated(panel, { strict: false });
    emulator.write(writes);
    expect(emulator.violations[0]).toMatch(message);
  });
});

test("the SSD1357's remap with one argument is only listed", async () => {
  const emulator = await after('ssd1357-128x64', commands('A0'), data('92'), commands('E3'));
  expect(emulator.violations).toHaveLength(1);
});

test.each([
  ['ssd1305-128x32', { columnOffset: 2 }],
  ['sh1107-64x128', { columnOffset: 1 }],
  ['ssd1306-128x32', { comPins: 0x12 }],
  ['ssd1306-128x64', { comPins: 0x02 }],
  ['ssd1320-320x132', { nibbleOrder: 'high-first' }],
  ['ssd1322-256x64', { nibbleOrder: 'low-first' }],
  ['ssd1327-96x96', { columnOffset: 15, nibbleOrder: 'low-first' }],
  ['ssd1322-256x64', { columnOffset: 97 }],
  ['ssd1309-128x64', { mirrorX: true }],
  ['ssd1320-320x132', { mirrorX: true, mirrorY: true }],
])(
  'a driver for the %s with %o shows wrong on the listed glass, and right on its own',
  async (name, changes) => {
    const panel = definePanel({ extends: name, ...changes });
    const transport = new Emulator(name);
    const display = await openDisplay({ panel, transport });
    scribble(display.surface);
    await display.flush();
    expect(() => expectGlass(transport, wantedGlass(display))).toThrow();
    const { emulator, wanted } = await openShowing(panel);
    expectGlass(emulator, wanted);
  },
);

test("the SSD1320 module's one listing mirrors each half another way", async () => {
  const listing = [[0xa1], [0xc8], [0xd3, 0x0e]];
  const chips = getPanel('ssd1320-320x132').chips.map((chip) => ({ ...chip, setup: listing }));
  const { display, emulator, wanted } = await openShowing(
    definePanel({ extends: 'ssd1320-320x132', chips }),
  );
  const mirrored = new Surface(320, 132);
  mirrored.draw(wanted, 0, 0, { region: { x: 0, y: 0, width: 160, height: 132 }, flipX: true });
  mirrored.draw(wanted, 160, 0, { region: { x: 160, y: 0, width: 160, height: 132 }, flipY: true });
  expectGlass(emulator, mirrored);
  await display.close();
});

// The other drivers' bytes for glass that is turned 180 degrees, with its column offset then.
test.each([
  ['ssd1305-128x32', [[0xa0], [0xc0]], 0],
  ['ssd1306-96x16', [[0xa0], [0xc0]], 32],
  ['ssd1306-72x40', [[0xa0], [0xc0]], 28],
  ['ssd1316-128x32', [[0xa0], [0xc8]], 0],
  ['sh1106-128x64', [[0xa0], [0xc0]], 2],
  ['sh1107-64x128', [[0xa1], [0xc8]], 0],
  ['sh1107-128x128', [[0xa1], [0xc8]], 0],
  ['ssd1320-160x80', [[0xa1], [0xc0], [0xd3, 0x78]], 0],
  ['ssd1320-128x72', [[0xa1], [0xc0], [0xd3, 0x74]], 0],
  ['ssd1320-160x32', [[0xa1], [0xc0], [0xd3, 0x60]], 0],
  ['ssd1322-256x64', [[0xa0, 0x06, 0x11]], 112],
  ['ssd1322-128x64', [[0xa0, 0x04, 0x11]], 56],
  [
    'ssd1325-128x64',
    [
      [0xa0, 0x41],
      [0xa2, 0x44],
    ],
    0,
  ],
  ['ssd1327-128x128', [[0xa0, 0x42]], 0],
  [
    'ssd1327-96x96',
    [
      [0xa2, 0x60],
      [0xa0, 0x42],
    ],
    16,
  ],
  ['ssd1362-256x64', [[0xa0, 0xd0]], 0],
  [
    'ssd1363-256x128',
    [
      [0xa0, 0x20, 0x00],
      [0xa2, 0x80],
    ],
    32,
  ],
  ['sh1122-256x64', [[0xa1], [0xc8], [0x60]], 0],
  ['ch1115-128x64', [[0xa1], [0xc8]], 0],
  ['ch1116-128x64', [[0xa0], [0xc0]], 2],
  ['ssd1312-128x64', [[0xa0], [0xc8]], 0],
  ['ssd1312-128x32', [[0xa0], [0xc8]], 0],
  ['sh1106-72x40', [[0xa0], [0xc0], [0xd3, 0x34]], 30],
  ['sh1107-80x128', [[0xa1], [0xc8]], 24],
  ['sh1108-128x160', [[0xa1], [0xc8]], 16],
  ['ssd1331-96x64', [[0xa0, 0x60]], 0],
  ['ssd1351-128x128', [[0xa0, 0x66]], 0],
  [
    'ssd1351-128x96',
    [
      [0xa1, 0x00],
      [0xa0, 0x66],
    ],
    0,
  ],
  ['ssd1357-64x64', [[0xa0, 0x64, 0x00]], 32],
  ['ssd1357-64x128', [[0xa0, 0x72, 0x00]], 32],
])('the %s turns round by its remap commands', async (name, turn, columnOffset) => {
  const transport = new Emulator(name);
  const panel = definePanel({
    extends: name,
    columnOffset,
    setup: [...transport.panel.setup, ...turn],
  });
  const display = await openDisplay({ panel, transport });
  scribble(display.surface);
  await display.flush();
  expectGlass(transport, wantedGlass({ ...display, rotation: 180 }));
});

test.each(ONE_OF_EACH)('a lenient %s takes any bytes', async (panel) => {
  const write = fc.record({
    chip: fc.constant(0),
    dc: fc.constantFrom(0, 1),
    bytes: fc.uint8Array({ maxLength: 40, size: 'max' }),
  });
  fc.assert(
    fc.property(fc.array(write, { size: 'max', maxLength: 20 }), (writes) => {
      const emulator = new Emulator(panel, { strict: false });
      emulator.write([...writes, commands('AF')]);
      emulator.advance(1000);
      const glass = emulator.glass();
      const exact = wantedGlass({ surface: glass, panel: emulator.panel, levels: 16 }, 'none');
      expect(firstDifference(glass.pixels, exact.pixels)).toBe(-1);
    }),
    { numRuns: 40 },
  );
});

test('the last 1000 violations are kept', () => {
  const emulator = new Emulator('ssd1306-128x64', { strict: false });
  emulator.write([commands(`F0 ${'F1'.repeat(1000)}`)]);
  expect(emulator.violations).toEqual(Array(1000).fill(expect.stringMatching(/F1/)));
  expect(() => emulator.write([null])).toThrow(failure('INVALID_ARGUMENT'));
});

test('a reset keeps the RAM, and a power cycle does not', async () => {
  const { emulator, wanted } = await openShowing('ssd1309-128x64');
  const showsPicture = () => {
    expect(emulator.state().on).toBe(false);
    emulator.write([commands('A1 C8 AF')]);
    return Buffer.compare(emulator.glass().pixels, wanted.pixels) === 0;
  };
  emulator.reset();
  expect(showsPicture()).toBe(true);
  emulator.powerCycle();
  expect(showsPicture()).toBe(false);
});

test.each([
  ['11', 0],
  ['FF', 0],
  ['0F', 1],
  ['01', 1],
  ['10', 1],
])('the phases %s break %i rules, as neither may be 0', (phases, count) => {
  const emulator = new Emulator('ssd1306-128x64', { strict: false });
  emulator.write([commands(`D9 ${phases}`)]);
  expect(emulator.violations).toHaveLength(count);
});
