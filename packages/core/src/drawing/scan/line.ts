// The short route for one antialiased line, solid or in even dashes. It needs no edges or cells: a
// pixel's coverage follows from how far it lies along the line and aside of it.
import { greater, lengthOf, lesser } from './arithmetic.js';
import {
  bytesOf,
  columnsFrom,
  floor,
  LANE_COUNT,
  type Lanes,
  least,
  minus,
  most,
  plus,
  root,
  same,
  size,
  times,
} from './lanes.js';
import {
  CLIP_BOTTOM,
  CLIP_LEFT,
  CLIP_RIGHT,
  CLIP_TOP,
  DASH_OFFSET,
  INPUT,
  type i32,
  QUAD_COUNT,
  QUAD_COVERAGES,
  QUAD_PLACES,
  ROUND_CAP,
  SQUARE_CAP,
  STROKE_WIDTH,
  SURFACE_WIDTH,
} from './layout.js';
import { nearest, numberAt, setWord, wordAt } from './memory.js';
import { clearResults, heldTo, lanesBefore, reversed } from './results.js';
import { hasMode } from './settings.js';
import { bendOf, shareOfCurve, shareWithin } from './slant.js';

const SOLID: i32 = 0;
const DASHED: i32 = 1;
const ROUNDED: i32 = 2;

/** What the loops need is kept in fields, since V8 would work out a local again for each row. */
class Line {
  /** The middle, as the nearest column, what is left of its x, and its y. */
  private origin: i32 = 0;
  private fraction: Lanes = same(0);
  private middleY: number = 0;
  private cosine: Lanes = same(0);
  private sine: Lanes = same(0);
  private radius: Lanes = same(0);
  /** From the middle to an end, or to the centre of a round cap. */
  private halfLength: Lanes = same(0);
  /** The slant of its sides and ends, as `shareWithin` takes it. */
  private reach: Lanes = same(0);
  private flat: Lanes = same(0);
  private perMajor: Lanes = same(0);
  private perCorner: Lanes = same(0);
  /** From the middle to the centre of the first dash. */
  private firstDash: Lanes = same(0);
  private halfDash: Lanes = same(0);
  private period: Lanes = same(0);
  private perPeriod: Lanes = same(0);
  /** The pixels that it can touch, within the clip. Right and bottom are excluded. */
  private left: i32 = 0;
  private right: i32 = 0;
  private top: i32 = 0;
  private bottom: i32 = 0;
  /** In the row through its middle, those lie between these two. They move by `drift` a row. */
  private from: number = 0;
  private to: number = 0;
  private drift: number = 0;
  /**
   * Whether a half turn about the middle maps its pixels onto each other, and no quad can leave the
   * clip. The places of two such pixels add up to `opposite`.
   */
  private isMirrored: boolean = false;
  private opposite: i32 = 0;
  /** From the middle to the current row. */
  private down: Lanes = same(0);

  // @inline
  read(): void {
    const dx = numberAt(INPUT + 2) - numberAt(INPUT);
    const dy = numberAt(INPUT + 3) - numberAt(INPUT + 1);
    const middleX = numberAt(INPUT) + 0.5 * dx;
    const middleY = numberAt(INPUT + 1) + 0.5 * dy;
    const length = lengthOf(dx, dy);
    const perLength = 1 / length;
    const run = Math.abs(dx);
    const rise = greater(Math.abs(dy), 1e-6);
    const major = greater(run, rise);
    const minor = greater(lesser(run, rise), 1e-6);
    const radius = 0.5 * numberAt(STROKE_WIDTH);
    const halfLength = 0.5 * length + (hasMode(ROUND_CAP | SQUARE_CAP) ? radius : 0.5);
    this.origin = nearest(middleX);
    this.fraction = same(middleX - this.origin);
    this.middleY = middleY;
    this.cosine = same(dx * perLength);
    this.sine = same(dy * perLength);
    this.radius = same(radius);
    this.halfLength = same(hasMode(ROUND_CAP) ? 0.5 * length : halfLength);
    this.reach = same(0.5 * (major + minor) * perLength);
    this.flat = same(0.5 * (major - minor) * perLength);
    const perBoth = 1 / (major * minor);
    this.perMajor = same(length * minor * perBoth);
    this.perCorner = same(0.5 * length * length * perBoth);
    const dash = numberAt(INPUT + 4);
    if (dash > 0) {
      this.firstDash = same(0.5 * dash - halfLength - numberAt(DASH_OFFSET));
      this.halfDash = same(0.5 * dash);
      this.period = same(dash + numberAt(INPUT + 5));
      this.perPeriod = same(1 / (dash + numberAt(INPUT + 5)));
    }

    // Rounding to the nearest after adding a half finds the first pixel past a place.
    const across = (halfLength * run + radius * rise) * perLength + 0.499;
    const down = (halfLength * rise + radius * run) * perLength + 0.499;
    this.left = heldTo(nearest(middleX - across + 0.5), CLIP_LEFT, CLIP_RIGHT);
    this.right = heldTo(nearest(middleX + across + 0.5), CLIP_LEFT, CLIP_RIGHT);
    this.top = heldTo(nearest(middleY - down + 0.5), CLIP_TOP, CLIP_BOTTOM);
    this.bottom = heldTo(nearest(middleY + down + 0.5), CLIP_TOP, CLIP_BOTTOM);
    const twiceX = nearest(2 * middleX);
    const twiceY = nearest(2 * middleY);
    this.isMirrored =
      twiceX === 2 * middleX &&
      twiceY === 2 * middleY &&
      this.left >= wordAt(CLIP_LEFT) + 3 &&
      this.right <= wordAt(CLIP_RIGHT) - 3 &&
      this.top + this.bottom === twiceY + 1;
    this.opposite = twiceY * wordAt(SURFACE_WIDTH) + twiceX;
    const perRise = 1 / rise;
    const spread = (radius * length + 0.5 * (run + rise)) * perRise;
    // In a line that is all but level, each row's pixels are those of its box.
    const isLevel = spread > 4096;
    this.from = isLevel ? this.left : middleX - spread + 0.5;
    this.to = isLevel ? this.right : middleX + spread + 0.5;
    this.drift = isLevel ? 0 : (dy < 0 ? -dx : dx) * perRise;
  }

