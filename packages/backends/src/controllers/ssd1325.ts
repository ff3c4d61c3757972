import { checkChoice } from '@oledkit/core/internal';
import { countDown } from './brightness.js';
import { NO_OPERATION, nearestIndex, range, repeat, unsupported } from './commands.js';
import type { ChipRegisters, Command, Controller, PanelFacts, RamScroll } from './controller.js';
import { GRAY_FAMILY } from './gray-family.js';
import { checkFullWidth, noVerticalScroll, START_SCROLL, STOP_SCROLL } from './scrolling.js';
import { CUSTOM_TABLE, checkWidths, grayTableOf, phaseClocks } from './setting-helpers.js';

const COLUMN_ADDRESSES: number = 64;
const ROW_PERIOD: number = 0xb2;

/** Frames a step, for each interval code. */
const INTERVALS: readonly number[] = [12, 64, 128, 256];

/** `26` takes the column addresses a step, the number of rows from the top, and the interval. */
function startScroll(scroll: RamScroll, panel: PanelFacts): Command[] {
  if (scroll.rowStep !== 0) throw noVerticalScroll(panel);
  checkFullWidth(scroll, panel);
  if (scroll.y !== 0 || scroll.height < 2) {
    throw unsupported(panel, 'scrolls only 2 or more rows at the top of its glass. Move the area.');
  }
  // It moves one way only, but the columns wrap: on by all but one is back by one.
  const step = (COLUMN_ADDRESSES + scroll.columnStep) % COLUMN_ADDRESSES;
  const interval = nearestIndex(INTERVALS, scroll.framesPerStep);
  // Bit 1 of `23` turns that wrapping on.
  return [[0x23, 0x03], [0x26, step, scroll.height, interval], START_SCROLL];
}

/** The table after a reset. No command selects it. */
const BUILT_IN_WIDTHS: readonly number[] = range(1, 15).map((level): number => 2 * level - 1);

/** The command for 15 pulse widths: the first width, then 3-bit steps in pairs. */
export function packedTable(widths: readonly number[]): Command {
  const step = (index: number): number => widths[index] - widths[index - 1] - 1;
  const pairs = range(0, 6).map(
    (pair: number): number => step(2 * pair + 1) | (step(2 * pair + 2) << 4),
  );
  return [CUSTOM_TABLE, widths[0], ...pairs];
}

/** The row period must fit the longest pulse. */
function customTable(given: readonly number[], chip: ChipRegisters): Command[] {
  const widths = checkWidths(given, 15, 127, [1, 8]);
  return [packedTable(widths), [ROW_PERIOD, phaseClocks(chip) + widths[14]]];
}

/** `84` to `86` choose a quarter, a half or all of the current. */
function masterCurrent(_: ChipRegisters, sixteenths: number): Command[] {
  const ranges = [4, 8, 16];
  return [[0x84 + ranges.indexOf(checkChoice('The master current', sixteenths, ranges))]];
}

/** Solomon SSD1325: 128x80, 16 grays, with no command lock. */
export function ssd1325(): Controller {
  return {
    ...GRAY_FAMILY,
    name: 'ssd1325',
    ram: { width: 128, height: 80, columnWidth: 2 },
    // u8g2 found that the last byte needs another after it, before chip select rises.
    trailer: NO_OPERATION,
    // The gray table has 8 arguments.
    filler: repeat(NO_OPERATION, 8),
    // All as after a reset.
    defaults: [
      [0xa1, 0],
      [0x81, 0x40],
      [0xa4],
      packedTable(BUILT_IN_WIDTHS),
      [0xb2, 0x25], // Clocks a row.
      [0x23, 0x01], // Drawing options.
    ],
    // The display modes, and the three current ranges.
    aliases: [range(0xa4, 0xa7), range(0x84, 0x86)],
    contrast: { opcode: 0x81, min: 0, max: 127, channels: 1 },
    lock: undefined,
    scroll: { start: startScroll, stop: STOP_SCROLL },
    startLineWrap: 'confirmed',
    // The current range and VCOMH, down to their values after a reset.
    dimming: {
      leastContrast: 2,
      stages: [countDown(0x84, 0x86, 0x84), countDown(0xbe, 0x1f, 0x11)],
    },
    settings: {
      grayTable: grayTableOf(customTable, (chip): Command[] => customTable(BUILT_IN_WIDTHS, chip)),
      masterCurrent,
    },
  };
}
