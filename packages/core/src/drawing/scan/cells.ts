// The cells that edges are summed in, and the sweep that turns them into coverage. In WebAssembly,
// the file of this name in ../../../assembly/scan takes its place, and sweeps four cells at a time.
import type { Band } from './band.js';
import { areaIn, heightIn } from './cell.js';
import { EVEN_ODD, LAYERED, MOST_CELLS, NESTED, UPPER_LAYER } from './protocol.js';
import type { Settings } from './settings.js';

const MARKS: number = 2 * MOST_CELLS;

export class Cells {
  /** The lists of ../compositor/edges.ts, which `sweep` fills. */
  readonly edges: Int32Array = new Int32Array(1 + 2 * MOST_CELLS);
  readonly spans: Int32Array = new Int32Array(1 + MOST_CELLS);
  /**
   * Both layers, and from `MARKS` on a bit for each cell that an edge has touched. Zeros between
   * shapes. It is one array because the engine looks each array up again at every turn of a loop.
   */
  readonly #values: Int32Array = new Int32Array(MARKS + (MOST_CELLS >> 4));

  valueAt(cell: number): number {
    return this.#values[cell];
  }

  add(cell: number, value: number): void {
    const values = this.#values;
    values[cell] += value;
    values[MARKS | (cell >> 5)] |= 1 << cell;
  }

  /** Lists the band's pixels and spans, and clears its cells. Only marked cells are looked at. */
  sweep({ left, top, stride, cellCount }: Band, settings: Settings): void {
    const { edges, spans } = this;
    const { start, stepX, stepY, modes } = settings;
    const values = this.#values;
    const isLayered = (modes & LAYERED) !== 0;
    const isSimple = (modes & (LAYERED | EVEN_ODD)) === 0;
    let edgesEnd = 1;
    let spansEnd = 1;
    // The heights so far in each layer, which come to nothing in each row.
    let lower = 0;
    let upper = 0;
    // The cell after the last marked one.
    let next = 0;
    // Up to `rowEnd`, a cell has the index origin + cell * stepX.
    let rowEnd = stride;
    let origin = (start + Math.imul(top, stepY) + Math.imul(left, stepX)) | 0;
    for (let word = 0; word << 5 < cellCount; word++) {
      let bits = values[MARKS | word];
      values[MARKS | word] = 0;
      if (isLayered) {
        bits |= values[MARKS | (UPPER_LAYER >> 5) | word];
        values[MARKS | (UPPER_LAYER >> 5) | word] = 0;
      }
      for (; bits !== 0; bits &= (bits - 1) | 0) {
        const cell = (word << 5) | (31 - Math.clz32(bits & (0 - bits)));
        for (; cell >= rowEnd; rowEnd = (rowEnd + stride) | 0) {
          origin = (origin + stepY - Math.imul(stride, stepX)) | 0;
        }
        if (cell !== next && (lower | upper) !== 0) {
          // Between two marked cells the coverage is even.
          const even = isSimple ? coverageOf(lower) : coveragesOf(lower, upper, modes);
          if (even === 255 || even === 255 << 8) {
            spans[spansEnd++] = origin + Math.imul(next, stepX);
            spans[spansEnd++] = (cell - next) | (even === 255 ? 0 : UPPER_LAYER);
          } else if (even !== 0) {
            for (; next < cell; next++) {
              edges[edgesEnd++] = origin + Math.imul(next, stepX);
              edges[edgesEnd++] = even;
            }
          }
        }
        next = (cell + 1) | 0;
        const value = values[cell];
        values[cell] = 0;
        lower = (lower + heightIn(value)) | 0;
        let upperValue = 0;
        if (isLayered) {
          upperValue = values[UPPER_LAYER + cell];
          values[UPPER_LAYER + cell] = 0;
          upper = (upper + heightIn(upperValue)) | 0;
        }
        const area = (lower - areaIn(value)) | 0;
        const coverages = isSimple
          ? coverageOf(area)
          : coveragesOf(area, upper - areaIn(upperValue), modes);
        // A pixel with no coverage may lie just past the surface.
        if (coverages === 0) continue;
        edges[edgesEnd++] = origin + Math.imul(cell, stepX);
        edges[edgesEnd++] = coverages;
      }
    }
    edges[0] = edgesEnd;
    spans[0] = spansEnd;
  }
}

/** How much of the lower layer shows, in the low byte, and of the upper one, in the next. */
function coveragesOf(lowerArea: number, upperArea: number, modes: number): number {
  const lower = coverageOf(modes & EVEN_ODD ? ((lowerArea + 256) & 511) - 256 : lowerArea);
  const upper = coverageOf(upperArea);
  const shown = lower - (modes & NESTED ? upper : upper >> 1);
  return (upper << 8) | Math.min(Math.max(shown, 0), 255 - upper);
}

/** The size of a signed area in 256ths, up to 255. A branch here would often be guessed wrong. */
function coverageOf(area: number): number {
  const sign = area >> 31;
  const size = ((area ^ sign) - sign) | 0;
  return (size | ((255 - size) >> 31)) & 255;
}
