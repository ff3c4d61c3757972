// What the gray chips share.
import type { ChipState } from '../chip-state.js';
import type { Argument, ChipModel, Received, Rule, Rules } from '../model.js';
import type { Ram } from '../ram.js';
import { offset, SLEEP_AND_WAKE, sets, setting, startLine, times, upTo, window } from '../rules.js';

export const REMAP: number = 0xa0;

/** Their datasheets give no oscillator frequency, and modules state 85 to 105 frames a second. */
export const ASSUMED_FRAME_RATE: number = 100;

/** Four modes that exclude each other, given the opcodes for normal and for all off. */
export function displayModes(normal: number, allOff: number): Rules {
  return {
    [normal]: sets({ forced: undefined, inverted: false }),
    [allOff]: sets({ forced: 'off', inverted: false }),
    0xa5: sets({ forced: 'on', inverted: false }),
    0xa7: sets({ forced: undefined, inverted: true }),
  };
}

/** The window, start line and offset commands of all but the SSD1320. */
export function placementRules(columns: number, lines: number): Rules {
  return {
    0x15: window('column', columns),
    0x75: window('row', lines),
    0xa1: startLine(lines),
    0xa2: offset(lines),
  };
}

/** The remap of the SSD1322, the SSD1363 and the colour chips. */
export function remap(...takes: Argument[]): Rule {
  return {
    takes,
    apply(state: ChipState, { values: [value] }: Received): void {
      state.addressing = value & 0x01 ? 'vertical' : 'horizontal';
      state.mirrored = (value & 0x02) !== 0;
      state.reversedScan = (value & 0x10) !== 0;
    },
  };
}

/** Puts a gray table in force, or with none the chip's own. That also ends the tables of each colour. */
export function useTable(state: ChipState, widths?: readonly number[]): void {
  state.grayTable = widths;
  state.outerTables = {};
}

export const BUILT_IN_TABLE: Rule = {
  takes: [],
  apply: (state: ChipState): void => useTable(state),
};

/** A master current whose one argument is the sixteenths less one. */
export const MASTER_CURRENT: Rule = setting(upTo(0x0f), (state, value) =>
  Object.assign(state, { masterCurrent: ((value & 0x0f) + 1) / 16 }),
);

export function grayTable(
  count: number,
  width: Argument,
  load: (state: ChipState, widths: readonly number[]) => void = useTable,
): Rule {
  return {
    takes: times(count, width),
    apply: (state: ChipState, { values }: Received): void => load(state, values),
    check: (_: ChipState, widths: readonly number[]): string | undefined =>
      widths.some((value: number, index: number): boolean => value <= widths[index - 1])
        ? 'needs pulse widths that rise'
        : undefined,
  };
}

/** Two pixels an address. The low nibble is stored first. */
export function grayChip(
  width: number,
  height: number,
  rules: Rules,
): Omit<ChipModel, 'shownOnSegment' | 'afterReset' | 'light'> {
  return {
    width,
    height,
    cellWidth: 2,
    cellHeight: 1,
    pixelKind: 'gray',
    argumentDc: 0,
    rules: { ...SLEEP_AND_WAKE, ...rules },
    highNibbleParity: 1,
    frameRate: (): number => ASSUMED_FRAME_RATE,
    cellBytes: (): number => 1,
    store({ pixels }: Ram, index: number, [byte]: readonly number[]): void {
      pixels[index] = byte & 0x0f;
      pixels[index + 1] = byte >> 4;
    },
  };
}
