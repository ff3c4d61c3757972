import { checkFlag, checkObject } from '../support/checks.js';
import { optionChecker } from '../support/warnings.js';
import { type Color, checkColor, type Ink } from './color.js';
import { Compositor } from './compositor/compositor.js';
import type { Planes } from './compositor/planes.js';
import { type Box, checkPixel, intersect, modulo, type Region } from './coordinates.js';
import type { DrawTarget } from './draw-target.js';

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
  const ink = checkColor('fill', options.fill ?? 0, target.planes.color);
  const wraps = checkFlag('wrap', options.wrap ?? false);
  // Pixels move in memory, so the region and the distance are turned to the planes.
  const box = target.viewTurn().boundsOf(target.visibleBox(options.region));
  const { cosine, sine } = target.placement();
  const right = Math.round(across * cosine - down * sine);
  const lower = Math.round(across * sine + down * cosine);
  if (wraps) wrapRound(target.planes, box, right, lower);
  else shift(target.planes, box, right, lower, ink);
}

function shift(planes: Planes, box: Box, dx: number, dy: number, ink: Ink): void {
  const { pixels, width, size, end } = planes;
  const { left, top, right, bottom } = intersect(
    { left: box.left + dx, top: box.top + dy, right: box.right + dx, bottom: box.bottom + dy },
    box,
  );
  // Rows are taken against the movement, so that each is read before it is overwritten.
  for (let count = 0; left < right && count < bottom - top; count++) {
    const row = dy > 0 ? bottom - 1 - count : top + count;
    for (let to = row * width; to < end; to += size) {
      const from = to - dy * width - dx;
      pixels.copyWithin(to + left, from + left, from + right);
    }
  }
  const upright = new Compositor(planes, 0);
  upright.fillBox(box.left, box.top, box.right, top, ink);
  upright.fillBox(box.left, bottom, box.right, box.bottom, ink);
  upright.fillBox(box.left, top, left, bottom, ink);
  upright.fillBox(right, top, box.right, bottom, ink);
}

function wrapRound({ pixels, width, size, end }: Planes, box: Box, dx: number, dy: number): void {
  const columns = box.right - box.left;
  const rows = box.bottom - box.top;
  if (columns === 0 || rows === 0) return;
  const wrapped = modulo(dx, columns);
  for (let start = box.top * width; start < end; start += size) {
    const before = pixels.slice(start, start + rows * width);
    for (let row = 0; row < rows; row++) {
      const from = modulo(row - dy, rows) * width + box.left;
      const to = start + row * width + box.left;
      const split = from + columns - wrapped;
      pixels.set(before.subarray(split, from + columns), to);
      pixels.set(before.subarray(from, split), to + wrapped);
    }
  }
}
