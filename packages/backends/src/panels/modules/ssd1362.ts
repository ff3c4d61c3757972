import { ssd1362 } from '../../controllers/ssd1362.js';
import type { Panel } from '../panel.js';
import { EVERY_BUS, oneChip, whiteGlass } from '../parts.js';

export function ssd1362Panels(): Panel[] {
  return [
    // u8g2's set-up. A board with no IREF resistor needs luma.oled's `AD 9E`.
    {
      name: 'ssd1362-256x64',
      description: 'as u8g2 drives it',
      partNumbers: [],
      controller: ssd1362(),
      width: 256,
      height: 64,
      chips: oneChip(256, { segments: 'falling', commons: 'rising' }),
      columnOffset: 0,
      setup: [
        [0xfd, 0x12],
        [0x23, 0x00],
        [0x81, 0x9f],
        [0xa1, 0x00],
        [0xa2, 0x00],
        [0xa4],
        [0xab, 0x01],
        [0xad, 0x8e],
        [0xb1, 0x22],
        [0xb3, 0xa0],
        [0xb6, 0x04],
        [0xb9],
        [0xbc, 0x1f],
        [0xbd, 0x01],
        [0xbe, 0x07],
        [0xa8, 0x3f],
        [0xa0, 0xc3],
      ],
      levels: 16,
      nibbleOrder: 'high-first',
      supply: 'external',
      buses: EVERY_BUS,
      maxSpiSpeed: 10_000_000,
      look: whiteGlass(0.2),
      evidence: ['driver'],
    },
  ];
}
