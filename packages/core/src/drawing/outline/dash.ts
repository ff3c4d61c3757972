import { type Box, modulo } from '../coordinates.js';
import { lengthOf } from '../curves.js';
import type { Paint } from '../style.js';
import { addPoint, type Contour, type Detail, type Point } from './contour.js';
import type { Offset, Stroker } from './stroke.js';

/** Lengths that are drawn and skipped in turn, and where a stroke starts among them. */
export interface DashPattern {
  readonly lengths: readonly number[];
  readonly period: number;
  readonly offset: number;
}

/** A pattern whose mean dash and gap is finer than this, in pixels, is drawn solid. */
const FINEST_LENGTH: number = 0.125;
/** So is one that is this much finer than its stroke's reach. Both bound the number of dashes. */
const MOST_LENGTHS_A_REACH: number = 4096;

export function dashPatternOf(paint: Paint, { view }: Detail): DashPattern | undefined {
  const { dash, dashOffset } = paint;
  if (dash === undefined) return undefined;
  // As in SVG, an odd count is given twice.
  const lengths = dash.length % 2 === 0 ? dash : [...dash, ...dash];
  const period = lengths.reduce((sum: number, length: number): number => sum + length);
  const finest = Math.max(FINEST_LENGTH, -view.left / MOST_LENGTHS_A_REACH);
  if (period < finest * lengths.length) return undefined;
  return { lengths, period, offset: modulo(dashOffset, period) };
}

/** The entry that holds a distance along the stroke, and how far into it that lies. */
export function locate(pattern: DashPattern, distance: number): { entry: number; into: number } {
  const { lengths, period, offset } = pattern;
  let into = (distance + offset) % period;
  let entry = 0;
  for (; into > 0 && into >= lengths[entry] && entry < lengths.length - 1; entry++) {
    into -= lengths[entry];
  }
  return { entry, into };
}

/** The distances along a piece between which it is in view (Liang and Barsky's clipping). */
function visibleStretch(
  start: Point,
  heading: Offset,
  length: number,
  view: Box,
): [number, number] {
  let from = 0;
  let to = length;
  const axes = [
    [start.x, heading.x, view.left, view.right],
    [start.y, heading.y, view.top, view.bottom],
  ];
  for (const [place, speed, least, most] of axes) {
    if (speed === 0 && (place < least || place > most)) return [0, 0];
    if (speed === 0) continue;
    from = Math.max(from, ((speed > 0 ? least : most) - place) / speed);
    to = Math.min(to, ((speed > 0 ? most : least) - place) / speed);
  }
  return [from, to];
}

/** Strokes the dashes of a contour that are in view. One that leaves the view is cut there. */
export function strokeDashes(
  stroker: Stroker,
  { points, closed }: Contour,
  pattern: DashPattern,
  view: Box,
): void {
  if (points.length === 1) stroker.add({ points, closed });
  const dashes: { points: Point[]; heading: Offset }[] = [];
  /** The dash that reached the end of the piece before. */
  let open: Point[] | undefined;
  let distance = 0;
  for (let index = 0; index < points.length - (closed && points.length > 1 ? 0 : 1); index++) {
    const start = points[index];
    const end = points[(index + 1) % points.length];
    const length = lengthOf(end.x - start.x, end.y - start.y);
    if (length === 0) continue;
    const heading = { x: (end.x - start.x) / length, y: (end.y - start.y) / length };
    const [from, to] = visibleStretch(start, heading, length, view);
    const addAt = (dash: Point[], along: number): void => {
      if (along >= length) addPoint(dash, end.x, end.y, end.smooth);
      else addPoint(dash, start.x + heading.x * along, start.y + heading.y * along);
    };
    let carried = from === 0 ? open : undefined;
    open = undefined;
    let { entry, into } = locate(pattern, distance + from);
    // Counted from the edge of the view, where a short dash still adds to a huge distance.
    for (let along = -into; from < to && along < to - from; carried = undefined) {
      const next = along + pattern.lengths[entry];
      if (entry % 2 === 0) {
        const dash = carried ?? [];
        if (!carried) dashes.push({ points: dash, heading });
        addAt(dash, from + Math.max(0, along));
        addAt(dash, Math.min(to, from + next));
        if (from + next > length && to === length) open = dash;
      }
      along = next;
      entry = (entry + 1) % pattern.lengths.length;
    }
    distance += length;
  }
  // A dash that runs over the start of a loop is joined there.
  const [first] = dashes;
  if (closed && open && first.points[0].x === points[0].x && first.points[0].y === points[0].y) {
    if (first.points === open) {
      stroker.add({ points, closed });
      return;
    }
    for (const { x, y, smooth } of first.points) addPoint(open, x, y, smooth);
    dashes.shift();
  }
  for (const dash of dashes) stroker.add({ points: dash.points, closed: false }, dash.heading);
}
