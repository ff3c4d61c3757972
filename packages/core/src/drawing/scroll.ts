import type { DrawTarget } from '../draw-target.js';
import { checkFlag, checkObject } from '../support/checks.js';
import { optionChecker } from '../support/warnings.js';
import { fillBox } from './blitter.js';
import { type Color, checkColor, lightOn } from './color.js';
import {
  type Box,
  boxOfRegion,
  checkPixel,
  clipOf,
  intersect,
  modulo,
  type Region,
} from './coordinates.js';

/** How part of a surface scrolls. */
export interface SurfaceScrollOptions<Light extends Color = number> {
  /** The part that moves. Nothing outside it is read or changed. Default: all within the clip. */
  readonly region?: Region;
  /** The light of the strip that is uncovered, 0 to 255. Default 0. */
  readonly fill?: Light;
  /** Brings what leaves one side back in at the other, in place of `fill`. Default false. */
  readonly wrap?: boolean;
}

const warnOfUnknownKeys: (options: object) => void = optionChecker('scroll', 'region fill wrap');

/** The surface pixels that a user's region names, within the clip. */
export function visibleBox(target: DrawTarget, region: Region | undefined): Box {
  const clip = clipOf(target);
  if (region === undefined) return clip;
  return intersect(boxOfRegion(region, target.originX, target.originY), clip);
}

export function scrollRegion(
  target: DrawTarget,
  dx: number,
  dy: number,
  options: SurfaceScrollOptions<Color> = {},
): void {
  checkObject('options', '{ wrap: true }', options);
  warnOfUnknownKeys(options);
  const across = checkPixel('dx', dx);
  const down = checkPixel('dy', dy);
  const light = lightOn(target, checkColor('fill', options.fill ?? 0, target.color));
  const wrap = checkFlag('wrap', options.wrap ?? false);
  const box = visibleBox(target, options.region);
  if (wrap) rotate(target, box, across, down);
  else shift(target, box, across, down, light);
}

function shift(target: DrawTarget, box: Box, dx: number, dy: number, light: number): void {
  const { pixels, width } = target;
  const { left, top, right, bottom } = intersect(
    { left: box.left + dx, top: box.top + dy, right: box.right + dx, bottom: box.bottom + dy },
    box,
  );
  // Rows are taken against the movement, so that each is read before it is overwritten.
  for (let count = 0; left < right && count < bottom - top; count++) {
    const row = dy > 0 ? bottom - 1 - count : top + count;
    const from = (row - dy) * width - dx;
    pixels.copyWithin(row * width + left, from + left, from + right);
  }
  fillBox(target, box.left, box.top, box.right, top, light, 'over');
  fillBox(target, box.left, bottom, box.right, box.bottom, light, 'over');
  fillBox(target, box.left, top, left, bottom, light, 'over');
  fillBox(target, right, top, box.right, bottom, light, 'over');
}

function rotate({ pixels, width }: DrawTarget, box: Box, dx: number, dy: number): void {
  const columns = box.right - box.left;
  const rows = box.bottom - box.top;
  if (columns === 0 || rows === 0) return;
  const before = pixels.slice(box.top * width, box.bottom * width);
  const wrapped = modulo(dx, columns);
  for (let row = 0; row < rows; row++) {
    const from = modulo(row - dy, rows) * width + box.left;
    const to = (box.top + row) * width + box.left;
    const split = from + columns - wrapped;
    pixels.set(before.subarray(split, from + columns), to);
    pixels.set(before.subarray(from, split), to + wrapped);
  }
}
