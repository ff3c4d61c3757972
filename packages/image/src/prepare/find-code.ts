// Finds an upright QR code, Data Matrix, Aztec code or bar code in a picture. A code is made of
// modules: the squares, or the narrowest bars, of which all its ink and gaps are multiples.
import type { Raster } from '../formats/picture.js';
import { FINDER_SIDE, isAztecCode, isDataMatrix, isQrCode, type Modules } from './code-patterns.js';
import { type Box, TwoTone } from './two-tone.js';

interface Grid {
  readonly box: Box;
  /** The modules across and down. A bar code has no rows. */
  readonly columns: number;
  readonly rows?: number;
}

/** A code, and where it lies in its picture. */
export interface Code extends Grid {
  readonly picture: TwoTone;
  /** All the picture's ink: the code, and any caption or frame. */
  readonly content: Box;
}

/** The modules a side that a QR code may have. */
const QR_SIDES: readonly number[] = Array.from({ length: 40 }, (_, index) => 21 + 4 * index);
/** Where ink and paper meet on a line through a corner square of a QR code, in modules. */
const FINDER_EDGES: readonly number[] = [0, 1, 2, 5, 6, 7];
/** How many rows are searched for those squares. */
const FINDER_LINES: number = 128;
/** A row with more lookalikes of them crosses a texture, which would take long to rule out. */
const MOST_FINDERS_A_LINE: number = 5;
/** A QR code that takes less of a picture's area is a detail of it, as on a poster. */
const LEAST_QR_SHARE: number = 0.15;
/** The modules a side of the smallest Data Matrix, and the most that fit on any glass. */
const FEWEST_MODULES: number = 10;
const MOST_MODULES: number = 320;
/** A code has at most this many modules for each edge on a line across it. */
const MOST_MODULES_AN_EDGE: number = 3;
/** How well the edges must lie on a grid, from 0 for anywhere to 1 for exactly. */
const LEAST_GRID_FIT: number = 0.6;
/** The edges of the shortest bar code. */
const FEWEST_BAR_EDGES: number = 24;
/** A bar code has bars or gaps this many times as wide as its narrowest. Plain stripes have not. */
const LEAST_BAR_RATIO: number = 1.8;
/** How many lines across a code are looked at. */
const SCAN_LINES: number = 24;
/** The share of those lines that must cross the same bars. The others may cross the digits. */
const LEAST_BAR_LINES: number = 0.5;

/** The code that a picture shows, if it shows one. */
export function findCode(raster: Raster): Code | undefined {
  const picture = new TwoTone(raster);
  if (!picture.isClear) return undefined;
  const { content, tallestBand: withoutCaption } = picture.inkBoxes();
  const grid =
    qrCodeIn(picture, withoutCaption) ??
    framedQrCodeIn(picture, content) ??
    barsIn(picture, withoutCaption) ??
    otherSquareCodeIn(picture, withoutCaption);
  return grid && { ...grid, picture, content };
}

function qrCodeIn(picture: TwoTone, box: Box): Grid | undefined {
  const side = QR_SIDES.find((count) => isQrCode(modulesOf(picture, box, count, count), count));
  return side ? { box, columns: side, rows: side } : undefined;
}

/** Searches for a row through both top corner squares, for a code that has other ink around it. */
function framedQrCodeIn(picture: TwoTone, content: Box): Grid | undefined {
  const leastArea =
    LEAST_QR_SHARE * (content.right - content.left) * (content.bottom - content.top);
  for (const y of spread(content.top, content.bottom, FINDER_LINES)) {
    const finders = findersAmong(picture.edgesOfRow(y));
    if (finders.length > MOST_FINDERS_A_LINE) continue;
    for (const [left, end] of finders.slice(0, -1)) {
      const isCrossed = ([from, to]: number[]): boolean =>
        Math.abs((from + to) / 2 - y) < (end - left) / 4;
      const top = findersAmong(picture.edgesOfColumn((left + end) / 2)).find(isCrossed)?.[0];
      for (const [, right] of finders) {
        if (top === undefined || right < left + Math.sqrt(leastArea)) continue;
        const grid = qrCodeIn(picture, { left, top, right, bottom: top + right - left });
        if (grid) return grid;
      }
    }
  }
  return undefined;
}

