import { DIFFUSIONS, type Diffusion, type DitherMethod } from './dither-methods.js';
import { carryBytes } from './kernels.js';
import type { MemoryMap, Workspace } from './workspace.js';

/** A surface's place in a workspace, where it is made ready for packing. */
export class SourcePicture {
  readonly address: number;
  readonly #width: number;
  readonly #height: number;
  readonly #levels: number;
  readonly #diffusion: Diffusion | undefined;
  readonly #carry: number = 0;
  readonly #weights: number = 0;

  constructor(map: MemoryMap, width: number, height: number, method: DitherMethod, levels: number) {
    this.#width = width;
    this.#height = height;
    this.#levels = levels;
    this.#diffusion = DIFFUSIONS[method];
    this.address = map.reserve(width * wholePages(height));
    if (this.#diffusion) {
      this.#carry = map.reserve(carryBytes(width));
      this.#weights = map.reserve(2 * this.#diffusion.weights.length);
    }
  }

  /** Copies the pixels in, diffuses their errors if the method does, and darkens the padding. */
  load(workspace: Workspace, pixels: Uint8Array): void {
    const { address } = this;
    workspace.bytes.set(pixels, address);
    if (this.#diffusion) this.#diffuse(workspace, this.#diffusion);
    if (this.#height % 8 !== 0) {
      const end = address + this.#width * wholePages(this.#height);
      workspace.bytes.fill(0, address + pixels.length, end);
    }
  }

  #diffuse({ bytes, words, kernels }: Workspace, { weights, wide }: Diffusion): void {
    const width = this.#width;
    bytes.fill(0, this.#carry, this.#carry + carryBytes(width));
    for (let index = 0; index < weights.length; index += 2) {
      words[(this.#weights >> 2) + index / 2] = weights[index] | (weights[index + 1] << 16);
    }
    kernels.diffuse(
      this.address,
      width,
      this.#height,
      this.#carry,
      this.#weights,
      wide,
      this.#levels,
    );
  }
}

export function wholePages(rows: number): number {
  return (rows + 7) & ~7;
}
