import { type Color, checkColor, luminanceOf, WHITE } from './drawing/color.js';
import { Planes } from './drawing/compositor/planes.js';
import type { Mask } from './drawing/compositor/stamp.js';
import {
  checkCoordinate,
  checkPixel,
  checkRegion,
  type Points,
  type Region,
} from './drawing/coordinates.js';
import { DrawTarget } from './drawing/draw-target.js';
import { lightWatch, warnOfLightOne } from './drawing/light-one.js';
import type { Path } from './drawing/path.js';
import { type SurfaceScrollOptions, scrollRegion } from './drawing/scroll.js';
import { drawArc } from './drawing/shapes/arcs.js';
import { drawEllipse, drawRect, type RectStyle } from './drawing/shapes/boxes.js';
import { drawPolygon, drawPolyline, drawSegment } from './drawing/shapes/lines.js';
import { drawPath, type PathStyle } from './drawing/shapes/paths.js';
import { type DrawOptions, drawSprite, planesOfLookalike } from './drawing/sprite.js';
import type { Style } from './drawing/style.js';
import {
  checkFinite,
  checkFlag,
  checkObject,
  checkSurfaceSize,
  invalid,
} from './support/checks.js';
import { checkOrIgnore, optionChecker, warnOnce } from './support/warnings.js';
import { drawText } from './text/draw-text.js';
import type { TextOptions } from './text/options.js';

const INVERTING: Style = { fill: 255, blend: 'xor', antialias: false };

const warnOfUnknownKeys: (options: object) => void = optionChecker('Surface', 'antialias color');

/**
 * A picture of light: one byte a pixel, linear, from 0 (dark) to 255 (full). Whole coordinates name
 * pixels, from 0, 0 at the top left. Whatever falls off the surface is clipped.
 */
export class Surface {
  /** In pixels. */
  readonly width: number;
  /** In pixels. */
  readonly height: number;
  /** Whether shapes and text are antialiased when their style does not say. */
  readonly antialias: boolean;
  /** Whether it has three planes, for a colour panel. */
  readonly color: boolean;
  /**
   * `width * height` bytes, row by row. A colour surface has three such planes: red, green, blue.
   * Writing to them is as good as drawing.
   */
  readonly pixels: Uint8Array;
  /**
   * How opaque each pixel is, as a gray surface of the same size: 0 is clear and 255 is solid.
   * `draw` and `clone` honour it. Drawing on this surface does not change it. Default: all solid.
   */
  declare alpha?: Surface;
  /** Within `rotate`, another takes its place. */
  #target: DrawTarget;
  #hasHadLightOne: boolean = false;

  /** A dark surface of at most 32768 pixels a side and 100 million in all. Crisp and gray by default. */
  constructor(
    width: number,
    height: number,
    options: { antialias?: boolean; color?: boolean } = {},
  ) {
    checkSurfaceSize(width, height);
    checkObject('options', '{ antialias: true }', options);
    warnOfUnknownKeys(options);
    this.width = width | 0;
    this.height = height | 0;
    this.antialias = checkFlag('antialias', options.antialias ?? false);
    this.color = checkOrIgnore(options.color, (value) => checkFlag('color', value)) ?? false;
    this.pixels = new Uint8Array(width * height * (this.color ? 3 : 1));
    this.#target = new DrawTarget(new Planes(width, height, this.pixels), this.antialias);
  }

  /** Sets every pixel within the clip to one light. Default 0. */
  clear(value: Color = 0): void {
    // biome-ignore lint/complexity/noArguments: a rest parameter would let TypeScript pass the slip
    if (arguments.length > 1) {
      warnOnce(
        'clear takes one light, and wipes everything within the clip. ' +
          'To clear a part, write rect(x, y, width, height, { fill: 0 }).',
      );
    }
    const target = this.#target;
    const ink = checkColor('value', value, this.color);
    if (!this.antialias && (value as number) >= 1 && value !== 255)
      lightWatch.note(value as number, true);
    target.setBlend('over', 255);
    target.fillBox(0, 0, target.width, target.height, ink);
  }

