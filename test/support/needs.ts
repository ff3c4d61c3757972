// Reads from a test file's text how it has to be run.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';

const RELATIVE_IMPORT = /(?<=(?:from |import\()')\.[^']*(?=\.js')/g;
const MOCKING = /\bvi\.(mock|doMock|resetModules)\(/;
/** A spy on a timer or on `emitWarning`, or a call of a helper such as `heardWarnings()`. */
const SPYING = /spyOn\(globalThis|'emitWarning'|\w[wW]arnings\(|\bwarningsOf\(/;
// The command has no entry to import, so its source is never a second copy of anything.
const COMMAND_TEST = /packages[\\/]cli[\\/]test[\\/]/;
const LIBRARY_SOURCE = /packages[\\/](?!cli\b)\w+[\\/]src[\\/]/;

/** The text of a test file and of the helpers that it imports, by path. A library's file is not read. */
function withHelpers(testFile: string): Map<string, string> {
  const texts = new Map([[testFile, '']]);
  for (const file of texts.keys()) {
    if (LIBRARY_SOURCE.test(file) || !existsSync(file)) continue;
    const text = readFileSync(file, 'utf8');
    texts.set(file, text);
    for (const path of text.match(RELATIVE_IMPORT) ?? []) {
      const helper = resolve(dirname(file), `${path}.ts`);
      if (!texts.has(helper)) texts.set(helper, '');
    }
  }
  return texts;
}

/**
 * Whether a test cannot run on the build: it mocks a module that a library imports, or it imports a
 * library's source file, directly or through a helper. Beside the build, that file would be a second
 * copy of its classes.
 */
export function needsSource(testFile: string): boolean {
  const texts = withHelpers(testFile);
  // The command's own tests run its source, so their mocks of what it imports work on the build.
  const isOfCommand = COMMAND_TEST.test(testFile);
  return [...texts].some(
    ([file, text]) => LIBRARY_SOURCE.test(file) || (MOCKING.test(text) && !isOfCommand),
  );
}

/**
 * Whether a test cannot share a process with other test files: it mocks a module, it spies on the
 * timers, or it listens for warnings, which the library gives only once in a process.
 */
export function needsOwnProcess(testFile: string): boolean {
  const texts = [...withHelpers(testFile).values()];
  return SPYING.test(texts[0]) || texts.some((text) => MOCKING.test(text));
}
