// Each module costs a start about a millisecond on a server, and far more on a Pi. So Rollup joins
// a package's modules into a few chunks: one for what every start needs, one for each part that is
// imported lazily, and one for whatever several of those share. No module is in two chunks.
import { readFileSync } from 'node:fs';
import { basename, dirname, extname, isAbsolute, resolve } from 'node:path';
import {
  type Plugin,
  type PreRenderedChunk,
  type RollupLog,
  rollup,
  type SourceDescription,
} from '@rollup/wasm-node';
import { transform } from 'esbuild';
import { type BuildUnit, entriesOf, specifierInUmbrella } from './packages.js';

/** Lets Rollup read TypeScript and JSON. Only the types and most comments are dropped. */
const READ_SOURCES: Plugin = {
  name: 'read-sources',
  resolveId: (specifier: string, importer: string | undefined): string =>
    importer ? resolve(dirname(importer), specifier.replace(/\.js$/, '.ts')) : specifier,
  load: (file: string): Promise<SourceDescription> =>
    transform(readFileSync(file, 'utf8'), {
      loader: extname(file) === '.json' ? 'json' : 'ts',
      format: 'esm',
      target: 'es2022',
      sourcefile: file,
      sourcemap: true,
    }),
};

/** A chunk is named after its top module, or after the folder if that module is an index. */
function chunkName({ facadeModuleId, moduleIds }: PreRenderedChunk): string {
  const module = facadeModuleId ?? (moduleIds.at(-1) as string);
  const name = basename(module.replace(/[\\/]index\.ts$/, ''), '.ts');
  return name === 'src' ? 'main.js' : `${name}.js`;
}

/** Writes a unit's JavaScript and source maps. Its copies differ only in how they name other packages. */
export async function writeBundle(unit: BuildUnit): Promise<void> {
  const bundle = await rollup({
    input: entriesOf(unit),
    external: (specifier: string): boolean => !specifier.startsWith('.') && !isAbsolute(specifier),
    plugins: [READ_SOURCES],
    treeshake: { moduleSideEffects: false },
    onwarn({ message }: RollupLog): never {
      throw new Error(message);
    },
  });
  for (const { folder, isInUmbrella } of unit.destinations) {
    await bundle.write({
      dir: folder,
      chunkFileNames: chunkName,
      generatedCode: 'es2015',
      minifyInternalExports: false,
      hoistTransitiveImports: false,
      sourcemap: true,
      // The sources' text would take the lean install past its 12 MB.
      sourcemapExcludeSources: true,
      paths: (specifier: string): string =>
        isInUmbrella ? specifierInUmbrella(specifier, folder) : specifier,
    });
  }
  await bundle.close();
}
