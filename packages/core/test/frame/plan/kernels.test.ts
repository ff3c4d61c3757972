// The planner's loops have one source, which runs both as WebAssembly and as JavaScript.
import { Surface } from '@oledkit/core';
import { expect, test } from 'vitest';
import { noise, withPlainKernels } from '../../support/surfaces.js';
import { planning } from './planning.js';

const TEXTURE = new Surface(200, 200);
TEXTURE.pixels.set(noise(TEXTURE.pixels.length, 7).map((light) => (light > 230 ? 255 : 0)));

const COLUMN_RING = { ring: { layout: 'columns', size: 70, shown: 70, moveCost: 3 } };

test.each([
  ['pages', 'page', {}, [0, -1]],
  ['rows of an odd length', 'nibble', {}, [0, -1]],
  ['columns', 'page', COLUMN_RING, [-1, 0]],
])('both kinds of kernel move %s alike, and send the same bytes', (_, format, settings, [x, y]) => {
  const planAll = ({ surface, planner, show }) =>
    [0, 3, 12, 11, 90].map((distance) => {
      surface.draw(TEXTURE, x * distance, y * distance);
      const windows = show().map((window) => [window, planner.read(0, window).join()]);
      return { offset: planner.offset, windows };
    });
  const plain = withPlainKernels(() => planning(format, 70, 64, settings));
  // Another display must not disturb the memory that the plain kernels use.
  planAll(withPlainKernels(() => planning('page', 16, 16)));
  const frames = planAll(plain);
  expect(frames.map(({ offset }) => offset)).toEqual([0, 3, 12, 11, 11]);
  expect(frames).toEqual(planAll(planning(format, 70, 64, settings)));
});
