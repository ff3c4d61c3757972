// An outline one pixel wide: a rectangle whose corners are quarters of an ellipse. A plain frame has
// corners of no size, and an ellipse has nothing but corners.
import type { Ink } from '../color.js';
import type { Box } from '../coordinates.js';
import { fillRun, type Planes } from './planes.js';
import type { View } from './view.js';

/** The box lies within the clip. The radii are whole, and both or neither are 0. */
export function putFrame(view: View, box: Box, radiusX: number, radiusY: number, ink: Ink): void {
  const { planes } = view;
  const columns = (box.right - box.left) | 0;
  const rows = (box.bottom - box.top) | 0;
  let first = view.firstOf(view.indexOf(box.left, box.top), columns, rows);
  for (; first < planes.end; first += planes.size, ink >>= 8) {
    if (view.turns & 1) setFrame(planes, first, rows, columns, radiusY | 0, radiusX | 0, ink & 255);
    else setFrame(planes, first, columns, rows, radiusX | 0, radiusY | 0, ink & 255);
  }
}

/** `first` is the index of its top left pixel. */
function setFrame(
  planes: Planes,
  first: number,
  columns: number,
  rows: number,
  radiusX: number,
  radiusY: number,
  light: number,
): void {
  const { pixels, width } = planes;
  // The distances in memory between the centres of the corners.
  const across = (columns - 1 - 2 * radiusX) | 0;
  const down = Math.imul(rows - 1 - 2 * radiusY, width);
  if (across > 0) {
    const top = (first + radiusX) | 0;
    const bottom = (top + Math.imul(rows - 1, width)) | 0;
    fillRun(planes, top, (top + across) | 0, light);
    fillRun(planes, bottom, (bottom + across) | 0, light);
  }
  const side = (first + Math.imul(radiusY, width)) | 0;
  for (let top = side, gap = down; gap >= 0; top = (top + width) | 0, gap = (gap - 2 * width) | 0) {
    setFour(pixels, top, (columns - 1) | 0, gap, light);
  }
  if (radiusY === 0) return;

  // A walk from the top of a corner to its side. A pixel stays if the curve passes outside its centre,
  // or within half a pixel of it along its row or column. For the pixel x, y and the radii a, b, that
  // is when 4 (xxbb + yyaa - aabb) is below (4x - 1) bb, or below (4y - 1) aa.
  const squareX = radiusX * radiusX;
  const squareY = radiusY * radiusY;
  // Those three terms, for the pixel that lies one further out in the same row.
  let excess = 4 * squareY;
  let rowLimit = 3 * squareY;
  let columnLimit = (4 * radiusY - 1) * squareX;
  for (let x = 0, rise = Math.imul(radiusY, width), centre = (side + radiusX) | 0; rise >= 0; ) {
    setFour(pixels, (centre - rise - x) | 0, (across + x + x) | 0, (down + rise + rise) | 0, light);
    if (excess >= rowLimit && excess >= columnLimit) {
      rise = (rise - width) | 0;
      excess -= 2 * (columnLimit - squareX);
      columnLimit -= 4 * squareX;
      if (excess >= rowLimit && excess >= columnLimit) continue;
    }
    x = (x + 1) | 0;
    excess += 2 * rowLimit + 6 * squareY;
    rowLimit += 4 * squareY;
  }
}

function setFour(pixels: Uint8Array, at: number, right: number, down: number, light: number): void {
  pixels[at] = light;
  pixels[(at + right) | 0] = light;
  pixels[(at + down) | 0] = light;
  pixels[(at + right + down) | 0] = light;
}
