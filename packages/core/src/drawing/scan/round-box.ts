// The short route for an antialiased box with round corners, which circles and ellipses are too. It
// needs no edges or cells: a pixel's coverage follows from how deep inside the outline it lies.
import { greater } from './arithmetic.js';
import {
  bytesOf,
  columnsFrom,
  excessOf,
  isSurelyLess,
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
  INPUT,
  type i32,
  LAYERED,
  QUAD_COUNT,
  QUAD_COVERAGES,
  QUAD_PLACES,
  QUAD_UPPER_COVERAGES,
  RUN_COUNT,
  STROKE_WIDTH,
  SURFACE_WIDTH,
} from './layout.js';
import { nearest, numberAt, setFour, setWord, wordAt } from './memory.js';
import {
  addQuad,
  addStretch,
  clearResults,
  heldTo,
  lanesBefore,
  repeatRow,
  reversed,
} from './results.js';
import { hasMode } from './settings.js';
import { bendOf, shareOfCurve } from './slant.js';

/** A pixel counts the curve as straight, so it may get some light this far outside it. */
const MARGIN: number = 0.3;

/** The curve of a box's corners. */
class Corner {
  private radius: Lanes = same(0);
  /** Its radius across over its radius down. */
  private aspect: Lanes = same(0);
  /** The curve cuts only pixels whose distance lies between these. */
  private innermost: Lanes = same(0);
  private outermost: Lanes = same(0);

  // @inline
  set(radiusX: number, radiusY: number): void {
    this.radius = same(radiusX);
    const aspect = radiusX / radiusY;
    // Half a stretched pixel's diagonal, and more than the bend.
    const reach = 0.75 * greater(1, aspect) + 0.01;
    this.aspect = same(aspect);
    this.innermost = same(radiusX - reach);
    this.outermost = same(radiusX + reach);
  }

  /** `x` and `y` lead from its centre to the pixels, and are not negative. */
  // @inline
  coveragesAt(x: Lanes, y: Lanes, bent: Lanes): i32 {
    const stretched = times(y, this.aspect);
    const distance = root(plus(times(x, x), times(stretched, stretched)));
    if (isSurelyLess(distance, this.innermost)) return 255;
    if (isSurelyLess(this.outermost, distance)) return 0;
    const normalY = times(stretched, this.aspect);
    return bytesOf(shareOfCurve(this.radius, distance, x, normalY, times(bent, this.aspect)));
  }
}

const outerCorner: Corner = new Corner();
const innerCorner: Corner = new Corner();

/** What the loops need is kept in fields, since V8 would work out a local again for each row. */
class RoundBox {
  /** The pixels that it can touch. Right and bottom are excluded. */
  private left: i32 = 0;
  private top: i32 = 0;
  private right: i32 = 0;
  private bottom: i32 = 0;
  /** Its centre, with x as seen from the left column. */
  private centreX: Lanes = same(0);
  private centreY: number = 0;
  /** From there to the centres of the corners. */
  private straightX: Lanes = same(0);
  private straightY: number = 0;
  /** 1 if it has no straight sides, else 0. */
  private allBent: Lanes = same(0);
  /** The first column past the left corners. */
  private firstStraight: i32 = 0;
  /** Columns that add up to this, or less, lie at least as deep inside as the left one of them. */
  private mirror: i32 = 0;
  /** Whether it is symmetric about pixels and no quad can leave the clip. */
  isMirrored: boolean = false;
  /** With the margin, a row `y` below a corner's centre starts at x - √(radius² - (aspect y)²). */
  private cornerX: number = 0;
  private radiusSquared: number = 0;
  private aspect: number = 0;
  /** From a corner's centre to the current row. */
  private down: Lanes = same(0);
  /** The coverages that `look` found. */
  private outerCoverages: i32 = 0;
  private innerCoverages: i32 = 0;

  // @inline
  read(): void {
    const left = numberAt(INPUT);
    const top = numberAt(INPUT + 1);
    const right = numberAt(INPUT + 2);
    const bottom = numberAt(INPUT + 3);
    const radiusX = numberAt(INPUT + 4);
    const radiusY = numberAt(INPUT + 5);
    const straightX = 0.5 * (right - left) - radiusX;
    outerCorner.set(radiusX, radiusY);
    innerCorner.set(radiusX - numberAt(STROKE_WIDTH), radiusY - numberAt(STROKE_WIDTH));
    this.left = nearest(Math.floor(left));
    this.top = nearest(Math.floor(top));
    this.right = nearest(Math.ceil(right));
    this.bottom = nearest(Math.ceil(bottom));
    this.centreX = same(0.5 * (left + right - 1) - this.left);
    this.centreY = 0.5 * (top + bottom - 1);
    this.straightX = same(straightX);
    this.straightY = 0.5 * (bottom - top) - radiusY;
    this.allBent = same(straightX + this.straightY < 1e-6 ? 1 : 0);
    this.firstStraight = nearest(left + radiusX) + 1;
    this.mirror = nearest(Math.floor(left + right - 1));
    this.cornerX = left + radiusX - 0.5;
    this.radiusSquared = (radiusX + MARGIN) * (radiusX + MARGIN);
    this.aspect = (radiusX + MARGIN) / (radiusY + MARGIN);
    this.isMirrored =
      left + right === this.left + this.right &&
      top + bottom === this.top + this.bottom &&
      this.right - this.left >= 7 &&
      this.left >= wordAt(CLIP_LEFT) &&
      this.right <= wordAt(CLIP_RIGHT) &&
      this.top >= wordAt(CLIP_TOP) &&
      this.bottom <= wordAt(CLIP_BOTTOM);
  }

