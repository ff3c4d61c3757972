import { truncateSync, writeFileSync } from 'node:fs';
import { Surface } from '@oledkit/core';
import { loadImage, toCHeader, toXbm } from '@oledkit/image';
import { expect, test } from 'vitest';
import { temporaryFolder } from '../support/folder.js';
import { failure } from '../support/pictures.js';

const dot = new Surface(1, 1);

test('a file may have 512 MiB', async () => {
  const path = temporaryFolder()('large.pgm');
  writeFileSync(path, 'P5 1 1 255\n');
  truncateSync(path, 512 * 2 ** 20 + 1);
  await expect(loadImage(path)).rejects.toEqual(failure('TOO_LARGE', /512 MiB/));
});

test.each([
  ['An SVG', 32, '<svg width="1" height="1"/>'],
  ['An XBM', 32, toXbm(dot)],
  ['An export', 192, toCHeader(dot, { format: 'page' })],
])('%s may have %i MiB', async (_, mebibytes, text) => {
  // Zeros that are never touched cost no memory.
  const file = Buffer.alloc(mebibytes * 2 ** 20 + 1);
  file.write(text.padEnd(2 ** 16));
  await expect(loadImage(file)).rejects.toEqual(failure('TOO_LARGE', `${mebibytes} MiB`));
});
