// Writes docs/api, the API reference, from the doc comments: npm run reference
// With --check it writes nothing, and fails if the pages there are out of date.
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Application, type ProjectReflection, ReflectionKind, type TypeDocOptions } from 'typedoc';
import type { PluginOptions } from 'typedoc-plugin-markdown';
import { ROOT } from './build/packages.js';

const FOLDER: string = join(ROOT, 'docs/api');

const OPTIONS: TypeDocOptions & Partial<PluginOptions> & { placeInternalsInOwningModule: boolean } =
  {
    name: 'API reference',
    entryPoints: ['{core,fonts,backends,image,ui}/src/index.ts', 'fonts/src/faces.ts'].map(
      (entry: string): string => join(ROOT, 'packages', entry),
    ),
    tsconfig: join(ROOT, 'tsconfig.json'),
    // The second adds the types that an export uses but that have no export of their own.
    plugin: ['typedoc-plugin-markdown', 'typedoc-plugin-missing-exports'],
    placeInternalsInOwningModule: true,
    router: 'module',
    flattenOutputFiles: true,
    readme: 'none',
    groupOrder: ['Functions', 'Classes', 'Variables', '*'],
    // `npm run typecheck` does this.
    skipErrorChecking: true,
    disableSources: true,
    excludeExternals: true,
    excludeProtected: true,
    // The transports' base class names this folder's types, which no program can use.
    exclude: ['**/backends/src/linux/**'],
    hidePageHeader: true,
    useCodeBlocks: true,
    parametersFormat: 'table',
    interfacePropertiesFormat: 'table',
    classPropertiesFormat: 'table',
    typeAliasPropertiesFormat: 'table',
    typeDeclarationFormat: 'table',
    tableColumnSettings: { hideInherited: true, hideModifiers: true, hideOverrides: true },
    logLevel: 'Error',
  };

async function writeReference(out: string): Promise<void> {
  const application = await Application.bootstrapWithPlugins({ ...OPTIONS, out });
  const project = (await application.convert()) as ProjectReflection;
  // TypeDoc names a library after its folder, such as "core/src" or "fonts/src/faces".
  for (const library of project.children ?? [])
    library.name = library.name.replace(/\/src$|^.*\/src\//, '');
  // The page links to the type that a member comes from, which is shorter than repeating it.
  for (const member of project.getReflectionsByKind(ReflectionKind.SomeMember)) {
    if (member.isDeclaration() && member.inheritedFrom) project.removeReflection(member);
  }
  await application.generateOutputs(project);
}

function pagesIn(folder: string): string {
  const read = (file: string): string => file + readFileSync(join(folder, file), 'utf8');
  return readdirSync(folder).sort().map(read).join();
}

if (process.argv.includes('--check')) {
  const fresh: string = mkdtempSync(join(tmpdir(), 'oledkit-reference-'));
  await writeReference(fresh);
  const isCurrent: boolean = pagesIn(fresh) === pagesIn(FOLDER);
  rmSync(fresh, { recursive: true });
  console.log(isCurrent ? 'docs/api is current.' : 'docs/api is out of date: npm run reference');
  process.exitCode = isCurrent ? 0 : 1;
} else {
  await writeReference(FOLDER);
}
