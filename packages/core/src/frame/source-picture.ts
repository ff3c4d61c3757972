import { DIFFUSIONS, type Diffusion, type DitherMethod } from './dither-methods.js';
import { carryBytes, MARGIN } from './kernels.js';
import { RGB565_LEVELS } from './rgb565.js';
import type { MemoryMap, Workspace } from './workspace.js';

/** A surface's place in a workspace, where it is made ready for packing. */
export class SourcePicture {
  readonly address: number;
  /** From the start of one plane to that of the next. */
  readonly planeBytes: number;
  readonly #width: number;
  readonly #height: number;
  readonly #levels: readonly number[];
  readonly #diffusion: Diffusion | undefined;
  readonly #roundsToRgb565: boolean;
  readonly #carry: number = 0;
  readonly #weights: number = 0;

  /** `levels` has a number for each plane. */
  constructor(
    map: MemoryMap,
    width: number,
    height: number,
    method: DitherMethod,
    levels: readonly number[],
  ) {
    this.#width = width;
    this.#height = height;
    this.#levels = levels;
    this.#diffusion = DIFFUSIONS[method];
    this.#roundsToRgb565 = method === 'none' && levels === RGB565_LEVELS;
    this.planeBytes = planeBytesOf(width, height);
    this.address = map.reserve(levels.length * this.planeBytes);
    if (this.#diffusion) {
      this.#carry = map.reserve(carryBytes(width));
      this.#weights = map.reserve(2 * this.#diffusion.weights.length);
    }
  }

  /**
   * Copies the pixels in, diffuses their errors if the method does, and darkens the padding. The
   * pixels of a gray surface go to every plane.
   */
  load(workspace: Workspace, pixels: Uint8Array): void {
    const count = this.#width * this.#height;
    for (let plane = 0; plane < this.#levels.length; plane++) {
      const address = this.address + plane * this.planeBytes;
      const from = plane * count;
      const lights = pixels.length === count ? pixels : pixels.subarray(from, from + count);
      workspace.bytes.set(lights, address);
      if (this.#diffusion) this.#diffuse(workspace, this.#diffusion, address, this.#levels[plane]);
      if (this.#height % 8 !== 0) {
        workspace.bytes.fill(0, address + count, address + this.planeBytes);
      }
    }
    if (this.#roundsToRgb565)
      workspace.kernels.evenOutDarkGrays(this.address, this.planeBytes, count);
  }

  #diffuse(workspace: Workspace, diffusion: Diffusion, address: number, levels: number): void {
    const { bytes, words, kernels } = workspace;
    const { weights, wide } = diffusion;
    const width = this.#width;
    bytes.fill(0, this.#carry, this.#carry + carryBytes(width));
    for (let index = 0; index < weights.length; index += 2) {
      words[(this.#weights >> 2) + index / 2] = weights[index] | (weights[index + 1] << 16);
    }
    kernels.diffuse(address, width, this.#height, this.#carry, this.#weights, wide, levels);
  }
}

/** The room for one plane: whole pages of 8 rows, and a margin before the next plane. */
export function planeBytesOf(width: number, height: number): number {
  return width * ((height + 7) & ~7) + MARGIN;
}
