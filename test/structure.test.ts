import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { PACKAGES, ROOT, readManifest } from '../scripts/build/packages.js';

// The table in docs/architecture.md: the packages that each may import.
const BELOW = {
  core: [],
  fonts: ['core'],
  backends: ['core'],
  image: ['core'],
  ui: ['core', 'fonts'],
  cli: ['backends', 'core', 'fonts', 'image', 'ui'],
};

// The folders and loose files of each package, lowest first. Each may import only those before it.
const LAYERS = {
  core: 'errors input panel-look support drawing text surface check-surface console frame index internal',
  fonts:
    'font-error emoji arabic directions libraries files bitmap bundled options outline read-font load-font faces index',
  backends:
    'pause option-keys controllers panels linux transports emulator display framebuffer input preview open index',
  image: 'checks libraries canvas animation formats input prepare output loader load save index',
  ui: 'screen icons views layout entry menu run catalog json index',
  cli: 'host support options input output bench stats serve commands program index',
};

/** Every other outside library may only be imported on first use. */
const LOADED_AT_ONCE = ['commander', 'uqr'];

function sourcesOf(name) {
  const folder = join(ROOT, 'packages', name, 'src');
  return readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => join(folder, file));
}

/** Every import of a file, with when it loads: `eager`, `lazy`, or `never` for types. */
function importsOf(file) {
  const found = [];
  const visit = (node) => {
    if ((ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) && node.moduleSpecifier) {
      const typesOnly = node.isTypeOnly || node.importClause?.isTypeOnly;
      found.push({ specifier: node.moduleSpecifier.text, loads: typesOnly ? 'never' : 'eager' });
    } else if (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword) {
      const [name] = node.arguments;
      if (ts.isStringLiteral(name)) found.push({ specifier: name.text, loads: 'lazy' });
    } else if (ts.isImportTypeNode(node)) {
      found.push({ specifier: node.argument.literal.text, loads: 'never' });
    }
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest));
  return found;
}

const packageOf = (specifier) => specifier.match(/^(@[^/]+\/)?[^/]+/)[0];

function dependenciesOf(folder) {
  const { dependencies, optionalDependencies } = readManifest(folder);
  return { ...dependencies, ...optionalDependencies };
}

function findCycle(files) {
  const cleared = new Set();
  const visit = (file, trail) => {
    if (trail.includes(file)) return [...trail.slice(trail.indexOf(file)), file];
    if (cleared.has(file)) return undefined;
    for (const { specifier } of importsOf(file)) {
      if (!/^\..*\.js$/.test(specifier)) continue;
      const cycle = visit(resolve(dirname(file), specifier.replace(/js$/, 'ts')), [...trail, file]);
      if (cycle) return cycle;
    }
    cleared.add(file);
    return undefined;
  };
  const cycle = files.map((file) => visit(file, [])).find(Boolean);
  return cycle?.map((file) => relative(ROOT, file));
}

describe.each(PACKAGES)('%s', (name) => {
  const siblings = BELOW[name].map((sibling) => `@oledkit/${sibling}`);
  const declared = Object.keys(dependenciesOf(join('packages', name)));
  const folder = join(ROOT, 'packages', name, 'src');

  test('imports only what the package table allows', () => {
    const allowed = (file, { specifier, loads }) => {
      if (specifier === '../package.json') return true;
      if (specifier.startsWith('.')) return resolve(dirname(file), specifier).startsWith(folder);
      // Node's own types, for which `canvas.ts` gives the reason.
      if (specifier === 'node') return name === 'image' && loads === 'never';
      if (specifier.startsWith('node:')) return name !== 'core';
      const library = packageOf(specifier);
      if (library.startsWith('@oledkit/')) return siblings.includes(library);
      if (name === 'core' || !declared.includes(library)) return false;
      return loads !== 'eager' || LOADED_AT_ONCE.includes(library);
    };
    const breaches = sourcesOf(name).flatMap((file) =>
      importsOf(file)
        .filter((found) => !allowed(file, found))
        .map(({ specifier }) => `${relative(ROOT, file)} imports ${specifier}`),
    );
    expect(breaches).toEqual([]);
  });

  test('declares no outside library that it does not use', () => {
    const sources = sourcesOf(name).map((file) => readFileSync(file, 'utf8'));
    const isNamed = (library) => sources.some((source) => source.includes(`'${library}`));
    expect(declared.filter((library) => !siblings.includes(library) && !isNamed(library))).toEqual(
      [],
    );
  });

  test('has no import from a lower folder to a higher one', () => {
    const layers = LAYERS[name].split(' ');
    const layerOf = (file) => relative(folder, file).split(/[\\/.]/)[0];
    expect([...new Set(sourcesOf(name).map(layerOf))].sort()).toEqual([...layers].sort());
    const upward = sourcesOf(name).flatMap((file) =>
      importsOf(file)
        .filter(({ specifier }) => /^\..*\.js$/.test(specifier))
        .filter(
          ({ specifier }) =>
            layers.indexOf(layerOf(resolve(dirname(file), specifier))) >
            layers.indexOf(layerOf(file)),
        )
        .map(({ specifier }) => `${relative(ROOT, file)} imports ${specifier}`),
    );
    expect(upward).toEqual([]);
  });

  test('has no import cycle, not even of types', () => {
    expect(findCycle(sourcesOf(name))).toBeUndefined();
  });

  test('has the version of the umbrella, and asks for the same Node', () => {
    const { version, engines } = readManifest('.');
    expect(readManifest(join('packages', name))).toMatchObject({ version, engines });
  });
});

test('the umbrella repeats every outside dependency of the packages that it carries', () => {
  const outside = PACKAGES.flatMap((name) =>
    Object.entries(dependenciesOf(join('packages', name))),
  ).filter(([library]) => !library.startsWith('@oledkit/'));
  expect(dependenciesOf('.')).toEqual(Object.fromEntries(outside));
});

test('the lockfile names no address, so it installs from any registry', () => {
  expect(readFileSync(join(ROOT, 'pnpm-lock.yaml'), 'utf8')).not.toMatch(/https?:\/\//);
});
