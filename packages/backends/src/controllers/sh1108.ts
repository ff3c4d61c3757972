import { range } from './commands.js';
import type { Command, Controller } from './controller.js';
import { POINTER_FAMILY, pointerAddress } from './page-family.js';

/** Sino Wealth SH1108: 160x160, monochrome, laid out as the SH1107. Known from u8g2 alone. */
export function sh1108(): Controller {
  return {
    ...POINTER_FAMILY,
    name: 'sh1108',
    ram: { width: 160, height: 160, columnWidth: 1 },
    address: pointerAddress((page: number): Command => [0xb0, page]),
    // No start line or display offset is known: here `DC` is the precharge voltage.
    defaults: [[0x81, 0x7f], [0xa4], [0xa6]],
    startLine: undefined,
    // Page mode.
    setup: (): Command[] => [[0x20]],
    // The addressing mode, and the discharge voltage.
    aliases: [...POINTER_FAMILY.aliases, [0x20, 0x21], range(0x30, 0x3f)],
    // The DC-DC converter's switch.
    asleepOnly: [0xad],
    afterReset: [[0xad, 0x81]],
  };
}
