import { ssd1357 } from '../../controllers/ssd1357.js';
import type { Panel } from '../panel.js';
import { BOTH_FALLING, EVERY_BUS, oneChip } from '../parts.js';

/**
 * From the REX012864U datasheet, sections 1, 6.1, 6.2 and 7. No other driver for it was found, so
 * the wiring is inferred from the listing giving an upright picture. The datasheet gives no bus
 * timing; the clock limit is that of SparkFun's SSD1357 library.
 */
export const SSD1357_128X64: Panel = {
  name: 'ssd1357-128x64',
  description: '2.7 inch, white, by Raystar',
  partNumbers: ['REX012864U', 'REX012864UWPP3N00000'],
  controller: ssd1357,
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
    [0xb9], // linear gray table
    [0xbb, 0x1f], // precharge voltage
    [0xbe, 0x07], // deselect level
    [0xc1, 0xcf, 0xcf, 0xcf], // contrast
    [0xca, 0x7f], // 128 COM pins, two to a row
  ],
  levels: 16,
  supply: 'external',
  buses: EVERY_BUS,
  maxSpiSpeed: 10_000_000,
  look: { color: '#c8f7ff', pixelSize: 0.45, pixelPitch: 0.48 },
  power: { volts: 10, contrast: 0xcf, currents: [{ lit: 0.5, milliamps: 46 }] },
  evidence: ['datasheet', 'inference'],
};
