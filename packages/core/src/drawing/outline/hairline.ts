// A crisp stroke one pixel wide is a chain of pixels, not an area: sampling so thin an area would
// leave it lumpy.
import type { Box } from '../coordinates.js';
import { lengthOf } from '../curves.js';
import { visitLine } from '../thin-line.js';
import { addPoint, type Contour, type Point } from './contour.js';
import { type DashPattern, locate } from './dash.js';

/** A piece of a curve that is longer than this, in pixels, is straight enough to be a line. */
const LONGEST_TRACED_PIECE: number = 64;
/** Keeps a pixel that lies just on the start of a dash from rounding into the gap before. */
const NUDGE: number = 1e-6;

/** Adds the pixel at each centre that a piece passes along its longer axis. */
function trace(chain: Point[], start: Point, end: Point): void {
  const steep = Math.abs(end.y - start.y) > Math.abs(end.x - start.x);
  const [from, to] = steep ? [start.y, end.y] : [start.x, end.x];
  if (Math.abs(to - from) > LONGEST_TRACED_PIECE) {
    addPoint(chain, Math.floor(start.x), Math.floor(start.y));
    addPoint(chain, Math.floor(end.x), Math.floor(end.y));
    return;
  }
  const step = to > from ? 1 : -1;
  const first = (step > 0 ? Math.ceil(from - 0.5) : Math.floor(from - 0.5)) + 0.5;
  for (let count = 0; count < (to - first) * step; count++) {
    const along = first + count * step;
    const share = (along - from) / (to - from);
    const x = steep ? start.x + share * (end.x - start.x) : along;
    const y = steep ? along : start.y + share * (end.y - start.y);
    addPoint(chain, Math.floor(x), Math.floor(y), true);
  }
}

/** The pixels between which straight lines draw the contour. */
function chainOf({ points, closed }: Contour): Point[] {
  const chain: Point[] = [];
  const route = closed ? [...points, points[0]] : points;
  for (const [index, point] of route.entries()) {
    const before = route[index - 1];
    if (before && (before.smooth || point.smooth)) trace(chain, before, point);
    if (!point.smooth) addPoint(chain, Math.floor(point.x), Math.floor(point.y));
  }
  // Where a curve's pixel only fills in a diagonal step, it makes a blob.
  const kept: Point[] = [];
  for (const [index, pixel] of chain.entries()) {
    const before = kept[kept.length - 1];
    const after = chain[index + 1];
    const isSpare =
      pixel.smooth &&
      before &&
      after &&
      Math.abs(after.x - before.x) === 1 &&
      Math.abs(after.y - before.y) === 1;
    if (!isSpare) kept.push(pixel);
  }
  return kept;
}

/** Visits a contour's pixels in `view`, some of them twice. A cap adds a pixel to each dash. */
export function visitHairline(
  view: Box,
  contour: Contour,
  dashes: { readonly pattern: DashPattern; readonly capped: boolean } | undefined,
  visit: (x: number, y: number) => void,
): void {
  const chain = chainOf(contour);
  let distance = NUDGE;
  for (let index = chain.length > 1 ? 1 : 0; index < chain.length; index++) {
    const start = chain[Math.max(0, index - 1)];
    const end = chain[index];
    const length = lengthOf(end.x - start.x, end.y - start.y);
    visitLine(view, start.x, start.y, end.x, end.y, (x: number, y: number, share: number): void => {
      if (dashes) {
        const { entry, into } = locate(dashes.pattern, distance + share * length);
        if (entry % 2 === 1 && !(dashes.capped && into < 1)) return;
      }
      visit(x, y);
    });
    distance += length;
  }
}
