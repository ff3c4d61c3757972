import { ssd1315 } from '../../controllers/ssd1315.js';
import type { Panel } from '../panel.js';
import { BOTH_FALLING, EVERY_BUS, oneChip, type PanelFamily, whiteGlass } from '../parts.js';
import { ssd1306Panels } from './ssd1306.js';

export function ssd1315Panels(): Panel[] {
  const family: PanelFamily = {
    controller: ssd1315(),
    partNumbers: [],
    levels: 2,
    supply: 'pump',
    buses: EVERY_BUS,
    maxSpiSpeed: 10_000_000,
    evidence: ['driver'],
  };
  const likeSsd1306 = ssd1306Panels();
  return [
    // From the HG007WS003 datasheet, sections 3, 5.2 and 8.3. It does not give the column offset: 32
    // is what u8g2 and luma.oled use for SSD1306 glass of the same size and geometry bytes.
    {
      ...family,
      name: 'ssd1315-64x48',
      description: '0.66 inch, white',
      partNumbers: ['HG007WS003'],
      width: 64,
      height: 48,
      chips: oneChip(64, BOTH_FALLING),
      columnOffset: 32,
      setup: [
        [0xd5, 0x80], // clock
        [0xa8, 0x2f], // 48 rows
        [0xd3, 0x00], // display offset
        [0x40], // start line
        [0x8d, 0x14], // charge pump at 7.5 V
        [0xad, 0x20], // external IREF resistor; a board without one needs 30
        [0xa1], // segment remap
        [0xc8], // reversed scan
        [0xda, 0x12], // alternating COM pins
        [0x81, 0x7d], // contrast
        [0xd9, 0x22], // drive phases
        [0xdb, 0x00], // deselect level
        [0xa4], // show RAM
        [0xa6], // not inverted
      ],
      look: { color: '#c8f7ff', pixelSize: 0.185, pixelPitch: 0.21 },
      power: { volts: 3.6, contrast: 0x7d, currents: [{ lit: 1, milliamps: 14 }] },
      evidence: ['datasheet', 'driver', 'inference'],
    },
    // u8g2's set-up.
    {
      ...family,
      name: 'ssd1315-128x64',
      description: '0.96 inch, often sold as an SSD1306',
      width: 128,
      height: 64,
      chips: oneChip(128, BOTH_FALLING),
      columnOffset: 0,
      setup: [
        [0xd5, 0x90],
        [0xa8, 0x3f],
        [0xd3, 0x00],
        [0x40],
        [0xa1],
        [0xc8],
        [0xda, 0x12],
        [0x81, 0x7f],
        [0xd9, 0x22],
        [0xdb, 0x30],
        [0xa4],
        [0xa6],
        [0xad, 0x10],
        [0x8d, 0x14],
      ],
      look: whiteGlass(0.17),
    },
    // luma.oled drives SSD1315 glass of these sizes with the SSD1306's bytes.
    ...['128x32', '96x16', '64x32'].map(
      (size: string): Panel => ({
        ...(likeSsd1306.find(({ name }: Panel): boolean => name.endsWith(size)) as Panel),
        ...family,
        name: `ssd1315-${size}`,
      }),
    ),
  ];
}
