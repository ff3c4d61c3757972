// Shares the length of a row or a column among its children, in whole pixels.
import { clamp } from '../screen/boxes.js';
import { narrowedOf } from '../screen/size.js';

/** One child's claim. `share` sets its `length`. */
export interface Claim {
  readonly natural: number;
  /** The least that shows it whole. That is above `natural` if it asks for less than it can use. */
  readonly snug: number;
  readonly least: number;
  readonly grow: number;
  readonly isOptional: boolean;
  length: number;
}

export interface Shares<Child extends Claim> {
  /** The children that are shown. */
  readonly shown: readonly Child[];
  readonly gap: number;
  /** What none of them wanted. */
  readonly spare: number;
}

function total(claims: readonly Claim[], lengthOf: (claim: Claim) => number): number {
  let sum = 0;
  for (const claim of claims) sum += lengthOf(claim);
  return sum;
}

const naturalOf = (claim: Claim): number => claim.natural;
const snugOf = (claim: Claim): number => claim.snug;
const leastOf = (claim: Claim): number => claim.least;
const lengthOf = (claim: Claim): number => claim.length;

/**
 * When room is short, gaps narrow to `leastGap`; then letters narrow; then optional children go,
 * the last first; then the longest children shrink; then children go from the end. The first stays.
 */
export function share<Child extends Claim>(
  shown: Child[],
  room: number,
  wantedGap: number,
  leastGap: number,
): Shares<Child> {
  const overflows = (length: (claim: Claim) => number): boolean =>
    shown.length > 1 && total(shown, length) + leastGap * (shown.length - 1) > room;
  for (let index = shown.length - 1; index >= 0; index--) {
    if (shown[index].isOptional && overflows(narrowedOf)) shown.splice(index, 1);
  }
  while (overflows(leastOf)) shown.pop();

  const gaps = Math.max(0, shown.length - 1);
  const wanted = total(shown, naturalOf);
  const gap = gaps && clamp(Math.floor((room - wanted) / gaps), leastGap, wantedGap);
  const rest = room - gap * gaps;
  const claims = tightened(shown, rest);
  if (total(claims, naturalOf) > rest) shrink(claims, rest);
  else grow(claims, rest);
  return { shown: claims, gap, spare: rest - total(claims, lengthOf) };
}

/** Children take narrow letters, from the first, for as long as another needs the room. */
function tightened<Child extends Claim>(claims: Child[], room: number): Child[] {
  const wholeOf = ({ natural, snug }: Claim): number => Math.max(natural, snug);
  let excess = total(claims, total(claims, snugOf) <= room ? wholeOf : naturalOf) - room;
  if (excess <= 0) return claims;
  return claims.map((claim: Child): Child => {
    const natural = excess > 0 ? narrowedOf(claim) : claim.natural;
    excess -= claim.natural - natural;
    return { ...claim, natural };
  });
}

/** Finds the longest that any child may be, so that short ones stay whole. */
function shrink(claims: readonly Claim[], room: number): void {
  const cappedAt = (cap: number, { least, natural }: Claim): number =>
    Math.min(room, clamp(cap, least, natural));
  let cap = 0;
  for (let step = 1 << (31 - Math.clz32(room)); step > 0; step >>= 1) {
    if (total(claims, (claim: Claim): number => cappedAt(cap + step, claim)) <= room) cap += step;
  }
  for (const claim of claims) claim.length = cappedAt(cap, claim);
}

/** Lengths are in proportion to `grow`, except that none falls below its natural length. */
function grow(claims: readonly Claim[], room: number): void {
  let growers = claims;
  let rest = room;
  let weights = 0;
  for (let count = -1; count !== growers.length; ) {
    count = growers.length;
    weights = total(growers, (claim: Claim): number => claim.grow);
    const unit = rest / weights;
    growers = growers.filter((claim: Claim): boolean => {
      if (claim.grow > 0 && claim.grow * unit >= claim.natural) return true;
      claim.length = claim.natural;
      rest -= claim.natural;
      return false;
    });
  }
  for (const claim of growers) {
    claim.length = Math.round((rest * claim.grow) / weights);
    rest -= claim.length;
    weights -= claim.grow;
  }
}
