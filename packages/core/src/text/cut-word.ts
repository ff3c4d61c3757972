// Cuts a word that is too long for a line, such as an address. Of all the ways that take the fewest
// lines, it finds the one whose cuts mislead least.
import type { TextSettings } from './options.js';
import { guessedEdge, type Row, startsGrapheme } from './row.js';
import { startsUnit } from './units.js';

const COST = {
  /** More than all other costs together. */
  line: 10_000,
  /** A line with one character, or with nothing but punctuation. */
  scrap: 30,
  /** "2024-01" and "-05" read as a negative number, and "t=-" and "5" as a positive one. */
  atSign: 20,
  insideUnit: 12,
  afterDecimalPoint: 8,
  insideNumber: 7,
  beforeDecimalPoint: 6,
  betweenLetters: 4,
  beforeSeparator: 2,
  beforeUnit: 1,
  afterSeparator: 0,
} as const;

const SEPARATOR: RegExp = /[-.,:;/\\_=@&?|+)\]\u2010\u2013]/;
const SCRAP: RegExp = /^(?:.|[!-/:-@[-`{-~]+)$/;
const DIGIT: RegExp = /\d/;
/** These two test the text before a cut. */
const ENDS_IN_SIGN: RegExp = /(?:^|[^\da-z])[-+\u2212]$/i;
const ENDS_IN_PART_OF_UNIT: RegExp = /\d[^\d]{1,5}$/;
/** A number with one point or comma, which is not a part of an address. */
const DECIMAL: RegExp = /(?<![\d.,])(\d+)[.,]\d+(?![.,]?\d)/g;

/** Where the first line of the word from `start` to `end` ends, at `limit` or before it. */
export function cutWord(
  row: Row,
  start: number,
  limit: number,
  end: number,
  width: number,
  settings: TextSettings,
): number {
  const { text } = row;
  const word = text.slice(start, end);
  const cutCosts = cutCostsOf(word);
  /** For each place, the least that the rest of the word costs if a line starts there. */
  const restCosts = new Array<number>(word.length + 1).fill(0);
  let best = limit - start;
  for (let from = word.length - 1; from >= 0; from--) {
    const room = width + settings.letterSpacing;
    const edge = from === 0 ? limit - start : guessedEdge(word, from, room, settings);
    restCosts[from] = Infinity;
    for (let to = Math.max(edge, from + 1); to > from; to--) {
      if (from === 0 && !startsGrapheme(row, start + to)) continue;
      const isScrap = to - from <= 3 && SCRAP.test(word.slice(from, to));
      const cost = COST.line + (isScrap ? COST.scrap : 0) + cutCosts[to] + restCosts[to];
      if (cost >= restCosts[from]) continue;
      restCosts[from] = cost;
      if (from === 0) best = to;
    }
  }
  return Math.min(limit, start + best);
}

/** What it costs to start a line at each place in the word. Its end is free. */
function cutCostsOf(word: string): number[] {
  const costs = Array.from({ length: word.length + 1 }, (_, at): number =>
    at === 0 || at === word.length ? 0 : cutCost(word, at),
  );
  for (const { 1: whole, index } of word.matchAll(DECIMAL)) {
    costs[index + whole.length] = COST.beforeDecimalPoint;
    costs[index + whole.length + 1] = COST.afterDecimalPoint;
  }
  return costs;
}

function cutCost(word: string, at: number): number {
  const [before, last, next] = [word.slice(0, at), word[at - 1], word[at]];
  // A word holds a space only before punctuation, as in French.
  if (next === ' ') return COST.scrap;
  const isInNumber = DIGIT.test(next);
  if (isInNumber && ENDS_IN_SIGN.test(before)) return COST.atSign;
  if (next === '-' && !SEPARATOR.test(last)) return COST.atSign;
  const number = ENDS_IN_PART_OF_UNIT.exec(before);
  const isUnit = number !== null && startsUnit(word, number.index + 1);
  if (isUnit && !isInNumber && !/[-.,:;]/.test(last)) return COST.insideUnit;
  if (startsUnit(word, at)) return COST.beforeUnit;
  if (SEPARATOR.test(last) && next !== last) return COST.afterSeparator;
  if (SEPARATOR.test(next)) return COST.beforeSeparator;
  return isInNumber && DIGIT.test(last) ? COST.insideNumber : COST.betweenLetters;
}
