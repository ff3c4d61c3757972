import { bandHeightOf, type Raster, type Size } from '../formats/picture.js';

/** A rectangle of pixels. `right` and `bottom` lie just outside it. */
export interface Box {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

/** In sRGB values. A reader could not tell ink from paper that differ less. */
const LEAST_CONTRAST: number = 80;
/** The share of the pixels that may lie in the middle third between ink and paper, as edges do. */
const MOST_MIDDLE_SHARE: number = 0.3;
/** Blank rows part a caption from a code if they take this share of the picture's height. */
const LEAST_GAP_SHARE: number = 0.015;

/** A picture as a bar code reader sees it: ink and paper. */
export class TwoTone implements Size {
  readonly width: number;
  readonly height: number;
  /** Whether it has both tones, and little else. */
  readonly isClear: boolean;
  /** Whether its ink is lighter than its paper. */
  readonly isNegative: boolean;
  readonly #grays: Uint8Array;
  readonly #threshold: number;
  /** What `inkAt` gives for clean paper. */
  readonly #paper: number;

  constructor(raster: Raster) {
    const { width, height } = raster;
    [this.width, this.height] = [width, height];
    const onWhite = graysOf(raster, 255);
    // White ink on a transparent ground shows only on black.
    const grays = onWhite.some((gray: number) => gray < 255 - LEAST_CONTRAST)
      ? onWhite
      : graysOf(raster, 0);
    const counts = new Uint32Array(256);
    for (let index = 0; index < grays.length; index++) counts[grays[index]]++;
    const [darkest, lightest] = [counts.findIndex(Boolean), counts.findLastIndex(Boolean)];
    const third = (lightest - darkest) / 3;
    const middle = counts
      .subarray(darkest + third, lightest - third)
      .reduce((sum, count) => sum + count, 0);
    this.#grays = grays;
    this.#threshold = (darkest + lightest) / 2;
    this.#paper = (darkest - lightest) / 2;
    this.isClear = 3 * third >= LEAST_CONTRAST && middle <= MOST_MIDDLE_SHARE * grays.length;
    // A code without a margin has dark corners too, but never a wholly dark first and last row.
    const isDark = (gray: number): boolean => gray < this.#threshold;
    this.isNegative =
      grays.subarray(0, width).every(isDark) && grays.subarray(-width).every(isDark);
  }

  /** Above 0 for ink, and below 0 for paper, which is also all around the picture. */
  inkAt(x: number, y: number): number {
    if (x < 0 || y < 0 || x >= this.width || y >= this.height) return this.#paper;
    const darkness = this.#threshold - this.#grays[Math.floor(y) * this.width + Math.floor(x)];
    return this.isNegative ? -darkness : darkness;
  }

  /** The box around all the ink inside `box`. */
  inkBox(box: Box): Box {
    const [rows, columns] = [this.#inkedLines(box, true), this.#inkedLines(box, false)];
    return {
      left: columns[0],
      top: rows[0],
      right: columns[columns.length - 1] + 1,
      bottom: rows[rows.length - 1] + 1,
    };
  }

  /** The tallest part of `box` that blank rows set off from the rest. */
  tallestBand(box: Box): Box {
    const rows = this.#inkedLines(box, true);
    let [first, last, start] = [rows[0], rows[0], rows[0]];
    for (let index = 1; index < rows.length; index++) {
      if (rows[index] - rows[index - 1] > 1 + LEAST_GAP_SHARE * this.height) start = rows[index];
      if (rows[index] - start > last - first) [first, last] = [start, rows[index]];
    }
    return this.inkBox({ ...box, top: first, bottom: last + 1 });
  }

  /** The places where ink and paper meet, to a fraction of a pixel. */
  edgesOfRow(y: number): number[] {
    return edgesOf(this.width, (x: number): number => this.inkAt(x, y));
  }

  edgesOfColumn(x: number): number[] {
    return edgesOf(this.height, (y: number): number => this.inkAt(x, y));
  }

  #inkedLines({ left, top, right, bottom }: Box, byRows: boolean): number[] {
    const lines: number[] = [];
    const [start, end, from, to] = byRows ? [top, bottom, left, right] : [left, right, top, bottom];
    for (let line = start; line < end; line++) {
      let place = from;
      while (place < to && (byRows ? this.inkAt(place, line) : this.inkAt(line, place)) <= 0)
        place++;
      if (place < to) lines.push(line);
    }
    return lines;
  }
}

function edgesOf(length: number, inkAt: (place: number) => number): number[] {
  const edges: number[] = [];
  for (let place = 0, before = inkAt(-1); place <= length; place++) {
    const after = inkAt(place);
    if (before > 0 !== after > 0) edges.push(place - 0.5 + before / (before - after));
    before = after;
  }
  return edges;
}

/** A rough gray of each pixel, laid on a ground. */
function graysOf(raster: Raster, ground: number): Uint8Array {
  const grays = new Uint8Array(raster.width * raster.height);
  const bandHeight = bandHeightOf(raster);
  for (let top = 0, next = 0; top < raster.height; top += bandHeight) {
    const rgba = raster.rows(top, Math.min(bandHeight, raster.height - top));
    for (let index = 0; index < rgba.length; index += 4) {
      const gray = (rgba[index] + 2 * rgba[index + 1] + rgba[index + 2]) >> 2;
      grays[next++] = ground + ((gray - ground) * rgba[index + 3]) / 255;
    }
  }
  return grays;
}
