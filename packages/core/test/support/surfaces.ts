import { Surface, setKernels } from '@oledkit/core';
import fc from 'fast-check';
import { expect } from 'vitest';

export const METHODS = ['none', 'bayer', 'blue-noise', 'floyd-steinberg', 'atkinson', 'sierra'];
export const FORMATS = ['page', 'nibble', 'row', 'byte', 'rgb666', 'word'];

/** Bytes that depend only on the seed. */
export function noise(length, seed = 1) {
  let state = (seed >>> 0) + 1;
  const bytes = new Uint8Array(length);
  for (let at = 0; at < length; at++) {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    bytes[at] = state >>> 24;
  }
  return bytes;
}

export function noisySurface(width, height, seed = 1, color = false) {
  const surface = new Surface(width, height, { color });
  surface.pixels.set(noise(surface.pixels.length, seed));
  return surface;
}

export const anySurface = fc
  .tuple(fc.integer({ min: 1, max: 150 }), fc.integer({ min: 1, max: 80 }), fc.nat())
  .map((sizeAndSeed) => noisySurface(...sizeAndSeed));

export function drawn(width, height, draw, options) {
  const surface = new Surface(width, height, options);
  draw(surface);
  return surface;
}

/** Quicker than `toEqual` on long arrays, and says where. -1 when they are the same. */
export function firstDifference(one, other) {
  if (one.length !== other.length) return 0;
  for (let at = 0; at < one.length; at++) if (one[at] !== other[at]) return at;
  return -1;
}

export function withPlainKernels(work) {
  setKernels('plain');
  try {
    return work();
  } finally {
    setKernels('simd');
  }
}

export const invalidArgument = (message) =>
  expect.objectContaining({ code: 'INVALID_ARGUMENT', message: expect.stringMatching(message) });
