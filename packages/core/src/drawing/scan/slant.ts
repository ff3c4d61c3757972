import { type Lanes, least, minus, most, over, plus, same, size, times } from './lanes.js';

/**
 * The share of a pixel on the inner side of a straight edge, less a half, when its centre lies
 * `depth` inside. That is two parabolas with a straight part between, whose shape follows from the
 * sizes of the larger and the smaller part of the edge's normal, in the unit of `depth`:
 * `reach` is (major + minor) / 2, `flat` (major - minor) / 2, and `perCorner` 1 / (2 major minor).
 */
// @inline
export function shareWithin(
  depth: Lanes,
  reach: Lanes,
  flat: Lanes,
  perMajor: Lanes,
  perCorner: Lanes,
): Lanes {
  const held = most(least(depth, reach), minus(same(0), reach));
  const intoCorner = minus(held, most(least(held, flat), minus(same(0), flat)));
  return minus(times(held, perMajor), times(times(intoCorner, size(intoCorner)), perCorner));
}

/**
 * Over a pixel's width, a circle falls away from its tangent by 1 / (24 radius) on average. This is
 * that times the radius, for a pixel that lies so far past where the edge is straight.
 */
// @inline
export function bendOf(past: Lanes): Lanes {
  return least(past, same(1.0 / 24));
}

/**
 * The share within a curve of that `radius`, of a pixel `distance` from its centre. The normal
 * is of that length too, and has no negative part. `bent` is from `bendOf`.
 */
// @inline
export function shareOfCurve(
  radius: Lanes,
  distance: Lanes,
  normalX: Lanes,
  normalY: Lanes,
  bent: Lanes,
): Lanes {
  const tiny = same(1e-3);
  const major = most(most(normalX, normalY), tiny);
  const minor = most(least(normalX, normalY), times(tiny, tiny));
  const fall = times(bent, least(distance, same(1)));
  const depth = minus(times(minus(radius, distance), most(distance, tiny)), fall);
  const reach = times(plus(major, minor), same(0.5));
  const perBoth = over(same(1), times(major, minor));
  const perCorner = times(perBoth, same(0.5));
  const share = shareWithin(depth, reach, minus(reach, minor), times(perBoth, minor), perCorner);
  return plus(share, same(0.5));
}
