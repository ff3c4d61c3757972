import { modulo } from './coordinates.js';

const RADIANS_A_DEGREE: number = Math.PI / 180;

/** The ends of an arc, as directions from its centre, and the turn between them. */
export class Angles {
  fromCosine: number = 1;
  fromSine: number = 0;
  toCosine: number = 1;
  toSine: number = 0;
  /** In radians, clockwise. */
  sweep: number = 0;

  /** In degrees, clockwise from 3 o'clock. */
  set(from: number, to: number): this {
    this.fromCosine = sineOf(from, 90);
    this.fromSine = sineOf(from, 0);
    this.toCosine = sineOf(to, 90);
    this.toSine = sineOf(to, 0);
    this.sweep = (to - from) * RADIANS_A_DEGREE;
    return this;
  }

  /** The half turn round the end of an arc that is a stroke's outer side (1) or its inner (-1). */
  setToCap({ toCosine, toSine, sweep }: Angles, side: number): this {
    this.fromCosine = side * toCosine;
    this.fromSine = side * toSine;
    this.toCosine = -side * toCosine;
    this.toSine = -side * toSine;
    this.sweep = side * sweep > 0 ? Math.PI : -Math.PI;
    return this;
  }

  /** Makes it the same arc, run the other way. */
  reverse(): this {
    const { fromCosine, fromSine } = this;
    this.fromCosine = this.toCosine;
    this.fromSine = this.toSine;
    this.toCosine = fromCosine;
    this.toSine = fromSine;
    this.sweep = -this.sweep;
    return this;
  }
}

/** Exact at quarter turns, and the same for 10 as for 370, so that slices of a pie meet exactly. */
function sineOf(degrees: number, lead: number): number {
  let angle = (degrees >= 0 && degrees < 360 ? degrees : modulo(degrees, 360)) + lead;
  if (angle >= 360) angle -= 360;
  const half = angle < 180 ? angle : angle - 180;
  const size = Math.sin((half <= 90 ? half : 180 - half) * RADIANS_A_DEGREE);
  return angle < 180 ? size : -size;
}
