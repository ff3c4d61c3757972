import type { ChipRegisters, Command, Controller, PanelFacts } from './controller.js';
import { NO_EFFECTS, PUMP_OFF, solomonDimming, WINDOW_FAMILY } from './page-family.js';
import { noVerticalScroll, type PageScroll, pageScroll } from './scrolling.js';
import { isInternal, pumpAmong, twoLevelReference } from './setting-helpers.js';

/**
 * Only late chips have `AD`. An early one reads its argument as a command, so that is never `20`,
 * which would swallow the next byte. The internal default is 30 µA, as u8g2 has it.
 */
function currentReference(
  chip: ChipRegisters,
  source: 'internal' | 'external',
  microamps: 19 | 30 = 30,
): Command[] {
  const commands = twoLevelReference(chip, source, microamps);
  return isInternal(source) ? commands : [[0xad, 0x00]];
}

/** Solomon SSD1306: 128x64, monochrome, with a charge pump. */
export function ssd1306(): Controller {
  return {
    ...WINDOW_FAMILY,
    name: 'ssd1306',
    ram: { width: 128, height: 64, columnWidth: 1 },
    // An early chip lacks zoom and fade. It skips the opcodes, and `00` only moves its column pointer.
    defaults: [...WINDOW_FAMILY.defaults, PUMP_OFF, ...NO_EFFECTS],
    powerDown: [PUMP_OFF],
    dimming: solomonDimming(0x20, 0x00),
    scroll: pageScroll({
      intervals: [5, 64, 128, 256, 3, 4, 25, 2],
      hasColumnRange: false,
      horizontal: ({ pages }: PageScroll): number[] => [0, ...pages, 0x00, 0xff],
      diagonal({ sideways, pages, upward }: PageScroll, panel: PanelFacts): number[] {
        // This chip's vertical scroll always moves one column as well.
        if (sideways === 0) throw noVerticalScroll(panel);
        // An SSD1315 sold as this chip takes two more arguments, a first and a last column. To the
        // SSD1306 these two are commands that only move its column pointer.
        return [0, ...pages, upward, 0x00, 0x10];
      },
    }),
    startLineWrap: 'confirmed',
    settings: { chargePump: pumpAmong([7.5, [0x8d, 0x14]], ['off', PUMP_OFF]), currentReference },
  };
}
