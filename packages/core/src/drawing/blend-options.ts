// The two options that shapes, text and sprites share.
import { checkChoice, invalid } from '../support/checks.js';
import { warnIgnored, warnOnce } from '../support/warnings.js';
import { BLEND_RULES, type Blend } from './compositor/blends.js';

const BLENDS: readonly Blend[] = Object.keys(BLEND_RULES) as Blend[];

export function checkBlend(blend: Blend): Blend {
  return checkChoice('blend', blend, BLENDS);
}

/** Gives a user's opacity from 0 to 255. A wrong one only warns, as such calls have always drawn. */
export function checkOpacity(opacity: number): number {
  if (typeof opacity !== 'number' || Number.isNaN(opacity)) {
    warnIgnored(invalid('opacity', 'a number from 0 to 1', opacity));
    return 255;
  }
  const byte = Math.round(255 * opacity);
  if (byte >= 0 && byte <= 255) return byte | 0;
  warnOnce('opacity runs from 0 to 1. A value past either end counts as that end.');
  return byte < 0 ? 0 : 255;
}
