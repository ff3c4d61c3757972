import { countDown } from './brightness.js';
import { repeat } from './commands.js';
import type { Command, Controller } from './controller.js';
import { GRAY_FAMILY, powersOfTwo } from './gray-family.js';
import {
  CUSTOM_TABLE,
  checkBrightest,
  checkWidths,
  fadeAmong,
  grayTableOf,
  oneLevelReference,
} from './setting-helpers.js';

/** Solomon SSD1362: 256x64, 16 grays, with fade and blink. */
export function ssd1362(): Controller {
  return {
    ...GRAY_FAMILY,
    name: 'ssd1362',
    ram: { width: 256, height: 64, columnWidth: 2 },
    // It has no no-op, so "show RAM" stands in. The gray table has 15 arguments.
    filler: repeat([0xa4], 15),
    // All 64 rows in the start line's area, no fade, and an external current reference.
    defaults: [...GRAY_FAMILY.defaults, [0xa3, 0, 64], [0x23, 0x00], [0xad, 0x8e]],
    clock: { opcode: 0xb3, dividers: powersOfTwo(8) },
    startLineArea: 0xa3,
    startLineWrap: 'confirmed',
    // The pre-charge voltage, down to a code that is measured as lit on the SSD1333. Then VCOMH,
    // down to its value after a reset.
    dimming: { leastContrast: 4, stages: [countDown(0xbc, 0x1f, 0x08), countDown(0xbe, 7, 5)] },
    settings: {
      grayTable: grayTableOf((widths): Command[] => [
        [CUSTOM_TABLE, ...checkBrightest(checkWidths(widths, 15, 255), 140)],
      ]),
      fade: fadeAmong('out', 'blink', 'off'),
      currentReference: oneLevelReference,
    },
  };
}
