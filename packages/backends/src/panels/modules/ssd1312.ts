import type { Command } from '../../controllers/controller.js';
import { ssd1312 } from '../../controllers/ssd1312.js';
import type { Panel } from '../panel.js';
import { EVERY_BUS, oneChip, type PanelFamily, whiteGlass } from '../parts.js';

/** u8g2's set-ups and clock. With an SSD1306's `A1 C8` this glass is mirrored. */
export function ssd1312Panels(): Panel[] {
  const family: PanelFamily = {
    controller: ssd1312(),
    partNumbers: [],
    levels: 2,
    supply: 'pump',
    buses: EVERY_BUS,
    maxSpiSpeed: 8_000_000,
    evidence: ['driver'],
  };
  const shared: Command[] = [
    [0xd5, 0x80],
    [0xa8, 0x3f],
    [0x40],
    [0x8d, 0x14],
    [0xa1],
    [0xc0],
    [0xda, 0x12],
    [0x81, 0xcf],
    [0xd9, 0xf1],
    [0xdb, 0x40],
    [0xa4],
    [0xa6],
  ];
  return [
    {
      ...family,
      name: 'ssd1312-128x64',
      description: 'often sold as an SSD1306',
      width: 128,
      height: 64,
      chips: oneChip(128, { segments: 'falling', commons: 'rising' }),
      columnOffset: 0,
      setup: [...shared, [0xd3, 0x00]],
      look: whiteGlass(0.17),
    },
    // The glass has the middle 32 of the 64 lines.
    {
      ...family,
      name: 'ssd1312-128x32',
      description: '1.71 inch',
      width: 128,
      height: 32,
      chips: oneChip(128, { segments: 'falling', commons: 'rising', firstCommon: 16 }),
      columnOffset: 0,
      setup: [...shared, [0xd3, 0x30]],
      look: whiteGlass(0.33),
    },
    // u8g2 drives it as the top left of the 128x32 glass.
    {
      ...family,
      name: 'ssd1312-120x28',
      description: 'as u8g2 drives it',
      width: 120,
      height: 28,
      chips: oneChip(120, { segments: 'falling', commons: 'rising', firstCommon: 16 }),
      columnOffset: 0,
      setup: [...shared, [0xd3, 0x30]],
      look: whiteGlass(0.2),
    },
  ];
}
