// All that text keeps from one call to the next, for each font, and within bounds.
import { Stamp } from '../drawing/compositor/stamp.js';
import type { Font, Glyph } from './font.js';
import type { CachedGlyph, Character, Line, Wrapping } from './line.js';

/** Some 1,000 crisp CJK glyphs of 16 pixels. Past it a font starts afresh. */
const BUDGET_BYTES: number = 2 * 1024 * 1024;
/** What the objects round a glyph, or round a stamp, cost, and each pixel of a stamp. */
const OVERHEAD_BYTES: number = 300;
const PIXEL_BYTES: number = 13;
/** Texts in each of two generations: several screens of labels. */
const GENERATION_SIZE: number = 64;
/** In UTF-16 units. More than a panel shows. */
const LONGEST_KEY: number = 512;
/** What a place in an array costs. */
const SLOT_BYTES: number = 8;

const caches: WeakMap<Font, GlyphCache> = new WeakMap();

export function cacheOf(font: Font): GlyphCache {
  let cache = caches.get(font);
  if (cache === undefined || cache.bytes > BUDGET_BYTES) {
    cache = new GlyphCache();
    caches.set(font, cache);
  }
  return cache;
}

/**
 * A screen is redrawn every frame, while most of its labels stay the same. One that goes unused for
 * a whole generation is forgotten, so changing values never push the labels out.
 */
class Recent<Value> {
  #newer: Map<string, Value> = new Map();
  #older: Map<string, Value> = new Map();

  recall(key: string): Value | undefined {
    if (key.length > LONGEST_KEY) return undefined;
    const newer = this.#newer.get(key);
    if (newer !== undefined) return newer;
    const older = this.#older.get(key);
    return older && this.remember(key, older);
  }

  remember(key: string, value: Value): Value {
    if (key.length > LONGEST_KEY) return value;
    if (this.#newer.size === GENERATION_SIZE) {
      this.#older = this.#newer;
      this.#newer = new Map();
    }
    this.#newer.set(key, value);
    return value;
  }
}

export class GlyphCache {
  bytes: number = 0;
  readonly shapedLines: Recent<Line> = new Recent();
  readonly wrappings: Recent<Wrapping> = new Recent();
  /** By code, as far as any text has needed. */
  readonly characters: (Character | undefined)[] = [undefined];
  readonly #glyphs: Map<Glyph, CachedGlyph> = new Map();

  glyphOf(glyph: Glyph): CachedGlyph {
    let cached = this.#glyphs.get(glyph);
    if (cached === undefined) {
      cached = { glyph, crisp: undefined, smooth: undefined };
      this.#glyphs.set(glyph, cached);
      this.bytes += OVERHEAD_BYTES;
    }
    return cached;
  }

  keepCharacter(code: number, advance: number, glyph: CachedGlyph | undefined): Character {
    const character = { advance, glyph };
    const { characters } = this;
    // An array with a long gap would be turned into a slow dictionary.
    for (; characters.length <= code; this.bytes += SLOT_BYTES) characters.push(undefined);
    characters[code] = character;
    this.bytes += OVERHEAD_BYTES;
    return character;
  }

  stampOf(cached: CachedGlyph, antialias: boolean): Stamp {
    const kept = antialias ? cached.smooth : cached.crisp;
    return kept ?? this.#newStamp(cached, antialias);
  }

  #newStamp(cached: CachedGlyph, antialias: boolean): Stamp {
    const mask = cached.glyph.mask(antialias);
    const stamp = new Stamp(mask, mask.left, mask.top);
    if (this.bytes > BUDGET_BYTES) return stamp;
    if (antialias) cached.smooth = stamp;
    else cached.crisp = stamp;
    this.bytes += OVERHEAD_BYTES + PIXEL_BYTES * stamp.places.length;
    return stamp;
  }
}
