import type { Box } from '../coordinates.js';

/** How much of each pixel a shape covers, row by row: 0 for none, 255 for all. */
export interface Mask {
  readonly width: number;
  readonly height: number;
  readonly pixels: Uint8Array;
}

/** A mask that is drawn often, such as a glyph. Its box is tight, or all zeros if it is blank. */
export interface Stamp extends Box {
  /** For each quad that is not blank: `row << 16 | column` within the box, then its coverages. */
  readonly quads: Int32Array;
}

export const NO_STAMP: Stamp = { left: 0, top: 0, right: 0, bottom: 0, quads: new Int32Array(0) };

/** The mask's top left corner lies at `x`, `y` from the point at which the stamp is drawn. */
export function stampOf({ width, height, pixels }: Mask, x: number, y: number): Stamp {
  let left = width;
  let top = height;
  let right = 0;
  let bottom = 0;
  for (let row = 0, index = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      if (pixels[index++] === 0) continue;
      if (column < left) left = column;
      if (column >= right) right = column + 1;
      if (row < top) top = row;
      bottom = row + 1;
    }
  }
  if (right === 0) return NO_STAMP;
  const quads: number[] = [];
  // Going down each strip keeps a quad from reading pixels that the one before has just written.
  for (let column = left; column < right; column += 4) {
    for (let row = top; row < bottom; row++) {
      let coverages = 0;
      for (let lane = 0; lane < 4 && column + lane < right; lane++) {
        coverages |= pixels[row * width + column + lane] << (8 * lane);
      }
      if (coverages !== 0) quads.push(((row - top) << 16) | (column - left), coverages);
    }
  }
  return {
    left: (x + left) | 0,
    top: (y + top) | 0,
    right: (x + right) | 0,
    bottom: (y + bottom) | 0,
    quads: new Int32Array(quads),
  };
}
