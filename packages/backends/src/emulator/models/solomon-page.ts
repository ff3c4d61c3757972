// The SSD1305, SSD1306, SSD1309, SSD1312, SSD1315 and SSD1316.

import type { ChipModel, Rule, Rules } from '../model.js';
import {
  ANY,
  analog,
  between,
  bits,
  contrast,
  fade,
  LOCK,
  multiplex,
  NO_OPERATION,
  oneOf,
  sets,
  setting,
  times,
  upTo,
  window,
} from '../rules.js';
import { deselect, oneBitLight, precharge } from './light-models.js';
import { COM_PINS, type PageChip, pageChip } from './page-chip.js';
import {
  LATER_INTERVALS,
  type PageScrolling,
  pageScrollRules,
  type ScrollLayout,
} from './page-scroll.js';

const PAGES: ScrollLayout = ['page', 'interval', 'page'];
const COLUMNS: ScrollLayout = ['column', 'column'];

const WITH_COLUMNS: Omit<PageScrolling, 'intervals'> = {
  mostSideways: 1,
  horizontal: [0, ...PAGES, 0, ...COLUMNS],
  diagonal: ['sideways', ...PAGES, 'upward', ...COLUMNS],
  shift: [0, 'page', 1, 'page', 0, ...COLUMNS],
};

function pump(...voltages: number[]): Rule {
  return setting(oneOf(0x10, ...voltages), (state, value) =>
    Object.assign(state, { pump: (value & 0x06) !== 0 }),
  );
}

function fadeAndZoom(canFadeIn: boolean): Rules {
  return {
    0x23: fade(canFadeIn),
    0xd6: setting(upTo(1), (state, value) => Object.assign(state, { zoomed: value === 1 })),
  };
}

function solomonChip(
  chip: Omit<PageChip, 'afterReset' | 'light'>,
  scrolling: PageScrolling,
  firstContrast: number = 0x7f,
): ChipModel {
  const { width, height } = chip;
  const modes = ['horizontal', 'vertical', 'page', 'page'] as const;
  return pageChip({
    ...chip,
    light: oneBitLight(precharge(0xd9, 0x22, 0xf0), deselect(0xdb, 0x20, 0x30)),
    afterReset: [
      [0x81, firstContrast],
      [COM_PINS, 0x12],
    ],
    rules: {
      0x20: setting(upTo(2), (state, mode) =>
        Object.assign(state, { addressing: modes[mode & 3] }),
      ),
      0x21: window('column', width),
      0x22: window('row', Math.ceil(height / 8)),
      0xa8: multiplex(0x0f, height),
      [COM_PINS]: analog(oneOf(0x02, 0x12, 0x22, 0x32)),
      ...pageScrollRules(width, height, scrolling),
      ...chip.rules,
    },
  });
}

export function ssd1305(): ChipModel {
  const rules: Rules = {
    0x82: analog(ANY), // Brightness of the colour banks.
    0x91: analog(...times(4, between(0x1f, 0x3f))), // Pulse widths.
    0x92: analog(...times(4, ANY)), // Colours of banks 1 to 16.
    0x93: analog(...times(4, ANY)), // And of 17 to 32.
    0xab: analog(oneOf(0), ANY, ANY), // Dim mode's contrast and brightness.
    0xac: sets({ on: true }), // On, but dimmed.
    0xad: analog(oneOf(0x8e)),
    0xd8: analog(oneOf(0x00, 0x05, 0x30, 0x35)), // Area colour and low power.
    0xdb: analog(bits(0x3c)),
    0xe0: NO_OPERATION, // Read-modify-write, which only matters to a bus that reads.
    0xee: NO_OPERATION,
  };
  const scrolling: PageScrolling = {
    intervals: [6, 32, 64, 128, 3, 4, 2],
    mostSideways: 4,
    horizontal: ['sideways', ...PAGES],
    diagonal: ['sideways', ...PAGES, 'upward'],
  };
  return solomonChip({ width: 132, height: 64, rowRate: 360_000 / 54, rules }, scrolling, 0x80);
}

/** With the commands of its later revisions: `23`, `AD` and `D6`. */
export function ssd1306(): ChipModel {
  const rules: Rules = {
    ...fadeAndZoom(false),
    0x8d: pump(0x14),
    0xad: analog(bits(0x30)),
    0xdb: analog(oneOf(0x00, 0x20, 0x30)),
  };
  const scrolling: PageScrolling = {
    intervals: [5, 64, 128, 256, 3, 4, 25, 2],
    mostSideways: 1,
    horizontal: [0, ...PAGES, 0x00, 0xff],
    diagonal: [0, ...PAGES, 'upward'],
  };
  return solomonChip({ width: 128, height: 64, rowRate: 370_000 / 54, rules }, scrolling);
}

export function ssd1309(): ChipModel {
  const rules: Rules = { 0xdb: analog(bits(0x3c)), 0xdc: analog(upTo(3)), 0xfd: LOCK };
  const scrolling = { ...WITH_COLUMNS, intervals: [5, 64, 128, 256, 2, 3, 4, 1] };
  return solomonChip({ width: 128, height: 64, rowRate: 450_000 / 69, rules }, scrolling);
}

/** From drivers alone. Where they are silent it is taken to be an SSD1306. */
export function ssd1312(): ChipModel {
  const model = ssd1306();
  const voltages = [0x00, 0x40, 0x60, 0x80].flatMap((high: number): number[] => [
    high + 0x12,
    high + 0x14,
  ]);
  return {
    ...model,
    rules: {
      ...model.rules,
      // It has no mode 00, but drivers send it and then set the page pointer.
      0x20: setting(oneOf(0x00, 0x01, 0x02, 0x09), (state, mode): void => {
        state.addressing = mode === 0x02 ? 'page' : mode === 0x01 ? 'vertical' : 'horizontal';
      }),
      0x8d: pump(...voltages),
      0xad: analog(oneOf(0x40, 0x50)), // Current reference.
      // Here it arranges the SEG pins, and only this arrangement is known.
      [COM_PINS]: analog(oneOf(0x10, 0x12)),
      0xdb: analog(bits(0x70)),
    },
    padOf: undefined,
  };
}

export function ssd1315(): ChipModel {
  const rules: Rules = {
    ...fadeAndZoom(false),
    0x81: contrast(1),
    0x8d: pump(0x14, 0x94, 0x95),
    0xad: analog(bits(0x30)),
    0xdb: analog(bits(0x30)),
  };
  const scrolling: PageScrolling = {
    ...WITH_COLUMNS,
    intervals: LATER_INTERVALS,
    horizontal: [0, ...PAGES, ...COLUMNS],
    shift: [0, 'page', 1, 'page', ...COLUMNS],
  };
  return solomonChip({ width: 128, height: 64, rowRate: 688_000 / 103, rules }, scrolling);
}

export function ssd1316(): ChipModel {
  const rules: Rules = {
    ...fadeAndZoom(true),
    0x81: contrast(1),
    0x8d: pump(0x14, 0x15),
    0xa8: multiplex(0x07, 39),
    0xad: analog(bits(0x12)),
    0xdb: analog(oneOf(0x00, 0x20, 0x30)),
  };
  const scrolling = { ...WITH_COLUMNS, intervals: LATER_INTERVALS };
  return solomonChip({ width: 128, height: 39, rowRate: 425_000 / 54, rules }, scrolling);
}
