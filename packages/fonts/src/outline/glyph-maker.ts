import type { GlyphMask } from '@oledkit/core';
import type * as HarfBuzz from 'harfbuzzjs';
import type { Bitmap } from '../bitmap/bitmap-font.js';
import type { StrikeGlyphs } from '../bitmap/strikes.js';
import { GridFitter } from './fitting/grid-fitter.js';
import type { Instructions } from './instructions.js';
import { liesOnGrid, type Outline, scaled, toOutline } from './outline.js';
import { rasterise } from './rasterise.js';

/** What brings a font's glyphs onto the pixel grid. */
export interface Hints {
  /** False leaves the outlines as designed. */
  readonly isHinted: boolean;
  readonly strike: StrikeGlyphs | undefined;
  readonly instructions: Instructions | undefined;
}

/** Flat, round and slanted letters, with and without ascenders. */
const TRIAL_LETTERS: string = 'Hnoeax108';

/** Makes the pictures of a font's glyphs at one size, each from the best source that it has. */
export class GlyphMaker {
  /** Pixels an em. */
  readonly size: number;
  /** Pixels for each of the font's units. */
  readonly scale: number;
  readonly isHinted: boolean;
  readonly #font: HarfBuzz.Font;
  readonly #strike: StrikeGlyphs | undefined;
  readonly #instructions: Instructions | undefined;
  readonly #fitter: GridFitter;

  constructor(font: HarfBuzz.Font, size: number, { isHinted, strike, instructions }: Hints) {
    this.size = size;
    this.scale = size / font.face.upem;
    this.isHinted = isHinted;
    this.#font = font;
    this.#strike = strike;
    const glyphOf = (letter: string): number => font.nominalGlyph(letter.charCodeAt(0)) ?? 0;
    this.#fitter = new GridFitter(size, (letter: string): Outline => {
      const glyph = glyphOf(letter);
      return glyph ? this.designed(glyph) : [];
    });
    // The two round heights differently, so instructions that fail on common letters go unused.
    const trial = [...TRIAL_LETTERS].map(glyphOf).filter(Boolean);
    const allRun = trial.every((glyph: number): boolean => !!instructions?.(glyph, size));
    this.#instructions = allRun ? instructions : undefined;
  }

  /** The font's own bitmap of a glyph at this size. */
  bitmap(glyph: number): Bitmap | undefined {
    return this.#strike?.(glyph);
  }

  /** In pixels, at this size or at another. */
  designed(glyph: number, size: number = this.size): Outline {
    return scaled(toOutline(this.#font.glyphToJson(glyph)), size / this.#font.face.upem);
  }

  mask(glyph: number, antialias: boolean): GlyphMask {
    return this.bitmap(glyph) ?? rasterise(this.#hinted(glyph), antialias);
  }

  #hinted(glyph: number): Outline {
    const designed = this.designed(glyph);
    if (!this.isHinted || liesOnGrid(designed)) return designed;
    return (
      this.#instructions?.(glyph, this.size) ??
      this.#fitter.fit(designed, this.#font.glyphHAdvance(glyph) * this.scale)
    );
  }
}
