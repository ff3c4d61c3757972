// Each common set-up, on the emulators of the chips that are sold under its name.
import { chipSettings, definePanel, Emulator, openDisplay } from '@oledkit/backends';
import { Surface } from '@oledkit/core';
import { expect, test } from 'vitest';
import {
  commands,
  expectGlass,
  failure,
  hexOf,
  openEmulated,
  openShowing,
  scribble,
  wantedGlass,
} from '../support/glass.js';

const SSD1306 = 'ssd1306-128x64';
const SSD1309 = 'ssd1309-128x64-generic';
const SSD1315 = 'ssd1315-128x64';
const SH1106 = 'sh1106-128x64';
const CH1115 = 'ch1115-128x64';
const CH1116 = 'ch1116-128x64';

async function openOn(panel, chip, { strict = false, before = [] } = {}) {
  const emulator = new Emulator(chip, { strict });
  emulator.write(before);
  const display = await openDisplay({ panel, transport: { write: (all) => emulator.write(all) } });
  return { display, emulator };
}

/** The glass without its two outer columns on each side, which a shift of two leaves in doubt. */
function middleOf(glass, shift) {
  const middle = new Surface(124, 64);
  middle.draw(glass, shift - 2, 0);
  return middle;
}

const paged = (name) => definePanel({ extends: name, pageAddressing: true });

test.each([
  [SSD1306, SSD1315, 0],
  [SSD1306, SSD1309, 0],
  [SSD1315, SSD1306, 0],
  [SSD1309, SSD1306, 0],
  [SSD1309, SSD1315, 0],
  [SH1106, CH1116, 0],
  [SH1106, SSD1306, 2],
  [SH1106, SSD1315, 2],
  [SH1106, SSD1309, 2],
  [CH1116, SH1106, 0],
  [`${SSD1306}, paged`, SSD1306, 0],
  [`${SSD1306}, paged`, SH1106, -2],
  [`${SSD1306}, paged`, CH1116, -2],
  [`${SSD1309}, paged`, CH1116, -2],
])('%s on a %s shows the picture, %i columns off', async (name, chip, shift) => {
  const [panel, isPaged] = name.split(', ');
  // A program that was tried before has left a small window.
  const before = chip.startsWith('ssd') ? [commands('20 00 21 05 09 22 01 02')] : [];
  const { display, emulator } = await openOn(isPaged ? paged(panel) : panel, chip, { before });
  const { surface } = display;
  for (const draw of [
    () => scribble(surface),
    () => surface.rect(100, 20, 28, 20, { fill: 255 }),
    () => surface.scroll(0, -8),
  ]) {
    draw();
    await display.flush();
    await display.sleep();
    await display.wake();
    expectGlass(
      { glass: () => middleOf(emulator.glass(), 0) },
      middleOf(wantedGlass(display), shift),
    );
  }
});

test("page addressing sends nothing that rearranges a CH1115's segments", async () => {
  const { emulator } = await openOn(paged(SSD1306), CH1115);
  expect(emulator.register(0xa3)).toBeUndefined();
  expect(() => paged('ssd1327-96x96')).toThrow(failure('UNSUPPORTED', /no page addressing/));
});

test.each([SSD1306, SSD1315])("the SSD1306's diagonal scroll suits the %s", async (chip) => {
  const { display, emulator } = await openOn(SSD1306, chip, { strict: true });
  scribble(display.surface);
  await display.flush();
  await display.startScroll({ direction: 'up-left' });
  await display.setContrast(174);
  expect(emulator.state()).toMatchObject({
    on: true,
    scrolling: true,
    contrast: 174,
    startLine: 0,
  });
  emulator.advance(500);
  await display.stopScroll();
  expectGlass(emulator, wantedGlass(display));
});

test.each([SSD1306, SSD1315, 'ssd1316-128x32'])('the %s ends a zoom and a fade', async (panel) => {
  const { display, emulator } = await openOn(panel, panel, { before: [commands('D6 01 23 20')] });
  scribble(display.surface);
  await display.flush();
  emulator.advance(10_000);
  expectGlass(emulator, wantedGlass(display));
});

test.each(['sh1107-64x128', 'sh1107-128x128'])('the %s scans undivided', async (panel) => {
  expect((await openEmulated(panel)).emulator.register(0xd5)).toEqual([0x50]);
});

test('an SH1107 takes a column offset that wraps', async () => {
  const panel = definePanel({ extends: 'sh1107-128x128', columnOffset: 96 });
  const { display, emulator, wanted } = await openShowing(panel);
  expectGlass(emulator, wanted);
  await display.setStartLine(3);
  wanted.scroll(-3, 0, { wrap: true });
  expectGlass(emulator, wanted);
});

test('a column offset on a 128-column chip is refused with advice that works', () => {
  expect(() => definePanel({ extends: SSD1306, columnOffset: 2 })).toThrow(
    failure('INVALID_ARGUMENT', /"sh1106-128x64"/),
  );
});

test.each([
  [['internal'], 'AE AD 30 AF'],
  [['internal', 19], 'AE AD 10 AF'],
  [['external'], 'AE AD 00 AF'],
])('the SSD1306 takes the current reference %j', async (values, bytes) => {
  const { display, batches } = await openEmulated(SSD1306);
  await display.apply(chipSettings.currentReference(...values));
  expect(hexOf(batches.at(-1)[0].bytes)).toBe(bytes);
});

test("an SSD1316 under the SSD1306's name scrolls rightly without autoScroll", async () => {
  const emulator = new Emulator('ssd1316-128x32', { strict: false });
  const transport = { write: (all) => emulator.write(all) };
  const display = await openDisplay({ panel: 'ssd1306-128x32', transport, autoScroll: false });
  scribble(display.surface);
  for (let line = 0; line < 8; line++) {
    display.surface.scroll(0, -8, { wrap: true });
    await display.flush();
    // Its listed glass has the COM lines the other way round.
    const flipped = new Surface(128, 32);
    flipped.draw(wantedGlass(display), 0, 0, { flipY: true });
    expectGlass(emulator, flipped);
  }
});
