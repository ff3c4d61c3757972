import { countDown } from './brightness.js';
import type { Command, Controller } from './controller.js';
import { HIGH_ARGUMENT_FAMILY, powersOfTwo } from './gray-family.js';
import {
  CUSTOM_TABLE,
  checkWidths,
  currentInSixteenths,
  evenWidths,
  grayTableOf,
} from './setting-helpers.js';

/** Solomon SSD1322: 480x128, 16 grays, four pixels a column address. */
export function ssd1322(): Controller {
  return {
    ...HIGH_ARGUMENT_FAMILY,
    name: 'ssd1322',
    ram: { width: 480, height: 128, columnWidth: 4 },
    threeWireFiller: 'mode',
    defaults: [...HIGH_ARGUMENT_FAMILY.defaults, [0xc1, 0x7f]],
    // The chip's own table runs from 0 to 112 clocks, so level 1 has no pulse.
    evenGrays: [[CUSTOM_TABLE, ...evenWidths(15, 112)]],
    // A custom gray table counts only after `00`.
    followers: { 0xb8: [0x00] },
    supplyWait: 300,
    contrast: { opcode: 0xc1, min: 0, max: 255, channels: 1 },
    clock: { opcode: 0xb3, dividers: powersOfTwo(10) },
    startLineWrap: 'confirmed',
    // The master current. Then the pre-charge voltage and VCOMH, down to their values after a reset.
    dimming: {
      leastContrast: 4,
      stages: [countDown(0xc7, 15, 0), countDown(0xbb, 0x1f, 0x17), countDown(0xbe, 7, 4)],
    },
    settings: {
      grayTable: grayTableOf((widths): Command[] => [
        [CUSTOM_TABLE, ...checkWidths(widths, 15, 180)],
      ]),
      masterCurrent: currentInSixteenths(0xc7),
    },
  };
}
