import { sh1108 } from '../../controllers/sh1108.js';
import type { Panel } from '../panel.js';
import { EVERY_BUS, oneChip, whiteGlass } from '../parts.js';

/** u8g2's set-up and clock. */
export function sh1108Panels(): Panel[] {
  return [
    {
      controller: sh1108(),
      partNumbers: [],
      name: 'sh1108-128x160',
      description: 'portrait',
      width: 128,
      height: 160,
      chips: oneChip(128, { segments: 'rising', commons: 'rising' }),
      columnOffset: 16,
      setup: [
        [0xd5, 0x60],
        [0xa9, 0x02],
        [0x20],
        [0x81, 0x1f],
        [0xad, 0x80],
        [0x30],
        [0xd9, 0x28],
        [0xdb, 0x35],
        [0xdc, 0x35],
        [0xa0],
        [0xc0],
        [0xa4],
        [0xa6],
      ],
      levels: 2,
      supply: 'external',
      buses: EVERY_BUS,
      maxSpiSpeed: 4_000_000,
      evidence: ['driver'],
      look: whiteGlass(0.23),
    },
  ];
}
