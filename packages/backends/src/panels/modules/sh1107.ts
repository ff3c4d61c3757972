import { sh1107 } from '../../controllers/sh1107.js';
import type { Panel } from '../panel.js';
import { EVERY_BUS, oneChip, type PanelFamily, whiteGlass } from '../parts.js';

// Other drivers send `D5 51`, which halves the scan to 52 Hz. People see that as flicker.
const FAMILY: PanelFamily = {
  controller: sh1107,
  partNumbers: [],
  levels: 2,
  supply: 'external',
  buses: EVERY_BUS,
  maxSpiSpeed: 4_000_000,
  evidence: ['driver'],
};

/** u8g2's set-up, without its `DA`, which this chip does not define. */
export const SH1107_64X128: Panel = {
  ...FAMILY,
  name: 'sh1107-64x128',
  description: '1.3 inch, portrait',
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
};

/** Adafruit's set-up, at luma.oled's column offset. */
export const SH1107_128X128: Panel = {
  ...FAMILY,
  name: 'sh1107-128x128',
  description: '1.12 or 1.5 inch',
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
};
