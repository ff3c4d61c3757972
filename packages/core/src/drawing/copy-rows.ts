// The loops that draw one plane on another.
import type { DrawTarget } from '../draw-target.js';
import { type Blend, blendPixel } from './blitter.js';
import { greater, lesser } from './scan/arithmetic.js';

/** Below this many pixels a loop beats making a view for the engine's `set`. */
const SHORTEST_NATIVE_COPY: number = 128;

/** One direction of a source, and how the target's columns or rows follow it. */
export class Axis {
  scale: number = 1;
  backwards: boolean = false;
  /** The target's pixels that show it, from `start` up to `end`. */
  start: number = 0;
  end: number = 0;
  /** The offset in the source's memory at `start`, and its change from one cell to the next. */
  offset: number = 0;
  step: number = 0;
  /** How many target pixels of the first cell are visible. A cell is a scaled source pixel. */
  firstCell: number = 1;
  /** The source's size in this direction, and the distance in memory between its pixels. */
  #size: number = 0;
  #stride: number = 0;
  /** The region's edges, which may lie outside the source. */
  #from: number = 0;
  #to: number = 0;

  /** Takes in the whole source, as it is. */
  cover(size: number, stride: number): void {
    this.#size = size;
    this.#stride = stride;
    this.#from = 0;
    this.#to = size;
    this.scale = 1;
    this.backwards = false;
  }

  flipIf(flips: boolean): void {
    if (flips) this.backwards = !this.backwards;
  }

  cut(from: number, length: number): void {
    this.#from = from;
    this.#to = from + greater(0, length);
  }

