import { COMMAND_LOCK } from './commands.js';
import type { Controller } from './controller.js';
import { solomonDimming, WINDOW_FAMILY } from './page-family.js';
import { COLUMN_RANGE_LAYOUT, pageScroll } from './scrolling.js';

/** Solomon SSD1309: 128x64, monochrome, with a command lock. */
export function ssd1309(): Controller {
  return {
    ...WINDOW_FAMILY,
    name: 'ssd1309',
    ram: { width: 128, height: 64, columnWidth: 1 },
    lock: COMMAND_LOCK,
    // Down to the VCOMH that u8g2 sends.
    dimming: solomonDimming(0x34, 0x2c, 0x20),
    scroll: pageScroll({ ...COLUMN_RANGE_LAYOUT, intervals: [5, 64, 128, 256, 2, 3, 4, 1] }),
    startLineWrap: 'confirmed',
  };
}
