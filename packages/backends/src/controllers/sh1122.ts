import { range } from './commands.js';
import type { Command, Controller } from './controller.js';
import { GRAY_FAMILY } from './gray-family.js';
import { POINTER_FAMILY, pointerAddress } from './page-family.js';

/** Sino Wealth SH1122: 256x64, 16 grays, with the SH1106's commands, and no window or gray table. */
export function sh1122(): Controller {
  return {
    ...POINTER_FAMILY,
    name: 'sh1122',
    ram: { width: 256, height: 64, columnWidth: 2 },
    packing: GRAY_FAMILY.packing,
    address: pointerAddress((row: number): Command => [0xb0, row]),
    setup: undefined,
    // `30` to `3F` choose the discharge voltage.
    aliases: [...POINTER_FAMILY.aliases, range(0x30, 0x3f)],
    // The DC-DC converter's switch.
    asleepOnly: [0xad],
    afterReset: [[0xad, 0x81]],
    startLineWrap: 'likely',
  };
}
