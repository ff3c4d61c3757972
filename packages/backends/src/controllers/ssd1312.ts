import { NO_OPERATION, repeat } from './commands.js';
import type { Command, Controller } from './controller.js';
import { POINTER_FAMILY, PUMP_OFF, solomonDimming } from './page-family.js';
import { STOP_SCROLL } from './scrolling.js';
import { pumpAmong, referenceWith } from './setting-helpers.js';

/**
 * Solomon SSD1312: 128x64, monochrome. Known from drivers alone, which do not give its scroll
 * set-up, and agree only on page mode.
 */
export function ssd1312(): Controller {
  return {
    ...POINTER_FAMILY,
    name: 'ssd1312',
    ram: { width: 128, height: 64, columnWidth: 1 },
    // Another program may have left a scroll running.
    filler: [...repeat(NO_OPERATION, 7), STOP_SCROLL],
    defaults: [...POINTER_FAMILY.defaults, PUMP_OFF],
    setup: (): Command[] => [[0x20, 0x02]],
    powerDown: [PUMP_OFF],
    dimming: solomonDimming(),
    startLineWrap: 'likely',
    settings: {
      chargePump: pumpAmong(
        [7.5, [0x8d, 0x14]],
        [8, [0x8d, 0x54]],
        [9, [0x8d, 0x74]],
        [10, [0x8d, 0x94]],
        ['off', PUMP_OFF],
      ),
      currentReference: referenceWith(0x40),
    },
  };
}
