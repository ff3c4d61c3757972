// Blends one picture into another, perhaps through a mask.
import { lesserWhole } from '../scan/arithmetic.js';
import type { Axis } from './axis.js';
import type { Compositor } from './compositor.js';
import { copyRows, type Planes } from './planes.js';

/**
 * The axes have been placed within the clip. The picture is gray, or has the target's planes. The
 * mask is gray, and of the picture's size.
 */
export function blendPicture(
  target: Compositor,
  picture: Planes,
  mask: Planes | undefined,
  columns: Axis,
  rows: Axis,
): void {
  const { planes } = target;
  const width = (columns.end - columns.start) | 0;
  const height = (rows.end - rows.start) | 0;
  const isAlongRows = target.turns === 0 && columns.scale === 1 && Math.abs(columns.step) === 1;
  const first = rows.offset + columns.offset;
  let corner = target.indexOf(columns.start, rows.start);
  for (let plane = 0; corner < planes.end; corner += planes.size) {
    if (!isAlongRows || width < 4) {
      blendPixels(target, corner, picture, plane, mask, columns, rows);
    } else if (target.replaces && !mask) {
      copyRows(planes, corner, picture, plane + first, rows.step, width, height, columns.step > 0);
    } else {
      blendQuads(target, corner, picture, plane, mask, columns, rows);
    }
    if (picture.color) plane += picture.size;
  }
}

// In both, `corner` is the target's first index, and `plane` is where the picture's plane starts.

/** For four columns or more that follow the picture's, unscaled. It goes down strips of quads. */
function blendQuads(
  target: Compositor,
  corner: number,
  { words: lights }: Planes,
  plane: number,
  mask: Planes | undefined,
  columns: Axis,
  rows: Axis,
): void {
  const { words, width } = target.planes;
  const { step } = rows;
  const coverages = mask?.words;
  const count = (columns.end - columns.start) | 0;
  const end = (corner + Math.imul(rows.end - rows.start, width)) | 0;
  const first = rows.offset + columns.offset;
  const isForwards = columns.step > 0;
  for (let next = 0; next < count; next += 4) {
    // The last strip steps back to fit, and does not cover what the one before it has done.
    const column = lesserWhole(next, count - 4);
    const fresh = -1 << (8 * (next - column));
    let read = (isForwards ? first + column : first - column - 3) | 0;
    let at = (corner + column) | 0;
    for (; at < end; at = (at + width) | 0, read = (read + step) | 0) {
      // Reading in the other byte order flips a quad.
      const shown = coverages === undefined ? fresh : fresh & coverages.getInt32(read, isForwards);
      const quad = lights.getInt32((plane + read) | 0, isForwards);
      words.setInt32(at, target.blendedQuad(words.getInt32(at, true), quad, shown), true);
    }
  }
}

/** For any direction and scale. */
function blendPixels(
  target: Compositor,
  corner: number,
  { pixels: lights }: Planes,
  plane: number,
  mask: Planes | undefined,
  { start, end, offset, step, scale, firstCell }: Axis,
  rows: Axis,
): void {
  const { stepX, stepY } = target;
  const { pixels } = target.planes;
  const coverages = mask?.pixels;
  let first = rows.offset + offset;
  for (let y = rows.start, rowsLeft = rows.firstCell; y < rows.end; y++, corner += stepY) {
    for (let x = start, to = corner, from = first, left = firstCell; x < end; x++, to += stepX) {
      const coverage = coverages === undefined ? 255 : coverages[from];
      pixels[to] = target.blendedPixel(pixels[to], lights[plane + from], coverage);
      if (--left > 0) continue;
      left = scale;
      from += step;
    }
    if (--rowsLeft > 0) continue;
    rowsLeft = scale;
    first += rows.step;
  }
}
