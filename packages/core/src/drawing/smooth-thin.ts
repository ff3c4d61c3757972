// Short routes for antialiased lines and circles about a pixel wide, which dashboards are full of.
// A pixel's coverage comes from its distance to each edge: the area of a square on one side of a
// straight edge is a known curve, two parabolas with a straight part between.
import type { DrawTarget } from '../draw-target.js';
import { type Blend, blendPixel, isInClip } from './blitter.js';
import { lengthOf } from './curves.js';

/**
 * The share of a pixel behind an edge that lies `distance` ahead of its centre. `major` and `minor`
 * are the sizes of the larger and the smaller part of the edge's unit normal.
 */
function shareBehind(distance: number, major: number, minor: number): number {
  const toCorner = (major + minor) / 2 - Math.abs(distance);
  if (toCorner <= 0) return distance > 0 ? 1 : 0;
  if (toCorner >= minor) return 0.5 + distance / major;
  const corner = (toCorner * toCorner) / (2 * major * minor);
  return distance > 0 ? 1 - corner : corner;
}

/** Between pixel centres in surface coordinates, with each end half a pixel further out. */
export function drawSmoothLine(
  target: DrawTarget,
  x0: number,
  y0: number,
  x1: number,
  y1: number,
  strokeWidth: number,
  light: number,
  blend: Blend,
): void {
  // It is walked along its longer axis, towards the larger coordinate.
  const steep = Math.abs(y1 - y0) > Math.abs(x1 - x0);
  const forwards = steep ? y1 >= y0 : x1 >= x0;
  const start = steep ? Math.min(y0, y1) : Math.min(x0, x1);
  const startAside = steep ? (forwards ? x0 : x1) : forwards ? y0 : y1;
  const run = Math.abs(steep ? y1 - y0 : x1 - x0);
  const rise = (steep ? x1 - x0 : y1 - y0) * (forwards ? 1 : -1);
  const length = lengthOf(run, rise);
  const cosine = length === 0 ? 1 : run / length;
  const sine = length === 0 ? 0 : rise / length;
  const minor = Math.abs(sine);
  const half = strokeWidth / 2;
  const slope = sine / cosine;
  // How far aside of the centre line, and how far past its ends, a pixel can still be touched.
  const spread = (half + (cosine + minor) / 2) / cosine;
  const overhang = 0.5 + cosine / 2 + half * minor;

  const { pixels, width } = target;
  const first = Math.max(
    Math.floor(start - overhang) + 1,
    steep ? target.clipTop : target.clipLeft,
  );
  const end = Math.min(
    Math.ceil(start + run + overhang),
    steep ? target.clipBottom : target.clipRight,
  );
  const leastAside = steep ? target.clipLeft : target.clipTop;
  const mostAside = steep ? target.clipRight : target.clipBottom;
  const stride = steep ? width : 1;
  const asideStride = steep ? 1 : width;
  if (!(first < end)) return;
  for (let along = first | 0; along < end; along++) {
    const step = along - start;
    const centre = startAside + step * slope;
    const lowest = Math.min(Math.max(Math.floor(centre - spread) + 1, leastAside), mostAside) | 0;
    const limit = Math.min(centre + spread, mostAside);
    for (let aside = lowest; aside < limit; aside++) {
      const away = (aside - centre) * cosine;
      let share =
        shareBehind(half - away, cosine, minor) - shareBehind(-half - away, cosine, minor);
      const fromStart = step * cosine + (aside - startAside) * sine;
      if (fromStart < 0.25 || fromStart > length - 0.25) {
        const beforeEnd = shareBehind(length + 0.5 - fromStart, cosine, minor);
        share *= beforeEnd - shareBehind(-0.5 - fromStart, cosine, minor);
      }
      const coverage = (share * 255 + 0.5) | 0;
      if (coverage > 0)
        blendPixel(pixels, along * stride + aside * asideStride, light, coverage, blend);
    }
  }
}

/** The ring one pixel wide about a pixel's centre. It works out one octant, and mirrors that. */
export function drawSmoothCircle(
  target: DrawTarget,
  centreX: number,
  centreY: number,
  radius: number,
  light: number,
  blend: Blend,
): void {
  const { pixels, width } = target;
  const reach = Math.ceil(radius + 1);
  const isWhole =
    isInClip(target, centreX - reach, centreY - reach) &&
    isInClip(target, centreX + reach, centreY + reach);
  const centre = centreY * width + centreX;
  const put = (x: number, y: number, coverage: number): void => {
    if (isWhole || isInClip(target, centreX + x, centreY + y)) {
      blendPixel(pixels, centre + y * width + x, light, coverage, blend);
    }
  };
  // A quarter turn at a time, which never lands twice on a pixel.
  const putFour = (x: number, y: number, coverage: number): void => {
    put(x, y, coverage);
    put(-y, x, coverage);
    put(-x, -y, coverage);
    put(y, -x, coverage);
  };
  // No pixel whose centre is further than this from the ring's middle is touched.
  const margin = 0.5 + Math.SQRT1_2;
  for (let near = 0; near < (radius + margin) * Math.SQRT1_2; near++) {
    const inner = Math.sqrt(Math.max(0, (radius - margin) ** 2 - near * near));
    for (let far = Math.max(near, Math.ceil(inner)) | 0; ; far++) {
      const distance = lengthOf(far, near);
      if (distance >= radius + margin) break;
      const major = far / distance;
      const minor = near / distance;
      const outside = shareBehind(radius + 0.5 - distance, major, minor);
      const coverage =
        ((outside - shareBehind(radius - 0.5 - distance, major, minor)) * 255 + 0.5) | 0;
      if (coverage === 0) continue;
      putFour(far, near, coverage);
      if (near > 0 && near < far) putFour(near, far, coverage);
    }
  }
}
