import { ssd1309 } from '../../controllers/ssd1309.js';
import type { Panel } from '../panel.js';
import { BOTH_FALLING, EVERY_BUS, oneChip, type PanelFamily, whiteGlass } from '../parts.js';

export function ssd1309Panels(): Panel[] {
  const family: PanelFamily = {
    controller: ssd1309(),
    partNumbers: [],
    levels: 2,
    supply: 'external',
    buses: EVERY_BUS,
    maxSpiSpeed: 10_000_000,
    evidence: ['driver'],
  };
  return [
    // From the WEO012864Q datasheet, sections 2, 6.1, 6.3 and 7.
    {
      ...family,
      name: 'ssd1309-128x64',
      description: '2.7 inch, green, with a GT911 touch screen, by Winstar',
      partNumbers: ['WEO012864Q', 'WEO012864QGPP3D00F00'],
      width: 128,
      height: 64,
      chips: oneChip(128, BOTH_FALLING),
      columnOffset: 0,
      setup: [
        [0xa8, 0x3f], // 64 rows
        [0xd3, 0x00], // display offset
        [0x20, 0x02], // page addressing
        [0x00], // column, low nibble
        [0x10], // column, high nibble
        [0x40], // start line
        [0xa6], // not inverted
        [0xdb, 0x3c], // deselect level
        [0xa4], // show RAM
        [0x81, 0xaf], // contrast
        [0xd5, 0xc0], // clock
        [0xa1], // segment remap
        [0xc8], // reversed scan
        [0xda, 0x12], // alternating COM pins
        [0xd9, 0xf1], // drive phases
      ],
      look: { color: '#00ff00', pixelSize: 0.45, pixelPitch: 0.48 },
      power: { volts: 13, contrast: 0xaf, currents: [{ lit: 0.5, milliamps: 22 }] },
      evidence: ['datasheet', 'driver'],
    },
    // u8g2's set-up, with the multiplex and display offset that it leaves at reset.
    {
      ...family,
      name: 'ssd1309-128x64-generic',
      description: 'unbranded modules',
      width: 128,
      height: 64,
      chips: oneChip(128, BOTH_FALLING),
      columnOffset: 0,
      setup: [
        [0xd5, 0xa0],
        [0xa8, 0x3f],
        [0xd3, 0x00],
        [0x40],
        [0xa1],
        [0xc8],
        [0xda, 0x12],
        [0x81, 0x6f],
        [0xd9, 0xd3],
        [0xdb, 0x20],
        [0xa4],
        [0xa6],
        // The pump of an SSD1306 or SSD1315 in its place. Here it only moves the column pointer.
        [0x8d, 0x14],
      ],
      look: whiteGlass(0.43),
    },
  ];
}
