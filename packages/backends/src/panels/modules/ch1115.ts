import { ch1115 } from '../../controllers/ch1115.js';
import type { Panel } from '../panel.js';
import { EVERY_BUS, oneChip, whiteGlass } from '../parts.js';

/** The set-up and the clock of Gavin Lyons's library. */
export function ch1115Panels(): Panel[] {
  return [
    {
      controller: ch1115(),
      partNumbers: [],
      name: 'ch1115-128x64',
      description: '1.09 inch',
      width: 128,
      height: 64,
      chips: oneChip(128, { segments: 'rising', commons: 'rising' }),
      columnOffset: 0,
      setup: [
        [0x40],
        [0x81, 0x80],
        [0x82, 0x00],
        [0xa0],
        [0xa2],
        [0xa4],
        [0xa6],
        [0xa8, 0x3f],
        [0xc0],
        [0xd3, 0x00],
        [0xd5, 0xa0],
        [0xd9, 0x22],
        [0xdb, 0x40],
        [0x31],
        [0xad, 0x8b],
      ],
      levels: 2,
      supply: 'pump',
      buses: EVERY_BUS,
      maxSpiSpeed: 8_000_000,
      evidence: ['driver'],
      look: whiteGlass(0.19),
    },
  ];
}
