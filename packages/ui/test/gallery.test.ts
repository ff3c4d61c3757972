import { test } from 'vitest';
import { viewGallery } from '../../../scripts/docs/views.js';
import { expectGolden } from '../../../test/support/golden.js';

test('every view in 1 bit, in gray and in colour', () => {
  const { width, height, pixels } = viewGallery();
  // The three planes, one below another.
  expectGolden({ width, height: 3 * height, pixels }, new URL('golden/views.png', import.meta.url));
});
