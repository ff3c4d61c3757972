import type { Contact } from './registers.js';

/** How the sensor's axes lie on the glass, and the picture on that. */
export interface Placement {
  /** Of the glass, upright, in pixels. */
  readonly width: number;
  readonly height: number;
  readonly rotation: 0 | 90 | 180 | 270;
  /** The chip's x runs down the glass. */
  readonly swapAxes: boolean;
  /** Along the glass's axes, so after the swap. */
  readonly mirrorX: boolean;
  readonly mirrorY: boolean;
}

function toPixel(value: number, range: number, pixels: number, mirror: boolean): number {
  // The middle of the chip's step decides. Real sensors overshoot their range at the edges.
  const pixel = Math.min(pixels - 1, Math.floor(((value + 0.5) * pixels) / range));
  return mirror ? pixels - 1 - pixel : pixel;
}

/** Turns a contact from the chip's coordinates into the surface pixel that lies under it. */
export function placeOnSurface(
  contact: Contact,
  { xRange, yRange }: { readonly xRange: number; readonly yRange: number },
  { width, height, rotation, swapAxes, mirrorX, mirrorY }: Placement,
): Contact {
  const x = toPixel(swapAxes ? contact.y : contact.x, swapAxes ? yRange : xRange, width, mirrorX);
  const y = toPixel(swapAxes ? contact.x : contact.y, swapAxes ? xRange : yRange, height, mirrorY);
  switch (rotation) {
    case 0:
      return { ...contact, x, y };
    case 90:
      return { ...contact, x: y, y: width - 1 - x };
    case 180:
      return { ...contact, x: width - 1 - x, y: height - 1 - y };
    case 270:
      return { ...contact, x: height - 1 - y, y: x };
  }
}