  /**
   * What a stroke surrounds is cut out, or is the upper layer if there is one. If the box is
   * mirrored, its lower left quarter gives the rest. The flags are constants where this is inlined.
   */
  // @inline
  scan(isStroked: boolean, isMirrored: boolean): void {
    const isLayered = isStroked && hasMode(LAYERED);
    const left = heldTo(this.left, CLIP_LEFT, CLIP_RIGHT);
    const right = isMirrored ? (this.mirror + 2) >> 1 : heldTo(this.right, CLIP_LEFT, CLIP_RIGHT);
    const top = isMirrored
      ? (this.top + this.bottom) >> 1
      : heldTo(this.top, CLIP_TOP, CLIP_BOTTOM);
    const bottom = heldTo(this.bottom, CLIP_TOP, CLIP_BOTTOM);
    // The last row that was worked out, and what it added. Rows between the corners repeat it.
    let repeated: i32 = 0;
    let firstQuad: i32 = 0;
    let endQuad: i32 = 0;
    let firstRun: i32 = 0;
    let endRun: i32 = 0;
    for (let y = top; y < bottom; y++) {
      const row = y * wordAt(SURFACE_WIDTH);
      const rowAbove = (this.top + this.bottom - 1 - y) * wordAt(SURFACE_WIDTH);
      const down = greater(Math.abs(y - this.centreY) - this.straightY, 0);
      if (down === 0 && y > top + 1 && Math.abs(y - 1 - this.centreY) <= this.straightY) {
        repeatRow(firstQuad, endQuad, firstRun, endRun, repeated, row - repeated);
        continue;
      }
      this.down = same(down);
      repeated = row;
      firstQuad = wordAt(QUAD_COUNT);
      firstRun = wordAt(RUN_COUNT);
      const near = greater(down - 0.5, 0) * this.aspect;
      let x = nearest(this.cornerX - Math.sqrt(greater(this.radiusSquared - near * near, 0)));
      if (x < left) x = left;
      while (x < right) {
        this.outerCoverages = 0;
        this.innerCoverages = 0;
        let lane: i32 = 0;
        do this.look(x, lane, isStroked);
        while (LANE_COUNT === 1 && ++lane < 4);
        const shown: i32 = isMirrored ? -1 : lanesBefore(right - x);
        const outer = this.outerCoverages & shown;
        const inner = this.innerCoverages & shown;
        const lower = isStroked && !isLayered ? excessOf(outer, inner) : outer;
        const upper: i32 = isLayered ? inner : 0;
        if (isMirrored)
          this.addMirrored(row + x, rowAbove + x, this.mirror - 2 * x - 3, lower, upper);
        else addQuad(row + x, lower, upper);
        x += 4;
        // Once past the corner or wholly inside, the row is even up to the mirror of this place.
        if ((isStroked ? inner : outer) >>> 24 !== 255 && x <= this.firstStraight) continue;
        const end = heldTo(this.mirror + 1 - x, CLIP_LEFT, CLIP_RIGHT);
        if (end - x < 4) continue;
        addStretch(row + x, row + end, lower >>> 24, upper >>> 24);
        if (isMirrored) addStretch(rowAbove + x, rowAbove + end, lower >>> 24, upper >>> 24);
        x = end;
      }
      endQuad = wordAt(QUAD_COUNT);
      endRun = wordAt(RUN_COUNT);
    }
  }

  /** Adds a quad in two rows, and its mirror image `across` further right in both. */
  // @inline
  private addMirrored(place: i32, placeAbove: i32, across: i32, lower: i32, upper: i32): void {
    const quad = wordAt(QUAD_COUNT);
    setFour(QUAD_PLACES + quad, place, place + across, placeAbove, placeAbove + across);
    setFour(QUAD_COVERAGES + quad, lower, reversed(lower), lower, reversed(lower));
    if (hasMode(LAYERED)) {
      setFour(QUAD_UPPER_COVERAGES + quad, upper, reversed(upper), upper, reversed(upper));
    }
    setWord(QUAD_COUNT, quad + 4);
  }

  // @inline
  private look(x: i32, lane: i32, isStroked: boolean): void {
    const down = this.down;
    const fromCentre = size(minus(columnsFrom(x + lane - this.left), this.centreX));
    const across = most(minus(fromCentre, this.straightX), same(0));
    const bent = bendOf(most(least(across, down), this.allBent));
    this.outerCoverages |= outerCorner.coveragesAt(across, down, bent) << (8 * lane);
    if (isStroked) this.innerCoverages |= innerCorner.coveragesAt(across, down, bent) << (8 * lane);
  }
}

const box: RoundBox = new RoundBox();

/** The input is the box's left, top, right and bottom, and its corners' two radii. */
export function scanRoundBox(): void {
  clearResults();
  box.read();
  const isStroked = numberAt(STROKE_WIDTH) > 0;
  if (!box.isMirrored) box.scan(isStroked, false);
  else if (isStroked) box.scan(true, true);
  else box.scan(false, true);
}
