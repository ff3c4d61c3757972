import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { listings, undocumented } from '../scripts/api/listings.js';

test.each(await listings())(
  'api/%s is current: after a deliberate change, npm run api',
  (file, text) => {
    expect(text).toBe(readFileSync(new URL(`../api/${file}`, import.meta.url), 'utf8'));
  },
);

test('every export has a doc comment', () => {
  expect(undocumented()).toEqual([]);
});
