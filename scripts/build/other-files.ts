import { chmodSync, copyFileSync, existsSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { ownDistOf, ROOT, UMBRELLA_DIST } from './packages.js';

/** Copies what is not compiled of a package: the licences and the JSON schemas. */
export function copyOtherFiles(name: string): void {
  const folder = join(ROOT, 'packages', name);
  const schemas = readdirSync(join(folder, 'src'), { recursive: true, encoding: 'utf8' })
    .filter((file: string): boolean => file.endsWith('.schema.json'))
    .map((file: string): string => join(folder, 'src', file));
  const legal = [join(ROOT, 'LICENSE'), join(folder, 'NOTICE')].filter(existsSync);
  for (const dist of [ownDistOf(name), join(UMBRELLA_DIST, name)]) {
    for (const file of [...schemas, ...legal]) copyFileSync(file, join(dist, basename(file)));
    if (name === 'cli') chmodSync(join(dist, 'index.js'), 0o755);
  }
}
