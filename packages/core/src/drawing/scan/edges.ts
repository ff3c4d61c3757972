// Adds edges to the cells. Where an edge passes through a pixel, it covers its own height of every
// pixel to the right, and the part of that height's strip that lies right of it in the pixel itself.
// So a cell sums two things, in 256ths: the heights in its upper 16 bits, and the areas left of the
// edges in its lower 16. Both count against for an edge that runs upward. A pixel's coverage is all
// heights up to and with its own, less its own area.
//
// An edge down the middle of a pixel adds height 256 and area 128. That pixel gets 256 - 128, and
// those to its right get 256, until an edge that runs upward takes it back.
import { greater, lesser, lesserWhole, within } from './arithmetic.js';
import { addToCell, type Band, LONGEST_WALK } from './band.js';
import type { Points } from './points.js';
import { divide, type i32, isBelow, multiply, nearest } from './primitives.js';
import { ANTIALIASED } from './protocol.js';
import type { Settings } from './settings.js';

/** In 65536ths of a pixel: further than any walk goes. */
const NEVER: i32 = 1 << 29;

export class Edges {
  private readonly settings: Settings;
  private readonly band: Band;

  constructor(settings: Settings, band: Band) {
    this.settings = settings;
    this.band = band;
  }

  /**
   * Adds the edges from each point to the next, from `first` up to `end`. A `sign` of -1 runs them
   * backwards. The edges of a shape must join up into loops.
   */
  add(points: Points, first: i32, end: i32, sign: i32): void {
    const xs = points.xs;
    const ys = points.ys;
    const isSmooth = this.settings.has(ANTIALIASED);
    if (isSmooth && this.band.holdsShape) {
      let lastX = nearest(256 * xs[first]);
      let lastY = nearest(256 * ys[first]);
      for (let point = first + 1; point < end; point++) {
        const x = nearest(256 * xs[point]);
        const y = nearest(256 * ys[point]);
        this.walk(lastX, lastY, x, y, sign);
        lastX = x;
        lastY = y;
      }
      return;
    }
    for (let point = first + 1; point < end; point++) {
      const x0 = xs[point - 1];
      const y0 = ys[point - 1];
      const x1 = xs[point];
      const y1 = ys[point];
      if (!isSmooth) this.addCrisp(x0, y0, x1, y1, sign);
      else if (this.isInBox(x0, y0) && this.isInBox(x1, y1)) this.addLong(x0, y0, x1, y1, sign);
      else this.addClipped(x0, y0, x1, y1, sign);
    }
  }

  // @inline
  private isInBox(x: number, y: number): boolean {
    const band = this.band;
    return x >= band.boxLeft && x <= band.boxRight && y >= band.boxTop && y <= band.boxBottom;
  }

  /** A crisp shape takes the pixels whose centres it holds, so an edge counts wholly or not at all. */
  private addCrisp(x0: number, y0: number, x1: number, y1: number, sign: i32): void {
    const band = this.band;
    const isUpward = y1 < y0;
    const x = isUpward ? x1 : x0;
    const y = isUpward ? y1 : y0;
    const first = within(Math.ceil(y - 0.5), band.top, band.bottom);
    const end = within(Math.ceil((isUpward ? y0 : y1) - 0.5), band.top, band.bottom);
    if (first === end) return;
    const slope = (x1 - x0) / (y1 - y0);
    const value: i32 = (isUpward ? -sign : sign) << 24;
    let row = nearest(first) * band.stride - band.origin;
    for (let centre = first + 0.5; centre < end; centre++, row += band.stride) {
      const crossing = within(x + (centre - y) * slope, band.boxLeft, band.boxRight);
      const cell = row + nearest(Math.ceil(crossing - 0.5));
      addToCell(band.cells, band.marks, band.layer, cell, value);
    }
  }

  /** What lies above or below the box is dropped, and what lies beside it is moved onto its side. */
  private addClipped(x0: number, y0: number, x1: number, y1: number, sign: i32): void {
    const band = this.band;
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
    this.addLong(entryX, from, entryX, entry, sign);
    this.addLong(entryX, entry, exitX, exit, sign);
    this.addLong(exitX, exit, exitX, to, sign);
  }

