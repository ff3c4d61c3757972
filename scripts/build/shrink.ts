import { readFileSync, writeFileSync } from 'node:fs';
import { minify } from 'terser';
import ts from 'typescript';

/** Node prints the line that threw above an uncaught error, unless that line holds these words. */
const HIDE_LINE: string = '/*node-do-not-add-exception-line*/';

function hideThrowingLines(code: string): string {
  const file = ts.createSourceFile('built.js', code, ts.ScriptTarget.Latest);
  const starts: number[] = [];
  const visit = (node: ts.Node): void => {
    const makesError = ts.isNewExpression(node) && node.expression.getText(file).endsWith('Error');
    if (ts.isThrowStatement(node) || makesError) starts.push(node.getStart(file));
    ts.forEachChild(node, visit);
  };
  visit(file);
  return [0, ...starts]
    .map((start: number, index: number): string => code.slice(start, starts[index]))
    .join(HIDE_LINE);
}

/**
 * Minifies a file that every start parses, which saves a tenth of that start. An uncaught error
 * still reads well: functions and classes keep their names, and the minified line is not printed.
 */
export async function shrink(path: string): Promise<void> {
  const source = readFileSync(path, 'utf8');
  const { code } = await minify(source, {
    module: true,
    compress: false,
    keep_fnames: true,
    keep_classnames: true,
    // esbuild writes a class as a variable, from which it takes its name.
    mangle: { reserved: source.match(/\w+(?= = class\b)/g) ?? [] },
    // V8 scans pure ASCII faster. Line breaks cost no more than the semicolons that they replace.
    format: { ascii_only: true, semicolons: false },
  });
  writeFileSync(path, hideThrowingLines(code as string));
}
