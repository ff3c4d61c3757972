// The way into the scan converter. A shape is written out as commands and scanned in one call, and
// what comes back is blended into each plane.
import type { DrawTarget } from '../draw-target.js';
import type { Angles } from './angles.js';
import type { Blend } from './blitter.js';
import type { Ink } from './color.js';
import { modulo } from './coordinates.js';
import type { Points } from './crisp-polygon.js';
import * as layout from './scan/layout.js';
import { releaseIfHuge, type Scanner, scannerFor } from './scanner.js';
import { isHairline, LONGEST, NO_INK, type Paint } from './style.js';

/** Enough for the commands of any shape but a polygon or a path, and for those round theirs. */
const SPARE_NUMBERS: number = 256;

/** The commands of one shape, in surface coordinates. Whole numbers lie on the corners of pixels. */
export class Outline {
  #scanner: Scanner = scannerFor(0);
  #end: number = 0;
  #modes: number = 0;

  /** Forgets the last shape, and makes room for so many more numbers of commands. */
  start(paint: Paint, count: number): void {
    this.#scanner = scannerFor(count + (paint.dash ? 2 * paint.dash.length : 0) + SPARE_NUMBERS);
    this.#end = layout.INPUT;
    this.#modes = paint.antialias ? layout.ANTIALIASED : 0;
    if (paint.fillRule === 'evenodd' && paint.fill !== NO_INK) this.#modes |= layout.EVEN_ODD;
    this.#scanner.numbers[layout.STROKE_WIDTH] = 0;
    this.#scanner.words[layout.DASH_COUNT] = 0;
  }

  /** Says how each `LINE` is stroked. It must come before any command. */
  setStroke(paint: Paint, width: number): void {
    const { cap, join, dash } = paint;
    const { numbers } = this.#scanner;
    numbers[layout.STROKE_WIDTH] = width;
    numbers[layout.MITER_LIMIT] = paint.miterLimit;
    if (isHairline(paint)) this.#modes |= layout.HAIRLINE;
    if (cap !== 'butt') this.#modes |= cap === 'round' ? layout.ROUND_CAP : layout.SQUARE_CAP;
    if (join !== 'miter') this.#modes |= join === 'round' ? layout.ROUND_JOIN : layout.BEVEL_JOIN;
    if (dash) this.#setDashes(dash, paint.dashOffset);
  }

  /** As `setStroke`, for a solid line one crisp pixel wide. */
  setHairline(): void {
    this.#modes |= layout.HAIRLINE;
  }

  #setDashes(dash: readonly number[], offset: number): void {
    const { numbers, words } = this.#scanner;
    // As in SVG, an odd count is given twice.
    const count = dash.length << (dash.length & 1);
    let period = 0;
    for (let index = 0; index < count; index++) {
      numbers[this.#end] = Math.min(dash[index % dash.length], LONGEST);
      period += numbers[this.#end++];
    }
    words[layout.DASH_COUNT] = count;
    numbers[layout.DASH_OFFSET] = offset === 0 ? 0 : modulo(offset, period);
  }

  /** What the contours that follow are for: a sum of the roles in ./scan/layout.ts. */
  setRoles(roles: number): void {
    const { numbers } = this.#scanner;
    numbers[this.#end] = layout.ROLES;
    numbers[this.#end + 1] = roles;
    this.#end += 2;
  }

  /** Where no contour is open, this starts one. */
  lineTo(x: number, y: number): void {
    this.#add(layout.LINE_TO, x, y);
  }

  /** Adds lines through the centres of the pixels that the points name, seen from an origin. */
  addCentres(points: Points, originX: number, originY: number): void {
    const { numbers } = this.#scanner;
    let end = this.#end;
    for (let index = 0; index < points.length; index++, end += 3) {
      const point = points[index];
      numbers[end] = layout.LINE_TO;
      numbers[end + 1] = point[0] + originX + 0.5;
      numbers[end + 2] = point[1] + originY + 0.5;
    }
    this.#end = end;
  }

  /** Adds a line to the start of an arc of an upright ellipse about `x`, `y`, and the arc. */
  arc(
    x: number,
    y: number,
    radiusX: number,
    radiusY: number,
    { fromX, fromY, toX, toY, sweep }: Angles,
  ): void {
    this.#add(layout.LINE_TO, x + radiusX * fromX, y + radiusY * fromY);
    this.#add(layout.ARC_TO, x + radiusX * toX, y + radiusY * toY);
    const { numbers } = this.#scanner;
    const end = this.#end;
    numbers[end] = x;
    numbers[end + 1] = y;
    numbers[end + 2] = radiusX * fromX;
    numbers[end + 3] = radiusY * fromY;
    numbers[end + 4] = -radiusX * fromY;
    numbers[end + 5] = radiusY * fromX;
    numbers[end + 6] = sweep;
    this.#end = end + 7;
  }

  close(): void {
    this.#scanner.numbers[this.#end++] = layout.CLOSE;
  }

  /** Adds a `Path`'s commands, scaled, with their origin at `x`, `y`. */
  addPath(commands: readonly number[], x: number, y: number, scale: number): void {
    this.#add(layout.PLACE, x, y);
    const { numbers } = this.#scanner;
    const start = this.#end + 1;
    numbers[start - 1] = scale;
    for (let index = 0; index < commands.length; index++) numbers[start + index] = commands[index];
    this.#end = start + commands.length;
  }

  #add(command: number, x: number, y: number): void {
    const { numbers } = this.#scanner;
    const end = this.#end;
    numbers[end] = command;
    numbers[end + 1] = x;
    numbers[end + 2] = y;
    this.#end = end + 3;
  }

  /**
   * Draws the shape, touching no pixel twice. If both inks are given the second lies over the
   * first, and `nested` says that it lies nowhere else.
   */
  draw(target: DrawTarget, blend: Blend, ink: Ink, upperInk: Ink, nested: boolean = false): void {
    const isLayered = ink !== NO_INK && upperInk !== NO_INK;
    const modes = this.#modes | (isLayered ? layout.LAYERED : 0) | (nested ? layout.NESTED : 0);
    let rowsLeft = this.#scan(target, blend, modes);
    for (; rowsLeft < 0; rowsLeft = this.#scan(target, blend, modes)) this.#grow();
    const scanner = this.#scanner;
    const lowerInk = ink === NO_INK ? upperInk : ink;
    scanner.blit(target, blend, lowerInk, upperInk);
    while (rowsLeft > 0) {
      rowsLeft = scanner.code.scanNextBand();
      scanner.blit(target, blend, lowerInk, upperInk);
    }
    if (releaseIfHuge(scanner)) outline = undefined;
  }

  #scan(target: DrawTarget, blend: Blend, modes: number): number {
    const { words, numbers, code } = this.#scanner;
    this.#scanner.setTarget(target, blend, modes);
    words[layout.COMMANDS_END] = this.#end;
    words[layout.MEMORY_END] = numbers.length;
    return code.scanShape();
  }

  /** Moves the settings and commands to a larger memory. */
  #grow(): void {
    const written = this.#scanner.numbers.subarray(layout.SETTINGS, this.#end);
    this.#scanner = scannerFor(3 * this.#scanner.numbers.length);
    this.#scanner.numbers.set(written, layout.SETTINGS);
  }
}

let outline: Outline | undefined;

/** The one outline, emptied, with room for `count` numbers beside the commands of a simple shape. */
export function startOutline(paint: Paint, count: number = 0): Outline {
  outline ??= new Outline();
  outline.start(paint, count);
  return outline;
}
