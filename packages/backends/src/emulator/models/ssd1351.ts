// The SSD1351 (datasheet r1.5); the SSD1357, which is known from a module's datasheet; and the
// SSD1333, which is known from PiFinder's driver.
import type { ChipState } from '../chip-state.js';
import { SUB_PIXELS } from '../light.js';
import type { Argument, ChipModel, LightModel, Received, Rule, Rules } from '../model.js';
import {
  ANY,
  analog,
  between,
  bits,
  clock,
  multiplex,
  NO_OPERATION,
  oneOf,
  START_SCROLL,
  STOP_SCROLL,
  setting,
  times,
  upTo,
  whileStill,
} from '../rules.js';
import { colorChip } from './color-chip.js';
import { grayTable, REMAP, remap } from './gray-chip.js';
import { highArgumentRules, LONGEST_PULSE } from './high-argument.js';
import { colorLight, deselect, type PulseOf, precharge } from './light-models.js';

const SIDE: number = 128;
const CONTRASTS: number = 0xc1;

/** Its third argument gives the last row. No source gives frame counts for the three speeds. */
function scroll(third: Argument, lastRow: (top: number, value: number) => number): Rule {
  return {
    takes: [ANY, upTo(SIDE - 1), third, oneOf(0), between(1, 3)],
    check: (state: ChipState, [, top, value]: readonly number[]): string | undefined =>
      lastRow(top, value) >= SIDE
        ? `asks for more than the chip's ${SIDE} rows`
        : whileStill(state),
    apply(state: ChipState, { values: [direction, top, value, , speed] }: Received): void {
      const segmentsPerStep = direction < 0x40 ? direction : direction - 256;
      state.scrollSetup = {
        columns: [0, SIDE - 1],
        rows: [top, lastRow(top, value)],
        columnsPerStep: state.mirrored ? -segmentsPerStep : segmentsPerStep,
        rowsPerStep: 0,
        framesPerStep: [Infinity, 6, 32, 64][speed & 3],
      };
    },
  };
}

function lightOf(prechargeAfterReset: number, builtInOuter?: PulseOf): LightModel {
  return colorLight(
    {
      builtIn: (step) => 2 * (step - 1),
      builtInOuter,
      contrast: (state, subPixel) => state.argument(CONTRASTS, SUB_PIXELS.indexOf(subPixel)),
    },
    precharge(0xbb, prechargeAfterReset),
    deselect(0xbe, 5, 7),
  );
}

/** The rules of the chips that have a table for each colour. */
function threeTableRules(side: number): Rules {
  const outerTable = (subPixel: 'A' | 'C'): Rule =>
    grayTable(31, LONGEST_PULSE, (state, widths): void => {
      state.outerTables[subPixel] = widths;
    });
  return {
    ...sharedRules(side),
    0xb3: clock(8),
    0xbc: outerTable('A'),
    0xbd: outerTable('C'),
    0xca: multiplex(3, side),
  };
}

function sharedRules(side: number): Rules {
  return {
    ...highArgumentRules(side, side),
    0xb8: grayTable(63, LONGEST_PULSE),
    [CONTRASTS]: {
      takes: times(3, ANY),
      apply: (state: ChipState, { values }: Received): unknown =>
        Object.assign(state, { contrast: Math.max(...values) }),
    },
    0xe3: NO_OPERATION,
  };
}

export function ssd1351(): ChipModel {
  const phases: Argument = {
    accepts: (value: number): boolean => value >> 4 >= 3 && (value & 0x0f) >= 2,
    text: 'at least 3 in its high nibble and 2 in its low one',
  };
  const remapBits: Argument = {
    accepts: (value: number): boolean => value < 0xc0 && (value & 0x08) === 0,
    text: 'within the bits F7, and not the depth of the 16-bit bus',
  };
  const rules: Record<number, Rule | undefined> = {
    ...sharedRules(SIDE),
    0x9e: STOP_SCROLL,
    0x9f: START_SCROLL,
    0x96: scroll(upTo(SIDE), (top: number, count: number): number => top + count - 1),
    [REMAP]: remap(remapBits),
    0xab: {
      takes: [bits(0xc1)],
      check: ({ on }: ChipState, [value]: readonly number[]): string | undefined =>
        on && (value & 1) === 0
          ? 'may stop the regulator only while the display is off'
          : undefined,
    },
    0xad: NO_OPERATION,
    0xb0: NO_OPERATION,
    0xb1: analog(phases),
    0xb2: analog(oneOf(0x00, 0xa4), oneOf(0), oneOf(0)), // Enhancement.
    0xb3: clock(10),
    0xb4: analog(oneOf(0xa0), oneOf(0xb5), oneOf(0x55)), // Segment low voltage.
    0xb5: analog(upTo(0x0f)), // Two GPIO pins.
    0xca: multiplex(15, SIDE),
    0xd1: NO_OPERATION,
    0xfd: setting(oneOf(0x12, 0x16, 0xb0, 0xb1), (state, value): void => {
      if (value < 0xb0) state.locked = (value & 0x04) !== 0;
      else if (!state.locked) state.guarded = value === 0xb0;
    }),
  };
  const ignored = ({ guarded }: ChipState): string | undefined =>
    guarded ? 'is ignored until FD B1' : undefined;
  for (const opcode of [0xa2, 0xb1, 0xb3, 0xbb, 0xbe, CONTRASTS]) {
    rules[opcode] = { ...(rules[opcode] as Rule), ignored };
  }
  return colorChip({
    width: SIDE,
    height: SIDE,
    argumentDc: 1,
    rules,
    afterReset: [
      [REMAP, 0x40],
      [0xa2, 0x60],
      [CONTRASTS, 0x8a, 0x51, 0x8a],
    ],
    light: lightOf(0x17),
    depths: [2, 2, 3, 3],
    outerBits: 6,
  });
}

export function ssd1357(): ChipModel {
  return {
    ...colorChip({
      width: SIDE,
      height: SIDE,
      argumentDc: 1,
      rules: {
        ...threeTableRules(SIDE),
        0x9e: STOP_SCROLL,
        0x9f: START_SCROLL,
        0x96: scroll(upTo(SIDE - 1), (_: number, last: number): number => last),
        // Zephyr's driver sends only the first argument, and works.
        [REMAP]: { ...remap(bits(0xf7), oneOf(0x00, 0x10)), fewest: 1 },
      },
      afterReset: [
        [REMAP, 0x60, 0x00],
        [CONTRASTS, 0x7f, 0x7f, 0x7f],
      ],
      light: lightOf(0x1e, (step) => 4 * (step - 1)),
      depths: [1, 2, 3, 3],
      outerBits: 6,
    }),
    // Inferred: with dual COM two pins drive each row of the glass.
    scannedLines: (state: ChipState): number =>
      state.argument(REMAP, 1) & 0x10 ? state.multiplex >> 1 : state.multiplex,
  };
}

/** Where PiFinder's driver is silent, it is taken to be an SSD1357. */
export function ssd1333(): ChipModel {
  return colorChip({
    width: 176,
    height: 176,
    argumentDc: 1,
    rules: { ...threeTableRules(176), [REMAP]: remap(bits(0xf7)) },
    afterReset: [
      [REMAP, 0x60],
      [CONTRASTS, 0x7f, 0x7f, 0x7f],
    ],
    light: lightOf(0x1e, (step) => 4 * (step - 1)),
    depths: [1, 2, 3, 3],
    outerBits: 6,
  });
}
