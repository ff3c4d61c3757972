// What the monochrome chips share: a byte of RAM is 8 pixels of a column, and 8 rows are a page.

import type { Packing, RamWindow } from '@oledkit/core';
import { countDown } from './brightness.js';
import {
  type Family,
  NO_OPERATION,
  range,
  repeat,
  TWO_SWITCH_MODES,
  windowAddress,
} from './commands.js';
import type { Command, Controller, Dimming, DimmingStage, PanelFacts } from './controller.js';

/** Start line 0, contrast as after a reset, RAM shown as it is, and no display offset. */
export const PAGE_DEFAULTS: readonly Command[] = [[0x40], [0x81, 0x7f], [0xa4], [0xa6], [0xd3, 0]];

/** Segment remap, all on, inversion, scan direction and start line. */
const PAGE_ALIASES: readonly (readonly number[])[] = [
  [0xa0, 0xa1],
  [0xa4, 0xa5],
  [0xa6, 0xa7],
  [0xc0, 0xc8],
  range(0x40, 0x7f),
];

/** Turns the internal charge pump off. */
export const PUMP_OFF: Command = [0x8d, 0x10];

/** Zoom and fade off. Another program may have left either on. */
export const NO_EFFECTS: readonly Command[] = [
  [0xd6, 0x00],
  [0x23, 0x00],
];

/**
 * The Solomon chips shorten their pre-charge, the high nibble of `D9`, to one clock. Then they lower
 * VCOMH (`DB`) through these values. ThingPulse's SSD1306 library goes down to a contrast of 10
 * with the shortest pre-charge and `DB 00`, and Arduboy owners report `D9 11` as lit.
 */
export function solomonDimming(...deselectLevels: number[]): Dimming {
  const clocks = range(1, 15).reverse();
  const precharge: DimmingStage = {
    opcode: 0xd9,
    mask: 0xf0,
    values: clocks.map((count: number): number => count << 4),
  };
  return { leastContrast: 10, stages: [precharge, { opcode: 0xdb, values: deselectLevels }] };
}

function comPinsSetup({ comPins }: PanelFacts): Command[] {
  return comPins === undefined ? [] : [[0xda, comPins]];
}

/** The `address` of a chip whose column pointer is set a nibble at a time. */
export function pointerAddress(rowCommand: (row: number) => Command): Controller['address'] {
  return ({ firstColumn, firstRow, setColumns, setRows }: RamWindow): Command[] => {
    const commands: Command[] = [];
    if (setRows) commands.push(rowCommand(firstRow));
    if (setColumns) commands.push([firstColumn & 0x0f], [0x10 | (firstColumn >> 4)]);
    return commands;
  };
}

const PAGE_ADDRESS: Controller['address'] = pointerAddress((page): Command => [0xb0 | page]);

/** The Sino Wealth chips, which have only a page and a column pointer. */
export const POINTER_FAMILY: Family = {
  argumentDc: 0,
  addressing: 'pointer',
  packing: (): Packing => ({ format: 'page' }),
  address: PAGE_ADDRESS,
  // The longest command of any page chip is a scroll set-up with 7 arguments.
  filler: repeat(NO_OPERATION, 7),
  threeWireFiller: NO_OPERATION[0],
  defaults: PAGE_DEFAULTS,
  setup: comPinsSetup,
  aliases: PAGE_ALIASES,
  contrast: { opcode: 0x81, min: 0, max: 255, channels: 1 },
  // The pre-charge is the low nibble here, and u8g2 runs the SH1106 with one clock of it. VCOMH is
  // left alone, as owners report that changing it turns their glass black (u8g2 1506 and 1833).
  dimming: { leastContrast: 1, stages: [{ ...countDown(0xd9, 15, 1), mask: 0x0f }] },
  modes: TWO_SWITCH_MODES,
  clock: { opcode: 0xd5, dividers: range(1, 16) },
  startLine: { axis: 'y', command: (line: number): Command => [0x40 | line] },
};

/**
 * A Solomon chip driven so that an SH1106, CH1115 or CH1116 in its place shows the picture too.
 * Those have other scroll commands or none, and on a CH1115 `A3` rearranges the segments.
 */
function pageMode({ defaults = [] }: Controller): Partial<Controller> {
  return {
    addressing: 'pointer',
    address: PAGE_ADDRESS,
    defaults: [[0x2e], ...defaults.filter(([opcode]: Command): boolean => opcode !== 0xa3)],
    setup: (panel: PanelFacts): Command[] => [...comPinsSetup(panel), [0x20, 0x02]],
    scroll: undefined,
    dimming: solomonDimming(),
  };
}

/** The Solomon chips, driven in horizontal mode, where one write fills a window of many pages. */
export const WINDOW_FAMILY: Family = {
  ...POINTER_FAMILY,
  addressing: 'window',
  address: windowAddress(0x21, 0x22),
  pageMode,
  dimming: solomonDimming(),
  // `A3` puts all 64 rows back in the scroll area, which also bounds the start line.
  defaults: [[0xa3, 0, 64], ...PAGE_DEFAULTS],
  startLineArea: 0xa3,
  setup: (panel: PanelFacts): Command[] => [...comPinsSetup(panel), [0x20, 0x00]],
  // The datasheets reserve the pointer commands for page mode, so `20 00` replaces them as well.
  aliases: [...PAGE_ALIASES, [0x20, ...range(0x00, 0x1f), ...range(0xb0, 0xb7)]],
};
