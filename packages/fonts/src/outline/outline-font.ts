import type { Font, Glyph, GlyphMask, ShapedGlyph, ShapeOptions } from '@oledkit/core';
import { GridFitter } from './grid-fitter.js';
import { MaskCache, type MaskSlot } from './mask-cache.js';
import { type Axis, extentOf, type Outline, scaled, toOutline } from './outline.js';
import { rasterise } from './rasterise.js';
import { scriptStarts } from './scripts.js';
import type { Typeface } from './typeface.js';

interface OutlineGlyph extends Glyph {
  /** In the font's units, before kerning. */
  readonly advance: number;
}

/** Keeps a length that is whole but for rounding errors from gaining a pixel. */
const SLACK: number = 0.02;
/** How far hinting may move a glyph's edge, in pixels. */
const LARGEST_HINT: number = 2.5;

/** A typeface at one size. */
export class OutlineFont implements Font {
  readonly ascent: number;
  readonly lineHeight: number;
  readonly bitmap: boolean = false;
  readonly bidiLevels: Font['bidiLevels'];
  readonly #typeface: Typeface;
  readonly #size: number;
  /** Pixels for each of the font's units. */
  readonly #scale: number;
  readonly #fitter: GridFitter;
  readonly #glyphs: Map<number, OutlineGlyph> = new Map();
  readonly #masks: MaskCache = new MaskCache();

  constructor(typeface: Typeface, size: number) {
    const { font, directions } = typeface;
    this.#typeface = typeface;
    this.#size = size;
    this.#scale = size / font.face.upem;
    const { ascender, descender, lineGap } = font.hExtents();
    const above = Math.max(1, Math.ceil(ascender * this.#scale - SLACK));
    const below = Math.max(0, Math.ceil(-descender * this.#scale - SLACK));
    this.ascent = above;
    this.lineHeight = above + below + Math.max(0, Math.round(lineGap * this.#scale));
    this.bidiLevels = directions.levels;
    this.#fitter = new GridFitter(size, (letter): Outline => {
      const index = font.nominalGlyph(letter.charCodeAt(0));
      return index ? this.#designed(index) : [];
    });
  }

  has(grapheme: string): boolean {
    return this.#typeface.shaper.has(grapheme);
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
    const { glyphs, places } = this.#typeface.shaper.shape(text, options);
    for (let index = 0; index < glyphs.length; index++) {
      const { codepoint, cluster } = glyphs[index];
      const { xAdvance, xOffset, yOffset } = places[index];
      const glyph = this.#glyphs.get(codepoint) ?? this.#addGlyph(codepoint);
      // Rounded apart, so that kerning too slight to see never takes the gap between two letters.
      const kerned = this.#pixels(glyph.advance) + this.#pixels(xAdvance - glyph.advance);
      into.push({
        glyph,
        cluster: start + cluster,
        advance: xAdvance === 0 ? 0 : kerned,
        offsetX: this.#pixels(xOffset),
        offsetY: this.#pixels(-yOffset),
      });
    }
  }

  #pixels(units: number): number {
    return Math.floor(units * this.#scale + 0.5) | 0;
  }

  #addGlyph(index: number): OutlineGlyph {
    const advance = this.#typeface.font.glyphHAdvance(index);
    const crisp: MaskSlot = { mask: undefined };
    const smooth: MaskSlot = { mask: undefined };
    const mask = (antialias: boolean): GlyphMask => {
      const slot = antialias ? smooth : crisp;
      return (
        slot.mask ?? this.#masks.keep(slot, rasterise(this.#hinted(index, advance), antialias))
      );
    };
    const glyph = { advance, mask };
    this.#glyphs.set(index, glyph);
    return glyph;
  }

  #designed(index: number): Outline {
    return scaled(toOutline(this.#typeface.font.glyphToJson(index)), this.#scale);
  }

  #hinted(index: number, advance: number): Outline {
    const designed = this.#designed(index);
    const instructed = this.#typeface.instructions?.(index, this.#size);
    if (instructed && liesNear(instructed, designed)) return instructed;
    return this.#fitter.fit(designed, advance * this.#scale);
  }
}

/** opentype.js runs some programs wrongly without failing, which throws points far out. */
function liesNear(hinted: Outline, designed: Outline): boolean {
  return (['x', 'y'] as const).every((axis: Axis): boolean => {
    const wanted = extentOf(designed, axis);
    return extentOf(hinted, axis).every(
      (end: number, index: number): boolean => Math.abs(end - wanted[index]) <= LARGEST_HINT,
    );
  });
}