/** The start and end of each run of edges that lie as those of a corner square do. */
function findersAmong(edges: readonly number[]): number[][] {
  const found: number[][] = [];
  for (let first = 0; first + FINDER_EDGES.length <= edges.length; first++) {
    const [start, end] = [edges[first], edges[first + FINDER_EDGES.length - 1]];
    const isInPlace = (place: number, index: number): boolean =>
      Math.round((FINDER_SIDE * (edges[first + index] - start)) / (end - start)) === place;
    if (FINDER_EDGES.every(isInPlace)) found.push([start, end]);
  }
  return found;
}

function barsIn(picture: TwoTone, band: Box): Grid | undefined {
  const lines = spread(band.top, band.bottom, SCAN_LINES).map((y) => picture.edgesOfRow(y));
  const edges = lines[SCAN_LINES / 3];
  const widths = edges.slice(1).map((edge: number, index: number): number => edge - edges[index]);
  const crossesBars = (line: number[]): boolean =>
    line.length === edges.length && line.every((edge, index) => Math.abs(edge - edges[index]) < 1);
  if (edges.length < FEWEST_BAR_EDGES) return undefined;
  const narrowest = Math.max(1, Math.min(...widths));
  if (Math.max(...widths) < LEAST_BAR_RATIO * narrowest) return undefined;
  if (lines.filter(crossesBars).length < LEAST_BAR_LINES * SCAN_LINES) return undefined;
  const box = { ...band, left: edges[0], right: edges[edges.length - 1] };
  // Where the widths share no module, as in some Code 39, the narrowest bar stands for one.
  const columns = moduleCount([edges], box.left, box.right) ?? (box.right - box.left) / narrowest;
  return { box, columns };
}

function otherSquareCodeIn(picture: TwoTone, box: Box): Grid | undefined {
  const { left, top, right, bottom } = box;
  const across = spread(top, bottom, SCAN_LINES).map((y) => picture.edgesOfRow(y));
  const columns = moduleCount(across, left, right);
  if (!columns) return undefined;
  const rows = Math.round((columns * (bottom - top)) / (right - left));
  const modules = modulesOf(picture, box, columns, rows);
  const isCode = isDataMatrix(modules, columns, rows) || isAztecCode(modules, columns, rows);
  return isCode ? { box, columns, rows } : undefined;
}

/** The fewest modules from `start` to `end` on whose borders the edges of these lines lie. */
function moduleCount(lines: readonly number[][], start: number, end: number): number | undefined {
  const edges = lines.flat();
  const most = Math.min(MOST_MODULES, (MOST_MODULES_AN_EDGE * edges.length) / lines.length);
  for (let count = FEWEST_MODULES; count <= most; count++) {
    const radiansAPixel = (2 * Math.PI * count) / (end - start);
    const fit = edges.reduce((sum, edge) => sum + Math.cos(radiansAPixel * (edge - start)), 0);
    if (fit >= LEAST_GRID_FIT * edges.length) return count;
  }
  return undefined;
}

function modulesOf(picture: TwoTone, box: Box, columns: number, rows: number): Modules {
  const [width, height] = [(box.right - box.left) / columns, (box.bottom - box.top) / rows];
  return (column: number, row: number): boolean =>
    picture.inkAt(box.left + (column + 0.5) * width, box.top + (row + 0.5) * height) > 0;
}

/** The middles of `count` equal parts. */
function spread(start: number, end: number, count: number): number[] {
  return Array.from(
    { length: count },
    (_, index) => start + ((index + 0.5) * (end - start)) / count,
  );
}
