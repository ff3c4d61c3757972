import { sh1122 } from '../../controllers/sh1122.js';
import type { Panel } from '../panel.js';
import { EVERY_BUS, oneChip, whiteGlass } from '../parts.js';

/** u8g2's set-up, with `A4` and `A6` added. */
export function sh1122Panels(): Panel[] {
  return [
    {
      controller: sh1122(),
      partNumbers: [],
      name: 'sh1122-256x64',
      description: 'wide, with 16 grays',
      width: 256,
      height: 64,
      chips: oneChip(256, { segments: 'rising', commons: 'rising' }),
      columnOffset: 0,
      setup: [
        [0x40],
        [0xa0],
        [0xc0],
        [0x81, 0x80],
        [0xa8, 0x3f],
        [0xad, 0x81],
        [0xd5, 0x50],
        [0xd3, 0x00],
        [0xd9, 0x22],
        [0xdb, 0x35],
        [0xdc, 0x35],
        [0x30],
        [0xa4],
        [0xa6],
      ],
      levels: 16,
      supply: 'external',
      buses: EVERY_BUS,
      maxSpiSpeed: 4_000_000,
      evidence: ['driver'],
      look: whiteGlass(0.2),
    },
  ];
}
