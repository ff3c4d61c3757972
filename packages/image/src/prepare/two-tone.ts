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

  /** The box around all the ink, and around its tallest part that blank rows set off. */
  inkBoxes(): { content: Box; tallestBand: Box } {
    const rows: Box[] = [];
    for (let y = 0; y < this.height; y++) {
      let [left, right] = [0, this.width];
      while (left < right && this.inkAt(left, y) <= 0) left++;
      while (left < right && this.inkAt(right - 1, y) <= 0) right--;
      if (left < right) rows.push({ left, top: y, right, bottom: y + 1 });
    }
    let [band, tallestBand] = [rows[0], rows[0]];
    for (const row of rows) {
      band = row.top - band.bottom > LEAST_GAP_SHARE * this.height ? row : union(band, row);
      if (band.bottom - band.top > tallestBand.bottom - tallestBand.top) tallestBand = band;
    }
    return { content: rows.reduce(union), tallestBand };
  }

  /** The places where ink and paper meet, to a fraction of a pixel. */
  edgesOfRow(y: number): number[] {
    return edgesOf(this.width, (x: number): number => this.inkAt(x, y));
  }

  edgesOfColumn(x: number): number[] {
    return edgesOf(this.height, (y: number): number => this.inkAt(x, y));
  }
}

function union(upper: Box, lower: Box): Box {
  const [left, right] = [Math.min(upper.left, lower.left), Math.max(upper.right, lower.right)];
  return { left, top: upper.top, right, bottom: lower.bottom };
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
