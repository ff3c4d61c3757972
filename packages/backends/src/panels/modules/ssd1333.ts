import { ssd1333 } from '../../controllers/ssd1333.js';
import type { Panel } from '../panel.js';
import { oneChip, whiteGlass } from '../parts.js';

/**
 * PiFinder's set-up. The contrast is the most that it uses at full master current, as its glass
 * blooms above that. The clock limit is the SSD1357's, though PiFinder asks for 40 MHz.
 */
export function ssd1333Panels(): Panel[] {
  return [
    {
      controller: ssd1333(),
      partNumbers: [],
      name: 'ssd1333-176x176',
      description: '1.91 inch, colour, as in the PiFinder',
      width: 176,
      height: 176,
      chips: oneChip(176, { segments: 'rising', commons: 'falling', red: 'A' }),
      columnOffset: 0,
      setup: [
        [0xb3, 0xf1], // clock
        [0xca, 0xaf], // 176 lines
        [0xa0, 0x74], // COM split, reversed scan, red on A
        [0xa1, 0x00], // start line
        [0xa2, 0x00], // display offset
        [0xb1, 0x32], // drive phases
        [0xbb, 0x17], // precharge voltage
        [0xbe, 0x05], // deselect level
        [0xc7, 0x0f], // master current
        [0xb6, 0x08], // second precharge
        [0xa6], // not inverted
        [0xc1, 0x70, 0x70, 0x70], // contrast
      ],
      levels: 16,
      color: true,
      supply: 'external',
      buses: ['spi'],
      maxSpiSpeed: 10_000_000,
      evidence: ['driver', 'inference'],
      look: whiteGlass(0.195),
    },
  ];
}
