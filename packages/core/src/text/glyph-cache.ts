// All that text keeps from one call to the next, for each font, and within bounds.
import type { Font, Glyph } from './font.js';
import type { CachedGlyph, Character, Line, Wrapping } from './line.js';
import { type Stamp, type Stamped, stampOf } from './stamp.js';

/** Some 800 crisp CJK glyphs of 16 pixels. Past it a font starts afresh. */
const BUDGET_BYTES: number = 2 * 1024 * 1024;
/** What the objects round a glyph, or round a stamp, cost. */
const OVERHEAD_BYTES: number = 200;
/** Texts in each of two generations: several screens of labels. */
const GENERATION_SIZE: number = 64;
/** In UTF-16 units. More than a panel shows. */
export const LONGEST_KEY: number = 512;
/** What a place in an array costs. */
const SLOT_BYTES: number = 8;
/** There are 512 places for plain lines. */
const PLACE_BITS: number = 9;
/** 2 ** 32 over the golden ratio, which spreads near numbers evenly over the highest bits. */
const SPREAD: number = -0x61c8864f;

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

/**
 * By a hash of their text. A plain line is set faster than a map could keep it, so only one that
 * comes a second time is kept.
 */
class PlainLines {
  readonly #lines: (Line | undefined)[] = new Array(1 << PLACE_BITS).fill(undefined);
  /** The hash that was last offered at each place. */
  readonly #offered: Int32Array = new Int32Array(1 << PLACE_BITS);

  recall(text: string, hash: number): Line | undefined {
    const line = this.#lines[placeOf(hash)];
    return line?.text === text ? line : undefined;
  }

  offer(line: Line, hash: number): void {
    const place = placeOf(hash);
    if (this.#offered[place] === hash) this.#lines[place] = line;
    else this.#offered[place] = hash;
  }
}

function placeOf(hash: number): number {
  return Math.imul(hash, SPREAD) >>> (32 - PLACE_BITS);
}

export class GlyphCache {
  bytes: number = 0;
  readonly shapedLines: Recent<Line> = new Recent();
  readonly wrappings: Recent<Wrapping> = new Recent();
  readonly plainLines: PlainLines = new PlainLines();
  /** Round the ink of every plain character: `right` from the next pen, the rest from its own. */
  readonly reach: { left: number; top: number; right: number; bottom: number } = {
    left: 0,
    top: 0,
    right: 0,
    bottom: 0,
  };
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

  keepCharacter(code: number, advance: number, stamp: Stamp | undefined): Character {
    const character = { advance, stamp };
    const { characters } = this;
    // An array with a long gap would be turned into a slow dictionary.
    for (; characters.length <= code; this.bytes += SLOT_BYTES) characters.push(undefined);
    characters[code] = character;
    this.bytes += OVERHEAD_BYTES;
    if (stamp !== undefined) {
      const { reach } = this;
      reach.left = Math.min(reach.left, stamp.left);
      reach.top = Math.min(reach.top, stamp.top);
      reach.right = Math.max(reach.right, stamp.right - advance);
      reach.bottom = Math.max(reach.bottom, stamp.bottom);
    }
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
    // A crisp stamp's trios take three times the room of its words.
    this.bytes += OVERHEAD_BYTES + stamp.words.byteLength * (antialias ? 1 : 4);
    return stamp;
  }
}
