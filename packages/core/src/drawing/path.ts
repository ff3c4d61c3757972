import { checkFlag, invalid } from '../support/checks.js';
import { checkCoordinate } from './coordinates.js';
import { ARC_TO, CLOSE, CUBIC_TO, LINE_TO, MOVE } from './scan/protocol.js';
import { centredArc } from './svg-arc.js';
import { parseSvgPath } from './svg-path.js';

/**
 * An outline of lines and curves, to build once and draw often with `Surface.path`. As in SVG,
 * whole coordinates lie on the corners of pixels. The pen starts at 0, 0.
 */
export class Path {
  /** @internal As the scan converter reads them. */
  readonly commands: number[] = [];
  #x: number = 0;
  #y: number = 0;
  #startX: number = 0;
  #startY: number = 0;
  /** As in SVG, a move alone draws nothing, so it is written only once something follows it. */
  #pen: 'lifted' | 'moved' | 'drawing' = 'lifted';

  /** Starts empty, or from SVG path data: the `d` attribute, such as `'M2 2h8l-4 6z'`. */
  constructor(svg: string = '') {
    if (typeof svg !== 'string') throw invalid('path', 'SVG path data such as "M0 0L8 8"', svg);
    parseSvgPath(svg, this);
  }

  /** Lifts the pen and starts a new part of the outline. */
  moveTo(x: number, y: number): this {
    const startX = checkCoordinate('x', x);
    this.#y = checkCoordinate('y', y);
    this.#x = startX;
    this.#pen = 'moved';
    return this;
  }

  /** Adds a straight line. */
  lineTo(x: number, y: number): this {
    return this.#add(LINE_TO, checkCoordinate('x', x), checkCoordinate('y', y));
  }

  /** Adds a quadratic Bezier curve with one control point. */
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

  /** Adds a cubic Bezier curve with two control points. */
  bezierCurveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): this {
    const endX = checkCoordinate('x', x);
    const endY = checkCoordinate('y', y);
    return this.#add(CUBIC_TO, endX, endY, [
      checkCoordinate('x1', x1),
      checkCoordinate('y1', y1),
      checkCoordinate('x2', x2),
      checkCoordinate('y2', y2),
    ]);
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
    const arc = centredArc(this.#x, this.#y, endX, endY, {
      radiusX: Math.abs(checkCoordinate('radiusX', radiusX)),
      radiusY: Math.abs(checkCoordinate('radiusY', radiusY)),
      rotation: checkCoordinate('rotation', rotation),
      large: checkFlag('large', large),
      clockwise: checkFlag('clockwise', clockwise),
    });
    return this.#add(arc ? ARC_TO : LINE_TO, endX, endY, arc);
  }

  /** Joins this part of the outline to its start, and leaves the pen there. */
  closePath(): this {
    if (this.#pen === 'lifted') return this;
    this.#lower();
    this.commands.push(CLOSE);
    this.#x = this.#startX;
    this.#y = this.#startY;
    this.#pen = 'lifted';
    return this;
  }

  #add(command: number, x: number, y: number, details: readonly number[] = []): this {
    this.#lower();
    this.commands.push(command, x, y, ...details);
    this.#x = x;
    this.#y = y;
    return this;
  }

  #lower(): void {
    if (this.#pen === 'drawing') return;
    this.commands.push(MOVE, this.#x, this.#y);
    this.#startX = this.#x;
    this.#startY = this.#y;
    this.#pen = 'drawing';
  }
}
