import type { Command } from '../../controllers/controller.js';
import { ssd1322 } from '../../controllers/ssd1322.js';
import type { Panel } from '../panel.js';
import { ALL_BUT_I2C, BOTH_FALLING, oneChip, type PanelFamily, whiteGlass } from '../parts.js';

export function ssd1322Panels(): Panel[] {
  const family: PanelFamily = {
    controller: ssd1322(),
    partNumbers: [],
    levels: 16,
    supply: 'external',
    buses: ALL_BUT_I2C,
    maxSpiSpeed: 10_000_000,
    evidence: ['driver'],
  };
  /** u8g2's drive settings for the wide glass. */
  const wideDrive: readonly Command[] = [
    [0xfd, 0x12],
    [0xb3, 0x91],
    [0xa2, 0x00],
    [0xa1, 0x00],
    [0xab, 0x01],
    [0xb4, 0xa0, 0xfd],
    [0xc1, 0x9f],
    [0xc7, 0x0f],
    [0xb1, 0xe2],
    [0xd1, 0xa2, 0x20],
    [0xbb, 0x1f],
    [0xb6, 0x08],
    [0xbe, 0x07],
    [0xa6],
    [0xa9],
    [0xca, 0x3f],
  ];
  return [
    // With luma.oled's way up, as u8g2's own is reported to be upside down.
    {
      ...family,
      name: 'ssd1322-256x64',
      description: 'the common wide gray module',
      width: 256,
      height: 64,
      chips: oneChip(256, { segments: 'rising', commons: 'falling' }),
      columnOffset: 112,
      setup: [...wideDrive, [0xa0, 0x14, 0x11]],
      nibbleOrder: 'high-first',
      look: whiteGlass(0.3),
    },
    // u8g2's "ZJY" glass. Its columns run the other way, and start at address 18.
    {
      ...family,
      name: 'ssd1322-256x64-zjy',
      description: '2.7 inch, by ZJY',
      width: 256,
      height: 64,
      chips: oneChip(256, BOTH_FALLING),
      columnOffset: 96,
      setup: [...wideDrive, [0xa0, 0x16, 0x11]],
      nibbleOrder: 'high-first',
      look: whiteGlass(0.26),
    },
    // u8g2's set-up. Two segments drive each pixel, so the offset is 112 segments.
    {
      ...family,
      name: 'ssd1322-128x64',
      description: '2.7 inch, by Newhaven',
      width: 128,
      height: 64,
      chips: oneChip(128, BOTH_FALLING),
      columnOffset: 56,
      setup: [
        [0xfd, 0x12],
        [0xb3, 0x91],
        [0xa2, 0x00],
        [0xa1, 0x00],
        [0xab, 0x01],
        [0xc7, 0x0f],
        [0xc1, 0x9f],
        [0xb1, 0xf2],
        [0xbb, 0x1f],
        [0xb4, 0xa0, 0xfd],
        [0xbe, 0x04],
        [0xa6],
        [0xa9],
        [0xca, 0x3f],
        [0xa0, 0x16, 0x11],
      ],
      nibbleOrder: 'both',
      look: whiteGlass(0.48),
    },
  ];
}
