import type { Packing } from '@oledkit/core';
import { findSetup, nearestIndex, range } from './commands.js';
import type { Command, Controller, PanelFacts, RamScroll } from './controller.js';
import { HIGH_ARGUMENT_FAMILY, powersOfTwo } from './gray-family.js';
import { checkFullWidth, noVerticalScroll } from './scrolling.js';
import { CUSTOM_TABLE, checkWidths, currentInSixteenths, grayTableOf } from './setting-helpers.js';

const REMAP: number = 0xa0;
const REMAP_AFTER_RESET: Command = [REMAP, 0x60, 0x00];
const COLUMN_MIRROR_BIT: number = 0x02;
const DEPTH_BITS: number = 0xc0;
const THREE_BYTE_DEPTH: number = 0x80;

/** Speeds 1 to 3 in frames a step. The REX012864U datasheet only says normal, slow and slowest. */
const ASSUMED_INTERVALS: readonly number[] = [6, 32, 64];

/** The panel's own remap, at the depth for `levels` (REX012864U datasheet, section 6.3). */
function depthSetup(panel: PanelFacts, levels: 2 | 16): Command[] {
  const [, remap, dualCom] = findSetup(panel, REMAP) ?? REMAP_AFTER_RESET;
  return [[REMAP, (remap & ~DEPTH_BITS) | (levels === 16 ? THREE_BYTE_DEPTH : 0), dualCom]];
}

function startScroll(scroll: RamScroll, panel: PanelFacts): Command[] {
  if (scroll.rowStep !== 0) throw noVerticalScroll(panel);
  checkFullWidth(scroll, panel);
  // The direction is given in segment lines, which a mirror numbers against the columns.
  const [, remap] = findSetup(panel, REMAP) ?? REMAP_AFTER_RESET;
  const segmentStep = remap & COLUMN_MIRROR_BIT ? -scroll.columnStep : scroll.columnStep;
  const speed = nearestIndex(ASSUMED_INTERVALS, scroll.framesPerStep) + 1;
  const lastRow = scroll.y + scroll.height - 1;
  return [[0x96, segmentStep > 0 ? 0x01 : 0xff, scroll.y, lastRow, 0, speed], [0x9f]];
}

/** The chip has 63 steps, and level k is step 4k. Those between are spread evenly. */
function customTable(given: readonly number[]): Command[] {
  if (given?.length === 63) return [[CUSTOM_TABLE, ...checkWidths(given, 63, 180)]];
  const widths = [-1, ...checkWidths(given, 15, 177, [4, 178])];
  widths.push(widths[15] + 4);
  const widthOf = (step: number): number => {
    const level = step >> 2;
    return widths[level] + Math.floor(((widths[level + 1] - widths[level]) * (step & 3)) / 4);
  };
  return [[CUSTOM_TABLE, ...range(1, 63).map(widthOf)]];
}

/** Solomon SSD1357: a 128x128 colour chip, here behind white glass with 2 or 16 levels. */
export const ssd1357: Controller = {
  ...HIGH_ARGUMENT_FAMILY,
  name: 'ssd1357',
  ram: { width: 128, height: 128, columnWidth: 1 },
  threeWireFiller: 0xe3,
  packing: (_: PanelFacts, levels: 2 | 16): Packing => ({
    format: levels === 16 ? 'rgb666' : 'byte',
  }),
  defaults: [...HIGH_ARGUMENT_FAMILY.defaults, [0xc1, 0x7f, 0x7f, 0x7f]],
  setup: depthSetup,
  // One value for each colour. White glass needs them equal.
  contrast: { opcode: 0xc1, min: 0, max: 255, channels: 3 },
  clock: { opcode: 0xb3, dividers: powersOfTwo(8) },
  scroll: { start: startScroll, stop: [0x9e] },
  settings: { grayTable: grayTableOf(customTable), masterCurrent: currentInSixteenths(0xc7) },
};
