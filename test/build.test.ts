import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from './support/built.js';
import { needsSource } from './support/needs-source.js';

const built = readdirSync(join(ROOT, 'dist'), { recursive: true })
  .filter((file) => file.endsWith('.js'))
  .map((file) => join(ROOT, 'dist', file));

test('every built file has a source map, and no module is in two files', () => {
  const modules = built.flatMap((file) =>
    JSON.parse(readFileSync(`${file}.map`, 'utf8')).sources.map((source) =>
      resolve(dirname(file), source),
    ),
  );
  expect(modules).toContain(join(ROOT, 'packages/backends/src/emulator/emulator.ts'));
  expect(modules.filter((module, index) => modules.indexOf(module) !== index)).toEqual([]);
});

test('a package ships the same code alone as inside the umbrella', () => {
  const withoutImports = (file) => readFileSync(file, 'utf8').replace(/ from '.*';$/gm, '');
  for (const file of built.filter((one) => dirname(one) !== join(ROOT, 'dist'))) {
    const alone = file.replace(/dist\/(\w+)\/(?=[^/]+$)/, 'packages/$1/dist/');
    expect(withoutImports(alone) === withoutImports(file), file).toBe(true);
  }
});

test('a test runs on the build unless it reaches inside a library', () => {
  expect(needsSource(join(ROOT, 'test/browser.test.ts'))).toBe(false);
  expect(needsSource(join(ROOT, 'packages/core/scripts/build-kernels.ts'))).toBe(false);
  expect(needsSource(join(ROOT, 'packages/cli/src/program.ts'))).toBe(false);
  expect(needsSource(join(ROOT, 'packages/fonts/test/bitmap-files.test.ts'))).toBe(true);
  expect(needsSource(join(ROOT, 'packages/ui/src/index.ts'))).toBe(true);
});
