import { nearestIndex, range } from './commands.js';
import type { Command, Controller, PanelFacts, RamScroll } from './controller.js';
import { POINTER_FAMILY } from './page-family.js';
import {
  checkWholePages,
  noVerticalScroll,
  SSD1315_INTERVALS,
  START_SCROLL,
  STOP_SCROLL,
} from './scrolling.js';
import { converterAmong, sh1106 } from './sh1106.js';

/** Only the first interval, 6 frames, is known. The rest are taken to be the SSD1315's. */
function startScroll(scroll: RamScroll, panel: PanelFacts): Command[] {
  const { columnStep, x, y, width, height } = scroll;
  if (scroll.rowStep !== 0) throw noVerticalScroll(panel);
  checkWholePages(scroll, panel);
  const interval = nearestIndex(SSD1315_INTERVALS, scroll.framesPerStep);
  return [
    [0x24, x, x + width - 1],
    [columnStep > 0 ? 0x26 : 0x27, y >> 3, interval, (y + height - 1) >> 3],
    [0x28], // without end
    START_SCROLL,
  ];
}

/** Chip Wealth CH1115: an SH1106 with 128 columns and a scroll engine. Known from drivers alone. */
export function ch1115(): Controller {
  return {
    ...sh1106(),
    name: 'ch1115',
    ram: { width: 128, height: 64, columnWidth: 1 },
    // Another program may have left the breathing effect on.
    defaults: [...POINTER_FAMILY.defaults, [0x23, 0x00]],
    // The pump's voltage, and the layout of the SEG pads.
    aliases: [...POINTER_FAMILY.aliases, range(0x30, 0x33), [0xa2, 0xa3]],
    startLineWrap: 'likely',
    scroll: { start: startScroll, stop: STOP_SCROLL },
    settings: { chargePump: converterAmong(10, 7.4, 8, 9) },
  };
}
