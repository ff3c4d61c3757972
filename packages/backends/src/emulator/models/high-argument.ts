// The gray chips whose arguments go with D/C high and whose pixels follow `5C`: SSD1322 and SSD1363.
import type { ChipState } from '../chip-state.js';
import type { Argument, ChipModel, Received, Rules } from '../model.js';
import type { Ram } from '../ram.js';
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
  sets,
  TWO_PHASES,
  times,
  trueMirror,
  upTo,
} from '../rules.js';
import {
  BUILT_IN_TABLE,
  displayModes,
  grayChip,
  grayTable,
  MASTER_CURRENT,
  placementRules,
  REMAP,
  remap,
  useTable,
} from './gray-chip.js';
import { deselect, grayLight, precharge } from './light-models.js';

export const LONGEST_PULSE: Argument = upTo(180);

/** What these two share with the SSD1351 and SSD1357. */
export function highArgumentRules(columns: number, lines: number): Rules {
  return {
    ...placementRules(columns, lines),
    ...displayModes(0xa6, 0xa4),
    0x5c: sets({ takesPixels: true }),
    0x5d: NO_OPERATION, // Read RAM.
    0xb1: analog(TWO_PHASES),
    0xb6: analog(between(1, 15)),
    0xb9: BUILT_IN_TABLE,
    0xbb: analog(upTo(0x1f)),
    0xbe: analog(upTo(7)),
    0xc7: MASTER_CURRENT,
    0xfd: LOCK,
  };
}

/** Four pixels an address. Nibbles are stored in the order in which they come. */
function wordChip(
  width: number,
  lines: number,
  rules: Rules,
): Omit<ChipModel, 'shownOnSegment' | 'light'> {
  return {
    ...grayChip(width, lines, {
      ...highArgumentRules(width / 4, lines),
      0xb3: clock(10),
      0xb4: analog(ANY, ANY),
      0xb8: grayTable(15, LONGEST_PULSE),
      0xc1: contrast(),
      ...rules,
    }),
    cellWidth: 4,
    argumentDc: 1,
    afterReset: [[0xc1, 0x7f]],
    highNibbleParity: 0,
    cellBytes: (): number => 2,
    store({ pixels }: Ram, index: number, bytes: readonly number[]): void {
      for (let place = 0; place < 4; place++) {
        pixels[index + place] = (bytes[place >> 1] >> (place & 1 ? 0 : 4)) & 0x0f;
      }
    },
  };
}

export function ssd1322(): ChipModel {
  const mirror = trueMirror(480);
  return {
    ...wordChip(480, 128, {
      // A loaded gray table counts only after `00`.
      0x00: { takes: [], apply: (state): void => useTable(state, state.registers.get(0xb8)) },
      0xb8: { ...grayTable(15, LONGEST_PULSE), apply: undefined },
      [REMAP]: remap(bits(0x37), oneOf(0x01, 0x11)),
      0xa8: {
        takes: times(2, upTo(127)),
        apply: (state: ChipState, { values }: Received): unknown =>
          Object.assign(state, { shownRows: values }),
      },
      0xa9: sets({ shownRows: undefined }),
      0xab: analog(upTo(1)),
      0xb5: analog(upTo(0x0f)),
      0xca: multiplex(15, 128),
      0xd1: analog(ANY, ANY),
    }),
    light: grayLight((level) => 8 * (level - 1), precharge(0xbb, 0x17), deselect(0xbe, 4, 7)),
    shownOnSegment: (state: ChipState, segment: number): number =>
      mirror(state, segment) ^ (state.argument(REMAP) & 0x04 ? 0 : 3),
  };
}

/** From drivers alone. They show the same picture with and without bit 2 of the remap. */
export function ssd1363(): ChipModel {
  const mirror = trueMirror(320);
  return {
    ...wordChip(320, 160, {
      [REMAP]: remap(bits(0x37), oneOf(0x00, 0x10)),
      0xa9: analog(), // Only u8g2 sends it.
      0xad: analog(oneOf(0x80, 0x90)), // Current reference.
      0xb6: analog(between(0xc0, 0xcf)),
      0xba: analog(oneOf(0x02, 0x03)), // Whether VP has a capacitor.
      0xc7: undefined,
      0xca: multiplex(3, 160),
    }),
    // Its own table is assumed, from Zephyr's advice to end a loaded one at 60.
    light: grayLight((level) => 4 * level, precharge(0xbb, 7), deselect(0xbe, 4, 7)),
    highNibbleParity: undefined,
    shownOnSegment: (state: ChipState, segment: number): number => mirror(state, segment) ^ 3,
  };
}
