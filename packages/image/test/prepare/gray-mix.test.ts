import fc from 'fast-check';
import { expect, test } from 'vitest';
import { planeMixer } from '../../src/prepare/gray-mix.js';
import { luminancePlane } from '../../src/prepare/layers.js';
import { mean } from '../support/pictures.js';

/** Far enough from black and white that no gray is cut off. */
const channel = fc.integer({ min: 30, max: 70 }).map((percent) => percent / 100);
const color = fc.tuple(channel, channel, channel);

test('on the whole, colour adds to the contrast of luminance and never works against it', () => {
  const property = fc.property(fc.array(color, { minLength: 4, maxLength: 4 }), (colors) => {
    const planes = [0, 1, 2].map((plane) => Float32Array.from(colors, (one) => one[plane]));
    const layers = { width: 4, height: 1, planes, alpha: Float32Array.of(1, 1, 1, 1) };
    const luminance = luminancePlane(layers);
    const middle = mean(luminance);
    const [gray] = planeMixer([layers], false)(layers).planes;
    const agreement = luminance.map((own, at) => (own - middle) * (gray[at] - own));
    expect(mean(agreement)).toBeGreaterThan(-1e-7);
  });
  fc.assert(property, { numRuns: 300 });
});
