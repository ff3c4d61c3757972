import { fromBase64 } from '../support/base64.js';
import { KERNELS } from './kernels.generated.js';
import type { Kernels } from './kernels.js';
import { diffuse } from './plain/diffuse.js';
import { orient } from './plain/orient.js';

const PAGE_BYTES: number = 65536;
/** Turning works on blocks of up to 16 pixels a side, and the wavefront's rows must not overlap. */
const SMALLEST_SIDE: number = 16;

/** Null where there is no WebAssembly, or no SIMD in it, as on 32-bit ARM without NEON. */
let compiled: WebAssembly.Module | null | undefined;

function compile(): WebAssembly.Module | null {
  try {
    return new WebAssembly.Module(fromBase64(KERNELS));
  } catch {
    return null;
  }
}

export function hasSimd(): boolean {
  if (compiled === undefined) compiled = compile();
  return compiled !== null;
}

/**
 * SIMD kernels on fresh memory of at least `size` bytes. Undefined if there is none to be had: each
 * WebAssembly memory reserves gigabytes of addresses, which a limit on the process may refuse.
 */
export function simdKernels(size: number): { buffer: ArrayBuffer; kernels: Kernels } | undefined {
  if (!hasSimd()) return undefined;
  let memory: WebAssembly.Memory;
  try {
    const pages = Math.ceil(size / PAGE_BYTES);
    memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
  } catch {
    return undefined;
  }
  const instance = new WebAssembly.Instance(compiled as WebAssembly.Module, { env: { memory } });
  const simd = instance.exports as unknown as Kernels;
  const bytes = new Uint8Array(memory.buffer);
  const kernels: Kernels = {
    ...simd,
    diffuse(...call: Parameters<Kernels['diffuse']>): void {
      const [, width] = call;
      if (width < SMALLEST_SIDE) diffuse(bytes, ...call);
      else simd.diffuse(...call);
    },
    orient(...call: Parameters<Kernels['orient']>): void {
      const [, , , width, height] = call;
      if (Math.min(width, height) < SMALLEST_SIDE) orient(bytes, ...call);
      else simd.orient(...call);
    },
  };
  return { buffer: memory.buffer, kernels };
}
