// Each module costs a start about a millisecond on a server, and far more on a Pi. So Rollup joins
// a package's modules into a few chunks: one for what every start needs, one for each part that is
// imported lazily, and one for whatever several of those share. No module is in two chunks.
import { readFileSync } from 'node:fs';
import { basename, dirname, extname, isAbsolute, relative, resolve, sep } from 'node:path';
import {
  type OutputOptions,
  type Plugin,
  type PreRenderedChunk,
  type RollupLog,
  rollup,
  type SourceDescription,
} from '@rollup/wasm-node';
import { transform } from 'esbuild';
import {
  entriesOf,
  entryNamedBy,
  ownDistOf,
  PACKAGES,
  ROOT,
  sourceOf,
  UMBRELLA_DIST,
  UMBRELLA_SOURCE,
} from './packages.js';

/** Lets Rollup read TypeScript and JSON. The types and most comments are dropped. */
const READ_SOURCES: Plugin = {
  name: 'read-sources',
  resolveId(specifier: string, importer: string | undefined): string {
    const entry = entryNamedBy(specifier);
    if (entry) return sourceOf(...entry);
    return importer ? resolve(dirname(importer), specifier.replace(/\.js$/, '.ts')) : specifier;
  },
  load: (file: string): Promise<SourceDescription> =>
    transform(readFileSync(file, 'utf8'), {
      loader: extname(file) === '.json' ? 'json' : 'ts',
      format: 'esm',
      target: 'es2022',
      sourcefile: file,
      sourcemap: true,
    }),
};

/**
 * Left to itself, Rollup would cut these into a piece for each set of entries that uses it. Each
 * chunk takes all that its entry imports, except what an earlier one has taken.
 */
const UMBRELLA_CHUNKS: Record<string, string[]> = {
  'core/internal': [sourceOf('core', 'internal')],
  'fonts/main': [sourceOf('fonts', 'index')],
  'fonts/faces': [sourceOf('fonts', 'faces')],
  'backends/main': [sourceOf('backends', 'index')],
  'image/main': [sourceOf('image', 'index')],
  'ui/index': [sourceOf('ui', 'index')],
};

const isPath = (specifier: string): boolean => specifier.startsWith('.') || isAbsolute(specifier);

const topModuleOf = ({ facadeModuleId, moduleIds }: PreRenderedChunk): string =>
  facadeModuleId ?? (moduleIds.at(-1) as string);

/** A chunk is named after its top module, or after the folder if that module is an index. */
function chunkName(chunk: PreRenderedChunk): string {
  const name = basename(topModuleOf(chunk).replace(/[\\/]index\.ts$/, ''), '.ts');
  return name === 'src' ? 'main.js' : `${name}.js`;
}

function chunkNameInUmbrella(chunk: PreRenderedChunk): string {
  if (chunk.name in UMBRELLA_CHUNKS) return `${chunk.name}.js`;
  const [, name] = relative(ROOT, topModuleOf(chunk)).split(sep);
  return `${name}/${chunkName(chunk)}`;
}

async function write(
  entries: readonly (readonly [file: string, source: string])[],
  isBundled: (specifier: string) => boolean,
  output: OutputOptions,
): Promise<void> {
  const bundle = await rollup({
    input: Object.fromEntries(entries),
    external: (specifier: string): boolean => !isBundled(specifier),
    plugins: [READ_SOURCES],
    treeshake: { moduleSideEffects: false },
    onwarn({ message }: RollupLog): never {
      throw new Error(message);
    },
  });
  await bundle.write({
    ...output,
    generatedCode: 'es2015',
    minifyInternalExports: false,
    hoistTransitiveImports: false,
    sourcemap: true,
    // The sources' text would take the lean install past its 12 MB.
    sourcemapExcludeSources: true,
  });
  await bundle.close();
}

/** Writes a package's JavaScript and source maps. It imports the other packages by name. */
export function bundlePackage(name: string): Promise<void> {
  const entries = entriesOf(name).map((entry: string) => [entry, sourceOf(name, entry)] as const);
  return write(entries, isPath, { dir: ownDistOf(name), chunkFileNames: chunkName });
}

/** Writes all the packages side by side. They import each other's chunks, with no entry between. */
export function bundleUmbrella(): Promise<void> {
  const entries = PACKAGES.flatMap((name: string) =>
    entriesOf(name).map((entry: string) => [`${name}/${entry}`, sourceOf(name, entry)] as const),
  );
  return write(
    [['index', UMBRELLA_SOURCE], ...entries],
    (specifier: string): boolean => isPath(specifier) || entryNamedBy(specifier) !== undefined,
    { dir: UMBRELLA_DIST, manualChunks: UMBRELLA_CHUNKS, chunkFileNames: chunkNameInUmbrella },
  );
}
