import type { Packing } from '@oledkit/core';
import { countDown } from './brightness.js';
import {
  balancedContrast,
  colorDimming,
  colorRemapOf,
  DEPTH_BITS,
  evenColorTables,
  REMAP,
  remapOf,
  rgb565Packing,
  segmentScroll,
  tableOf63Steps,
} from './color-family.js';
import { findSetup, NO_OPERATION } from './commands.js';
import type { Command, Controller, PanelFacts, RamScroll } from './controller.js';
import { HIGH_ARGUMENT_FAMILY, powersOfTwo } from './gray-family.js';
import { currentInSixteenths, grayTableOf } from './setting-helpers.js';

const THREE_BYTE_DEPTH: number = 0x80;

function packing(panel: PanelFacts, levels: 2 | 16): Packing {
  return panel.color ? rgb565Packing() : { format: levels === 16 ? 'rgb666' : 'byte' };
}

/** The panel's own remap, at the depth of that packing (REX012864U datasheet, section 6.3). */
function depthSetup(panel: PanelFacts, levels: 2 | 16): Command[] {
  const [, , dualCom = 0] = findSetup(panel, REMAP) ?? [];
  const white = (remapOf(panel) & ~DEPTH_BITS) | (levels === 16 ? THREE_BYTE_DEPTH : 0);
  return [[REMAP, panel.color ? colorRemapOf(panel) : white, dualCom]];
}

/** Solomon SSD1357: 128x128, behind colour glass, or behind white glass with 2 or 16 levels. */
export function ssd1357(): Controller {
  const contrasts: Command = [0xc1, 0x7f, 0x7f, 0x7f];
  return {
    ...HIGH_ARGUMENT_FAMILY,
    name: 'ssd1357',
    ram: { width: 128, height: 128, columnWidth: 1 },
    threeWireFiller: NO_OPERATION[0],
    packing,
    defaults: [...HIGH_ARGUMENT_FAMILY.defaults, contrasts],
    setup: depthSetup,
    evenGrays: evenColorTables(),
    contrast: balancedContrast([contrasts]),
    clock: { opcode: 0xb3, dividers: powersOfTwo(8) },
    scroll: segmentScroll(({ y, height }: RamScroll): number => y + height - 1),
    dimming: colorDimming(0xc7, countDown(0xbb, 0x1f, 0x10)),
    settings: { grayTable: grayTableOf(tableOf63Steps), masterCurrent: currentInSixteenths(0xc7) },
  };
}
