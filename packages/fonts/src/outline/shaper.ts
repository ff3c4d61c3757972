import type { ShapeOptions } from '@oledkit/core';
import type * as HarfBuzz from 'harfbuzzjs';
import { isEmojiSequence } from '../emoji.js';

/** Glyph numbers and their places, from left to right, in the font's own units. */
export interface Shaped {
  readonly glyphs: readonly HarfBuzz.GlyphInfo[];
  readonly places: readonly HarfBuzz.GlyphPosition[];
}

const MISSING_GLYPH: number = 0;
const UNKNOWN: number = 0;
const PRESENT: number = 1;
const ABSENT: number = 2;

/** Kerns, joins and places marks, with HarfBuzz. */
export class Shaper {
  readonly #harfBuzz: typeof HarfBuzz;
  readonly #font: HarfBuzz.Font;
  readonly #buffer: HarfBuzz.Buffer;
  readonly #noLigatures: HarfBuzz.Feature[];
  /** By UTF-16 code. */
  readonly #presence: Uint8Array = new Uint8Array(0x10000);

  constructor(harfBuzz: typeof HarfBuzz, font: HarfBuzz.Font) {
    this.#harfBuzz = harfBuzz;
    this.#font = font;
    this.#buffer = new harfBuzz.Buffer();
    this.#noLigatures = ['liga', 'clig'].map((tag) => new harfBuzz.Feature(tag, 0));
  }

  has(grapheme: string): boolean {
    if (grapheme.length !== 1) return this.#canShape(grapheme);
    const code = grapheme.charCodeAt(0);
    if (this.#presence[code] === UNKNOWN) {
      this.#presence[code] = this.#canShape(grapheme) ? PRESENT : ABSENT;
    }
    return this.#presence[code] === PRESENT;
  }

  /** Shapes text of one script. */
  shape(text: string, { rightToLeft, ligatures }: ShapeOptions): Shaped {
    const { Direction, shape } = this.#harfBuzz;
    const buffer = this.#buffer;
    buffer.clearContents();
    buffer.addText(text);
    buffer.setDirection(rightToLeft ? Direction.RTL : Direction.LTR);
    buffer.guessSegmentProperties();
    shape(this.#font, buffer, ligatures ? undefined : this.#noLigatures);
    return { glyphs: buffer.getGlyphInfos(), places: buffer.getGlyphPositions() };
  }

  /** Shaping tells more than the character map: it builds "é" from "e" and an accent, say. */
  #canShape(grapheme: string): boolean {
    const { glyphs, places } = this.shape(grapheme, { rightToLeft: false, ligatures: true });
    if (glyphs.some(({ codepoint }): boolean => codepoint === MISSING_GLYPH)) return false;
    return !isEmojiSequence(grapheme) || places.filter(({ xAdvance }) => xAdvance > 0).length === 1;
  }
}
