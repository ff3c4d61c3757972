import { range } from './commands.js';
import type { Controller } from './controller.js';
import { POINTER_FAMILY } from './page-family.js';

/** Sino Wealth SH1106: 132x64, monochrome, with page addressing only and no scroll engine. */
export const sh1106: Controller = {
  ...POINTER_FAMILY,
  name: 'sh1106',
  ram: { width: 132, height: 64, columnWidth: 1 },
  // `30` to `33` choose the pump's voltage.
  aliases: [...POINTER_FAMILY.aliases, range(0x30, 0x33)],
  // The DC-DC converter's switch.
  asleepOnly: [0xad],
  supplyWait: 100,
};
