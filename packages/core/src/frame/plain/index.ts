import type { Kernels } from '../kernels.js';
import { findChanges } from './changes.js';
import { diffuse } from './diffuse.js';
import { toLight } from './light.js';
import { orient } from './orient.js';
import { packers } from './pack.js';

/** The twins of the SIMD kernels, working on `buffer`. */
export function plainKernels(buffer: ArrayBuffer): Kernels {
  const bytes = new Uint8Array(buffer);
  const words = new Int32Array(buffer);
  return {
    toLight: toLight.bind(undefined, bytes, words),
    diffuse: diffuse.bind(undefined, bytes),
    orient: orient.bind(undefined, bytes),
    ...packers(bytes),
    findChanges: findChanges.bind(undefined, bytes, words),
  };
}
