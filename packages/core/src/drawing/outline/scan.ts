// Edges become spans with coverage. Each sample row is cut where the edges cross it, and the
// winding numbers say which pieces are stroke and which fill. So parts that overlap count once,
// and every pixel meets the blitter once. Sums are whole numbers, so a clip cannot change them.

import type { DrawTarget } from '../../draw-target.js';
import { blendPixel, blendRun } from '../blitter.js';
import { clamp } from '../coordinates.js';
import type { Paint } from '../style.js';
import { type Edge, type EdgeList, STROKE_LAYER, UPWARD } from './edges.js';

/** Crossings are kept in 256ths of a pixel, with the edge's kind in two more bits. */
const FRACTION_BITS: number = 8;
const PIXEL: number = 1 << FRACTION_BITS;
const KIND_BITS: number = 2;
/** Up to here, sorting by insertion beats the call into the engine's `sort`. */
const MOST_INSERTIONS: number = 32;

/** For each column, by how much its coverage differs from the one before. Zeros between shapes. */
let fillSteps: Int32Array = new Int32Array(0);
let strokeSteps: Int32Array = new Int32Array(0);
let crossings: Int32Array = new Int32Array(64);
/** The columns of the current row whose steps may be set. */
let firstColumn: number = 0;
let lastColumn: number = 0;

/** `spared` marks surface pixels that the shape has drawn already. */
export function scan(target: DrawTarget, list: EdgeList, paint: Paint, spared?: Uint8Array): void {
  const { edges, samples } = list;
  if (edges.length === 0 || target.clipLeft >= target.clipRight) return;
  if (fillSteps.length < target.width + 2) {
    fillSteps = new Int32Array(target.width + 2);
    strokeSteps = new Int32Array(target.width + 2);
  }
  if (crossings.length < edges.length) crossings = new Int32Array(edges.length);
  edges.sort((left: Edge, right: Edge): number => left.firstSample - right.firstSample);

  const active: Edge[] = [];
  for (let next = 0, y = 0; next < edges.length || active.length > 0; y++) {
    if (active.length === 0) y = Math.floor(edges[next].firstSample / samples);
    firstColumn = target.clipRight;
    lastColumn = 0;
    for (let sample = y * samples; sample < (y + 1) * samples; sample++) {
      while (next < edges.length && edges[next].firstSample === sample) active.push(edges[next++]);
      addSpans(cross(target, active, sample, samples), paint.fillRule === 'evenodd' ? 1 : -1);
    }
    blendRow(target, y, samples * PIXEL, paint, spared);
  }
}

/** Sorts the crossings of one sample row, and drops the edges that end there. Returns how many. */
function cross(target: DrawTarget, active: Edge[], sample: number, samples: number): number {
  const y = (sample + 0.5) / samples;
  const count = active.length;
  let kept = 0;
  for (let index = 0; index < count; index++) {
    const edge = active[index];
    const exact = edge.x + (y - edge.y) * edge.slope;
    const x = clamp(exact, target.clipLeft, target.clipRight);
    // A crisp span takes the pixels whose centres it holds.
    const place = samples === 1 ? Math.ceil(x - 0.5) * PIXEL : Math.floor(x * PIXEL + 0.5);
    const crossing = (place << KIND_BITS) | edge.kind;
    let slot = index;
    for (; count <= MOST_INSERTIONS && slot > 0 && crossings[slot - 1] > crossing; slot--) {
      crossings[slot] = crossings[slot - 1];
    }
    crossings[slot] = crossing;
    if (edge.endSample > sample + 1) active[kept++] = edge;
  }
  while (active.length > kept) active.pop();
  if (count > MOST_INSERTIONS) crossings.subarray(0, count).sort();
  return count;
}

/** `fillMask` picks the bits of the fill's winding number that count. */
function addSpans(count: number, fillMask: number): void {
  let fillWinding = 0;
  let strokeWinding = 0;
  let inside: Int32Array | undefined;
  for (let index = 0; index < count; index++) {
    const crossing = crossings[index];
    const turn = crossing & UPWARD ? -1 : 1;
    if (crossing & STROKE_LAYER) strokeWinding += turn;
    else fillWinding += turn;
    const entered =
      strokeWinding !== 0 ? strokeSteps : fillWinding & fillMask ? fillSteps : undefined;
    if (entered === inside) continue;
    if (inside) addStep(inside, crossing >> KIND_BITS, -1);
    if (entered) addStep(entered, crossing >> KIND_BITS, 1);
    inside = entered;
  }
}

function addStep(steps: Int32Array, place: number, sign: number): void {
  const column = place >> FRACTION_BITS;
  const fraction = place & (PIXEL - 1);
  steps[column] += sign * (PIXEL - fraction);
  steps[column + 1] += sign * fraction;
  if (column < firstColumn) firstColumn = column;
  if (column >= lastColumn) lastColumn = column + 1;
}

/** Blends each run of equal coverage, and clears the steps. `whole` is a covered pixel's sum. */
function blendRow(
  { pixels, width }: DrawTarget,
  y: number,
  whole: number,
  { fill, stroke, blend }: Paint,
  spared: Uint8Array | undefined,
): void {
  let filled = 0;
  let stroked = 0;
  for (let x = firstColumn; x <= lastColumn; ) {
    filled += fillSteps[x];
    stroked += strokeSteps[x];
    fillSteps[x] = 0;
    strokeSteps[x] = 0;
    const start = y * width + x++;
    while (x <= lastColumn && (fillSteps[x] | strokeSteps[x]) === 0) x++;
    const covered = filled + stroked;
    if (covered === 0) continue;
    const light = ((fill * filled + stroke * stroked) / covered + 0.5) | 0;
    const coverage = ((255 * covered) / whole + 0.5) | 0;
    const end = y * width + x;
    if (spared === undefined) blendRun(pixels, start, end, light, coverage, blend);
    for (let index = start; spared !== undefined && index < end; index++) {
      if (spared[index] === 0) blendPixel(pixels, index, light, coverage, blend);
    }
  }
}
