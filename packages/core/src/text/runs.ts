// Cuts a line into the pieces that a font can shape, and puts them in the order seen.
import { type Directions, directionsOf, mayReverse } from './directions.js';
import type { Font } from './font.js';
import { bounded, isIgnorable, splitGraphemes } from './graphemes.js';

/** A tab, a grapheme that the font lacks, or text of one direction. */
export interface Run {
  /** Where it starts in the line. */
  readonly start: number;
  /** The bidirectional level. Odd is right to left. */
  readonly level: number;
  /** What the font is asked to shape. Undefined for what it lacks. */
  shown: string | undefined;
  /** For each unit of `shown`, where its grapheme starts. Undefined if nothing was changed. */
  readonly sources: number[] | undefined;
}

export interface Runs {
  /** In the order of reading. */
  readonly runs: readonly Run[];
  /** The indices that lie inside a grapheme, if there are any. */
  readonly continuations: ReadonlySet<number> | undefined;
}

/** Printable Latin-1 but the soft hyphen: one grapheme each, normalised and left to right. */
const LATIN: RegExp = /^[ -~\u00a0-\u00ac\u00ae-\u00ff]+$/;

/** Characters that many fonts lack, and what reads the same. */
const STAND_INS: Readonly<Record<string, string>> = {
  '\u00b5': '\u03bc', // micro sign and mu
  '\u03bc': '\u00b5',
  '\u03a9': '\u2126', // omega and ohm sign; normalising turns the second into the first
  '\u0394': '\u2206', // delta and increment
  '\u2206': '\u0394',
  '\u2010': '-', // hyphen
  '\u2011': '-', // non-breaking hyphen
  '\u2013': '-', // en dash
  '\u2212': '-', // minus sign
  '‘': "'",
  '’': "'",
  '“': '"',
  '”': '"',
  '…': '...',
  '℃': '°C',
  '℉': '°F',
};

/** `given` is for a line of a longer paragraph, whose directions that paragraph has settled. */
export function runsOf(text: string, font: Font, given: Directions | undefined): Runs {
  if (given === undefined && LATIN.test(text) && hasAll(font, text)) {
    const runs = [{ start: 0, level: 0, shown: text, sources: undefined }];
    return { runs, continuations: undefined };
  }
  const graphemes = splitGraphemes(text);
  const directions = given ?? (mayReverse(text, font) ? directionsOf(graphemes, font) : undefined);
  const runs: Run[] = [];
  let continuations: Set<number> | undefined;
  let open: Run | undefined;
  let start = 0;
  for (const written of graphemes) {
    const level = directions?.levels[start] ?? 0;
    const shown = shownFor(normalized(written), font);
    const standsApart = shown === undefined || written === '\t';
    if (standsApart || open?.level !== level) {
      open = { start, level, shown: '', sources: [] };
      runs.push(open);
    }
    open.shown = shown === undefined ? undefined : open.shown + shown;
    for (let units = shown?.length ?? 1; units > 0; units--) open.sources?.push(start);
    if (standsApart) open = undefined;
    for (let unit = 1; unit < written.length; unit++) {
      continuations ??= new Set();
      continuations.add(start + unit);
    }
    start += written.length;
  }
  return { runs, continuations };
}

/** Rule L2 of UAX #9: from the highest level down to 1, reverse every stretch at or above it. */
export function visualOrder(runs: readonly Run[]): number[] {
  const order = runs.map((_: Run, index: number): number => index);
  const highest = runs.reduce((most, { level }): number => Math.max(most, level), 0);
  for (let level = highest; level > 0; level--) {
    for (let start = 0, end = 0; start < order.length; start = ++end) {
      while (end < order.length && runs[order[end]].level >= level) end++;
      for (let left = start, right = end - 1; left < right; left++, right--) {
        [order[left], order[right]] = [order[right], order[left]];
      }
    }
  }
  return order;
}

function hasAll(font: Font, text: string): boolean {
  for (let index = 0; index < text.length; index++) if (!font.has(text[index])) return false;
  return true;
}

function normalized(grapheme: string): string {
  return grapheme.length === 1 && grapheme < '\u0300' ? grapheme : bounded(grapheme).normalize();
}

/** Empty if nothing shows, and undefined if the font lacks it. */
function shownFor(grapheme: string, font: Font): string | undefined {
  if (grapheme === '\t' || isIgnorable(grapheme)) return '';
  if (font.has(grapheme)) return grapheme;
  const standIn = /^\s$/.test(grapheme) ? ' ' : STAND_INS[grapheme];
  return standIn && [...standIn].every((part): boolean => font.has(part)) ? standIn : undefined;
}
