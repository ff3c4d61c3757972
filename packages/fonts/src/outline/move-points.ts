// Once a glyph's edges have their places, the rest of its outline follows them.
import { type Axis, around, type Contour, type Outline, type Point } from './outline.js';
import type { Edge } from './stems.js';

/** A coordinate as designed, and where it goes. */
export type Anchor = readonly [from: number, to: number];

/** The sine of the least turn that makes a point a corner. */
const SHARP_TURN: number = 0.3;

/** Stretches evenly between the anchors on either side. Past the last one it only shifts. */
export function stretch(value: number, anchors: readonly Anchor[]): number {
  let below: Anchor | undefined;
  let above: Anchor | undefined;
  for (const anchor of anchors) {
    if (anchor[0] <= value && (below === undefined || anchor[0] > below[0])) below = anchor;
    if (anchor[0] > value && (above === undefined || anchor[0] < above[0])) above = anchor;
  }
  if (below && above) {
    return below[1] + ((value - below[0]) * (above[1] - below[1])) / (above[0] - below[0]);
  }
  const [from, to] = below ?? above ?? [0, 0];
  return value + to - from;
}

/**
 * Puts edges at their `places` and corners where `anchors` take them. Every other point keeps its
 * proportion between the settled points before and after it on the contour, so curves stay smooth.
 */
export function movePoints(
  outline: Outline,
  axis: Axis,
  places: ReadonlyMap<Edge, number>,
  anchors: readonly Anchor[],
): Outline {
  const onEdges = new Map<Point, number>();
  for (const [edge, place] of places) for (const point of edge.points) onEdges.set(point, place);
  return outline.map((contour): Contour => {
    const settled = contour.map((point, index): Anchor | undefined => {
      const isFixed = onEdges.has(point) || isCorner(contour, index);
      const from = point[axis];
      return isFixed ? [from, onEdges.get(point) ?? stretch(from, anchors)] : undefined;
    });
    return contour.map((point, index): Point => {
      const neighbours = [...nearest(settled, index, -1), ...nearest(settled, index, 1)];
      const moved = stretch(point[axis], neighbours.length > 0 ? neighbours : anchors);
      return { ...point, [axis]: moved };
    });
  });
}

/** The first settled point from `index` on, in one direction round the contour, if there is any. */
function nearest(settled: readonly (Anchor | undefined)[], index: number, step: number): Anchor[] {
  for (let distance = 0; distance < settled.length; distance++) {
    const anchor = settled.at((index + step * distance) % settled.length);
    if (anchor) return [anchor];
  }
  return [];
}

function isCorner(contour: Contour, index: number): boolean {
  const point = contour[index];
  const before = around(contour, index, -1);
  const after = around(contour, index, 1);
  const arriving = Math.atan2(point.y - before.y, point.x - before.x);
  const turn = Math.atan2(after.y - point.y, after.x - point.x) - arriving;
  return point.onCurve && (Math.abs(Math.sin(turn)) > SHARP_TURN || Math.cos(turn) < 0);
}
