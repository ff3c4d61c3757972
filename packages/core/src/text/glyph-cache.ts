// All that text keeps from one call to the next, for each font, and within bounds.
import type { Font, Glyph, GlyphMask } from './font.js';
import type { CachedGlyph, Paragraph } from './paragraph.js';
import { type Stamp, type Stamped, stampOf } from './stamp.js';

const NO_MASK: GlyphMask = { width: 0, height: 0, left: 0, top: 0, pixels: new Uint8Array(0) };
/** Draws nothing. As a character, it marks one that cannot be looked up. */
export const BLANK: CachedGlyph = cachedGlyph({ mask: (): GlyphMask => NO_MASK }, 0);

/** Some 2,000 glyphs of 16 pixels. Past it a font starts afresh. */
const BUDGET_BYTES: number = 2 * 1024 * 1024;
/** What the objects round a glyph, or round a stamp, cost. */
const OVERHEAD_BYTES: number = 200;
/** Paragraphs in each of two generations: several screens of labels. */
const GENERATION_SIZE: number = 64;
/** In UTF-16 units. More than a panel shows. */
const LONGEST_KEY: number = 512;
/** Codes below this are found in an array, and the rest in a map. */
const LATIN_CODES: number = 256;

const caches: WeakMap<Font, GlyphCache> = new WeakMap();

export function cacheOf(font: Font): GlyphCache {
  let cache = caches.get(font);
  if (cache === undefined || cache.bytes > BUDGET_BYTES) {
    cache = new GlyphCache();
    caches.set(font, cache);
  }
  return cache;
}

export class GlyphCache {
  bytes: number = 0;
  readonly #glyphs: Map<Glyph, CachedGlyph> = new Map();
  readonly #latin: (CachedGlyph | undefined)[] = new Array(LATIN_CODES).fill(undefined);
  readonly #characters: Map<number, CachedGlyph> = new Map();
  // A screen is redrawn every frame, while most of its labels stay the same. One that goes unused
  // for a whole generation is forgotten, so changing values never push the labels out.
  #paragraphs: Map<string, Paragraph> = new Map();
  #olderParagraphs: Map<string, Paragraph> = new Map();

  glyphOf(glyph: Glyph): CachedGlyph {
    let cached = this.#glyphs.get(glyph);
    if (cached === undefined) {
      cached = cachedGlyph(glyph, 0);
      this.#glyphs.set(glyph, cached);
      this.bytes += OVERHEAD_BYTES;
    }
    return cached;
  }

  characterAt(code: number): CachedGlyph | undefined {
    return code < LATIN_CODES ? this.#latin[code] : this.#characters.get(code);
  }

  keepCharacter(code: number, drawnAs: CachedGlyph | undefined, advance: number): CachedGlyph {
    const character = drawnAs === undefined ? BLANK : cachedGlyph(drawnAs.glyph, advance);
    if (code < LATIN_CODES) this.#latin[code] = character;
    else this.#characters.set(code, character);
    this.bytes += OVERHEAD_BYTES;
    return character;
  }

  stampOf(cached: CachedGlyph, antialias: boolean): Stamp {
    const kept = antialias ? cached.smooth : cached.crisp;
    return kept ?? this.keepStamp(cached, antialias, stampOf(cached.glyph.mask(antialias)));
  }

  keepStamp(owner: Stamped, antialias: boolean, stamp: Stamp): Stamp {
    if (this.bytes > BUDGET_BYTES) return stamp;
    if (antialias) owner.smooth = stamp;
    else owner.crisp = stamp;
    this.bytes += OVERHEAD_BYTES + stamp.words.byteLength;
    return stamp;
  }

  recall(key: string): Paragraph | undefined {
    const recent = this.#paragraphs.get(key);
    if (recent !== undefined) return recent;
    const older = this.#olderParagraphs.get(key);
    return older && this.remember(key, older);
  }

  remember(key: string, paragraph: Paragraph): Paragraph {
    if (key.length > LONGEST_KEY) return paragraph;
    if (this.#paragraphs.size === GENERATION_SIZE) {
      this.#olderParagraphs = this.#paragraphs;
      this.#paragraphs = new Map();
    }
    this.#paragraphs.set(key, paragraph);
    return paragraph;
  }
}

function cachedGlyph(glyph: Glyph, advance: number): CachedGlyph {
  return { glyph, advance, crisp: undefined, smooth: undefined };
}
