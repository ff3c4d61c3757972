import { countDown } from './brightness.js';
import {
  balancedContrast,
  colorDimming,
  colorRemapOf,
  evenColorTables,
  REMAP,
  rgb565Packing,
  tableOf63Steps,
} from './color-family.js';
import type { Command, Controller, PanelFacts } from './controller.js';
import { HIGH_ARGUMENT_FAMILY } from './gray-family.js';
import { currentInSixteenths, grayTableOf } from './setting-helpers.js';

/**
 * Solomon SSD1333: 176x176, colour. Known from PiFinder's driver and its measurements, in which it
 * has the SSD1357's commands, with one argument to the remap.
 */
export function ssd1333(): Controller {
  const contrasts: Command = [0xc1, 0x7f, 0x7f, 0x7f];
  return {
    ...HIGH_ARGUMENT_FAMILY,
    name: 'ssd1333',
    ram: { width: 176, height: 176, columnWidth: 1 },
    packing: rgb565Packing,
    defaults: [...HIGH_ARGUMENT_FAMILY.defaults, contrasts],
    setup: (panel: PanelFacts): Command[] => [[REMAP, colorRemapOf(panel)]],
    evenGrays: evenColorTables(),
    contrast: balancedContrast([contrasts]),
    // At the weakest current, its dim steps were measured as lit from a pre-charge code of 6.
    // PiFinder saw faults in the picture above a contrast of 160.
    dimming: { ...colorDimming(0xc7, countDown(0xbb, 0x1f, 0x08)), mostContrast: 160 },
    clock: { opcode: 0xb3, dividers: [1, 2] },
    settings: { grayTable: grayTableOf(tableOf63Steps), masterCurrent: currentInSixteenths(0xc7) },
  };
}
