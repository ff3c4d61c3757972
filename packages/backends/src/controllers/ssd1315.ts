import type { Controller } from './controller.js';
import { NO_EFFECTS, PUMP_OFF, solomonDimming, WINDOW_FAMILY } from './page-family.js';
import {
  COLUMN_RANGE_LAYOUT,
  type PageScroll,
  pageScroll,
  SSD1315_INTERVALS,
} from './scrolling.js';
import { fadeAmong, pumpAmong, twoLevelReference } from './setting-helpers.js';

/** Solomon SSD1315: 128x64, monochrome, with a charge pump, fade and blink. */
export function ssd1315(): Controller {
  return {
    ...WINDOW_FAMILY,
    name: 'ssd1315',
    ram: { width: 128, height: 64, columnWidth: 1 },
    // The last selects an external current reference.
    defaults: [...WINDOW_FAMILY.defaults, PUMP_OFF, ...NO_EFFECTS, [0xad, 0x00]],
    powerDown: [PUMP_OFF],
    contrast: { opcode: 0x81, min: 1, max: 255, channels: 1 },
    dimming: solomonDimming(0x20, 0x10, 0x00),
    scroll: pageScroll({
      ...COLUMN_RANGE_LAYOUT,
      intervals: SSD1315_INTERVALS,
      // Six arguments. The example in the HG007WS003 datasheet has four, and would swallow the `2F`.
      horizontal: ({ pages, columns }: PageScroll): number[] => [0, ...pages, ...columns],
    }),
    startLineWrap: 'confirmed',
    settings: {
      fade: fadeAmong('out', 'blink', 'off'),
      chargePump: pumpAmong(
        [7.5, [0x8d, 0x14]],
        [8.5, [0x8d, 0x94]],
        [9, [0x8d, 0x95]],
        ['off', PUMP_OFF],
      ),
      currentReference: twoLevelReference,
    },
  };
}
