// Blends one picture into another, perhaps through a mask.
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
  const isCopy = isAlongRows && target.replaces && !mask && columns.step === 1 && width >= 4;
  const first = rows.offset + columns.offset;
  let corner = target.indexOf(columns.start, rows.start);
  for (let plane = 0; corner < planes.end; corner += planes.size) {
    if (isCopy) {
      copyRows(planes, corner, picture, plane + first, rows.step, width, height);
    } else {
      for (let row = 0, from = first, left = rows.firstCell; row < height; row++) {
        const to = corner + Math.imul(row, target.stepY);
        blendRow(target, to, picture, plane, mask, from, columns, isAlongRows ? width & ~3 : 0);
        if (--left > 0) continue;
        left = rows.scale;
        from += rows.step;
      }
    }
    if (picture.color) plane += picture.size;
  }
}

/** `plane` is where the picture's current plane starts. The first `inQuads` pixels go four at a time. */
function blendRow(
  target: Compositor,
  to: number,
  picture: Planes,
  plane: number,
  mask: Planes | undefined,
  from: number,
  { start, end, step, scale, firstCell }: Axis,
  inQuads: number,
): void {
  const { pixels, words } = target.planes;
  const isForwards = step > 0;
  for (const stop = to + inQuads; to < stop; to += 4, from += 4 * step) {
    // Reading in the other byte order flips a quad.
    const read = isForwards ? from : from - 3;
    const coverages = mask ? mask.words.getInt32(read, isForwards) : -1;
    if (coverages === 0) continue;
    const lights = picture.words.getInt32(plane + read, isForwards);
    words.setInt32(to, target.blendedQuad(words.getInt32(to, true), lights, coverages), true);
  }
  for (let x = start + inQuads, left = firstCell; x < end; x++, to += target.stepX) {
    const coverage = mask ? mask.pixels[from] : 255;
    pixels[to] = target.blendedPixel(pixels[to], picture.pixels[plane + from], coverage);
    if (--left > 0) continue;
    left = scale;
    from += step;
  }
}
