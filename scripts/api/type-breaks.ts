// TypeScript's own assignability will not do here: it lets an optional field vanish and a method's
// argument narrow, and it takes two listings of one class for strangers. So this walks both types.
import { join } from 'node:path';
import ts from 'typescript';
import { ROOT } from '../build/packages.js';

/** Whether a program gives such a value to the library, or gets it from there. */
type Flow = 'given' | 'got';

/** Only the library makes these, as with its classes, so they may gain members that are always there. */
const MADE_BY_THE_LIBRARY: readonly string[] = ['Display'];

function hasFlag(type: ts.Type, flag: ts.TypeFlags): boolean {
  return Boolean(type.flags & flag);
}

class Comparison {
  readonly #checker: ts.TypeChecker;
  readonly #listings: readonly string[];
  /** What each pair gave. One that is being compared further up is empty: types refer to themselves. */
  readonly #results: Map<ts.Type, Record<Flow, Map<ts.Type, string[]>>> = new Map();

  constructor(checker: ts.TypeChecker, listings: readonly string[]) {
    this.#checker = checker;
    this.#listings = listings;
  }

  breaks(before: ts.Type, after: ts.Type, flow: Flow, path: string): string[] {
    if (before === after) return [];
    if (!this.#isListed(before)) return this.#compare(before, after, flow, path);
    const results = this.#results.get(before) ?? { given: new Map(), got: new Map() };
    this.#results.set(before, results);
    if (!results[flow].has(after)) {
      const name =
        before.symbol?.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface)
          ? before.symbol.name
          : path;
      results[flow].set(after, []);
      results[flow].set(after, this.#compare(before, after, flow, name));
    }
    return results[flow].get(after) as string[];
  }

  #compare(before: ts.Type, after: ts.Type, flow: Flow, path: string): string[] {
    if (before.isTypeParameter() && after.isTypeParameter()) return [];
    if (before.isUnion() || after.isUnion()) return this.#unions(before, after, flow, path);
    if (this.#isListed(before) && hasFlag(after, ts.TypeFlags.StructuredType)) {
      const isHandedBack =
        Boolean(before.symbol?.flags & ts.SymbolFlags.Class) ||
        MADE_BY_THE_LIBRARY.includes(before.symbol?.name);
      const inner = isHandedBack ? 'got' : flow;
      return [
        ...this.#members(before, after, inner, path),
        ...this.#calls(before, after, inner, path),
      ];
    }
    const [targetBefore, targetAfter] = [before, after].map(
      (type): ts.Type | undefined => (type as ts.TypeReference).target,
    );
    if (targetBefore && targetBefore === targetAfter) {
      // A promise, an array or the like: what counts is what it holds.
      const held = this.#checker.getTypeArguments(after as ts.TypeReference);
      return this.#checker
        .getTypeArguments(before as ts.TypeReference)
        .slice(0, (targetBefore as ts.InterfaceType).typeParameters?.length)
        .flatMap((type, index): string[] => this.breaks(type, held[index], flow, path));
    }
    const fits =
      flow === 'given'
        ? this.#checker.isTypeAssignableTo(before, after)
        : this.#checker.isTypeAssignableTo(after, before) || hasFlag(before, ts.TypeFlags.Void);
    return fits ? [] : [`${path} was ${this.#name(before)} and is ${this.#name(after)}`];
  }

