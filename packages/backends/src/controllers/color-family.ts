// What the colour chips share. Their sub-pixels are called A, B and C, and B is green.

import type { Packing } from '@oledkit/core';
import { countDown } from './brightness.js';
import { type Control, findSetup, nearestIndex, range } from './commands.js';
import type { Command, Dimming, DimmingStage, PanelFacts, RamScroll } from './controller.js';
import { checkFullWidth, noVerticalScroll } from './scrolling.js';
import { CUSTOM_TABLE, checkWidths, evenWidths } from './setting-helpers.js';

export const REMAP: number = 0xa0;
export const DEPTH_BITS: number = 0xc0;
const TWO_BYTE_DEPTH: number = 0x40;
const COLUMN_MIRROR_BIT: number = 0x02;
const COLOR_SWAP_BIT: number = 0x04;
/** The odd and even COM lines split, as all known glass has them. */
const USUAL_REMAP: Command = [REMAP, 0x60];

/** Speeds 1 to 3 in frames a step. The datasheets only say normal, slow and slowest. */
const ASSUMED_INTERVALS: readonly number[] = [6, 32, 64];

export function rgb565Packing(): Packing {
  return { format: 'rgb565' };
}

/** The first argument of the remap in a panel's set-up. */
export function remapOf(panel: PanelFacts): number {
  return (findSetup(panel, REMAP) ?? USUAL_REMAP)[1];
}

/** That argument at two bytes a pixel, with red and blue as the glass has them. */
export function colorRemapOf(panel: PanelFacts): number {
  return (
    ((remapOf(panel) & ~DEPTH_BITS) | TWO_BYTE_DEPTH) ^ (panel.swapRedBlue ? COLOR_SWAP_BIT : 0)
  );
}

/**
 * A contrast that keeps the white balance of a panel's set-up: the strongest colour gets the value,
 * and the others keep their share of it. `afterReset` has the commands that hold the three contrasts.
 */
export function balancedContrast(afterReset: readonly Command[]): Control<'contrast'> {
  const balanceOf = (panel: PanelFacts): Command[] =>
    afterReset.map((command: Command): Command => findSetup(panel, command[0]) ?? command);
  const strongestOf = (panel: PanelFacts): number =>
    Math.max(...balanceOf(panel).flatMap((command: Command): Command => command.slice(1)));
  return {
    opcode: afterReset[0][0],
    min: 0,
    max: 255,
    channels: afterReset[0].length - 1,
    initial: strongestOf,
    commands(value: number, panel: PanelFacts): Command[] {
      const strongest = strongestOf(panel);
      // At a contrast of 0 these chips drive no current at all, so a colour that is in use keeps 1.
      const least = (share: number): number => Math.sign(share);
      // A set-up with no light at all has no balance to keep.
      const scale = (share: number): number =>
        Math.max(least(share), Math.round(strongest === 0 ? value : (value * share) / strongest));
      return balanceOf(panel).map(([opcode, ...shares]): Command => [opcode, ...shares.map(scale)]);
    },
  };
}

/**
 * The master current, and then the pre-charge voltage. An SSD1333 was measured as lit while its
 * contrast times its sixteenths of current was 4 or more. The weakest colour of a white balance has
 * about a third of the contrast, so that stays at 12.
 */
export function colorDimming(masterCurrent: number, precharge: DimmingStage): Dimming {
  return { leastContrast: 12, stages: [countDown(masterCurrent, 15, 0), precharge] };
}

/** The scroll engine of the SSD1351 and SSD1357. `rowsOf` gives the third argument of `96`. */
export function segmentScroll(rowsOf: (scroll: RamScroll) => number): Control<'scroll'> {
  return {
    start(scroll: RamScroll, panel: PanelFacts): Command[] {
      if (scroll.rowStep !== 0) throw noVerticalScroll(panel);
      checkFullWidth(scroll, panel);
      // The direction is given in segment lines, which a mirror numbers against the columns.
      const step = remapOf(panel) & COLUMN_MIRROR_BIT ? -scroll.columnStep : scroll.columnStep;
      const speed = nearestIndex(ASSUMED_INTERVALS, scroll.framesPerStep) + 1;
      return [[0x96, step > 0 ? 0x01 : 0xff, scroll.y, rowsOf(scroll), 0, speed], [0x9f]];
    },
    stop: [0x9e],
  };
}

/**
 * For the chips that have a table for each colour: green's first, as it also overwrites the others
 * (REX012864U datasheet, commands B8, BC and BD). Their own tables give step 1 no pulse, and end at
 * 124 and 120 clocks. These keep those ends, and so the glass's brightness and white balance.
 */
export function evenColorTables(): Command[] {
  const outer = evenWidths(31, 120);
  return [
    [CUSTOM_TABLE, ...evenWidths(63, 124)],
    [0xbc, ...outer],
    [0xbd, ...outer],
  ];
}

/** A gray table of 63 steps. Given 15 levels, level k is step 4k, and those between are spread evenly. */
export function tableOf63Steps(given: readonly number[]): Command[] {
  if (given?.length === 63) return [[CUSTOM_TABLE, ...checkWidths(given, 63, 180)]];
  const widths = [-1, ...checkWidths(given, 15, 177, [4, 178])];
  widths.push(widths[15] + 4);
  const widthOf = (step: number): number => {
    const level = step >> 2;
    return widths[level] + Math.floor(((widths[level + 1] - widths[level]) * (step & 3)) / 4);
  };
  return [[CUSTOM_TABLE, ...range(1, 63).map(widthOf)]];
}
