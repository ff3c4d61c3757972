import { ssd1357 } from '../../controllers/ssd1357.js';
import type { Panel } from '../panel.js';
import { BOTH_FALLING, EVERY_BUS, oneChip, type PanelFamily, whiteGlass } from '../parts.js';

export function ssd1357Panels(): Panel[] {
  const family: PanelFamily = {
    controller: ssd1357(),
    partNumbers: [],
    levels: 16,
    supply: 'external',
    buses: EVERY_BUS,
    maxSpiSpeed: 10_000_000,
    evidence: ['driver'],
  };
  return [
    // From the REX012864U datasheet, sections 1, 6.1, 6.2 and 7. No other driver for it was found, so
    // the wiring is inferred from the listing giving an upright picture. The datasheet gives no bus
    // timing; the clock limit is that of SparkFun's SSD1357 library. The listing's `B9` is left out,
    // as the controller loads an even gray table.
    {
      ...family,
      name: 'ssd1357-128x64',
      description: '2.7 inch, white, by Raystar',
      partNumbers: ['REX012864U', 'REX012864UWPP3N00000'],
      width: 128,
      height: 64,
      chips: oneChip(128, BOTH_FALLING),
      columnOffset: 0,
      setup: [
        [0xfd, 0x12], // unlock
        [0xa0, 0x12, 0x10], // mono, column mirror, reversed scan, dual COM
        [0xa1, 0x00], // start line
        [0xa2, 0x00], // display offset
        [0xa6], // not inverted
        [0xb1, 0xff], // drive phases
        [0xb3, 0x20], // clock
        [0xb6, 0x0f], // second precharge
        [0xbb, 0x1f], // precharge voltage
        [0xbe, 0x07], // deselect level
        [0xc1, 0xcf, 0xcf, 0xcf], // contrast
        [0xca, 0x7f], // 128 COM pins, two to a row
      ],
      look: { color: '#c8f7ff', pixelSize: 0.45, pixelPitch: 0.48 },
      power: { volts: 10, contrast: 0xcf, currents: [{ lit: 0.5, milliamps: 46 }] },
      evidence: ['datasheet', 'inference'],
    },
    // SparkFun's set-up, without its gray table, which is for sRGB values and not for light.
    {
      ...family,
      name: 'ssd1357-64x64',
      description: '0.6 inch, colour',
      width: 64,
      height: 64,
      chips: oneChip(64, { segments: 'falling', commons: 'falling', firstCommon: 64, red: 'A' }),
      columnOffset: 32,
      setup: [
        [0xb3, 0xb0],
        [0xc1, 0x88, 0x32, 0x88],
        [0xc7, 0x0f],
        [0xb1, 0x32],
        [0xbb, 0x17],
        [0xbe, 0x05],
        [0xa6],
        [0xca, 0x3f],
        [0xa2, 0x40],
        [0xa1, 0x00],
        [0xa0, 0x76, 0x00],
      ],
      look: whiteGlass(0.17),
      color: true,
    },
    // Waveshare's set-up.
    {
      ...family,
      name: 'ssd1357-64x128',
      description: '0.96 inch, colour, portrait',
      width: 64,
      height: 128,
      chips: oneChip(64, { segments: 'rising', commons: 'rising', red: 'C' }),
      columnOffset: 32,
      setup: [
        [0xb1, 0x84],
        [0xb3, 0x20],
        [0xb6, 0x01],
        [0xbb, 0x00],
        [0xbe, 0x07],
        [0xc7, 0x0f],
        [0xc1, 0x32, 0x29, 0x53],
        [0xca, 0x7f],
        [0xa2, 0x00],
        [0xa1, 0x00],
        [0xa0, 0x60, 0x00],
      ],
      look: whiteGlass(0.17),
      color: true,
    },
  ];
}
