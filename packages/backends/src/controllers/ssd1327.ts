import { countDown } from './brightness.js';
import { nearestIndex, repeat, unsupported } from './commands.js';
import type { Command, Controller, PanelFacts, RamScroll } from './controller.js';
import { GRAY_FAMILY } from './gray-family.js';
import { noVerticalScroll, START_SCROLL, STOP_SCROLL } from './scrolling.js';
import {
  CUSTOM_TABLE,
  checkBrightest,
  checkWidths,
  evenWidths,
  grayTableOf,
  phaseClocks,
} from './setting-helpers.js';

/** Frames a step, for each interval code. */
const INTERVALS: readonly number[] = [6, 32, 64, 256, 3, 4, 5, 2];

function startScroll(scroll: RamScroll, panel: PanelFacts): Command[] {
  const { x, y, width, height } = scroll;
  if (scroll.rowStep !== 0) throw noVerticalScroll(panel);
  if (x % 2 !== 0 || width % 2 !== 0) {
    throw unsupported(panel, 'scrolls pairs of columns. Put the edges of the area on even ones.');
  }
  const opcode = scroll.columnStep > 0 ? 0x26 : 0x27;
  const interval = nearestIndex(INTERVALS, scroll.framesPerStep);
  return [[opcode, 0, y, interval, y + height - 1, x / 2, (x + width) / 2 - 1, 0], START_SCROLL];
}

/** Solomon SSD1327: 128x128, 16 grays. */
export function ssd1327(): Controller {
  return {
    ...GRAY_FAMILY,
    name: 'ssd1327',
    ram: { width: 128, height: 128, columnWidth: 2 },
    // `B2` is one of its no-ops. The gray table has 15 arguments.
    filler: repeat([0xb2], 15),
    threeWireFiller: 0xb2,
    // The chip's own table runs from 0 to 28 clocks, so level 1 has no pulse. Whole clocks cannot
    // divide 28 evenly: two of the 15 steps would be half as large as the rest. So this ends at 30.
    evenGrays: [[CUSTOM_TABLE, ...evenWidths(15, 30)]],
    supplyWait: 300,
    scroll: { start: startScroll, stop: STOP_SCROLL },
    startLineWrap: 'confirmed',
    // The pre-charge voltage and VCOMH, down to their values after a reset.
    dimming: { leastContrast: 1, stages: [countDown(0xbc, 8, 5), countDown(0xbe, 7, 5)] },
    settings: {
      grayTable: grayTableOf((widths, chip): Command[] => [
        [CUSTOM_TABLE, ...checkBrightest(checkWidths(widths, 15, 63), phaseClocks(chip))],
      ]),
    },
  };
}
