import { ssd1363 } from '../../controllers/ssd1363.js';
import type { Panel } from '../panel.js';
import { EVERY_BUS, oneChip, whiteGlass } from '../parts.js';

/**
 * luma.oled's set-up, which is this module's maker's, with `A1` and `A6` added. The clock limit is
 * u8g2's. u8g2 and Zephyr also send `B1`, `B4`, `B6`, `BA`, `BB` and `BE`, but u8g2's values are
 * for a Midas module, and `BA` must match a capacitor on the board. So they stay as after a reset.
 */
export function ssd1363Panels(): Panel[] {
  return [
    {
      controller: ssd1363(),
      partNumbers: [],
      name: 'ssd1363-256x128',
      description: '2.7 inch, by EastRising',
      width: 256,
      height: 128,
      chips: oneChip(256, { segments: 'falling', commons: 'falling', firstCommon: 32 }),
      columnOffset: 32,
      setup: [
        [0xc1, 0xa0],
        [0xa0, 0x32, 0x00],
        [0xa2, 0x20],
        [0xca, 0x7f],
        [0xad, 0x90],
        [0xb3, 0x61],
        [0xb9],
        [0xa1, 0x00],
        [0xa6],
      ],
      levels: 16,
      supply: 'external',
      buses: EVERY_BUS,
      maxSpiSpeed: 10_000_000,
      evidence: ['driver'],
      look: whiteGlass(0.24),
    },
  ];
}
