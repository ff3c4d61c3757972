import { ssd1316 } from '../../controllers/ssd1316.js';
import type { Panel } from '../panel.js';
import { EVERY_BUS, oneChip, whiteGlass } from '../parts.js';

export function ssd1316Panels(): Panel[] {
  return [
    // u8g2's set-up. luma.oled sends `C8` and `DA 02`, which cannot suit the same glass.
    {
      name: 'ssd1316-128x32',
      description: 'unbranded modules',
      partNumbers: [],
      controller: ssd1316(),
      width: 128,
      height: 32,
      chips: oneChip(128, { segments: 'falling', commons: 'rising' }),
      columnOffset: 0,
      setup: [
        [0x40],
        [0x81, 0x45],
        [0xa6],
        [0xa8, 0x1f],
        [0xa1],
        [0xc0],
        [0xd3, 0x00],
        [0xd5, 0x80],
        [0xd9, 0x22],
        [0xda, 0x12],
        [0xdb, 0x20],
        [0x8d, 0x15],
      ],
      levels: 2,
      supply: 'pump',
      buses: EVERY_BUS,
      maxSpiSpeed: 10_000_000,
      look: whiteGlass(0.175),
      evidence: ['driver'],
    },
  ];
}
