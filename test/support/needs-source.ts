import { existsSync, readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';

const RELATIVE_IMPORT = /(?<=(?:from |import\()')\.[^']*(?=\.js')/g;
const MOCKING = /\bvi\.(mock|doMock|resetModules)\(/;
// The command has no entry to import, so its source is never a second copy of anything.
const LIBRARY_SOURCE = /packages[\\/](?!cli\b)\w+[\\/]src[\\/]/;

/**
 * Whether a test cannot run on the build: it mocks a module, or it imports a library's source file,
 * directly or through a helper. Beside the build, that file would be a second copy of its classes.
 */
export function needsSource(testFile: string): boolean {
  const files = new Set([testFile]);
  for (const file of files) {
    if (LIBRARY_SOURCE.test(file)) return true;
    if (!existsSync(file)) continue;
    const text = readFileSync(file, 'utf8');
    if (MOCKING.test(text)) return true;
    for (const path of text.match(RELATIVE_IMPORT) ?? []) {
      files.add(resolve(dirname(file), `${path}.ts`));
    }
  }
  return false;
}