  /** No choice may go. What a program gets may gain further words, but no other kind of value. */
  #unions(before: ts.Type, after: ts.Type, flow: Flow, path: string): string[] {
    const [earlier, later] = [before, after].map((type): ts.Type[] =>
      type.isUnion() ? type.types : [type],
    );
    const fewest = (one: string[], other: string[]): string[] =>
      other.length < one.length ? other : one;
    const lost = earlier.flatMap((choice): string[] => {
      if (later.includes(choice)) return [];
      const tries = later.map((other): string[] => this.breaks(choice, other, flow, path));
      if (tries.some((found): boolean => found.length === 0)) return [];
      const alike = tries.filter((_, index): boolean => hasFlag(later[index], ts.TypeFlags.Object));
      return hasFlag(choice, ts.TypeFlags.Object) && alike.length > 0
        ? alike.reduce(fewest)
        : [`${path} has lost ${this.#name(choice)}`];
    });
    if (flow === 'given' || lost.length > 0) return lost;
    const hadWords = earlier.some((choice): boolean => choice.isStringLiteral());
    return later
      .filter((choice): boolean => !(hadWords && choice.isStringLiteral()))
      .filter((choice): boolean =>
        earlier.every((other): boolean => this.breaks(other, choice, flow, path).length > 0),
      )
      .map((choice): string => `${path} may now be ${this.#name(choice)}`);
  }

  #members(before: ts.Type, after: ts.Type, flow: Flow, path: string): string[] {
    const isPublic = ({ name }: ts.Symbol): boolean =>
      !name.startsWith('#') && name !== 'prototype';
    const later = new Map(
      after
        .getProperties()
        .filter(isPublic)
        .map((member): [string, ts.Symbol] => [member.name, member]),
    );
    const found = before
      .getProperties()
      .filter(isPublic)
      .flatMap((member): string[] => {
        const other = later.get(member.name);
        later.delete(member.name);
        const name = `${path}.${member.name}`;
        if (!other) return [`${name} is gone`];
        return this.breaks(
          this.#checker.getTypeOfSymbol(member),
          this.#checker.getTypeOfSymbol(other),
          flow,
          name,
        );
      });
    const needed = [...later.values()].filter(
      ({ flags }): boolean => flow === 'given' && !(flags & ts.SymbolFlags.Optional),
    );
    return [
      ...found,
      ...needed.map(({ name }): string => `${path}.${name} is new, and not optional`),
    ];
  }

  #calls(before: ts.Type, after: ts.Type, flow: Flow, path: string): string[] {
    return [ts.SignatureKind.Call, ts.SignatureKind.Construct].flatMap((kind): string[] =>
      this.#checker.getSignaturesOfType(before, kind).flatMap((signature): string[] => {
        const tries = this.#checker
          .getSignaturesOfType(after, kind)
          .map((other): string[] => this.#signatures(signature, other, flow, path));
        if (tries.some((found): boolean => found.length === 0)) return [];
        return tries[0] ?? [`${path} can no longer be called`];
      }),
    );
  }

  #signatures(before: ts.Signature, after: ts.Signature, flow: Flow, path: string): string[] {
    const typeOf = (parameter: ts.Symbol): ts.Type => this.#checker.getTypeOfSymbol(parameter);
    const found = before.parameters.flatMap((parameter, index): string[] => {
      const [other, name] = [after.parameters[index], `${path}(${parameter.name})`];
      if (!other) return [`${name} is gone`];
      return this.breaks(typeOf(parameter), typeOf(other), flow === 'got' ? 'given' : 'got', name);
    });
    const needed = after.parameters
      .slice(before.parameters.length)
      .filter(
        ({ valueDeclaration }): boolean =>
          flow === 'got' &&
          !this.#checker.isOptionalParameter(valueDeclaration as ts.ParameterDeclaration),
      )
      .map(({ name }): string => `${path}(${name}) is new, and not optional`);
    return [
      ...found,
      ...needed,
      ...this.breaks(before.getReturnType(), after.getReturnType(), flow, `${path}()`),
    ];
  }

  #isListed(type: ts.Type): boolean {
    if (type.isIntersection()) return type.types.some((part): boolean => this.#isListed(part));
    const isMapped =
      hasFlag(type, ts.TypeFlags.Object) &&
      Boolean((type as ts.ObjectType).objectFlags & ts.ObjectFlags.Mapped);
    const file = type.getSymbol()?.declarations?.[0]?.getSourceFile().fileName ?? '';
    return isMapped || this.#listings.includes(file);
  }

  #name(type: ts.Type): string {
    return this.#checker.typeToString(type);
  }
}

/** What a program that was written against the declarations `released` would miss in `current`. */
export function typeBreaks(released: string, current: string): string[] {
  const namesIn = (text: string, kinds: string): string[] =>
    text.match(new RegExp(`(?<=^export (${kinds}) )\\w+`, 'gm')) ?? [];
  const shared = (kinds: string): string[] =>
    namesIn(released, kinds).filter((name): boolean => namesIn(current, kinds).includes(name));
  const [values, types] = [shared('class|const|function'), shared('interface|type')];
  // Naming the types in a file of their own fills in the defaults of their type arguments.
  const pairs = [
    "import * as before from './released.js'; import * as after from './current.js';",
    ...values.map(
      (name): string => `export let ${name}: [typeof before.${name}, typeof after.${name}];`,
    ),
    ...types.map((name): string => `export let ${name}: [before.${name}, after.${name}];`),
  ].join('\n');
  const paths = ['released', 'current', 'pairs'].map((name): string => join(ROOT, `${name}.d.ts`));
  const options = {
    strict: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
    types: [],
    lib: ['lib.esnext.d.ts', 'lib.dom.d.ts'],
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (path: string): string | undefined =>
    [released, current, pairs][paths.indexOf(path)] ?? ts.sys.readFile(path);
  host.fileExists = (path: string): boolean => paths.includes(path) || ts.sys.fileExists(path);
  const program = ts.createProgram(paths, options, host);
  const checker = program.getTypeChecker();
  const comparison = new Comparison(checker, paths);
  const module = checker.getSymbolAtLocation(
    program.getSourceFile(paths[2]) as ts.Node,
  ) as ts.Symbol;
  const found = checker.getExportsOfModule(module).flatMap((pair: ts.Symbol): string[] => {
    const [before, after] = checker.getTypeArguments(
      checker.getTypeOfSymbol(pair) as ts.TypeReference,
    );
    return comparison.breaks(before, after, 'got', pair.name);
  });
  return [...new Set(found)];
}