  /** Puts the region at `place`, between a clip's edges. Gives whether any of it shows. */
  place(place: number, least: number, most: number): boolean {
    const isAsItIs =
      this.scale === 1 && !this.backwards && this.#from === 0 && this.#to === this.#size;
    if (!isAsItIs) return this.#placeChanged(place, least, most);
    const start = greater(place, least);
    const end = lesser(place + this.#size, most);
    this.start = start | 0;
    this.end = end | 0;
    this.offset = Math.imul(this.#stride, start - place);
    this.step = this.#stride;
    this.firstCell = 1;
    return start < end;
  }

  #placeChanged(place: number, least: number, most: number): boolean {
    const { scale, backwards } = this;
    const first = greater(this.#from, 0);
    const last = lesser(this.#to, this.#size) - 1;
    const origin = place + scale * (backwards ? this.#to - 1 - last : first - this.#from);
    const start = greater(origin, least);
    const end = lesser(origin + scale * (last + 1 - first), most);
    if (start >= end) return false;
    const hidden = (start - origin) | 0;
    const hiddenCells = scale === 1 ? hidden : (hidden / scale) | 0;
    this.start = start | 0;
    this.end = end | 0;
    this.offset = Math.imul(this.#stride, backwards ? last - hiddenCells : first + hiddenCells);
    this.step = backwards ? 0 - this.#stride : this.#stride;
    this.firstCell = (scale * (hiddenCells + 1) - hidden) | 0;
    return true;
  }
}

/** For any direction and scale, a pixel at a time. */
export function blendAlongAxes(
  { pixels, width }: DrawTarget,
  { pixels: lights }: DrawTarget,
  mask: DrawTarget | undefined,
  { start, end, offset, step, firstCell, scale }: Axis,
  rows: Axis,
  blend: Blend,
): void {
  const coverages = mask?.pixels;
  let first = rows.offset + offset;
  for (let row = rows.start, rowsLeft = rows.firstCell; row < rows.end; row++) {
    const stop = row * width + end;
    for (let to = row * width + start, from = first, left = firstCell; to < stop; to++) {
      if (coverages) blendPixel(pixels, to, lights[from], coverages[from], blend);
      else if (blend === 'over') pixels[to] = lights[from];
      else blendPixel(pixels, to, lights[from], 255, blend);
      if (--left > 0) continue;
      left = scale;
      from += step;
    }
    if (--rowsLeft > 0) continue;
    rowsLeft = scale;
    first += rows.step;
  }
}

/** For four columns or more that follow those of the source, unscaled. */
export function copyRows(plane: DrawTarget, source: DrawTarget, columns: Axis, rows: Axis): void {
  const { width, words } = plane;
  const { words: lights } = source;
  const { step } = rows;
  const count = columns.end - columns.start;
  const end = Math.imul(rows.end, width);
  let from = rows.offset + columns.offset;
  let to = Math.imul(rows.start, width) + columns.start;
  const isForwards = !columns.backwards;
  if (isForwards && count === width && step === count) {
    plane.pixels.set(source.pixels.subarray(from, from + end - to), to);
  } else if (isForwards && count >= SHORTEST_NATIVE_COPY) {
    for (; to < end; to += width, from += step) {
      plane.pixels.set(source.pixels.subarray(from, from + count), to);
    }
  } else {
    // A sprite has more rows than words in a row, so the inner loop runs down, two words wide.
    for (let next = 0; next < count; next += 8) {
      const column = lesser(next, count - 4);
      const gap = lesser(next + 4, count - 4) - column;
      let at = (to + column) | 0;
      if (isForwards) {
        for (
          let read = (from + column) | 0;
          at < end;
          at = (at + width) | 0, read = (read + step) | 0
        ) {
          words.setInt32(at, lights.getInt32(read, true), true);
          words.setInt32((at + gap) | 0, lights.getInt32((read + gap) | 0, true), true);
        }
      } else {
        // Reading in the other byte order flips a word's pixels.
        for (
          let read = (from - column - 3) | 0;
          at < end;
          at = (at + width) | 0, read = (read + step) | 0
        ) {
          words.setInt32(at, lights.getInt32(read, false), true);
          words.setInt32((at + gap) | 0, lights.getInt32((read - gap) | 0, false), true);
        }
      }
    }
  }
}

/** Likewise, for any blend and mask. It goes down strips that are four pixels wide. */
export function blendRows(
  plane: DrawTarget,
  source: DrawTarget,
  mask: DrawTarget | undefined,
  columns: Axis,
  rows: Axis,
  blend: Blend,
): void {
  const { width, words } = plane;
  const { step } = rows;
  const count = columns.end - columns.start;
  const end = Math.imul(rows.end, width);
  const first = rows.offset + columns.offset;
  const start = Math.imul(rows.start, width) + columns.start;
  const isForwards = !columns.backwards;
  const { words: lights } = source;
  for (let next = 0; next < count; next += 4) {
    // The last strip steps back to fit, and leaves alone what the one before it has done.
    const column = lesser(next, count - 4);
    const fresh = -1 << (8 * (next - column));
    let read = (isForwards ? first + column : first - column - 3) | 0;
    let at = (start + column) | 0;
    if (mask) {
      const { words: coverages } = mask;
      for (; at < end; at = (at + width) | 0, read = (read + step) | 0) {
        const shown = coverages.getInt32(read, isForwards) & fresh;
        const added = lights.getInt32(read, isForwards);
        if (Math.imul(shown & 0x01010101, 255) !== shown) {
          mixQuad(plane.pixels, at, added, shown, blend);
          continue;
        }
        const old = words.getInt32(at, true);
        const change =
          blend === 'over' ? old ^ added : blend === 'xor' ? added : old ^ brighter(old, added);
        words.setInt32(at, old ^ (change & shown), true);
      }
    } else if (blend === 'xor') {
      for (; at < end; at = (at + width) | 0, read = (read + step) | 0) {
        words.setInt32(
          at,
          words.getInt32(at, true) ^ (lights.getInt32(read, isForwards) & fresh),
          true,
        );
      }
    } else {
      for (; at < end; at = (at + width) | 0, read = (read + step) | 0) {
        words.setInt32(
          at,
          brighter(words.getInt32(at, true), lights.getInt32(read, isForwards)),
          true,
        );
      }
    }
  }
}

function mixQuad(
  pixels: Uint8Array,
  at: number,
  lights: number,
  coverages: number,
  blend: Blend,
): void {
  for (let lane = 0; lane < 4; lane++) {
    blendPixel(
      pixels,
      at + lane,
      (lights >> (8 * lane)) & 255,
      (coverages >> (8 * lane)) & 255,
      blend,
    );
  }
}

/** The greater of each pair of bytes. */
function brighter(one: number, other: number): number {
  // With its top bit set, no byte borrows from the next. The bit stays if the low seven suffice.
  const lowBitsSuffice = ((one | ~0x7f7f7f7f) - (other & 0x7f7f7f7f)) | 0;
  const isAtLeast = (one & ~other) | (~(one ^ other) & lowBitsSuffice);
  return other ^ ((one ^ other) & Math.imul((isAtLeast >> 7) & 0x01010101, 255));
}
