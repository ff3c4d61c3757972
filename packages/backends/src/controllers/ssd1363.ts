import type { Packing } from '@oledkit/core';
import { countDown } from './brightness.js';
import type { Command, Controller } from './controller.js';
import { HIGH_ARGUMENT_FAMILY, powersOfTwo } from './gray-family.js';
import { CUSTOM_TABLE, checkWidths, grayTableOf, referenceWith } from './setting-helpers.js';

/** Solomon SSD1363: 320x160, 16 grays, four pixels a column address. Known from drivers alone. */
export function ssd1363(): Controller {
  return {
    ...HIGH_ARGUMENT_FAMILY,
    name: 'ssd1363',
    ram: { width: 320, height: 160, columnWidth: 4 },
    packing: (): Packing => ({ format: 'word' }),
    // As on the SSD1322, but there is no master current. The last is the pre-charge after a reset.
    defaults: [[0xa1, 0], [0xa6], [0xb9], [0xc1, 0x7f], [0xbb, 0x07]],
    supplyWait: 100,
    contrast: { opcode: 0xc1, min: 0, max: 255, channels: 1 },
    clock: { opcode: 0xb3, dividers: powersOfTwo(10) },
    startLineWrap: 'likely',
    // The pre-charge voltage, down to the lowest code at which an SSD1333 lit its shortest pulse.
    dimming: { leastContrast: 1, stages: [countDown(0xbb, 0x1f, 0x06)] },
    settings: {
      // Zephyr's driver ends the table at 60.
      grayTable: grayTableOf((widths): Command[] => [
        [CUSTOM_TABLE, ...checkWidths(widths, 15, 60)],
      ]),
      currentReference: referenceWith(0x80),
    },
  };
}
