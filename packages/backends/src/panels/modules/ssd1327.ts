import type { Command } from '../../controllers/controller.js';
import { ssd1327 } from '../../controllers/ssd1327.js';
import type { Panel } from '../panel.js';
import { BOTH_FALLING, EVERY_BUS, oneChip, type PanelFamily, whiteGlass } from '../parts.js';

export function ssd1327Panels(): Panel[] {
  const family: PanelFamily = {
    controller: ssd1327(),
    partNumbers: [],
    levels: 16,
    supply: 'external',
    buses: EVERY_BUS,
    maxSpiSpeed: 6_250_000,
    evidence: ['driver'],
  };
  /** u8g2's drive settings for the square glass. */
  const squareDrive: readonly Command[] = [
    [0xfd, 0x12],
    [0xa1, 0x00],
    [0xab, 0x01],
    [0x81, 0x53],
    [0xb1, 0x51],
    [0xb3, 0x01],
    [0xbc, 0x08],
    [0xbe, 0x07],
    [0xb6, 0x01],
    [0xd5, 0x62],
    [0xa4],
  ];
  return [
    {
      ...family,
      name: 'ssd1327-128x128',
      description: 'the common square gray module',
      width: 128,
      height: 128,
      chips: oneChip(128, BOTH_FALLING),
      columnOffset: 0,
      setup: [...squareDrive, [0xa8, 0x7f], [0xa2, 0x00], [0xa0, 0x51]],
      nibbleOrder: 'high-first',
      look: whiteGlass(0.21),
    },
    {
      ...family,
      name: 'ssd1327-96x96',
      description: 'by Seeed',
      width: 96,
      height: 96,
      chips: oneChip(96, { segments: 'falling', commons: 'falling', firstCommon: 32 }),
      columnOffset: 16,
      setup: [...squareDrive, [0xa8, 0x5f], [0xa2, 0x20], [0xa0, 0x51]],
      nibbleOrder: 'high-first',
      look: whiteGlass(0.21),
    },
    // u8g2's set-up. Its `BC 10` is outside the SSD1327 datasheet's table; 08 is its other value.
    {
      ...family,
      name: 'ssd1327-128x96',
      description: 'by Visionox',
      width: 128,
      height: 96,
      chips: oneChip(128, { segments: 'falling', commons: 'falling', firstCommon: 32 }),
      columnOffset: 0,
      setup: [
        [0xfd, 0x12],
        [0xa1, 0x00],
        [0xab, 0x01],
        [0x81, 0xdf],
        [0xb1, 0x22],
        [0xb3, 0x50],
        [0xbc, 0x08],
        [0xbe, 0x05],
        [0xb6, 0x0a],
        [0xd5, 0x62],
        [0xa4],
        [0xa8, 0x5f],
        [0xa2, 0x20],
        [0xa0, 0x51],
      ],
      nibbleOrder: 'high-first',
      look: whiteGlass(0.21),
    },
  ];
}
