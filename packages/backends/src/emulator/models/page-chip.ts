// What the monochrome chips share.
import type { ChipState } from '../chip-state.js';
import type { ChipModel, Rules } from '../model.js';
import { BRIGHTEST, type Ram } from '../ram.js';
import {
  analog,
  clock,
  contrast,
  NO_OPERATION,
  offset,
  SLEEP_AND_WAKE,
  SWITCHES,
  series,
  TWO_PHASES,
} from '../rules.js';

export const COM_PINS: number = 0xda;

export interface PageChip {
  readonly width: number;
  readonly height: number;
  /** The oscillator after a reset, in hertz, over the clocks that a row takes. */
  readonly rowRate: number;
  readonly rules: Rules;
  readonly afterReset: ChipModel['afterReset'];
}

/** Bit 4 of `DA` takes the lines from alternate sides, and bit 5 swaps the sides. */
function padOf(line: number, comPins: number): number {
  const pad = comPins & 0x10 ? (line >> 1) + 32 * (line & 1) : line;
  return comPins & 0x20 ? pad ^ 32 : pad;
}

function storePage({ levels, width }: Ram, index: number, [byte]: readonly number[]): void {
  // The SSD1316's last page has no bit 7, which falls off the end of the array.
  for (let bit = 0; bit < 8; bit++) levels[index + bit * width] = ((byte >> bit) & 1) * BRIGHTEST;
}

export function pageChip({ width, height, rowRate, rules, afterReset }: PageChip): ChipModel {
  const lastPage = Math.ceil(height / 8) - 1;
  return {
    width,
    height,
    cellWidth: 1,
    cellHeight: 8,
    argumentDc: 0,
    afterReset,
    rules: {
      // The datasheets keep the pointer commands for page mode, but u8g2 relies on them in any.
      ...series(0x00, 0x0f, (state, low) =>
        Object.assign(state, { column: (state.column & 0xf0) | low }),
      ),
      ...series(0x10, 0x10 + ((width - 1) >> 4), (state, high) =>
        Object.assign(state, { column: (high << 4) | (state.column & 0x0f) }),
      ),
      ...series(0xb0, 0xb0 + lastPage, (state, row) => Object.assign(state, { row })),
      ...(height > 64
        ? {}
        : series(0x40, 0x3f + height, (state, startLine) =>
            Object.assign(state, { startLine, scrolledRows: 0 }),
          )),
      ...SWITCHES,
      ...SLEEP_AND_WAKE,
      129: contrast(),
      211: offset(height),
      213: clock(),
      217: analog(TWO_PHASES),
      227: NO_OPERATION,
      ...rules,
    },
    frameRate: (state: ChipState): number => rowRate / state.multiplex,
    cellBytes: (): number => 1,
    // The remap acts as a byte is written, and leaves what is stored where it is.
    storedColumn: (state: ChipState, column: number): number =>
      state.mirrored ? width - 1 - column : column,
    store: storePage,
    shownOnSegment: (_: ChipState, segment: number): number => segment,
    padOf: height === 64 ? padOf : undefined,
  };
}
