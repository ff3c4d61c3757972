import { readFileSync, writeFileSync } from 'node:fs';
import ts from 'typescript';

const { FirstAssignment, LastAssignment, PlusPlusToken, MinusMinusToken } = ts.SyntaxKind;

/** What a node writes to, if anything: a name, a member or a pattern. */
function writtenBy(node: ts.Node): ts.Node | undefined {
  if (ts.isForInStatement(node) || ts.isForOfStatement(node)) return node.initializer;
  if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) {
    return [PlusPlusToken, MinusMinusToken].includes(node.operator) ? node.operand : undefined;
  }
  if (!ts.isBinaryExpression(node)) return undefined;
  const { kind } = node.operatorToken;
  return kind >= FirstAssignment && kind <= LastAssignment ? node.left : undefined;
}

/** The names that are written to in any scope, and perhaps a few more. */
function writtenNames(file: ts.SourceFile): Set<string> {
  const names = new Set<string>();
  const collect = (node: ts.Node): void => {
    if (ts.isIdentifier(node)) names.add(node.text);
    else if (!ts.isPropertyAccessExpression(node) && !ts.isElementAccessExpression(node)) {
      ts.forEachChild(node, collect);
    }
  };
  const visit = (node: ts.Node): void => {
    const written = writtenBy(node);
    if (written) collect(written);
    ts.forEachChild(node, visit);
  };
  visit(file);
  return names;
}

/**
 * Declares a bundle's unchanging variables and functions with `const`. esbuild writes `var`, which
 * V8 must load and check at each use, and that makes small shapes up to a third slower.
 */
export function declareConstants(path: string): void {
  const file = ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest);
  const written = writtenNames(file);
  const isFixed = (name: ts.Node | undefined): name is ts.Identifier =>
    name !== undefined && ts.isIdentifier(name) && !written.has(name.text);
  // A function may be called above its declaration, so they all go first.
  const functions: string[] = [];
  const rest: string[] = [];
  for (const statement of file.statements) {
    if (ts.isFunctionDeclaration(statement) && isFixed(statement.name)) {
      functions.push(`const ${statement.name.text} = ${statement.getText(file)};`);
    } else if (ts.isVariableStatement(statement)) {
      for (const variable of statement.declarationList.declarations) {
        const keyword = variable.initializer && isFixed(variable.name) ? 'const' : 'var';
        rest.push(`${keyword} ${variable.getText(file)};`);
      }
    } else {
      rest.push(statement.getText(file));
    }
  }
  writeFileSync(path, [...functions, ...rest].join('\n'));
}
