import { chipSettings, definePanel, Emulator, getPanel, openDisplay } from '@oledkit/backends';
import { Surface, TextConsole } from '@oledkit/core';
import { fixed5x7, fixed6x10 } from '@oledkit/fonts';
import { expect, test, vi } from 'vitest';
import { drawLog, logLine } from '../../../../bench/scenes.js';
import {
  expectGlass,
  isDark,
  ONE_OF_EACH,
  openEmulated,
  scribble,
  wantedGlass,
} from '../support/glass.js';

const onI2c = ({ bytes, writes }) => bytes + 2 * writes;

/** New noise comes in at the edge. */
function moveUp(surface, distance, seed) {
  const before = surface.clone();
  scribble(surface, seed);
  surface.draw(before, 0, -distance);
}

/** A display, and a function that shows the log from a row on, and gives the bytes that took on I2C. */
async function openLog(panel, options) {
  const opened = await openEmulated(panel, options);
  const { display } = opened;
  const show = async (top, drawMore) => {
    display.surface.clear();
    drawLog(display.surface, top);
    drawMore?.(display.surface);
    return onI2c(await display.flush());
  };
  await show(0);
  return { ...opened, show, check: () => expectGlass(opened.emulator, wantedGlass(display)) };
}

test.each([
  ['ssd1306-128x64', 160, 160],
  ['ssd1327-128x128', 560, 110],
  ['ssd1322-256x64', 1070, 170],
])('on the %s a new line takes at most %i bytes, and a new row %i', async (panel, line, row) => {
  const { show, check } = await openLog(panel);
  // Each goes right round the ring.
  for (let top = 8; top <= 136; top += 8) expect(await show(top)).toBeLessThanOrEqual(line);
  for (let top = 135; top >= 0; top--) expect(await show(top)).toBeLessThanOrEqual(row);
  check();
});

const WITH_RING = ONE_OF_EACH.filter((name) => getPanel(name).controller.startLineWrap);

test.each([...new Set([...WITH_RING, 'ssd1306-64x48', 'sh1107-128x128', 'ssd1320-320x132'])])(
  '%s: any distance, either way up, costs the new rows and 40 bytes a chip',
  async (name) => {
    const { controller, chips, height, width } = getPanel(name);
    const isAcross = controller.startLine.axis === 'x';
    for (const rotation of isAcross ? [90, 270] : [0, 180]) {
      const options = { rotation, autoScroll: true, dither: 'none' };
      const { display, emulator } = await openEmulated(name, options);
      const { surface } = display;
      scribble(surface);
      const rowBytes = (await display.flush()).bytes / (isAcross ? width : height);
      const most = Math.floor(surface.height / 4);
      const isPaged = display.levels === 2 && !isAcross;
      for (const [seed, distance] of [1, -2, most, most, -1, -most, most, 3].entries()) {
        moveUp(surface, distance, seed + 2);
        const line = emulator.state().startLine;
        const sent = onI2c(await display.flush());
        expectGlass(emulator, wantedGlass(display, 'none'));
        if (emulator.state().startLine === line) {
          // The new rows may lie across two or three pages, which is over half of short glass.
          expect(isPaged && height <= 48 && Math.abs(distance) > 1).toBe(true);
          continue;
        }
        const rows = Math.abs(distance) + (isPaged ? 14 : 0);
        // A chip with no windows needs an address for each row of bytes.
        const addresses = controller.addressing === 'pointer' ? 16 * (isAcross ? 16 : rows) : 0;
        expect(sent).toBeLessThanOrEqual(rows * rowBytes + addresses + 40 * chips.length);
      }
    }
  },
);

test.each([
  ['fixed5x7', fixed5x7, {}],
  ['fixed6x10', fixed6x10, {}],
  ['fixed6x10 and margins', fixed6x10, { x: 2, y: 3, height: 120 }],
])('a console in %s gains, though its lines do not fill the glass', async (_, font, box) => {
  const { display, emulator } = await openEmulated('ssd1327-128x128');
  const log = new TextConsole(display.surface, { font, ...box });
  for (let line = 0; line < 26; line++) {
    log.write(`12:00 ${logLine(line).slice(0, 14)}\n`);
    log.draw();
    const sent = onI2c(await display.flush());
    if (line > 19) expect(sent).toBeLessThan(64 * 2 * font.lineHeight + 40);
  }
  expectGlass(emulator, wantedGlass(display));
});

test('new rows go out of sight before the start line shows them', async () => {
  const { show, batches, display } = await openLog('ssd1306-128x32');
  const replayed = new Emulator('ssd1306-128x32');
  for (const batch of batches) replayed.write(batch);
  for (const top of [8, 9, 12, 11, 3, 2, 1, 0]) {
    const before = replayed.glass();
    await show(top);
    for (const write of batches.at(-1)) {
      expectGlass(replayed, before);
      replayed.write([write]);
    }
    expectGlass(replayed, wantedGlass(display));
  }
});

