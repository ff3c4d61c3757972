import { evenWidths } from '../../controllers/setting-helpers.js';
import { packedTable, ssd1325 } from '../../controllers/ssd1325.js';
import type { Panel } from '../panel.js';
import { ALL_BUT_I2C, oneChip, whiteGlass } from '../parts.js';

export function ssd1325Panels(): Panel[] {
  return [
    // u8g2's set-up. Its `BF 0F` is outside the SSD1325 datasheet's table; 0E is the reset value.
    // Its gray table is a gamma curve that ends at 66 clocks. Ours has equal steps up to the same end.
    {
      name: 'ssd1325-128x64',
      description: 'by Newhaven',
      partNumbers: [],
      controller: ssd1325(),
      width: 128,
      height: 64,
      chips: oneChip(128, { segments: 'rising', commons: 'falling', firstCommon: 12 }),
      columnOffset: 0,
      setup: [
        [0xb3, 0x91],
        [0xa1, 0x00],
        [0xad, 0x02],
        [0x86],
        packedTable(evenWidths(15, 66)),
        [0x81, 0x70],
        [0xb2, 0x51],
        [0xb1, 0x55],
        [0xbc, 0x10],
        [0xb4, 0x02],
        [0xb0, 0x28],
        [0xbe, 0x1c],
        [0xbf, 0x0e],
        [0xa4],
        [0xa8, 0x3f],
        [0xa2, 0x4c],
        [0xa0, 0x52],
      ],
      levels: 16,
      nibbleOrder: 'high-first',
      supply: 'external',
      buses: ALL_BUT_I2C,
      maxSpiSpeed: 4_000_000,
      look: whiteGlass(0.48),
      evidence: ['driver'],
    },
  ];
}
