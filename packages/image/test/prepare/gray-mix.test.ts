import fc from 'fast-check';
import { expect, test } from 'vitest';
import { planeMixer } from '../../src/prepare/gray-mix.js';
import { luminancePlane } from '../../src/prepare/layers.js';

/** Far enough from black and white that no gray is cut off. */
const channel = fc.integer({ min: 30, max: 70 }).map((percent) => percent / 100);
const color = fc.tuple(channel, channel, channel);

test('colour only adds to the contrast of two colours, and never turns it round', () => {
  const property = fc.property(color, color, (one, other) => {
    const planes = one.map((value, index) => Float32Array.of(value, other[index]));
    const layers = { width: 2, height: 1, planes, alpha: Float32Array.of(1, 1) };
    const [first, second] = luminancePlane(layers);
    fc.pre(Math.abs(second - first) > 0.01);
    const [gray] = planeMixer([layers], false)(layers).planes;
    expect((gray[1] - gray[0]) / (second - first)).toBeGreaterThan(0.999);
  });
  fc.assert(property);
});
