import { modulo } from './coordinates.js';

const RADIANS_A_DEGREE: number = Math.PI / 180;

/** The ends of an arc, as unit vectors from its centre, and the turn between them. */
export interface Angles {
  fromX: number;
  fromY: number;
  toX: number;
  toY: number;
  /** In radians, clockwise. */
  sweep: number;
}

/** In degrees, clockwise from 3 o'clock. */
export function setAngles(angles: Angles, from: number, to: number): void {
  angles.fromX = sineOf(from, 90);
  angles.fromY = sineOf(from, 0);
  angles.toX = sineOf(to, 90);
  angles.toY = sineOf(to, 0);
  angles.sweep = (to - from) * RADIANS_A_DEGREE;
}

/** The half turn round the end of an arc that is a stroke's outer side (1) or its inner (-1). */
export function setCapAngles(cap: Angles, { toX, toY, sweep }: Angles, side: number): void {
  cap.fromX = side * toX;
  cap.fromY = side * toY;
  cap.toX = -side * toX;
  cap.toY = -side * toY;
  cap.sweep = side * sweep > 0 ? Math.PI : -Math.PI;
}

/** Makes it the same arc, run the other way. */
export function reverseAngles(angles: Angles): void {
  const { fromX, fromY } = angles;
  angles.fromX = angles.toX;
  angles.fromY = angles.toY;
  angles.toX = fromX;
  angles.toY = fromY;
  angles.sweep = -angles.sweep;
}

/** The sines of whole degrees, as they are asked for. */
const sines: Float64Array = new Float64Array(1024);

function sineOf(degrees: number, lead: number): number {
  if ((degrees & 511) !== degrees) return exactSineOf(degrees, lead);
  const angle = (degrees & 511) + lead;
  if (sines[angle] === 0) sines[angle] = exactSineOf(degrees, lead);
  return sines[angle];
}

/** Exact at quarter turns, and the same for 10 as for 370, so that slices of a pie meet exactly. */
function exactSineOf(degrees: number, lead: number): number {
  let angle = (degrees >= 0 && degrees < 360 ? degrees : modulo(degrees, 360)) + lead;
  if (angle >= 360) angle -= 360;
  const half = angle < 180 ? angle : angle - 180;
  const size = Math.sin((half <= 90 ? half : 180 - half) * RADIANS_A_DEGREE);
  return angle < 180 ? size : -size;
}
