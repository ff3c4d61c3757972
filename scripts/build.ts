// Builds every package, then the umbrella. npm runs this on a git install, with no workspace
// links and only the root's dependencies, so it may use nothing from tools/.
import { chmodSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { bundle } from './build/bundle.js';
import { writeDeclarations } from './build/declarations.js';
import { PACKAGES, ROOT } from './build/packages.js';
import { assembleUmbrella } from './build/umbrella.js';

for (const folder of ['.', ...PACKAGES.map((name: string): string => join('packages', name))]) {
  rmSync(join(ROOT, folder, 'dist'), { recursive: true, force: true });
  await bundle(folder);
  writeDeclarations(folder);
}
chmodSync(join(ROOT, 'packages/cli/dist/index.js'), 0o755);
assembleUmbrella();
