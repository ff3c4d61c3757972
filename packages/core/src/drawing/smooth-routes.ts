// The ways into the scan converter's short routes, which antialias the commonest shapes with no
// edges or cells. Each gives false for a shape that it would not get right.
import type { DrawTarget } from '../draw-target.js';
import { modulo } from './coordinates.js';
import { greater, lesser } from './scan/arithmetic.js';
import * as layout from './scan/layout.js';
import { scannerFor } from './scanner.js';
import { NO_INK, type Paint } from './style.js';

/** In pixels. These keep the quads within their list, and the arithmetic within its precision. */
const WIDEST_LINE: number = 8;
const LONGEST_SIDE: number = 1024;
const FARTHEST: number = 65536;
/** A pixel's diagonal. Edges that are closer than this can cut the same pixel. */
const SHORTEST_LENGTH: number = 1.42;
/** A tighter curve is too bent to count as straight within a pixel. */
const LEAST_RADIUS: number = 1;
const LEAST_RADIUS_OF_ELLIPSE: number = 2;

/** Between the pixels that the coordinates name, in surface pixels. */
export function drawSmoothLine(
  target: DrawTarget,
  x0: number,
  y0: number,
  x1: number,
  y1: number,
  { stroke, strokeWidth, blend, cap, dash, dashOffset }: Paint,
): boolean {
  const side = greater(Math.abs(x1 - x0), Math.abs(y1 - y0));
  const fits = side >= SHORTEST_LENGTH && side <= LONGEST_SIDE && strokeWidth <= WIDEST_LINE;
  if (!fits || Math.abs(x0) + Math.abs(y0) > FARTHEST) return false;
  if (cap === 'round' && strokeWidth < 2 * LEAST_RADIUS) return false;
  const length = dash ? dash[0] : 0;
  const gap = dash ? dash[dash.length - 1] : 0;
  if (dash && (cap !== 'butt' || dash.length > 2)) return false;
  if (dash && (lesser(length, gap) < SHORTEST_LENGTH || length + gap > LONGEST_SIDE)) return false;

  const scanner = scannerFor(0);
  const { numbers } = scanner;
  numbers[layout.INPUT] = x0;
  numbers[layout.INPUT + 1] = y0;
  numbers[layout.INPUT + 2] = x1;
  numbers[layout.INPUT + 3] = y1;
  numbers[layout.INPUT + 4] = length;
  numbers[layout.INPUT + 5] = gap;
  numbers[layout.STROKE_WIDTH] = strokeWidth;
  numbers[layout.DASH_OFFSET] = dash && dashOffset !== 0 ? modulo(dashOffset, length + gap) : 0;
  const capMode = cap === 'round' ? layout.ROUND_CAP : layout.SQUARE_CAP;
  scanner.setTarget(target, blend, cap === 'butt' ? 0 : capMode);
  scanner.code.scanLine();
  scanner.blit(target, blend, stroke, NO_INK);
  return true;
}

/** A box with round corners, by its edges, with a solid stroke inside or none. */
export function drawSmoothRoundBox(
  target: DrawTarget,
  left: number,
  top: number,
  right: number,
  bottom: number,
  radiusX: number,
  radiusY: number,
  { fill, stroke, strokeWidth, blend }: Paint,
): boolean {
  const width = stroke === NO_INK ? 0 : strokeWidth;
  const shorter = lesser(radiusX, radiusY) - width;
  const longer = greater(radiusX, radiusY) - width;
  // An ellipse is most bent at the ends of its longer axis, with a radius of shorter² / longer.
  const least = radiusX === radiusY ? LEAST_RADIUS : LEAST_RADIUS_OF_ELLIPSE;
  if (shorter < least || shorter * shorter < least * longer) return false;
  const fits = (right - left + 12) * (bottom - top + 2) <= layout.MOST_CELLS;
  if (!fits || Math.abs(left) + Math.abs(top) > FARTHEST) return false;

  const scanner = scannerFor(0);
  const { numbers } = scanner;
  numbers[layout.INPUT] = left;
  numbers[layout.INPUT + 1] = top;
  numbers[layout.INPUT + 2] = right;
  numbers[layout.INPUT + 3] = bottom;
  numbers[layout.INPUT + 4] = radiusX;
  numbers[layout.INPUT + 5] = radiusY;
  numbers[layout.STROKE_WIDTH] = width;
  const isLayered = stroke !== NO_INK && fill !== NO_INK;
  scanner.setTarget(target, blend, isLayered ? layout.LAYERED | layout.NESTED : 0);
  scanner.code.scanRoundBox();
  scanner.blit(target, blend, stroke === NO_INK ? fill : stroke, fill);
  return true;
}
