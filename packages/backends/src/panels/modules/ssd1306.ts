import type { Command } from '../../controllers/controller.js';
import { ssd1306 } from '../../controllers/ssd1306.js';
import type { Panel } from '../panel.js';
import { BOTH_FALLING, EVERY_BUS, oneChip, type PanelFamily, whiteGlass } from '../parts.js';

/** The order that u8g2 uses. Glass differs only in these values. */
function setup(values: {
  rows: number;
  comPins: number;
  contrast: number;
  phases: number;
  deselect: number;
}): readonly Command[] {
  return [
    [0xd5, 0x80],
    [0xa8, values.rows - 1],
    [0xd3, 0x00],
    [0x40],
    [0x8d, 0x14],
    [0xa1],
    [0xc8],
    [0xda, values.comPins],
    [0x81, values.contrast],
    [0xd9, values.phases],
    [0xdb, values.deselect],
    [0xa4],
    [0xa6],
  ];
}

export function ssd1306Panels(): Panel[] {
  const family: PanelFamily = {
    controller: ssd1306(),
    partNumbers: [],
    levels: 2,
    supply: 'pump',
    buses: EVERY_BUS,
    maxSpiSpeed: 10_000_000,
    evidence: ['driver'],
  };
  // Other drivers send `DB 40`, which the SSD1306 datasheet lacks. 30 is its highest level.
  const commonest: Panel = {
    ...family,
    name: 'ssd1306-128x64',
    description: '0.96 inch, the commonest module',
    width: 128,
    height: 64,
    chips: oneChip(128, BOTH_FALLING),
    columnOffset: 0,
    setup: setup({ rows: 64, comPins: 0x12, contrast: 0xcf, phases: 0xf1, deselect: 0x30 }),
    look: whiteGlass(0.17),
  };
  return [
    commonest,
    {
      ...commonest,
      name: 'ssd1306-128x64-yellow-blue',
      description: '0.96 inch, with 16 yellow rows above 48 blue ones',
      look: { ...commonest.look, color: '#40c8ff', band: { y: 0, height: 16, color: '#ffe040' } },
    },
    // `DB 30` stands for other drivers' `DB 40` here too.
    {
      ...family,
      name: 'ssd1306-128x32',
      description: '0.91 inch',
      width: 128,
      height: 32,
      chips: oneChip(128, BOTH_FALLING),
      columnOffset: 0,
      setup: setup({ rows: 32, comPins: 0x02, contrast: 0x8f, phases: 0xf1, deselect: 0x30 }),
      look: whiteGlass(0.175),
    },
    {
      ...family,
      name: 'ssd1306-96x16',
      description: '0.69 inch',
      width: 96,
      height: 16,
      chips: oneChip(96, BOTH_FALLING),
      columnOffset: 0,
      setup: setup({ rows: 16, comPins: 0x02, contrast: 0xaf, phases: 0xf1, deselect: 0x20 }),
      look: whiteGlass(0.18),
    },
    // u8g2 and the Rust ssd1306 crate select the internal current reference, with `AD 30`.
    {
      ...family,
      name: 'ssd1306-72x40',
      description: '0.42 inch',
      width: 72,
      height: 40,
      chips: oneChip(72, BOTH_FALLING),
      columnOffset: 28,
      setup: [
        [0xad, 0x30],
        ...setup({ rows: 40, comPins: 0x12, contrast: 0xaf, phases: 0x22, deselect: 0x20 }),
      ],
      look: whiteGlass(0.128),
    },
    {
      ...family,
      name: 'ssd1306-64x48',
      description: '0.66 inch',
      width: 64,
      height: 48,
      chips: oneChip(64, BOTH_FALLING),
      columnOffset: 32,
      setup: setup({ rows: 48, comPins: 0x12, contrast: 0xcf, phases: 0x22, deselect: 0x00 }),
      look: whiteGlass(0.21),
    },
    {
      ...family,
      name: 'ssd1306-64x32',
      description: '0.49 inch',
      width: 64,
      height: 32,
      chips: oneChip(64, BOTH_FALLING),
      columnOffset: 32,
      setup: setup({ rows: 32, comPins: 0x12, contrast: 0xcf, phases: 0x22, deselect: 0x00 }),
      look: whiteGlass(0.175),
    },
  ];
}
