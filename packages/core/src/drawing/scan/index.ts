// The scan converter. Commands become contours, contours and their strokes become edges, edges are
// summed in cells, and a sweep turns the cells into quads to blend and runs to fill. Lines and round
// boxes have short routes to the same quads and runs.
//
// This folder runs as it is, and is also compiled to WebAssembly by AssemblyScript, with the files
// of ../../../assembly/scan in place of their namesakes. So it keeps to what both languages share:
// no closures, arrays or destructuring; `i32` for whole numbers, which are never divided; and a type
// on each variable that starts from a literal. `// @inline` is a hint to that compiler.
import { greater, lesser, within } from './arithmetic.js';
import { band } from './band.js';
import { readCommands } from './commands.js';
import { contours } from './contours.js';
import { dasher, pattern } from './dash.js';
import { addEdges, LONGEST_WALK } from './edges.js';
import { hairline } from './hairline.js';
import {
  AREA,
  CELLS,
  CLIP_BOTTOM,
  CLIP_LEFT,
  CLIP_RIGHT,
  CLIP_TOP,
  CLOSED,
  GREATEST,
  HAIRLINE,
  HOLE,
  type i32,
  LAYERED,
  LEAST,
  LINE,
  MOST_CELLS,
  SURFACE_HEIGHT,
  SURFACE_WIDTH,
  UPPER_AREA,
  UPPER_CELLS,
} from './layout.js';
import { divide, nearest, wordAt } from './memory.js';
import { endOf, POINT, rolesOf, xOf, yOf } from './points.js';
import { clearResults, clipColumns } from './results.js';
import { hasMode, settings } from './settings.js';
import { stroker } from './stroke.js';
import { sweep } from './sweep.js';

export { scanLine } from './line.js';
export { scanRoundBox } from './round-box.js';
export { blendQuads } from './sweep.js';

/** Scans the first band of the shape in memory. Gives the rows left, or -1 if memory is short. */
export function scanShape(): i32 {
  clearResults();
  settings.read();
  readCommands();
  if (contours.isFull) return -1;
  pattern.read();
  // The box goes by the surface and not by the clip, so that clipping moves no pixel. The margin is
  // for the half pixel that `PIXEL_ENDS` adds, and for rounding.
  const reach = settings.reach + 0.625;
  band.boxLeft = within(Math.floor(xOf(LEAST) - reach), 0, wordAt(SURFACE_WIDTH));
  band.boxRight = within(Math.ceil(xOf(GREATEST) + reach), 0, wordAt(SURFACE_WIDTH));
  band.boxTop = within(Math.floor(yOf(LEAST) - reach), 0, wordAt(SURFACE_HEIGHT));
  band.boxBottom = within(Math.ceil(yOf(GREATEST) + reach), 0, wordAt(SURFACE_HEIGHT));
  if (band.boxLeft >= wordAt(CLIP_RIGHT) || band.boxRight <= wordAt(CLIP_LEFT)) return 0;
  band.holdsShape =
    band.boxLeft > 0 &&
    band.boxRight < wordAt(SURFACE_WIDTH) &&
    band.boxTop > wordAt(CLIP_TOP) &&
    band.boxBottom < wordAt(CLIP_BOTTOM) &&
    greater(band.boxRight - band.boxLeft, band.boxBottom - band.boxTop) <= LONGEST_WALK;
  band.left = nearest(band.boxLeft);
  band.stride = (nearest(band.boxRight) - band.left + 4) & ~3;
  band.bottom = nearest(within(band.boxTop, wordAt(CLIP_TOP), wordAt(CLIP_BOTTOM)));
  return scanNextBand();
}

/** Scans the rows that follow. Gives how many are left after them. */
export function scanNextBand(): i32 {
  const rowsLeft = nearest(lesser(band.boxBottom, wordAt(CLIP_BOTTOM))) - band.bottom;
  if (rowsLeft <= 0) return 0;
  const rows = rowsLeft * band.stride <= MOST_CELLS ? rowsLeft : divide(MOST_CELLS, band.stride);
  band.top = band.bottom;
  band.bottom += rows;
  band.cellCount = rows * band.stride;
  band.origin = band.top * band.stride + band.left;
  for (let contour = contours.start; contour < contours.end; contour = endOf(contour) + POINT) {
    addContour(contour + 1, endOf(contour), rolesOf(contour));
  }
  sweep();
  if (band.boxLeft < wordAt(CLIP_LEFT) || band.boxRight > wordAt(CLIP_RIGHT)) clipColumns();
  return rowsLeft - rows;
}

function addContour(first: i32, end: i32, roles: i32): void {
  if ((roles & (AREA | HOLE | UPPER_AREA)) !== 0) {
    band.layer = (roles & UPPER_AREA) !== 0 ? UPPER_CELLS - CELLS : 0;
    addEdges(first, end + POINT, (roles & HOLE) !== 0 ? -1 : 1);
  }
  if ((roles & LINE) === 0) return;
  band.layer = hasMode(LAYERED) ? UPPER_CELLS - CELLS : 0;
  const closed = (roles & CLOSED) !== 0;
  if (hasMode(HAIRLINE)) hairline.add(first, end, closed);
  else if (pattern.isDashed && end > first + POINT) dasher.add(first, end, closed, contours.end);
  else if (closed) stroker.addClosed(first, end);
  else stroker.addOpen(first, end, 1, 0);
}
