// How new light meets the old. Lights and coverages are bytes, and a quad is four of them in one
// 32-bit word, with the leftmost pixel lowest.

/**
 * How new light meets the old: `over` replaces it, `max` keeps the brighter, and `xor` flips its
 * bits, so that drawing the same thing again restores it.
 */
export type Blend = 'over' | 'max' | 'xor';

/**
 * New light is first mixed with a ground, by its coverage, and that is then combined with the old
 * light. So `combine(old, ground(old))` must be `old`. Both work on a whole quad, or on one pixel.
 */
export interface BlendRule {
  ground(old: number): number;
  combine(old: number, painted: number): number;
}

// Each rule has a class of its own, which lets the engine inline it in the compositor's loops.

class Over implements BlendRule {
  ground(old: number): number {
    return old;
  }
  combine(_old: number, painted: number): number {
    return painted;
  }
}

class Max implements BlendRule {
  ground(): number {
    return 0;
  }
  combine(old: number, painted: number): number {
    // With its top bit set, no byte borrows from the next. The bit stays if the low seven suffice.
    const lowBitsSuffice = ((old | ~0x7f7f7f7f) - (painted & 0x7f7f7f7f)) | 0;
    const isAtLeast = (old & ~painted) | (~(old ^ painted) & lowBitsSuffice);
    return painted ^ ((old ^ painted) & Math.imul((isAtLeast >> 7) & 0x01010101, 255));
  }
}

class Xor implements BlendRule {
  ground(): number {
    return 0;
  }
  combine(old: number, painted: number): number {
    return old ^ painted;
  }
}

export const BLEND_RULES: Readonly<Record<Blend, BlendRule>> = {
  over: new Over(),
  max: new Max(),
  xor: new Xor(),
};

/** A quad of the lowest byte of `light`. */
export function quadOf(light: number): number {
  return Math.imul(light & 255, 0x01010101);
}

/** `value / 255`, rounded. Exact for any product of two bytes. */
export function divideBy255(value: number): number {
  return Math.imul(value + 128, 257) >> 16;
}

/** The light that covers that much of the ground. Only the lowest byte of each counts. */
export function mixPixel(ground: number, light: number, coverage: number): number {
  const share = coverage & 255;
  return divideBy255(Math.imul(light & 255, share) + Math.imul(ground & 255, 255 - share));
}

/** As `mixPixel`, for each pixel of a quad. */
export function mixQuad(grounds: number, lights: number, coverages: number): number {
  const isCrisp = Math.imul(coverages & 0x01010101, 255) === coverages;
  if (isCrisp) return grounds ^ ((grounds ^ lights) & coverages);
  return mixSmoothQuad(grounds, lights, coverages);
}

function mixSmoothQuad(grounds: number, lights: number, coverages: number): number {
  if (coverages === quadOf(coverages)) return mixEvenly(grounds, lights, coverages & 255);
  let mixed = 0;
  for (let shift = 0; shift < 32; shift += 8) {
    mixed |= mixPixel(grounds >> shift, lights >> shift, coverages >> shift) << shift;
  }
  return mixed;
}

/** As `mixQuad`, with one coverage for all four. Every second byte gets 16 bits to multiply in. */
export function mixEvenly(grounds: number, lights: number, coverage: number): number {
  return mixPair(grounds, lights, coverage) | (mixPair(grounds >> 8, lights >> 8, coverage) << 8);
}

function mixPair(grounds: number, lights: number, coverage: number): number {
  const added = Math.imul(lights & 0xff00ff, coverage);
  const sums = (added + Math.imul(grounds & 0xff00ff, 255 - coverage) + 0x800080) | 0;
  return ((sums + ((sums >> 8) & 0xff00ff)) >> 8) & 0xff00ff;
}
