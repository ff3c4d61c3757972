import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { ROOT } from './packages.js';

/**
 * Bundles a package's sources into its dist folder: one file an entry, and one for each part that
 * is imported lazily. A hundred small modules would cost some 40 ms to load, and more on a Pi.
 */
export async function bundle(folder: string): Promise<void> {
  await build({
    absWorkingDir: join(ROOT, folder),
    entryPoints: ['src/index.ts', 'src/internal.ts'].filter((entry: string): boolean =>
      existsSync(join(ROOT, folder, entry)),
    ),
    outdir: 'dist',
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'neutral',
    target: 'node20',
    packages: 'external',
    external: ['node:*'],
    // Without the path aliases of tsconfig.json, so that sibling packages stay imports.
    tsconfig: join(ROOT, 'tsconfig.base.json'),
    logLevel: 'warning',
  });
}
