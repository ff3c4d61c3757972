// Hinting for a glyph that has no usable instructions of its own. Each edge goes to the grid line
// just below it or just above it, so a glyph is sharpened and never redrawn. Lengths are pixels.
import { type Axis, extentOf, liesOnGrid, type Outline, type Point } from '../outline.js';
import { type Edge, findEdges, findSpans, overlap, type Span, widthOf } from './edges.js';
import { movePoints } from './move-points.js';
import { Rounding } from './rounding.js';
import { keepSlantedStrokes } from './slanted-strokes.js';

/** A height that many letters share. */
interface Zone {
  /** That of flat letters. */
  readonly height: number;
  /** How much further round letters reach. */
  readonly overshoot: number;
  readonly isTop: boolean;
}

/** What each fault costs for each pixel of it. Moving an edge by a whole pixel would cost 1. */
const COST = {
  lostStroke: 400,
  offBaseline: 200,
  /** Such as the dot of an "i" and its stem. */
  piecesTouch: 40,
  /** It would leave a "[" as a bare stem, and a "t" as a "1". */
  lostArm: 30,
  offZone: 20,
  closedGap: 12,
  outOfLine: 6,
  strokeWidth: 6,
  pastSide: 8,
  /** Such as a serif. */
  lostStep: 2,
  inkWidth: 0.6,
  gapWidth: 0.4,
} as const;

/** Flat and round letters for the baseline, x-height, capitals, digits, ascenders and descenders. */
const ZONE_LETTERS: readonly (readonly [flat: string, round: string, isTop: boolean])[] = [
  ['x', 'o', false],
  ['x', 'o', true],
  ['H', 'O', true],
  ['7', '0', true],
  ['d', 'f', true],
  ['p', 'g', false],
];
/** As parts of an em: how far outside a zone its edges may lie, and the largest overshoot. */
const ZONE_MARGIN: number = 0.015;
const LARGEST_OVERSHOOT: number = 0.04;
/** Heights round up from 0.35: a row more opens the counters of "e" and "a". */
const HEIGHT_BIAS: number = 0.15;
/** Strokes and overshoots round up only from 0.6, as light on dark looks bold already. */
const WIDTH_BIAS: number = -0.1;
/** A stroke within this part of the font's usual one gets the same width. */
const USUAL_WIDTH_TOLERANCE: number = 0.25;
/** A side bearing above this part of an em is meant to keep letters apart. */
const SMALLEST_BEARING: number = 0.005;
/** Edges nearer than this are drawn together: those that face one way, and those that meet. */
const IN_LINE: number = 0.5;
const ABUTTING: number = 0.1;
/** A gap or a step this wide is worth a whole pixel, and a narrower one less. */
const CLEAR_GAP: number = 0.6;
/** Ink that reaches this far past a stem makes an arm. */
const SHORTEST_ARM: number = 0.4;
/** A glyph that is no wider than this beside its stem is told from others only by its arms. */
const NARROW_REACH: number = 2.5;
/** Breaks ties the same way in every glyph, for a pixel font that lies half a pixel off the grid. */
const NUDGE: number = 0.01;
/** Fitting is quadratic in a glyph's points, and no letter has this many. */
const MOST_POINTS: number = 1500;

/** Moves strokes onto whole pixels, with one width for like strokes and one height for like letters. */
export class GridFitter {
  readonly #size: number;
  readonly #zones: readonly Zone[];
  readonly #usualWidth: number;

