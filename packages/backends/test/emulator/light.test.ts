import { chipSettings, definePanel, Emulator, getPanel, listPanels } from '@oledkit/backends';
import { describe, expect, test } from 'vitest';
import { commands, data, failure, hexOf, ONE_OF_EACH, openEmulated } from '../support/glass.js';

const GRAY_AND_COLOR = listPanels()
  .filter(({ levels }) => levels === 16)
  .map(({ name }) => name);
const TABLE_ONLY = { drive: false };

/** A display whose first row has every step of each plane, and a function that reads their light. */
async function openRamp(panel) {
  const opened = await openEmulated(panel, { dither: 'none' });
  const { surface } = opened.display;
  const counts = surface.color ? [31, 63, 31] : [15];
  const area = surface.width * surface.height;
  for (const [plane, count] of counts.entries()) {
    for (let step = 0; step <= count; step++) {
      surface.pixels[plane * area + step] = Math.round((255 * step) / count);
    }
  }
  await opened.display.flush();
  const ramps = (options) => {
    const { pixels } = opened.emulator.light(options);
    return counts.map((count, plane) => [
      ...pixels.subarray(plane * area, plane * area + count + 1),
    ]);
  };
  return { ...opened, ramps };
}

test.each(GRAY_AND_COLOR)('%s: every step is lit, even and neutral', async (panel) => {
  const { ramps } = await openRamp(panel);
  // Each colour is within an eighth of a gray level of its share, which keeps grays neutral.
  for (const ramp of ramps(TABLE_ONLY)) {
    const shares = ramp.map((_, step) => (255 * step) / (ramp.length - 1));
    expect(ramp[0]).toBe(0);
    expect(ramp[1] / shares[1]).toBeGreaterThan(0.85);
    expect(Math.max(...ramp.map((light, step) => Math.abs(light - shares[step])))).toBeLessThan(
      2.1,
    );
  }
  expect(new Set(ramps().map((ramp) => ramp.at(-1))).size).toBe(1);
});

test('the tables of all three colours come back after a power cut', async () => {
  const { display, emulator } = await openEmulated('ssd1357-64x64');
  emulator.powerCycle();
  await display.refresh();
  const ends = (table) => [table.length, table[0], table.at(-1)];
  expect([0xb8, 0xbc, 0xbd].map((opcode) => ends(emulator.register(opcode)))).toEqual([
    [63, 2, 124],
    [31, 4, 120],
    [31, 4, 120],
  ]);
});

test.each([
  ['ssd1322-256x64', [[0, 0, 18]]],
  ['ssd1325-128x64', [[0, 9, 26]]],
  ['ssd1327-128x128', [[0, 0, 18]]],
  ['ssd1357-128x64', [[0, 10, 28]]],
  ['ssd1362-256x64', [[0, 17, 34]]],
  [
    'ssd1331-96x64',
    [
      [0, 6, 15],
      [0, 2, 6],
      [0, 6, 15],
    ],
  ],
  [
    'ssd1351-128x128',
    [
      [0, 4, 13],
      [0, 0, 4],
      [0, 4, 13],
    ],
  ],
  [
    'ssd1357-64x64',
    [
      [0, 0, 9],
      [0, 0, 4],
      [0, 0, 9],
    ],
  ],
  [
    'ssd1333-176x176',
    [
      [0, 0, 9],
      [0, 0, 4],
      [0, 0, 9],
    ],
  ],
])("on the %s, 'default' is the chip's own table, which starts %j", async (panel, starts) => {
  const { display, emulator, ramps } = await openRamp(panel);
  const glass = emulator.glass();
  await display.apply(chipSettings.grayTable('default'));
  await display.refresh();
  expect(ramps(TABLE_ONLY).map((ramp) => ramp.slice(0, 3))).toEqual(starts);
  expect(emulator.glass()).toEqual(glass);
});

describe("a user's own table wins", () => {
  const squares = Array.from({ length: 15 }, (_, at) => 2 + at + Math.round((at * at) / 5));

  test.each(['ssd1320-160x80', 'ssd1322-256x64', 'ssd1325-128x64', 'ssd1327-96x96'])(
    'as a setting on the %s',
    async (panel) => {
      const { display, ramps } = await openRamp(panel);
      await display.apply(chipSettings.grayTable(squares));
      await display.refresh();
      expect(ramps(TABLE_ONLY)).toEqual([
        [0, ...squares].map((width) => Math.round((255 * width) / 55)),
      ]);
    },
  );

  test('in a set-up, for all three colours of an SSD1357', async () => {
    const widths = Array.from({ length: 63 }, (_, at) => 100 + at);
    const setup = [...getPanel('ssd1357-64x64').setup, [0xb8, ...widths]];
    const { ramps } = await openRamp(definePanel({ extends: 'ssd1357-64x64', setup }));
    expect(ramps(TABLE_ONLY).map((ramp) => ramp[1])).toEqual([160, 157, 160]);
  });
});

