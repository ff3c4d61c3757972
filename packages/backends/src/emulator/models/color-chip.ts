// What the colour chips share. Their sub-pixels are called A, B and C, and B is green.
import type { ChipState } from '../chip-state.js';
import type { ChipModel, Rules } from '../model.js';
import { colorOfSteps, colorOfWord, type Ram } from '../ram.js';
import { SLEEP_AND_WAKE, splitPad, trueMirror } from '../rules.js';
import { ASSUMED_FRAME_RATE, REMAP } from './gray-chip.js';

export interface ColorChip
  extends Pick<ChipModel, 'width' | 'height' | 'argumentDc' | 'afterReset' | 'light'> {
  readonly rules: Rules;
  /** The bytes of a pixel, for each value of the remap's top two bits. */
  readonly depths: readonly number[];
  /** The bits that RAM has for each of A and C. B has 6. */
  readonly outerBits: 5 | 6;
}

/** Of C, B and A, each in the low 6 bits of a byte. With 5 outer bits, their bit 0 is ignored. */
export function colorOfThreeBytes(bytes: readonly number[], outerBits: 5 | 6): number {
  const drop = 6 - outerBits;
  return colorOfSteps((bytes[0] & 63) >> drop, bytes[1] & 63, (bytes[2] & 63) >> drop, 63 >> drop);
}

/** Of `CCCBBBAA`. The low bits that a field lacks are copies of its top bit. */
function colorOfByte(byte: number): number {
  const widen = (field: number, bits: number, wanted: number): number =>
    (field << (wanted - bits)) | (field >> (bits - 1) ? (1 << (wanted - bits)) - 1 : 0);
  return colorOfSteps(
    widen(byte >> 5, 3, 5),
    widen((byte >> 2) & 7, 3, 6),
    widen(byte & 3, 2, 5),
    31,
  );
}

function swapsColors(state: ChipState): boolean {
  return (state.argument(REMAP) & 0x04) !== 0;
}

/** The colour that RAM gets for one that came on the wire. */
export function storedColor(state: ChipState, color: number): number {
  return swapsColors(state) ? ((color & 255) << 16) | (color & 0xff00) | (color >> 16) : color;
}

export function colorChip({ rules, depths, outerBits, ...facts }: ColorChip): ChipModel {
  const colorOf = (bytes: readonly number[]): number => {
    if (bytes.length === 2) return colorOfWord((bytes[0] << 8) | bytes[1]);
    return bytes.length === 1 ? colorOfByte(bytes[0]) : colorOfThreeBytes(bytes, outerBits);
  };
  return {
    ...facts,
    cellWidth: 1,
    cellHeight: 1,
    pixelKind: 'color',
    rules: { ...SLEEP_AND_WAKE, ...rules },
    frameRate: (): number => ASSUMED_FRAME_RATE,
    cellBytes: (state: ChipState): number => depths[state.argument(REMAP) >> 6],
    store({ pixels }: Ram, index: number, bytes: readonly number[], state: ChipState): void {
      pixels[index] = storedColor(state, colorOf(bytes));
    },
    shownOnSegment: trueMirror(facts.width),
    // Bit 5 takes the lines from alternate sides. Bit 3, which only the SSD1331 has, swaps the sides.
    padOf(state: ChipState, line: number): number {
      const value = state.argument(REMAP);
      const pad = value & 0x20 ? splitPad(line, facts.height) : line;
      return value & 0x08 ? pad ^ (facts.height / 2) : pad;
    },
    swapsColors,
  };
}
