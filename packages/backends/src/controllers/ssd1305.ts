import type { Controller } from './controller.js';
import { WINDOW_FAMILY } from './page-family.js';
import { type PageScroll, pageScroll } from './scrolling.js';

/** Solomon SSD1305: 132x64, monochrome, with area-colour banks and a dim mode. */
export const ssd1305: Controller = {
  ...WINDOW_FAMILY,
  name: 'ssd1305',
  ram: { width: 132, height: 64, columnWidth: 1 },
  threeWireFiller: undefined,
  defaults: [
    ...WINDOW_FAMILY.defaults,
    [0xd8, 0x00], // Area colour and low power off.
    [0x82, 0x80], // Brightness of the colour banks.
    [0x91, 0x31, 0x3f, 0x3f, 0x3f], // Pulse widths of bank 0 and colours A to C.
    [0x92, 0, 0, 0, 0], // Banks 1 to 16 in colour A.
    [0x93, 0, 0, 0, 0], // Banks 17 to 32 likewise.
    [0xab, 0, 0x80, 0x80], // Contrast and bank brightness in dim mode.
  ],
  // `AC` is "display on" too, but dimmed.
  aliases: [...WINDOW_FAMILY.aliases, [0xaf, 0xac]],
  scroll: pageScroll({
    intervals: [6, 32, 64, 128, 3, 4, 2],
    hasColumnRange: false,
    horizontal: ({ pages }: PageScroll): number[] => [1, ...pages],
    diagonal: ({ sideways, pages, upward }: PageScroll): number[] => [sideways, ...pages, upward],
  }),
};
