// The lists that a shape becomes. Quads may overlap if each holds the true coverage of its pixels,
// since all are read before any is written.
import {
  CLIP_LEFT,
  CLIP_RIGHT,
  type i32,
  OPAQUE,
  QUAD_COUNT,
  QUAD_COVERAGES,
  QUAD_PLACES,
  QUAD_UPPER_COVERAGES,
  RUN_COUNT,
  RUNS,
  SURFACE_WIDTH,
} from './layout.js';
import { setWord, wordAt } from './memory.js';
import { hasMode } from './settings.js';

// @inline
export function clearResults(): void {
  setWord(QUAD_COUNT, 0);
  setWord(RUN_COUNT, 0);
}

// @inline
export function addQuad(place: i32, coverages: i32, upperCoverages: i32): void {
  const quad = wordAt(QUAD_COUNT);
  setWord(QUAD_PLACES + quad, place);
  setWord(QUAD_COVERAGES + quad, coverages);
  setWord(QUAD_UPPER_COVERAGES + quad, upperCoverages);
  setWord(QUAD_COUNT, quad + 1);
}

// @inline
function addRun(start: i32, end: i32, layer: i32): void {
  const run = RUNS + 3 * wordAt(RUN_COUNT);
  setWord(run, start);
  setWord(run + 1, end);
  setWord(run + 2, layer);
  setWord(RUN_COUNT, wordAt(RUN_COUNT) + 1);
}

/** Adds four pixels or more of one row, which have the same coverage in each layer. */
// @inline
export function addStretch(start: i32, end: i32, coverage: i32, upperCoverage: i32): void {
  if (hasMode(OPAQUE) && (upperCoverage === 0 ? coverage : upperCoverage) === 255) {
    addRun(start, end, upperCoverage & 1);
  } else if ((coverage | upperCoverage) !== 0) {
    const coverages = (coverage * 0x01010101) | 0;
    const upperCoverages = (upperCoverage * 0x01010101) | 0;
    for (let place = start; place < end - 4; place += 4) addQuad(place, coverages, upperCoverages);
    addQuad(end - 4, coverages, upperCoverages);
  }
}

/**
 * Adds some quads and runs again, `shift` further on. Those that lie before `row`, which are its
 * mirror image, go as far back.
 */
// @inline
export function repeatRow(
  firstQuad: i32,
  endQuad: i32,
  firstRun: i32,
  endRun: i32,
  row: i32,
  shift: i32,
): void {
  for (let quad = firstQuad; quad < endQuad; quad++) {
    const place = wordAt(QUAD_PLACES + quad);
    const moved = place < row ? place - shift : place + shift;
    addQuad(moved, wordAt(QUAD_COVERAGES + quad), wordAt(QUAD_UPPER_COVERAGES + quad));
  }
  for (let run = RUNS + 3 * firstRun; run < RUNS + 3 * endRun; run += 3) {
    const step = wordAt(run) < row ? -shift : shift;
    addRun(wordAt(run) + step, wordAt(run + 1) + step, wordAt(run + 2));
  }
}

/** Takes what lies beside the clip out of the quads and runs. A run may be left empty. */
export function clipColumns(): void {
  const width = wordAt(SURFACE_WIDTH);
  const left = wordAt(CLIP_LEFT);
  const right = wordAt(CLIP_RIGHT);
  let kept: i32 = 0;
  for (let quad: i32 = 0; quad < wordAt(QUAD_COUNT); quad++) {
    const place = wordAt(QUAD_PLACES + quad);
    const column = place % width;
    const shown = lanesBefore(right - column) & ~lanesBefore(left - column);
    setWord(QUAD_PLACES + kept, place);
    setWord(QUAD_COVERAGES + kept, wordAt(QUAD_COVERAGES + quad) & shown);
    setWord(QUAD_UPPER_COVERAGES + kept, wordAt(QUAD_UPPER_COVERAGES + quad) & shown);
    if (shown !== 0) kept++;
  }
  setWord(QUAD_COUNT, kept);
  for (let run = RUNS; run < RUNS + 3 * wordAt(RUN_COUNT); run += 3) {
    const row = wordAt(run) - (wordAt(run) % width);
    if (wordAt(run) < row + left) setWord(run, row + left);
    if (wordAt(run + 1) > row + right) setWord(run + 1, row + right);
  }
}

/** A mask of the bytes of a quad that come before this one. */
// @inline
export function lanesBefore(lane: i32): i32 {
  return lane >= 4 ? -1 : lane <= 0 ? 0 : (1 << (8 * lane)) - 1;
}

/** The coverages of a quad's mirror image. */
// @inline
export function reversed(coverages: i32): i32 {
  const swapped = ((coverages & 0x00ff00ff) << 8) | ((coverages >>> 8) & 0x00ff00ff);
  return (swapped << 16) | (swapped >>> 16);
}

/** A column or row, held between two of the clip's edges, which are given by their places. */
// @inline
export function heldTo(value: i32, firstEdge: i32, lastEdge: i32): i32 {
  if (value < wordAt(firstEdge)) return wordAt(firstEdge);
  if (value > wordAt(lastEdge)) return wordAt(lastEdge);
  return value;
}