  private addLong(x0: number, y0: number, x1: number, y1: number, sign: i32): void {
    if (y0 === y1) return;
    if (greater(Math.abs(x1 - x0), Math.abs(y1 - y0)) > LONGEST_WALK) {
      this.addLong(x0, y0, 0.5 * (x0 + x1), 0.5 * (y0 + y1), sign);
      this.addLong(0.5 * (x0 + x1), 0.5 * (y0 + y1), x1, y1, sign);
    } else if (greater(y0, y1) > this.band.top && lesser(y0, y1) < this.band.bottom) {
      this.walk(nearest(256 * x0), nearest(256 * y0), nearest(256 * x1), nearest(256 * y1), sign);
    }
  }

  /** Places are whole 256ths of a pixel, so the heights in a row cancel exactly, in any band. */
  // @inline
  private walk(x0: i32, y0: i32, x1: i32, y1: i32, sign: i32): void {
    if (y0 === y1) return;
    const isUpward = y1 < y0;
    const x = isUpward ? x1 : x0;
    const y = isUpward ? y1 : y0;
    const across = isUpward ? x0 - x1 : x1 - x0;
    const down = isUpward ? y0 - y1 : y1 - y0;
    const turn = isUpward ? -sign : sign;
    if (across < 0) this.walkDown(x, y, -across, down, turn, -1);
    else this.walkDown(x, y, across, down, turn, 1);
  }

  /** Goes from cell to cell, leaving each by its side or its bottom. `direction` is 1 or -1 along x. */
  // @inline
  private walkDown(
    startX: i32,
    startY: i32,
    width: i32,
    height: i32,
    sign: i32,
    direction: i32,
  ): void {
    const band = this.band;
    const cells = band.cells;
    const marks = band.marks;
    const layer = band.layer;
    const count = band.cellCount;
    const column = (direction < 0 ? startX - 1 : startX) >> 8;
    const exitSide: i32 = direction < 0 ? 0 : 256;
    let cell = multiply(startY >> 8, band.stride) + column - band.origin;
    // These are all measured from the top left of the current cell.
    let x = startX - (column << 8);
    let y = startY & 255;
    let endX = x + multiply(width, direction);
    let endY = y + height;
    // Where it next meets a side, in 65536ths. Rounding up keeps it from passing the column of its end.
    let sideY = NEVER;
    let yStep: i32 = 0;
    const toSide = multiply(exitSide - x, direction);
    if (toSide < width) {
      yStep = divide(height << 16, width) + 1;
      sideY = (y << 8) + (multiply(toSide, yStep) >> 8) + 1;
    }
    // Likewise where it next meets a bottom.
    const xStep = endY > 256 ? multiply(divide(width << 16, height), direction) : 0;
    let bottomX = (x << 8) + (multiply(256 - y, xStep) >> 8) + 128;
    for (;;) {
      const rowEnd = lesserWhole(endY, 256);
      for (; sideY >> 8 < rowEnd; sideY += yStep) {
        const piece = pieceOf(multiply(sign, (sideY >> 8) - y), x + exitSide);
        if (isBelow(cell, count)) addToCell(cells, marks, layer, cell, piece);
        cell += direction;
        x = 256 - exitSide;
        y = sideY >> 8;
        bottomX -= direction << 16;
        endX -= direction << 8;
      }
      if (endY <= 256) break;
      const piece = pieceOf(multiply(sign, 256 - y), x + (bottomX >> 8));
      if (isBelow(cell, count)) addToCell(cells, marks, layer, cell, piece);
      cell += band.stride;
      x = bottomX >> 8;
      y = 0;
      bottomX += xStep;
      sideY -= 65536;
      endY -= 256;
    }
    // An edge that is all but level can use up its height before it reaches the column of its end.
    const last = pieceOf(multiply(sign, endY - y), x + (isBelow(endX, 257) ? endX : exitSide));
    if (isBelow(cell, count)) addToCell(cells, marks, layer, cell, last);
  }
}

/** What a piece adds to its cell. `sumOfEnds` is the x where it enters, plus the x where it leaves. */
// @inline
function pieceOf(height: i32, sumOfEnds: i32): i32 {
  return ((height << 16) + ((multiply(height, sumOfEnds) + 256) >> 9)) | 0;
}
