import { readdirSync, readFileSync, statSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { dirname, join, relative, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { PACKAGES } from '../scripts/build/packages.js';
import { ROOT } from './support/built.js';
import { needsOwnProcess, needsSource } from './support/needs.js';

const filesEndingIn = (ending, folder = 'dist') =>
  readdirSync(join(ROOT, folder), { recursive: true })
    .filter((file) => file.endsWith(ending))
    .map((file) => join(ROOT, folder, file));

const built = filesEndingIn('.js');
const linesOf = (file) => readFileSync(file, 'utf8').split('\n');

/** The file and line of the source that each built line in a folder ends with. */
function sourceLinesIn(folder) {
  const lines = filesEndingIn('.js', folder).flatMap((file) => {
    const map = new SourceMap(JSON.parse(readFileSync(`${file}.map`, 'utf8')));
    return linesOf(file)
      .map((text, line) => map.findEntry(line, text.length))
      .filter(({ originalSource }) => originalSource)
      .map((entry) => `${resolve(dirname(file), entry.originalSource)}:${entry.originalLine}`);
  });
  return new Set(lines);
}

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
  expect(atStart).toContain(join(ROOT, 'dist/core/internal.js'));
  expect(atStart.flatMap(linesOf).filter((line) => /\P{ASCII}/u.test(line))).toEqual([]);
});

test('importing oledkit reads one file for each library', () => {
  const read = new Set([join(ROOT, 'dist/index.js')]);
  for (const file of read) {
    for (const [, path] of readFileSync(file, 'utf8').matchAll(/^(?:im|ex)port .* from '(.*)';$/gm))
      read.add(resolve(dirname(file), path));
  }
  expect([...read].map((file) => relative(ROOT, file)).sort()).toEqual([
    'dist/backends/main.js',
    'dist/core/internal.js',
    'dist/fonts/main.js',
    'dist/image/main.js',
    'dist/index.js',
  ]);
});

// The two are linked differently, and the other tests run on the umbrella.
test.each(PACKAGES)('%s ships the same source lines alone as inside the umbrella', (name) => {
  const alone = sourceLinesIn(`packages/${name}/dist`);
  const inside = sourceLinesIn(`dist/${name}`);
  expect(alone.size).toBeGreaterThan(1000);
  expect([...alone].filter((line) => !inside.has(line))).toEqual([]);
  expect([...inside].filter((line) => !alone.has(line))).toEqual([]);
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
