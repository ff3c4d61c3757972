// The emulator's own account of a chip, from the datasheets. It takes nothing from ../controllers,
// so that a mistake there shows here.
import type { ChipState } from './chip-state.js';
import type { PixelKind, Ram } from './ram.js';

/** The values that one argument may take. */
export interface Argument {
  accepts(value: number): boolean;
  /** Completes "it must be". */
  readonly text: string;
}

/** A command as it arrived. */
export interface Received {
  readonly opcode: number;
  readonly values: readonly number[];
  readonly ram: Ram;
}

/** One opcode of a command table. */
export interface Rule {
  readonly takes: readonly Argument[];
  /** A rule that is broken, beyond those of single arguments. It completes "Command 26". */
  check?(state: ChipState, values: readonly number[]): string | undefined;
  /** Why the chip ignores it now, if it does. It completes "Command A2". */
  ignored?(state: ChipState): string | undefined;
  /** It must cope with any values, since a lenient emulator goes on. */
  apply?(state: ChipState, received: Received): void;
  /** With this many arguments the command is only listed as short, and still carried out. */
  readonly fewest?: number;
}

export type Rules = Readonly<Record<number, Rule | undefined>>;

/** The sub-pixels of a colour chip. B is green. Any other chip has only B. */
export type SubPixel = 'A' | 'B' | 'C';

/** How a chip turns the steps in its RAM into light. */
export interface LightModel {
  /** The drive pulse of each step from 1 up, in clocks. */
  pulseWidths(state: ChipState, subPixel: SubPixel): readonly number[];
  /** A number that rises with the light of the pre-charge before each pulse. Only its ratios count. */
  precharge(state: ChipState): number;
  /** Colour chips: a sub-pixel's own contrast, from 0 to 255. */
  contrast?(state: ChipState, subPixel: SubPixel): number;
}

export interface ChipModel {
  /** In RAM pixels. */
  readonly width: number;
  readonly height: number;
  /** The RAM pixels that one address covers. */
  readonly cellWidth: number;
  readonly cellHeight: number;
  readonly pixelKind: PixelKind;
  readonly argumentDc: 0 | 1;
  readonly rules: Rules;
  readonly light: LightModel;
  /** Commands that give the values after a reset, where those are the chip's own. */
  readonly afterReset: readonly (readonly number[])[];
  /** Frames a second with a divider of 1. */
  frameRate(state: ChipState): number;
  /** How many bytes fill one address. */
  cellBytes(state: ChipState): number;
  /** The RAM pixel column at which an address is stored. Default: in order. */
  storedColumn?(state: ChipState, column: number): number;
  /** Puts one address's bytes at `pixels[index]` on. */
  store(ram: Ram, index: number, bytes: readonly number[], state: ChipState): void;
  /** The RAM pixel column that a SEG line shows. On a transposed chip it is the row. */
  shownOnSegment(state: ChipState, segment: number): number;
  /** A COM line's place in the scan, before wrapping. Default: the rule of most chips. */
  slotOf?(state: ChipState, line: number): number;
  /** The lines that are scanned. Default: the multiplex setting. */
  scannedLines?(state: ChipState): number;
  /** The RAM row that the first place in the scan shows. Default: the start line. */
  firstRow?(state: ChipState): number;
  /** The pad that carries a COM line. Default: the pad of the same number. */
  padOf?(state: ChipState, line: number): number;
  /** Colour chips: whether a pixel's first field goes to sub-pixel A, and not to C. */
  swapsColors?(state: ChipState): boolean;
  /** RAM columns drive the COM lines, and RAM rows the SEG lines. */
  readonly transposed?: boolean;
  /** The pointer wraps to the start of its page or column, and never moves on to the next. */
  readonly wrapsInPlace?: boolean;
  /** The stored pixel with this parity holds a byte's high nibble. Gray chips only. */
  readonly highNibbleParity?: 0 | 1;
}
