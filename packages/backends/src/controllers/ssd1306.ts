import type { Controller, PanelFacts } from './controller.js';
import { PUMP_OFF, WINDOW_FAMILY } from './page-family.js';
import { noVerticalScroll, type PageScroll, pageScroll } from './scrolling.js';

/** Solomon SSD1306: 128x64, monochrome, with a charge pump. */
export const ssd1306: Controller = {
  ...WINDOW_FAMILY,
  name: 'ssd1306',
  ram: { width: 128, height: 64, columnWidth: 1 },
  defaults: [...WINDOW_FAMILY.defaults, PUMP_OFF],
  powerDown: [PUMP_OFF],
  scroll: pageScroll({
    intervals: [5, 64, 128, 256, 3, 4, 25, 2],
    hasColumnRange: false,
    horizontal: ({ pages }: PageScroll): number[] => [0, ...pages, 0x00, 0xff],
    diagonal({ sideways, pages, upward }: PageScroll, panel: PanelFacts): number[] {
      // This chip's vertical scroll always moves one column as well.
      if (sideways === 0) throw noVerticalScroll(panel);
      return [0, ...pages, upward];
    },
  }),
};
