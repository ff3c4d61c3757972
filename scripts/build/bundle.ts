import { existsSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build, type OnResolveArgs, type OnResolveResult, type PluginBuild } from 'esbuild';
import { ROOT } from './packages.js';

// Each module costs a start about 2 ms on a server, and far more on a Pi. So a package is one file,
// and each part that it imports lazily is one more, with its own copy of what the two share.

/** Bundles a package's sources into its dist folder. */
export async function bundle(folder: string): Promise<void> {
  const [source, dist] = ['src', 'dist'].map((name: string): string => join(ROOT, folder, name));
  if (!existsSync(join(source, 'internal.ts'))) {
    await bundleFile(join(source, 'index.ts'), join(dist, 'index.js'));
    return;
  }
  // Both entries must share their classes, so the internal one holds them and has every export.
  await bundleFile(join(source, 'internal.ts'), join(dist, 'internal.js'));
  const names = await bundleFile(join(source, 'index.ts'), join(dist, 'index.js'));
  writeFileSync(join(dist, 'index.js'), `export { ${names.join(', ')} } from './internal.js';\n`);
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
    absWorkingDir: ROOT,
    entryPoints: [entry],
    outfile,
    bundle: true,
    format: 'esm',
    platform: 'neutral',
    target: 'node20',
    packages: 'external',
    external: ['node:*'],
    // Less to parse, and pure ASCII, which V8 scans faster. Names stay, for stack traces.
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 120,
    metafile: true,
    // Without the path aliases of tsconfig.json, so that sibling packages stay imports.
    tsconfig: join(ROOT, 'tsconfig.base.json'),
    plugins: [
      {
        name: 'lazy-parts',
        setup: (builder: PluginBuild): void => builder.onResolve({ filter: /^\./ }, splitOff),
      },
    ],
    logLevel: 'warning',
  });
  for (const [name, part] of lazyParts) await bundleFile(part, join(outfile, '..', name));
  return Object.values(metafile.outputs)[0].exports;
}
