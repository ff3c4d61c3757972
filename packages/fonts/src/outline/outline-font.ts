import type { Font, GlyphMask, ShapedGlyph, ShapeOptions } from '@oledkit/core';
import type * as HarfBuzz from 'harfbuzzjs';
import type { GlyphMaker } from './glyph-maker.js';
import { type Letter, LetterGaps, type Spacing } from './letter-gaps.js';
import { MaskCache, type MaskSlot } from './mask-cache.js';
import { scriptStarts } from './scripts.js';
import type { Shaper } from './shaper.js';
import type { Typeface } from './typeface.js';

/** Keeps a length that is whole but for rounding errors from gaining a pixel. */
const SLACK: number = 0.02;

/** A glyph at one size. A CJK font may hold tens of thousands, so it keeps little but its masks. */
class OutlineGlyph implements Letter {
  readonly index: number;
  /** In the font's units, before kerning. */
  readonly units: number;
  /** The same in pixels. */
  readonly advance: number;
  spacing: Spacing | undefined;
  readonly #crisp: MaskSlot = { mask: undefined };
  readonly #smooth: MaskSlot = { mask: undefined };
  readonly #maker: GlyphMaker;
  readonly #masks: MaskCache;

  constructor(index: number, units: number, maker: GlyphMaker, masks: MaskCache) {
    this.index = index;
    this.units = units;
    this.advance = maker.bitmap(index)?.advance || toPixels(units, maker.scale);
    this.#maker = maker;
    this.#masks = masks;
  }

  mask(antialias: boolean): GlyphMask {
    const slot = antialias ? this.#smooth : this.#crisp;
    return slot.mask ?? this.#masks.keep(slot, this.#maker.mask(this.index, antialias));
  }
}

/** A typeface at one size. */
export class OutlineFont implements Font {
  readonly ascent: number;
  readonly lineHeight: number;
  readonly bitmap: boolean = false;
  readonly bidiLevels: Font['bidiLevels'];
  /** Held so that other sizes find it in use. */
  readonly #typeface: Typeface;
  readonly #font: HarfBuzz.Font;
  readonly #shaper: Shaper;
  readonly #maker: GlyphMaker;
  readonly #gaps: LetterGaps;
  /** By their numbers, with holes. A Map is slower to ask. */
  readonly #glyphs: (OutlineGlyph | undefined)[] = [];
  readonly #masks: MaskCache = new MaskCache();

  constructor(typeface: Typeface, font: HarfBuzz.Font, shaper: Shaper, maker: GlyphMaker) {
    this.#typeface = typeface;
    this.#font = font;
    this.#shaper = shaper;
    this.#maker = maker;
    this.#gaps = new LetterGaps(maker, (character: string): OutlineGlyph | undefined => {
      const [shaped] = shaper.shape(character, { rightToLeft: false, ligatures: false }).glyphs;
      return shaped?.codepoint ? this.#glyph(shaped.codepoint) : undefined;
    });
    const { ascender, descender, lineGap } = font.hExtents();
    const above = Math.max(1, Math.ceil(ascender * maker.scale - SLACK));
    const below = Math.max(0, Math.ceil(-descender * maker.scale - SLACK));
    this.ascent = above;
    this.lineHeight = above + below + Math.max(0, Math.round(lineGap * maker.scale));
    this.bidiLevels = this.#typeface.directions.levels;
  }

  has(grapheme: string): boolean {
    return this.#shaper.has(grapheme);
  }

  shape(text: string, options: ShapeOptions): ShapedGlyph[] {
    const starts = scriptStarts(text);
    if (starts.length === 1) return this.#shapeScript(text, 0, options);
    const stretches = starts.map((start: number, index: number): ShapedGlyph[] =>
      this.#shapeScript(text.slice(start, starts[index + 1]), start, options),
    );
    return (options.rightToLeft ? stretches.reverse() : stretches).flat();
  }

  #shapeScript(text: string, start: number, options: ShapeOptions): ShapedGlyph[] {
    const { glyphs, places } = this.#shaper.shape(text, options);
    const { scale } = this.#maker;
    // From the right, as a glyph's advance depends on the one after it.
    let next: OutlineGlyph | undefined;
    const shaped = new Array<ShapedGlyph>(glyphs.length);
    for (let index = glyphs.length - 1; index >= 0; index--) {
      const glyph = this.#glyph(glyphs[index].codepoint);
      const { xAdvance, xOffset, yOffset } = places[index];
      const isInPlace = xOffset === 0 && yOffset === 0;
      const standsAlone = isInPlace && xAdvance > 0;
      // Rounded apart, so that kerning too slight to see never takes the gap between two letters.
      let advance = xAdvance === 0 ? 0 : glyph.advance + toPixels(xAdvance - glyph.units, scale);
      if (standsAlone && next) advance = this.#gaps.keep(glyph, next, advance, xAdvance);
      next = standsAlone ? glyph : undefined;
      shaped[index] = {
        glyph,
        cluster: start + glyphs[index].cluster,
        advance: advance + this.#gaps.spacingOf(glyph).padding,
        offsetX: isInPlace ? 0 : toPixels(xOffset, scale),
        offsetY: isInPlace ? 0 : toPixels(-yOffset, scale),
      };
    }
    return shaped;
  }

  #glyph(index: number): OutlineGlyph {
    let glyph = this.#glyphs[index];
    if (glyph === undefined) {
      glyph = new OutlineGlyph(index, this.#font.glyphHAdvance(index), this.#maker, this.#masks);
      this.#glyphs[index] = glyph;
    }
    return glyph;
  }
}

function toPixels(units: number, scale: number): number {
  return Math.floor(units * scale + 0.5) | 0;
}
