// Short routes for antialiased lines and circles about a pixel wide, which dashboards are full of.
// A pixel's coverage comes from its distance to each edge: the area of a square on one side of a
// straight edge is a known curve, two parabolas with a straight part between.
import type { DrawTarget } from '../draw-target.js';
import { type Blend, blendPixel, isInClip, plot } from './blitter.js';
import { lengthOf } from './curves.js';

/** A straight edge's direction, by the sizes of the larger and the smaller part of its unit normal. */
class Slant {
  /** How far from a pixel's centre such an edge can still cut it. */
  reach: number = 0.5;
  #minor: number = 0;
  #perMajor: number = 1;
  #perCorner: number = 0;

  set(major: number, minor: number): void {
    this.reach = (major + minor) / 2;
    this.#minor = minor;
    this.#perMajor = 1 / major;
    this.#perCorner = 0.5 / (major * minor);
  }

  /** The share of a pixel within `half` of a line that passes its centre at this distance. */
  within(half: number, distance: number): number {
    const inside = half - Math.abs(distance);
    const share = inside < 0 ? this.#beyond(-inside) : 1 - this.#beyond(inside);
    const toFarEdge = 2 * half - inside;
    return toFarEdge < this.reach ? share - this.#beyond(toFarEdge) : share;
  }

  /** The share of a pixel past an edge that is this far from its centre. */
  #beyond(distance: number): number {
    const toCorner = this.reach - distance;
    if (toCorner >= this.#minor) return 0.5 - distance * this.#perMajor;
    return toCorner > 0 ? toCorner * toCorner * this.#perCorner : 0;
  }
}

const slant: Slant = new Slant();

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
  // It is walked along its longer axis, and measured from its middle.
  const steep = Math.abs(y1 - y0) > Math.abs(x1 - x0);
  const middle = (steep ? y0 + y1 : x0 + x1) / 2;
  const middleAside = (steep ? x0 + x1 : y0 + y1) / 2;
  const signedRun = steep ? y1 - y0 : x1 - x0;
  const run = Math.abs(signedRun);
  const rise = (steep ? x1 - x0 : y1 - y0) * (signedRun < 0 ? -1 : 1);
  const length = lengthOf(run, rise);
  const cosine = length === 0 ? 1 : run / length;
  const sine = length === 0 ? 0 : rise / length;
  const halfWidth = strokeWidth / 2;
  const halfLength = length / 2 + 0.5;
  const slope = sine / cosine;
  slant.set(cosine, Math.abs(sine));
  // How far aside of the centre line, and how far along from the middle, a pixel can be touched.
  const spread = (halfWidth + slant.reach) / cosine;
  const extent = 0.5 + halfLength * cosine + halfWidth * Math.abs(sine);
  // A pixel this near to the middle is clear of both ends.
  const clear = halfLength - slant.reach;

  const { pixels, width } = target;
  const least = steep ? target.clipTop : target.clipLeft;
  const most = steep ? target.clipBottom : target.clipRight;
  const leastAside = steep ? target.clipLeft : target.clipTop;
  const mostAside = steep ? target.clipRight : target.clipBottom;
  const stride = steep ? width : 1;
  const asideStride = steep ? 1 : width;
  // Between whole points, a half turn about the middle maps pixels onto pixels of equal coverage.
  const isMirrored =
    Number.isInteger(2 * middle) &&
    Number.isInteger(2 * middleAside) &&
    isWithin(middle, extent, least, most) &&
    isWithin(middleAside, extent * Math.abs(slope) + spread, leastAside, mostAside);
  const opposite = (2 * (middle * stride + middleAside * asideStride)) | 0;
  const first = Math.max(Math.floor(middle - extent) + 1, least);
  const last = isMirrored ? middle : Math.min(Math.ceil(middle + extent), most) - 1;
  if (!(first <= last)) return;
  for (let along = first | 0, end = last | 0; along <= end; along++) {
    const step = along - middle;
    const centre = middleAside + step * slope;
    const edge = centre - spread + 1;
    if (edge >= mostAside) continue;
    // Math.floor and Math.max cost several times this, for the sake of NaN and -0.
    let aside = edge > leastAside ? edge | 0 : leastAside;
    for (; aside < mostAside && aside < centre + spread; aside++) {
      const stepAside = aside - middleAside;
      let share = slant.within(halfWidth, stepAside * cosine - step * sine);
      const fromMiddle = Math.abs(step * cosine + stepAside * sine);
      if (fromMiddle > clear) share *= slant.within(halfLength, fromMiddle);
      const coverage = (share * 255 + 0.5) | 0;
      const index = (Math.imul(along, stride) + Math.imul(aside, asideStride)) | 0;
      blendPixel(pixels, index, light, coverage, blend);
      if (isMirrored && step < 0) blendPixel(pixels, opposite - index, light, coverage, blend);
    }
  }
}

/** Whether every pixel nearer to `middle` than `reach` lies from `least` up to `most`. */
function isWithin(middle: number, reach: number, least: number, most: number): boolean {
  return middle - reach >= least - 1 && middle + reach <= most;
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
  const reach = Math.ceil(radius + 1);
  const isWhole =
    isInClip(target, centreX - reach, centreY - reach) &&
    isInClip(target, centreX + reach, centreY + reach);
  const putFour = isWhole ? putFourWhole : putFourClipped;
  // No pixel whose centre is further than this from the ring's middle is touched.
  const margin = 0.5 + Math.SQRT1_2;
  const innerSquared = (radius - margin) * (radius - margin);
  for (
    let near = 0, inner = Math.ceil(radius - margin) | 0;
    near < (radius + margin) * Math.SQRT1_2;
    near++
  ) {
    while (inner > 0 && (inner - 1) * (inner - 1) + near * near >= innerSquared) inner--;
    for (let far = Math.max(near, inner); ; far++) {
      const distance = lengthOf(far, near);
      if (distance >= radius + margin) break;
      slant.set(far / distance, near / distance);
      const coverage = (slant.within(0.5, radius - distance) * 255 + 0.5) | 0;
      if (coverage === 0) continue;
      putFour(target, centreX, centreY, far, near, light, coverage, blend);
      if (near > 0 && near < far)
        putFour(target, centreX, centreY, near, far, light, coverage, blend);
    }
  }
}

/** Blends a pixel and its three quarter turns about the centre, which are never the same pixel. */
type PutFour = (
  target: DrawTarget,
  centreX: number,
  centreY: number,
  x: number,
  y: number,
  light: number,
  coverage: number,
  blend: Blend,
) => void;

const putFourWhole: PutFour = (
  { pixels, width },
  centreX,
  centreY,
  x,
  y,
  light,
  coverage,
  blend,
): void => {
  const centre = (Math.imul(centreY, width) + centreX) | 0;
  const offset = (Math.imul(y, width) + x) | 0;
  const turned = (Math.imul(x, width) - y) | 0;
  blendPixel(pixels, centre + offset, light, coverage, blend);
  blendPixel(pixels, centre + turned, light, coverage, blend);
  blendPixel(pixels, centre - offset, light, coverage, blend);
  blendPixel(pixels, centre - turned, light, coverage, blend);
};

const putFourClipped: PutFour = (target, centreX, centreY, x, y, light, coverage, blend): void => {
  plot(target, centreX + x, centreY + y, light, coverage, blend);
  plot(target, centreX - y, centreY + x, light, coverage, blend);
  plot(target, centreX - x, centreY - y, light, coverage, blend);
  plot(target, centreX + y, centreY - x, light, coverage, blend);
};
