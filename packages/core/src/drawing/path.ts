import { checkFlag, invalid } from '../support/checks.js';
import { checkCoordinate } from './coordinates.js';
import { type Curve, cubicCurve, curveOfSvgArc } from './curves.js';
import { parseSvgPath } from './svg-path.js';

/** A straight line to `x`, `y`, or a curve that ends there. */
export interface Segment {
  readonly x: number;
  readonly y: number;
  readonly curve: Curve | undefined;
}

/** What is drawn between one move and the next, from `x`, `y`. */
export interface Subpath {
  readonly x: number;
  readonly y: number;
  readonly segments: Segment[];
  closed: boolean;
}

/**
 * An outline of lines and curves, to build once and draw often with `Surface.path`. As in SVG,
 * whole coordinates lie on the corners of pixels. The pen starts at 0, 0.
 */
export class Path {
  /** @internal */
  readonly subpaths: Subpath[] = [];
  #x: number = 0;
  #y: number = 0;

  /** Starts empty, or from SVG path data: the `d` attribute, such as `'M2 2h8l-4 6z'`. */
  constructor(svg: string = '') {
    if (typeof svg !== 'string') throw invalid('path', 'SVG path data such as "M0 0L8 8"', svg);
    parseSvgPath(svg, this);
  }

  /** Lifts the pen and starts a new part of the outline. */
  moveTo(x: number, y: number): this {
    const subpath: Subpath = {
      x: checkCoordinate('x', x),
      y: checkCoordinate('y', y),
      segments: [],
      closed: false,
    };
    this.subpaths.push(subpath);
    this.#x = subpath.x;
    this.#y = subpath.y;
    return this;
  }

  /** Adds a straight line. */
  lineTo(x: number, y: number): this {
    return this.#add(checkCoordinate('x', x), checkCoordinate('y', y), undefined);
  }

  /** Adds a quadratic Bézier curve with one control point. */
  quadraticCurveTo(controlX: number, controlY: number, x: number, y: number): this {
    const pullX = 2 * checkCoordinate('controlX', controlX);
    const pullY = 2 * checkCoordinate('controlY', controlY);
    return this.bezierCurveTo(
      (this.#x + pullX) / 3,
      (this.#y + pullY) / 3,
      (checkCoordinate('x', x) + pullX) / 3,
      (checkCoordinate('y', y) + pullY) / 3,
      x,
      y,
    );
  }

  /** Adds a cubic Bézier curve with two control points. */
  bezierCurveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): this {
    const endX = checkCoordinate('x', x);
    const endY = checkCoordinate('y', y);
    const curve = cubicCurve(
      [this.#x, checkCoordinate('x1', x1), checkCoordinate('x2', x2), endX],
      [this.#y, checkCoordinate('y1', y1), checkCoordinate('y2', y2), endY],
    );
    return this.#add(endX, endY, curve);
  }

  /**
   * Adds part of an ellipse, as SVG's `A` does. `rotation` turns the ellipse, in degrees. Of the
   * four arcs that fit, `large` picks one past 180 degrees and `clockwise` picks its direction.
   */
  ellipticalArcTo(
    radiusX: number,
    radiusY: number,
    rotation: number,
    large: boolean,
    clockwise: boolean,
    x: number,
    y: number,
  ): this {
    const endX = checkCoordinate('x', x);
    const endY = checkCoordinate('y', y);
    const curve = curveOfSvgArc(this.#x, this.#y, endX, endY, {
      radiusX: Math.abs(checkCoordinate('radiusX', radiusX)),
      radiusY: Math.abs(checkCoordinate('radiusY', radiusY)),
      rotation: checkCoordinate('rotation', rotation),
      large: checkFlag('large', large),
      clockwise: checkFlag('clockwise', clockwise),
    });
    return this.#add(endX, endY, curve);
  }

  /** Joins this part of the outline to its start, and leaves the pen there. */
  closePath(): this {
    const subpath = this.subpaths.at(-1);
    if (subpath !== undefined) {
      subpath.closed = true;
      this.#x = subpath.x;
      this.#y = subpath.y;
    }
    return this;
  }

  #add(x: number, y: number, curve: Curve | undefined): this {
    if (this.subpaths.at(-1)?.closed !== false) this.moveTo(this.#x, this.#y);
    this.subpaths[this.subpaths.length - 1].segments.push({ x, y, curve });
    this.#x = x;
    this.#y = y;
    return this;
  }
}