  /** `outlineOf` gives a letter at this `size`, and no contours if the font lacks it. */
  constructor(size: number, outlineOf: (letter: string) => Outline) {
    this.#size = size;
    this.#zones = ZONE_LETTERS.flatMap(([flat, round, isTop]): Zone[] => {
      const [height, reach] = [flat, round].map((each) => extentOf(outlineOf(each), 'y')[+isTop]);
      // In a seven-segment font, say, the two letters have nothing in common.
      const overshoot = Math.abs(reach - height) <= LARGEST_OVERSHOOT * size ? reach - height : 0;
      return Number.isFinite(height) ? [{ height, overshoot, isTop }] : [];
    });
    const strokes = findSpans(findEdges(outlineOf('n'), 'x'), size, 'ink');
    const stem = strokes.find(({ isMutual }): boolean => isMutual);
    this.#usualWidth = stem ? widthOf(stem) : 0;
  }

  /** `advance` is the glyph's own, before rounding. */
  fit(outline: Outline, advance: number): Outline {
    if (liesOnGrid(outline) || outline.flat().length > MOST_POINTS) return outline;
    const [x, y] = [this.#place(outline, 'x', advance), this.#place(outline, 'y', advance)];
    const moved = movePoints(outline, { x, y });
    keepSlantedStrokes(outline, moved);
    return moved.map((contour) =>
      contour.map((point): Point => ({ x: point.x, y: point.y, onCurve: point.designed.onCurve })),
    );
  }

  #place(outline: Outline, axis: Axis, advance: number): Map<Edge, number> {
    const edges = findEdges(outline, axis);
    const rounding = new Rounding(edges);
    // The ink stays centred in its rounded advance.
    const shift = NUDGE + (axis === 'x' ? (Math.round(advance) - advance) / 2 : 0);
    for (const edge of edges) {
      rounding.addPlaceCost(edge, (place) => (place - edge.position - shift) ** 2);
    }
    const strokes = findSpans(edges, this.#size, 'ink');
    if (axis === 'x') {
      this.#keepSides(edges, advance, rounding);
      this.#keepArms(edges, strokes, rounding);
    } else {
      this.#keepHeights(edges, rounding);
    }
    this.#keepStrokes(strokes, rounding);
    this.#keepGaps(edges, rounding);
    keepPieces(edges, rounding);
    keepOrder(edges, rounding);
    return rounding.solve();
  }

  #keepHeights(edges: readonly Edge[], rounding: Rounding<Edge>): void {
    const margin = ZONE_MARGIN * this.#size;
    for (const edge of edges) {
      const zone = this.#zones.find(
        ({ height, overshoot, isTop }): boolean =>
          isTop !== edge.opens &&
          Math.abs(edge.position - height - overshoot / 2) <= Math.abs(overshoot) / 2 + margin,
      );
      if (zone === undefined) continue;
      const flat = roundFromZero(zone.height, HEIGHT_BIAS);
      const wanted = flat + roundFromZero(edge.position - zone.height, WIDTH_BIAS);
      const weight = flat === 0 ? COST.offBaseline : COST.offZone;
      rounding.addPlaceCost(edge, (place) => weight * Math.abs(place - wanted));
    }
  }

  /** The ink keeps its width, and leaves its last column clear if it is meant not to touch the next. */
  #keepSides(edges: readonly Edge[], advance: number, rounding: Rounding<Edge>): void {
    const [left, right] = [edges[0], edges[edges.length - 1]];
    if (left === right) return;
    const width = right.position - left.position;
    rounding.addDistanceCost(left, right, (distance) => COST.inkWidth * (distance - width) ** 2);
    const bearing = SMALLEST_BEARING * this.#size;
    const cell = Math.round(advance);
    if (left.position > -bearing) {
      rounding.addPlaceCost(left, (place) => 2 * COST.pastSide * Math.max(0, -place));
    }
    if (advance - right.position > bearing) {
      rounding.addPlaceCost(right, (place) => COST.pastSide * Math.max(0, place - (cell - 1)));
    } else if (advance - right.position > -bearing) {
      // It is meant to join the next glyph, as a line of a box does.
      rounding.addPlaceCost(right, (place) => COST.pastSide * Math.abs(place - cell));
    }
  }

  /** A narrow glyph keeps its arms, though they may take the column that was to be clear. */
  #keepArms(edges: readonly Edge[], strokes: readonly Span[], rounding: Rounding<Edge>): void {
    if (strokes.length === 0) return;
    const [left, right] = [edges[0], edges[edges.length - 1]];
    const lengthOf = ({ low, high }: Span): number => overlap(low, high);
    const stem = strokes.reduce((one, other) => (lengthOf(other) > lengthOf(one) ? other : one));
    if (right.position - left.position - widthOf(stem) > NARROW_REACH) return;
    for (const [low, high] of [
      [left, stem.low],
      [stem.high, right],
    ]) {
      if (high.position - low.position < SHORTEST_ARM) continue;
      rounding.addDistanceCost(low, high, (arm) => COST.lostArm * Math.max(0, 1 - arm));
    }
  }

  #keepStrokes(strokes: readonly Span[], rounding: Rounding<Edge>): void {
    for (const stroke of strokes) {
      const wanted = this.#strokeWidth(widthOf(stroke));
      const weight = stroke.isMutual ? COST.strokeWidth : COST.strokeWidth / 4;
      rounding.addDistanceCost(
        stroke.low,
        stroke.high,
        (width) => weight * (width - wanted) ** 2 + COST.lostStroke * Math.max(0, 1 - width),
      );
    }
  }

  #keepGaps(edges: readonly Edge[], rounding: Rounding<Edge>): void {
    for (const gap of findSpans(edges, this.#size, 'gap')) {
      const { low, high } = gap;
      const designed = widthOf(gap);
      const partsPieces = low.piece && high.piece && low.piece !== high.piece;
      const worth = Math.min(1, designed / CLEAR_GAP) ** 2;
      const weight = worth * (partsPieces ? COST.piecesTouch : COST.closedGap);
      rounding.addDistanceCost(
        low,
        high,
        (width) => COST.gapWidth * (width - designed) ** 2 + weight * Math.max(0, 1 - width),
      );
    }
  }

  #strokeWidth(width: number): number {
    const isUsual = Math.abs(width - this.#usualWidth) <= USUAL_WIDTH_TOLERANCE * this.#usualWidth;
    return Math.max(1, Math.round((isUsual ? this.#usualWidth : width) + WIDTH_BIAS));
  }
}

/** A slanted accent has no edges that face each other, and could fold flat. */
function keepPieces(edges: readonly Edge[], rounding: Rounding<Edge>): void {
  for (const piece of new Set(edges.map((edge: Edge) => edge.piece))) {
    const own = edges.filter((edge: Edge): boolean => edge.piece === piece);
    if (piece === undefined || own.length < 2) continue;
    const cost = (width: number): number => COST.lostStroke * Math.max(0, 1 - width);
    rounding.addDistanceCost(own[0], own[own.length - 1], cost);
  }
}

/** Edges in line stay so, those near one another do not change sides, and a clear step stays one. */
function keepOrder(edges: readonly Edge[], rounding: Rounding<Edge>): void {
  for (const [index, low] of edges.entries()) {
    for (const high of edges.slice(index + 1)) {
      const distance = high.position - low.position;
      if (distance >= 2) break;
      const areAlike = low.opens === high.opens;
      const pull = Math.max(0, 1 - distance / (areAlike ? IN_LINE : ABUTTING));
      if (overlap(low, high) <= -1 && !(areAlike && pull > 0)) continue;
      const stepCost = areAlike && distance >= CLEAR_GAP ? COST.lostStep : 0;
      rounding.addDistanceCost(
        low,
        high,
        (step) => COST.outOfLine * Math.max(-step, pull * step) + stepCost * Math.max(0, 1 - step),
      );
    }
  }
}

function roundFromZero(value: number, bias: number): number {
  return Math.sign(value) * Math.round(Math.abs(value) + bias);
}
