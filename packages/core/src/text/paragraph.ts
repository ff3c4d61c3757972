// Text once it is set in glyphs: what layout makes, the cache keeps, and drawing reads.
import type { Glyph } from './font.js';
import type { Directions } from './runs.js';
import type { Stamped } from './stamp.js';

export interface CachedGlyph extends Stamped {
  readonly glyph: Glyph;
  /** In the font's pixels. Only a character that is looked up has one. */
  readonly advance: number;
}

/** Lengths are surface pixels from the left end of the baseline. Indices count UTF-16 units. */
export interface Paragraph {
  readonly text: string;
  /**
   * How far reading has come before each unit, and after the last, letter spacing included. A
   * grapheme or a ligature counts for its first unit.
   */
  readonly pens: readonly number[];
  readonly hasTabs: boolean;
  /** From left to right. */
  readonly glyphs: readonly CachedGlyph[];
  readonly xs: readonly number[];
  /** Undefined if each unit is one glyph on the baseline, whatever its neighbours. */
  readonly shaping: Shaping | undefined;
  /** Its lines when it was last laid out: unwrapped, and wrapped. */
  whole: Line | undefined;
  wrapping: Wrapping | undefined;
}

/** Some of a paragraph's glyphs. */
export interface Line extends Stamped {
  readonly paragraph: Paragraph;
  readonly firstGlyph: number;
  readonly endGlyph: number;
  /** Where the line starts among the paragraph's `xs`. */
  readonly left: number;
  readonly width: number;
  /** How often it has been drawn glyph by glyph. */
  draws: number;
}

export interface Shaping {
  readonly ys: readonly number[];
  /** For each glyph, the first unit that it stands for. */
  readonly clusters: readonly number[];
  readonly directions: Directions | undefined;
  /** The indices that lie inside a grapheme, if there are any. */
  readonly continuations: ReadonlySet<number> | undefined;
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
