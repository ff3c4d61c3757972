import { sineOf } from './angles.js';
import type { Box } from './coordinates.js';
import { tame } from './scan/arithmetic.js';

/** In pixels. Turning there and back leaves less error than this. */
const SLACK: number = 1e-7;

/** A turn clockwise about 0, 0, followed by a move to `x`, `y`. */
export class Turn {
  declare readonly degrees: number;
  declare readonly x: number;
  declare readonly y: number;
  declare readonly cosine: number;
  declare readonly sine: number;

  constructor(degrees: number, x: number, y: number) {
    this.degrees = snapped(degrees % 360);
    this.x = snapped(tame(x));
    this.y = snapped(tame(y));
    this.cosine = sineOf(this.degrees, 90);
    this.sine = sineOf(this.degrees, 0);
  }

  /** Where it takes a point. */
  xOf(x: number, y: number): number {
    return this.x + (x * this.cosine - y * this.sine);
  }

  yOf(x: number, y: number): number {
    return this.y + (x * this.sine + y * this.cosine);
  }

  /** Does `first`, and then this. */
  after({ degrees, x, y }: Turn): Turn {
    return new Turn(this.degrees + degrees, this.xOf(x, y), this.yOf(x, y));
  }

  inverse(): Turn {
    return new Turn(-this.degrees, 0, 0).after(new Turn(0, -this.x, -this.y));
  }

  /** Whether it takes each pixel just onto another. */
  movesWholePixels(): boolean {
    return this.degrees % 90 === 0 && Number.isInteger(this.x) && Number.isInteger(this.y);
  }

  /** The least upright box of whole pixels that holds a box once it is turned. */
  boundsOf({ left, top, right, bottom }: Box): Box {
    if (left >= right || top >= bottom) return { left: 0, top: 0, right: 0, bottom: 0 };
    // The corners that end up furthest left and furthest up.
    const [leftX, rightX] = this.cosine >= 0 ? [left, right] : [right, left];
    const [leftY, rightY] = this.sine >= 0 ? [bottom, top] : [top, bottom];
    const [topX, bottomX] = this.sine >= 0 ? [left, right] : [right, left];
    const [topY, bottomY] = this.cosine >= 0 ? [top, bottom] : [bottom, top];
    return {
      left: Math.floor(snapped(this.xOf(leftX, leftY))),
      top: Math.floor(snapped(this.yOf(topX, topY))),
      right: Math.ceil(snapped(this.xOf(rightX, rightY))),
      bottom: Math.ceil(snapped(this.yOf(bottomX, bottomY))),
    };
  }
}

/** A turn about a point, which stays where it is. */
export function turnAbout(degrees: number, x: number, y: number): Turn {
  return new Turn(degrees, x, y).after(new Turn(0, -x, -y));
}

/** A number that is all but whole becomes whole. Adding 0 leaves no negative zero. */
function snapped(value: number): number {
  const whole = Math.round(value) + 0;
  return Math.abs(value - whole) < SLACK ? whole : value;
}
