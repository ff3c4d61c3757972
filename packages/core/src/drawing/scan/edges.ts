// Adds edges to the cells. Where an edge passes through a pixel, it covers its own height of every
// pixel to the right, and the part of that height's strip that lies right of it in the pixel itself.
// So a cell sums two things, in 256ths: the heights in its upper 16 bits, and the areas left of the
// edges in its lower 16. Both count against for an edge that runs upward. A pixel's coverage is all
// heights up to and with its own, less its own area.
//
// An edge down the middle of a pixel adds height 256 and area 128. That pixel gets 256 - 128, and
// those to its right get 256, until an edge that runs upward takes it back.
import { greater, lesser, within } from './arithmetic.js';
import { band } from './band.js';
import { ANTIALIASED, type i32 } from './layout.js';
import { addToCell, divide, isBelow, nearest } from './memory.js';
import { POINT, xOf, yOf } from './points.js';
import { hasMode } from './settings.js';

/** In pixels. Over a longer walk, its sums would overflow. */
const LONGEST_WALK: number = 126;
/** In 65536ths of a pixel: further than any walk goes. */
const NEVER: i32 = 1 << 30;

/**
 * Adds the edges from each point to the next, from `first` up to `end`. A `sign` of -1 runs them
 * backwards. The edges of a shape must join up into loops.
 */
export function addEdges(first: i32, end: i32, sign: i32): void {
  if (!hasMode(ANTIALIASED)) {
    for (let point = first + POINT; point < end; point += POINT) {
      addCrispEdge(xOf(point - POINT), yOf(point - POINT), xOf(point), yOf(point), sign);
    }
    return;
  }
  let lastX: i32 = 0;
  let lastY: i32 = 0;
  let wasInBox = false;
  for (let point = first; point < end; point += POINT) {
    const x = nearest(256 * xOf(point));
    const y = nearest(256 * yOf(point));
    const isIn = band.holdsShape || isInBox(xOf(point), yOf(point));
    if (wasInBox && isIn && isShort(x - lastX) && isShort(y - lastY)) {
      walk(lastX, lastY, x, y, sign);
    } else if (point > first) {
      addClippedEdge(xOf(point - POINT), yOf(point - POINT), xOf(point), yOf(point), sign);
    }
    lastX = x;
    lastY = y;
    wasInBox = isIn;
  }
}

// @inline
function isInBox(x: number, y: number): boolean {
  return x >= band.boxLeft && x <= band.boxRight && y >= band.boxTop && y <= band.boxBottom;
}

/** Whether a step, in 256ths of a pixel, is within `LONGEST_WALK`. */
// @inline
function isShort(step: i32): boolean {
  return isBelow(step + 126 * 256, 2 * 126 * 256);
}

/** A crisp shape takes the pixels whose centres it holds, so an edge counts wholly or not at all. */
// @inline
function addCrispEdge(x0: number, y0: number, x1: number, y1: number, sign: i32): void {
  const isUpward = y1 < y0;
  const x = isUpward ? x1 : x0;
  const y = isUpward ? y1 : y0;
  const first = within(Math.ceil(y - 0.5), band.top, band.bottom);
  const end = within(Math.ceil((isUpward ? y0 : y1) - 0.5), band.top, band.bottom);
  if (first === end) return;
  const slope = (x1 - x0) / (y1 - y0);
  const value: i32 = (isUpward ? -sign : sign) << 24;
  const left = band.boxLeft;
  const right = band.boxRight;
  const layer = band.layer;
  const stride = band.stride;
  let row = (nearest(first) - band.top) * stride - band.left;
  for (let centre = first + 0.5; centre < end; centre++, row += stride) {
    const crossing = within(x + (centre - y) * slope, left, right);
    addToCell(layer, row + nearest(Math.ceil(crossing - 0.5)), value);
  }
}

/** What lies above or below the box is dropped, and what lies beside it is moved onto its side. */
function addClippedEdge(x0: number, y0: number, x1: number, y1: number, sign: i32): void {
  const from = within(y0, band.boxTop, band.boxBottom);
  const to = within(y1, band.boxTop, band.boxBottom);
  if (from === to) return;
  const fromX = x0 + (x1 - x0) * ((from - y0) / (y1 - y0));
  const toX = x1 - (x1 - x0) * ((y1 - to) / (y1 - y0));
  const entryX = within(fromX, band.boxLeft, band.boxRight);
  const exitX = within(toX, band.boxLeft, band.boxRight);
  let entry = from;
  let exit = to;
  if (entryX !== exitX) {
    entry += (to - from) * within((entryX - fromX) / (toX - fromX), 0, 1);
    exit -= (to - from) * within((toX - exitX) / (toX - fromX), 0, 1);
  }
  addLongEdge(entryX, from, entryX, entry, sign);
  addLongEdge(entryX, entry, exitX, exit, sign);
  addLongEdge(exitX, exit, exitX, to, sign);
}

