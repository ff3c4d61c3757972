import { FARTHEST, lengthOf } from './scan/arithmetic.js';

/** What SVG's `A` says of an arc, beside its ends. */
interface SvgArc {
  readonly radiusX: number;
  readonly radiusY: number;
  /** Degrees. */
  readonly rotation: number;
  readonly large: boolean;
  readonly clockwise: boolean;
}

/**
 * Finds an arc's centre and angles from its ends, growing radii that are too small to span them
 * (SVG 2, appendix B.2). Gives the centre, u, v and sweep of an `ARC_TO`, or undefined when it is a
 * straight line.
 */
export function centredArc(
  x0: number,
  y0: number,
  x1: number,
  y1: number,
  { radiusX, radiusY, rotation, large, clockwise }: SvgArc,
): number[] | undefined {
  const cos = Math.cos(rotation * (Math.PI / 180));
  const sin = Math.sin(rotation * (Math.PI / 180));
  // From the chord's middle to the start, in a frame where the ellipse is the unit circle.
  const halfX = (cos * (x0 - x1) + sin * (y0 - y1)) / (2 * radiusX);
  const halfY = (cos * (y0 - y1) - sin * (x0 - x1)) / (2 * radiusY);
  const halfChord = lengthOf(halfX, halfY);
  const growth = Math.max(1, halfChord);
  // This also catches a radius of 0, which makes the growth infinite or NaN.
  if (!(halfChord > 0 && growth * Math.max(radiusX, radiusY) <= FARTHEST)) return undefined;

  const sine = halfChord / growth;
  const toCentre = ((large === clockwise ? -1 : 1) * Math.sqrt(1 - sine * sine)) / halfChord;
  const angle = large ? 2 * Math.PI - 2 * Math.asin(sine) : 2 * Math.asin(sine);
  const fromFrame = (x: number, y: number): number[] => [
    cos * x * radiusX - sin * y * radiusY,
    sin * x * radiusX + cos * y * radiusY,
  ];
  const [centreX, centreY] = fromFrame(toCentre * halfY, -toCentre * halfX);
  const startX = halfX - toCentre * halfY;
  const startY = halfY + toCentre * halfX;
  return [
    (x0 + x1) / 2 + centreX,
    (y0 + y1) / 2 + centreY,
    ...fromFrame(startX, startY),
    ...fromFrame(-startY, startX),
    clockwise ? angle : -angle,
  ];
}
