import type { GlyphMask } from '@oledkit/core';

/** Where a glyph keeps its mask of one kind. The cache empties it to make room. */
export interface MaskSlot {
  mask: GlyphMask | undefined;
}

/** Some 2,500 glyphs at 12 pixels an em, or 250 at 100. */
const BUDGET_BYTES: number = 2 * 1024 * 1024;
/** What the objects round a mask cost, roughly. */
const OVERHEAD_BYTES: number = 700;

/** Bounds the memory of a font's masks, by dropping the oldest. A hit costs it nothing. */
export class MaskCache {
  readonly #costs: Map<MaskSlot, number> = new Map();
  #total: number = 0;

  keep(slot: MaskSlot, mask: GlyphMask): GlyphMask {
    const cost = mask.pixels.length + OVERHEAD_BYTES;
    for (const [oldest, freed] of this.#costs) {
      if (this.#total + cost <= BUDGET_BYTES) break;
      oldest.mask = undefined;
      this.#costs.delete(oldest);
      this.#total -= freed;
    }
    slot.mask = mask;
    this.#costs.set(slot, cost);
    this.#total += cost;
    return mask;
  }
}
