import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { ROOT } from './packages.js';

/**
 * Writes the declarations that a package's entries reach into its dist folder. Each file is
 * translated on its own, so the build works where an optional library and its types are missing.
 */
export function writeDeclarations(folder: string): void {
  const source = join(ROOT, folder, 'src');
  const wanted = new Set(readdirSync(source).filter(isEntry));
  for (const file of wanted) {
    const declarations = declarationsOf(join(source, file));
    const target = join(ROOT, folder, 'dist', file.replace(/\.ts$/, '.d.ts'));
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, declarations);
    for (const { fileName } of ts.preProcessFile(declarations).importedFiles) {
      if (fileName.startsWith('.')) wanted.add(join(dirname(file), fileName.replace(/js$/, 'ts')));
    }
  }
}

function isEntry(file: string): boolean {
  return file === 'index.ts' || file === 'internal.ts';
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
