// The SSD1305, SSD1306, SSD1309, SSD1315 and SSD1316.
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
import { COM_PINS, type PageChip, pageChip } from './page-chip.js';
import { type PageScrolling, pageScrollRules, type ScrollLayout } from './page-scroll.js';

const PAGES: ScrollLayout = ['page', 'interval', 'page'];
const COLUMNS: ScrollLayout = ['column', 'column'];
const LATER_INTERVALS: readonly number[] = [6, 32, 64, 128, 3, 4, 5, 2];

const WITH_COLUMNS: Omit<PageScrolling, 'intervals'> = {
  mostSideways: 1,
  horizontal: [0, ...PAGES, 0, ...COLUMNS],
  diagonal: ['sideways', ...PAGES, 'upward', ...COLUMNS],
  shift: [0, 'page', 1, 'page', 0, ...COLUMNS],
};

function pump(...voltages: number[]): Rule {
  return setting(oneOf(0x10, ...voltages), (state, value) =>
    Object.assign(state, { pump: (value & 0x04) !== 0 }),
  );
}

function fadeAndZoom(canFadeIn: boolean): Rules {
  return {
    35: fade(canFadeIn),
    214: setting(upTo(1), (state, value) => Object.assign(state, { zoomed: value === 1 })),
  };
}

function solomonChip(
  chip: Omit<PageChip, 'afterReset'>,
  scrolling: PageScrolling,
  firstContrast: number = 0x7f,
): ChipModel {
  const { width, height } = chip;
  const modes = ['horizontal', 'vertical', 'page', 'page'] as const;
  return pageChip({
    ...chip,
    afterReset: [
      [0x81, firstContrast],
      [COM_PINS, 0x12],
    ],
    rules: {
      32: setting(upTo(2), (state, mode) => Object.assign(state, { addressing: modes[mode & 3] })),
      33: window('column', width),
      34: window('row', Math.ceil(height / 8)),
      168: multiplex(0x0f, height),
      [COM_PINS]: analog(oneOf(0x02, 0x12, 0x22, 0x32)),
      ...pageScrollRules(width, height, scrolling),
      ...chip.rules,
    },
  });
}

export function ssd1305(): ChipModel {
  const rules: Rules = {
    130: analog(ANY), // Brightness of the colour banks.
    145: analog(...times(4, between(0x1f, 0x3f))), // Pulse widths.
    146: analog(...times(4, ANY)), // Colours of banks 1 to 16.
    147: analog(...times(4, ANY)), // And of 17 to 32.
    171: analog(oneOf(0), ANY, ANY), // Dim mode's contrast and brightness.
    172: sets({ on: true }), // On, but dimmed.
    173: analog(oneOf(0x8e)),
    216: analog(oneOf(0x00, 0x05, 0x30, 0x35)), // Area colour and low power.
    219: analog(bits(0x3c)),
    224: NO_OPERATION, // Read-modify-write, which only matters to a bus that reads.
    238: NO_OPERATION,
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
    141: pump(0x14),
    173: analog(bits(0x30)),
    219: analog(oneOf(0x00, 0x20, 0x30)),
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
  const rules: Rules = { 219: analog(bits(0x3c)), 220: analog(upTo(3)), 253: LOCK };
  const scrolling = { ...WITH_COLUMNS, intervals: [5, 64, 128, 256, 2, 3, 4, 1] };
  return solomonChip({ width: 128, height: 64, rowRate: 450_000 / 69, rules }, scrolling);
}

export function ssd1315(): ChipModel {
  const rules: Rules = {
    ...fadeAndZoom(false),
    129: contrast(1),
    141: pump(0x14, 0x94, 0x95),
    173: analog(bits(0x30)),
    219: analog(bits(0x30)),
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
    129: contrast(1),
    141: pump(0x14, 0x15),
    168: multiplex(0x07, 39),
    173: analog(bits(0x12)),
    219: analog(oneOf(0x00, 0x20, 0x30)),
  };
  const scrolling = { ...WITH_COLUMNS, intervals: LATER_INTERVALS };
  return solomonChip({ width: 128, height: 39, rowRate: 425_000 / 54, rules }, scrolling);
}
