import type { Command } from '../../controllers/controller.js';
import { ssd1320 } from '../../controllers/ssd1320.js';
import type { Panel, PanelChip } from '../panel.js';
import { oneChip, type PanelFamily, whiteGlass } from '../parts.js';

/** Shared by the smaller glass, each of which uses the COM lines around the middle. */
function centered(rows: number): readonly Command[] {
  return [
    [0xa8, rows - 1],
    [0xda, 0x12],
    [0xa0],
    [0xc8],
    [0xd3, (160 - rows) / 2],
    [0xa2, 0x00],
    [0xad, 0x10],
    [0x20, 0x00],
    [0xa4],
    [0xa6],
  ];
}

export function ssd1320Panels(): Panel[] {
  const family: PanelFamily = {
    controller: ssd1320(),
    partNumbers: [],
    levels: 16,
    supply: 'external',
    buses: ['i2c', 'spi'],
    maxSpiSpeed: 15_000_000,
    evidence: ['driver'],
  };
  /** The SOG320132A datasheet's listing (section 6.2), less the three commands that differ by chip. */
  const sog320132aSetup: readonly Command[] = [
    [0xfd, 0x12], // unlock
    [0x20, 0x00], // horizontal addressing
    [0x25, 0x00], // not portrait
    [0x81, 0x6b], // contrast
    [0xa2, 0x00], // start line
    [0xa4], // show RAM
    [0xa6], // not inverted
    [0xa8, 0x83], // 132 rows
    [0xad, 0x10], // internal IREF
    [0xbc, 0x1e], // precharge voltage
    [0xbf], // linear gray table
    [0xd5, 0xc2], // clock
    [0xd9, 0x72], // drive phases
    [0xda, 0x12], // listed as 32, which only swaps the nibbles; recorded drivers send 12
    [0xbd, 0x03], // VP
    [0xdb, 0x30], // deselect level
  ];
  const look: Panel['look'] = { color: '#e9fffe', pixelSize: 0.261, pixelPitch: 0.281 };
  const leftChip: PanelChip = {
    x: 0,
    width: 160,
    setup: [[0xa0], [0xc8], [0xd3, 0x0e]],
    wiring: { segments: 'rising', commons: 'falling', firstCommon: 14 },
  };
  /** Mounted as the left one turned by 180 degrees. Both use the middle 132 of 160 COM lines. */
  const rightChip: PanelChip = {
    x: 160,
    width: 160,
    setup: [[0xa1], [0xc0], [0xd3, 0x92]],
    wiring: { segments: 'falling', commons: 'rising', firstCommon: 14 },
  };
  return [
    // From the SOG320132A datasheet, sections 4, 6.2, 7 and 8.5. Its one listing, `A1 C8 D3 0E`, would
    // mirror both halves, so each chip's orientation is that of EastRising's sample and ssd1320z2.
    {
      ...family,
      name: 'ssd1320-320x132',
      description: '3.83 inch, white, two chips, by Surenoo and RiTdisplay',
      partNumbers: ['SOG320132A', 'SOG320132A-P383', 'P37601'],
      width: 320,
      height: 132,
      chips: [leftChip, rightChip],
      columnOffset: 0,
      setup: sog320132aSetup,
      nibbleOrder: 'low-first',
      buses: ['spi'],
      look,
      power: {
        volts: 13,
        contrast: 0x6b,
        currents: [
          { lit: 0.2, milliamps: 20 },
          { lit: 0.5, milliamps: 48 },
          { lit: 1, milliamps: 95 },
        ],
      },
      brightnessPresets: [
        { luminance: 110, contrast: 0x6b },
        { luminance: 90, contrast: 0x54 },
        { luminance: 10, contrast: 0x0f, setup: [[0xde, 0x7a]] },
      ],
      evidence: ['datasheet', 'driver'],
    },
    // u8g2's name for one chip of the 320x132 glass.
    {
      ...family,
      name: 'ssd1320-160x132',
      description: 'the left half of the 320x132 module',
      width: 160,
      height: 132,
      chips: [leftChip],
      columnOffset: 0,
      setup: sog320132aSetup,
      nibbleOrder: 'low-first',
      buses: ['spi'],
      look,
    },
    // u8g2's drive settings. It sends `A8 50 D3 27`, which reaches the same rows.
    {
      ...family,
      name: 'ssd1320-160x80',
      description: 'as u8g2 drives it',
      width: 160,
      height: 80,
      chips: oneChip(160, { segments: 'rising', commons: 'falling', firstCommon: 40 }),
      columnOffset: 0,
      setup: [[0xbc, 0x1e], [0xbf], [0xd5, 0xc2], [0xd9, 0x72], [0x81, 0x70], ...centered(80)],
      nibbleOrder: 'high-first',
      look: whiteGlass(0.2),
    },
    // u8g2's set-up.
    {
      ...family,
      name: 'ssd1320-128x72',
      description: 'as u8g2 drives it',
      width: 128,
      height: 72,
      chips: oneChip(128, { segments: 'rising', commons: 'falling', firstCommon: 44 }),
      columnOffset: 32,
      setup: [
        [0xbc, 0x1e],
        [0xbf],
        [0xd5, 0x11],
        [0x81, 0xdf],
        [0xd9, 0x72],
        [0xdb, 0x20],
        ...centered(72),
      ],
      nibbleOrder: 'high-first',
      look: whiteGlass(0.2),
    },
    // SparkFun's set-up.
    {
      ...family,
      name: 'ssd1320-160x32',
      description: 'as SparkFun drives it',
      width: 160,
      height: 32,
      chips: oneChip(160, { segments: 'rising', commons: 'falling', firstCommon: 64 }),
      columnOffset: 0,
      setup: [
        [0xd5, 0xc2],
        [0x81, 0x5a],
        [0xd9, 0x22],
        [0xdb, 0x30],
        [0x8d, 0x01],
        [0xac, 0x00],
        ...centered(32),
      ],
      nibbleOrder: 'low-first',
      look: whiteGlass(0.28),
    },
  ];
}
