import { existsSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import {
  type BuildOptions,
  build,
  type OnResolveArgs,
  type OnResolveResult,
  type PluginBuild,
} from 'esbuild';
import { ROOT } from './packages.js';

// Each module costs a start about 2 ms on a server, and far more on a Pi. So a package is one file,
// and each part that it imports lazily is one more, with its own copy of what the two share.

export const BUNDLING: BuildOptions = {
  absWorkingDir: ROOT,
  bundle: true,
  format: 'esm',
  platform: 'neutral',
  target: 'node18',
  packages: 'external',
  external: ['node:*'],
  // Names and lines stay, since Node prints the line that threw above an uncaught error.
  minifySyntax: true,
  // Without the path aliases of tsconfig.json, so that sibling packages stay imports.
  tsconfig: join(ROOT, 'tsconfig.base.json'),
  logLevel: 'warning',
};

/** Bundles a package's sources into its dist folder, and returns the names that it exports. */
export async function bundle(folder: string): Promise<string[]> {
  const [source, dist] = ['src', 'dist'].map((name: string): string => join(ROOT, folder, name));
  if (!existsSync(join(source, 'internal.ts'))) {
    return bundleFile(join(source, 'index.ts'), join(dist, 'index.js'));
  }
  // Both entries must share their classes, so the internal one holds them and has every export.
  await bundleFile(join(source, 'internal.ts'), join(dist, 'internal.js'));
  const names = await bundleFile(join(source, 'index.ts'), join(dist, 'index.js'));
  writeReExport(join(dist, 'index.js'), names, './internal.js');
  return names;
}

export function writeReExport(file: string, names: readonly string[], source: string): void {
  writeFileSync(file, `export { ${names.join(', ')} } from '${source}';\n`);
}

/** Returns the names that the file exports. */
async function bundleFile(entry: string, outfile: string): Promise<string[]> {
  const lazyParts = new Map<string, string>();
  const splitOff = ({ kind, path, resolveDir }: OnResolveArgs): OnResolveResult | undefined => {
    if (kind !== 'dynamic-import') return undefined;
    const name = `${basename(path.replace(/(\/index)?\.js$/, ''))}.js`;
    lazyParts.set(name, join(resolveDir, path.replace(/js$/, 'ts')));
    return { path: `./${name}`, external: true };
  };
  const { metafile } = await build({
    ...BUNDLING,
    entryPoints: [entry],
    outfile,
    metafile: true,
    plugins: [
      {
        name: 'lazy-parts',
        setup: (builder: PluginBuild): void => builder.onResolve({ filter: /^\./ }, splitOff),
      },
    ],
  });
  for (const [name, part] of lazyParts) await bundleFile(part, join(outfile, '..', name));
  return Object.values(metafile.outputs)[0].exports;
}
