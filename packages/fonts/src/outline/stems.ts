// Finds the parts of an outline that gain from lying on the pixel grid.
import { type Axis, around, type Outline, type Point } from './outline.js';

/** A stretch of outline square to an axis: the side of a stroke, or the outermost bit of a curve. */
export interface Edge {
  /** On the axis. */
  readonly position: number;
  /** How far it reaches along the other axis. */
  readonly start: number;
  readonly end: number;
  /** Whether the ink lies towards greater positions. */
  readonly opens: boolean;
  readonly points: readonly Point[];
}

/** A stroke between two edges that face each other. */
export interface Stem {
  readonly low: Edge;
  readonly high: Edge;
}

/** The steepest slope that still counts as square to the axis. */
const STEEPEST_EDGE: number = 1 / 12;
/** As parts of an em: the thickest stroke, and a length below which a pairing is doubtful. */
const THICKEST_STEM: number = 0.28;
const SHORT_OVERLAP: number = 0.06;

/** Sorted by position. */
export function findEdges(outline: Outline, axis: Axis): Edge[] {
  const other = axis === 'x' ? 'y' : 'x';
  // TrueType winds clockwise and CFF the other way.
  const opening = isClockwise(outline) === (axis === 'x') ? 1 : -1;
  const edges: Edge[] = [];
  for (const contour of outline) {
    const headings = contour.map((point, index): number => {
      const next = around(contour, index, 1);
      const run = next[other] - point[other];
      const isSquare = Math.abs(next[axis] - point[axis]) <= Math.abs(run) * STEEPEST_EDGE;
      return isSquare ? Math.sign(run) : 0;
    });
    for (const [index, heading] of headings.entries()) {
      if (heading === 0 || heading === headings.at(index - 1)) continue;
      const points = [contour[index]];
      while (headings[(index + points.length - 1) % contour.length] === heading) {
        points.push(around(contour, index, points.length));
      }
      const ends = [points[0], points[points.length - 1]];
      edges.push({
        position: (ends[0][axis] + ends[1][axis]) / 2,
        start: Math.min(ends[0][other], ends[1][other]),
        end: Math.max(ends[0][other], ends[1][other]),
        opens: heading === opening,
        points,
      });
    }
  }
  return edges.sort((first, second): number => first.position - second.position);
}

/** Pairs edges that are each other's best match. `size` is the length of an em. */
export function findStems(edges: readonly Edge[], size: number): Stem[] {
  const cost = (first: Edge, second: Edge): number => {
    const width = (second.position - first.position) * (first.opens ? 1 : -1);
    const shared = overlap(first, second);
    const isStem = first.opens !== second.opens && width > 0 && width <= THICKEST_STEM * size;
    return isStem && shared > 0 ? width * (1 + (SHORT_OVERLAP * size) / shared) : Infinity;
  };
  const partnerOf = (edge: Edge): Edge | undefined => {
    const best = edges.reduce(
      (one, next): Edge => (cost(edge, next) < cost(edge, one) ? next : one),
    );
    return cost(edge, best) < Infinity ? best : undefined;
  };
  return edges.flatMap((low): Stem[] => {
    const high = low.opens ? partnerOf(low) : undefined;
    return high && partnerOf(high) === low ? [{ low, high }] : [];
  });
}

/** The length over which two edges run side by side. Negative if they do not. */
export function overlap(first: Edge, second: Edge): number {
  return Math.min(first.end, second.end) - Math.max(first.start, second.start);
}

export function widthOf({ low, high }: Stem): number {
  return high.position - low.position;
}

function isClockwise(outline: Outline): boolean {
  let area = 0;
  for (const contour of outline) {
    for (const [index, point] of contour.entries()) {
      const next = around(contour, index, 1);
      area += point.x * next.y - next.x * point.y;
    }
  }
  return area < 0;
}
