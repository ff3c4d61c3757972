import type { Box } from '../coordinates.js';
import type { Planes } from './planes.js';

/**
 * Planes as drawing sees them: perhaps after some quarter turns, and within a clip. Shapes are
 * worked out upright in the view, so a quarter turn moves their pixels and changes none.
 */
export class View {
  declare readonly planes: Planes;
  /** How many quarter turns clockwise take the view to the planes: 0 to 3. */
  declare readonly turns: number;
  declare readonly width: number;
  declare readonly height: number;
  /** Pixel x, y has the index start + x * stepX + y * stepY in the first plane. */
  declare readonly start: number;
  declare readonly stepX: number;
  declare readonly stepY: number;
  /** The clip, which lies within the view. Right and bottom are excluded. */
  clipLeft: number = 0;
  clipTop: number = 0;
  declare clipRight: number;
  declare clipBottom: number;

  constructor(planes: Planes, turns: number) {
    const { width, height, size } = planes;
    this.planes = planes;
    this.turns = turns;
    this.width = turns & 1 ? height : width;
    this.height = turns & 1 ? width : height;
    this.start = [0, width - 1, size - 1, size - width][turns];
    this.stepX = [1, width, -1, -width][turns];
    this.stepY = [width, -1, -width, 1][turns];
    this.clipRight = this.width;
    this.clipBottom = this.height;
  }

  get clip(): Box {
    const { clipLeft, clipTop, clipRight, clipBottom } = this;
    return { left: clipLeft, top: clipTop, right: clipRight, bottom: clipBottom };
  }

  set clip({ left, top, right, bottom }: Box) {
    this.clipLeft = left;
    this.clipTop = top;
    this.clipRight = right;
    this.clipBottom = bottom;
  }

  isInClip(x: number, y: number): boolean {
    return x >= this.clipLeft && x < this.clipRight && y >= this.clipTop && y < this.clipBottom;
  }

  /** Whether a box lies wholly within the clip. Right and bottom are excluded. */
  holds(left: number, top: number, right: number, bottom: number): boolean {
    return (
      left >= this.clipLeft &&
      top >= this.clipTop &&
      right <= this.clipRight &&
      bottom <= this.clipBottom
    );
  }

  /** Of a pixel within the view. */
  indexOf(x: number, y: number): number {
    return (this.start + Math.imul(x | 0, this.stepX) + Math.imul(y | 0, this.stepY)) | 0;
  }

  /** A block of the view is an upright block in memory too. This is its lowest index. */
  firstOf(topLeft: number, columns: number, rows: number): number {
    const { turns } = this;
    const across = turns >= 2 ? Math.imul(columns - 1, this.stepX) : 0;
    return topLeft + across + (turns === 1 || turns === 2 ? Math.imul(rows - 1, this.stepY) : 0);
  }
}
