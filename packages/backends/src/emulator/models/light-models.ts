// The words in which a chip's light is described.
import type { ChipState } from '../chip-state.js';
import type { LightModel, SubPixel } from '../model.js';

/** One setting's effect on the light of the pre-charge. */
export type Factor = (state: ChipState) => number;

/** A chip's own pulse width for a step, in clocks. */
export type PulseOf = (step: number) => number;

function argumentOf(state: ChipState, opcode: number, afterReset: number): number {
  return state.registers.get(opcode)?.[0] ?? afterReset;
}

/** A pre-charge voltage or length. On the SSD1333 its light is about in proportion to the code. */
export function precharge(opcode: number, afterReset: number, mask: number = 0xff): Factor {
  return (state: ChipState): number => (argumentOf(state, opcode, afterReset) & mask) + 1;
}

/** VCOMH, which runs from about 0.7 to 0.85 of the supply as its code rises to `highest`. */
export function deselect(opcode: number, afterReset: number, highest: number): Factor {
  return (state: ChipState): number =>
    0.7 + (0.15 * argumentOf(state, opcode, afterReset)) / highest;
}

export function widthsOf(count: number, pulseOf: PulseOf): number[] {
  return Array.from({ length: count }, (_: unknown, index: number): number => pulseOf(index + 1));
}

function productOf(factors: readonly Factor[]): Factor {
  return (state: ChipState): number =>
    factors.reduce((product: number, factor: Factor): number => product * factor(state), 1);
}

export function oneBitLight(...factors: Factor[]): LightModel {
  return { pulseWidths: (): number[] => [1], precharge: productOf(factors) };
}

export function grayLight(builtIn: PulseOf, ...factors: Factor[]): LightModel {
  return {
    pulseWidths: (state: ChipState): readonly number[] => state.grayTable ?? widthsOf(15, builtIn),
    precharge: productOf(factors),
  };
}

/** What differs between the colour chips. */
export interface ColorLight extends Required<Pick<LightModel, 'contrast'>> {
  /** For each of green's 63 steps. */
  readonly builtIn: PulseOf;
  /** For the 31 steps of A and C, where they have their own. Default: step v is green's 2v. */
  readonly builtInOuter?: PulseOf;
}

export function colorLight(chip: ColorLight, ...factors: Factor[]): LightModel {
  const { builtIn, builtInOuter, contrast } = chip;
  return {
    pulseWidths({ grayTable, outerTables }: ChipState, subPixel: SubPixel): readonly number[] {
      const green = grayTable ?? widthsOf(63, builtIn);
      if (subPixel === 'B') return green;
      const outer = (!grayTable && builtInOuter) || ((step: number): number => green[2 * step - 1]);
      return outerTables[subPixel] ?? widthsOf(31, outer);
    },
    precharge: productOf(factors),
    contrast,
  };
}
