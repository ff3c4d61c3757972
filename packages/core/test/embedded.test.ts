// The generated files are committed, so they could fall behind their sources.
import { describe, expect, test } from 'vitest';
import { makeBlueNoise } from '../scripts/build-blue-noise.js';
import { compileKernels, isCurrent } from '../scripts/build-kernels.js';
import { BLUE_NOISE } from '../src/frame/blue-noise.generated.js';
import { KERNELS } from '../src/frame/kernels.generated.js';
import { fromBase64 } from '../src/support/base64.js';
import { firstDifference } from './support/surfaces.js';

// Mutation testing rewrites these sources, and its changes only reach the JavaScript kernels.
describe.skipIf(process.env.STRYKER_MUTATOR_WORKER)('the embedded WebAssembly', () => {
  test('for frames is what its sources compile to', async () => {
    expect(firstDifference(await compileKernels(), fromBase64(KERNELS))).toBe(-1);
  });

  test('for shapes was built from the sources as they are', () => {
    expect(isCurrent('SCAN')).toBe(true);
  });
});

test('the embedded blue noise is what its script makes', () => {
  expect(firstDifference(makeBlueNoise(), fromBase64(BLUE_NOISE))).toBe(-1);
});
