import { sh1106 } from '../../controllers/sh1106.js';
import type { Panel } from '../panel.js';
import { BOTH_FALLING, EVERY_BUS, oneChip, whiteGlass } from '../parts.js';

/** Adafruit's set-up. */
export const SH1106_128X64: Panel = {
  name: 'sh1106-128x64',
  description: '1.3 inch, often sold as an SSD1306',
  partNumbers: [],
  controller: sh1106,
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
  levels: 2,
  supply: 'pump',
  buses: EVERY_BUS,
  maxSpiSpeed: 4_000_000,
  look: whiteGlass(0.23),
  evidence: ['driver'],
};
