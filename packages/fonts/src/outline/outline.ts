/** A point of an outline, from the pen, with y upwards. */
export interface Point {
  readonly x: number;
  readonly y: number;
  /** False for a curve's handle. One handle makes a quadratic curve, and two in a row a cubic. */
  readonly onCurve: boolean;
}

/** A closed loop that starts on the curve. */
export type Contour = readonly Point[];
export type Outline = readonly Contour[];
export type Axis = 'x' | 'y';

/** A step of a path: `M` or any other letter, with its handles and its end as x, y pairs. */
export interface PathCommand {
  readonly type: string;
  readonly values: readonly number[];
}

/** How far off a whole pixel a pixel font's points lie, from the rounding of its own units. */
const GRID_TOLERANCE: number = 0.03;

export function toOutline(commands: readonly PathCommand[]): Outline {
  const contours: Point[][] = [];
  for (const { type, values } of commands) {
    if (type === 'M') contours.push([]);
    for (let index = 0; index < values.length; index += 2) {
      const onCurve = index + 2 === values.length;
      contours.at(-1)?.push({ x: values[index], y: values[index + 1], onCurve });
    }
  }
  for (const contour of contours) {
    const last = contour[contour.length - 1];
    if (last.x === contour[0].x && last.y === contour[0].y) contour.pop();
  }
  return contours.filter((contour): boolean => contour.length > 2);
}

export function scaled(outline: Outline, factor: number): Outline {
  return outline.map((contour) =>
    contour.map(({ x, y, onCurve }): Point => ({ x: x * factor, y: y * factor, onCurve })),
  );
}

/** The least and the greatest coordinate, handles included. */
export function extentOf(outline: Outline, axis: Axis): [low: number, high: number] {
  let [low, high] = [Infinity, -Infinity];
  for (const contour of outline) {
    for (const point of contour) {
      low = Math.min(low, point[axis]);
      high = Math.max(high, point[axis]);
    }
  }
  return [low, high];
}

/** The point `step` places further round the contour. */
export function around(contour: Contour, index: number, step: number): Point {
  return contour[(index + step + contour.length) % contour.length];
}

export function isWhole(pixels: number): boolean {
  return Math.abs(pixels - Math.round(pixels)) <= GRID_TOLERANCE;
}

/** Whether every point lies on a corner of a pixel, as in a pixel font at its own size. */
export function liesOnGrid(outline: Outline): boolean {
  return outline.every((contour) => contour.every(({ x, y }) => isWhole(x) && isWhole(y)));
}

/** TrueType winds the outside of its ink clockwise, and CFF the other way. */
export function isClockwise(outline: Outline): boolean {
  let area = 0;
  for (const contour of outline) {
    for (const [index, point] of contour.entries()) {
      const next = around(contour, index, 1);
      area += point.x * next.y - next.x * point.y;
    }
  }
  return area < 0;
}

/** The contours that are the outside of a piece of ink, and not a hole. */
export function piecesOf(outline: Outline): Contour[] {
  const outside = isClockwise(outline);
  return outline.filter((contour: Contour): boolean => isClockwise([contour]) === outside);
}
