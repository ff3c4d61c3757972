import { TILE_SIZE } from './kernels.js';

/** Degrees clockwise. */
export type Rotation = 0 | 90 | 180 | 270;

/** A place on the surface, or a step across it. */
type Vector = readonly [x: number, y: number];

/** RAM pixel x, y shows the surface's pixel at `origin + x * across + y * down`. */
export interface Orientation {
  readonly origin: Vector;
  readonly across: Vector;
  readonly down: Vector;
}

/** How a picture lies on glass of `width` by `height`, and that on the RAM. */
export interface Mounting {
  readonly width: number;
  readonly height: number;
  readonly rotation: Rotation;
  readonly mirrorX: boolean;
  readonly mirrorY: boolean;
}

/** The orientation of the part of the glass that starts at column `left`. */
export function orientationOf(mounting: Mounting, left: number): Orientation {
  const { width, height, rotation, mirrorX, mirrorY } = mounting;
  const surfacePixel = (ramX: number, ramY: number): Vector => {
    const x = mirrorX ? width - 1 - ramX : ramX;
    const y = mirrorY ? height - 1 - ramY : ramY;
    if (rotation === 90) return [y, width - 1 - x];
    if (rotation === 180) return [width - 1 - x, height - 1 - y];
    return rotation === 270 ? [height - 1 - y, x] : [x, y];
  };
  const origin = surfacePixel(left, 0);
  const stepTo = ([x, y]: Vector): Vector => [x - origin[0], y - origin[1]];
  return { origin, across: stepTo(surfacePixel(left + 1, 0)), down: stepTo(surfacePixel(left, 1)) };
}

/**
 * Turns a dither tile as the picture is turned, so that packing after the turn gives what dithering
 * before it would. The picture starts `lead` pixels into the result.
 */
export function orientedTile(tile: Uint8Array, orientation: Orientation, lead: number): Uint8Array {
  const { origin, across, down } = orientation;
  if (origin[0] === lead && across[0] === 1 && down[1] === 1) return tile;
  const result = new Uint8Array(tile.length);
  for (let y = 0, place = 0; y < TILE_SIZE; y++) {
    for (let x = -lead; x < TILE_SIZE - lead; x++) {
      const column = (origin[0] + x * across[0] + y * down[0]) & (TILE_SIZE - 1);
      const row = (origin[1] + x * across[1] + y * down[1]) & (TILE_SIZE - 1);
      result[place++] = tile[row * TILE_SIZE + column];
    }
  }
  return result;
}
