// Builds each package into its own dist folder, and into the umbrella's. npm runs this on a git
// install, with no workspace links and only the root's dependencies, so it may use nothing from tools/.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { buildKernels } from '../packages/core/scripts/build-kernels.js';
import { writeBundle } from './build/bundle.js';
import { writeDeclarations } from './build/declarations.js';
import { copyOtherFiles } from './build/other-files.js';
import { BUILD_UNITS, ROOT } from './build/packages.js';

// This needs the compiler only when the kernels' sources have changed.
await buildKernels();
for (const { folder } of BUILD_UNITS) {
  rmSync(join(ROOT, folder, 'dist'), { recursive: true, force: true });
}
for (const unit of BUILD_UNITS) {
  await writeBundle(unit);
  writeDeclarations(unit);
  copyOtherFiles(unit);
}
