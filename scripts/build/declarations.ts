import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative } from 'node:path';
import { type BuildUnit, entriesOf, ROOT, specifierInUmbrella } from './packages.js';

// An `import` would first scan all of this large CommonJS file for its exports, which takes seconds.
const ts: typeof import('typescript') = createRequire(import.meta.url)('typescript');

const PACKAGE_SPECIFIER: RegExp = /(?<=(?:from |import\()['"])@oledkit\/[\w/]+/g;

/**
 * Writes the declarations that a unit's entries reach. Each file is translated on its own, so the
 * build works where an optional library and its types are missing.
 */
export function writeDeclarations(unit: BuildUnit): void {
  const wanted = new Set(entriesOf(unit));
  for (const file of wanted) {
    const text = declarationsOf(file);
    const name = relative(join(ROOT, unit.folder, 'src'), file).replace(/\.ts$/, '.d.ts');
    for (const { folder, isInUmbrella } of unit.destinations) {
      const target = join(folder, name);
      const link = (specifier: string): string => specifierInUmbrella(specifier, dirname(target));
      mkdirSync(dirname(target), { recursive: true });
      writeFileSync(target, isInUmbrella ? text.replace(PACKAGE_SPECIFIER, link) : text);
    }
    for (const { fileName } of ts.preProcessFile(text).importedFiles) {
      if (fileName.startsWith('.')) wanted.add(join(dirname(file), fileName.replace(/js$/, 'ts')));
    }
  }
}

function declarationsOf(fileName: string): string {
  const { outputText, diagnostics = [] } = ts.transpileDeclaration(readFileSync(fileName, 'utf8'), {
    fileName,
    compilerOptions: { target: ts.ScriptTarget.ES2022, stripInternal: true },
    reportDiagnostics: true,
  });
  if (diagnostics.length > 0) {
    const problem = ts.flattenDiagnosticMessageText(diagnostics[0].messageText, '\n');
    throw new Error(`${fileName}: ${problem}`);
  }
  return outputText;
}
