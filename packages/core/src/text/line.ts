// Text once it is set in glyphs: what layout makes, the cache keeps, and drawing reads.
import type { Stamp } from '../drawing/compositor/stamp.js';
import type { Glyph } from './font.js';

/** A glyph, with its stamps once it has been drawn. */
export interface CachedGlyph {
  readonly glyph: Glyph;
  crisp: Stamp | undefined;
  smooth: Stamp | undefined;
}

/** One UTF-16 unit, set by itself. */
export interface Character {
  /** In the font's pixels. */
  readonly advance: number;
  /** Only if it is plain: the font draws it the same anywhere, so it can be looked up. */
  readonly glyph: CachedGlyph | undefined;
}

/** Lengths are surface pixels from the left end of the baseline. Indices count UTF-16 units. */
export interface Line {
  readonly text: string;
  /** With the letter spacing that follows the last letter. */
  readonly advance: number;
  /** Without it. */
  readonly width: number;
  /** Undefined if all its characters are plain. */
  readonly shaping: Shaping | undefined;
}

export interface Shaping {
  /** From left to right. */
  readonly glyphs: readonly CachedGlyph[];
  readonly xs: readonly number[];
  readonly ys: readonly number[];
  /** For each glyph, the first unit that it stands for. */
  readonly clusters: readonly number[];
  /**
   * How far reading has come before each unit, and after the last, letter spacing included. A
   * grapheme or a ligature counts for its first unit.
   */
  readonly pens: readonly number[];
  /** The indices that lie inside a grapheme, if there are any. */
  readonly continuations: ReadonlySet<number> | undefined;
  /** The line that wrapping last took from its start. */
  wrapped: Line | undefined;
}

/** A paragraph's first lines, at one width. */
export interface Wrapping {
  readonly width: number;
  readonly limit: number;
  readonly lines: readonly Line[];
  /** Where the last of them starts, and where the next would. */
  readonly lastStart: number;
  readonly next: number;
  /** The last line again, ending in an ellipsis. */
  cut: { readonly ellipsis: string; readonly line: Line } | undefined;
}
