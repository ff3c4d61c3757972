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

  /** The share of a pixel that lies between two edges, this far ahead of its centre. */
  between(near: number, far: number): number {
    return this.#behind(far) - this.#behind(near);
  }

  #behind(distance: number): number {
    const toCorner = this.reach - Math.abs(distance);
    if (toCorner <= 0) return distance > 0 ? 1 : 0;
    if (toCorner >= this.#minor) return 0.5 + distance * this.#perMajor;
    const corner = toCorner * toCorner * this.#perCorner;
    return distance > 0 ? 1 - corner : corner;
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
  const half = strokeWidth / 2;
  const slope = sine / cosine;
  slant.set(cosine, Math.abs(sine));
  // How far aside of the centre line, and how far past its ends, a pixel can still be touched.
  const spread = (half + slant.reach) / cosine;
  const overhang = 0.5 + cosine / 2 + half * Math.abs(sine);
  // A pixel this far along from an end is clear of it.
  const clear = slant.reach - 0.5;

  const { pixels, width } = target;
  const first = Math.max(
    Math.floor(start - overhang) + 1,
    steep ? target.clipTop : target.clipLeft,
  );
  const last =
    Math.min(Math.ceil(start + run + overhang), steep ? target.clipBottom : target.clipRight) - 1;
  const leastAside = steep ? target.clipLeft : target.clipTop;
  const mostAside = steep ? target.clipRight : target.clipBottom;
  const stride = steep ? width : 1;
  const asideStride = steep ? 1 : width;
  if (!(first <= last)) return;
  for (let along = first | 0, end = last | 0; along <= end; along++) {
    const step = along - start;
    const centre = startAside + step * slope;
    const edge = centre - spread + 1;
    if (edge >= mostAside) continue;
    // Math.floor and Math.max cost several times this, for the sake of NaN and -0.
    let aside = edge > leastAside ? edge | 0 : leastAside;
    for (; aside < mostAside && aside < centre + spread; aside++) {
      const away = (aside - centre) * cosine;
      let share = slant.between(-half - away, half - away);
      const fromStart = step * cosine + (aside - startAside) * sine;
      if (fromStart < clear || fromStart > length - clear) {
        share *= slant.between(-0.5 - fromStart, length + 0.5 - fromStart);
      }
      const index = (Math.imul(along, stride) + Math.imul(aside, asideStride)) | 0;
      blendPixel(pixels, index, light, (share * 255 + 0.5) | 0, blend);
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
      const coverage =
        (slant.between(radius - 0.5 - distance, radius + 0.5 - distance) * 255 + 0.5) | 0;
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
