import type { Font, Glyph, GlyphMask, ShapedGlyph, ShapeOptions } from '@oledkit/core';
import type * as HarfBuzz from 'harfbuzzjs';
import type { GlyphMaker } from './glyph-maker.js';
import { LetterGaps } from './letter-gaps.js';
import { MaskCache, type MaskSlot } from './mask-cache.js';
import { scriptStarts } from './scripts.js';
import type { Shaper } from './shaper.js';
import type { Typeface } from './typeface.js';

/** Keeps a length that is whole but for rounding errors from gaining a pixel. */
const SLACK: number = 0.02;

/** A glyph at one size. A CJK font may hold tens of thousands, so it keeps little but its masks. */
class OutlineGlyph implements Glyph {
  readonly index: number;
  /** In the font's units, before kerning. */
  readonly units: number;
  /** The same in pixels. */
  readonly advance: number;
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
  readonly #glyphs: Map<number, OutlineGlyph> = new Map();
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
    const shaped: ShapedGlyph[] = [];
    for (let count = 0; count < starts.length; count++) {
      const index = options.rightToLeft ? starts.length - 1 - count : count;
      this.#shapeScript(
        text.slice(starts[index], starts[index + 1]),
        starts[index],
        options,
        shaped,
      );
    }
    return shaped;
  }

  #shapeScript(text: string, start: number, options: ShapeOptions, into: ShapedGlyph[]): void {
    const { glyphs, places } = this.#shaper.shape(text, options);
    const { scale } = this.#maker;
    const drawn = glyphs.map(({ codepoint }): OutlineGlyph => this.#glyph(codepoint));
    const standsAlone = (index: number): boolean =>
      places[index]?.xAdvance > 0 && places[index].xOffset === 0 && places[index].yOffset === 0;
    for (let index = 0; index < drawn.length; index++) {
      const glyph = drawn[index];
      const { xAdvance, xOffset, yOffset } = places[index];
      // Rounded apart, so that kerning too slight to see never takes the gap between two letters.
      let advance = xAdvance === 0 ? 0 : glyph.advance + toPixels(xAdvance - glyph.units, scale);
      if (standsAlone(index) && standsAlone(index + 1)) {
        advance = this.#gaps.keep(glyph, drawn[index + 1], advance, xAdvance);
      }
      into.push({
        glyph,
        cluster: start + glyphs[index].cluster,
        advance: advance + this.#gaps.padding(glyph),
        offsetX: toPixels(xOffset, scale),
        offsetY: toPixels(-yOffset, scale),
      });
    }
  }

  #glyph(index: number): OutlineGlyph {
    let glyph = this.#glyphs.get(index);
    if (glyph === undefined) {
      glyph = new OutlineGlyph(index, this.#font.glyphHAdvance(index), this.#maker, this.#masks);
      this.#glyphs.set(index, glyph);
    }
    return glyph;
  }
}

function toPixels(units: number, scale: number): number {
  return Math.floor(units * scale + 0.5) | 0;
}
