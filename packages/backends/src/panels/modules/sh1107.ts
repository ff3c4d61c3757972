import { sh1107 } from '../../controllers/sh1107.js';
import type { Panel } from '../panel.js';
import { EVERY_BUS, oneChip, type PanelFamily, whiteGlass } from '../parts.js';

export function sh1107Panels(): Panel[] {
  // Other drivers send `D5 51`, which halves the scan to 52 Hz. People see that as flicker.
  const family: PanelFamily = {
    controller: sh1107(),
    partNumbers: [],
    levels: 2,
    supply: 'external',
    buses: EVERY_BUS,
    maxSpiSpeed: 4_000_000,
    evidence: ['driver'],
  };
  return [
    // u8g2's set-up, without its `DA`, which this chip does not define.
    {
      ...family,
      name: 'sh1107-64x128',
      description: '1.3 inch, portrait',
      // The FeatherWing holds it on its side, and needs `rotation: 90`.
      partNumbers: ['Adafruit-4650', 'FeatherWing-128x64'],
      width: 64,
      height: 128,
      chips: oneChip(64, { segments: 'rising', commons: 'rising', firstCommon: 32 }),
      columnOffset: 0,
      setup: [
        [0xdc, 0x00],
        [0x81, 0x2f],
        [0x20],
        [0xa0],
        [0xc0],
        [0xa8, 0x7f],
        [0xd3, 0x60],
        [0xd5, 0x50],
        [0xd9, 0x22],
        [0xdb, 0x35],
        [0xa4],
        [0xa6],
      ],
      look: whiteGlass(0.23),
    },
    // Adafruit's set-up, at luma.oled's column offset.
    {
      ...family,
      name: 'sh1107-128x128',
      description: '1.12 or 1.5 inch',
      partNumbers: ['Adafruit-5297', 'PIM374', 'Pimoroni-1.12', 'Seeed-Grove-128x128'],
      width: 128,
      height: 128,
      chips: oneChip(128, { segments: 'rising', commons: 'rising' }),
      columnOffset: 0,
      setup: [
        [0xd5, 0x50],
        [0x20],
        [0x81, 0x4f],
        [0xad, 0x8a],
        [0xa0],
        [0xc0],
        [0xdc, 0x00],
        [0xd3, 0x00],
        [0xd9, 0x22],
        [0xdb, 0x35],
        [0xa8, 0x7f],
        [0xa4],
        [0xa6],
      ],
      look: whiteGlass(0.21),
    },
    // u8g2's set-up, without its `DA`, and with `D3` added.
    {
      ...family,
      name: 'sh1107-80x128',
      description: '0.78 inch, sold as 128x80',
      width: 80,
      height: 128,
      chips: oneChip(80, { segments: 'rising', commons: 'rising' }),
      columnOffset: 24,
      setup: [
        [0xdc, 0x00],
        [0x81, 0x2f],
        [0x20],
        [0xa0],
        [0xc0],
        [0xa8, 0x7f],
        [0xd3, 0x00],
        [0xd5, 0x50],
        [0xd9, 0x22],
        [0xdb, 0x35],
        [0xa4],
        [0xa6],
      ],
      look: whiteGlass(0.13),
    },
  ];
}
