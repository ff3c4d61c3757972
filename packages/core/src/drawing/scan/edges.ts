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
export const LONGEST_WALK: number = 127.5;
/** In 65536ths of a pixel: further than any walk goes. */
const NEVER: i32 = 1 << 30;

/**
 * Adds the edges from each point to the next, from `first` up to `end`. A `sign` of -1 runs them
 * backwards. The edges of a shape must join up into loops.
 */
export function addEdges(first: i32, end: i32, sign: i32): void {
  if (!hasMode(ANTIALIASED)) addCrispEdges(first, end, sign);
  else if (band.holdsShape) addEdgesInBand(first, end, sign);
  else addEdgesAnywhere(first, end, sign);
}

// @inline
function addEdgesInBand(first: i32, end: i32, sign: i32): void {
  let lastX = nearest(256 * xOf(first));
  let lastY = nearest(256 * yOf(first));
  for (let point = first + POINT; point < end; point += POINT) {
    const x = nearest(256 * xOf(point));
    const y = nearest(256 * yOf(point));
    walk(lastX, lastY, x, y, sign, true);
    lastX = x;
    lastY = y;
  }
}

function addEdgesAnywhere(first: i32, end: i32, sign: i32): void {
  for (let point = first; point < end - POINT; point += POINT) {
    const x0 = xOf(point);
    const y0 = yOf(point);
    const x1 = xOf(point + POINT);
    const y1 = yOf(point + POINT);
    if (isInBox(x0, y0) && isInBox(x1, y1)) addLongEdge(x0, y0, x1, y1, sign);
    else addClippedEdge(x0, y0, x1, y1, sign);
  }
}

function addCrispEdges(first: i32, end: i32, sign: i32): void {
  for (let point = first + POINT; point < end; point += POINT) {
    addCrispEdge(xOf(point - POINT), yOf(point - POINT), xOf(point), yOf(point), sign);
  }
}

// @inline
function isInBox(x: number, y: number): boolean {
  return x >= band.boxLeft && x <= band.boxRight && y >= band.boxTop && y <= band.boxBottom;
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
  let row = nearest(first) * stride - band.origin;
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
  const size = greater(Math.abs(x1 - x0), Math.abs(y1 - y0));
  if (size > LONGEST_WALK) {
    addLongEdge(x0, y0, 0.5 * (x0 + x1), 0.5 * (y0 + y1), sign);
    addLongEdge(0.5 * (x0 + x1), 0.5 * (y0 + y1), x1, y1, sign);
  } else if (greater(y0, y1) > band.top && lesser(y0, y1) < band.bottom) {
    walk(nearest(256 * x0), nearest(256 * y0), nearest(256 * x1), nearest(256 * y1), sign, false);
  }
}

/**
 * Places are whole 256ths of a pixel, so the heights in a row cancel exactly, in any band.
 * `isInBand` is a constant wherever this is inlined.
 */
// @inline
function walk(x0: i32, y0: i32, x1: i32, y1: i32, sign: i32, isInBand: boolean): void {
  let x = x0;
  let y = y0;
  let across = x1 - x0;
  let down = y1 - y0;
  let turn = sign;
  if (down <= 0) {
    if (down === 0) return;
    x = x1;
    y = y1;
    across = -across;
    down = -down;
    turn = -sign;
  }
  if (across < 0) walkDown(x, y, -across, down, turn, -1, isInBand);
  else walkDown(x, y, across, down, turn, 1, isInBand);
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
  isInBand: boolean,
): void {
  const column = (direction < 0 ? startX - 1 : startX) >> 8;
  const exitSide: i32 = direction < 0 ? 0 : 256;
  const layer = band.layer;
  let cell = (startY >> 8) * band.stride + column - band.origin;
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
        addPiece(layer, cell, isInBand, sign * ((sideY >> 8) - y), x + exitSide);
        cell += direction;
        x = 256 - exitSide;
        y = sideY >> 8;
        bottomX -= direction << 16;
        endX -= direction << 8;
      }
      addPiece(layer, cell, isInBand, sign * (256 - y), x + (bottomX >> 8));
      cell += band.stride;
      x = bottomX >> 8;
      y = 0;
      bottomX += xStep;
      sideY -= 65536;
      endY -= 256;
    } while (endY > 256);
  }
  for (; sideY >> 8 < endY; sideY += yStep) {
    addPiece(layer, cell, isInBand, sign * ((sideY >> 8) - y), x + exitSide);
    cell += direction;
    x = 256 - exitSide;
    y = sideY >> 8;
    endX -= direction << 8;
  }
  // An edge that is all but level can use up its height before it reaches the column of its end.
  addPiece(layer, cell, isInBand, sign * (endY - y), x + (isBelow(endX, 257) ? endX : exitSide));
}

/** `sumOfEnds` is the x where the piece enters the cell, plus the x where it leaves. */
// @inline
function addPiece(layer: i32, cell: i32, isInBand: boolean, height: i32, sumOfEnds: i32): void {
  if (isInBand || isBelow(cell, band.cellCount)) {
    addToCell(layer, cell, (height << 16) + ((height * sumOfEnds + 256) >> 9));
  }
}
