import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, posix, relative, sep } from 'node:path';
import { build, type OnResolveArgs, type OnResolveResult, type PluginBuild } from 'esbuild';
import { BUNDLING, writeReExport } from './bundle.js';
import { PACKAGES, ROOT } from './packages.js';

const SIBLING_IMPORT: RegExp = /(from\s*|import\s*\(?)(["'])@oledkit\/(\w+)(?:\/(\w+))?\2/g;

/**
 * Fills the root dist folder with the built packages, and points their imports of each other
 * at those copies. npm cannot read `workspace:*`, so `oledkit` carries them and depends on none.
 */
export function assembleUmbrella(): void {
  const dist = join(ROOT, 'dist');
  for (const name of PACKAGES) {
    cpSync(join(ROOT, 'packages', name, 'dist'), join(dist, name), { recursive: true });
  }
  for (const file of readdirSync(dist, { recursive: true, encoding: 'utf8' })) {
    if (!/\.[jt]s$/.test(file)) continue;
    const path = join(dist, file);
    const toDist = relative(dirname(path), dist).split(sep).join('/') || '.';
    const linked = readFileSync(path, 'utf8').replace(
      SIBLING_IMPORT,
      (_: string, keyword: string, mark: string, name: string, entry: string = 'index'): string =>
        `${keyword}${mark}${toDist}/${posix.join(name, entry)}.js${mark}`,
    );
    writeFileSync(path, linked);
  }
}

/**
 * Joins the libraries in the root's entry, so that importing `oledkit` loads two files instead of
 * six. Their subpaths then re-export from it. Core stays apart, as it must run in a browser.
 */
export async function joinLibraries(exported: ReadonlyMap<string, string[]>): Promise<void> {
  const dist = join(ROOT, 'dist');
  const entry = join(dist, 'index.js');
  const keepApart = ({ kind, path, resolveDir }: OnResolveArgs): OnResolveResult | undefined => {
    if (kind !== 'dynamic-import' && !path.endsWith('/internal.js')) return undefined;
    const fromDist = relative(dist, join(resolveDir, path)).split(sep).join('/');
    return { path: `./${fromDist}`, external: true };
  };
  await build({
    ...BUNDLING,
    entryPoints: [entry],
    outfile: entry,
    allowOverwrite: true,
    plugins: [
      {
        name: 'keep-apart',
        setup: (builder: PluginBuild): void => builder.onResolve({ filter: /^\./ }, keepApart),
      },
    ],
  });
  for (const name of ['fonts', 'backends', 'image']) {
    const names = exported.get(join('packages', name)) as string[];
    writeReExport(join(dist, name, 'index.js'), names, '../index.js');
  }
}
