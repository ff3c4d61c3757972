import type { Kernels } from '../kernels.js';
import { gatherRows } from '../portable/gather.js';
import { hashLines, likeliestDistance } from '../portable/lines.js';
import { useMemory } from '../portable/memory.js';
import { planWindows } from '../portable/windows.js';
import { evenOutDarkGrays } from '../rgb565.js';
import { findChanges } from './changes.js';
import { diffuse } from './diffuse.js';
import { toLight } from './light.js';
import { orient } from './orient.js';
import { packers } from './pack.js';

/** The twins of the SIMD kernels, working on `buffer`. */
export function plainKernels(buffer: ArrayBuffer): Kernels {
  const bytes = new Uint8Array(buffer);
  const words = new Int32Array(buffer);
  const memory = { bytes, words, fields: new DataView(buffer) };
  const onMemory =
    <Call extends unknown[], Result>(kernel: (...call: Call) => Result) =>
    (...call: Call): Result => {
      useMemory(memory);
      return kernel(...call);
    };
  return {
    toLight: toLight.bind(undefined, bytes, words),
    diffuse: diffuse.bind(undefined, bytes),
    orient: orient.bind(undefined, bytes),
    evenOutDarkGrays: evenOutDarkGrays.bind(undefined, bytes),
    ...packers(bytes),
    findChanges: findChanges.bind(undefined, bytes, words),
    planWindows: onMemory(planWindows),
    gatherRows: onMemory(gatherRows),
    hashLines: onMemory(hashLines),
    likeliestDistance: onMemory(likeliestDistance),
  };
}
