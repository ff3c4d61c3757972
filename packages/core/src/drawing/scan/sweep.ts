import { lesserWhole } from './arithmetic.js';
import type { Band } from './band.js';
import { type i32, lowestBit, multiply, newWords, type Words } from './primitives.js';
import { EVEN_ODD, LAYERED, MOST_CELLS, NESTED } from './protocol.js';
import type { Settings } from './settings.js';

/**
 * Turns a band's cells into the two lists that the compositor takes, which share no pixel. The
 * first word of each list says where it ends.
 */
export class Sweeper {
  /** For each pixel on an edge: its index in a plane, then its coverages. */
  readonly pixels: Words = newWords(1 + 2 * MOST_CELLS);
  /** For each solid span: its first pixel's index, its length, then its coverages. */
  readonly spans: Words = newWords(1 + 3 * (MOST_CELLS >> 1));
  private readonly settings: Settings;
  private readonly band: Band;

  constructor(settings: Settings, band: Band) {
    this.settings = settings;
    this.band = band;
  }

  // @inline
  clear(): void {
    this.pixels[0] = 1;
    this.spans[0] = 1;
  }

  /** Fills the lists, and clears the cells. */
  sweep(): void {
    if (this.settings.has(LAYERED | EVEN_ODD)) this.sweepRows(true);
    else this.sweepRows(false);
  }

  /** Only marked cells are looked at. `isGeneral` is a constant wherever this is inlined. */
  // @inline
  private sweepRows(isGeneral: boolean): void {
    const settings = this.settings;
    const band = this.band;
    const cells = band.cells;
    const marks = band.marks;
    const pixels = this.pixels;
    const spans = this.spans;
    const stepX = settings.stepX;
    let pixelsEnd: i32 = 1;
    let spansEnd: i32 = 1;
    for (let y = band.top, word: i32 = 0; y < band.bottom; y++) {
      // Cells are counted from the start of the band. This is the one that column 0 would have.
      const row = (word << 5) - band.left;
      const rowIndex = (settings.start + multiply(y, settings.stepY) - multiply(row, stepX)) | 0;
      const firstShown = row + settings.clipLeft;
      const endShown = row + settings.clipRight;
      // The heights so far in each layer, and the first cell that has not been listed.
      let lower: i32 = 0;
      let upper: i32 = 0;
      let next = firstShown;
      for (const rowEnd = word + (band.stride >> 5); word < rowEnd; word++) {
        let bits = marks[word];
        marks[word] = 0;
        for (; bits !== 0; bits &= (bits - 1) | 0) {
          const cell = (word << 5) + lowestBit(bits);
          if (cell > next && (lower | upper) !== 0) {
            // Between two marked cells the coverage is even.
            const even = isGeneral ? this.coveragesOf(lower, upper) : coverageOf(lower);
            const end = lesserWhole(cell, endShown);
            if ((even === 255 || even === 255 << 8) && next < end) {
              spans[spansEnd] = rowIndex + multiply(next, stepX);
              spans[spansEnd + 1] = end - next;
              spans[spansEnd + 2] = even;
              spansEnd += 3;
            } else if (even !== 0) {
              for (; next < end; next++, pixelsEnd += 2) {
                pixels[pixelsEnd] = rowIndex + multiply(next, stepX);
                pixels[pixelsEnd + 1] = even;
              }
            }
          }
          const value = cells[cell];
          const upperValue = isGeneral ? cells[MOST_CELLS + cell] : 0;
          cells[cell] = 0;
          if (isGeneral) cells[MOST_CELLS + cell] = 0;
          lower += heightIn(value);
          if (isGeneral) upper += heightIn(upperValue);
          if (cell < firstShown) continue;
          next = cell + 1;
          if (cell >= endShown) continue;
          pixels[pixelsEnd] = rowIndex + multiply(cell, stepX);
          pixels[pixelsEnd + 1] = isGeneral
            ? this.coveragesOf(lower - areaIn(value), upper - areaIn(upperValue))
            : coverageOf(lower - areaIn(value));
          pixelsEnd += 2;
        }
      }
    }
    pixels[0] = pixelsEnd;
    spans[0] = spansEnd;
  }

  /** How much of the lower layer shows, in the low byte, and of the upper one, in the next. */
  // @inline
  private coveragesOf(lowerArea: i32, upperArea: i32): i32 {
    const isEvenOdd = this.settings.has(EVEN_ODD);
    const lower = coverageOf(isEvenOdd ? ((lowerArea + 256) & 511) - 256 : lowerArea);
    const upper = coverageOf(upperArea);
    const shown = lower - (this.settings.has(NESTED) ? upper : upper >> 1);
    return (upper << 8) | (shown < 0 ? 0 : shown + upper > 255 ? 255 - upper : shown);
  }
}

// @inline
function areaIn(cell: i32): i32 {
  return (cell << 16) >> 16;
}

/** A negative area has borrowed from the height, which rounding gives back. */
// @inline
function heightIn(cell: i32): i32 {
  return (cell + 0x8000) >> 16;
}

/** From a signed area in 256ths, by the nonzero rule. Branches here would often be guessed wrong. */
// @inline
function coverageOf(area: i32): i32 {
  const sign = area >> 31;
  const size = ((area ^ sign) - sign) | 0;
  return (size | ((255 - size) >> 31)) & 255;
}
