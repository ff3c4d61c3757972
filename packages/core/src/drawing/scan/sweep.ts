// From cells to light, a pixel at a time. In WebAssembly, the file of this name in
// ../../../assembly/scan takes its place, with SIMD and the same results.
import { band } from './band.js';
import {
  CELLS,
  EVEN_ODD,
  type i32,
  LAYERED,
  MARKS,
  NESTED,
  OVER,
  QUAD_COUNT,
  QUAD_COVERAGES,
  QUAD_LIGHTS,
  QUAD_UPPER_COVERAGES,
  SURFACE_WIDTH,
  UPPER_CELLS,
  XOR,
} from './layout.js';
import { setWord, wordAt } from './memory.js';
import { addQuad, addStretch, clearResults } from './results.js';
import { hasMode } from './settings.js';

/** The heights of one layer, summed from the start of the band. Each row's come to nothing. */
class Winding {
  sum: i32 = 0;
  isEvenOdd: boolean = false;

  /** The coverages of the quad of cells at `place`, which it clears. */
  read(place: i32): i32 {
    let coverages = 0;
    for (let lane = 0; lane < 4; lane++) {
      const cell = wordAt(place + lane);
      const area = (cell << 16) >> 16;
      setWord(place + lane, 0);
      this.sum += (cell - area) >> 16;
      coverages |= this.coverage(area) << (8 * lane);
    }
    return coverages;
  }

  coverage(area: i32): i32 {
    const size = Math.abs(this.sum - area);
    return Math.min(255, this.isEvenOdd ? 256 - Math.abs(256 - (size & 511)) : size);
  }
}

const lower: Winding = new Winding();
const upper: Winding = new Winding();

/** Lists the band's quads and runs, and clears its cells. Only marked quads are looked at. */
export function sweep(): void {
  const isLayered = hasMode(LAYERED);
  const skip = wordAt(SURFACE_WIDTH) - band.stride;
  const origin = band.top * wordAt(SURFACE_WIDTH) + band.left;
  lower.sum = 0;
  upper.sum = 0;
  lower.isEvenOdd = hasMode(EVEN_ODD);
  clearResults();
  for (let first = 0, swept = 0; first < band.cellCount; first += 16) {
    let marks = wordAt(MARKS + (first >> 4));
    setWord(MARKS + (first >> 4), 0);
    for (let cell = first; marks !== 0; cell += 4, marks >>>= 8) {
      if ((marks & 1) === 0) continue;
      const place = origin + cell + ((cell / band.stride) | 0) * skip;
      // Between two marked quads the coverage is even. If it is not 0, they lie in one row.
      if (cell > swept)
        addStretch(place - cell + swept, place, lower.coverage(0), upper.coverage(0));
      addQuad(place, lower.read(CELLS + cell), isLayered ? upper.read(UPPER_CELLS + cell) : 0);
      swept = cell + 4;
    }
  }
}

/**
 * Blends each layer's light into the quads' lights, as ../blitter.ts would. The lower layer shows
 * where the upper does not hide it, so each pixel is blended once.
 */
export function blendQuads(light: i32, upperLight: i32, blend: i32): void {
  const isLayered = hasMode(LAYERED);
  const hiddenShift = hasMode(NESTED) ? 0 : 1;
  for (let quad = 0, count = wordAt(QUAD_COUNT); quad < count; quad++) {
    const lights = wordAt(QUAD_LIGHTS + quad);
    const coverages = wordAt(QUAD_COVERAGES + quad);
    const upperCoverages = isLayered ? wordAt(QUAD_UPPER_COVERAGES + quad) : 0;
    let blended = 0;
    for (let shift = 0; shift < 32; shift += 8) {
      const old = (lights >> shift) & 255;
      const above = (upperCoverages >> shift) & 255;
      let below = (coverages >> shift) & 255;
      if (above > 0) below = Math.min(Math.max(below - (above >> hiddenShift), 0), 255 - above);
      const kept = blend === OVER ? old * (255 - below - above) : 0;
      const sum = Math.imul(light * below + upperLight * above + kept + 128, 257) >> 16;
      blended |= (blend === OVER ? sum : blend === XOR ? old ^ sum : Math.max(old, sum)) << shift;
    }
    setWord(QUAD_LIGHTS + quad, blended);
  }
}
