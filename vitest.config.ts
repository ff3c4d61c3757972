// Tests run on the last build, as users get it. Only those that reach inside a package run on the
// source. With TEST_SOURCE=1 they all do, so that an edit needs no build.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { defineConfig } from 'vitest/config';
import { PACKAGES, ROOT } from './scripts/build/packages.js';
import { needsOwnProcess, needsSource } from './test/support/needs.js';
import { noSkips } from './test/support/no-skips.js';

/** Leads the packages' names to files. In `path`, $1 is a package and $2 is one of its entries. */
function aliases(umbrella: string, path: string) {
  const fileOf = (name: string, entry: string) =>
    join(
      ROOT,
      path.replace('$1', () => name).replace('$2', () => entry),
    );
  return [
    { find: /^oledkit$/, replacement: join(ROOT, umbrella) },
    { find: /^oledkit\/faces$/, replacement: fileOf('fonts', 'faces') },
    { find: /^@?oledkit\/(\w+)$/, replacement: fileOf('$1', 'index') },
    { find: /^@oledkit\/(\w+)\/(\w+)$/, replacement: fileOf('$1', '$2') },
  ];
}

const SOURCE = { alias: aliases('src/index.ts', 'packages/$1/src/$2.ts') };
export const BUILD = { alias: aliases('dist/index.js', 'dist/$1/$2.js') };

const tests = ['test', ...PACKAGES.map((name) => `packages/${name}/test`)].flatMap((folder) =>
  readdirSync(join(ROOT, folder), { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.test.ts'))
    .map((file) => `${folder}/${file}`),
);

const isOnSource = (file: string) => Boolean(process.env.TEST_SOURCE) || needsSource(file);

/** Starting a process and warming the library up takes longer than most files' tests do. */
function project(onSource: boolean, isolate: boolean) {
  const name = `${onSource ? 'source' : 'build'}${isolate ? ', alone' : ''}`;
  const include = tests.filter(
    (file) =>
      isOnSource(join(ROOT, file)) === onSource && needsOwnProcess(join(ROOT, file)) === isolate,
  );
  // Node itself loads the build, so the test runner changes nothing in it.
  const server = onSource ? {} : { deps: { external: [/\/dist\//] } };
  const resolve = onSource ? SOURCE : BUILD;
  return { extends: true, resolve, test: { name, include, isolate, server } } as const;
}

export default defineConfig({
  test: {
    projects: [false, true].flatMap((onSource) => [
      project(onSource, false),
      project(onSource, true),
    ]),
    reporters: process.env.NO_SKIPS ? ['default', noSkips] : ['default'],
    // By default one core is left idle, which on a small machine is half of it.
    maxWorkers: '100%',
    // The two projects on the source then translate each file only once between them.
    experimental: { fsModuleCache: true },
    setupFiles: ['test/support/setup.ts'],
    // No test measures speed. This only ends a hang, so it leaves room for a slow, busy board.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
