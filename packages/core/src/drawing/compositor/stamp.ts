import type { Box } from '../coordinates.js';
import type { View } from './view.js';

/** How much of each pixel a shape covers, row by row: 0 for none, 255 for all. */
export interface Mask {
  readonly width: number;
  readonly height: number;
  readonly pixels: Uint8Array;
}

/** A mask that is drawn often, such as a glyph, as a list of the pixels that it covers. */
export class Stamp implements Box {
  /** The box round them, from the point at which the stamp is drawn. All zeros if there are none. */
  readonly left: number = 0;
  readonly top: number = 0;
  readonly right: number = 0;
  readonly bottom: number = 0;
  /** For each pixel, row by row: `row << 16 | column` within the box. */
  declare readonly places: Int32Array;
  /** Their coverages, and then zeros up to a multiple of four. */
  declare readonly coverages: Uint8Array;
  /** Whether every coverage is 255. */
  declare readonly isCrisp: boolean;
  /** The places again, as offsets in the view in which it was last drawn, and that one's steps. */
  readonly #offsets: number[] = [];
  #stepX: number = 0;
  #stepY: number = 0;

  /** The mask's top left corner lies at `x`, `y` from the point at which the stamp is drawn. */
  constructor({ width, height, pixels }: Mask, x: number, y: number) {
    const places: number[] = [];
    const coverages: number[] = [];
    let left = width;
    let right = 0;
    for (let row = 0, index = 0; row < height; row++) {
      for (let column = 0; column < width; column++, index++) {
        if (pixels[index] === 0) continue;
        places.push((row << 16) | column);
        coverages.push(pixels[index]);
        if (column < left) left = column;
        if (column >= right) right = column + 1;
      }
    }
    const top = places[0] >> 16;
    this.places = new Int32Array(places.map((place): number => place - ((top << 16) | left)));
    this.coverages = new Uint8Array((coverages.length + 3) & ~3);
    this.coverages.set(coverages);
    this.isCrisp = coverages.every((coverage): boolean => coverage === 255);
    if (right === 0) return;
    this.left = (x + left) | 0;
    this.top = (y + top) | 0;
    this.right = (x + right) | 0;
    this.bottom = (y + (places[places.length - 1] >> 16) + 1) | 0;
  }

  /**
   * For each pixel, its index in a view less that of the point at which it is drawn. The last is repeated up to a
   * multiple of four, for a loop that takes four at a time.
   */
  offsetsIn({ stepX, stepY }: View): readonly number[] {
    if (stepX !== this.#stepX || stepY !== this.#stepY) this.#setSteps(stepX, stepY);
    return this.#offsets;
  }

  #setSteps(stepX: number, stepY: number): void {
    const { places, left, top } = this;
    this.#stepX = stepX;
    this.#stepY = stepY;
    for (let at = 0; at < ((places.length + 3) & ~3); at++) {
      const place = places[Math.min(at, places.length - 1)];
      this.#offsets[at] =
        (Math.imul(top + (place >> 16), stepY) + Math.imul(left + (place & 0xffff), stepX)) | 0;
    }
  }
}