  /** The light of one pixel, or 0 off the surface. Of a colour, it is the luminance. */
  getPixel(x: number, y: number): number {
    const target = this.#target;
    const across = checkPixel('x', x);
    const down = checkPixel('y', y);
    const column = target.columnOf(across, down);
    const row = target.rowOf(across, down);
    if (!(column >= 0 && column < target.width && row >= 0 && row < target.height)) return 0;
    const { pixels, size } = target.planes;
    const index = target.indexOf(column, row);
    if (!this.color) return pixels[index];
    return luminanceOf(pixels[index], pixels[size + index], pixels[2 * size + index]);
  }

  /** Sets the light of one pixel. Default 255. */
  setPixel(x: number, y: number, value: Color = 255): void {
    const target = this.#target;
    const across = checkPixel('x', x);
    const down = checkPixel('y', y);
    const column = target.columnOf(across, down);
    const row = target.rowOf(across, down);
    if (value === 1 && !this.antialias && !this.#hasHadLightOne) this.#suspectLightOne();
    const ink = checkColor('value', value, this.color);
    if (target.isInClip(column, row)) target.putPixel(target.indexOf(column, row), ink);
  }

  /** A straight line. Both ends are included. */
  line(x0: number, y0: number, x1: number, y1: number, style?: Style<Color>): void {
    drawSegment(this.#target, x0, y0, x1, y1, style);
  }

  /** Lines from each point to the next, as one shape. */
  polyline(points: Points, style?: Style<Color>): void {
    drawPolyline(this.#target, points, style);
  }

  /** A closed outline through the points. Its stroke is centred on them. */
  polygon(points: Points, style?: Style<Color>): void {
    drawPolygon(this.#target, points, style);
  }

  /** Exactly `width` by `height` pixels. The stroke lies inside. */
  rect(x: number, y: number, width: number, height: number, style?: RectStyle<Color>): void {
    drawRect(this.#target, x, y, width, height, style);
  }

  /** `2 * radius + 1` pixels across, about `x`, `y`. The stroke lies inside. */
  circle(x: number, y: number, radius: number, style?: Style<Color>): void {
    const checked = checkCoordinate('radius', radius);
    this.#target.paint.read(style, false);
    drawEllipse(this.#target, x, y, checked, checked);
  }

  /** `2 * radiusX + 1` by `2 * radiusY + 1` pixels, about `x`, `y`. The stroke lies inside. */
  ellipse(x: number, y: number, radiusX: number, radiusY: number, style?: Style<Color>): void {
    const across = checkCoordinate('radiusX', radiusX);
    const down = checkCoordinate('radiusY', radiusY);
    this.#target.paint.read(style, false);
    drawEllipse(this.#target, x, y, across, down);
  }

  /**
   * Part of a circle's outline. Angles are degrees, clockwise from 3 o'clock; an end below the
   * start runs anticlockwise. The stroke lies inside the radius.
   */
  arc(
    x: number,
    y: number,
    radius: number,
    startAngle: number,
    endAngle: number,
    style?: Style<Color>,
  ): void {
    const checked = checkCoordinate('radius', radius);
    this.#target.paint.read(style, true);
    drawArc(this.#target, 'arc', x, y, checked, startAngle, endAngle);
  }

  /** A slice of a pie. The arguments are those of `arc`. */
  sector(
    x: number,
    y: number,
    radius: number,
    startAngle: number,
    endAngle: number,
    style?: Style<Color>,
  ): void {
    const checked = checkCoordinate('radius', radius);
    this.#target.paint.read(style, false);
    drawArc(this.#target, 'sector', x, y, checked, startAngle, endAngle);
  }

  /** A `Path`, or SVG path data, with its origin on the top left corner of pixel `x`, `y`. */
  path(path: Path | string, x: number = 0, y: number = 0, style?: PathStyle<Color>): void {
    drawPath(this.#target, path, x, y, style);
  }

  /** Text, or a number. `x`, `y` is the top left of its box, unless the options name another anchor. */
  text(text: string | number, x: number, y: number, options: TextOptions<Color>): void {
    drawText(this.#target, text, x, y, options);
  }

  /** Another surface, or this one, with its top left corner at `x`, `y`. */
  draw(source: Surface, x: number, y: number, options?: DrawOptions): void {
    const planes = this.#planesOf('source', source);
    const mask = options?.mask === undefined ? undefined : this.#planesOf('mask', options.mask);
    const alpha = source.alpha === undefined ? undefined : this.#alphaOf(source);
    drawSprite(this.#target, planes, alpha, mask, x, y, options);
  }

  /** Moves the picture, or a region of it, right by `dx` and down by `dy` pixels. */
  scroll(dx: number, dy: number, options?: SurfaceScrollOptions<Color>): void {
    scrollRegion(this.#target, dx, dy, options);
  }

  /** Turns each light into 255 minus itself, in a region or everywhere within the clip. */
  invert(region?: Region): void {
    const target = this.#target;
    if (region === undefined) {
      target.setBlend('xor', 255);
      target.fillBox(0, 0, target.width, target.height, WHITE);
      return;
    }
    checkRegion(region);
    drawRect(target, region.x, region.y, region.width, region.height, INVERTING);
  }

  /** A new surface with the same size, pixels, `alpha`, `color` and `antialias`, and no clip or translation. */
  clone(): Surface {
    return copyOf(this, true);
  }

  /** Confines drawing to a rectangle until `draw` returns or throws. Clips nest. */
  clip<Result>(x: number, y: number, width: number, height: number, draw: () => Result): Result {
    const target = this.#target;
    const outer = target.clip;
    checkDraw(draw);
    target.clip = target.visibleBox({ x, y, width, height });
    try {
      return callNow('clip', draw);
    } finally {
      target.clip = outer;
    }
  }

  /** Moves the origin by whole pixels until `draw` returns or throws. Translations nest. */
  translate<Result>(x: number, y: number, draw: () => Result): Result {
    const target = this.#target;
    const { originX, originY } = target;
    const dx = checkPixel('x', x);
    const dy = checkPixel('y', y);
    checkDraw(draw);
    target.originX += dx;
    target.originY += dy;
    try {
      return callNow('translate', draw);
    } finally {
      target.originX = originX;
      target.originY = originY;
    }
  }

  /**
   * Turns all that `draw` draws clockwise about a point, until it returns or throws. Whole `x` and
   * `y` name the top left corner of a pixel, and quarter turns about that move whole pixels.
   * Rotations nest. A `clip` inside one is the upright box that bounds its turned rectangle.
   */
  rotate<Result>(degrees: number, x: number, y: number, draw: () => Result): Result {
    const outer = this.#target;
    checkFinite('degrees', degrees);
    checkDraw(draw);
    this.#target = outer.rotated(degrees, checkCoordinate('x', x), checkCoordinate('y', y));
    try {
      return callNow('rotate', draw);
    } finally {
      this.#target = outer;
    }
  }

  #planesOf(name: string, picture: Mask): Planes {
    const isSurface = typeof picture === 'object' && picture !== null && #target in picture;
    return isSurface
      ? picture.#target.planes
      : planesOfLookalike(name, picture, this.#target.planes);
  }

  /** A wrong one only warns, since a program may keep something of its own under that name. */
  #alphaOf({ alpha, width, height }: Surface): Planes | undefined {
    const isSurface = typeof alpha === 'object' && alpha !== null && #target in alpha;
    if (isSurface && alpha.width === width && alpha.height === height) return alpha.#target.planes;
    if (alpha !== null) {
      warnOnce(
        "A surface's alpha must be a gray Surface of the same size, so this one is ignored.",
      );
    }
    return undefined;
  }

  /** A ramp or a photo has pixels of light 1 too, so it waits to see if other grays are drawn. */
  #suspectLightOne(): void {
    this.#hasHadLightOne = true;
    queueMicrotask((): void => {
      if (!this.pixels.some((light: number): boolean => light > 1 && light < 255)) warnOfLightOne();
    });
  }
}

function checkDraw(draw: unknown): void {
  if (typeof draw !== 'function') throw invalid('draw', 'a function that draws', draw);
}

function callNow<Result>(method: string, draw: () => Result): Result {
  const result = draw();
  if (result instanceof Promise) {
    warnOnce(
      `${method} lasts only until its function returns, so it ends at that function's first await. ` +
        `Await first, then call ${method} with a function that is not async.`,
    );
  }
  return result;
}

/** Outside the class, as the bundler renames one that refers to itself, and logs would show that. */
function copyOf(
  { width, height, antialias, color, pixels, alpha }: Surface,
  hasAlpha: boolean,
): Surface {
  const copy = new Surface(width, height, { antialias, color });
  copy.pixels.set(pixels);
  // A surface may be its own alpha.
  if (hasAlpha && alpha instanceof Surface) copy.alpha = copyOf(alpha, false);
  return copy;
}
