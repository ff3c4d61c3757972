// What the monochrome chips share.
import type { ChipState } from '../chip-state.js';
import type { ChipModel, Rules } from '../model.js';
import { BRIGHTEST, type Ram } from '../ram.js';
import {
  analog,
  clock,
  columnPointer,
  contrast,
  NO_OPERATION,
  offset,
  SLEEP_AND_WAKE,
  SWITCHES,
  series,
  splitPad,
  startLineSeries,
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
  readonly light: ChipModel['light'];
}

/** Bit 4 of `DA` takes the lines from alternate sides, and bit 5 swaps the sides. */
function padOf(state: ChipState, line: number): number {
  const comPins = state.argument(COM_PINS);
  const pad = comPins & 0x10 ? splitPad(line, 64) : line;
  return comPins & 0x20 ? pad ^ 32 : pad;
}

function storePage({ pixels, width }: Ram, index: number, [byte]: readonly number[]): void {
  // The SSD1316's last page has no bit 7, which falls off the end of the array.
  for (let bit = 0; bit < 8; bit++) pixels[index + bit * width] = ((byte >> bit) & 1) * BRIGHTEST;
}

export function pageChip({
  width,
  height,
  rowRate,
  rules,
  afterReset,
  light,
}: PageChip): ChipModel {
  const lastPage = Math.ceil(height / 8) - 1;
  return {
    width,
    height,
    cellWidth: 1,
    cellHeight: 8,
    pixelKind: 'bit',
    argumentDc: 0,
    afterReset,
    light,
    rules: {
      // The datasheets keep the pointer commands for page mode, but u8g2 relies on them in any.
      ...columnPointer(width),
      ...series(0xb0, 0xb0 + lastPage, (state, row) => Object.assign(state, { row })),
      ...(height > 64 ? {} : startLineSeries(height)),
      ...SWITCHES,
      ...SLEEP_AND_WAKE,
      0x81: contrast(),
      0xd3: offset(height),
      0xd5: clock(),
      0xd9: analog(TWO_PHASES),
      0xe3: NO_OPERATION,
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
