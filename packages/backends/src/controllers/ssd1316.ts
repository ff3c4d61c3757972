import type { Controller } from './controller.js';
import { NO_EFFECTS, PAGE_DEFAULTS, PUMP_OFF, solomonDimming } from './page-family.js';
import { COLUMN_RANGE_LAYOUT, pageScroll, SSD1315_INTERVALS } from './scrolling.js';
import { fadeAmong, oneLevelReference, pumpAmong } from './setting-helpers.js';
import { ssd1315 } from './ssd1315.js';

/** Solomon SSD1316: 128x39, monochrome, with a charge pump, fade and blink. */
export function ssd1316(): Controller {
  return {
    ...ssd1315(),
    name: 'ssd1316',
    ram: { width: 128, height: 39, columnWidth: 1 },
    // All 39 rows in the scroll area, and an external current reference.
    defaults: [[0xa3, 0, 39], ...PAGE_DEFAULTS, PUMP_OFF, ...NO_EFFECTS, [0xad, 0x00]],
    // No driver is known to send it a VCOMH below 20.
    dimming: solomonDimming(0x20),
    scroll: pageScroll({ ...COLUMN_RANGE_LAYOUT, intervals: SSD1315_INTERVALS }),
    settings: {
      fade: fadeAmong('out', 'in', 'blink', 'off'),
      chargePump: pumpAmong([7.5, [0x8d, 0x15]], [9, [0x8d, 0x14]], ['off', PUMP_OFF]),
      currentReference: oneLevelReference,
    },
  };
}
