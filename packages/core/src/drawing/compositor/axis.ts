import { greater, lesser } from '../scan/arithmetic.js';

/** One direction of a picture, and how the target's columns or rows follow it. */
export class Axis {
  /** A cell is a pixel of the picture, enlarged to this many of the target's. */
  scale: number = 1;
  backwards: boolean = false;
  /** The target's pixels that show it, from `start` up to `end`. */
  start: number = 0;
  end: number = 0;
  /** The offset in the picture's memory at `start`, and its change from one cell to the next. */
  offset: number = 0;
  step: number = 0;
  /** How many of the target's pixels show the first cell. */
  firstCell: number = 1;
  /** The picture's size in this direction, and the distance in memory between its pixels. */
  #size: number = 0;
  #stride: number = 0;
  /** The edges of the part that is drawn, which may lie outside the picture. */
  #from: number = 0;
  #to: number = 0;

  /** Takes in the whole picture, as it is. */
  cover(size: number, stride: number): void {
    this.#size = size;
    this.#stride = stride;
    this.#from = 0;
    this.#to = size;
    this.scale = 1;
    this.backwards = false;
  }

  flipIf(flips: boolean): void {
    if (flips) this.backwards = !this.backwards;
  }

  cut(from: number, length: number): void {
    this.#from = from;
    this.#to = from + greater(0, length);
  }

  /** Puts the part at `place`, between a clip's edges. Gives whether any of it shows. */
  place(place: number, least: number, most: number): boolean {
    const { scale, backwards } = this;
    const first = greater(this.#from, 0);
    const last = lesser(this.#to, this.#size) - 1;
    const origin = place + scale * (backwards ? this.#to - 1 - last : first - this.#from);
    const start = greater(origin, least);
    const end = lesser(origin + scale * (last + 1 - first), most);
    if (start >= end) return false;
    const hidden = (start - origin) | 0;
    const hiddenCells = scale === 1 ? hidden : (hidden / scale) | 0;
    this.start = start;
    this.end = end;
    this.offset = Math.imul(this.#stride, backwards ? last - hiddenCells : first + hiddenCells);
    this.step = backwards ? 0 - this.#stride : this.#stride;
    this.firstCell = (scale * (hiddenCells + 1) - hidden) | 0;
    return true;
  }
}
