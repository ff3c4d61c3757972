import type { Command, Controller } from './controller.js';
import { POINTER_FAMILY } from './page-family.js';

/** Sino Wealth SH1107: 128x128, monochrome, with page addressing only and no scroll engine. */
export function sh1107(): Controller {
  return {
    ...POINTER_FAMILY,
    name: 'sh1107',
    ram: { width: 128, height: 128, columnWidth: 1 },
    // As on the other page chips, but the start line is `DC`.
    defaults: [[0xdc, 0], [0x81, 0x7f], [0xa4], [0xa6], [0xd3, 0]],
    // Page mode. Here `20` takes no argument, and `21` is its opposite.
    setup: (): Command[] => [[0x20]],
    aliases: [...POINTER_FAMILY.aliases, [0x20, 0x21]],
    // The DC-DC converter's switch.
    asleepOnly: [0xad],
    afterReset: [[0xad, 0x81]],
    // RAM columns drive this chip's COM lines, so the start line moves the picture sideways.
    startLine: { axis: 'x', command: (line: number): Command => [0xdc, line] },
    startLineWrap: 'confirmed',
  };
}
