/** A glyph as pixels. */
export interface GlyphMask {
  /** In pixels. A blank glyph has no width and no height. */
  readonly width: number;
  /** In pixels. */
  readonly height: number;
  /** Pixels from the pen to the first column. Negative when the glyph starts left of the pen. */
  readonly left: number;
  /** Pixels from the baseline down to the first row, so usually negative. */
  readonly top: number;
  /** `width * height` bytes of coverage, row by row, from 0 (clear) to 255 (covered). */
  readonly pixels: Uint8Array;
}

/** One shape of a font. */
export interface Glyph {
  /** The glyph's pixels, which must never change. A crisp mask holds only 0 and 255. */
  mask(antialias: boolean): GlyphMask;
}

/** A glyph with its place in a run. Lengths are whole pixels, crisp and antialiased alike. */
export interface ShapedGlyph {
  /** What to draw. */
  readonly glyph: Glyph;
  /** The index in the run's text of the first character that the glyph stands for. */
  readonly cluster: number;
  /** How far the pen then moves to the right. */
  readonly advance: number;
  /** How far right of the pen the glyph is drawn. */
  readonly offsetX: number;
  /** How far below the baseline the glyph is drawn. */
  readonly offsetY: number;
}

/** How a run of text is shaped. */
export interface ShapeOptions {
  /** Whether the run reads from right to left. */
  readonly rightToLeft: boolean;
  /** Whether optional ligatures such as "fi" may form. */
  readonly ligatures: boolean;
}

/** A paragraph's embedding levels by the Unicode Bidirectional Algorithm. Odd is right to left. */
export interface BidiLevels {
  /** The level of the paragraph as a whole: 0 or 1. */
  readonly base: number;
  /** One level for each grapheme. */
  readonly levels: Uint8Array;
}

/** A typeface at one size. Take a bundled one, or make one with `loadFont` or `chainFonts`. */
export interface Font {
  /** Pixels from the top of a line to its baseline. */
  readonly ascent: number;
  /** Pixels from the top of a line to its bottom. */
  readonly lineHeight: number;
  /** True if each character is one fixed, crisp picture, with no kerning, joining or smoothing. */
  readonly bitmap: boolean;
  /**
   * True if each character has one glyph and one advance, whatever stands beside it. Such text is
   * laid out faster. Unlike `bitmap`, it allows smooth glyphs. A bitmap font need not say so.
   */
  readonly plain?: boolean;
  /** Whether the font can draw one grapheme, given in normalisation form C. */
  has(grapheme: string): boolean;
  /** Turns graphemes that the font has, all of one direction, into glyphs from left to right. */
  shape(text: string, options: ShapeOptions): readonly ShapedGlyph[];
  /** Resolves a paragraph's directions. A font with no right-to-left letters leaves it out. */
  readonly bidiLevels?: (graphemes: readonly string[]) => BidiLevels;
}

export function isPlainFont({ bitmap, plain }: Font): boolean {
  return bitmap || plain === true;
}