  /** `kind` is a constant wherever this is inlined. */
  // @inline
  scan(kind: i32): void {
    const isMirrored = kind !== DASHED && this.isMirrored;
    const top = isMirrored ? nearest(Math.ceil(this.middleY)) : this.top;
    let quad: i32 = 0;
    let row = top * wordAt(SURFACE_WIDTH);
    for (let y = top; y < this.bottom; y++, row += wordAt(SURFACE_WIDTH)) {
      const fromMiddle = y - this.middleY;
      this.down = same(fromMiddle);
      let x = nearest(this.from + fromMiddle * this.drift);
      let end = nearest(this.to + fromMiddle * this.drift);
      if (x < this.left) x = this.left;
      if (end > this.right) end = this.right;
      for (; x < end; x += 4, quad++) {
        let coverages: i32 = 0;
        let lane: i32 = 0;
        do coverages |= this.coveragesAt(x + lane, kind) << (8 * lane);
        while (LANE_COUNT === 1 && ++lane < 4 && x + lane < end);
        coverages &= lanesBefore(end - x);
        setWord(QUAD_PLACES + quad, row + x);
        setWord(QUAD_COVERAGES + quad, coverages);
        if (!isMirrored || fromMiddle === 0) continue;
        quad++;
        setWord(QUAD_PLACES + quad, this.opposite - row - x - 3);
        setWord(QUAD_COVERAGES + quad, reversed(coverages));
      }
    }
    setWord(QUAD_COUNT, quad);
  }

  // @inline
  private coveragesAt(x: i32, kind: i32): i32 {
    const down = this.down;
    const across = minus(columnsFrom(x - this.origin), this.fraction);
    const along = plus(times(across, this.cosine), times(down, this.sine));
    const start = minus(same(0), this.halfLength);
    if (kind === ROUNDED) {
      const onLine = most(least(along, this.halfLength), start);
      const awayX = size(minus(across, times(onLine, this.cosine)));
      const awayY = size(minus(down, times(onLine, this.sine)));
      const distance = root(plus(times(awayX, awayX), times(awayY, awayY)));
      return bytesOf(
        shareOfCurve(this.radius, distance, awayX, awayY, bendOf(size(minus(along, onLine)))),
      );
    }
    const aside = minus(times(across, this.sine), times(down, this.cosine));
    const share = plus(
      this.within(minus(this.radius, aside)),
      this.within(plus(this.radius, aside)),
    );
    if (kind === SOLID) {
      return bytesOf(
        times(share, plus(this.within(minus(this.halfLength, size(along))), same(0.5))),
      );
    }
    const count = floor(plus(times(minus(along, this.firstDash), this.perPeriod), same(0.5)));
    const centre = plus(this.firstDash, times(count, this.period));
    const toEnd = minus(least(plus(centre, this.halfDash), this.halfLength), along);
    const toStart = minus(along, most(minus(centre, this.halfDash), start));
    return bytesOf(times(share, plus(this.within(toEnd), this.within(toStart))));
  }

  // @inline
  private within(depth: Lanes): Lanes {
    return shareWithin(depth, this.reach, this.flat, this.perMajor, this.perCorner);
  }
}

const line: Line = new Line();

/** The input is x and y of the pixels at both ends, then a dash, which is 0 if solid, and a gap. */
export function scanLine(): void {
  clearResults();
  line.read();
  if (hasMode(ROUND_CAP)) line.scan(ROUNDED);
  else if (numberAt(INPUT + 4) > 0) line.scan(DASHED);
  else line.scan(SOLID);
}
