import { join } from 'node:path';
import { Readable } from 'node:stream';
import ts from 'typescript';
import { runCommand } from '../../packages/cli/src/program.js';
import { ROOT } from '../build/packages.js';

/** What `oledkit/NAME` can be. */
const LIBRARIES: readonly string[] = ['core', 'fonts', 'faces', 'backends', 'image', 'ui'];

const printer: ts.Printer = ts.createPrinter({ removeComments: true });

function resolved(checker: ts.TypeChecker, symbol: ts.Symbol): ts.Symbol {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

function openBuild(): { checker: ts.TypeChecker; exportsOf(library: string): ts.Symbol[] } {
  const entryOf = (library: string): string =>
    join(ROOT, 'dist', library === 'faces' ? 'fonts/faces.d.ts' : `${library}/index.d.ts`);
  const program = ts.createProgram(LIBRARIES.map(entryOf), {
    module: ts.ModuleKind.NodeNext,
    // Only our own declarations are printed, so no others need be read.
    noLib: true,
    types: [],
  });
  const checker = program.getTypeChecker();
  const exportsOf = (library: string): ts.Symbol[] => {
    const entry = checker.getSymbolAtLocation(program.getSourceFile(entryOf(library)) as ts.Node);
    return checker
      .getExportsOfModule(entry as ts.Symbol)
      .map((symbol: ts.Symbol): ts.Symbol => resolved(checker, symbol));
  };
  return { checker, exportsOf };
}

/** A library's exports, then the types that they use and that nothing exports. */
function declarationsOf(
  checker: ts.TypeChecker,
  exported: readonly ts.Symbol[],
  everyExport: readonly ts.Symbol[],
): string {
  const wanted = new Set(
    exported.toSorted((one, other): number => (one.name < other.name ? -1 : 1)),
  );
  const follow = (node: ts.Node): void => {
    const found = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node) : undefined;
    const symbol = found && resolved(checker, found);
    const isType =
      symbol &&
      symbol.flags & (ts.SymbolFlags.Interface | ts.SymbolFlags.TypeAlias | ts.SymbolFlags.Class);
    const isOurs = symbol?.declarations?.[0]
      .getSourceFile()
      .fileName.startsWith(join(ROOT, 'dist'));
    if (isType && isOurs && !everyExport.includes(symbol)) wanted.add(symbol);
    ts.forEachChild(node, follow);
  };
  let text = '';
  for (const symbol of wanted) {
    for (const node of symbol.declarations ?? []) {
      const printed = printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile());
      const keyword = `${exported.includes(symbol) ? 'export ' : ''}${ts.isVariableDeclaration(node) ? 'const ' : ''}`;
      text += `${keyword}${printed.replace(/^(export )?(declare )?/, '')}\n`;
      follow(node);
    }
  }
  return text;
}

async function helpOf(...command: string[]): Promise<string> {
  let help = '';
  const output = { write: (text: string | Uint8Array): string => (help += text) };
  const catchInterrupt = (): AbortSignal => AbortSignal.abort();
  await runCommand([...command, '--help'], {
    stdin: Readable.from([]),
    stdout: output,
    stderr: output,
    catchInterrupt,
  });
  return help;
}

async function commandNames(): Promise<string[]> {
  const list = (await helpOf()).split('Commands:')[1].split('\n\n')[0];
  return (list.match(/(?<=^ {2})[\w-]+/gm) ?? []).filter(
    (name: string): boolean => name !== 'help',
  );
}

async function flagsOf(command: string): Promise<string> {
  const help = await helpOf(command);
  return `${help.match(/^Usage: .*|^ {2}-\S+( \S+)*/gm)?.join('\n')}\n`;
}

/** The text of each file under api/, from the build. */
export async function listings(): Promise<[file: string, text: string][]> {
  const { checker, exportsOf } = openBuild();
  const everyExport = LIBRARIES.flatMap(exportsOf);
  const types = LIBRARIES.map((library: string): [string, string] => [
    `${library}.txt`,
    declarationsOf(checker, exportsOf(library), everyExport),
  ]);
  const flags = await Promise.all((await commandNames()).map(flagsOf));
  return [...types, ['command.txt', flags.join('\n')]];
}

/** The exports that have no doc comment. */
export function undocumented(): string[] {
  const { checker, exportsOf } = openBuild();
  return LIBRARIES.flatMap(exportsOf)
    .filter((symbol: ts.Symbol): boolean => symbol.getDocumentationComment(checker).length === 0)
    .map(({ name }: ts.Symbol): string => name);
}
