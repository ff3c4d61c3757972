import { OledError } from '../errors.js';
import { checkChoice } from '../support/checks.js';
import { wantPlainKernels, wantsPlainKernels } from '../support/kernel-choice.js';
import { type Kernels, MARGIN } from './kernels.js';
import { plainKernels } from './plain/index.js';
import { hasSimd, simdKernels } from './simd.js';

/** `simd` is WebAssembly, and `plain` is JavaScript. Their results are the same, bit for bit. */
export type KernelKind = 'simd' | 'plain';

/** A block of memory, and the kernels that work on it. */
export interface Workspace {
  readonly bytes: Uint8Array<ArrayBuffer>;
  readonly words: Int32Array;
  readonly kernels: Kernels;
}

/** Hands out addresses in a workspace that is yet to be made, each with a margin on both sides. */
export class MemoryMap {
  size: number = MARGIN;

  reserve(bytes: number): number {
    const address = this.size;
    this.size += ((bytes + 15) & ~15) + MARGIN;
    return address;
  }
}

const SMALLEST_SCRATCH: number = 256 * 1024;
/** Memory for one huge picture is not worth holding on to. */
const LARGEST_KEPT_SCRATCH: number = 32 * 1024 * 1024;

const scratches: Partial<Record<KernelKind, Workspace>> = {};

/** The kernels that scan shapes, dither, pack and diff. Default `simd` where the platform has it. */
export function getKernels(): KernelKind {
  return !wantsPlainKernels() && hasSimd() ? 'simd' : 'plain';
}

/** Chooses the kernels, to compare their speed. A display keeps those that it was opened with. */
export function setKernels(kind: KernelKind): void {
  if (checkChoice('kernels', kind, ['simd', 'plain']) === 'simd' && !hasSimd()) {
    throw new OledError('UNSUPPORTED', 'This platform has no WebAssembly SIMD. Use "plain".');
  }
  wantPlainKernels(kind === 'plain');
}

/** A workspace of zeros, for one owner. */
export function createWorkspace(size: number): Workspace {
  const simd = getKernels() === 'simd' ? simdKernels(size) : undefined;
  const buffer = simd?.buffer ?? new ArrayBuffer(size);
  const kernels = simd?.kernels ?? plainKernels(buffer);
  return { bytes: new Uint8Array(buffer), words: new Int32Array(buffer), kernels };
}

/** A workspace for the length of one call. It holds whatever the last call left. */
export function scratchWorkspace(size: number): Workspace {
  const kind = getKernels();
  const kept = scratches[kind];
  if (kept !== undefined && kept.bytes.length >= size) return kept;
  if (size > LARGEST_KEPT_SCRATCH) return createWorkspace(size);
  // Doubling keeps a run of growing pictures from making a new one each.
  scratches[kind] = createWorkspace(Math.max(SMALLEST_SCRATCH, 2 ** Math.ceil(Math.log2(size))));
  return scratches[kind];
}
