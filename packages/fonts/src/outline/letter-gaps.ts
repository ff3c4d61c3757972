// Rounding can close the gap between two letters, and a crisp "Fi" then reads as "A".
import type { Glyph, GlyphMask } from '@oledkit/core';
import type { GlyphMaker } from './glyph-maker.js';
import { rasterise } from './rasterise.js';

export interface Letter extends Glyph {
  /** Its number in the font. */
  readonly index: number;
  /** Its advance before kerning, in the font's units. */
  readonly units: number;
  /** The same in pixels. */
  readonly advance: number;
  /** Where `LetterGaps` keeps what it has worked out, as it is asked for each letter of each line. */
  spacing: Spacing | undefined;
}

/** How a letter is spaced, whatever stands beside it. */
export interface Spacing {
  /**
   * Columns must stay in line, and a clock must not jitter. So digits, monospaced letters and
   * those as wide as an em, such as CJK, may lose their kerning but gain nothing from a neighbour.
   */
  readonly keepsPitch: boolean;
  /** Pixels that it gains: if digits of one width crowd, all get one. */
  readonly padding: number;
}

/** Above this size gaps outlast rounding, and drawing glyphs only to measure text costs much. */
const LARGEST_SIZE: number = 40;
/** The size at which two designs are tried for a gap. */
const TRIAL_SIZE: number = 128;
const MOST_PAIRS: number = 4096;
/** Of the 100 pairs. The tip of a "4" often reaches its neighbour, and misleads nobody. */
const MOST_TOUCHING_DIGITS: number = 10;

/** Keeps a clear pixel between letters that are apart by design. */
export class LetterGaps {
  readonly #maker: GlyphMaker;
  readonly #isActive: boolean;
  readonly #isMonospaced: boolean;
  /** Empty unless they are all of one width. */
  readonly #digits: readonly Letter[];
  #touchingDigits: number | undefined;
  /** The least advance of the first glyph, by the numbers of both. */
  readonly #least: Map<number, number> = new Map();

  /** `letterOf` gives the glyph that a character has by itself. */
  constructor(maker: GlyphMaker, letterOf: (character: string) => Letter | undefined) {
    const ofOneWidth = (characters: string): Letter[] => {
      const letters = [...characters].flatMap((character) => letterOf(character) ?? []);
      const areAlike = letters.every(({ units }): boolean => units === letters[0].units);
      return areAlike && letters.length === characters.length ? letters : [];
    };
    this.#maker = maker;
    this.#isActive = maker.isHinted && maker.size <= LARGEST_SIZE;
    this.#isMonospaced = ofOneWidth('iM').length > 0;
    this.#digits = ofOneWidth('0123456789');
  }

  /** The advance from `left` to `right`, given the kerned one in pixels and in the font's units. */
  keep(left: Letter, right: Letter, advance: number, units: number): number {
    if (!this.#isActive) return advance;
    const keepsPitch = this.spacingOf(left).keepsPitch || this.spacingOf(right).keepsPitch;
    if (keepsPitch && advance >= left.advance) return advance;
    const least = this.#leastAdvance(left, right, advance, units);
    return Math.max(advance, keepsPitch ? Math.min(least, left.advance) : least);
  }

  spacingOf(letter: Letter): Spacing {
    letter.spacing ??= this.#findSpacing(letter);
    return letter.spacing;
  }

  #findSpacing(letter: Letter): Spacing {
    const { scale, size } = this.#maker;
    const fillsEm = Math.abs(letter.units * scale - size) < 1e-6;
    const isDigit = this.#digits.includes(letter);
    const mayGain = isDigit && this.#isActive && !this.#isMonospaced;
    return {
      keepsPitch: this.#isMonospaced || fillsEm || isDigit,
      padding: Number(mayGain && this.#digitsCrowd()),
    };
  }

  #digitsCrowd(): boolean {
    const touch = (left: Letter, right: Letter): boolean =>
      this.#leastAdvance(left, right, left.advance, left.units) > left.advance;
    this.#touchingDigits ??= this.#digits.flatMap((left) =>
      this.#digits.filter((right) => touch(left, right)),
    ).length;
    return this.#touchingDigits > MOST_TOUCHING_DIGITS;
  }

  #leastAdvance(left: Letter, right: Letter, advance: number, units: number): number {
    const pair = left.index * 0x10000 + right.index;
    let least = this.#least.get(pair);
    if (least === undefined) {
      least = clearance(left.mask(false), right.mask(false));
      if (least > advance && !this.#areApart(left, right, units)) least = 0;
      if (this.#least.size >= MOST_PAIRS) this.#least.clear();
      this.#least.set(pair, least);
    }
    return least;
  }

  #areApart(left: Letter, right: Letter, units: number): boolean {
    const maker = this.#maker;
    // A font's own bitmaps are their design, and only kerning can spoil that.
    if (maker.bitmap(left.index)) {
      return clearance(left.mask(false), right.mask(false)) <= left.advance;
    }
    const large = ({ index }: Letter): GlyphMask =>
      rasterise(maker.designed(index, TRIAL_SIZE), true);
    return clearance(large(left), large(right)) <= (units * maker.scale * TRIAL_SIZE) / maker.size;
  }
}

/** The least distance between the pens of two glyphs at which they do not touch, even at a corner. */
function clearance(left: GlyphMask, right: GlyphMask): number {
  let least = 0;
  for (let row = 0; row < left.height; row++) {
    const last = rowOf(left, row).findLastIndex(Boolean);
    const facing = row + left.top - right.top;
    for (let near = Math.max(0, facing - 1); last >= 0 && near <= facing + 1; near++) {
      const first = rowOf(right, near).findIndex(Boolean);
      if (first >= 0) least = Math.max(least, left.left + last + 2 - right.left - first);
    }
  }
  return least;
}

function rowOf({ pixels, width }: GlyphMask, row: number): Uint8Array {
  return pixels.subarray(row * width, (row + 1) * width);
}
