import { countDown } from './brightness.js';
import {
  balancedContrast,
  colorDimming,
  colorRemapOf,
  REMAP,
  rgb565Packing,
  segmentScroll,
  tableOf63Steps,
} from './color-family.js';
import { NO_OPERATION } from './commands.js';
import type { Command, Controller, PanelFacts, RamScroll } from './controller.js';
import { HIGH_ARGUMENT_FAMILY, powersOfTwo } from './gray-family.js';
import { CUSTOM_TABLE, currentInSixteenths, evenWidths, grayTableOf } from './setting-helpers.js';

/** Solomon SSD1351: 128x128, colour (datasheet r1.5). */
export function ssd1351(): Controller {
  const contrasts: Command = [0xc1, 0x8a, 0x51, 0x8a];
  // Until this, the chip ignores the offset, the clock, the contrasts and the drive levels.
  const openGuarded: Command = [0xfd, 0xb1];
  return {
    ...HIGH_ARGUMENT_FAMILY,
    name: 'ssd1351',
    ram: { width: 128, height: 128, columnWidth: 1 },
    packing: rgb565Packing,
    threeWireFiller: NO_OPERATION[0],
    // Any opcode ends a half-sent command. This one also serves a panel that is kept as it is.
    filler: [openGuarded],
    // After a reset the display offset is 60, not 0, and the pre-charge voltage is 17.
    defaults: [openGuarded, ...HIGH_ARGUMENT_FAMILY.defaults, [0xa2, 0], contrasts, [0xbb, 0x17]],
    setup: (panel: PanelFacts): Command[] => [[REMAP, colorRemapOf(panel)]],
    // The chip's own table runs from 0 to 124 clocks, so the darkest green has no pulse. Steps must
    // be 2 clocks or more (section 8.8), which makes 126 the lowest end that lights it.
    evenGrays: [[CUSTOM_TABLE, ...evenWidths(63, 126)]],
    supplyWait: 300,
    contrast: balancedContrast([contrasts]),
    clock: { opcode: 0xb3, dividers: powersOfTwo(10) },
    startLineWrap: 'likely',
    scroll: segmentScroll(({ height }: RamScroll): number => height),
    dimming: colorDimming(0xc7, countDown(0xbb, 0x1f, 0x10)),
    settings: { grayTable: grayTableOf(tableOf63Steps), masterCurrent: currentInSixteenths(0xc7) },
  };
}
