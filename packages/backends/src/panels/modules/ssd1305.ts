import { ssd1305 } from '../../controllers/ssd1305.js';
import type { Panel } from '../panel.js';
import { BOTH_FALLING, EVERY_BUS, oneChip, type PanelFamily, whiteGlass } from '../parts.js';

export function ssd1305Panels(): Panel[] {
  const family: PanelFamily = {
    controller: ssd1305(),
    partNumbers: [],
    levels: 2,
    supply: 'external',
    buses: EVERY_BUS,
    maxSpiSpeed: 4_000_000,
    evidence: ['driver'],
  };
  return [
    // From the IE-E-078080128W7-1 datasheet. It does not give the column offset: 4, which puts the
    // glass on SEG0 to SEG127, is what Adafruit's libraries, luma.oled and u8g2 use for this size.
    {
      ...family,
      name: 'ssd1305-128x32',
      description: '2.23 inch, white',
      partNumbers: [
        'IE-E-078080128W7',
        'IE-E-078080128W7-1',
        'Adafruit-2675',
        'Adafruit-2.23-bonnet',
        'Waveshare-2.23',
      ],
      width: 128,
      height: 32,
      chips: oneChip(128, BOTH_FALLING),
      columnOffset: 4,
      setup: [
        [0xd5, 0xa0], // clock
        [0xa8, 0x1f], // 32 rows
        [0xd3, 0x00], // display offset
        [0x40], // start line
        [0xad, 0x8e], // external supply
        [0xd8, 0x05], // monochrome, low power
        [0xa1], // segment remap
        [0xc8], // reversed scan
        [0xda, 0x12], // alternating COM pins, unlike SSD1306 glass of this size
        [0x91, 0x3f, 0x3f, 0x3f, 0x3f], // pulse widths
        [0x81, 0x6f], // contrast
        [0xd9, 0x43], // drive phases
        [0xdb, 0x2c], // deselect level
        [0xa4], // show RAM
        [0xa6], // not inverted
      ],
      look: { color: '#daedff', pixelSize: 0.41, pixelPitch: 0.43 },
      // The datasheet gives 125 mW.
      power: { volts: 12.5, contrast: 0x6f, currents: [{ lit: 0.3, milliamps: 10 }] },
      evidence: ['datasheet', 'driver', 'inference'],
    },
    // Adafruit's set-up, with `D3 00` for its `D3 40`, which overflows the field. The column offset is
    // u8g2's for that board; other glass needs 0 or 4.
    {
      ...family,
      name: 'ssd1305-128x64',
      description: '2.42 inch',
      width: 128,
      height: 64,
      chips: oneChip(128, BOTH_FALLING),
      columnOffset: 2,
      setup: [
        [0xd5, 0xf0],
        [0xa8, 0x3f],
        [0xd3, 0x00],
        [0x40],
        [0xad, 0x8e],
        [0xd8, 0x05],
        [0xa1],
        [0xc8],
        [0xda, 0x12],
        [0x91, 0x3f, 0x3f, 0x3f, 0x3f],
        [0x81, 0x32],
        [0x82, 0x80],
        [0xd9, 0xf1],
        [0xa4],
        [0xa6],
      ],
      look: whiteGlass(0.43),
    },
  ];
}
