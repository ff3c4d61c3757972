// Hinting for a glyph that has no usable instructions of its own. Lengths are pixels.
import { liftMarks } from './marks.js';
import { type Anchor, movePoints, stretch } from './move-points.js';
import { type Axis, extentOf, type Outline } from './outline.js';
import { type Edge, findEdges, findStems, overlap, type Stem, widthOf } from './stems.js';

/** A height that many letters share, from that of flat letters to that of round ones. */
interface Zone {
  readonly low: number;
  readonly high: number;
  readonly isTop: boolean;
  readonly place: number;
}

/** Flat and round letters that show the baseline, x-height, capitals, ascenders and descenders. */
const ZONE_LETTERS: readonly (readonly [flat: string, round: string, isTop: boolean])[] = [
  ['x', 'o', false],
  ['x', 'o', true],
  ['H', 'O', true],
  ['d', 'f', true],
  ['p', 'g', false],
];
/** How far outside a zone an edge may lie and still belong to it, as a part of an em. */
const ZONE_MARGIN: number = 0.015;
/** Heights round up from 0.35: a row more opens the counters of "e" and "a". */
const HEIGHT_BIAS: number = 0.15;
/** Strokes round up only from 0.6, as light on dark looks bold already. */
const WIDTH_BIAS: number = -0.1;
/** A stroke within this part of the font's usual one gets the same width. */
const USUAL_WIDTH_TOLERANCE: number = 0.25;
/** A side bearing above this part of an em is meant to keep letters apart. */
const SMALLEST_BEARING: number = 0.005;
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
      const heights = [flat, round].map((letter) => extentOf(outlineOf(letter), 'y')[+isTop]);
      if (!heights.every(Number.isFinite)) return [];
      const place = Math.sign(heights[0]) * Math.round(Math.abs(heights[0]) + HEIGHT_BIAS);
      return [{ low: Math.min(...heights), high: Math.max(...heights), isTop, place }];
    });
    const [stem] = findStems(findEdges(outlineOf('n'), 'x'), size);
    this.#usualWidth = stem ? widthOf(stem) : 0;
  }

  /** `advance` is the glyph's own, before rounding. */
  fit(outline: Outline, advance: number): Outline {
    if (outline.length === 0 || outline.flat().length > MOST_POINTS) return outline;
    const fitted = this.#fitAxis(outline, 'y', this.#heightAnchors(outline));
    const upright = liftMarks(fitted, outline, this.#size);
    return this.#fitAxis(upright, 'x', this.#sideAnchors(outline, advance));
  }

  #heightAnchors(outline: Outline): Anchor[] {
    const margin = ZONE_MARGIN * this.#size;
    const [bottom, top] = extentOf(outline, 'y');
    const ends = [
      { position: bottom, opens: true },
      { position: top, opens: false },
    ];
    return [...findEdges(outline, 'y'), ...ends].flatMap(({ position, opens }): Anchor[] => {
      const zone = this.#zones.find(
        ({ low, high, isTop }) =>
          isTop !== opens && position >= low - margin && position <= high + margin,
      );
      return zone ? [[position, zone.place]] : [];
    });
  }

  /** The ink gets a whole width, and leaves a column clear if it is meant not to touch the next. */
  #sideAnchors(outline: Outline, advance: number): Anchor[] {
    const [left, right] = extentOf(outline, 'x');
    const cell = Math.round(advance);
    let start = Math.round(left);
    let end = cell - Math.round(advance - right);
    if (advance - right > SMALLEST_BEARING * this.#size && cell > 1) {
      const first = Math.min(start, 0);
      const width = Math.min(this.#strokeWidth(right - left), cell - 1 - first);
      const centred = Math.round((left + right + cell - advance - width) / 2);
      start = Math.max(first, Math.min(centred, cell - 1 - width));
      end = start + width;
    }
    return [
      [left, start],
      [right, Math.max(end, start + 1)],
    ];
  }

  #fitAxis(outline: Outline, axis: Axis, frame: readonly Anchor[]): Outline {
    const edges = findEdges(outline, axis);
    const places = new Map<Edge, number>();
    const framed = (edge: Edge): number | undefined =>
      frame.find(([from]) => Math.abs(from - edge.position) < SMALLEST_BEARING * this.#size)?.[1];
    const anchors = (): Anchor[] => [
      ...[...places].map(([edge, place]): Anchor => [edge.position, place]),
      ...frame,
    ];
    const stems = findStems(edges, this.#size);
    const free: Stem[] = [];
    for (const stem of stems) {
      const width = this.#strokeWidth(widthOf(stem));
      const low = framed(stem.low) ?? (framed(stem.high) ?? Number.NaN) - width;
      if (Number.isNaN(low)) free.push(stem);
      else places.set(stem.low, low).set(stem.high, low + width);
    }
    for (const stem of free) {
      const width = this.#strokeWidth(widthOf(stem));
      const centre = stretch((stem.low.position + stem.high.position) / 2, anchors());
      const low = keptApart(stem, Math.round(centre - width / 2), width, places);
      places.set(stem.low, low).set(stem.high, low + width);
    }
    for (const edge of edges) {
      const place = places.get(edge) ?? framed(edge);
      if (place !== undefined) places.set(edge, place);
    }
    return movePoints(outline, axis, places, anchors());
  }

  #strokeWidth(width: number): number {
    const isUsual = Math.abs(width - this.#usualWidth) <= USUAL_WIDTH_TOLERANCE * this.#usualWidth;
    return Math.max(1, Math.round((isUsual ? this.#usualWidth : width) + WIDTH_BIAS));
  }
}

/** Moves a stem's low edge from `wanted` so that a clear pixel parts it from those beside it. */
function keptApart(
  stem: Stem,
  wanted: number,
  width: number,
  places: ReadonlyMap<Edge, number>,
): number {
  let [least, most] = [-Infinity, Infinity];
  for (const [edge, place] of places) {
    if (!edge.opens && edge.position < stem.low.position && overlap(edge, stem.low) > 0) {
      least = Math.max(least, place + 1);
    } else if (edge.opens && edge.position > stem.high.position && overlap(edge, stem.high) > 0) {
      most = Math.min(most, place - 1 - width);
    }
  }
  return least > most ? wanted : Math.max(least, Math.min(wanted, most));
}