test('after a move a small change stays small, and a refresh moves nothing', async () => {
  const { show, check, display, emulator } = await openLog('ssd1306-128x64');
  await show(3);
  expect(await show(3, (surface) => surface.line(9, 0, 9, 63))).toBeLessThan(30);
  check();
  emulator.powerCycle();
  await display.refresh();
  expect(emulator.state().startLine).toBe(3);
  check();
});

test('it works under pixelShift', async () => {
  vi.useFakeTimers({ toFake: ['setInterval'] });
  const { show, display, emulator } = await openLog('ssd1306-128x64', { pixelShift: true });
  await vi.advanceTimersByTimeAsync(120_000);
  vi.useRealTimers();
  expect(await show(1)).toBeLessThan(300);
  const shifted = new Surface(128, 64);
  shifted.draw(display.surface, 1, 1);
  expectGlass(emulator, shifted);
});

test.each([
  ['setStartLine', (display) => display.setStartLine(0)],
  ['send', (display) => display.send([[0xe3]])],
  ['a scroll area', (display) => display.apply({ commands: () => [[0xa3, 0, 48]] })],
  ['area colours', (display) => display.apply(chipSettings.areaColors({ banks: 'B' }))],
])('%s puts the picture back at the first row, for good', async (_, call) => {
  const { show, check, display, emulator } = await openLog('ssd1305-128x32');
  await show(1);
  expect(emulator.state().startLine).toBe(1);
  await call(display);
  check();
  for (const top of [2, 3]) await show(top);
  expect(emulator.state().startLine).toBe(0);
  await display.setStartLine(32);
  expect(isDark(emulator)).toBe(true);
});

test('a hardware scroll starts from the first row, and only pauses it', async () => {
  const { show, check, display, emulator } = await openLog('ssd1306-128x64');
  await show(3);
  await display.startScroll({ direction: 'up-left' });
  expect(emulator.state().startLine).toBe(0);
  check();
  emulator.advance(500);
  await show(4);
  expect(emulator.state().startLine).toBe(0);
  expect(await show(5)).toBeLessThan(160);
  check();
});

test.each([
  ['ssd1306-128x64', false, false],
  ['ssd1320-320x132', undefined, false],
  ['ssd1320-320x132', true, true],
  ['ssd1357-128x64', undefined, false],
  ['ssd1357-128x64', true, false],
])('the %s with autoScroll %s: moved is %s', async (panel, autoScroll, isMoved) => {
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  const { show, emulator } = await openLog(panel, { autoScroll });
  await show(8);
  for (const chip of emulator.panel.chips.keys()) {
    expect(emulator.state(chip).startLine).toBe(isMoved ? 8 : 0);
  }
  expect(warn).toHaveBeenCalledTimes(autoScroll && !isMoved ? 1 : 0);
  warn.mockRestore();
});

test.each(['ssd1306-128x64', 'ssd1362-256x64'])(
  'the %s is not moved if its set-up confines the start line',
  async (name) => {
    const setup = [...getPanel(name).setup, [0xa3, 16, 48]];
    const { show, emulator } = await openLog(definePanel({ extends: name, setup }));
    await show(8);
    expect(emulator.state().startLine).toBe(0);
  },
);

test('glass of an odd size, and glass that wraps round the RAM, move too', async () => {
  const setup = [...getPanel('ssd1306-128x64').setup, [0xa8, 58]];
  for (const [panel, rotation] of [
    [definePanel({ extends: 'ssd1306-128x64', width: 101, height: 59, columnOffset: 7, setup }), 0],
    [definePanel({ extends: 'sh1107-128x128', columnOffset: 96 }), 90],
    [definePanel({ extends: 'sh1107-64x128', columnOffset: 50 }), 270],
  ]) {
    const { show, check } = await openLog(panel, { rotation });
    for (let top = 5; top < 140; top += 5) {
      expect(await show(top)).toBeLessThan(360);
      if (top % 20 === 0) check();
    }
  }
});

test('the next program, with keep, leaves a moved picture as it is until it flushes', async () => {
  const { show, check, emulator } = await openLog('ssd1306-128x64');
  await show(3);
  const transport = { write: (writes) => emulator.write(writes) };
  const next = await openDisplay({ panel: 'ssd1306-128x64', transport, keep: true });
  check();
  scribble(next.surface);
  await next.flush();
  expectGlass(emulator, wantedGlass(next));
});

test.each([0, 180])(
  'at %i degrees, no line of a log flashes in the yellow band',
  async (rotation) => {
    const panel = 'ssd1306-128x64-yellow-blue';
    const { display, batches } = await openEmulated(panel, { rotation, dither: 'none' });
    const lines = new Surface(128, 48);
    scribble(lines);
    for (const seed of [2, 3, 4]) {
      moveUp(lines, 8, seed);
      display.surface.draw(lines, 0, rotation === 0 ? 16 : 0);
      await display.flush();
    }
    const replayed = new Emulator(panel);
    for (const write of batches.flat()) {
      replayed.write([write]);
      expect(replayed.glass().pixels.indexOf(255) >>> 0).toBeGreaterThanOrEqual(16 * 128);
    }
    expectGlass(replayed, wantedGlass(display, 'none'));
  },
);
