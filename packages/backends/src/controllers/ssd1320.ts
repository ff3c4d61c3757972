import { countDown } from './brightness.js';
import { repeat, TWO_SWITCH_MODES, windowAddress } from './commands.js';
import type { Command, Controller } from './controller.js';
import { GRAY_FAMILY, powersOfTwo } from './gray-family.js';
import { checkWidths, grayTableOf, oneLevelReference } from './setting-helpers.js';

/** Solomon SSD1320: 160x160, 16 grays. Its opcodes are mostly those of the page chips. */
export function ssd1320(): Controller {
  return {
    ...GRAY_FAMILY,
    name: 'ssd1320',
    ram: { width: 160, height: 160, columnWidth: 2 },
    address: windowAddress(0x21, 0x22),
    // It has no no-op, so "show RAM" stands in. The gray table has 15 arguments.
    filler: repeat([0xa4], 15),
    // Start line 0, contrast as after a reset, RAM shown as it is, and the linear gray table.
    defaults: [[0xa2, 0], [0x81, 0x7f], [0xa4], [0xa6], [0xbf]],
    // Horizontal increment.
    setup: (): Command[] => [[0x20, 0x00]],
    // Column order, all on, inversion, gray table and scan direction.
    aliases: [
      [0xa0, 0xa1],
      [0xa4, 0xa5],
      [0xa6, 0xa7],
      [0xbe, 0xbf],
      [0xc0, 0xc8],
    ],
    // u8g2 gives the range as 1 to 255.
    contrast: { opcode: 0x81, min: 1, max: 255, channels: 1 },
    modes: TWO_SWITCH_MODES,
    clock: { opcode: 0xd5, dividers: powersOfTwo(8) },
    startLine: { axis: 'y', command: (line: number): Command => [0xa2, line] },
    // One driver relies on it, and the chip's datasheet is not to be had.
    startLineWrap: 'likely',
    // The pre-charge voltage, down to a code that is measured as lit on the SSD1333.
    dimming: { leastContrast: 4, stages: [countDown(0xbc, 0x1f, 0x08)] },
    settings: {
      // No driver is known to send it a width above 63.
      grayTable: grayTableOf(
        (widths): Command[] => [[0xbe, ...checkWidths(widths, 15, 63)]],
        (): Command[] => [[0xbf]],
      ),
      currentReference: oneLevelReference,
    },
  };
}
