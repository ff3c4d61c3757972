// Finds the parts of an outline that gain from lying on the pixel grid. Lengths are pixels.
import {
  type Axis,
  around,
  type Contour,
  extentOf,
  isClockwise,
  type Outline,
  type Point,
  piecesOf,
} from '../outline.js';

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
  /** Its contour, if that is the outside of a piece of ink and not a hole. */
  readonly piece: Contour | undefined;
}

/** Two edges that face each other, across a stroke or across a gap. */
export interface Span {
  readonly low: Edge;
  readonly high: Edge;
  /** Whether each is the other's best match. */
  readonly isMutual: boolean;
}

/** The steepest slope that still counts as square to the axis, and the most that it may come to. */
const STEEPEST_EDGE: number = 1 / 12;
const LARGEST_DRIFT: number = 0.25;
/** A pointed end counts as an edge that reaches this far to either side. */
const TIP_REACH: number = 0.25;
/** As parts of an em: the widest span, and a length below which a pairing is doubtful. */
const WIDEST_SPAN: number = 0.28;
const SHORT_OVERLAP: number = 0.06;

/** Sorted by position. */
export function findEdges(outline: Outline, axis: Axis): Edge[] {
  const opening = isClockwise(outline) === (axis === 'x') ? 1 : -1;
  const pieces = new Set(piecesOf(outline));
  return outline
    .flatMap((contour: Contour): Edge[] => {
      const piece = pieces.has(contour) ? contour : undefined;
      const sides = findSides(contour, axis, opening, piece);
      return piece ? [...sides, ...findTips(piece, axis, sides)] : sides;
    })
    .sort((first, second): number => first.position - second.position);
}

function findSides(contour: Contour, axis: Axis, opening: number, piece?: Contour): Edge[] {
  const other = axis === 'x' ? 'y' : 'x';
  const headings = contour.map((point, index): number => {
    const next = around(contour, index, 1);
    const run = next[other] - point[other];
    const drift = Math.abs(next[axis] - point[axis]);
    return drift <= Math.min(Math.abs(run) * STEEPEST_EDGE, LARGEST_DRIFT) ? Math.sign(run) : 0;
  });
  return headings.flatMap((heading: number, index: number): Edge[] => {
    if (heading === 0 || heading === headings.at(index - 1)) return [];
    const points = [contour[index]];
    while (headings[(index + points.length - 1) % contour.length] === heading) {
      points.push(around(contour, index, points.length));
    }
    const [low, high] = extentOf([points], axis);
    const [start, end] = extentOf([points], other);
    return [{ position: (low + high) / 2, start, end, opens: heading === opening, points, piece }];
  });
}

/** The two ends of a piece of ink where they are corners, as at the foot of a "V". */
function findTips(piece: Contour, axis: Axis, sides: readonly Edge[]): Edge[] {
  return extentOf([piece], axis).flatMap((position: number, isHigh: number): Edge[] => {
    const points = piece.filter((point): boolean => point[axis] === position);
    if (sides.some((side): boolean => side.points.includes(points[0]))) return [];
    const [start, end] = extentOf([points], axis === 'x' ? 'y' : 'x');
    return [
      { position, start: start - TIP_REACH, end: end + TIP_REACH, opens: !isHigh, points, piece },
    ];
  });
}

/** Pairs each edge with its best match across ink, or across a gap. `size` is that of an em. */
export function findSpans(edges: readonly Edge[], size: number, across: 'ink' | 'gap'): Span[] {
  const isLow = (edge: Edge): boolean => edge.opens === (across === 'ink');
  const partners = new Map<Edge, Edge>();
  for (const edge of edges) {
    let least = Infinity;
    for (const other of edges) {
      const width = (other.position - edge.position) * (isLow(edge) ? 1 : -1);
      const shared = overlap(edge, other);
      if (other.opens === edge.opens || width <= 0 || width > WIDEST_SPAN * size) continue;
      const cost = shared > 0 ? width * (1 + (SHORT_OVERLAP * size) / shared) : Infinity;
      if (cost < least) partners.set(edge, other);
      least = Math.min(least, cost);
    }
  }
  return [...partners].flatMap(([edge, partner]): Span[] => {
    const isMutual = partners.get(partner) === edge;
    if (isLow(edge)) return [{ low: edge, high: partner, isMutual }];
    return isMutual ? [] : [{ low: partner, high: edge, isMutual }];
  });
}

/** The length over which two edges run side by side. Negative if they do not. */
export function overlap(first: Edge, second: Edge): number {
  return Math.min(first.end, second.end) - Math.max(first.start, second.start);
}

export function widthOf({ low, high }: Span): number {
  return high.position - low.position;
}
