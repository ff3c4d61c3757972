import { checkNumber, invalid } from '../../support/checks.js';
import { type Color, NO_INK } from '../color.js';
import { checkCoordinate } from '../coordinates.js';
import type { DrawTarget } from '../draw-target.js';
import { startOutline } from '../outline.js';
import { Path } from '../path.js';
import { AREA, LINE } from '../scan/protocol.js';
import type { Style } from '../style.js';

/** How a path is drawn. */
export interface PathStyle<Light extends Color = number> extends Style<Light> {
  /** Multiplies the path's coordinates, but not the stroke's width or dashes. Default 1. */
  readonly scale?: number;
}

const MOST_KEPT_PATHS: number = 64;
const LONGEST_KEPT_DATA: number = 4096;

/** The icons of a screen are drawn again in every frame, and parsing one costs more than drawing. */
const parsed: Map<string, Path> = new Map();

export function drawPath(
  target: DrawTarget,
  given: Path | string,
  x: number,
  y: number,
  style: PathStyle<Color> | undefined,
): void {
  const path = typeof given === 'string' ? (parsed.get(given) ?? parse(given)) : given;
  if (!(path instanceof Path)) throw invalid('path', 'a Path, or SVG path data', given);
  const left = checkCoordinate('x', x) + target.originX;
  const top = checkCoordinate('y', y) + target.originY;
  const paint = target.paint.read(style, false);
  const { fill, stroke } = paint;
  const scale = checkNumber('scale', paint.scale ?? 1, 0, 1e9);
  const outline = startOutline(target, path.commands.length);
  if (stroke !== NO_INK) outline.setStroke(paint, paint.strokeWidth);
  outline.setRoles((fill === NO_INK ? 0 : AREA) | (stroke === NO_INK ? 0 : LINE));
  outline.addPath(path.commands, left, top, scale, target);
  outline.draw(target, fill, stroke);
}

function parse(data: string): Path {
  const path = new Path(data);
  if (parsed.size === MOST_KEPT_PATHS) parsed.clear();
  if (data.length <= LONGEST_KEPT_DATA) parsed.set(data, path);
  return path;
}
