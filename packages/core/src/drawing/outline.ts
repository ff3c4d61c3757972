// The way into the scan converter. A shape is written out as commands and scanned in one call, and
// what comes back goes to the compositor.
import { wantsPlainKernels } from '../support/kernel-choice.js';
import type { Angles } from './angles.js';
import { type Ink, NO_INK } from './color.js';
import { modulo, type Points } from './coordinates.js';
import type { DrawTarget } from './draw-target.js';
import * as protocol from './scan/protocol.js';
import { newScanner, type Scanner } from './scanner.js';
import { LONGEST, type Paint } from './style.js';

/** Enough for the commands of any shape but a polygon or a path, and for those round theirs. */
const SPARE_NUMBERS: number = 256;
/** In numbers: the usual room for commands, which holds some thousands of points. */
const USUAL_ROOM: number = 16384;
/** Memory for one shape that needs more than this is not worth holding on to. */
const MOST_KEPT_ROOM: number = 16 * USUAL_ROOM;

/** The commands of one shape. Whole coordinates lie on the corners of pixels. */
export class Outline {
  /** Whether plain JavaScript was asked for, as opposed to fallen back on. */
  readonly isPlainByChoice: boolean = wantsPlainKernels();
  #scanner: Scanner = newScanner(USUAL_ROOM, this.isPlainByChoice);
  #end: number = 0;
  #modes: number = 0;

