// The SSD1322 and SSD1357, whose arguments go with D/C high and whose pixels follow `5C`.
import type { ChipState } from '../chip-state.js';
import type { Argument, ChipModel, Received, Rule, Rules } from '../model.js';
import { BRIGHTEST, type Ram } from '../ram.js';
import {
  ANY,
  analog,
  between,
  bits,
  clock,
  contrast,
  LOCK,
  multiplex,
  NO_OPERATION,
  oneOf,
  START_SCROLL,
  STOP_SCROLL,
  sets,
  TWO_PHASES,
  times,
  upTo,
  whileStill,
} from '../rules.js';
import { displayModes, grayChip, grayTable, placementRules, REMAP } from './gray-chip.js';

const LINES: number = 128;
const LONGEST_PULSE: Argument = upTo(180);

function remap(...takes: Argument[]): Rule {
  return {
    takes,
    apply(state: ChipState, { values: [value] }: Received): void {
      state.addressing = value & 0x01 ? 'vertical' : 'horizontal';
      state.mirrored = (value & 0x02) !== 0;
      state.reversedScan = (value & 0x10) !== 0;
    },
  };
}

function sharedRules(columns: number): Rules {
  return {
    ...placementRules(columns, LINES),
    ...displayModes(0xa6, 0xa4),
    92: sets({ takesPixels: true }),
    93: NO_OPERATION, // Read RAM.
    177: analog(TWO_PHASES),
    182: analog(between(1, 15)),
    185: analog(),
    187: analog(upTo(0x1f)),
    190: analog(upTo(7)),
    199: analog(upTo(0x0f)), // Master current.
    253: LOCK,
  };
}

export function ssd1322(): ChipModel {
  return {
    ...grayChip(480, LINES, {
      ...sharedRules(120),
      0: analog(), // Applies the gray table.
      [REMAP]: remap(bits(0x37), oneOf(0x01, 0x11)),
      168: {
        takes: times(2, upTo(LINES - 1)),
        apply: (state: ChipState, { values }: Received): unknown =>
          Object.assign(state, { shownRows: values }),
      },
      169: sets({ shownRows: undefined }),
      171: analog(upTo(1)),
      179: clock(10),
      180: analog(ANY, ANY),
      181: analog(upTo(0x0f)),
      184: grayTable(15, LONGEST_PULSE),
      193: contrast(),
      202: multiplex(15, LINES),
      209: analog(ANY, ANY),
    }),
    cellWidth: 4,
    argumentDc: 1,
    afterReset: [[0xc1, 0x7f]],
    // Nibbles are stored in the order in which they come.
    highNibbleParity: 0,
    cellBytes: (): number => 2,
    store({ levels }: Ram, index: number, [first, second]: readonly number[]): void {
      levels.set([first >> 4, first & 0x0f, second >> 4, second & 0x0f], index);
    },
    shownOnSegment(state: ChipState, segment: number): number {
      const place = state.mirrored ? 479 - segment : segment;
      return state.argument(REMAP) & 0x04 ? place : place ^ 3;
    },
  };
}

/** White glass has a third of each pixel on each colour's line, so it shows their mean. */
function levelOfColor(bytes: readonly number[]): number {
  const [first, second, third] = bytes;
  if (bytes.length === 3) return Math.floor(((first & 63) + (second & 63) + (third & 63)) / 12);
  const word = (first << 8) | second;
  const shares =
    bytes.length === 1
      ? (first >> 5) / 7 + ((first >> 2) & 7) / 7 + (first & 3) / 3
      : (word >> 11) / 31 + ((word >> 5) & 63) / 63 + (word & 31) / 31;
  return Math.round((shares / 3) * BRIGHTEST);
}

/** The module's datasheet names three speeds but gives no frame counts, so these are assumed. */
function planScroll(
  state: ChipState,
  { values: [direction, top, bottom, , speed] }: Received,
): void {
  const segmentsAStep = direction < 0x40 ? direction : direction - 256;
  const columnsAStep = state.mirrored ? -segmentsAStep : segmentsAStep;
  const framesAStep = [Infinity, 6, 32, 64][speed & 3];
  state.scrollPlan = {
    columns: [0, 127],
    rows: [top, bottom],
    columnsAStep,
    rowsAStep: 0,
    framesAStep,
  };
}

export function ssd1357(): ChipModel {
  const row = upTo(LINES - 1);
  return {
    ...grayChip(128, LINES, {
      ...sharedRules(128),
      150: {
        takes: [ANY, row, row, oneOf(0), between(1, 3)],
        check: whileStill,
        apply: planScroll,
      },
      158: STOP_SCROLL,
      159: START_SCROLL,
      // Zephyr's driver sends only the first argument, and works.
      [REMAP]: { ...remap(bits(0xf7), oneOf(0x00, 0x10)), fewest: 1 },
      179: clock(8),
      184: grayTable(63, LONGEST_PULSE),
      188: grayTable(31, LONGEST_PULSE),
      189: grayTable(31, LONGEST_PULSE),
      193: { ...contrast(), takes: times(3, ANY) },
      202: multiplex(3, LINES),
      227: NO_OPERATION,
    }),
    cellWidth: 1,
    argumentDc: 1,
    afterReset: [
      [REMAP, 0x60, 0x00],
      [0xc1, 0x7f, 0x7f, 0x7f],
    ],
    highNibbleParity: undefined,
    cellBytes: (state: ChipState): number => Math.min(3, 1 + (state.argument(REMAP) >> 6)),
    store({ levels }: Ram, index: number, bytes: readonly number[]): void {
      levels[index] = levelOfColor(bytes);
    },
    shownOnSegment: ({ mirrored }: ChipState, segment: number): number =>
      mirrored ? 127 - segment : segment,
    // Inferred: with dual COM two pins drive each row of the glass.
    scannedLines: (state: ChipState): number =>
      state.argument(REMAP, 1) & 0x10 ? state.multiplex >> 1 : state.multiplex,
  };
}
