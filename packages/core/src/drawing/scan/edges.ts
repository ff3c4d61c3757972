// Adds edges to the cells, as ./cell.ts describes.
import { greater, lesser, lesserWhole, within } from './arithmetic.js';
import { type Band, LONGEST_WALK } from './band.js';
import { pieceOf } from './cell.js';
import type { Cells } from './cells.js';
import type { Points } from './points.js';
import { divide, type i32, isBelow, multiply, nearest } from './primitives.js';
import { ANTIALIASED } from './protocol.js';
import type { Settings } from './settings.js';

/** In 65536ths of a pixel: further than any walk goes. */
const NEVER: i32 = 1 << 29;

export class Edges {
  declare private readonly settings: Settings;
  declare private readonly band: Band;
  declare private readonly cells: Cells;

  constructor(settings: Settings, band: Band, cells: Cells) {
    this.settings = settings;
    this.band = band;
    this.cells = cells;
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
        this.walk(lastX, lastY, x, y, sign, true);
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
      this.cells.add(band.layer + cell, value);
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
      this.walk(
        nearest(256 * x0),
        nearest(256 * y0),
        nearest(256 * x1),
        nearest(256 * y1),
        sign,
        false,
      );
    }
  }

  /**
   * Places are whole 256ths of a pixel, so the heights in a row cancel exactly, in any band.
   * `isInBand` is a constant wherever this is inlined.
   */
  // @inline
  private walk(x0: i32, y0: i32, x1: i32, y1: i32, sign: i32, isInBand: boolean): void {
    if (y0 === y1) return;
    let x = x0;
    let y = y0;
    let across = x1 - x0;
    let down = y1 - y0;
    let turn = sign;
    if (down < 0) {
      x = x1;
      y = y1;
      across = 0 - across;
      down = -down;
      turn = -sign;
    }
    if (across < 0) this.walkDown(x, y, -across, down, turn, -1, isInBand);
    else this.walkDown(x, y, across, down, turn, 1, isInBand);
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
    isInBand: boolean,
  ): void {
    const band = this.band;
    const cells = this.cells;
    const stride = band.stride;
    const column = (direction < 0 ? startX - 1 : startX) >> 8;
    const exitSide: i32 = direction < 0 ? 0 : 256;
    let cell = multiply(startY >> 8, stride) + column - band.origin + band.layer;
    // An x is measured from the left of the current cell, and a y from the top of the first one.
    let x = startX - (column << 8);
    let y = startY & 255;
    const endY = y + height;
    // From this and the cell where the walk ends, its last x follows.
    const endX = x + multiply(width, direction) + ((cell + multiply((endY - 1) >> 8, stride)) << 8);
    // Where it next meets a side, in 65536ths. Rounding up keeps it from passing the column of its end.
    let sideY = NEVER;
    let yStep: i32 = 0;
    const toSide = multiply(exitSide - x, direction);
    if (toSide < width) {
      yStep = divide(height << 16, width) + 1;
      sideY = (y << 8) + (multiply(toSide, yStep) >> 8) + 1;
    }
    // Likewise where it next meets a bottom.
    const xStep: i32 = endY > 256 ? multiply(divide(width << 16, height), direction) : 0;
    let bottomX = (x << 8) + (multiply(256 - y, xStep) >> 8) + 128;
    for (let bottom = lesserWhole(256, endY); ; ) {
      if (sideY >> 8 < bottom) {
        this.addPiece(cells, cell, isInBand, multiply(sign, (sideY >> 8) - y), x + exitSide);
        cell += direction;
        x = 256 - exitSide;
        y = sideY >> 8;
        sideY += yStep;
        bottomX -= direction << 16;
      } else {
        if (bottom === endY) break;
        this.addPiece(cells, cell, isInBand, multiply(sign, bottom - y), x + (bottomX >> 8));
        cell += stride;
        x = bottomX >> 8;
        y = bottom;
        bottomX += xStep;
        bottom = lesserWhole(bottom + 256, endY);
      }
    }
    // An edge that is all but level can use up its height before it reaches the column of its end.
    const lastX = (endX - (cell << 8)) | 0;
    const sumOfEnds = x + (isBelow(lastX, 257) ? lastX : exitSide);
    this.addPiece(cells, cell, isInBand, multiply(sign, endY - y), sumOfEnds);
  }

  // @inline
  private addPiece(cells: Cells, cell: i32, isInBand: boolean, height: i32, sumOfEnds: i32): void {
    if (isInBand === true || isBelow(cell - this.band.layer, this.band.cellCount)) {
      cells.add(cell, pieceOf(height, sumOfEnds));
    }
  }
}
