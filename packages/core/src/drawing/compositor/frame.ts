// Sets the pixels of an outline one pixel wide: a rectangle whose corners are quarters of an
// ellipse. A plain frame has corners of no size, and an ellipse has nothing but corners.
import { fillRun, type Planes } from './planes.js';

/** `first` is the index of its top left pixel. The radii are whole, and both or neither are 0. */
export function setFrame(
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
  for (let top = side, bottom = (side + down) | 0; top <= bottom; top = (top + width) | 0) {
    setFour(pixels, top, (top + columns - 1) | 0, (bottom - top) | 0, light);
    bottom = (bottom - width) | 0;
  }
  if (radiusY > 0) setCorners(planes, (side + radiusX) | 0, across, down, radiusX, radiusY, light);
}

/**
 * Walks from the top of a quarter to its side. A pixel stays if the curve passes outside its centre,
 * or within half a pixel of it along its row or column. For the pixel x, y and the radii a, b, that
 * is when 4 (x²b² + y²a² - a²b²) is below (4x - 1) b², or below (4y - 1) a².
 */
function setCorners(
  { pixels, width }: Planes,
  centre: number,
  across: number,
  down: number,
  radiusX: number,
  radiusY: number,
  light: number,
): void {
  const squareX = radiusX * radiusX;
  const squareY = radiusY * radiusY;
  // Those three terms, for the pixel that lies one further out in the same row.
  let excess = 4 * squareY;
  let rowLimit = 3 * squareY;
  let columnLimit = (4 * radiusY - 1) * squareX;
  for (let x = 0, rise = Math.imul(radiusY, width); rise >= 0; ) {
    const row = (centre - rise) | 0;
    setFour(pixels, (row - x) | 0, (row + across + x) | 0, (down + rise + rise) | 0, light);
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

function setFour(pixels: Uint8Array, left: number, right: number, down: number, light: number): void {
  pixels[left] = light;
  pixels[right] = light;
  pixels[(left + down) | 0] = light;
  pixels[(right + down) | 0] = light;
}