test.each([
  ['ssd1322-256x64', '07 0F 16 1E 25 2D 34 3C 43 4B 52 5A 61 69 70'],
  ['ssd1325-128x64', '04 34 34 43 43 33 34 34'],
  ['ssd1327-128x128', '02 04 06 08 0A 0C 0E 10 12 14 16 18 1A 1C 1E'],
  ['ssd1331-96x64', '02 06 0A 0E * 71 75 79 7D'],
  ['ssd1351-128x128', '02 04 06 08 * 78 7A 7C 7E'],
  ['ssd1357-64x64', '02 04 06 08 * 76 78 7A 7C'],
])('the %s gets the table %s', async (panel, bytes) => {
  const { emulator } = await openEmulated(panel);
  expect(hexOf(emulator.register(0xb8))).toMatch(new RegExp(`^${bytes.replace('*', '.*')}$`));
});

test("an SSD1322's table counts only after 00", async () => {
  const { emulator, ramps } = await openRamp('ssd1322-256x64');
  emulator.write([commands('B9 B8'), data('A0 A1 A2 A3 A4 A5 A6 A7 A8 A9 AA AB AC AD AE')]);
  expect(ramps(TABLE_ONLY)[0][1]).toBe(0);
  emulator.write([commands('00')]);
  expect(ramps(TABLE_ONLY)[0][1]).toBe(234);
});

test.each([...ONE_OF_EACH, 'ssd1357-64x64'])(
  '%s: brightness falls steadily, stays lit, and ends below a contrast of 2',
  async (panel) => {
    const { display, emulator } = await openEmulated(panel);
    const { width, height, color } = display.surface;
    display.surface.setPixel(width - 1, 0, 255);
    await display.flush();
    const white = () => {
      const { pixels } = emulator.light();
      return (color ? [0, 1, 2] : [0]).map((plane) => pixels[plane * width * height + width - 1]);
    };
    await display.setContrast(0);
    expect(Math.min(...white())).toBeGreaterThan(0);
    await display.setContrast(2);
    const [byContrastAlone] = white();
    const lights = [];
    for (const brightness of [1, 0.6, 0.25, 0.1, 1e-6]) {
      await display.setBrightness(brightness);
      const channels = white();
      expect(Math.min(...channels)).toBeGreaterThan(0);
      lights.push(channels[0]);
    }
    expect(lights).toEqual(lights.toSorted((one, other) => other - one));
    // The SSD1333 stops at a contrast of 160.
    expect(lights[0]).toBe(panel === 'ssd1333-176x176' ? 195 : 255);
    expect(lights.at(-1)).toBeLessThan(byContrastAlone);
    await display.setBrightness(0);
    expect(Math.max(...white())).toBe(0);
  },
);

// PiFinder's photometer, in its own units: contrast, master current, pre-charge code and light.
test.each([
  [4, 0, 23, 2.02e5],
  [16, 7, 8, 2.13e5],
  [64, 7, 0, 5.55e5],
  [64, 7, 23, 7.19e5],
  [160, 7, 23, 1.15e6],
  [3, 0, 23, 0],
])(
  'the SSD1333 at %i, %i and %i is within a third of its measured light',
  async (contrast, master, code, measured) => {
    const { display, emulator } = await openEmulated('ssd1333-176x176');
    display.surface.setPixel(0, 0, 255);
    await display.flush();
    const lightAt = (...values) => {
      const [c, m, p] = values.map((value) => hexOf([value]));
      emulator.write([
        commands('C1'),
        data(`${c} ${c} ${c}`),
        commands('C7'),
        data(m),
        commands('BB'),
        data(p),
      ]);
      return emulator.light().pixels[0];
    };
    const modelled = (1.39e6 * lightAt(contrast, master, code)) / lightAt(160, 15, 23);
    expect(Math.abs(modelled - measured)).toBeLessThanOrEqual(measured / 3);
  },
);

test('light refuses an option that it lacks', () => {
  const emulator = new Emulator('ssd1306-128x64');
  expect(() => emulator.light({ table: true })).toThrow(failure('INVALID_ARGUMENT', /table/));
  expect(() => emulator.light({ drive: 0 })).toThrow(failure('INVALID_ARGUMENT', /drive/));
});

test.each([
  ['ssd1306-128x64', [0xd9, 0x11], [0xdb, 0x00]],
  ['sh1106-128x64', [0xd9, 0x11], [0xdb, 0x00]],
  ['ssd1320-160x80', [0xbc, 0x08], [0xdb, 0x00]],
  ['ssd1322-256x64', [0xbb, 0x08], [0xbe, 0x00]],
  ['ssd1325-128x64', [0xbc, 0x08], [0xbe, 0x00]],
  ['ssd1327-96x96', [0xbc, 0x04], [0xbe, 0x00]],
  ['ssd1351-128x96', [0xbb, 0x0c], [0xbe, 0x00]],
  ['ssd1362-256x64', [0xbc, 0x10], [0xbe, 0x00]],
])(
  'on the %s a lower pre-charge and a lower VCOMH each give less light',
  async (panel, ...lower) => {
    const { display, emulator } = await openEmulated(panel);
    await display.setAllOn(true);
    let before = emulator.light().pixels[0];
    for (const command of lower) {
      await display.apply({ commands: () => [command] });
      const [light] = emulator.light().pixels;
      expect(light).toBeLessThan(before);
      before = light;
    }
  },
);
