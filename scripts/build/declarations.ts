import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative, sep } from 'node:path';
import {
  entriesOf,
  entryNamedBy,
  ownDistOf,
  ROOT,
  sourceOf,
  UMBRELLA_DIST,
  UMBRELLA_SOURCE,
} from './packages.js';

// An `import` would first scan all of this large CommonJS file for its exports, which takes seconds.
const ts: typeof import('typescript') = createRequire(import.meta.url)('typescript');

const PACKAGE_SPECIFIER: RegExp = /(?<=(?:from |import\()['"])@oledkit\/[\w/]+/g;

/**
 * Writes the declarations that a package's entries reach. Each file is translated on its own, so
 * the build works where an optional library and its types are missing.
 */
export function writePackageDeclarations(name: string): void {
  const wanted = new Set(entriesOf(name).map((entry: string): string => sourceOf(name, entry)));
  for (const file of wanted) {
    const text = declarationsOf(file);
    const path = relative(join(ROOT, 'packages', name, 'src'), file).replace(/\.ts$/, '.d.ts');
    write(join(ownDistOf(name), path), text);
    writeInUmbrella(join(name, path), text);
    for (const { fileName } of ts.preProcessFile(text).importedFiles) {
      if (fileName.startsWith('.')) wanted.add(join(dirname(file), fileName.replace(/js$/, 'ts')));
    }
  }
}

export function writeUmbrellaDeclarations(): void {
  writeInUmbrella('index.d.ts', declarationsOf(UMBRELLA_SOURCE));
}

/** There the packages lie side by side, and name each other by path. */
function writeInUmbrella(path: string, text: string): void {
  const toTop = relative(dirname(path), '.').replaceAll(sep, '/') || '.';
  const link = (specifier: string): string => `${toTop}/${entryNamedBy(specifier)?.join('/')}.js`;
  write(join(UMBRELLA_DIST, path), text.replace(PACKAGE_SPECIFIER, link));
}

function write(file: string, text: string): void {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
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
