import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { PNG } from 'pngjs';
import { expect } from 'vitest';

interface Pixels {
  width: number;
  height: number;
  pixels: Uint8Array;
}

function save(path: string, { width, height, pixels }: Pixels) {
  const png = Object.assign(new PNG({ width, height }), { data: Buffer.from(pixels) });
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, PNG.sync.write(png, { colorType: 0, inputColorType: 0 }));
}

/**
 * Compares light values exactly with a gray PNG. A mismatch leaves `<name>.actual.png` beside it.
 * UPDATE_GOLDEN=1 rewrites the file: look at it before you commit it.
 */
export function expectGolden(surface: Pixels, file: URL) {
  const path = fileURLToPath(file);
  if (process.env.UPDATE_GOLDEN) save(path, surface);
  const golden = PNG.sync.read(readFileSync(path));
  expect([surface.width, surface.height]).toEqual([golden.width, golden.height]);
  const wrong = surface.pixels.filter((light, index) => light !== golden.data[index * 4]).length;
  if (wrong > 0) save(path.replace(/\.png$/, '.actual.png'), surface);
  expect(wrong, `pixels that differ from ${path}`).toBe(0);
}
