import type { Font, Glyph, GlyphMask, ShapedGlyph, ShapeOptions } from '@oledkit/core';
import { isIgnorable } from '@oledkit/core/internal';
import { formsOf, joinArabic } from '../arabic.js';
import type { Directions } from '../directions.js';
import { isEmojiSequence } from '../emoji.js';

/** A glyph of a bitmap font, with the pixels that the pen then moves. */
export interface Bitmap extends GlyphMask {
  readonly advance: number;
  /** What stands in for `pixels` when the glyph is antialiased. */
  readonly shades?: Uint8Array;
}

/** Where a bitmap font's glyphs come from. Each is asked for once, when it is first needed. */
export interface BitmapSource {
  readonly ascent: number;
  readonly descent: number;
  /** Whether any of its glyphs have `shades`. */
  readonly isSmooth?: boolean;
  bitmapFor(codePoint: number): Bitmap | undefined;
}

/** A font of fixed pictures, one for each code point. */
export class BitmapFont implements Font {
  readonly ascent: number;
  readonly lineHeight: number;
  readonly bitmap: boolean;
  readonly plain: boolean = true;
  readonly bidiLevels: Font['bidiLevels'];
  readonly #source: BitmapSource;
  readonly #directions: Directions | undefined;
  readonly #glyphs: Map<number, { glyph: Glyph; advance: number }> = new Map();

  constructor(source: BitmapSource, directions?: Directions) {
    this.ascent = source.ascent;
    this.lineHeight = source.ascent + source.descent;
    this.bitmap = !source.isSmooth;
    this.bidiLevels = directions?.levels;
    this.#source = source;
    this.#directions = directions;
  }

  has(grapheme: string): boolean {
    if (grapheme.length === 1) return this.#find(grapheme) !== undefined;
    // The parts of an emoji sequence or a flag, set side by side, would say something else.
    if (isEmojiSequence(grapheme)) return false;
    return [...grapheme].every((part): boolean => isIgnorable(part) || !!this.#find(part));
  }

  shape(text: string, { rightToLeft }: ShapeOptions): ShapedGlyph[] {
    const glyphs: ShapedGlyph[] = [];
    let base: ShapedGlyph | undefined;
    let next = 0;
    const joined = rightToLeft ? joinArabic(text, (form): boolean => this.has(form)) : undefined;
    for (const character of joined?.text ?? text) {
      const cluster = joined?.clusters[next] ?? next;
      next += character.length;
      const mirror = rightToLeft ? this.#directions?.mirrored(character) : undefined;
      const found = (mirror && this.#find(mirror)) || this.#find(character);
      if (found === undefined || isIgnorable(character)) continue;
      const { glyph, advance } = found;
      if (base === undefined || !isMark(character)) {
        base = { glyph, cluster, advance, offsetX: 0, offsetY: 0 };
        glyphs.push(base);
        continue;
      }
      // A mark without an advance is drawn to reach back over its letter. One with an advance, as
      // in a character-cell font, is centred on it. Reversing a run puts marks before their letter.
      const fromEnd = advance === 0 ? 0 : -Math.floor((base.advance + advance) / 2);
      const offsetX = rightToLeft ? fromEnd + base.advance : fromEnd;
      glyphs.push({ glyph, cluster: base.cluster, advance: 0, offsetX, offsetY: 0 });
    }
    return rightToLeft ? glyphs.reverse() : glyphs;
  }

  #find(character: string): { glyph: Glyph; advance: number } | undefined {
    const codePoint = character.codePointAt(0) as number;
    let found = this.#glyphs.get(codePoint);
    if (found === undefined) {
      const bitmap = this.#source.bitmapFor(codePoint);
      if (bitmap === undefined) {
        // Some Arabic fonts have only the presentation forms.
        const [isolated] = formsOf(character);
        return isolated === undefined ? undefined : this.#find(isolated);
      }
      const mask = (antialias: boolean): GlyphMask =>
        antialias && bitmap.shades ? { ...bitmap, pixels: bitmap.shades } : bitmap;
      found = { glyph: { mask }, advance: bitmap.advance };
      this.#glyphs.set(codePoint, found);
    }
    return found;
  }
}

function isMark(character: string): boolean {
  return character >= '\u0300' && /^[\p{Mn}\p{Me}]/u.test(character);
}
