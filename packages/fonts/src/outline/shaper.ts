import type { ShapeOptions } from '@oledkit/core';
import type * as HarfBuzz from 'harfbuzzjs';
import { ARABIC, joinArabic } from '../arabic.js';
import { isEmojiSequence } from '../emoji.js';
import { isColored, type Typeface } from './typeface.js';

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
  readonly #features: HarfBuzz.Feature[];
  /** The same, and no optional ligatures but those asked for by name. */
  readonly #spacedFeatures: HarfBuzz.Feature[];
  readonly #isColored: boolean;
  /** Whether the font has tables that join Arabic. This build of HarfBuzz does not without. */
  readonly #joinsArabic: boolean;
  /** By UTF-16 code. */
  readonly #presence: Uint8Array = new Uint8Array(0x10000);

  constructor(
    { harfBuzz, face, tables }: Typeface,
    font: HarfBuzz.Font,
    features: ReadonlyMap<string, number>,
  ) {
    this.#harfBuzz = harfBuzz;
    this.#font = font;
    this.#buffer = new harfBuzz.Buffer();
    this.#features = [...features].map(([tag, value]) => new harfBuzz.Feature(tag, value));
    const noLigatures = ['liga', 'clig'].map((tag) => new harfBuzz.Feature(tag, 0));
    this.#spacedFeatures = [...noLigatures, ...this.#features];
    this.#isColored = isColored(tables);
    this.#joinsArabic = face.getTableFeatureTags('GSUB').includes('medi');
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
    const joined =
      this.#joinsArabic || !ARABIC.test(text)
        ? undefined
        : joinArabic(text, (form): boolean => !!this.#font.nominalGlyph(form.charCodeAt(0)));
    buffer.clearContents();
    buffer.addText(joined?.text ?? text);
    buffer.setDirection(rightToLeft ? Direction.RTL : Direction.LTR);
    buffer.guessSegmentProperties();
    shape(this.#font, buffer, ligatures ? this.#features : this.#spacedFeatures);
    const glyphs = buffer.getGlyphInfos();
    if (joined) for (const glyph of glyphs) glyph.cluster = joined.clusters[glyph.cluster];
    return { glyphs, places: buffer.getGlyphPositions() };
  }

  /** Shaping tells more than the character map: it builds "é" from "e" and an accent, say. */
  #canShape(grapheme: string): boolean {
    const { glyphs, places } = this.shape(grapheme, { rightToLeft: false, ligatures: true });
    if (glyphs.some(({ codepoint }): boolean => codepoint === MISSING_GLYPH)) return false;
    // A glyph that is only a colour picture would leave a blank, and hide a fallback font's.
    const isBlank = ({ codepoint }: HarfBuzz.GlyphInfo) =>
      this.#font.glyphToJson(codepoint).length === 0;
    if (this.#isColored && /\S/.test(grapheme) && glyphs.every(isBlank)) return false;
    return !isEmojiSequence(grapheme) || places.filter(({ xAdvance }) => xAdvance > 0).length === 1;
  }
}
