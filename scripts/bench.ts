// Runs bench/ on the built library, as users get it. A loader such as tsx would be measured too, so
// the suite is bundled first. Arguments are passed on: see bench/main.ts.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build, type OnResolveResult, type PluginBuild } from 'esbuild';
import { ROOT } from './build/packages.js';

function useBuiltLibrary(builder: PluginBuild): void {
  builder.onResolve({ filter: /^@?oledkit(\/|$)/ }, ({ path }): OnResolveResult => {
    const [, name = '', entry = 'index'] = path.split('/');
    return { path: pathToFileURL(join(ROOT, 'dist', name, `${entry}.js`)).href, external: true };
  });
}

await build({
  absWorkingDir: join(ROOT, 'bench'),
  entryPoints: ['main.ts', 'probes/*.ts'],
  entryNames: '[name]',
  outdir: 'dist',
  bundle: true,
  format: 'esm',
  platform: 'node',
  packages: 'external',
  tsconfig: join(ROOT, 'tsconfig.base.json'),
  plugins: [{ name: 'built-library', setup: useBuiltLibrary }],
  logLevel: 'warning',
});
const main = join(ROOT, 'bench/dist/main.js');
const { status } = spawnSync(process.execPath, [main, ...process.argv.slice(2)], {
  stdio: 'inherit',
});
process.exitCode = status ?? 1;