function addLongEdge(x0: number, y0: number, x1: number, y1: number, sign: i32): void {
  if (y0 === y1) return;
  const walks = Math.ceil(greater(Math.abs(x1 - x0), Math.abs(y1 - y0)) / LONGEST_WALK);
  let x = x0;
  let y = y0;
  for (let left = walks - 1; left >= 0; left--) {
    const nextX = x1 - ((x1 - x0) * left) / walks;
    const nextY = y1 - ((y1 - y0) * left) / walks;
    if (greater(y, nextY) > band.top && lesser(y, nextY) < band.bottom) {
      walk(nearest(256 * x), nearest(256 * y), nearest(256 * nextX), nearest(256 * nextY), sign);
    }
    x = nextX;
    y = nextY;
  }
}

/** Places are whole 256ths of a pixel, so the heights in a row cancel exactly, in any band. */
// @inline
function walk(x0: i32, y0: i32, x1: i32, y1: i32, sign: i32): void {
  if (y0 === y1) return;
  const isUpward = y1 < y0;
  const x = isUpward ? x1 : x0;
  const y = isUpward ? y1 : y0;
  const across = x0 + x1 - 2 * x;
  const down = y0 + y1 - 2 * y;
  const turn = isUpward ? -sign : sign;
  if (across < 0) walkDown(x, y, -across, down, turn, -1);
  else walkDown(x, y, across, down, turn, 1);
}

/** Goes from cell to cell, leaving each by its side or its bottom. `direction` is 1 or -1 along x. */
// @inline
function walkDown(
  startX: i32,
  startY: i32,
  width: i32,
  height: i32,
  sign: i32,
  direction: i32,
): void {
  const column = (direction < 0 ? startX - 1 : startX) >> 8;
  const exitSide: i32 = direction < 0 ? 0 : 256;
  const layer = band.layer;
  const cellCount = band.cellCount;
  let cell = ((startY >> 8) - band.top) * band.stride + column - band.left;
  // These are all measured from the top left of the current cell.
  let x = startX - (column << 8);
  let y = startY & 255;
  let endX = x + width * direction;
  let endY = y + height;
  // Where it next meets a side, in 65536ths. Rounding up keeps it from passing the column of its end.
  let sideY = NEVER;
  let yStep: i32 = 0;
  const toSide = (exitSide - x) * direction;
  if (toSide < width) {
    yStep = divide(height << 16, width) + 1;
    sideY = (y << 8) + ((toSide * yStep) >> 8) + 1;
  }
  if (endY > 256) {
    // Likewise where it next meets a bottom.
    const xStep = divide(width << 16, height) * direction;
    let bottomX = (x << 8) + (((256 - y) * xStep) >> 8) + 128;
    do {
      for (; sideY < 65536; sideY += yStep) {
        addPiece(layer, cell, cellCount, sign * ((sideY >> 8) - y), x + exitSide);
        cell += direction;
        x = 256 - exitSide;
        y = sideY >> 8;
        bottomX -= direction << 16;
        endX -= direction << 8;
      }
      addPiece(layer, cell, cellCount, sign * (256 - y), x + (bottomX >> 8));
      cell += band.stride;
      x = bottomX >> 8;
      y = 0;
      bottomX += xStep;
      sideY -= 65536;
      endY -= 256;
    } while (endY > 256);
  }
  for (; sideY >> 8 < endY; sideY += yStep) {
    addPiece(layer, cell, cellCount, sign * ((sideY >> 8) - y), x + exitSide);
    cell += direction;
    x = 256 - exitSide;
    y = sideY >> 8;
    endX -= direction << 8;
  }
  addPiece(layer, cell, cellCount, sign * (endY - y), x + endX);
}

/** `sumOfEnds` is the x where the piece enters the cell, plus the x where it leaves. */
// @inline
function addPiece(layer: i32, cell: i32, cellCount: i32, height: i32, sumOfEnds: i32): void {
  if (isBelow(cell, cellCount)) {
    addToCell(layer, cell, (height << 16) + ((height * sumOfEnds + 256) >> 9));
  }
}