  /** Forgets the last shape, and makes room for so many more numbers of commands. */
  start({ paint, turn }: DrawTarget, count: number): void {
    this.#end = 0;
    const room = count + (paint.dash === undefined ? 0 : 2 * paint.dash.length) + SPARE_NUMBERS;
    if (room > this.#scanner.commands.length) this.#resize(room);
    this.#modes = paint.antialias === true ? protocol.ANTIALIASED : 0;
    if (paint.fillRule === 'evenodd' && paint.fill !== NO_INK) this.#modes |= protocol.EVEN_ODD;
    if (turn !== undefined) this.#place(turn.x, turn.y, turn.cosine, turn.sine);
  }

  /** Says how each `LINE` is stroked. It must come before any contour. */
  setStroke(paint: Paint, width: number, miterLimit: number = paint.miterLimit): void {
    const { cap, join, dash } = paint;
    if (paint.isHairline()) this.#modes |= protocol.HAIRLINE;
    if (cap !== 'butt') this.#modes |= cap === 'round' ? protocol.ROUND_CAP : protocol.SQUARE_CAP;
    if (join === 'round') this.#modes |= protocol.ROUND_JOIN;
    if (join === 'bevel') this.#modes |= protocol.BEVEL_JOIN;
    this.#add(protocol.STROKE, width, miterLimit);
    const { commands } = this.#scanner;
    const at = this.#end;
    commands[at] = 0;
    commands[at + 1] = 0;
    this.#end = at + 2;
    if (dash === undefined) return;
    // As in SVG, an odd count is given twice.
    const count = dash.length << (dash.length & 1);
    let period = 0;
    for (let index = 0; index < count; index++) {
      commands[this.#end] = Math.min(dash[index % dash.length], LONGEST);
      period += commands[this.#end++];
    }
    commands[at] = modulo(paint.dashOffset, period);
    commands[at + 1] = count;
  }

  /** As `setStroke`, for a solid line one crisp pixel wide. */
  setHairline(): void {
    this.#modes |= protocol.HAIRLINE;
  }

  /** What the contours that follow are for: a sum of the roles in ./scan/protocol.ts. */
  setRoles(roles: number): void {
    const { commands } = this.#scanner;
    commands[this.#end] = protocol.ROLES;
    commands[this.#end + 1] = roles;
    this.#end += 2;
  }

  /** Where no contour is open, this starts one. */
  lineTo(x: number, y: number): void {
    this.#add(protocol.LINE_TO, x, y);
  }

  /** Adds lines through the centres of the pixels that the points name, seen from an origin. */
  addCentres(points: Points, originX: number, originY: number): void {
    for (let index = 0; index < points.length; index++) {
      const point = points[index];
      this.lineTo(point[0] + originX + 0.5, point[1] + originY + 0.5);
    }
  }

  /** Adds a line to the start of an arc of an upright ellipse about `x`, `y`, and the arc. */
  arc(x: number, y: number, radiusX: number, radiusY: number, angles: Angles): void {
    const { fromX, fromY, toX, toY, sweep } = angles;
    const { commands } = this.#scanner;
    const end = this.#end;
    commands[end] = protocol.LINE_TO;
    commands[end + 1] = x + radiusX * fromX;
    commands[end + 2] = y + radiusY * fromY;
    commands[end + 3] = protocol.ARC_TO;
    commands[end + 4] = x + radiusX * toX;
    commands[end + 5] = y + radiusY * toY;
    commands[end + 6] = x;
    commands[end + 7] = y;
    commands[end + 8] = radiusX * fromX;
    commands[end + 9] = radiusY * fromY;
    commands[end + 10] = -radiusX * fromY;
    commands[end + 11] = radiusY * fromX;
    commands[end + 12] = sweep;
    this.#end = end + 13;
  }

  close(): void {
    this.#scanner.commands[this.#end++] = protocol.CLOSE;
  }

  /** Adds a `Path`'s commands, scaled, with their origin at `x`, `y` before the target's turn. */
  addPath(
    path: readonly number[],
    x: number,
    y: number,
    scale: number,
    { paint, turn }: DrawTarget,
  ): void {
    if (paint.antialias && paint.fill !== NO_INK) this.#modes |= protocol.PARTS;
    if (turn) this.#place(turn.xOf(x, y), turn.yOf(x, y), scale * turn.cosine, scale * turn.sine);
    else this.#place(x, y, scale, 0);
    const { commands } = this.#scanner;
    const start = this.#end;
    for (let index = 0; index < path.length; index++) commands[start + index] = path[index];
    this.#end = start + path.length;
  }

  /**
   * Draws the shape, touching no pixel twice. If both inks are given the second lies over the
   * first, and `nested` says that it lies nowhere else.
   */
  draw(target: DrawTarget, ink: Ink, upperInk: Ink, nested: boolean = false): void {
    const isLayered = ink !== NO_INK && upperInk !== NO_INK;
    if (isLayered) this.#modes |= protocol.LAYERED | (nested ? protocol.NESTED : 0);
    let rowsLeft = this.#scan(target);
    for (; rowsLeft < 0; rowsLeft = this.#scan(target)) {
      this.#resize(4 * this.#scanner.commands.length);
    }
    const scanner = this.#scanner;
    const lowerInk = ink === NO_INK ? upperInk : ink;
    for (; ; rowsLeft = scanner.scanNextBand(scanner.converter)) {
      target.blendScanned(scanner, lowerInk, isLayered ? upperInk : NO_INK);
      if (rowsLeft === 0) break;
    }
    this.#end = 0;
    if (scanner.commands.length > MOST_KEPT_ROOM) this.#resize(USUAL_ROOM);
  }

  #add(command: number, x: number, y: number): void {
    const { commands } = this.#scanner;
    const end = this.#end;
    commands[end] = command;
    commands[end + 1] = x;
    commands[end + 2] = y;
    this.#end = end + 3;
  }

  #place(x: number, y: number, cosine: number, sine: number): void {
    this.#add(protocol.PLACE, x, y);
    const { commands } = this.#scanner;
    commands[this.#end++] = cosine;
    commands[this.#end++] = sine;
  }

  #scan(target: DrawTarget): number {
    const { scan, converter } = this.#scanner;
    return scan(
      converter,
      this.#end,
      this.#modes,
      target.width,
      target.height,
      target.clipLeft,
      target.clipTop,
      target.clipRight,
      target.clipBottom,
      target.start,
      target.stepX,
      target.stepY,
    );
  }

  /** Moves the commands to a new scan converter. */
  #resize(room: number): void {
    const written = this.#scanner.commands.subarray(0, this.#end);
    this.#scanner = newScanner(room, this.isPlainByChoice);
    this.#scanner.commands.set(written);
  }
}

/** All surfaces share one, as it holds megabytes. It is made when the first shape needs it. */
let shared: Outline | undefined;

/** The outline, emptied, with room for `count` numbers beside the commands of a simple shape. */
export function startOutline(target: DrawTarget, count: number = 0): Outline {
  if (shared?.isPlainByChoice !== wantsPlainKernels()) shared = new Outline();
  shared.start(target, count);
  return shared;
}
