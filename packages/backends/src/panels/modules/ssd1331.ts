import { ssd1331 } from '../../controllers/ssd1331.js';
import type { Panel } from '../panel.js';
import { ALL_BUT_I2C, oneChip, whiteGlass } from '../parts.js';

/** Adafruit's set-up. */
export function ssd1331Panels(): Panel[] {
  return [
    {
      controller: ssd1331(),
      partNumbers: [],
      name: 'ssd1331-96x64',
      description: '0.95 inch, colour',
      width: 96,
      height: 64,
      chips: oneChip(96, { segments: 'falling', commons: 'falling', red: 'C' }),
      columnOffset: 0,
      setup: [
        [0xa4], // not inverted
        [0xad, 0x8e], // external supply
        [0xb0, 0x0b], // no power save
        [0xb1, 0x31], // drive phases
        [0xb3, 0xf0], // clock
        [0x8a, 0x64], // with the next two, second precharge
        [0x8b, 0x78],
        [0x8c, 0x64],
        [0xbb, 0x3a], // precharge voltage
        [0xbe, 0x3e], // deselect level
        [0x87, 0x06], // master current
        [0x81, 0x91], // with the next two, white balance
        [0x82, 0x50],
        [0x83, 0x7d],
        [0xa8, 0x3f], // 64 lines
        [0xa2, 0x00], // display offset
        [0xa1, 0x00], // start line
        [0xa0, 0x72], // COM split, reversed scan, column mirror
      ],
      levels: 16,
      color: true,
      supply: 'external',
      buses: ALL_BUT_I2C,
      maxSpiSpeed: 6_600_000,
      evidence: ['driver'],
      look: whiteGlass(0.21),
    },
  ];
}
