import { ch1116 } from '../../controllers/ch1116.js';
import type { Panel } from '../panel.js';
import { BOTH_FALLING, EVERY_BUS, oneChip, whiteGlass } from '../parts.js';

/** The set-up of keysking's driver. Some glass needs a column offset of 4. */
export function ch1116Panels(): Panel[] {
  return [
    {
      controller: ch1116(),
      partNumbers: [],
      name: 'ch1116-128x64',
      description: 'often sold as an SH1106 or an SSD1309',
      width: 128,
      height: 64,
      chips: oneChip(128, BOTH_FALLING),
      columnOffset: 2,
      setup: [
        [0x40],
        [0x81, 0xcf],
        [0xa1],
        [0xa6],
        [0xa8, 0x3f],
        [0xad, 0x8b],
        [0x33],
        [0xc8],
        [0xd3, 0x00],
        [0xd5, 0xc0],
        [0xd9, 0x1f],
        [0xda, 0x12],
        [0xdb, 0x40],
      ],
      levels: 2,
      supply: 'pump',
      buses: EVERY_BUS,
      maxSpiSpeed: 4_000_000,
      evidence: ['driver'],
      look: whiteGlass(0.23),
    },
  ];
}
