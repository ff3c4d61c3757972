// Builds the umbrella into dist, and each package into its own dist folder. npm runs this on a git
// install, with no workspace links and only the root's dependencies, so it may use nothing from tools/.
import { rmSync } from 'node:fs';
import { buildKernels } from '../packages/core/scripts/build-kernels.js';
import { bundlePackage, bundleUmbrella } from './build/bundle.js';
import { writePackageDeclarations, writeUmbrellaDeclarations } from './build/declarations.js';
import { copyOtherFiles } from './build/other-files.js';
import { ownDistOf, PACKAGES, UMBRELLA_DIST } from './build/packages.js';

// This needs the compiler only when the kernels' sources have changed.
await buildKernels();
for (const folder of [UMBRELLA_DIST, ...PACKAGES.map(ownDistOf)]) {
  rmSync(folder, { recursive: true, force: true });
}
await bundleUmbrella();
writeUmbrellaDeclarations();
for (const name of PACKAGES) {
  await bundlePackage(name);
  writePackageDeclarations(name);
  copyOtherFiles(name);
}
