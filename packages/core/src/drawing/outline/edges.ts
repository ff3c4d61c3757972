import type { DrawTarget } from '../../draw-target.js';
import type { Contour } from './contour.js';

/** Rows of samples in a row of antialiased pixels. Across a row, coverage is exact. */
const SMOOTH_SAMPLES: number = 16;

/** What an edge bounds. Where both cover a place, the stroke shows. */
const FILL_LAYER: number = 0;
export const STROKE_LAYER: number = 2;
/** Added to the layer, for an edge that runs upward. */
export const UPWARD: number = 1;

export interface Edge {
  /** Its upper end. */
  readonly x: number;
  readonly y: number;
  /** The change of x for each pixel of y. */
  readonly slope: number;
  /** The sample rows that it crosses within the clip. The end is excluded. */
  readonly firstSample: number;
  readonly endSample: number;
  /** Its layer, plus `UPWARD` if it is. */
  readonly kind: number;
}

/** The edges of one shape that cross the clip's rows, in any order. */
export class EdgeList {
  readonly edges: Edge[] = [];
  /** Sample rows in a pixel row. A crisp shape has one, through the pixels' centres. */
  readonly samples: number;
  layer: number = FILL_LAYER;
  readonly #firstSample: number;
  readonly #endSample: number;

  constructor(target: DrawTarget, antialias: boolean) {
    this.samples = antialias ? SMOOTH_SAMPLES : 1;
    this.#firstSample = target.clipTop * this.samples;
    this.#endSample = target.clipBottom * this.samples;
  }

  add(x0: number, y0: number, x1: number, y1: number): void {
    const upward = y1 < y0;
    const y = upward ? y1 : y0;
    const bottom = upward ? y0 : y1;
    const firstSample = Math.max(Math.ceil(y * this.samples - 0.5), this.#firstSample);
    const endSample = Math.min(Math.ceil(bottom * this.samples - 0.5), this.#endSample);
    if (!(firstSample < endSample)) return;
    this.edges.push({
      x: upward ? x1 : x0,
      y,
      slope: (x1 - x0) / (y1 - y0),
      firstSample: firstSample | 0,
      endSample: endSample | 0,
      kind: this.layer + (upward ? UPWARD : 0),
    });
  }

  /** Adds the boundary of an area, closing it if need be. A hole in a nonzero area is `reversed`. */
  addArea({ points }: Contour, reversed: boolean = false): void {
    let last = points[points.length - 1];
    for (const point of points) {
      if (reversed) this.add(point.x, point.y, last.x, last.y);
      else this.add(last.x, last.y, point.x, point.y);
      last = point;
    }
  }
}
