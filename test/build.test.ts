import { readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from './support/built.js';
import { needsOwnProcess, needsSource } from './support/needs.js';

const filesEndingIn = (ending) =>
  readdirSync(join(ROOT, 'dist'), { recursive: true })
    .filter((file) => file.endsWith(ending))
    .map((file) => join(ROOT, 'dist', file));

const built = filesEndingIn('.js');

test('every built file has a source map, and no module is in two files', () => {
  const modules = built.flatMap((file) =>
    JSON.parse(readFileSync(`${file}.map`, 'utf8')).sources.map((source) =>
      resolve(dirname(file), source),
    ),
  );
  expect(modules).toContain(join(ROOT, 'packages/backends/src/emulator/emulator.ts'));
  expect(modules.filter((module, index) => modules.indexOf(module) !== index)).toEqual([]);
});

test('no built file is over 500 KB, since a start pays for every byte that it parses', () => {
  expect(built.filter((file) => statSync(file).size > 500_000)).toEqual([]);
});

// One other character, in a comment or a regular expression, makes V8 keep the whole file at two
// bytes a character, and costs a start several milliseconds. The build escapes those in strings.
test('the files of the libraries that every start reads are ASCII', () => {
  const atStart = built.filter((file) => /(?<!cli)\/(index|main|internal|faces)\.js$/.test(file));
  expect(atStart).toContain(join(ROOT, 'dist/core/main.js'));
  const linesOf = (file) => readFileSync(file, 'utf8').split('\n');
  expect(atStart.flatMap(linesOf).filter((line) => /\P{ASCII}/u.test(line))).toEqual([]);
});

test('a package ships the same code alone as inside the umbrella', () => {
  const withoutImports = (file) => readFileSync(file, 'utf8').replace(/(from |import\()'.*?'/g, '');
  for (const file of built.filter((one) => dirname(one) !== join(ROOT, 'dist'))) {
    const alone = file.replace(/dist\/(\w+)\/(?=[^/]+$)/, 'packages/$1/dist/');
    expect(withoutImports(alone) === withoutImports(file), file).toBe(true);
  }
});

test("the declarations need none of Node's types, which a user's project may lack", () => {
  const codeOf = (file) => readFileSync(file, 'utf8').replace(/\/\*.*?\*\//gs, '');
  const declarations = filesEndingIn('.d.ts');
  expect(declarations).toContain(join(ROOT, 'dist/core/surface.d.ts'));
  expect(declarations.filter((file) => /\b(Buffer|NodeJS)\b|'node:/.test(codeOf(file)))).toEqual(
    [],
  );
});

test('a test runs on the build unless it reaches inside a library', () => {
  expect(needsSource(join(ROOT, 'test/browser.test.ts'))).toBe(false);
  expect(needsSource(join(ROOT, 'packages/core/scripts/build-kernels.ts'))).toBe(false);
  expect(needsSource(join(ROOT, 'packages/cli/src/program.ts'))).toBe(false);
  expect(needsSource(join(ROOT, 'packages/fonts/test/bitmap-files.test.ts'))).toBe(true);
  expect(needsSource(join(ROOT, 'packages/ui/src/index.ts'))).toBe(true);
  expect(needsSource(join(ROOT, 'packages/cli/test/show.test.ts'))).toBe(false);
  // It uses the command too, but on the build its mocks would not keep it from real devices.
  const framebufferTest = 'packages/backends/test/framebuffer/framebuffer.test.ts';
  expect(needsSource(join(ROOT, framebufferTest))).toBe(true);
});

test('a test shares its process unless it mocks a module or listens for warnings', () => {
  expect(needsOwnProcess(join(ROOT, 'test/browser.test.ts'))).toBe(false);
  expect(needsOwnProcess(join(ROOT, 'packages/image/test/input/samples.test.ts'))).toBe(true);
  expect(needsOwnProcess(join(ROOT, 'packages/ui/test/custom.test.ts'))).toBe(true);
});
