// A crisp stroke one pixel wide is a chain of pixels, not an area: sampling so thin an area would
// leave it lumpy. Straight lines join the chain's pixels, by the rule of ../thin-line.ts.
import { greater, lengthOf, lesser } from './arithmetic.js';
import type { Band } from './band.js';
import type { Cells } from './cells.js';
import type { Pattern } from './dash.js';
import type { Points } from './points.js';
import { type i32, nearest } from './primitives.js';
import { ROUND_CAP, SQUARE_CAP } from './protocol.js';
import type { Settings } from './settings.js';

/** A piece of a curve that is longer than this, in pixels, is straight enough to be a line. */
const LONGEST_TRACED_PIECE: number = 64;
/** Keeps a pixel that lies just on the start of a dash from rounding into the gap before. */
const NUDGE: number = 1e-6;
/** A cell with no height and this area is wholly covered, and leaves its neighbours alone. */
const LIT: i32 = -256;

export class Hairline {
  /** The pixel up to which the chain is drawn, and its distance from the start. */
  private drawnX: number = 0;
  private drawnY: number = 0;
  private distance: number = 0;
  /** The pixel after that, which may yet prove spare if it is of a curve. */
  private waitingX: number = 0;
  private waitingY: number = 0;
  private isOfCurve: boolean = false;
  declare private readonly settings: Settings;
  declare private readonly pattern: Pattern;
  declare private readonly band: Band;
  declare private readonly cells: Cells;
  declare private readonly points: Points;

  constructor(settings: Settings, pattern: Pattern, band: Band, cells: Cells, points: Points) {
    this.settings = settings;
    this.pattern = pattern;
    this.band = band;
    this.cells = cells;
    this.points = points;
  }

  /** Lights the pixels of a contour, each once. Its first point is a corner. */
  add(first: i32, end: i32, closed: boolean): void {
    const points = this.points;
    const last = end - 1;
    this.drawnX = Math.floor(points.xs[first]);
    this.drawnY = Math.floor(points.ys[first]);
    this.waitingX = this.drawnX;
    this.waitingY = this.drawnY;
    this.isOfCurve = false;
    this.distance = NUDGE;
    const stop = closed ? end : last;
    for (let point = first; point < stop; point++) {
      const next = point < last ? point + 1 : first;
      if (points.isSmooth(point) || points.isSmooth(next)) this.trace(point, next);
      if (!points.isSmooth(next)) this.link(points.xs[next], points.ys[next], false);
    }
    this.drawWaiting();
  }

  /** Links the pixel at each centre that a piece of a curve passes along its longer axis. */
  private trace(point: i32, next: i32): void {
    const points = this.points;
    const x = points.xs[point];
    const y = points.ys[point];
    const dx = points.xs[next] - x;
    const dy = points.ys[next] - y;
    const isSteep = Math.abs(dy) > Math.abs(dx);
    const from = isSteep ? y : x;
    const to = isSteep ? points.ys[next] : points.xs[next];
    if (Math.abs(to - from) > LONGEST_TRACED_PIECE) {
      this.link(x, y, false);
      this.link(points.xs[next], points.ys[next], false);
      return;
    }
    const step: number = to > from ? 1 : -1;
    const first = (step > 0 ? Math.ceil(from - 0.5) : Math.floor(from - 0.5)) + 0.5;
    for (let count: number = 0; count < (to - first) * step; count++) {
      const along = first + count * step;
      const share = (along - from) / (to - from);
      this.link(isSteep ? x + share * dx : along, isSteep ? along : y + share * dy, true);
    }
  }

  private link(exactX: number, exactY: number, isOfCurve: boolean): void {
    const x = Math.floor(exactX);
    const y = Math.floor(exactY);
    if (x === this.waitingX && y === this.waitingY) return;
    // Where a curve's pixel only fills in a diagonal step, it makes a blob.
    const isSpare =
      this.isOfCurve && Math.abs(x - this.drawnX) === 1 && Math.abs(y - this.drawnY) === 1;
    if (!isSpare && (this.waitingX !== this.drawnX || this.waitingY !== this.drawnY)) {
      this.drawWaiting();
    }
    this.waitingX = x;
    this.waitingY = y;
    this.isOfCurve = isOfCurve;
  }

  /** Draws the line to the waiting pixel, in a time that only its pixels in the box decide. */
  private drawWaiting(): void {
    const band = this.band;
    const dx = this.waitingX - this.drawnX;
    const dy = this.waitingY - this.drawnY;
    const isSteep = Math.abs(dy) > Math.abs(dx);
    const run = isSteep ? dy : dx;
    const startX = run < 0 ? this.waitingX : this.drawnX;
    const startY = run < 0 ? this.waitingY : this.drawnY;
    const start = isSteep ? startY : startX;
    const rise = run < 0 ? -(isSteep ? dx : dy) : isSteep ? dx : dy;
    const steps = greater(1, Math.abs(run));
    const length = lengthOf(dx, dy);
    const top: number = band.top;
    const bottom: number = band.bottom;
    const last = lesser(start + Math.abs(run), (isSteep ? bottom : band.boxRight) - 1);
    for (let along = greater(start, isSteep ? top : band.boxLeft); along <= last; along++) {
      const step = along - start;
      const size = Math.floor((step * Math.abs(rise)) / steps + 0.5);
      const aside = rise < 0 ? -size : size;
      const x = isSteep ? startX + aside : along;
      const y = isSteep ? along : startY + aside;
      if (x < band.boxLeft || x >= band.boxRight || y < top || y >= bottom) continue;
      if (this.pattern.isDashed) {
        const share = run < 0 ? 1 - step / steps : step / steps;
        if (this.isInGap(this.distance + share * length)) continue;
      }
      const cell = band.layer + nearest(y) * band.stride + nearest(x) - band.origin;
      this.cells.add(cell, LIT - this.cells.valueAt(cell));
    }
    this.distance += length;
    this.drawnX = this.waitingX;
    this.drawnY = this.waitingY;
  }

  /** A cap adds a pixel to each dash. */
  private isInGap(distance: number): boolean {
    const pattern = this.pattern;
    pattern.locate(distance);
    const isCap = this.settings.has(ROUND_CAP | SQUARE_CAP) && pattern.into < 1;
    return (pattern.entry & 1) === 1 && !isCap;
  }
}
