// Builds every package, then the umbrella. npm runs this on a git install, with no workspace
// links and only the root's dependencies, so it may use nothing from tools/.
import { chmodSync, copyFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { buildKernels } from '../packages/core/scripts/build-kernels.js';
import { bundle } from './build/bundle.js';
import { declareConstants } from './build/constants.js';
import { writeDeclarations } from './build/declarations.js';
import { PACKAGES, ROOT } from './build/packages.js';
import { shrink } from './build/shrink.js';
import { assembleUmbrella, joinLibraries } from './build/umbrella.js';

// This needs the compiler only when the kernels' sources have changed.
await buildKernels();
const exported: Map<string, string[]> = new Map();
for (const folder of ['.', ...PACKAGES.map((name: string): string => join('packages', name))]) {
  rmSync(join(ROOT, folder, 'dist'), { recursive: true, force: true });
  exported.set(folder, await bundle(folder));
  writeDeclarations(folder);
}
for (const name of PACKAGES) {
  copyFileSync(join(ROOT, 'LICENSE'), join(ROOT, 'packages', name, 'dist/LICENSE'));
}
for (const folder of ['packages/fonts', 'packages/ui']) {
  copyFileSync(join(ROOT, folder, 'NOTICE'), join(ROOT, folder, 'dist/NOTICE'));
}
chmodSync(join(ROOT, 'packages/cli/dist/index.js'), 0o755);
assembleUmbrella();
await joinLibraries(exported);
declareConstants(join(ROOT, 'dist/core/internal.js'));
for (const file of ['index.js', 'core/internal.js']) await shrink(join(ROOT, 'dist', file));
