// A browser has no zlib.
import { loadFont } from '@oledkit/fonts';
import { expect, test, vi } from 'vitest';
import { failure } from './support/text.js';

vi.mock('node:zlib', () => Promise.reject(new Error('Cannot find module')));

test('without zlib, a compressed font is refused with the remedy', async () => {
  const gzipped = Uint8Array.of(0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 0);
  await expect(loadFont(gzipped)).rejects.toEqual(
    failure('UNSUPPORTED', /needs Node's zlib\. Unpack it/),
  );
});
