import { sh1106 } from '../../controllers/sh1106.js';
import type { Panel } from '../panel.js';
import { BOTH_FALLING, EVERY_BUS, oneChip, type PanelFamily, whiteGlass } from '../parts.js';

export function sh1106Panels(): Panel[] {
  const family: PanelFamily = {
    controller: sh1106(),
    partNumbers: [],
    levels: 2,
    supply: 'pump',
    buses: EVERY_BUS,
    maxSpiSpeed: 4_000_000,
    evidence: ['driver'],
  };
  return [
    // Adafruit's set-up.
    {
      ...family,
      name: 'sh1106-128x64',
      description: '1.3 inch, often sold as an SSD1306',
      width: 128,
      height: 64,
      chips: oneChip(128, BOTH_FALLING),
      columnOffset: 2,
      setup: [
        [0xd5, 0x80],
        [0xa8, 0x3f],
        [0xd3, 0x00],
        [0x40],
        [0xad, 0x8b],
        [0xa1],
        [0xc8],
        [0xda, 0x12],
        [0x81, 0xff],
        [0xd9, 0x1f],
        [0xdb, 0x40],
        [0x33],
        [0xa6],
        [0xa4],
        // For an SSD1306 or SSD1315 in its place: scroll off, page mode and pump on. This chip skips
        // the opcodes, and their arguments only move its column pointer.
        [0x2e],
        [0x20, 0x02],
        [0x8d, 0x14],
      ],
      look: whiteGlass(0.23),
    },
    // u8g2's set-up, without the commands that this chip does not define.
    {
      ...family,
      name: 'sh1106-72x40',
      description: '0.42 inch',
      width: 72,
      height: 40,
      chips: oneChip(72, { segments: 'falling', commons: 'falling', firstCommon: 12 }),
      columnOffset: 30,
      setup: [
        [0xd5, 0x80],
        [0xa8, 0x27],
        [0xd3, 0x0c],
        [0x40],
        [0xad, 0x8b],
        [0x33],
        [0xa1],
        [0xc8],
        [0xda, 0x12],
        [0x81, 0x80],
        [0xd9, 0x22],
        [0xdb, 0x28],
        [0xa4],
        [0xa6],
      ],
      look: whiteGlass(0.128),
    },
  ];
}
