// The Sino Wealth chips, and Chip Wealth's two that follow the SH1106.

import type { ChipState } from '../chip-state.js';
import type { Argument, ChipModel, Received, Rule, Rules } from '../model.js';
import type { Ram } from '../ram.js';
import {
  ANY,
  analog,
  between,
  bits,
  clock,
  columnPointer,
  contrast,
  multiplex,
  NO_OPERATION,
  offset,
  oneOf,
  START_SCROLL,
  STOP_SCROLL,
  SWITCHES,
  series,
  sets,
  setting,
  startLine,
  startLineSeries,
  TWO_PHASES,
  times,
  trueMirror,
  upTo,
  whileStill,
} from '../rules.js';
import { grayChip } from './gray-chip.js';
import { deselect, type Factor, grayLight, oneBitLight, precharge } from './light-models.js';
import { COM_PINS, pageChip } from './page-chip.js';
import { LATER_INTERVALS } from './page-scroll.js';

function driveFactors(): Factor[] {
  return [precharge(0xd9, 0x22, 0x0f), deselect(0xdb, 0x35, 0x40)];
}

function sharedRules(lines: number, converter: Argument): Rules {
  return {
    0xa8: multiplex(0, lines),
    0xad: {
      ...setting(converter, (state, value) => Object.assign(state, { pump: (value & 1) === 1 })),
      // A converter that is stopped, and stays so, has nothing to disturb.
      check: ({ on, pump }: ChipState, [value]: readonly number[]): string | undefined =>
        on && (pump || value & 1) ? 'may only be sent while the display is off (AE)' : undefined,
    },
    // The low three bits of the scan direction are ignored.
    ...series(0xc0, 0xcf, (state, value) => Object.assign(state, { reversedScan: value >= 8 })),
    0xdb: analog(ANY),
    0xe0: NO_OPERATION, // Read-modify-write, which only matters to a bus that reads.
    0xee: NO_OPERATION,
  };
}

/** An SH1106 of this many columns, with further rules. */
function sh1106With(width: number, rules: Rules): ChipModel {
  return pageChip({
    width,
    height: 64,
    rowRate: 360_000 / 54,
    light: oneBitLight(...driveFactors()),
    afterReset: [
      [0x81, 0x80],
      [0xad, 0x8b],
      [COM_PINS, 0x12],
    ],
    rules: {
      ...sharedRules(64, oneOf(0x8a, 0x8b)),
      ...series(0x30, 0x33), // The pump's voltage.
      [COM_PINS]: analog(oneOf(0x02, 0x12)),
      ...rules,
    },
  });
}

export function sh1106(): ChipModel {
  return sh1106With(132, {});
}

/** `2C` and `2D` choose how it scrolls. No source gives the rest of its scroll engine. */
export function ch1116(): ChipModel {
  return sh1106With(132, series(0x2c, 0x2d));
}

/** From a driver, which gives only the first interval. The rest are taken to be the SSD1315's. */
export function ch1115(): ChipModel {
  const scroll = (direction: number): Rule => ({
    takes: times(3, upTo(7)),
    check: whileStill,
    apply(state: ChipState, { values: [firstPage, interval, lastPage] }: Received): void {
      const [first, last] = [state.argument(0x24), state.argument(0x24, 1)];
      state.scrollSetup = {
        // RAM is stored by segment.
        columns: state.mirrored ? [Math.max(0, 127 - last), 127 - first] : [first, last],
        rows: [8 * firstPage, 8 * lastPage + 7],
        columnsPerStep: state.mirrored ? -direction : direction,
        rowsPerStep: 0,
        framesPerStep: LATER_INTERVALS[interval & 7],
      };
    },
  });
  const model = sh1106With(128, {
    0x23: analog(bits(0x9f)), // The breathing effect.
    0x24: { takes: times(2, upTo(127)), check: whileStill },
    0x26: scroll(1),
    0x27: scroll(-1),
    ...series(0x28, 0x2b), // Scroll modes, all shown as the first, which is endless.
    0x2e: STOP_SCROLL,
    0x2f: START_SCROLL,
    0x82: analog(ANY), // Current reference.
    ...series(0xa2, 0xa3), // The layout of the SEG pads.
  });
  return { ...model, afterReset: [...model.afterReset, [0x24, 0, 127]] };
}

/** A square chip whose RAM columns drive the COM lines. */
function transposedChip(side: number, rules: Rules): ChipModel {
  const model = pageChip({
    width: side,
    height: side,
    rowRate: 720_000 / 54,
    light: oneBitLight(...driveFactors()),
    afterReset: [
      [0x81, 0x80],
      [0xad, 0x81],
    ],
    rules: {
      ...sharedRules(side, between(0x80, 0x8f)),
      0x20: sets({ addressing: 'page' }),
      0x21: sets({ addressing: 'vertical' }),
      0xd9: analog(between(0x10, 0xff)),
      ...rules,
    },
  });
  return {
    ...model,
    transposed: true,
    wrapsInPlace: true,
    storedColumn: undefined,
    shownOnSegment: trueMirror(side),
  };
}

export function sh1107(): ChipModel {
  return transposedChip(128, { 0xdc: startLine(128) });
}

/** `B0` takes the row or page as an argument, so the opcodes after it are not defined. */
function rowPointer(rows: number): Rules {
  const rules: Record<number, Rule | undefined> = {
    0xb0: setting(upTo(rows - 1), (state, row) => Object.assign(state, { row })),
  };
  for (let opcode = 0xb1; opcode <= 0xbf; opcode++) rules[opcode] = undefined;
  return rules;
}

/** From u8g2 alone. */
export function sh1108(): ChipModel {
  return transposedChip(160, {
    ...rowPointer(20),
    ...series(0x30, 0x3f), // The discharge voltage.
    0xa8: undefined,
    // The middle 128 COM lines, or all 160.
    0xa9: setting(oneOf(2, 3), (state, value) =>
      Object.assign(state, { shownRows: value === 2 ? [16, 143] : undefined }),
    ),
    0xd3: undefined,
    0xdc: analog(ANY), // The precharge voltage.
  });
}

/** The SH1106's commands, on RAM of two pixels an address. The pointer runs on from row to row. */
export function sh1122(): ChipModel {
  return {
    ...grayChip(256, 64, {
      ...SWITCHES,
      ...sharedRules(64, between(0x80, 0x8f)),
      ...columnPointer(128),
      ...rowPointer(64),
      ...startLineSeries(64),
      ...series(0x30, 0x3f), // The discharge voltage.
      0x81: contrast(),
      0xd3: offset(64),
      0xd5: clock(),
      0xd9: analog(TWO_PHASES),
      0xdc: analog(ANY), // The precharge voltage.
      0xe3: NO_OPERATION,
    }),
    afterReset: [
      [0x81, 0x80],
      [0xad, 0x81],
    ],
    light: grayLight((level) => 4 * level, ...driveFactors()),
    frameRate: (): number => 125,
    highNibbleParity: 0,
    store({ pixels }: Ram, index: number, [byte]: readonly number[]): void {
      pixels[index] = byte >> 4;
      pixels[index + 1] = byte & 0x0f;
    },
    shownOnSegment: trueMirror(256),
    // Inferred from two drivers: a reversed scan also rolls the picture by 32 rows.
    firstRow: (state: ChipState): number => state.startLine + (state.reversedScan ? 32 : 0),
  };
}
