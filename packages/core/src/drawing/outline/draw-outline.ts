import type { DrawTarget } from '../../draw-target.js';
import { blendPixel } from '../blitter.js';
import { clipOf } from '../coordinates.js';
import { isHairline, NO_LIGHT, type Paint } from '../style.js';
import type { Contour, Detail } from './contour.js';
import { dashPatternOf, strokeDashes } from './dash.js';
import { EdgeList, STROKE_LAYER } from './edges.js';
import { visitHairline } from './hairline.js';
import { scan } from './scan.js';
import { Stroker } from './stroke.js';

const MOST_KEPT_MARKS: number = 1 << 20;

/** All zeros between shapes. */
let keptMarks: Uint8Array = new Uint8Array(0);

function marksFor({ pixels }: DrawTarget): Uint8Array {
  if (pixels.length > MOST_KEPT_MARKS) return new Uint8Array(pixels.length);
  if (keptMarks.length < pixels.length) keptMarks = new Uint8Array(pixels.length);
  return keptMarks;
}

/** Fills `areas` and strokes `lines` as one shape, in which no pixel is touched twice. */
export function drawOutline(
  target: DrawTarget,
  areas: readonly Contour[],
  lines: readonly Contour[],
  paint: Paint,
  detail: Detail,
): void {
  const edges = new EdgeList(target, paint.antialias);
  if (paint.fill !== NO_LIGHT) for (const area of areas) edges.addArea(area);
  if (paint.stroke !== NO_LIGHT && isHairline(paint)) {
    drawWithHairlines(target, edges, lines, paint, detail);
    return;
  }
  if (paint.stroke !== NO_LIGHT) {
    edges.layer = STROKE_LAYER;
    const stroker = new Stroker(edges, paint, detail);
    const pattern = dashPatternOf(paint, detail);
    for (const line of lines) {
      if (pattern) strokeDashes(stroker, line, pattern, detail.view);
      else stroker.add(line);
    }
  }
  scan(target, edges, paint);
}

function drawWithHairlines(
  target: DrawTarget,
  fillEdges: EdgeList,
  lines: readonly Contour[],
  paint: Paint,
  detail: Detail,
): void {
  const { pixels, width } = target;
  const pattern = dashPatternOf(paint, detail);
  const dashes = pattern && { pattern, capped: paint.cap !== 'butt' };
  const marks = marksFor(target);
  const marked: number[] = [];
  const plotOnce = (x: number, y: number): void => {
    const index = (y * width + x) | 0;
    if (marks[index] !== 0) return;
    marks[index] = 1;
    marked.push(index);
    blendPixel(pixels, index, paint.stroke, 255, paint.blend);
  };
  for (const line of lines) visitHairline(clipOf(target), line, dashes, plotOnce);
  scan(target, fillEdges, paint, marks);
  for (const index of marked) marks[index] = 0;
}
