import { modulo } from './coordinates.js';

const RADIANS_A_DEGREE: number = Math.PI / 180;

/** The ends of an arc, as unit vectors from its centre, and the turn between them. */
export interface Angles {
  readonly fromX: number;
  readonly fromY: number;
  readonly toX: number;
  readonly toY: number;
  /** In radians, clockwise. */
  readonly sweep: number;
}

/** In degrees, clockwise from 3 o'clock. */
export function anglesOf(from: number, to: number): Angles {
  return {
    fromX: sineOf(from, 90),
    fromY: sineOf(from, 0),
    toX: sineOf(to, 90),
    toY: sineOf(to, 0),
    sweep: (to - from) * RADIANS_A_DEGREE,
  };
}

/** The same arc, run the other way. */
export function reversed({ fromX, fromY, toX, toY, sweep }: Angles): Angles {
  return { fromX: toX, fromY: toY, toX: fromX, toY: fromY, sweep: -sweep };
}

/**
 * The sine of `degrees + lead`. It is exact at quarter turns, and the same for 10 as for 370, so
 * that the slices of a pie meet exactly.
 */
export function sineOf(degrees: number, lead: number): number {
  let angle = (degrees >= 0 && degrees < 360 ? degrees : modulo(degrees, 360)) + lead;
  if (angle >= 360) angle -= 360;
  const half = angle < 180 ? angle : angle - 180;
  const acute = half <= 90 ? half : 180 - half;
  const size = acute === 0 ? 0 : acute === 90 ? 1 : Math.sin(acute * RADIANS_A_DEGREE);
  return angle < 180 ? size : -size;
}
