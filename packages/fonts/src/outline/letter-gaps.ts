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
  #digitPadding: number | undefined;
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
    const most = this.#keepsPitch(left) || this.#keepsPitch(right) ? left.advance : Infinity;
    if (advance >= most) return advance;
    return Math.max(advance, Math.min(this.#leastAdvance(left, right, advance, units), most));
  }

  /** What a letter gains wherever it stands: if digits of one width crowd, all get a pixel. */
  padding(letter: Letter): number {
    if (!this.#isActive || this.#isMonospaced || !this.#digits.includes(letter)) return 0;
    const touch = (left: Letter, right: Letter): boolean =>
      this.#leastAdvance(left, right, left.advance, left.units) > left.advance;
    this.#digitPadding ??= Number(
      this.#digits.flatMap((left) => this.#digits.filter((right) => touch(left, right))).length >
        MOST_TOUCHING_DIGITS,
    );
    return this.#digitPadding;
  }

  /**
   * Columns must stay in line, and a clock must not jitter. So digits, monospaced letters and
   * those as wide as an em, such as CJK, may lose their kerning but gain nothing from a neighbour.
   */
  #keepsPitch(letter: Letter): boolean {
    const { scale, size } = this.#maker;
    const fillsEm = Math.abs(letter.units * scale - size) < 1e-6;
    return this.#isMonospaced || fillsEm || this.#digits.includes(letter);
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
